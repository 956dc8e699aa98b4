import { useState } from 'react';
import { isSameDesign, type Design } from '../../core/design/design.ts';
import { USUAL_HALF_BAND } from '../../core/match/choose-line.ts';
import { matchWords, type MatchKind } from '../../core/match/names.ts';
import type { FoundMatch, MatchRequest, Outcome } from '../../core/match/outcome.ts';
import type { MatchComparison } from '../../core/match/recommend.ts';
import type { Fault } from '../../core/review/fault.ts';
import { clears } from '../../core/review/fix.ts';
import { formatMhz } from '../../core/units/format.ts';
import { reasons } from '../../figures/series.ts';
import { loadDesign } from '../../store/design-actions.ts';
import { setState, useStore } from '../../store/store.ts';
import { useTrials } from '../review/use-trials.ts';
import { useJobs } from '../solver/use-jobs.ts';

export interface Comparing {
  request: MatchRequest;
  /** Undefined until it is found, and null if the solver does not take the band. */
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

/** A match must clear the mismatch and add no other problem. `before` and `after` are the faults without and with it. */
function objectionTo(match: FoundMatch, bare: Outcome, before: Fault[], after: Fault[]): string | null {
  const codes = before.map(({ code }) => code);
  const faults = after.filter(({ code }) => !clears('unmatched', codes, [code]));
  if (faults.length > 0) return faults.map(({ message }) => message).join(' ');
  // The design checks see one frequency, but the solver may flag the match anywhere in the band.
  const added = match.after.warnings.filter(({ code }) => !bare.warnings.some((each) => each.code === code));
  return added.length > 0 ? `It is outside the solver’s validated range: ${reasons(added)}.` : null;
}

/** The three kinds of match for the page's design. No search runs in a drag, or again after a match is loaded. */
export function useComparison(): Comparing {
  const present = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const isDragging = useStore((state) => state.dragging !== null);
  const [halfBand, setHalfBand] = useState(USUAL_HALF_BAND);
  const [loaded, setLoaded] = useState<{ from: Design; to: Design } | null>(null);

  // The matches are made for the frequency under "Match at". A bend or a strip has no such setting, so loading a match
  // makes that the design's own frequency.
  const isHeld = present.network !== 'none' && present.network !== 'own';
  const frequencyHz = (isHeld ? present.matchHz : null) ?? present.frequencyHz;
  const now = { ...present, frequencyHz, matchHz: null };
  const request = { design: loaded && isSameDesign(loaded.to, now) ? loaded.from : now, halfBand, unit };
  const search = useJobs('recommendMatch', isDragging ? [] : [[request]]);
  const [comparison] = search.results;

  const ranked = comparison?.ranked ?? [];
  const matches = ranked.map((kind) => comparison!.found[kind]!);
  const trials = useTrials(matches.length > 0 ? [request, ...matches].map(({ design }) => design) : []);
  const [before, ...after] = trials.results;
  const objections: Comparing['objections'] = Object.fromEntries(
    after.map((faults, i) => [ranked[i]!, objectionTo(matches[i]!, comparison!.bare, before!, faults)]),
  );
  const isChecked = comparison !== undefined && after.length === ranked.length;

  const isLoaded = (match: FoundMatch): boolean => isSameDesign(match.design, now);
  function load(match: FoundMatch): void {
    if (isLoaded(match)) return;
    setLoaded({ from: request.design, to: match.design });
    loadDesign(match.design, `Match with ${matchWords(match.design)}`);
    if (frequencyHz !== present.frequencyHz)
      setState({
        notice: `The design’s frequency has changed from ${formatMhz(present.frequencyHz, 7)} to ${formatMhz(frequencyHz, 7)}, for which this match is made. Undo restores it.`,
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
