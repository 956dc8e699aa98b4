// The frequencies of a sweep, chosen as the page chooses those of its plots.
import { standardAntennaOf } from '../design/family.ts';
import { antennaOf } from '../design/to-antenna.ts';
import { InputError, requireInRange } from '../input-error.ts';
import { linspace, significant, type Range } from '../numbers.ts';
import { appliedLimits } from '../settings/limits.ts';
import {
  DEFAULT_POINTS,
  SPAN_LIMITS_HZ,
  type DesignSettings,
  type SpanSettings,
} from '../settings/settings.ts';
import { spanRangeHz } from '../settings/span.ts';
import { bandSweep, canSweep } from '../solver/band-sweep.ts';
import { MAX_FREQUENCIES } from '../solver/limits.ts';
import type { Simulation } from '../solver/result.ts';
import type { Task } from '../task.ts';
import { requireSolvable } from './design.ts';

/** Evenly spaced frequencies. An end that is omitted is that of the automatic sweep, which covers the antenna's band. */
export interface FrequencySpan {
  startHz?: number;
  stopHz?: number;
  /** The default is 201 if an end is given, and otherwise that of the automatic sweep. */
  points?: number;
}

export function spanSettingsOf({ startHz, stopHz, points }: FrequencySpan): SpanSettings {
  if (startHz !== undefined) requireInRange('startHz', startHz, SPAN_LIMITS_HZ);
  if (stopHz !== undefined)
    requireInRange('stopHz', stopHz, [startHz ?? SPAN_LIMITS_HZ[0], SPAN_LIMITS_HZ[1]]);
  if (points !== undefined) {
    requireInRange('points', points, [1, MAX_FREQUENCIES]);
    if (!Number.isInteger(points)) throw new InputError('points', points, 'the value must be a whole number');
  }
  return { startHz: startHz ?? null, stopHz: stopHz ?? null, points: points ?? null };
}

function gridOver([startHz, stopHz]: Range, points: number | null): number[] {
  if (points === 1 || startHz === stopHz) return [startHz];
  return linspace([startHz, stopHz], points ?? DEFAULT_POINTS).map((hz) => significant(hz, 12));
}

/** The frequencies of a span. If they are those of the automatic sweep, `solved` holds its results. */
export function* spanGrid(
  settings: DesignSettings,
  span: SpanSettings,
): Task<{ gridHz: number[]; solved?: Simulation[] }> {
  const { startHz, stopHz, points } = span;
  if (startHz !== null && stopHz !== null) return { gridHz: gridOver([startHz, stopHz], points) };
  if (points === 1) return { gridHz: [startHz ?? stopHz ?? settings.design.frequencyHz] };
  const antenna = antennaOf(settings.design);
  if (!canSweep(antenna)) {
    requireSolvable(settings);
    throw new InputError(
      startHz === null ? 'startHz' : 'stopHz',
      undefined,
      'the solver cannot sweep this antenna’s band, so the start and the stop of the sweep are needed',
    );
  }
  const { standard, restore } = standardAntennaOf(antenna);
  const solved = restore(yield* bandSweep(standard));
  const gridHz = solved.map(({ frequencyHz }) => frequencyHz);
  const neededHz = [settings.design.frequencyHz, ...(appliedLimits(settings).bandHz ?? [])];
  const rangeHz = spanRangeHz(span, [gridHz[0]!, gridHz.at(-1)!], neededHz);
  return rangeHz ? { gridHz: gridOver(rangeHz, points) } : { gridHz, solved };
}
