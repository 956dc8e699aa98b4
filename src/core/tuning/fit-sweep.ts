// Fits the parameters of a simulated helix to the VNA sweep of a built helix. See docs/tuning-method.md.
import { scaledAntenna, type Antenna } from '../antenna/antenna.ts';
import { windingOf } from '../antenna/winding.ts';
import { complex } from '../complex.ts';
import { impedanceFrom } from '../formats/reflection.ts';
import type { ImpedancePoint } from '../formats/touchstone.ts';
import { SPEED_OF_LIGHT_M_PER_S, frequencyAtHz } from '../helix.ts';
import { bandSweep, canSweep } from '../solver/band-sweep.ts';
import { checkJob, isSolvable } from '../solver/limits.ts';
import { summarise } from '../solver/sweep-summary.ts';
import { withEstimatedProgress, runInSlices, type Task, type TaskOptions } from '../task.ts';
import type { Warning } from '../warning.ts';
import { LOG_SCALE_RANGE, createAligner, scaleOf } from './alignment.ts';
import { NO_DEVIATION, applyDeviation, withDeprecatedNames, type Deviation } from './deviation.ts';
import { trialCost, searchHelix } from './helix-search.ts';
import { ANALYSER_OHM, checkPoints, hasConstantPhase, samplesOf, spanHz } from './samples.ts';
import { advisedSpanHz } from './sweep-advice.ts';
import { fromSeries } from './two-port.ts';
import { MIN_SAMPLES, checkFit, fitWarning, type FitWarningCode } from './verdict.ts';

/**
 * The frequencies that the fit uses, as fractions of the nominal band's upper edge. Lower resonances are too sharp to
 * locate. At higher frequencies the helix is no longer in its axial mode.
 */
const FIT_RANGE = { lowest: 0.4, highest: 1.2 };
/** An upper bound on the slow-wave factor, c / v, of the wave that travels to the open end and back. */
const MAX_SLOW_WAVE_FACTOR = 2;
/** The typical number of task steps in a fit, which sets the pace of the progress reports. */
const TYPICAL_STEPS = 900;

export interface SweepFit {
  /** A helix that is electrically equivalent to the measured one. Its dimensions may differ from the real dimensions. */
  antenna: Antenna;
  /** False if the sweep does not locate the band to within 1.5 %, or was measured on another helix. `warnings` then say why. */
  isDecisive: boolean;
  warnings: Warning[];
  /** The upper edge of the nominal antenna's band: the frequency above the peak at which the gain has fallen by 3 dB. */
  nominalTopHz: number;
  /** @deprecated Use `nominalTopHz`. */
  drawnTopHz: number;
  /** The upper edge of the fitted antenna's band. */
  topHz: number;
  /** The fractional uncertainty of `topHz`: how far it moves among fits that are nearly as good. Infinite if nothing was fitted. */
  spread: number;
  /** The same uncertainty, if the winding may also flare or change its pitch along its length. */
  unevenSpread: number;
  /**
   * `antenna` is made by applying this deviation to the nominal antenna, and then multiplying every dimension by `scale`.
   * The fit may also have made the matching bend steeper, which `deviation` does not record.
   */
  deviation: Deviation;
  scale: number;
  /** What the analyser would read from `antenna` through the fitted cable and match. Empty if nothing was fitted. */
  points: ImpedancePoint[];
  /** The RMS difference between `points` and the sweep, as a reflection coefficient referred to 50 Ω. */
  misfit: number;
  /** The round-trip delay of the cable and match, to within about 1 / span. With even frequency steps it is ambiguous by multiples of 1 / step. */
  delayS: number;
}

/** The highest frequency to fit, lowered until the solver accepts the antenna there at every scale that is searched. */
function highestFitHz(antenna: Antenna, nominalTopHz: number): number {
  let hz = FIT_RANGE.highest * nominalTopHz;
  while (
    hz > FIT_RANGE.lowest * nominalTopHz &&
    !isSolvable(antenna, [1.01 * hz * Math.exp(LOG_SCALE_RANGE[1])])
  )
    hz *= 0.97;
  return hz;
}

