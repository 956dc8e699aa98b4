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
 * C/λ at peak gain: a line in √N through the two values that King and Wong state. The line is ours. It also
 * meets their 1.135 near 10 turns, which a line in N or ln N misses.
 */
export function peakCircumferenceWl(turns: number): number {
  const along = (Math.sqrt(turns) - Math.sqrt(5)) / (Math.sqrt(35) - Math.sqrt(5));
  return PEAK_C_AT_5_TURNS + (PEAK_C_AT_35_TURNS - PEAK_C_AT_5_TURNS) * along;
}

export const peakFrequencyHz = (helix: Helix): number =>
  frequencyAtHz(helix, peakCircumferenceWl(helix.turns));

/**
 * King and Wong, eq. 1: G_p = 8.3 c^(√(N+2) − 1) L^0.8 (tan 12.5° / tan α)^(√N/2), at the peak's wavelength.
 * It has no roll-off, so it is not a gain curve. It grows absurd at low pitch: 25 dB for 35 turns at 6°.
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
