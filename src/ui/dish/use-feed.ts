import { useState } from 'react';
import { isSameDesign } from '../../core/design/design.ts';
import type { FeedDesign } from '../../core/dish/dish.ts';
import type { Feed } from '../../core/dish/feed.ts';
import { feedProblem } from '../../core/dish/performance.ts';
import { useJobs } from '../solver/use-jobs.ts';
import { useFrozenInDrag } from '../use-frozen-in-drag.ts';

export interface SolvedFeed {
  /** The design that was solved, with its dish. */
  design: FeedDesign;
  feed: Feed;
}

export interface FeedState {
  /** The latest result. Null until there is one, and while there is a problem. */
  solved: SolvedFeed | null;
  /** True while the present design is still to be solved. Any result is then that of an earlier design. */
  isBusy: boolean;
  /** A sentence that says why the design has no result. */
  problem: string | null;
}

/** Solves a design on its dish. Nothing is solved during a drag, so that the workers stay free for the plots. */
export function useFeed(design: FeedDesign): FeedState {
  const settled = useFrozenInDrag(design);
  const refusal = feedProblem(settled);
  const { results, failure } = useJobs('feedOnDish', refusal ? [] : [[settled]]);
  const [feed] = results;
  const [last, setLast] = useState<SolvedFeed | null>(null);
  if (feed && feed !== last?.feed) setLast({ design: settled, feed });
  const problem = refusal ?? (failure && `The full-wave solver failed: ${failure}.`);
  return {
    solved: problem ? null : last,
    isBusy: !problem && !(last && isSameDesign(last.design, design)),
    problem,
  };
}
