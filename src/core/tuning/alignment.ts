// Lays one solved response over the sweep: the scale and the cable's delay that fit best. It needs no new solve.
import { linspace, type Range } from '../numbers.ts';
import { finish, type Task } from '../task.ts';
import { feedDelaysS } from './echoes.ts';
import { costOf, leastSquares, type Minimum, type Trial } from './least-squares.ts';
import type { Response } from './response.ts';
import { spanHz, type Samples } from './samples.ts';
import { twoPortFitter, type TwoPortFit, type TwoPortFitter } from './two-port.ts';

/** In ln of the scale. */
export const SCALES: Range = [-0.15, 0.15];
/** In ln of the scale: a few steps across the dip that a sharp resonance makes in the cost. */
const SCAN_STEP = 0.0025;
/** From the feed's echo, in the delays that turn the phase once across the sweep. The two-port takes up the rest. */
const DELAY_OFFSETS = [-1.5, -1, -0.5, 0, 0.5];

/** Of the two-port, at the bottom of a dip. The scan only has to find the dips, and does without. */
const REFINEMENTS = 3;

/** `at` holds ln of the scale, and the delay times the sweep's span. */
export type Alignment = Trial & TwoPortFit;

export const scaleOf = ({ at }: Trial): number => Math.exp(at[0]!);

export interface Aligner {
  /** Every dip of the cost over the scales. */
  scan: (response: Response) => Task<Alignment[]>;
  /** The bottom of the nearest dip. The cost hardly depends on the delay, so differences are cleaner with that held. */
  settle: (response: Response, from: readonly number[], isDelayHeld?: boolean) => Minimum<Alignment>;
  /** The cost of the best smooth curve: all that the sweep holds of ripple and noise. */
  smoothCost: number;
}

export function alignerOf(samples: Samples, helixDelayS: number): Aligner {
  const fitterAt = (turns: number, refinements?: number): TwoPortFitter =>
    twoPortFitter(samples, turns / spanHz(samples), refinements);
  const fitters = feedDelaysS(samples, helixDelayS)
    .flatMap((delayS) => DELAY_OFFSETS.map((offset) => delayS * spanHz(samples) + offset))
    .map((turns) => ({ turns, fit: fitterAt(turns) }));
  const loadsAt = (response: Response, logScale: number): ReturnType<Response['reflectionAt']>[] =>
    samples.hz.map((hz) => response.reflectionAt(hz * Math.exp(logScale)));

  function* scan(response: Response): Task<Alignment[]> {
    const bests: Alignment[] = [];
    for (const logScale of linspace(SCALES, Math.ceil((SCALES[1] - SCALES[0]) / SCAN_STEP) + 1)) {
      const loads = loadsAt(response, logScale);
      const trials = fitters.map(({ turns, fit }) => ({ at: [logScale, turns], ...fit(loads) }));
      bests.push(trials.reduce((one, other) => (costOf(other) < costOf(one) ? other : one)));
      if (bests.length % 10 === 0) yield 0;
    }
    const costs = bests.map(costOf);
    return bests.filter((_, i) => !(costs[i - 1]! < costs[i]!) && !(costs[i + 1]! <= costs[i]!));
  }

  function settle(response: Response, from: readonly number[], isDelayHeld = false): Minimum<Alignment> {
    const heldFitter = isDelayHeld ? fitterAt(from[1]!, REFINEMENTS) : null;
    const alignedAt = (at: number[]): Alignment => ({
      at,
      ...(heldFitter ?? fitterAt(at[1]!, REFINEMENTS))(loadsAt(response, at[0]!)),
    });
    const scale = { range: SCALES, step: 1e-5, stride: 2 * SCAN_STEP };
    const delay = { range: [from[1]! - 1.5, from[1]! + 1.5] as Range, step: 1e-3, stride: 0.25 };
    function* tryAt(at: number[]): Task<Alignment> {
      yield 0;
      return alignedAt(at);
    }
    const parameters = isDelayHeld ? [scale] : [scale, delay];
    return finish(leastSquares(alignedAt([...from]), parameters, tryAt, { iterations: 20, leastGain: 1e-7 }));
  }
  return { scan, settle, smoothCost: Math.min(...fitters.map(({ fit }) => costOf(fit()))) };
}
