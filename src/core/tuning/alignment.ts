// Aligns one solved response with the measured sweep, by finding the scale of the helix and the cable delay that fit
// best. Changing the scale or the delay needs no new solve.
import { linspace, type Range } from '../numbers.ts';
import { runToCompletion, type Task } from '../task.ts';
import { feedDelaysS } from './echoes.ts';
import { costOf, leastSquares, type Minimum, type Trial } from './least-squares.ts';
import type { Response } from './response.ts';
import { spanHz, type Samples } from './samples.ts';
import {
  toSeries,
  twoPortFitter,
  type ComplexSeries,
  type TwoPortFit,
  type TwoPortFitter,
} from './two-port.ts';

/** The range of scales that is searched, as natural logarithms. */
export const LOG_SCALE_RANGE: Range = [-0.15, 0.15];
/** The scan's step in ln(scale). A sharp resonance makes a dip in the cost that is a few steps wide. */
const SCAN_STEP = 0.0025;
/**
 * The delays that are tried, relative to the feed's echo and in units of 1 / (frequency span). The two-port absorbs any
 * remainder.
 */
const DELAY_OFFSETS = [-1.5, -1, -0.5, 0, 0.5];

/**
 * The number of Gauss–Newton steps in the two-port's fit near a minimum. The scan only has to locate the minima, so it
 * takes no such steps.
 */
const REFINEMENTS = 3;

/** `at` holds ln(scale), and then the delay in units of 1 / span. */
export type Alignment = Trial & TwoPortFit;

export const scaleOf = ({ at }: Trial): number => Math.exp(at[0]!);

export interface Aligner {
  /** Scans the range of scales, and returns every local minimum of the cost. */
  scan: (response: Response) => Task<Alignment[]>;
  /**
   * Converges on the nearest minimum. The cost hardly depends on the delay, so holding the delay fixed gives cleaner
   * finite differences.
   */
  refine: (response: Response, from: readonly number[], isDelayFixed?: boolean) => Minimum<Alignment>;
  /** The cost of the best smooth curve through the sweep. This is the total power of the sweep's ripple and noise. */
  smoothCost: number;
}

/** `helixDelayS` is an upper bound on the round-trip delay from the feed to the helix's open end. */
export function createAligner(samples: Samples, helixDelayS: number): Aligner {
  const fitterAt = (cycles: number, refinements?: number): TwoPortFitter =>
    twoPortFitter(samples, cycles / spanHz(samples), refinements);
  const fitters = feedDelaysS(samples, helixDelayS)
    .flatMap((delayS) => DELAY_OFFSETS.map((offset) => delayS * spanHz(samples) + offset))
    .map((cycles) => ({ cycles, fit: fitterAt(cycles) }));
  const loadsAt = (response: Response, logScale: number): ComplexSeries =>
    toSeries(samples.hz.map((hz) => response.reflectionAt(hz * Math.exp(logScale))));

  function* scan(response: Response): Task<Alignment[]> {
    const bestAtScale: Alignment[] = [];
    for (const logScale of linspace(
      LOG_SCALE_RANGE,
      Math.ceil((LOG_SCALE_RANGE[1] - LOG_SCALE_RANGE[0]) / SCAN_STEP) + 1,
    )) {
      const loads = loadsAt(response, logScale);
      const trials = fitters.map(({ cycles, fit }) => ({ at: [logScale, cycles], ...fit(loads) }));
      bestAtScale.push(trials.reduce((one, other) => (costOf(other) < costOf(one) ? other : one)));
      if (bestAtScale.length % 10 === 0) yield 0;
    }
    const costs = bestAtScale.map(costOf);
    return bestAtScale.filter((_, i) => !(costs[i - 1]! < costs[i]!) && !(costs[i + 1]! <= costs[i]!));
  }

  function refine(response: Response, from: readonly number[], isDelayFixed = false): Minimum<Alignment> {
    const fixedDelayFitter = isDelayFixed ? fitterAt(from[1]!, REFINEMENTS) : null;
    const alignedAt = (at: number[]): Alignment => ({
      at,
      ...(fixedDelayFitter ?? fitterAt(at[1]!, REFINEMENTS))(loadsAt(response, at[0]!)),
    });
    const scale = { range: LOG_SCALE_RANGE, step: 1e-5, maxMove: 2 * SCAN_STEP };
    const delay = { range: [from[1]! - 1.5, from[1]! + 1.5] as Range, step: 1e-3, maxMove: 0.25 };
    function* evaluate(at: number[]): Task<Alignment> {
      yield 0;
      return alignedAt(at);
    }
    const parameters = isDelayFixed ? [scale] : [scale, delay];
    return runToCompletion(
      leastSquares(alignedAt([...from]), parameters, evaluate, { iterations: 20, minImprovement: 1e-7 }),
    );
  }
  return { scan, refine, smoothCost: Math.min(...fitters.map(({ fit }) => costOf(fit()))) };
}
