// Finds a matching strip: sheet metal soldered under a level first section. The search is space mapping
// (space-mapping.ts) over lists of round sizes.
import type { Strip } from '../antenna/antenna.ts';
import { outsideDiameterM } from '../antenna/conductor.ts';
import { add, complex, scale, type Complex } from '../complex.ts';
import { BEND_TURNS, outerRadiusM, withStrip, withoutBend, type LevelStrip } from '../design/bend.ts';
import { MATCH_ERROR_M } from '../design/build-errors.ts';
import type { Design } from '../design/design.ts';
import { antennaOf, windingOfDesign } from '../design/to-antenna.ts';
import { wavelengthM } from '../helix.ts';
import { linspace, significant, sum } from '../numbers.ts';
import { withEstimatedProgress, subtask, type Task } from '../task.ts';
import { METRES_PER, type LengthUnit } from '../units/length.ts';
import { lineModelOf, stripLineSections, type LineModel } from './line-model.ts';
import { searchFrequenciesHz, isSolvableOverBand, type FoundMatch, type MatchRequest } from './outcome.ts';
import {
  maxReflection,
  predictReflections,
  solveTrial,
  verifyMatch,
  type MappingProblem,
  type MappingTrial,
} from './space-mapping.ts';
import { acceptsStrip, maxStripWidthM } from './strip-room.ts';

/** The lengths and widths that are allowed at one gap, in ascending order. Neither list is empty. */
interface StripSizes {
  gapM: number;
  turns: readonly number[];
  widthsM: readonly number[];
}

interface StripProblem extends MappingProblem<LevelStrip> {
  line: LineModel;
  sizes: readonly StripSizes[];
}

interface ScoredStrip {
  geometry: LevelStrip;
  cost: number;
}

/** Estimates the coarse model's load impedance at each frequency, for any strip. */
type LoadsAt = (strip: LevelStrip) => Complex[];

/** Limits in wavelengths. They keep the strip within the range that has been validated against openEMS. */
const [MAX_GAP_WL, MAX_WIDTH_WL] = [0.03, 0.11];
/** The finest step in width that shears can cut, and in gap that a drill shank or a stack of sheet can set. */
const FINEST_STEP = { mm: 0.5, in: 0.02 };
const MAX_SIZE_COUNTS = { gaps: 10, widths: 80 };
const TURNS_STEP = 0.01;
/** The tapers to try. Each is the index of the end width in `widthsM`, as a fraction of the index of the start width. */
const TAPERS = [1, 0.5, 0];
/** A tapered strip is harder to cut and to trim, so it is chosen only if it reduces |Γ| by this much. */
const TAPER_PENALTY = 0.02;
/**
 * Many gaps match about equally well, each with its own width. To favour the least sensitive gap, the cost includes
 * this fraction of the increase in |Γ| that a build error in the gap causes.
 */
const GAP_ERROR_WEIGHT = 0.5;
/** The gap is fixed after this many trials. */
const TRIALS_WITH_FREE_GAP = 3;
const MAX_TRIALS = 9;
/** The coarse model cannot rank neighbouring strips whose |Γ| differs by less than this, so the solver ranks them. */
const NEAR_TIE = 0.01;
const COARSE_GRID_STEPS = 6;

/** Round sizes in a range. The step is the first of 1, 2, 4, 10… × `FINEST_STEP` that needs at most `count` steps. */
function roundSizesM(minM: number, maxM: number, count: number, unit: LengthUnit): number[] {
  const finestM = FINEST_STEP[unit] * METRES_PER[unit];
  const times = [1, 2, 4, 10, 20, 40, 100].find((each) => maxM - minM <= count * each * finestM) ?? 200;
  const stepM = times * finestM;
  const [first, last] = [Math.ceil(minM / stepM - 1e-6), Math.floor(maxM / stepM + 1e-6)];
  return Array.from({ length: last - first + 1 }, (_, i) => significant((first + i) * stepM, 7));
}

