// Finds a bend: a match made by running the first section of the winding close to the ground plane. The search is
// space mapping (space-mapping.ts) within a trust region.
import { electricalRadiusM, minHeightM, minValidatedHeightM } from '../antenna/conductor.ts';
import { add, complex, scale, subtract, type Complex } from '../complex.ts';
import { BEND_TURNS, withBend, outerRadiusM, withoutStrip, type Bend } from '../design/bend.ts';
import { MATCH_ERROR_M } from '../design/build-errors.ts';
import type { Design } from '../design/design.ts';
import { antennaOf } from '../design/to-antenna.ts';
import { wavelengthM } from '../helix.ts';
import { clamp, linspace, significant, type Range } from '../numbers.ts';
import { withEstimatedProgress, subtask, type Task } from '../task.ts';
import { METRES_PER, type LengthUnit } from '../units/length.ts';
import { TARGET_VSWR } from './choose-line.ts';
import { bendLineSections, lineModelOf } from './line-model.ts';
import { wireHeightForM, wireOhm } from './line-sizes.ts';
import { searchFrequenciesHz, isSolvableOverBand, type FoundMatch, type MatchRequest } from './outcome.ts';
import {
  maxReflection,
  predictReflections,
  solveTrial,
  verifyMatch,
  type MappingProblem,
  type MappingTrial,
} from './space-mapping.ts';

export interface BendMatch extends FoundMatch {
  bend: Bend;
  /**
   * Why the VSWR exceeds `TARGET_VSWR`: the wire is at its minimum height, the band is too wide, or neither.
   * Null if the target is met.
   */
  shortfall: 'height' | 'band' | 'other' | null;
}

interface BendProblem extends MappingProblem<Bend> {
  heightsM: Range;
  isAllowed: (bend: Bend) => boolean;
}

type BendTrial = MappingTrial<Bend>;

/** Predicts a bend's reflection coefficient at each frequency. */
type BendSurrogate = (bend: Bend) => Complex[];

/** Derivatives of the residual (the solver's Γ minus the coarse model's Γ), indexed by axis and then by frequency. */
type ResidualSlopes = Complex[][];

/** The search coordinates: ln(start height), ln(end height / start height) and ln(length in turns). */
type BendCoordinates = readonly number[];
const AXES = [0, 1, 2];

/** These two are distances in `BendCoordinates`. */
const FINITE_DIFFERENCE_STEP = 0.12;
const INITIAL_TRUST_RADIUS = 0.6;
const MAX_ITERATIONS = 5;
/** The search stops when the predicted reduction in |Γ| is less than this, which is about 0.01 in VSWR. */
const MIN_IMPROVEMENT = 0.004;
/** The search starts on a helix of about this many turns, because further turns hardly change the feed impedance. */
const SEARCH_TURNS = 6;
/** A bend outside the solver's validated range is chosen only if its |Γ| is this much lower than a validated bend's. */
const UNVALIDATED_PENALTY = 0.04;
/** Maximum height of the bend, in wavelengths. A higher wire acts more as an antenna than as a transmission line. */
const MAX_HEIGHT_WL = 0.07;
const TYPICAL_HELIX_OHM = 140;
/** The line impedance that `bestCaseBendVswr` assumes, relative to that of a quarter-wave transformer. */
const BEST_CASE_IMPEDANCE_RATIO = 1.2;
const FINEST_GAP_STEP = { mm: 0.1, in: 0.005 };
const TURNS_STEP = 0.01;

const coordinatesOf = ({ startHeightM, endHeightM, turns }: Bend): BendCoordinates =>
  [startHeightM, endHeightM / startHeightM, turns].map(Math.log);

/** The inverse of `coordinatesOf`, clamped to the allowed heights and lengths. */
function bendAt({ heightsM }: BendProblem, coordinates: BendCoordinates): Bend {
  const startHeightM = clamp(Math.exp(coordinates[0]!), heightsM);
  return {
    startHeightM,
    endHeightM: clamp(startHeightM * Math.exp(coordinates[1]!), [startHeightM, heightsM[1]]),
    turns: clamp(Math.exp(coordinates[2]!), BEND_TURNS),
  };
}

