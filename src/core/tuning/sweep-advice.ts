// The span and number of points to recommend, so that the fit can find the band from the sweep.
import type { Antenna } from '../antenna/antenna.ts';
import { extent, within, type Range } from '../numbers.ts';
import { formatMhzRange } from '../units/format.ts';
import { backfireHz } from './resonances.ts';

/**
 * The recommended span, as fractions of the upper band edge. It includes the sharp resonances below the axial mode and
 * the ripple above.
 */
const SPAN: Range = [0.5, 1.15];
/**
 * The highest start of the span, as a fraction of `backfireHz`. A short or steep helix has such a wide band that its
 * resonances lie below half of the upper band edge frequency.
 */
const MAX_START = 0.75;
const ADVISED_POINTS = 201;

/** The recommended span, rounded outwards to two significant digits. */
export function advisedSpanHz(antenna: Antenna, topHz: number): Range {
  const rounded = (hz: number, round: (value: number) => number): number => {
    const unit = 10 ** (Math.floor(Math.log10(hz)) - 1);
    return round(hz / unit) * unit;
  };
  const lowHz = Math.min(SPAN[0] * topHz, MAX_START * backfireHz(antenna));
  return [rounded(lowHz, Math.floor), rounded(SPAN[1] * topHz, Math.ceil)];
}

export const sweepAdvice = (antenna: Antenna, topHz: number): string =>
  `sweep ${formatMhzRange(...advisedSpanHz(antenna, topHz))} in ${ADVISED_POINTS} points or more`;

/** A sweep's start or stop frequency may differ from the recommended frequency by this fraction. */
const END_TOLERANCE = 0.02;

/** What to do differently after a sweep at these frequencies. Null if it already had the advised span and points. */
export function nextSweepAdvice(antenna: Antenna, topHz: number, sweptHz: readonly number[]): string | null {
  const [lowHz, highHz] = advisedSpanHz(antenna, topHz);
  const [firstHz, lastHz] = extent(sweptHz);
  const widenedHz: Range = [(1 - END_TOLERANCE) * lowHz, (1 + END_TOLERANCE) * highHz];
  const count = sweptHz.filter((hz) => within(hz, widenedHz)).length;
  if (firstHz > (1 + END_TOLERANCE) * lowHz || lastHz < (1 - END_TOLERANCE) * highHz)
    return sweepAdvice(antenna, topHz);
  if (count >= ADVISED_POINTS) return null;
  return count === sweptHz.length ? `use ${ADVISED_POINTS} points or more` : sweepAdvice(antenna, topHz);
}
