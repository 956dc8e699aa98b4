// Turns a line into the user's own: the same line, held by its sizes.
import type { Complex } from '../complex.ts';
import type { Design } from '../design/design.ts';
import { USUAL_OWN_LINE, isCable, type LineForm, type MatchChoice } from '../design/match-choice.ts';
import { wavelengthM } from '../helix.ts';
import { significant } from '../numbers.ts';
import type { LengthUnit } from '../units/length.ts';
import { madeOf, matchFor, ownMatchOf, type MatchingLine } from './match.ts';
import type { Network } from './network.ts';

type Change = Partial<MatchChoice>;

const OWN: Change = { ...USUAL_OWN_LINE, network: 'own', matchHz: null, stripHeightM: null };

function bySizes({ lengthM, stations }: MatchingLine, medium: MatchChoice['medium']): Change {
  const { widthM, heightM } = stations[0]!;
  const gapM = significant(medium === 'wire' ? heightM - widthM / 2 : heightM, 12);
  return {
    ...OWN,
    medium,
    ownLengthM: lengthM,
    ownWidthM: widthM,
    ...(medium !== 'microstrip' && { ownGapM: gapM }),
  };
}

const asCable = ({ antennaEndOhm, airLengthM }: Omit<Network, 'connectorEndOhm'>): Change => ({
  ...OWN,
  isOwnCable: true,
  ownOhm: significant(antennaEndOhm, 4),
  ownLengthM: significant(airLengthM * USUAL_OWN_LINE.ownVelocityFactor, 4),
});

/**
 * The change that holds the design's line, `shown`, as it is. A taper has no one width, so it gives way to a section
 * for `loadOhm`. With no line to start from, it is a quarter wave of the feed line itself, which leaves the VSWR alone.
 */
export function heldLine(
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
    return { ...OWN, isOwnCable: true, ownOhm, ownVelocityFactor, ownLengthM: line.lengthM };
  }
  if (line) return bySizes(line, design.medium);
  return asCable({ antennaEndOhm: design.lineOhm, airLengthM: wavelengthM(design.frequencyHz) / 4 });
}

/** The change that makes the user's line in another form, as near to its impedance and delay as round sizes come. */
export function ownLineAs(form: LineForm, design: Design, unit: LengthUnit): Change {
  const { network } = ownMatchOf(design);
  if (form === 'cable') return network && !isCable(design) ? asCable(network) : { isOwnCable: true };
  const part = network && madeOf(network, { ...design, medium: form }, unit).part;
  return part ? bySizes(part, form) : { isOwnCable: false, medium: form };
}
