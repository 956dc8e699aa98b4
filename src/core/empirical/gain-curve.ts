import type { Helix } from '../helix.ts';
import { fromDb, toDb, type Range } from '../numbers.ts';
import { peakFrequencyHz, peakGainDbic } from './peak-gain.ts';

// King and Wong, the text before eq. 5: gain follows f^√N below f_p/1.04 and f^(−3√N) above 1.03 f_p,
// and is 0.91 of the peak at both shoulders.
const LOWER_SHOULDER = 1 / 1.04;
export const UPPER_SHOULDER = 1.03;
const SHOULDER_DROP_DB = -toDb(0.91);
const lowerSlope = (turns: number): number => Math.sqrt(turns);
const upperSlope = (turns: number): number => -3 * Math.sqrt(turns);

/**
 * Our cap between the peak (u = 0) and a shoulder (u = 1): it rises from 0, level, to 1 with the skirt's slope.
 * The Hermite cubic overshoots once that slope passes 3, where it equals u³, so a power law takes over there.
 */
const cap = (u: number, slope: number): number =>
  slope > 3 ? u ** slope : u * u * (3 - slope + (slope - 2) * u);

/** Gain on axis, with one maximum: eq. 1's value at the peak frequency. */
export function gainDbic(helix: Helix, frequencyHz: number): number {
  const ratio = frequencyHz / peakFrequencyHz(helix);
  const shoulderDb = toDb(ratio < 1 ? LOWER_SHOULDER : UPPER_SHOULDER);
  const exponent = ratio < 1 ? lowerSlope(helix.turns) : upperSlope(helix.turns);
  const u = toDb(ratio) / shoulderDb;
  const slope = (-exponent * shoulderDb) / SHOULDER_DROP_DB;
  return peakGainDbic(helix) - SHOULDER_DROP_DB * (u < 1 ? cap(u, slope) : 1 + slope * (u - 1));
}

export interface Band {
  lowHz: number;
  highHz: number;
  /** Eq. 4: the width over the mean of the edges. */
  percent: number;
}

export const bandBetween = (lowHz: number, highHz: number): Band => ({
  lowHz,
  highHz,
  percent: (200 * (highHz - lowHz)) / (highHz + lowHz),
});

/** Where a skirt is `dropDb` below the peak, for drops past the shoulders. */
function skirtsHz(helix: Helix, dropDb: number): Range {
  const peakHz = peakFrequencyHz(helix);
  const belowShoulderDb = SHOULDER_DROP_DB - dropDb;
  return [
    peakHz * LOWER_SHOULDER * fromDb(belowShoulderDb / lowerSlope(helix.turns)),
    peakHz * UPPER_SHOULDER * fromDb(belowShoulderDb / upperSlope(helix.turns)),
  ];
}

/** The ratio of its edges is eq. 5, which rounds 1.04 × 1.03 to 1.07. */
export const band = (helix: Helix, dropDb: 2 | 3): Band => bandBetween(...skirtsHz(helix, dropDb));

/** Where gain is at least a level, or null if it never is. */
export function frequenciesAboveHz(helix: Helix, levelDbic: number): Range | null {
  const dropDb = peakGainDbic(helix) - levelDbic;
  if (dropDb < 0) return null;
  if (dropDb >= SHOULDER_DROP_DB) return skirtsHz(helix, dropDb);
  const onCap = (shoulder: number): number => {
    let [inside, outside] = [peakFrequencyHz(helix), peakFrequencyHz(helix) * shoulder];
    for (let step = 0; step < 12; step++) {
      const middle = (inside + outside) / 2;
      if (gainDbic(helix, middle) >= levelDbic) inside = middle;
      else outside = middle;
    }
    return inside;
  };
  return [onCap(LOWER_SHOULDER), onCap(UPPER_SHOULDER)];
}