function allowedSizes(request: MatchRequest): StripSizes[] {
  const { design, halfBand, unit } = request;
  const minWavelengthM = wavelengthM((1 + halfBand) * design.frequencyHz);
  const wireM = outsideDiameterM(antennaOf(design));
  const minDiameterM = Math.min(
    ...[0, BEND_TURNS[1]].map((turn) => windingOfDesign(design).at(turn).diameterM),
  );
  // With a smaller gap, a build error would more than halve the gap, or the wire would be outside the validated range.
  const minGapM = Math.max(2 * MATCH_ERROR_M, outerRadiusM(design));
  const count = Math.round((BEND_TURNS[1] - BEND_TURNS[0]) / TURNS_STEP) + 1;
  const lengths = linspace(BEND_TURNS, count).map((turns) => significant(turns, 7));
  return roundSizesM(minGapM, MAX_GAP_WL * minWavelengthM, MAX_SIZE_COUNTS.gaps, unit).flatMap((gapM) => {
    const maxWidthM = Math.min(
      MAX_WIDTH_WL * minWavelengthM,
      minDiameterM / 2,
      maxStripWidthM(design, BEND_TURNS[1], gapM),
    );
    const widthsM = roundSizesM(wireM + MATCH_ERROR_M, maxWidthM, MAX_SIZE_COUNTS.widths, unit);
    if (widthsM.length === 0) return [];
    // A longer level part brings the second turn closer to the strip, which limits the length.
    const longest = lengths.findLastIndex((turns) =>
      isSolvableOverBand(request, withStrip(design, { gapM, turns, widthM: widthsM.at(-1)! })),
    );
    return longest < 0 ? [] : [{ gapM, widthsM, turns: lengths.slice(0, longest + 1) }];
  });
}

const coordinatesOf = ({ gapM, turns, widthM, endWidthM = widthM }: LevelStrip): number[] =>
  [gapM, turns, widthM, widthM + endWidthM].map(Math.log);

/** Interpolates the trials' loads with inverse-square-distance weights, so that the model is exact at every trial. */
function interpolateLoads(trials: readonly MappingTrial<LevelStrip>[]): LoadsAt {
  const nodes = trials.map(({ geometry }) => coordinatesOf(geometry));
  return (strip) => {
    const coordinates = coordinatesOf(strip);
    const weights = nodes.map((node) => 1 / (1e-12 + sum(node.map((x, i) => (x - coordinates[i]!) ** 2))));
    const total = sum(weights);
    return trials[0]!.loadsOhm.map((_, i) =>
      trials.reduce(
        (load, { loadsOhm }, t) => add(load, scale(loadsOhm[i]!, weights[t]! / total)),
        complex(0),
      ),
    );
  };
}

/** Returns a function that predicts the largest |Γ| over the band, for any strip at this gap. */
function predictorAt(problem: StripProblem, gapM: number): (strip: Strip, loadsOhm: Complex[]) => number {
  const sectionsOf = stripLineSections(problem.line, gapM);
  return (strip, loadsOhm) => maxReflection(predictReflections(problem, sectionsOf(strip), loadsOhm));
}

function costOf(problem: StripProblem, loadsOhm: Complex[], strip: LevelStrip): number {
  const [nominal, ...withErrors] = [0, MATCH_ERROR_M, -MATCH_ERROR_M].map((errorM) =>
    predictorAt(problem, strip.gapM + errorM)(strip, loadsOhm),
  ) as [number, number, number];
  return (
    nominal +
    GAP_ERROR_WEIGHT * (Math.max(nominal, ...withErrors) - nominal) +
    (strip.endWidthM ? TAPER_PENALTY : 0)
  );
}

/** The coarse model's best length and width at one gap and taper, from a grid followed by a pattern search. */
function bestStripAt(problem: StripProblem, loadsAt: LoadsAt, sizes: StripSizes, taper: number): LevelStrip {
  const { gapM, turns, widthsM } = sizes;
  const predict = predictorAt(problem, gapM);
  let best = { i: 0, j: 0, worst: Infinity, strip: { gapM, turns: turns[0]!, widthM: widthsM[0]! } };
  function attempt(i: number, j: number): void {
    if (!(i in turns && j in widthsM)) return;
    const end = Math.round(taper * j);
    const strip = {
      gapM,
      turns: turns[i]!,
      widthM: widthsM[j]!,
      ...(end < j && { endWidthM: widthsM[end] }),
    };
    const worst = predict(strip, loadsAt(strip));
    if (worst < best.worst) best = { i, j, worst, strip };
  }
  const stride = (list: readonly number[]): number => Math.ceil(list.length / COARSE_GRID_STEPS);
  for (let i = 0; i < turns.length; i += stride(turns))
    for (let j = 0; j < widthsM.length; j += stride(widthsM)) attempt(i, j);
  for (let step = 4; step >= 1;) {
    const from = best;
    for (const di of [-step, 0, step]) for (const dj of [-step, 0, step]) attempt(from.i + di, from.j + dj);
    if (best === from) step /= 2;
  }
  return best.strip;
}

