import { NO_LINE, matchOf, vswrThrough } from '../match/match.ts';
import { fixed, trimmed } from '../units/format.ts';
import type { Evidence, Fault } from './fault.ts';

/** At this VSWR, 11 % of the power is reflected. */
export const WORST_VSWR = 2;

function mismatchOf({ design, points, sweep, unit }: Evidence): string | null {
  const solved = design.matchHz === null ? points[0] : sweep?.result;
  const { network, part, problem } = solved ? matchOf(design, solved, unit) : NO_LINE;
  if (problem) return problem;
  if (part?.warnings.length)
    return `Its matching line cannot be trusted: ${part.warnings.map(({ message }) => message).join('; ')}.`;
  const worst = Math.max(...points.map((point) => vswrThrough(network, design.lineOhm, point)));
  return worst > WORST_VSWR
    ? `It is not matched to ${trimmed(design.lineOhm)} Ω: the VSWR is ${fixed(worst, 2)}.`
    : null;
}

export function matchFaults(evidence: Evidence): Fault[] {
  const message = evidence.points.length > 0 && mismatchOf(evidence);
  return message ? [{ code: 'unmatched', message }] : [];
}
