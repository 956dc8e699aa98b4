import { useMemo, useState } from 'react';
import { isSameApartFromMatch, matchTargetOf, withoutBend } from '../../core/design/bend.ts';
import { isSameDesign, type Design } from '../../core/design/design.ts';
import { ownLineOf } from '../../core/design/match-choice.ts';
import type { Match } from '../../core/match/match.ts';
import { describeMatch } from '../../core/match/names.ts';
import type { FoundMatch, MatchRequest } from '../../core/match/outcome.ts';
import type { CheckedMatches } from '../../core/review/checked-matches.ts';
import { formatMhz } from '../../core/units/format.ts';
import { awaitsMatch, loadDesign } from '../../store/design-actions.ts';
import { matchHalfBandOf } from '../../core/settings/limits.ts';
import { setState, useStore } from '../../store/store.ts';
import { useConstraints } from '../review/use-design-checks.ts';
import { useJobs } from '../solver/use-jobs.ts';
import { useFrozenInDrag } from '../use-frozen-in-drag.ts';
import { useMatch } from './use-match.ts';

export interface MatchComparisonState {
  request: MatchRequest;
  /** The design on the page, and its matching line. */
  current: Design;
  line: Match;
  /** The antenna without any match. */
  bare: Design;
  /** Undefined during the search. Null if the solver rejects the antenna at either edge of the band. */
  comparison: CheckedMatches | null | undefined;
  /** The same for the design's own match. */
  own: FoundMatch | null | undefined;
  /** True during a drag. Everything else is then for the design before the drag. */
  stale: boolean;
  progress: number | null;
  failure: string | null;
  setHalfBand: (halfBand: number) => void;
  isLoaded: (design: Design) => boolean;
  load: (design: Design) => void;
}

/** A match is searched from the same starting point, whichever part is fitted, unless the user changes the kind of line. */
const isSameSearch = (from: Design, to: Design): boolean =>
  isSameApartFromMatch(from, to) &&
  (to.flatTurns > 0 || to.feedHeightM === withoutBend(from).feedHeightM) &&
  (to.network === 'none' ||
    to.network === 'own' ||
    (['medium', 'boardThicknessM', 'boardPermittivity'] as const).every((name) => from[name] === to[name]));

/**
 * Finds the best match of each kind for the current design, and evaluates the design's own match. Choosing or editing a
 * match does not restart the search.
 */
export function useComparison(): MatchComparisonState {
  const current = useFrozenInDrag(useStore((state) => state.design));
  const unit = useStore((state) => state.lengthUnit);
  const constraints = useFrozenInDrag(useConstraints());
  const [chosenHalfBand, setHalfBand] = useState<number>();
  const requiredHalfBand = useFrozenInDrag(useStore(matchHalfBandOf));
  const halfBand = chosenHalfBand ?? requiredHalfBand;

  const target = useMemo(() => matchTargetOf(current), [current]);
  const { frequencyHz } = target;
  const [start, setStart] = useState<Design>(target);
  if (start !== target && !isSameSearch(start, target)) setStart(target);

  const request = { design: start, halfBand, unit };
  const isDragging = useStore((state) => state.dragging !== null);
  const search = useJobs('checkedMatches', [[request, constraints]], { isPaused: isDragging });
  const { stale: isLineStale, ...line } = useFrozenInDrag(useMatch());
  const isLineKnown = current.network === 'none' || (!isLineStale && Boolean(line.part ?? line.problem));
  const isAwaitingMatch = useStore(awaitsMatch);
  const assessment = useJobs(
    'assessMatch',
    isLineKnown && !isAwaitingMatch ? [[{ design: target, halfBand, unit }, line]] : [],
    { isPaused: isDragging },
  );

  /** The user's own line stays in the design while another match is in use, so that they can return to it. */
  const withOwnLine = (design: Design): Design => ({ ...design, ...ownLineOf(current) });
  const isLoaded = (design: Design): boolean => isSameDesign(withOwnLine(design), target);
  function load(design: Design): void {
    if (isLoaded(design)) return;
    const isMatched = describeMatch(design) !== 'none';
    loadDesign(withOwnLine(design), isMatched ? `Match with ${describeMatch(design)}` : 'Remove the match');
    if (frequencyHz !== current.frequencyHz)
      setState({
        notice: `The design frequency has changed from ${formatMhz(current.frequencyHz, 7)} to ${formatMhz(frequencyHz, 7)}, because this match is designed for that frequency. Undo restores it.`,
      });
  }
  return {
    request,
    current,
    line,
    bare: useMemo((): Design => ({ ...withoutBend(start), network: 'none' }), [start]),
    comparison: search.results[0],
    own: assessment.results[0],
    stale: isDragging,
    progress: search.progress ?? assessment.progress,
    failure: search.failure ?? assessment.failure,
    setHalfBand,
    isLoaded,
    load,
  };
}
