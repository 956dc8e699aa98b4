// Chooses the frequencies of a sweep over the user's span, and finds those that the solver accepts.
import type { Antenna } from '../antenna/antenna.ts';
import type { Design } from '../design/design.ts';
import { antennaOf, refusalOf } from '../design/to-antenna.ts';
import { extent, within, type Range } from '../numbers.ts';
import { isSolvable } from '../solver/limits.ts';
import { formatMhz } from '../units/format.ts';
import type { SpanSettings } from './settings.ts';

export interface FrequencyPlan {
  antenna: Antenna;
  /** The requested frequencies that the solver accepts. */
  frequenciesHz: readonly number[];
  /** Which frequencies the solver refuses and why, as a clause. Null if it accepts them all. */
  refusal: string | null;
}

/** The ratio of stop to start, if the user sets one of them beyond the other end of the automatic range. */
const FALLBACK_RATIO = 1.25;

/** A range with the ends that the user has set, and otherwise those of `automaticHz`. */
export function withChosenEnds({ startHz, stopHz }: SpanSettings, [lowHz, highHz]: Range): Range {
  return [
    startHz ?? (stopHz !== null && stopHz <= lowHz ? stopHz / FALLBACK_RATIO : lowHz),
    stopHz ?? (startHz !== null && startHz >= highHz ? startHz * FALLBACK_RATIO : highHz),
  ];
}

export const isSpanChosen = ({ startHz, stopHz, points }: SpanSettings): boolean =>
  (startHz ?? stopHz ?? points) !== null;

/**
 * The range to sweep, given `sweptHz`, the range of the automatic sweep. An end that the user has not set is extended to
 * include `neededHz`. Returns null if the automatic sweep will do.
 */
export function spanRangeHz(span: SpanSettings, sweptHz: Range, neededHz: readonly number[]): Range | null {
  if (!isSpanChosen(span) && neededHz.every((hz) => within(hz, sweptHz))) return null;
  return withChosenEnds(span, extent([...sweptHz, ...neededHz]));
}

/** `gridHz` must be in ascending order. */
export function planFrequencies(design: Design, gridHz: readonly number[]): FrequencyPlan {
  const antenna = antennaOf(design);
  const endsHz = [gridHz[0]!, gridHz.at(-1)!];
  // The accepted frequencies form one continuous range, so the two ends give every reason for a refusal.
  const [below, above] = endsHz.map((hz) => refusalOf(design, hz)?.reason);
  if (!below && !above) return { antenna, frequenciesHz: gridHz, refusal: null };
  const frequenciesHz = isSolvable(antenna, []) ? gridHz.filter((hz) => isSolvable(antenna, [hz])) : [];
  const [lowHz, highHz] = extent(frequenciesHz);
  const clauses =
    frequenciesHz.length === 0
      ? [below ?? above]
      : [below && `below ${formatMhz(lowHz)}, ${below}`, above && `above ${formatMhz(highHz)}, ${above}`];
  return { antenna, frequenciesHz, refusal: clauses.filter(Boolean).join('; ') };
}