/** The coarse model with the loads extracted from `trial`, plus a linear correction if `slopes` are given. */
function surrogateAt(problem: BendProblem, trial: BendTrial, slopes: ResidualSlopes = []): BendSurrogate {
  const origin = coordinatesOf(trial.geometry);
  return (bend) => {
    const coordinates = coordinatesOf(bend);
    return predictReflections(problem, problem.coarseModel(bend), trial.loadsOhm).map((value, i) =>
      slopes.reduce(
        (sum, slope, axis) => add(sum, scale(slope[i]!, coordinates[axis]! - origin[axis]!)),
        value,
      ),
    );
  };
}

/** Finite differences, at one solve per axis. The slope is zero along an axis on which the bend cannot move. */
function* residualSlopesAt(problem: BendProblem, trial: BendTrial): Task<ResidualSlopes> {
  const [surrogate, origin] = [surrogateAt(problem, trial), coordinatesOf(trial.geometry)];
  const slopes: ResidualSlopes = [];
  for (const axis of AXES) {
    const displace = (step: number): BendCoordinates =>
      origin.map((value, i) => value + (i === axis ? step : 0));
    const step = [FINITE_DIFFERENCE_STEP, -FINITE_DIFFERENCE_STEP].find((each) => {
      const bend = bendAt(problem, displace(each));
      const isUnclamped = coordinatesOf(bend).every(
        (value, i) => Math.abs(value - displace(each)[i]!) < 1e-9,
      );
      return isUnclamped && problem.isAllowed(bend);
    });
    if (step === undefined) {
      slopes.push(trial.reflections.map(() => complex(0)));
      continue;
    }
    const bend = bendAt(problem, displace(step));
    const { reflections } = yield* solveTrial(problem, bend);
    slopes.push(surrogate(bend).map((value, i) => scale(subtract(reflections[i]!, value), 1 / step)));
  }
  return slopes;
}

/** Minimises the surrogate over the allowed bends within `radius` of `from`, on successively finer grids. */
function minimiseSurrogate(problem: BendProblem, surrogate: BendSurrogate, from: Bend, radius: number): Bend {
  const origin = coordinatesOf(from);
  let best = { bend: from, worst: maxReflection(surrogate(from)) };
  for (let width = radius, count = 11; width > 0.01; width /= 2, count = 5) {
    const [starts, rises, lengths] = coordinatesOf(best.bend).map((centre, axis) =>
      linspace([centre - width, centre + width], count).map((value) =>
        clamp(value, [origin[axis]! - radius, origin[axis]! + radius]),
      ),
    );
    const better = starts!
      .flatMap((start) => rises!.flatMap((rise) => lengths!.map((length) => [start, rise, length])))
      .map((coordinates) => bendAt(problem, coordinates))
      .map((bend) => ({ bend, worst: maxReflection(surrogate(bend)) }))
      .filter(({ worst }) => worst < best.worst)
      .sort((one, other) => one.worst - other.worst);
    best = better.find(({ bend }) => problem.isAllowed(bend)) ?? best;
  }
  return best.bend;
}

/** Solves `guess`, then takes up to two long steps to the coarse model's optimum, while each is an improvement. */
function* findStartingTrial(problem: BendProblem, guess: Bend): Task<BendTrial> {
  let trial = yield* solveTrial(problem, guess);
  for (let iteration = 0; iteration < 2; iteration++) {
    const bend = minimiseSurrogate(problem, surrogateAt(problem, trial), trial.geometry, 2);
    const next = yield* solveTrial(problem, bend);
    if (maxReflection(next.reflections) >= maxReflection(trial.reflections)) break;
    trial = next;
  }
  return trial;
}

/**
 * Trust-region iteration from `start`. The radius is halved whenever a solve gives less than half of the predicted
 * improvement. The slopes are measured again after each large improvement, unless `fixedSlopes` are given.
 */
