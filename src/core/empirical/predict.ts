import { circumferenceWl, type Helix } from '../helix.ts';
import { requireObject, requirePositiveInRange } from '../input-error.ts';
import type { Warning } from '../warning.ts';
import { gainBeamwidthProduct, hpbwDeg } from './beamwidth.ts';
import { emerson, type EmersonEstimate } from './emerson.ts';
import { band, gainDbic, type Band } from './gain-curve.ts';
import { kraus, type KrausEstimate } from './kraus.ts';
import { beamwidthWarnings } from './measured-range.ts';
import { peakFrequencyHz, peakGainDbic } from './peak-gain.ts';

export interface Prediction {
  gainDbic: number;
  hpbwDeg: number;
  peakGainDbic: number;
  peakFrequencyHz: number;
  bandwidth3DbPercent: number;
  bandwidth2DbPercent: number;
  band3Db: Band;
  band2Db: Band;
  /** Gain as a ratio, times the square of the beamwidth in degrees. */
  gainBeamwidthProduct: number;
  /** Circumference in wavelengths. */
  circumferenceWl: number;
  /** One warning for each input that is outside the measured range. Empty if the measurements support every result. */
  warnings: Warning[];
  kraus: KrausEstimate;
  emerson: EmersonEstimate;
}

/**
 * King and Wong's empirical model of a helix in their cavity reflector.
 * @throws RangeError that names the field and the value, if the input is impossible.
 */
export function predict(helix: Helix, frequencyHz: number): Prediction {
  // These limits are far beyond any real antenna. They only ensure that every result is finite.
  requireObject('helix', helix);
  requirePositiveInRange('diameterM', helix.diameterM, [1e-6, 1000]);
  requirePositiveInRange('pitchDeg', helix.pitchDeg, [0.01, 89.99]);
  requirePositiveInRange('turns', helix.turns, [0.01, 500]);
  requirePositiveInRange('frequencyHz', frequencyHz, [1, 1e15]);
  const band3Db = band(helix, 3);
  const band2Db = band(helix, 2);
  return {
    gainDbic: gainDbic(helix, frequencyHz),
    hpbwDeg: hpbwDeg(helix, frequencyHz),
    peakGainDbic: peakGainDbic(helix),
    peakFrequencyHz: peakFrequencyHz(helix),
    bandwidth3DbPercent: band3Db.percent,
    bandwidth2DbPercent: band2Db.percent,
    band3Db,
    band2Db,
    gainBeamwidthProduct: gainBeamwidthProduct(helix, frequencyHz),
    circumferenceWl: circumferenceWl(helix, frequencyHz),
    warnings: beamwidthWarnings(helix, frequencyHz),
    kraus: kraus(helix, frequencyHz),
    emerson: emerson(helix),
  };
}
