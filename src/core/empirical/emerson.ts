import { lengthWl, type Helix } from '../helix.ts';
import type { Warning } from '../warning.ts';
import { warnOutside } from './measured-range.ts';
import { peakFrequencyHz } from './peak-gain.ts';

const CONSTANT_DB = 10.25;
const LINEAR_DB = 1.22;
const QUADRATIC_DB = -0.0726;
/** The length, in wavelengths, at which Emerson's parabola has its maximum. Beyond it the formula's gain falls. */
export const EMERSON_MAX_LENGTH_WL: number = -LINEAR_DB / (2 * QUADRATIC_DB);

export interface EmersonEstimate {
  peakGainDbi: number;
  warnings: Warning[];
}

/**
 * Peak gain = 10.25 + 1.22 L − 0.0726 L² dBi: Emerson's 1995 fit to NEC-2 results over a flat ground plane, quoted from
 * secondary sources. L is the length in wavelengths at King and Wong's peak-gain frequency.
 */
export function emerson(helix: Helix): EmersonEstimate {
  const L = lengthWl(helix, peakFrequencyHz(helix));
  return {
    peakGainDbi: CONSTANT_DB + LINEAR_DB * L + QUADRATIC_DB * L * L,
    warnings: warnOutside(L, [2, 7], 'length', 'length outside 2 to 7 λ'),
  };
}
