// The sensitivity of a design's own match to build errors, and the accuracy to which it must be made.
import type { Complex } from '../complex.ts';
import { bendOf } from '../design/bend.ts';
import {
  BEND_ERRORS,
  MATCH_ERRORS,
  MATCH_ERROR_M,
  sizeErrorOf,
  withBendError,
  withStripError,
  type MatchError,
  type MatchDimension,
} from '../design/build-errors.ts';
import type { Design } from '../design/design.ts';
import { lineFormOf, type LineForm } from '../design/match-choice.ts';
import { antennaOf } from '../design/to-antenna.ts';
import { significant } from '../numbers.ts';
import { isSolvable } from '../solver/limits.ts';
import { simulation } from '../solver/simulate.ts';
import { mapInSequence, type Task } from '../task.ts';
import { METRES_PER, type LengthUnit } from '../units/length.ts';
import { linePropertiesOf, type LineStation, type Match, type MatchingLine } from './match.ts';
import type { MatchKind } from './names.ts';
import { throughNetwork, type Network } from './network.ts';
import { MAX_VSWR, vswr } from './transmission-line.ts';

/** One error in one size of one part of the match. */
export interface PartError {
  part: MatchKind;
  change: MatchError;
}

/** The dimensions in which the builder can make an error. The maker of a board, wire or cable sets the others. */
const LINE_SIZES: Record<LineForm, readonly MatchDimension[]> = {
  strip: ['gap', 'length', 'width'],
  wire: ['gap', 'length'],
  microstrip: ['length', 'width'],
  cable: ['length'],
};

/** Every error that the builder of this match can make. `line` is the design's matching line. */
export function partErrorsOf(design: Design, line: Match): PartError[] {
  const inPart = (part: MatchKind, changes: readonly MatchError[]): PartError[] =>
    changes.map((change) => ({ part, change }));
  const lineSizes = line.part ? LINE_SIZES[lineFormOf(design)] : [];
  return [
    ...(design.stripTurns > 0
      ? inPart('strip', MATCH_ERRORS)
      : inPart('bend', design.flatTurns > 0 ? BEND_ERRORS : [])),
    ...inPart('line', MATCH_ERRORS).filter(({ change }) => lineSizes.includes(sizeErrorOf(change).size)),
  ];
}

/** Returns null if the error closes the gap or leaves no line. */
function withLineError(
  design: Design,
  network: Network,
  part: MatchingLine,
  { size, errorM }: ReturnType<typeof sizeErrorOf>,
): Network | null {
  if (size === 'length') {
    const airLengthM = network.airLengthM * (1 + errorM / part.lengthM);
    return airLengthM > 0 ? { ...network, airLengthM } : null;
  }
  function ohmOf(station: LineStation): number {
    const heightM = station.heightM + (size === 'gap' ? errorM : 0);
    const widthM = station.widthM + (size === 'width' ? errorM : 0);
    return heightM > 0 && widthM > 0 ? linePropertiesOf(design, widthM, heightM).ohm : NaN;
  }
  const [connectorEndOhm, antennaEndOhm] = [ohmOf(part.stations[0]!), ohmOf(part.stations.at(-1)!)];
  return connectorEndOhm > 0 && antennaEndOhm > 0 ? { ...network, connectorEndOhm, antennaEndOhm } : null;
}

/**
 * The antenna and its line as built with one error. An error in the line returns the same `design` object, so the
 * caller need not solve it again. Returns null if the error closes a gap or leaves no part.
 */
export function withPartError(
  design: Design,
  { network, part: line }: Match,
  { part, change }: PartError,
  magnitudeM = MATCH_ERROR_M,
): { design: Design; network: Network | null } | null {
  if (part === 'line') {
    const built = withLineError(design, network!, line!, sizeErrorOf(change, magnitudeM));
    return built && { design, network: built };
  }
  const built =
    part === 'strip'
      ? withStripError(design, change, magnitudeM)
      : withBendError(design, bendOf(design)!, change, magnitudeM);
  return built && { design: built, network };
}

/** How one size of a match affects the VSWR at the design frequency. */
export interface SizeTolerance {
  part: MatchKind;
  size: MatchDimension;
  /** The VSWR with an error of `MATCH_ERROR_M`, in the worse direction. Null if that error leaves nothing to solve. */
  vswr: number | null;
  /** The largest round error, up to `MATCH_ERROR_M`, that keeps the VSWR within `MAX_VSWR`. It may be 0. */
  allowedErrorM: number;
}

/** The errors that are tried after `MATCH_ERROR_M` has proved too large, in each unit. */
const SMALLER_ERRORS: Record<LengthUnit, readonly number[]> = {
  mm: [0.4, 0.3, 0.25, 0.2, 0.15, 0.1, 0.05, 0.02, 0.01],
  in: [0.015, 0.012, 0.01, 0.008, 0.006, 0.004, 0.002, 0.001],
};

/**
 * The tolerance on each size of the match, with the tightest first. `feedOhm` is the solved impedance at the feed point.
 * The list is empty if there is no match, or if the VSWR exceeds `MAX_VSWR` even without an error.
 */
export function* matchTolerances(
  design: Design,
  feedOhm: Complex,
  line: Match,
  unit: LengthUnit,
): Task<SizeTolerance[]> {
  const { frequencyHz, lineOhm } = design;
  const vswrOf = (loadOhm: Complex, network: Network | null): number =>
    vswr(throughNetwork(loadOhm, network, frequencyHz), lineOhm);
  if (vswrOf(feedOhm, line.network) > MAX_VSWR) return [];

  function* vswrWith(error: PartError, magnitudeM: number): Task<number> {
    const built = withPartError(design, line, error, magnitudeM);
    if (built?.design === design) return vswrOf(feedOhm, built.network);
    if (!built || !isSolvable(antennaOf(built.design), [frequencyHz])) return Infinity;
    const [point] = yield* simulation(antennaOf(built.design), [frequencyHz]);
    return vswrOf(point!.impedanceOhm, built.network);
  }
  function* toleranceOf(directions: PartError[]): Task<SizeTolerance> {
    const worstAt = function* (magnitudeM: number): Task<number> {
      return Math.max(...(yield* mapInSequence(directions, (error) => vswrWith(error, magnitudeM))));
    };
    const [{ part, change }] = directions as [PartError];
    const worst = yield* worstAt(MATCH_ERROR_M);
    const result = { part, size: sizeErrorOf(change).size, vswr: Number.isFinite(worst) ? worst : null };
    if (worst <= MAX_VSWR) return { ...result, allowedErrorM: MATCH_ERROR_M };
    for (const error of SMALLER_ERRORS[unit]) {
      const allowedErrorM = significant(error * METRES_PER[unit], 7);
      if ((yield* worstAt(allowedErrorM)) <= MAX_VSWR) return { ...result, allowedErrorM };
    }
    return { ...result, allowedErrorM: 0 };
  }
  // The two directions of each error are adjacent in the list.
  const errors = partErrorsOf(design, line);
  const pairs = errors.flatMap((_, i) => (i % 2 === 0 ? [errors.slice(i, i + 2)] : []));
  return (yield* mapInSequence(pairs, toleranceOf)).sort(
    (one, other) => one.allowedErrorM - other.allowedErrorM || (other.vswr ?? 1e9) - (one.vswr ?? 1e9),
  );
}

/** The error that every size of a match tolerates, up to `MATCH_ERROR_M`. */
export const allowedErrorOf = (tolerances: readonly SizeTolerance[]): number =>
  tolerances[0]?.allowedErrorM ?? MATCH_ERROR_M;
