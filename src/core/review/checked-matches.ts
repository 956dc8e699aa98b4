// Chooses the match to recommend: the best one that passes the design checks. Match and a new helix both use it.
import type { Design } from '../design/design.ts';
import type { MatchKind } from '../match/names.ts';
import type { FoundMatch, MatchOutcome } from '../match/outcome.ts';
import { compareMatches, type ComparisonRequest, type MatchComparison } from '../match/recommend.ts';
import { mapInSequence, subtask, type Task } from '../task.ts';
import { joinWarnings } from '../warning.ts';
import type { Constraints, Fault } from './fault.ts';
import { clearsProblem } from './fix.ts';
import { checkDesign } from './review.ts';
import { solveAtFrequency, withSweep } from './solve-for-checks.ts';

export interface CheckedMatches extends MatchComparison {
  /** For each match that was found: the problem that it leaves or causes, or null if there is none. */
  objections: Partial<Record<MatchKind, string | null>>;
  /** The best match without an objection, if there is one. */
  recommended: MatchKind | null;
  /** The design with that match. */
  recommendedDesign: Design | null;
}

/** A match must fix the mismatch and add no other problem. `before` and `after` are the faults without and with it. */
function objectionTo(
  match: FoundMatch,
  unmatched: MatchOutcome,
  before: Fault[],
  after: Fault[],
): string | null {
  const codes = before.map(({ code }) => code);
  const faults = after.filter(({ code }) => !clearsProblem('unmatched', codes, [code]));
  if (faults.length > 0) return faults.map(({ message }) => message).join(' ');
  // The design checks use one frequency, but the solver may warn about the match anywhere in the band.
  const added = match.nominal.warnings.filter(
    ({ code }) => !unmatched.warnings.some((each) => each.code === code),
  );
  return added.length > 0
    ? `The match is outside the solver’s validated range: ${joinWarnings(added)}.`
    : null;
}

/**
 * Compares the kinds of match, and runs the design checks on each. Sensitivity to build errors is not an objection,
 * because it already decides the ranking. Returns null if the solver rejects the antenna at either edge of the band.
 */
export function* checkedMatches(
  request: ComparisonRequest,
  constraints: Constraints,
): Task<CheckedMatches | null> {
  const comparison = yield* subtask([0, 0.6], compareMatches(request));
  if (!comparison) return null;
  const { ranked, found, unmatched } = comparison;
  function* faultsOf(design: Design): Task<Fault[]> {
    return checkDesign(yield* withSweep(yield* solveAtFrequency(design, constraints)));
  }
  const designs = [request.design, ...ranked.map((kind) => found[kind]!.design)];
  const [before, ...after] = yield* subtask([0.6, 1], mapInSequence(designs, faultsOf));
  const objections = Object.fromEntries(
    ranked.map((kind, i) => [kind, objectionTo(found[kind]!, unmatched, before!, after[i]!)]),
  );
  const recommended = ranked.find((kind) => objections[kind] === null) ?? null;
  return {
    ...comparison,
    objections,
    recommended,
    recommendedDesign: recommended && found[recommended]!.design,
  };
}