function* runFit(
  antenna: Antenna,
  points: readonly ImpedancePoint[],
  search: typeof searchHelix,
): Task<SweepFit> {
  const { band } = summarise(yield* bandSweep(antenna, false));
  const nominalTopHz = band.highHz;
  const sweptHz = points.map(({ frequencyHz }) => frequencyHz);
  const unfitted = (code: FitWarningCode): SweepFit => ({
    antenna,
    isDecisive: false,
    warnings: [fitWarning(code, antenna, nominalTopHz, sweptHz)],
    nominalTopHz,
    drawnTopHz: nominalTopHz,
    topHz: nominalTopHz,
    spread: Infinity,
    unevenSpread: Infinity,
    deviation: withDeprecatedNames(NO_DEVIATION),
    scale: 1,
    points: [],
    misfit: Infinity,
    delayS: 0,
  });
  if (hasConstantPhase(samplesOf(points, [0, Infinity]))) return unfitted('no-phase');
  if (!band.isHighFound) return unfitted('no-band-top');
  const lowestHz = Math.min(FIT_RANGE.lowest * nominalTopHz, advisedSpanHz(antenna, nominalTopHz)[0]);
  const samples = samplesOf(points, [lowestHz, highestFitHz(antenna, nominalTopHz)]);
  if (samples.hz.length < MIN_SAMPLES) return unfitted('few-points');

  const helixDelayS = (2 * MAX_SLOW_WAVE_FACTOR * windingOf(antenna).end.distanceM) / SPEED_OF_LIGHT_M_PER_S;
  const problem = { antenna, nominalTopHz, samples, aligner: createAligner(samples, helixDelayS) };
  const found = yield* search(problem);
  if (!found) return unfitted('no-band-top');
  const { best, spread } = found;
  const code = checkFit(problem, best, spread);
  const { deviation, aligned } = best;
  const scale = scaleOf(aligned.best);
  const { conductivitySPerM } = antenna;
  const built = {
    ...scaledAntenna(applyDeviation(best.antenna, deviation), scale),
    ...(conductivitySPerM !== undefined && { conductivitySPerM }),
  };
  // The upper band edge is found in the same way as the nominal one, so that the two can be compared.
  const topHz = summarise(yield* bandSweep(built, false)).band.highHz;
  return {
    antenna: built,
    isDecisive: code === null,
    warnings: code ? [fitWarning(code, antenna, nominalTopHz, sweptHz)] : [],
    nominalTopHz,
    drawnTopHz: nominalTopHz,
    topHz,
    spread: spread.even,
    unevenSpread: spread.uneven,
    deviation: withDeprecatedNames(deviation),
    scale,
    points: fromSeries(aligned.best.reflections).map((gamma, i) => ({
      frequencyHz: samples.hz[i]!,
      impedanceOhm: impedanceFrom(gamma, complex(ANALYSER_OHM)),
    })),
    misfit: Math.sqrt(trialCost(best) / samples.hz.length),
    delayS: aligned.best.at[1]! / spanHz(samples),
  };
}

/** `fitSweep` as a task, which a worker can pause or cancel. Tests replace `search`, the slow part, with a stored result. */
export function* sweepFit(
  antenna: Antenna,
  points: readonly ImpedancePoint[],
  search = searchHelix,
): Task<SweepFit> {
  checkJob(antenna, []);
  checkPoints(points);
  // If the solver cannot reach the band, this throws an error that names the limit.
  if (!canSweep(antenna)) checkJob(antenna, [frequencyAtHz(antenna, 1)]);
  return yield* withEstimatedProgress(TYPICAL_STEPS, runFit(antenna, points, search));
}

/**
 * Finds how a built helix differs from the nominal one, from a sweep taken through an unknown cable and match.
 * Rejects with a RangeError that names the field for bad input, and with the signal's reason if it is cancelled.
 */
export const fitSweep = (
  antenna: Antenna,
  points: readonly ImpedancePoint[],
  options: TaskOptions = {},
): Promise<SweepFit> => runInSlices(sweepFit(antenna, points), options);
