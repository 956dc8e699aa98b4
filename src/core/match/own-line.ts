// Converts a matching line into the user's own line, which is specified by fixed dimensions.
import type { Complex } from '../complex.ts';
import type { Design } from '../design/design.ts';
import { DEFAULT_OWN_LINE, isCable, type LineForm, type MatchChoice } from '../design/match-choice.ts';
import { wavelengthM } from '../helix.ts';
import { significant } from '../numbers.ts';
import type { LengthUnit } from '../units/length.ts';
import { realiseLine, matchFor, ownMatchOf, type MatchingLine } from './match.ts';
import type { Network } from './network.ts';

type Change = Partial<MatchChoice>;

const OWN_LINE_SETTINGS: Change = { ...DEFAULT_OWN_LINE, network: 'own', matchHz: null, stripHeightM: null };

function asDimensions({ lengthM, stations }: MatchingLine, medium: MatchChoice['medium']): Change {
  const { widthM, heightM } = stations[0]!;
  const gapM = significant(medium === 'wire' ? heightM - widthM / 2 : heightM, 12);
  return {
    ...OWN_LINE_SETTINGS,
    medium,
    ownLengthM: lengthM,
    ownWidthM: widthM,
    ...(medium !== 'microstrip' && { ownGapM: gapM }),
  };
}

const asCable = ({ antennaEndOhm, airLengthM }: Omit<Network, 'connectorEndOhm'>): Change => ({
  ...OWN_LINE_SETTINGS,
  isOwnCable: true,
  ownOhm: significant(antennaEndOhm, 4),
  ownLengthM: significant(airLengthM * DEFAULT_OWN_LINE.ownVelocityFactor, 4),
});

/**
 * The settings that copy the design's current line, `shown`, as the user's own line. A taper has no single width, so it
 * is replaced by a line section for `loadOhm`. If there is no line, the result is a quarter wavelength of cable with
 * the feed line's impedance, which does not change the VSWR.
 */
export function toOwnLine(
  design: Design,
  shown: MatchingLine | null,
  loadOhm: Complex | undefined,
  unit: LengthUnit,
): Change {
  const line =
    design.network === 'taper'
      ? loadOhm && matchFor({ ...design, network: 'section', matchHz: null }, loadOhm, unit).part
      : shown;
  if (line?.cable) {
    const { ohm: ownOhm, velocityFactor: ownVelocityFactor } = line.cable;
    return { ...OWN_LINE_SETTINGS, isOwnCable: true, ownOhm, ownVelocityFactor, ownLengthM: line.lengthM };
  }
  if (line) return asDimensions(line, design.medium);
  return asCable({ antennaEndOhm: design.lineOhm, airLengthM: wavelengthM(design.frequencyHz) / 4 });
}

/** The settings that rebuild the user's line in another form, keeping its impedance and delay as nearly as rounding allows. */
export function convertOwnLine(form: LineForm, design: Design, unit: LengthUnit): Change {
  const { network } = ownMatchOf(design);
  if (form === 'cable') return network && !isCable(design) ? asCable(network) : { isOwnCable: true };
  const part = network && realiseLine(network, { ...design, medium: form }, unit).part;
  return part ? asDimensions(part, form) : { isOwnCable: false, medium: form };
}