function* refine(
  problem: BendProblem,
  start: BendTrial,
  fixedSlopes?: ResidualSlopes,
): Task<{ trial: BendTrial; slopes: ResidualSlopes }> {
  let [trial, radius] = [start, fixedSlopes ? INITIAL_TRUST_RADIUS / 2 : INITIAL_TRUST_RADIUS];
  let slopes = fixedSlopes ?? (yield* residualSlopesAt(problem, trial));
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const surrogate = surrogateAt(problem, trial, slopes);
    const bend = minimiseSurrogate(problem, surrogate, trial.geometry, radius);
    const predicted = maxReflection(trial.reflections) - maxReflection(surrogate(bend));
    if (predicted < MIN_IMPROVEMENT) break;
    const next = yield* solveTrial(problem, bend);
    const actual = maxReflection(trial.reflections) - maxReflection(next.reflections);
    if (actual > 0) trial = next;
    if (actual < predicted / 2) radius /= 2;
    if (!fixedSlopes && actual > 2 * MIN_IMPROVEMENT) slopes = yield* residualSlopesAt(problem, trial);
  }
  return { trial, slopes };
}

/** A step in the gap that a feeler gauge or a drill shank can set. Thicker wire gets 2, 5, 10… times the finest step. */
function gapStepM(wireDiameterM: number, unit: LengthUnit): number {
  const finestM = FINEST_GAP_STEP[unit] * METRES_PER[unit];
  return finestM * ([100, 50, 20, 10, 5, 2].find((times) => times * finestM <= wireDiameterM / 15) ?? 1);
}

/** Of the bends near `bend` whose gaps and length are round numbers, the one that the surrogate rates best. */
function roundBend(
  problem: BendProblem,
  surrogate: BendSurrogate,
  bend: Bend,
  radiusM: number,
  stepM: number,
): Bend {
  const around = (value: number, origin: number, step: number): number[] =>
    [-1, 0, 1].map((offset) =>
      significant(origin + (Math.round((value - origin) / step) + offset) * step, 7),
    );
  const bends = around(bend.startHeightM, radiusM, stepM).flatMap((startHeightM) =>
    around(bend.endHeightM, radiusM, stepM).flatMap((endHeightM) =>
      around(bend.turns, 0, TURNS_STEP).map((turns) => ({
        startHeightM,
        endHeightM,
        turns: clamp(turns, BEND_TURNS),
      })),
    ),
  );
  const [best] = bends
    .filter((one) => one.startHeightM >= problem.heightsM[0] && one.endHeightM >= one.startHeightM)
    .filter(problem.isAllowed)
    .sort((one, other) => maxReflection(surrogate(one)) - maxReflection(surrogate(other)));
  return best ?? bend;
}

interface BendSearchResult {
  bend: Bend;
  /** The largest |Γ| over the band, before rounding. */
  worst: number;
  isAtMinHeight: boolean;
}

