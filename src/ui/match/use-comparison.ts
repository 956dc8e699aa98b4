import { useState } from 'react';
import { isSameDesign, type Design } from '../../core/design/design.ts';
import { DEFAULT_HALF_BAND } from '../../core/match/choose-line.ts';
import { describeMatch, type MatchKind } from '../../core/match/names.ts';
import type { FoundMatch, MatchRequest, MatchOutcome } from '../../core/match/outcome.ts';
import type { MatchComparison } from '../../core/match/recommend.ts';
import type { Fault } from '../../core/review/fault.ts';
import { clearsProblem } from '../../core/review/fix.ts';
import { formatMhz } from '../../core/units/format.ts';
import { joinWarnings } from '../../figures/series.ts';
import { loadDesign } from '../../store/design-actions.ts';
import { setState, useStore } from '../../store/store.ts';
import { useTrials } from '../review/use-trials.ts';
import { useJobs } from '../solver/use-jobs.ts';

export interface MatchComparisonState {
  request: MatchRequest;
  /** Undefined during the search. Null if the solver rejects the antenna at either edge of the band. */
  comparison: MatchComparison | null | undefined;
  /** For each match that has been checked: why it cannot be loaded, or null if it can. */
  objections: Partial<Record<MatchKind, string | null>>;
  /** The best match that can be loaded. Undefined until that is known, and null if there is none. */
  recommended: MatchKind | null | undefined;
  progress: number | null;
  failure: string | null;
  setHalfBand: (halfBand: number) => void;
  isLoaded: (match: FoundMatch) => boolean;
  load: (match: FoundMatch) => void;
}

/**
 * Why a match cannot be loaded, or null if it can. A match must fix the mismatch and add no other problem. `before` and
 * `after` are the failed design checks without and with the match.
 */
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
 * Compares the three kinds of match for the current design. The search does not run during a drag, and loading one of
 * its matches does not restart it.
 */
export function useComparison(): MatchComparisonState {
  const current = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const isDragging = useStore((state) => state.dragging !== null);
  const [halfBand, setHalfBand] = useState(DEFAULT_HALF_BAND);
  const [loaded, setLoaded] = useState<{ from: Design; to: Design } | null>(null);

  // The matches are made for the frequency under "Match at". A bend or a strip has no such setting, so loading a match
  // sets the design frequency to the "Match at" frequency.
  const usesMatchFrequency = current.network !== 'none' && current.network !== 'own';
  const frequencyHz = (usesMatchFrequency ? current.matchHz : null) ?? current.frequencyHz;
  const target = { ...current, frequencyHz, matchHz: null };
  const request = {
    design: loaded && isSameDesign(loaded.to, target) ? loaded.from : target,
    halfBand,
    unit,
  };
  const search = useJobs('recommendMatch', isDragging ? [] : [[request]]);
  const [comparison] = search.results;

  const ranked = comparison?.ranked ?? [];
  const matches = ranked.map((kind) => comparison!.found[kind]!);
  const trials = useTrials(matches.length > 0 ? [request, ...matches].map(({ design }) => design) : []);
  const [before, ...after] = trials.results;
  const objections: MatchComparisonState['objections'] = Object.fromEntries(
    after.map((faults, i) => [ranked[i]!, objectionTo(matches[i]!, comparison!.unmatched, before!, faults)]),
  );
  const isChecked = comparison !== undefined && after.length === ranked.length;

  const isLoaded = (match: FoundMatch): boolean => isSameDesign(match.design, target);
  function load(match: FoundMatch): void {
    if (isLoaded(match)) return;
    setLoaded({ from: request.design, to: match.design });
    loadDesign(match.design, `Match with ${describeMatch(match.design)}`);
    if (frequencyHz !== current.frequencyHz)
      setState({
        notice: `The design frequency has changed from ${formatMhz(current.frequencyHz, 7)} to ${formatMhz(frequencyHz, 7)}, because this match is designed for that frequency. Undo restores it.`,
      });
  }
  return {
    request,
    comparison,
    objections,
    recommended: ranked.find((kind) => objections[kind] === null) ?? (isChecked ? null : undefined),
    progress: search.progress ?? trials.progress,
    failure: search.failure ?? trials.failure,
    setHalfBand,
    isLoaded,
    load,
  };
}