const lowestCost = (strips: readonly ScoredStrip[]): ScoredStrip =>
  strips.reduce((one, other) => (other.cost < one.cost ? other : one));

/** The strips that are one round size longer, shorter, wider or narrower. */
function neighboursOf({ sizes }: StripProblem, strip: LevelStrip): LevelStrip[] {
  const { turns, widthsM } = sizes.find(({ gapM }) => gapM === strip.gapM)!;
  const adjacent = (list: readonly number[], value: number): number[] =>
    [-1, 1].flatMap((step) => list[list.indexOf(value) + step] ?? []);
  return [
    ...adjacent(turns, strip.turns).map((each) => ({ ...strip, turns: each })),
    ...adjacent(widthsM, strip.widthM)
      .filter((widthM) => widthM > (strip.endWidthM ?? 0))
      .map((widthM) => ({ ...strip, widthM })),
  ];
}

/** Solves each strip that the coarse model proposes, until no new strip is proposed. Returns the best solved strip. */
function* refine(problem: StripProblem, guess: LevelStrip): Task<LevelStrip> {
  const trials = new Map<string, MappingTrial<LevelStrip> & ScoredStrip>();
  const keyOf = ({ gapM, turns, widthM, endWidthM }: LevelStrip): string =>
    [gapM, turns, widthM, endWidthM].join();
  const isTried = (each: LevelStrip): boolean => trials.has(keyOf(each));
  let strip = guess;
  while (trials.size < MAX_TRIALS && !isTried(strip)) {
    const trial = yield* solveTrial(problem, strip);
    trials.set(keyOf(strip), { ...trial, cost: costOf(problem, trial.loadsOhm, strip) });
    const loadsAt = interpolateLoads([...trials.values()]);
    const best = lowestCost([...trials.values()]);
    const score = (geometry: LevelStrip): ScoredStrip => ({
      geometry,
      cost: costOf(problem, loadsAt(geometry), geometry),
    });
    strip = lowestCost(
      problem.sizes
        .filter((sizes) => trials.size < TRIALS_WITH_FREE_GAP || sizes.gapM === best.geometry.gapM)
        .flatMap((sizes) => TAPERS.map((taper) => bestStripAt(problem, loadsAt, sizes, taper)))
        .map(score),
    ).geometry;
    if (!isTried(strip)) continue;
    const nearTies = neighboursOf(problem, best.geometry)
      .filter((each) => !isTried(each))
      .map(score)
      .filter(({ cost }) => cost < best.cost + NEAR_TIE);
    if (nearTies.length > 0) strip = lowestCost(nearTies).geometry;
  }
  return lowestCost([...trials.values()]).geometry;
}

const nearest = (sizes: readonly number[], target: number): number =>
  sizes.reduce((one, other) => (Math.abs(other - target) < Math.abs(one - target) ? other : one));

/** Returns null if no strip fits. */
function* searchStrip(request: MatchRequest): Task<LevelStrip | null> {
  const { design } = request;
  const sizes = allowedSizes(request);
  const start = sizes[Math.floor(0.6 * sizes.length)];
  if (!start) return null;
  const line = lineModelOf(design, 2 * sizes.at(-1)!.gapM + outerRadiusM(design));
  return yield* refine(
    {
      lineOhm: design.lineOhm,
      frequenciesHz: searchFrequenciesHz(request),
      coarseModel: (strip) => stripLineSections(line, strip.gapM)(strip),
      fineModel: (strip) => antennaOf(withStrip(design, strip)),
      line,
      sizes,
    },
    // A strip twice as wide as its gap is close to the quarter-wave transformer from 140 Ω to 50 Ω.
    { gapM: start.gapM, turns: nearest(start.turns, 0.25), widthM: nearest(start.widthsM, 2 * start.gapM) },
  );
}

/**
 * Searches the strip's gap, length, width and taper to minimise the worst VSWR in the band. Every returned figure comes
 * from a solve of the whole antenna with the rounded dimensions. Returns null if no strip fits, or if the VSWR is not
 * below `vswrToBeat`.
 */
export function* findStripMatch(request: MatchRequest, vswrToBeat = Infinity): Task<FoundMatch | null> {
  if (!acceptsStrip(request.design)) return null;
  const strip = yield* subtask(
    [0, 0.5],
    withEstimatedProgress(40, searchStrip({ ...request, design: withoutBend(request.design) })),
  );
  if (!strip) return null;
  const design: Design = { ...withStrip(request.design, strip), network: 'none' };
  return yield* subtask([0.5, 1], verifyMatch(request, design, vswrToBeat));
}
