import { useMemo, type ReactNode } from 'react';
import { useStore as useSlice } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { rankedAnswers } from '../../core/search/dish-choice.ts';
import { dishProblem } from '../../core/dish/geometry.ts';
import { feedFigure } from '../../figures/design/feed-figure.ts';
import { dishOf } from '../../store/standard.ts';
import { useStore } from '../../store/store.ts';
import { FigureCard } from '../plot/FigureCard.tsx';
import { JobStatus } from '../solver/JobStatus.tsx';
import { useSettled } from '../use-settled.ts';
import { DishAnswer, DishOther } from './DishAnswer.tsx';
import { DishForm } from './DishForm.tsx';
import { PartsProblem, SeekingFix } from './PartsProblem.tsx';
import { DISH_SEARCH } from './search-controls.ts';

export function DishFeed(): ReactNode {
  const dish = useSettled(useStore(useShallow(dishOf)));
  const search = useSlice(DISH_SEARCH);
  const problem = dishProblem(dish);
  const [best, ...rest] = rankedAnswers(search?.answers ?? []);
  const other = rest.find(({ feed }) => feed.kind !== best?.feed.kind);
  const family = best?.family;
  const figure = useMemo(() => feedFigure(family ?? []), [family]);
  return (
    <div className="with-form">
      <DishForm dish={dish} />
      <div className="columns from-top">
        <section className="card stack" aria-label="Feed for the dish">
          {problem && (
            <p className="caution" role="alert">
              {problem}
            </p>
          )}
          {search && <PartsProblem advice={search.advice} refusal={search.refusal} />}
          {search?.isSeekingFix && <SeekingFix />}
          <JobStatus
            label={best ? 'Seeking a better feed' : 'Solving feeds'}
            progress={search?.progress ?? null}
            failure={search?.failure}
          />
          {best && <DishAnswer feed={best.feed} offer={best.offer} dish={dish} />}
          {other && <DishOther {...other} dish={dish} />}
          {dish.isGrid && (
            <p className="caution">
              A grid dish reflects one linear polarisation only. With a helix it loses about 3 dB, and the
              hand no longer matters.{dish.diameterM && ' The dish gain counts that loss.'}
            </p>
          )}
        </section>
        <FigureCard figure={figure} />
      </div>
    </div>
  );
}