/** Returns null if the solver accepts no bend of this wire. */
function* searchBend(request: MatchRequest): Task<BendSearchResult | null> {
  const { design, unit } = request;
  const { lineOhm } = design;
  const conductor = antennaOf(design);
  const { wireDiameterM } = conductor;
  const [radiusM, stepM] = [outerRadiusM(design), gapStepM(wireDiameterM, unit)];
  // Only whole turns are removed, so that the reflection from the open end keeps about the same phase.
  const removedTurns = Math.max(0, Math.floor(design.turns - SEARCH_TURNS));
  const withTurns =
    (turns: number): BendProblem['fineModel'] =>
    (bend) => ({ ...antennaOf(withBend(design, bend)), turns });

  function* searchAbove(limitM: number): Task<BendSearchResult | null> {
    const steps = Math.max(1, Math.ceil((limitM - radiusM) / stepM - 1e-6));
    const minHeightM = significant(radiusM + steps * stepM, 7);
    const maxHeightM = Math.max(2 * minHeightM, MAX_HEIGHT_WL * wavelengthM(design.frequencyHz));
    const line = lineModelOf(design, maxHeightM);
    const fullHelix: BendProblem = {
      lineOhm,
      frequenciesHz: searchFrequenciesHz(request),
      coarseModel: (bend) => bendLineSections(line, bend),
      fineModel: withTurns(design.turns),
      heightsM: [minHeightM, maxHeightM],
      isAllowed: (bend) => isSolvableOverBand(request, withBend(design, bend)),
    };
    // Start from a quarter-wave transformer, shortened if necessary to clear the second turn.
    const heightM = clamp(
      wireHeightForM(Math.sqrt(lineOhm * TYPICAL_HELIX_OHM), wireDiameterM),
      fullHelix.heightsM,
    );
    const guess = [0.25, 0.15, BEND_TURNS[0]]
      .map((turns) => ({ startHeightM: heightM, endHeightM: heightM, turns }))
      .find(fullHelix.isAllowed);
    if (!guess) return null;

    const shortHelix = { ...fullHelix, fineModel: withTurns(design.turns - removedTurns) };
    let found = yield* refine(shortHelix, yield* findStartingTrial(shortHelix, guess));
    if (removedTurns > 0)
      found = yield* refine(fullHelix, yield* solveTrial(fullHelix, found.trial.geometry), found.slopes);
    const { trial, slopes } = found;
    const bend = roundBend(fullHelix, surrogateAt(fullHelix, trial, slopes), trial.geometry, radiusM, stepM);
    return {
      bend,
      worst: maxReflection(trial.reflections),
      isAtMinHeight: bend.startHeightM < minHeightM + stepM / 2,
    };
  }

  // Go below the solver's validated height only if that limit prevents the bend from reaching the target VSWR.
  const validated = yield* searchAbove(minValidatedHeightM(conductor));
  const hasRoomBelow = validated?.isAtMinHeight && validated.bend.startHeightM - radiusM > 1.5 * stepM;
  if (!hasRoomBelow || validated.worst <= (TARGET_VSWR - 1) / (TARGET_VSWR + 1)) return validated;
  const lower = yield* searchAbove(minHeightM(conductor));
  return lower && lower.worst < validated.worst - UNVALIDATED_PENALTY ? lower : validated;
}

/**
 * An optimistic estimate of a bend's VSWR with a build error in its gap. If the impedance of a quarter-wave line is wrong
 * by a factor r, the VSWR is r². A higher line is less sensitive, so the estimate assumes a line above the usual height.
 */
export function bestCaseBendVswr(design: Design): number {
  const wireM = 2 * electricalRadiusM(antennaOf(design));
  const ohm = BEST_CASE_IMPEDANCE_RATIO * Math.sqrt(design.lineOhm * TYPICAL_HELIX_OHM);
  return (wireOhm(wireHeightForM(ohm, wireM) + MATCH_ERROR_M, wireM) / ohm) ** 2;
}

/**
 * Searches the heights and length of the first section to minimise the worst VSWR in the band. The search is local.
 * Every returned figure comes from a solve of the whole antenna with the rounded dimensions. Returns null if the solver
 * accepts no bend of this wire, or if the VSWR is not below `vswrToBeat`.
 */
export function* findBendMatch(request: MatchRequest, vswrToBeat = Infinity): Task<BendMatch | null> {
  const plain = withoutStrip(request.design);
  const found = yield* subtask(
    [0, 0.7],
    withEstimatedProgress(120, searchBend({ ...request, design: plain })),
  );
  if (!found) return null;
  const { bend, isAtMinHeight } = found;
  const design: Design = { ...withBend(plain, bend), network: 'none' };
  const match = yield* subtask([0.7, 1], verifyMatch(request, design, vswrToBeat));
  if (!match) return null;
  const cause = isAtMinHeight ? 'height' : match.nominal.vswr <= TARGET_VSWR ? 'band' : 'other';
  return { bend, ...match, shortfall: match.nominal.worstVswr > TARGET_VSWR ? cause : null };
}
