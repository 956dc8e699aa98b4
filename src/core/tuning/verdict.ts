// Whether a sweep settles the band, and if not, why and what to sweep instead.
import type { Antenna } from '../antenna/antenna.ts';
import type { Warning } from '../warning.ts';
import { scaleOf } from './alignment.ts';
import type { Explanation, FitProblem } from './helix-search.ts';
import { costOf } from './least-squares.ts';
import { hasResonance } from './resonances.ts';
import { noiseOf } from './slack.ts';
import type { Spread } from './spread.ts';
import { advisedSpanHz, nextSweepAdvice } from './sweep-advice.ts';

/** Two numbers each, against the fit's 29 unknowns. */
export const FEWEST_SAMPLES = 25;
/** The largest spread of a decisive fit. */
const MAX_SPREAD: Spread = { even: 0.01, uneven: 0.015 };
/** Highest frequency over lowest. A narrower sweep holds so few ripples that a shift by one of them fits as well. */
const NARROWEST = 1.3;
/** A sweep that starts this many times higher than advised, or ends under the top, is the likeliest cause of any doubt. */
const LATE_START = 1.12;
/** In shares of the fitted top. A sweep that ends lower has not seen the band's end, and only foretells it. */
const NEAR_TOP = 0.95;
/** What a smooth curve leaves must be this many times the noise, in power, to count as ripple. */
const LEAST_RIPPLE = 4;
/** The share of the ripple's power that the helix may leave unexplained. */
const MOST_UNEXPLAINED = 0.05;

const REASONS = {
  'no-phase':
    'the file has no phase, because every point has the same angle: save the sweep again with its phase, as real and imaginary parts in a .s1p file',
  'few-points': 'too few of the sweep’s points lie near this helix’s band',
  'narrow-sweep': 'the sweep is too narrow to show where the band lies',
  'no-resonance':
    'the sweep shows none of the sharp resonances under the band: start it at a lower frequency',
  'no-ripple':
    'the sweep shows none of a helix’s ripple: check that the antenna is connected, with no pad or balun',
  'not-this-helix':
    'the sweep does not behave as this helix does, which a cable that is not 50 Ω, an adapter or a missing calibration can cause: calibrate at the antenna’s connector, point the antenna at open space, and check its turns and sizes against the design',
  'band-unsettled':
    'the sweep does not settle the band closely enough: calibrate at the antenna’s connector, after any cable or adapter, reduce the noise by averaging, and check that the winding is even and has the design’s turns and spacing',
  'no-band-top': 'the solver finds no top to this helix’s band, so a sweep cannot place it',
};

export type Doubt = keyof typeof REASONS;

/** No choice of span can clear these. */
const UNRELATED_TO_SPAN: Doubt[] = ['no-phase', 'no-band-top'];

/** `sweptHz` are the frequencies of the user's sweep, so that the same span is not advised again. */
export function doubtWarning(
  code: Doubt,
  drawn: Antenna,
  drawnTopHz: number,
  sweptHz: readonly number[],
): Warning {
  const advice = UNRELATED_TO_SPAN.includes(code) ? null : nextSweepAdvice(drawn, drawnTopHz, sweptHz);
  return { code, message: advice ? `${REASONS[code]}; ${advice}` : REASONS[code] };
}

export const isSettled = ({ even, uneven }: Spread): boolean =>
  even <= MAX_SPREAD.even && uneven <= MAX_SPREAD.uneven;

type BestFit = Pick<Explanation, 'aligned' | 'response' | 'topHz' | 'isAtLimit'>;

function doubtOfFit({ aligner, samples }: FitProblem, best: BestFit, spread: Spread): Doubt | null {
  const { residual } = best.aligned.best;
  const noiseCost = residual.length * noiseOf(residual) ** 2;
  if (!(aligner.smoothCost > LEAST_RIPPLE * noiseCost + 1e-6 * residual.length)) return 'no-ripple';
  if (costOf({ residual }) - noiseCost > MOST_UNEXPLAINED * aligner.smoothCost || best.isAtLimit)
    return 'not-this-helix';
  if (!best.response.isTopFound) return 'no-band-top';
  const scale = scaleOf(best.aligned.best);
  const scaledHz = samples.hz.map((hz) => scale * hz);
  if (!hasResonance(best.response, scaledHz)) return 'no-resonance';
  return isSettled(spread) ? null : 'band-unsettled';
}

/** Null if the sweep is decisive. */
export function doubtOf(problem: FitProblem, best: BestFit, spread: Spread): Doubt | null {
  const [lowHz, highHz] = [problem.samples.hz[0]!, problem.samples.hz.at(-1)!];
  if (highHz < NARROWEST * lowHz) return 'narrow-sweep';
  const doubt = doubtOfFit(problem, best, spread);
  if (!doubt && highHz < NEAR_TOP * best.topHz) return 'narrow-sweep';
  const { antenna, drawnTopHz } = problem;
  const isShort = lowHz > LATE_START * advisedSpanHz(antenna, drawnTopHz)[0] || highHz < drawnTopHz;
  return doubt && isShort ? 'narrow-sweep' : doubt;
}
