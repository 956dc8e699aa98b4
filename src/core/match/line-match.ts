// Evaluates a separate matching line in the same way as a bend or a strip: over the band, and with build errors.
// The line is outside the solved antenna, so its errors need no further solves.
import { MATCH_ERRORS, MATCH_ERROR_M, sizeErrorOf, type MatchError } from '../design/build-errors.ts';
import type { Design } from '../design/design.ts';
import { lineFormOf } from '../design/match-choice.ts';
import type { Simulation } from '../solver/result.ts';
import type { LengthUnit } from '../units/length.ts';
import { withBestLine } from './choose-line.ts';
import { linePropertiesOf, matchOf, type LineStation, type MatchingLine } from './match.ts';
import { throughNetwork, type Network } from './network.ts';
import { outcomeFrom, type FoundMatch, type MatchOutcome } from './outcome.ts';

/** The dimensions in which the builder can make an error. The maker of a board, wire or cable sets the others. */
const BUILDER_DIMENSIONS = {
  strip: ['gap', 'length', 'width'],
  wire: ['gap', 'length'],
  microstrip: ['length', 'width'],
  cable: ['length'],
};

/** Returns null if the error closes the gap or leaves no line. */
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
  function ohmOf(station: LineStation): number {
    const heightM = station.heightM + (size === 'gap' ? errorM : 0);
    const widthM = station.widthM + (size === 'width' ? errorM : 0);
    return heightM > 0 && widthM > 0 ? linePropertiesOf(design, widthM, heightM).ohm : NaN;
  }
  const [connectorEndOhm, antennaEndOhm] = [ohmOf(part.stations[0]!), ohmOf(part.stations.at(-1)!)];
  return connectorEndOhm > 0 && antennaEndOhm > 0 ? { ...network, connectorEndOhm, antennaEndOhm } : null;
}

/** `points` are an odd number of solutions of the unmatched antenna, across the band. Returns null if no line can be built. */
export function findLineMatch(
  unmatched: Design,
  points: readonly Simulation[],
  unit: LengthUnit,
): FoundMatch | null {
  const centre = points[(points.length - 1) / 2]!;
  const design = withBestLine(unmatched, [centre, ...points], unit);
  if (!design) return null;
  const { network, part } = matchOf(design, centre, unit);
  if (!network || !part) return null;
  const outcomeWith = (line: Network): MatchOutcome =>
    outcomeFrom(
      points.map((point) => ({
        ...point,
        impedanceOhm: throughNetwork(point.impedanceOhm, line, point.frequencyHz),
      })),
      design.lineOhm,
    );
  const errors = MATCH_ERRORS.filter((change) =>
    BUILDER_DIMENSIONS[lineFormOf(design)].includes(sizeErrorOf(change).size),
  ).map((change) => {
    const built = withLineError(design, network, part, change);
    return { change, outcome: built && outcomeWith(built) };
  });
  return { design, nominal: outcomeWith(network), errors };
}
