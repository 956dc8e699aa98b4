// Fits small errors in the sizes of the matching bend or strip to a sweep. This works only if the analyser was
// calibrated at the antenna's connector.
import { multiply, phasor, subtract, type Complex } from '../complex.ts';
import { bendOf, withBend, outerRadiusM } from '../design/bend.ts';
import { withBendError, withStripError } from '../design/build-errors.ts';
import { scaledDesign, sizesOf, type Design } from '../design/design.ts';
import { antennaOf, refusalOf } from '../design/to-antenna.ts';
import { wavelengthM } from '../helix.ts';
import { reflection } from '../match/transmission-line.ts';
import type { Range } from '../numbers.ts';
import { feedSweep } from '../solver/simulate.ts';
import { mapInSequence, type Task } from '../task.ts';
import { leastSquares, type Parameter, type Trial } from './least-squares.ts';
import { ANALYSER_OHM, type Samples } from './samples.ts';

/** A size of the bend or strip. `gap` is the height of the whole part, and `end` is the height of the bend's far end alone. */
export type MatchSize = 'gap' | 'end' | 'width' | 'length';

const ERROR_NAMES = { gap: 'higher', width: 'wider', length: 'longer' } as const;
/** The largest error that is searched for in each size, in wavelengths. */
const MAX_ERROR_WL: Record<MatchSize, number> = { gap: 0.02, end: 0.03, width: 0.04, length: 0.06 };
/** The round-trip delay of the connector's body, in periods of the design frequency. The maximum is 13 mm of PTFE at 2.4 GHz. */
const DELAY: Parameter = { range: [-0.03, 0.3], step: 1e-4, maxMove: 0.1 };
const START_DELAYS = [0, 0.18];
/**
 * The regularisation weight. If two build errors have a similar effect, it makes the fit prefer the smaller. A
 * parameter at its maximum costs as much as a residual of this size in one reflection coefficient.
 */
const REGULARISATION = 0.03;
const EXTRA_TURNS: Parameter = { range: [-0.25, 0.25], step: 0.002, maxMove: 0.05 };
const SCALE_CHANGE: Parameter = { range: [-0.015, 0.015], step: 2e-4, maxMove: 0.005 };
/** A bend whose far end is lower than its start by less than this counts as level. */
const LEVEL_TOLERANCE_M = 1e-5;
/** The largest fraction of the air gap under the bend or strip that an error may close. */
const MAX_GAP_CLOSURE = 0.8;
const CONVERGENCE = { iterations: 8, minImprovement: 0.05 };
/**
 * The residual of a trial that the solver refuses. Two passive reflection coefficients never differ by more than 2, so
 * such a trial is never chosen.
 */
const REFUSED_RESIDUAL = 2;

export const matchSizesOf = (design: Design): MatchSize[] =>
  design.stripTurns > 0 ? ['gap', 'width', 'length'] : bendOf(design) ? ['gap', 'end', 'length'] : [];

/** The design with one of its `matchSizesOf` increased by `byM`. Returns null if the resulting part is impossible. */
export function withMatchSize(design: Design, size: MatchSize, byM: number): Design | null {
  if (size !== 'end' && design.stripTurns > 0) return withStripError(design, ERROR_NAMES[size], byM);
  const bend = bendOf(design)!;
  if (size !== 'end') return withBendError(design, bend, ERROR_NAMES[size], byM);
  const endHeightM = bend.endHeightM + byM;
  return endHeightM < bend.startHeightM - LEVEL_TOLERANCE_M
    ? null
    : withBend(design, { ...bend, endHeightM: Math.max(bend.startHeightM, endHeightM) });
}

export interface MatchErrorFit {
  design: Design;
  /** The round-trip delay from the calibration plane to the feed, in periods of the design frequency. */
  delay: number;
  /** The RMS difference between the measured and the fitted reflection coefficients. */
  misfit: number;
}

export const delayedBy = (gamma: Complex, periods: number): Complex =>
  multiply(gamma, phasor(-2 * Math.PI * periods));

/** The range of error in one size for which the bend or strip is still possible. */
function errorRangeM(built: Design, size: MatchSize): Range {
  const maxM = MAX_ERROR_WL[size] * wavelengthM(built.frequencyHz);
  const bend = bendOf(built);
  if (size === 'end') return [Math.max(-maxM, bend!.startHeightM - bend!.endHeightM), maxM];
  const gapM = sizesOf(built).feedHeightM - outerRadiusM(built);
  return [size === 'gap' ? -Math.min(maxM, MAX_GAP_CLOSURE * gapM) : -maxM, maxM];
}

/**
 * Fits the errors to the samples, once from each starting delay. The helix's turns and scale are fitted again too,
 * because in the fit of the band the unknown two-port absorbed a little of their effect.
 */
export function* fitMatchErrors(built: Design, { hz, reflections }: Samples): Task<MatchErrorFit[]> {
  const sizes = matchSizesOf(built);
  const parameters = [
    DELAY,
    EXTRA_TURNS,
    SCALE_CHANGE,
    ...sizes.map((size): Parameter => {
      const range = errorRangeM(built, size);
      return { range, step: range[1] / 200, maxMove: range[1] / 3 };
    }),
  ];
  const solved = new Map<string, Complex[]>();

  function* evaluate(at: number[]): Task<Trial & MatchErrorFit> {
    const [delay, extraTurns, scaleChange, ...errorsM] = at as [number, number, number, ...number[]];
    const design = sizes.reduce<Design | null>(
      (trial, size, i) => trial && withMatchSize(trial, size, errorsM[i]!),
      { ...scaledDesign(built, 1 + scaleChange, 9), turns: built.turns + extraTurns },
    );
    const residual = new Float64Array(2 * hz.length + at.length).fill(REFUSED_RESIDUAL);
    if (!design || refusalOf(design, hz[0]) || refusalOf(design, hz.at(-1)))
      return { at, residual, design: built, delay, misfit: Infinity };
    const key = JSON.stringify(design);
    if (!solved.has(key)) {
      const { impedancesOhm } = yield* feedSweep(antennaOf(design), [], {}, hz);
      solved.set(
        key,
        impedancesOhm.map((ohm) => reflection(ohm, ANALYSER_OHM)),
      );
    }
    const differences = solved.get(key)!.flatMap((gamma, i) => {
      const { re, im } = subtract(reflections[i]!, delayedBy(gamma, (delay * hz[i]!) / built.frequencyHz));
      return [re, im];
    });
    residual.set([
      ...differences,
      ...at.map((value, i) => (REGULARISATION * value) / parameters[i]!.range[1]),
    ]);
    return { at, residual, design, delay, misfit: Math.hypot(...differences) / Math.sqrt(hz.length) };
  }

  return yield* mapInSequence(START_DELAYS, function* (delay) {
    const start = yield* evaluate(parameters.map((_, i) => (i === 0 ? delay : 0)));
    return (yield* leastSquares(start, parameters, evaluate, CONVERGENCE)).best;
  });
}
