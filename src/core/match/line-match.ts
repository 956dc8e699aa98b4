// A line outside the antenna, judged as a bend or a strip is: over the band, and with errors in its own sizes.
import { MATCH_ERRORS, MATCH_ERROR_M, sizeErrorOf, type MatchError } from '../design/build-errors.ts';
import type { Design } from '../design/design.ts';
import { lineFormOf } from '../design/match-choice.ts';
import type { Simulation } from '../solver/result.ts';
import type { LengthUnit } from '../units/length.ts';
import { withBestLine } from './choose-line.ts';
import { stripLine, wireOhm } from './line-sizes.ts';
import { matchOf, type LineStation, type MatchingLine } from './match.ts';
import { throughNetwork, type Network } from './network.ts';
import { outcomeFrom, type FoundMatch, type Outcome } from './outcome.ts';

/** The sizes that the builder sets. A board fixes the height, a wire the width, and a cable both. */
const LOOSE_SIZES = {
  strip: ['gap', 'length', 'width'],
  wire: ['gap', 'length'],
  microstrip: ['length', 'width'],
  cable: ['length'],
};

/** Null if the error closes the gap, or leaves no line. */
function withLineError(
  design: Design,
  network: Network,
  part: MatchingLine,
  change: MatchError,
): Network | null {
  const { size, errorM } = sizeErrorOf(change);
  if (size === 'length') {
    const airLengthM = network.airLengthM * (1 + errorM / part.lengthM);
    return part.lengthM > MATCH_ERROR_M ? { ...network, airLengthM } : null;
  }
  const permittivity = design.medium === 'microstrip' ? design.boardPermittivity : 1;
  function ohmOf(station: LineStation): number {
    const heightM = station.heightM + (size === 'gap' ? errorM : 0);
    const widthM = station.widthM + (size === 'width' ? errorM : 0);
    if (heightM <= 0 || widthM <= 0) return NaN;
    return design.medium === 'wire'
      ? wireOhm(heightM, widthM)
      : stripLine(widthM / heightM, permittivity).ohm;
  }
  const [connectorEndOhm, antennaEndOhm] = [ohmOf(part.stations[0]!), ohmOf(part.stations.at(-1)!)];
  return connectorEndOhm > 0 && antennaEndOhm > 0 ? { ...network, connectorEndOhm, antennaEndOhm } : null;
}

/** `points` are the bare feed's, odd in number, and run across the band. Null if no line can be made. */
export function lineMatch(bare: Design, points: readonly Simulation[], unit: LengthUnit): FoundMatch | null {
  const centre = points[(points.length - 1) / 2]!;
  const design = withBestLine(bare, [centre, ...points], unit);
  if (!design) return null;
  const { network, part } = matchOf(design, centre, unit);
  if (!network || !part) return null;
  const through = (line: Network): Outcome =>
    outcomeFrom(
      points.map((point) => ({
        ...point,
        impedanceOhm: throughNetwork(point.impedanceOhm, line, point.frequencyHz),
      })),
      design.lineOhm,
    );
  const errors = MATCH_ERRORS.filter((change) =>
    LOOSE_SIZES[lineFormOf(design)].includes(sizeErrorOf(change).size),
  ).map((change) => {
    const built = withLineError(design, network, part, change);
    return { change, outcome: built && through(built) };
  });
  return { design, after: through(network), errors };
}
