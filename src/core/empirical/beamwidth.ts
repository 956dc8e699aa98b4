import { circumferenceWl, lengthWl, type Helix } from '../helix.ts';
import { fromDb } from '../numbers.ts';
import { gainDbic } from './gain-curve.ts';
import { pitchRatio } from './peak-gain.ts';

const BEAMWIDTH_FACTOR_DEG = 61.5;
const TURNS_EXPONENT = 0.6;
const LENGTH_EXPONENT = 0.7;

/**
 * Half-power beamwidth: HPBW = 61.5° (2N/(N+5))^0.6 (tan α / tan 12.5°)^(√N/4) / (c^(√N/4) L^0.7), for N turns,
 * pitch angle α, and circumference c and length L in wavelengths. The formula is not in King and Wong's 1980 paper;
 * see docs/model.md for its source. It does not predict the broadening of the beam above the peak-gain frequency.
 */
export function hpbwDeg(helix: Helix, frequencyHz: number): number {
  const { turns, pitchDeg } = helix;
  return (
    (BEAMWIDTH_FACTOR_DEG *
      ((2 * turns) / (turns + 5)) ** TURNS_EXPONENT *
      (pitchRatio(pitchDeg) / circumferenceWl(helix, frequencyHz)) ** (Math.sqrt(turns) / 4)) /
    lengthWl(helix, frequencyHz) ** LENGTH_EXPONENT
  );
}

/** Gθ², with G as a ratio and θ in degrees. A beam with no minor lobes would give about 41,250. */
export const gainBeamwidthProduct = (helix: Helix, frequencyHz: number): number =>
  fromDb(gainDbic(helix, frequencyHz)) * hpbwDeg(helix, frequencyHz) ** 2;
