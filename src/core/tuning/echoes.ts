// Finds the cable delay to the feed in the time domain. The echoes are the peaks of |Σ w Γ_m e^(jωτ)| against the
// delay τ, where Γ_m is the measured reflection coefficient and w is a window.
import { add, complex, magnitude, multiply, phasor, scale } from '../complex.ts';
import { linspace, type Range } from '../numbers.ts';
import { spanHz, type Samples } from './samples.ts';

/** The round-trip delay of 30 m of cable with a solid polyethylene dielectric. */
const MAX_DELAY_S = 300e-9;
/**
 * The number of delays that are evaluated in each lobe. A lobe's width is the sweep's time resolution, 1 / (frequency
 * span).
 */
const DELAYS_PER_LOBE = 4;
/**
 * The weakest peak that counts as an echo, relative to the strongest. This ratio is well above the sidelobes of the
 * Hann window.
 */
const MIN_ECHO_RATIO = 0.12;
/** An echo can split into several peaks (fringes). The strongest is sought within this many lobes after the first. */
const FRINGE_LOBES = 4;

/** The peaks in order of delay. A Hann window lowers the sidelobes, which could be mistaken for echoes. */
function echoesOf(
  samples: Samples,
  rangeS: Range,
  isWindowed: boolean,
): { delayS: number; amplitude: number }[] {
  const { hz } = samples;
  const weighted = samples.reflections.map((gamma, i) =>
    isWindowed ? scale(gamma, Math.sin((Math.PI * (hz[i]! - hz[0]!)) / spanHz(samples)) ** 2) : gamma,
  );
  const count = Math.ceil((rangeS[1] - rangeS[0]) * spanHz(samples) * DELAYS_PER_LOBE) + 1;
  const spectrum = linspace(rangeS, count).map((delayS) => ({
    delayS,
    amplitude: magnitude(
      weighted.reduce(
        (sum, gamma, i) => add(sum, multiply(gamma, phasor(2 * Math.PI * hz[i]! * delayS))),
        complex(0),
      ),
    ),
  }));
  return spectrum.filter(({ amplitude }, i) =>
    [spectrum[i - 1], spectrum[i + 1]].every((next) => !next || next.amplitude <= amplitude),
  );
}

/**
 * The candidates for the round-trip delay to the feed. The feed gives the strongest echo unless it is well matched. In
 * that case the helix's open end gives the strongest echo, up to `helixDelayS` later, and the feed's echo is the
 * earliest.
 */
export function feedDelaysS(samples: Samples, helixDelayS: number): number[] {
  const { hz } = samples;
  const lobeS = 1 / spanHz(samples);
  const gapsHz = hz.slice(1).map((each, i) => each - hz[i]!);
  // The time response of evenly spaced points repeats with this period, and any alias fits as well as the true delay.
  const periodS = 1 / Math.min(...gapsHz);
  const strongestS = (rangeS: Range): number =>
    echoesOf(samples, rangeS, false).reduce((one, other) => (other.amplitude > one.amplitude ? other : one))
      .delayS;
  const delayS = strongestS([-2 * lobeS, Math.min(MAX_DELAY_S, periodS - 2 * lobeS)]);
  const before = echoesOf(samples, [delayS - Math.min(helixDelayS, periodS / 2), delayS + lobeS], true);
  const maxAmplitude = Math.max(...before.map(({ amplitude }) => amplitude));
  const first = before.find(({ amplitude }) => amplitude >= MIN_ECHO_RATIO * maxAmplitude)!;
  // A matched feed reflects at both ends of the sweep but not in the middle, which splits its echo into fringes.
  const firstS = strongestS([first.delayS - lobeS, first.delayS + FRINGE_LOBES * lobeS]);
  return delayS - firstS > lobeS ? [delayS, firstS] : [delayS];
}
