// Describes the differences between two designs, using the names and units of the page's controls.
import { fixed, formatLength, formatMhz, trimmed } from '../units/format.ts';
import type { LengthUnit } from '../units/length.ts';
import type { Design } from './design.ts';
import { absoluteKnot } from './shaping.ts';
import { FEED_RADIUS_LABEL, PLASTIC_LABELS, SIZE_LABELS, TAPE_WIDTH_LABEL } from './size-labels.ts';

/** A field without a label is reported as part of something else: a material, the match or the table of knots. */
const LABELS: Partial<Record<keyof Design, string>> = {
  frequencyHz: 'Frequency',
  diameterM: 'Diameter',
  pitchDeg: 'Pitch angle',
  turns: 'Turns',
  handedness: 'Winding direction',
  reflector: 'Reflector',
  hasBoom: 'Boom',
  tapeWidthM: TAPE_WIDTH_LABEL,
  ...SIZE_LABELS,
  feedRadiusM: FEED_RADIUS_LABEL,
  conductivitySPerM: 'Conductivity',
  insulationThicknessM: 'Insulation thickness',
  insulationPermittivity: 'Insulation permittivity',
  insulationLossTangent: 'Insulation loss tangent',
  core: 'Former',
  coreMaterial: 'Former material',
  ribCount: 'Number of ribs',
  hasRadome: 'Radome',
  ...PLASTIC_LABELS,
  flatTurns: 'Flat section turns',
  flatPitchRatio: 'Flat section pitch',
  stripTurns: 'Strip length in turns',
  stripWidthM: 'Strip width',
  stripEndWidthM: 'Strip end width',
  taperTurns: 'Tapered turns',
  taperRatio: 'Tip diameter',
  coneRatio: 'Top diameter',
  matchHz: 'Match frequency',
  stripHeightM: 'Line height',
};

/** Maps a field to the length, in turns, of the part that it describes. The field has no effect if that length is 0. */
const PART_LENGTHS: Partial<Record<keyof Design, keyof Design>> = {
  flatPitchRatio: 'flatTurns',
  stripWidthM: 'stripTurns',
  stripEndWidthM: 'stripTurns',
};

/** The label of a field's control, in lower case for use inside a sentence. */
export const fieldLabel = (name: keyof Design): string | undefined => LABELS[name]?.toLowerCase();

/** A field's value as its control shows it. Ratios are shown as the size or angle that they give. */
function formatValue(design: Design, name: keyof Design, unit: LengthUnit): string {
  const value = design[name];
  if (value === null) return 'automatic';
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (typeof value !== 'number') return name === 'coreMaterial' ? String(value).toUpperCase() : String(value);
  if (name === 'flatPitchRatio') return `${fixed(value * design.pitchDeg, 1)}°`;
  if (name === 'coneRatio') return formatLength(value * design.diameterM, unit);
  if (name === 'taperRatio') return formatLength(value * design.coneRatio * design.diameterM, unit);
  if (name === 'conductivitySPerM') return `${trimmed(value / 1e6)} MS/m`;
  if (name.endsWith('Hz')) return formatMhz(value, 7);
  if (name.endsWith('M')) return formatLength(value, unit);
  return `${trimmed(value)}${name.endsWith('Deg') ? '°' : ''}`;
}

function describeKnotChanges(from: Design, to: Design, unit: LengthUnit): string[] {
  return (to.knots ?? []).flatMap((knot, index) => {
    const before = from.knots?.[index];
    const { turn, diameterM, pitchDeg } = absoluteKnot(to, knot);
    return [
      knot.share !== before?.share && `turn to ${trimmed(turn)}`,
      knot.diameterRatio !== before?.diameterRatio && `diameter to ${formatLength(diameterM, unit)}`,
      knot.pitchRatio !== before?.pitchRatio && `pitch to ${trimmed(pitchDeg)}°`,
    ].flatMap((change) => (change ? `knot ${index + 1}’s ${change}` : []));
  });
}

/** One phrase for each changed value, such as "feed height to 12 mm", to follow the word "Set". */
export function describeChanges(from: Design, to: Design, unit: LengthUnit): string[] {
  const changed = (Object.keys(LABELS) as (keyof Design)[]).filter((name) => {
    const length = PART_LENGTHS[name];
    return from[name] !== to[name] && !(length && to[length] === 0);
  });
  return [
    ...changed.map((name) => `${fieldLabel(name)} to ${formatValue(to, name, unit)}`),
    ...describeKnotChanges(from, to, unit),
  ];
}
