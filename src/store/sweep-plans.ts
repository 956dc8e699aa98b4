// Chooses the frequencies of two further sweeps: one over the user's span, and one over the user's band.
import { LRUCache } from 'lru-cache';
import type { Design } from '../core/design/design.ts';
import { linspace, type Range } from '../core/numbers.ts';
import { fineGridHz } from '../core/search/winding-problem.ts';
import { DEFAULT_POINTS, type SpanSettings } from '../core/settings/settings.ts';
import { planFrequencies, spanRangeHz, type FrequencyPlan } from '../core/settings/span.ts';
import type { Simulation } from '../core/solver/result.ts';
import { isExact, resultKeysOf, type FullWave } from './full-wave.ts';

/** A plan, with the state of its solve. */
export interface PlannedSweep extends FrequencyPlan {
  /** Null until the sweep is solved. It is never the result for an earlier design. */
  result: readonly Simulation[] | null;
  progress: number | null;
  failure: string | null;
}

/** Every figure asks for the same plans in every frame, so equal plans are made once and are the same object. */
const plans = new LRUCache<string, FrequencyPlan>({ max: 16 });

function cachedPlan(design: Design, rangeHz: Range, points: number | null): FrequencyPlan {
  const key = `${resultKeysOf(design).sweep} ${rangeHz.join()} ${points}`;
  if (!plans.has(key))
    plans.set(key, planFrequencies(design, points ? linspace(rangeHz, points) : fineGridHz(rangeHz)));
  return plans.get(key)!;
}

/** The band's edges and a fine grid between them. The Design view checks its candidates at the same frequencies. */
export const planBand = (design: Design, bandHz: Range): FrequencyPlan => cachedPlan(design, bandHz, null);

/**
 * The sweep that replaces the automatic one in the plots. An end that the user has not set is that of the
 * automatic sweep, extended to the user's band. The plan is null if the automatic sweep will do, or is needed for
 * its ends and is not ready.
 */
export function planSpan(
  design: Design,
  sweep: FullWave['sweep'],
  span: SpanSettings,
  bandHz: Range | null,
): FrequencyPlan | null {
  const { startHz, stopHz } = span;
  const points = span.points ?? DEFAULT_POINTS;
  if (startHz !== null && stopHz !== null) return cachedPlan(design, [startHz, stopHz], points);
  if (!sweep || !isExact(sweep)) return null;
  const sweptHz: Range = [sweep.result[0]!.frequencyHz, sweep.result.at(-1)!.frequencyHz];
  const rangeHz = spanRangeHz(span, sweptHz, bandHz ?? []);
  return rangeHz && cachedPlan(design, rangeHz, points);
}

/** A sentence that says why all or part of the user's span has no results, or null. */
export function spanProblemOf(sweep?: (FrequencyPlan & Partial<PlannedSweep>) | null): string | null {
  if (sweep?.failure) return `The solver failed on your span: ${sweep.failure}.`;
  if (!sweep?.refusal) return null;
  return `${sweep.frequenciesHz.length > 0 ? 'Part of your' : 'Your'} span cannot be solved: ${sweep.refusal}.`;
}
