import { useMemo, type ReactNode } from 'react';
import { useStore as useSlice } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { rankFeedCandidates } from '../../core/search/dish-choice.ts';
import { dishProblem } from '../../core/dish/geometry.ts';
import { feedFigure } from '../../figures/design/feed-figure.ts';
import { dishOf } from '../../core/settings/constraints.ts';
import { useStore } from '../../store/store.ts';
import { YourFeed } from '../dish/YourFeed.tsx';
import { FigureCard } from '../plot/FigureCard.tsx';
import { JobStatus } from '../solver/JobStatus.tsx';
import { useFrozenInDrag } from '../use-frozen-in-drag.ts';
import { FeedCard, AlternativeFeedCard } from './FeedCard.tsx';
import { DishForm } from './DishForm.tsx';
import { PartsAlert, FixProgress } from './PartsAlert.tsx';
import { DISH_SEARCH } from './search-controls.ts';

export function DishFeed(): ReactNode {
  const dish = useFrozenInDrag(useStore(useShallow(dishOf)));
  const search = useSlice(DISH_SEARCH);
  const problem = dishProblem(dish);
  const [best, ...rest] = rankFeedCandidates(search?.candidates ?? []);
  const other = rest.find(({ feed }) => feed.kind !== best?.feed.kind);
  const family = best?.family;
  const figure = useMemo(() => feedFigure(family ?? [], dish), [family, dish]);
  return (
    <div className="with-form">
      <DishForm dish={dish} />
      <div className="stack">
        <YourFeed />
        <div className="columns from-top">
          <section className="card stack" aria-label="Feed for the dish">
            {problem && (
              <p className="caution" role="alert">
                {problem}
              </p>
            )}
            {search && <PartsAlert advice={search.advice} refusal={search.refusal} />}
            {search?.isSeekingFix && <FixProgress />}
            <JobStatus
              label={best ? 'Searching for a better feed' : 'Solving feeds'}
              progress={search?.progress ?? null}
              failure={search?.failure}
            />
            {best && <FeedCard feed={best.feed} matched={best.matched} dish={dish} />}
            {other && <AlternativeFeedCard feed={other.feed} matched={other.matched} dish={dish} />}
          </section>
          <FigureCard figure={figure} />
        </div>
      </div>
    </div>
  );
}
