// Decides whether a fit is decisive. If it is not, a warning says why and what to measure instead.
import type { Antenna } from '../antenna/antenna.ts';
import type { Warning } from '../warning.ts';
import { scaleOf } from './alignment.ts';
import type { FitCandidate, FitProblem } from './helix-search.ts';
import { costOf } from './least-squares.ts';
import { hasResonance } from './resonances.ts';
import { estimateNoise, type Spread } from './spread.ts';
import { advisedSpanHz, nextSweepAdvice } from './sweep-advice.ts';

/** Each sample gives two real numbers, and the fit has up to 30 unknowns. */
export const MIN_SAMPLES = 25;
/** The largest spread of a decisive fit. */
const MAX_SPREAD: Spread = { even: 0.01, uneven: 0.015 };
/** The minimum ratio of highest to lowest frequency. A narrower sweep holds so few ripples that a shift by one ripple fits as well. */
const MIN_SPAN_RATIO = 1.3;
/**
 * If a fit is not decisive, the sweep's span is reported as the likely cause when the sweep starts above this multiple
 * of the recommended start frequency, or ends below the nominal upper band edge.
 */
const MAX_START_RATIO = 1.12;
/**
 * The sweep must reach this fraction of the fitted upper band edge. Otherwise the edge is extrapolated, not measured.
 */
const MIN_END_FRACTION = 0.95;
/** The residual of a smooth curve counts as ripple only if its power is this many times that of the noise. */
const MIN_RIPPLE_RATIO = 4;
/**
 * The largest fraction of the ripple's power that the fitted helix may leave unexplained. More than this indicates a
 * different antenna, or a reflection at the analyser's end of the cable, which the two-port cannot represent.
 */
const MAX_UNEXPLAINED = 0.05;

const MESSAGES = {
  'no-phase':
    'the file has no phase data, because every point has the same angle. Save the sweep again with its phase, as real and imaginary parts in a .s1p file',
  'few-points': 'too few of the sweep’s points lie near this helix’s band',
  'narrow-sweep': 'the sweep is too narrow to show where the band lies',
  'no-resonance':
    'the sweep shows none of the sharp resonances below the band. Start the sweep at a lower frequency',
  'no-ripple':
    'the sweep does not show the ripple that a helix produces. Check that the antenna is connected, with no attenuator or balun',
  'not-this-helix':
    'the sweep does not agree with this helix. Possible causes are a cable that is not 50 Ω, an adapter or a missing calibration. Calibrate at the antenna’s connector, point the antenna at open space, and check its turns and sizes against the design',
  'band-unsettled':
    'the sweep does not locate the band accurately enough. Check that the winding is even and has the design’s turns and spacing. Calibrate at the antenna’s connector, after any cable or adapter, and reduce the noise by averaging',
  'no-band-top': 'the solver finds no upper edge to this helix’s band, so a sweep cannot locate the band',
};

export type FitWarningCode = keyof typeof MESSAGES;

/** A different span cannot clear these warnings. */
const UNRELATED_TO_SPAN: FitWarningCode[] = ['no-phase', 'no-band-top'];

/** `sweptHz` are the frequencies of the user's sweep, so that the same span is not advised again. */
export function fitWarning(
  code: FitWarningCode,
  nominal: Antenna,
  nominalTopHz: number,
  sweptHz: readonly number[],
): Warning {
  const advice = UNRELATED_TO_SPAN.includes(code) ? null : nextSweepAdvice(nominal, nominalTopHz, sweptHz);
  return {
    code,
    message: advice ? `${MESSAGES[code]}. For the next measurement, ${advice}` : MESSAGES[code],
  };
}

export const isSpreadAcceptable = ({ even, uneven }: Spread): boolean =>
  even <= MAX_SPREAD.even && uneven <= MAX_SPREAD.uneven;

type BestFit = Pick<FitCandidate, 'aligned' | 'response' | 'topHz' | 'isAtLimit'>;

function checkFitQuality(
  { aligner, samples }: FitProblem,
  best: BestFit,
  spread: Spread,
): FitWarningCode | null {
  const { residual } = best.aligned.best;
  const noiseCost = residual.length * estimateNoise(residual) ** 2;
  if (!(aligner.smoothCost > MIN_RIPPLE_RATIO * noiseCost + 1e-6 * residual.length)) return 'no-ripple';
  if (costOf({ residual }) - noiseCost > MAX_UNEXPLAINED * aligner.smoothCost || best.isAtLimit)
    return 'not-this-helix';
  if (!best.response.isTopFound) return 'no-band-top';
  const scale = scaleOf(best.aligned.best);
  const scaledHz = samples.hz.map((hz) => scale * hz);
  if (!hasResonance(best.response, scaledHz)) return 'no-resonance';
  return isSpreadAcceptable(spread) ? null : 'band-unsettled';
}

/** The reason why the fit is not decisive, or null if it is. */
export function checkFit(problem: FitProblem, best: BestFit, spread: Spread): FitWarningCode | null {
  const [lowHz, highHz] = [problem.samples.hz[0]!, problem.samples.hz.at(-1)!];
  if (highHz < MIN_SPAN_RATIO * lowHz) return 'narrow-sweep';
  const code = checkFitQuality(problem, best, spread);
  if (!code && highHz < MIN_END_FRACTION * best.topHz) return 'narrow-sweep';
  const { antenna, nominalTopHz } = problem;
  const missesSpan =
    lowHz > MAX_START_RATIO * advisedSpanHz(antenna, nominalTopHz)[0] || highHz < nominalTopHz;
  return code && missesSpan ? 'narrow-sweep' : code;
}
