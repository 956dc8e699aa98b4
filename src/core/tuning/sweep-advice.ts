// What to sweep, so that the fit can read the band from it.
import type { Antenna } from '../antenna/antenna.ts';
import { extent, within, type Range } from '../numbers.ts';
import { formatMhzRange } from '../units/format.ts';
import { backfireHz } from './resonances.ts';

/** In shares of the band's top. It takes in the sharp resonances under the axial mode, and the ripple above it. */
const SPAN: Range = [0.5, 1.15];
/** In shares of `backfireHz`. A short or steep helix has so wide a band that its resonances lie under half the top. */
const HIGHEST_START = 0.75;
const ADVISED_POINTS = 201;

/** Rounded outwards to two digits. */
export function advisedSpanHz(antenna: Antenna, topHz: number): Range {
  const rounded = (hz: number, round: (value: number) => number): number => {
    const unit = 10 ** (Math.floor(Math.log10(hz)) - 1);
    return round(hz / unit) * unit;
  };
  const lowHz = Math.min(SPAN[0] * topHz, HIGHEST_START * backfireHz(antenna));
  return [rounded(lowHz, Math.floor), rounded(SPAN[1] * topHz, Math.ceil)];
}

export const sweepAdvice = (antenna: Antenna, topHz: number): string =>
  `sweep ${formatMhzRange(...advisedSpanHz(antenna, topHz))} in ${ADVISED_POINTS} points or more`;

/** A sweep's end counts as the advised one if it is within this fraction of it. */
const SAME_END = 0.02;

/** What to do differently after a sweep at these frequencies. Null if it already had the advised span and points. */
export function nextSweepAdvice(antenna: Antenna, topHz: number, sweptHz: readonly number[]): string | null {
  const [lowHz, highHz] = advisedSpanHz(antenna, topHz);
  const [firstHz, lastHz] = extent(sweptHz);
  const widenedHz: Range = [(1 - SAME_END) * lowHz, (1 + SAME_END) * highHz];
  const count = sweptHz.filter((hz) => within(hz, widenedHz)).length;
  if (firstHz > (1 + SAME_END) * lowHz || lastHz < (1 - SAME_END) * highHz)
    return sweepAdvice(antenna, topHz);
  if (count >= ADVISED_POINTS) return null;
  return count === sweptHz.length ? `use ${ADVISED_POINTS} points or more` : sweepAdvice(antenna, topHz);
}
