import type { Remedy } from './remedy.ts';
import { formatLength, formatMhz, trimmed } from '../units/format.ts';
import type { LengthUnit } from '../units/length.ts';
import { FEED_RADIUS_LABEL, PLASTIC_LABELS, SIZE_LABELS, TAPE_WIDTH_LABEL } from './size-labels.ts';

const LABELS: Record<Exclude<Remedy['name'], 'knot' | 'hasBoom'>, string> = {
  ...SIZE_LABELS,
  ...PLASTIC_LABELS,
  feedRadiusM: FEED_RADIUS_LABEL,
  tapeWidthM: TAPE_WIDTH_LABEL,
  stripWidthM: 'Strip width',
  stripEndWidthM: 'Strip end width',
  frequencyHz: 'Frequency',
  diameterM: 'Diameter',
  pitchDeg: 'Pitch angle',
  conductivitySPerM: 'Conductivity',
  insulationThicknessM: 'Insulation thickness',
  insulationPermittivity: 'Permittivity',
  insulationLossTangent: 'Loss tangent',
  flatPitchDeg: 'Flat pitch',
  tipDiameterM: 'Tip diameter',
  topDiameterM: 'Top diameter',
};
const KNOT_PARTS = { turn: 'turn', diameterM: 'diameter', pitchDeg: 'pitch' };

/** A name ends in its unit. */
function valueText(name: string, value: number, unit: LengthUnit): string {
  if (name.endsWith('SPerM')) return `${trimmed(value / 1e6)} MS/m`;
  if (name.endsWith('Hz')) return formatMhz(value);
  if (name.endsWith('M')) return formatLength(value, unit);
  return `${trimmed(value)}${name.endsWith('Deg') ? '°' : ''}`;
}

export const remedyLabel = (remedy: Remedy, unit: LengthUnit): string =>
  remedy.name === 'hasBoom'
    ? 'Take the boom out'
    : remedy.name === 'knot'
      ? `Set knot ${remedy.index + 1}’s ${KNOT_PARTS[remedy.part]} to ${valueText(remedy.part, remedy.value, unit)}`
      : `Set ${LABELS[remedy.name].toLowerCase()} to ${valueText(remedy.name, remedy.value, unit)}`;
