import { frequencyAtHz, lengthWl, type Helix } from '../helix.ts';
import { toDb, toRadians } from '../numbers.ts';

const PEAK_C_AT_5_TURNS = 1.155;
const PEAK_C_AT_35_TURNS = 1.07;
const GAIN_FACTOR = 8.3;
const LENGTH_EXPONENT = 0.8;
const REFERENCE_PITCH_DEG = 12.5;

/** tan α / tan 12.5°, through which pitch enters both gain and beamwidth. */
export const pitchRatio = (pitchDeg: number): number =>
  Math.tan(toRadians(pitchDeg)) / Math.tan(toRadians(REFERENCE_PITCH_DEG));

/**
 * C/λ at peak gain, interpolated linearly in √N between the two values that King and Wong state. The interpolation is
 * not in the paper. It also matches their value of 1.135 near 10 turns, which interpolation in N or ln N does not.
 */
export function peakCircumferenceWl(turns: number): number {
  const fraction = (Math.sqrt(turns) - Math.sqrt(5)) / (Math.sqrt(35) - Math.sqrt(5));
  return PEAK_C_AT_5_TURNS + (PEAK_C_AT_35_TURNS - PEAK_C_AT_5_TURNS) * fraction;
}

export const peakFrequencyHz = (helix: Helix): number =>
  frequencyAtHz(helix, peakCircumferenceWl(helix.turns));

/**
 * King and Wong, eq. 1: G_p = 8.3 c^(√(N+2) − 1) L^0.8 (tan 12.5° / tan α)^(√N/2), with the circumference c and the
 * length L in wavelengths at the peak-gain frequency. The equation has no roll-off, so it cannot be used as a gain
 * curve. It is unrealistic at small pitch angles: it gives 25 dB for 35 turns at 6°.
 */
export function peakGainDbic(helix: Helix): number {
  const { turns, pitchDeg } = helix;
  return (
    toDb(GAIN_FACTOR) +
    (Math.sqrt(turns + 2) - 1) * toDb(peakCircumferenceWl(turns)) +
    LENGTH_EXPONENT * toDb(lengthWl(helix, peakFrequencyHz(helix))) -
    (Math.sqrt(turns) / 2) * toDb(pitchRatio(pitchDeg))
  );
}
