// From an analyser's sweep of a built helix to a helix that behaves as it does. See docs/tuning.md.
import type { Antenna } from '../antenna/antenna.ts';
import { scaledAntenna } from '../antenna/scale.ts';
import { windingOf } from '../antenna/winding.ts';
import { complex } from '../complex.ts';
import { impedanceFrom } from '../formats/reflection.ts';
import type { ImpedancePoint } from '../formats/touchstone.ts';
import { SPEED_OF_LIGHT_M_PER_S, frequencyAtHz } from '../helix.ts';
import { bandSweep, canSweep } from '../solver/band-sweep.ts';
import { checkJob, isSolvable } from '../solver/limits.ts';
import { summarise } from '../solver/sweep-summary.ts';
import { counted, finishInSlices, type Task, type TaskOptions } from '../task.ts';
import type { Warning } from '../warning.ts';
import { SCALES, alignerOf, scaleOf } from './alignment.ts';
import { AS_DRAWN, deviated, type Deviation } from './deviation.ts';
import { linearised, misfitOf, searchHelix } from './helix-search.ts';
import { ANALYSER_OHM, checkPoints, isWithoutPhase, samplesOf, spanHz } from './samples.ts';
import { spreadOf } from './spread.ts';
import { advisedSpanHz } from './sweep-advice.ts';
import { FEWEST_SAMPLES, doubtOf, doubtWarning, type Doubt } from './verdict.ts';

/** In shares of the drawn band's top. Lower resonances are too sharp to place, and higher modes are not the helix's own. */
const READ = { lowest: 0.4, highest: 1.2 };
/** Light's speed over the echo's along the wire, at most. */
const SLOWEST = 2;
const USUAL_STEPS = 900;

export interface SweepFit {
  /** A helix that behaves as the measured one does. Its sizes are not a measurement of the built one's. */
  antenna: Antenna;
  /** False if the sweep does not settle the band to within 1.5 %, or is not of this helix. `warnings` then say why. */
  isDecisive: boolean;
  warnings: Warning[];
  /** Where gain has fallen 3 dB above the peak, for the drawn antenna and for `antenna`. */
  drawnTopHz: number;
  topHz: number;
  /** The fraction by which `topHz` moves among the fits that are nearly as good. Infinite if nothing was fitted. */
  spread: number;
  /** The same, if the winding may also flare or change its pitch along its length. */
  unevenSpread: number;
  /** How `antenna` was made from the drawn one: first the deviation, then every size times the scale. A bend may be steeper too. */
  deviation: Deviation;
  scale: number;
  /** What the analyser would read from `antenna` through the fitted cable and match. Empty if nothing was fitted. */
  points: ImpedancePoint[];
  /** The root mean square of the difference in reflection, on 50 Ω, between those and the sweep. */
  misfit: number;
  /** There and back through the cable and match, to within about 1 / span. Even steps in frequency hide multiples of 1 / step. */
  delayS: number;
}

/** The highest frequency that is read, such that the solver takes every scale of the antenna there. */
function highestReadHz(antenna: Antenna, drawnTopHz: number): number {
  let hz = READ.highest * drawnTopHz;
  while (hz > READ.lowest * drawnTopHz && !isSolvable(antenna, [1.01 * hz * Math.exp(SCALES[1])])) hz *= 0.97;
  return hz;
}

function* fitted(antenna: Antenna, points: readonly ImpedancePoint[]): Task<SweepFit> {
  const { band } = summarise(yield* bandSweep(antenna, false));
  const drawnTopHz = band.highHz;
  const sweptHz = points.map(({ frequencyHz }) => frequencyHz);
  const unfitted = (doubt: Doubt): SweepFit => ({
    antenna,
    isDecisive: false,
    warnings: [doubtWarning(doubt, antenna, drawnTopHz, sweptHz)],
    drawnTopHz,
    topHz: drawnTopHz,
    spread: Infinity,
    unevenSpread: Infinity,
    deviation: AS_DRAWN,
    scale: 1,
    points: [],
    misfit: Infinity,
    delayS: 0,
  });
  if (isWithoutPhase(samplesOf(points, [0, Infinity]))) return unfitted('no-phase');
  if (!band.isHighFound) return unfitted('no-band-top');
  const lowestHz = Math.min(READ.lowest * drawnTopHz, advisedSpanHz(antenna, drawnTopHz)[0]);
  const samples = samplesOf(points, [lowestHz, highestReadHz(antenna, drawnTopHz)]);
  if (samples.hz.length < FEWEST_SAMPLES) return unfitted('few-points');

  const helixDelayS = (2 * SLOWEST * windingOf(antenna).end.distanceM) / SPEED_OF_LIGHT_M_PER_S;
  const problem = { antenna, drawnTopHz, samples, aligner: alignerOf(samples, helixDelayS) };
  const explanations = yield* searchHelix(problem);
  const [best] = explanations;
  if (!best) return unfitted('no-band-top');
  const spread = spreadOf(yield* linearised(problem, explanations));
  const doubt = doubtOf(problem, best, spread);
  const { deviation, aligned } = best;
  const scale = scaleOf(aligned.best);
  const { conductivitySPerM } = antenna;
  const built = {
    ...scaledAntenna(deviated(best.antenna, deviation), scale),
    ...(conductivitySPerM !== undefined && { conductivitySPerM }),
  };
  // As the drawn one's was found, so that the two compare.
  const topHz = summarise(yield* bandSweep(built, false)).band.highHz;
  return {
    antenna: built,
    isDecisive: doubt === null,
    warnings: doubt ? [doubtWarning(doubt, antenna, drawnTopHz, sweptHz)] : [],
    drawnTopHz,
    topHz,
    spread: spread.even,
    unevenSpread: spread.uneven,
    deviation,
    scale,
    points: aligned.best.reflections.map((gamma, i) => ({
      frequencyHz: samples.hz[i]!,
      impedanceOhm: impedanceFrom(gamma, complex(ANALYSER_OHM)),
    })),
    misfit: Math.sqrt(misfitOf(best) / samples.hz.length),
    delayS: aligned.best.at[1]! / spanHz(samples),
  };
}

/** `fitSweep` in steps. */
export function* sweepFit(antenna: Antenna, points: readonly ImpedancePoint[]): Task<SweepFit> {
  checkJob(antenna, []);
  checkPoints(points);
  // This names the limit that keeps the solver from the band.
  if (!canSweep(antenna)) checkJob(antenna, [frequencyAtHz(antenna, 1)]);
  return yield* counted(USUAL_STEPS, fitted(antenna, points));
}

/**
 * Finds how a built helix differs from the drawn one, from a sweep at the end of an unknown cable and match.
 * Rejects with a RangeError that names the field for bad input, and with the signal's reason if it is cancelled.
 */
export const fitSweep = (
  antenna: Antenna,
  points: readonly ImpedancePoint[],
  options: TaskOptions = {},
): Promise<SweepFit> => finishInSlices(sweepFit(antenna, points), options);
