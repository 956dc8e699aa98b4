// The figures' summaries and notes.
import { backfireLabel } from '../../core/design/polarisation.ts';
import { unsolvedWarnings } from '../../core/design/models.ts';
import type { ModelValue, Performance } from '../../core/design/performance.ts';
import { joinWarnings, type Warning } from '../../core/warning.ts';
import { formatMhzRange, trimmed } from '../../core/units/format.ts';
import { ACCORDING_TO, type Subject } from '../scene.ts';

/** Describes a result in a sentence, with its source and any warnings. An outdated result is never quoted. */
export function describeResult<Value>(
  { source, value, warnings, stale }: ModelValue<Value>,
  what: string,
  describe: (value: Value) => string,
): string {
  if (stale || (value === null && warnings.length === 0)) return `The solver has not yet found ${what}.`;
  if (value === null) return `${ACCORDING_TO[source]}, ${what} is not available: ${joinWarnings(warnings)}.`;
  return `${ACCORDING_TO[source]}, ${describe(value)}${warnings.length > 0 ? ` (may be inaccurate: ${joinWarnings(warnings)})` : ''}.`;
}

export function formatBandEdges(band: NonNullable<Performance['band'][0]['value']>): string {
  const { lowHz, highHz, isLowFound = true, isHighFound = true } = band;
  if (isLowFound && isHighFound) return formatMhzRange(lowHz, highHz);
  const [low, high] = [trimmed(lowHz / 1e6, 3), trimmed(highHz / 1e6, 3)];
  return `${isLowFound ? '' : 'under '}${low} to ${isHighFound ? '' : 'over '}${high} MHz`;
}

/**
 * A note that replaces the figure's usual note, or null. If the solver rejects the antenna or has failed, the note
 * explains why the empirical model's whole curve is dashed. A backfire helix has no such curve, so its note describes
 * the beam.
 */
export function unsolvedNote({ design, hasFailed }: Subject): string | null {
  const backward = backfireLabel(design);
  const warningText = joinWarnings(unsolvedWarnings(design, hasFailed));
  if (backward)
    return warningText
      ? `The predicted backfire beam may be inaccurate: ${warningText}.`
      : `The beam is ${backward}.`;
  return warningText ? `Dashed blue lines may be inaccurate: ${warningText}.` : null;
}

/** Explains why the curve of the empirical model (from King and Wong's paper) is dashed, or why it is missing. */
export const paperNote = (isDrawn: boolean, warnings: readonly Warning[], otherwise = ''): string =>
  isDrawn
    ? `Dashed blue lines are extrapolated: ${joinWarnings(warnings) || otherwise}.`
    : `The empirical model gives no curve: ${joinWarnings(warnings)}.`;
