import type { ReactNode } from 'react';
import { isDishFeed, type FeedDesign } from '../../core/dish/dish.ts';
import { describeDish } from '../../core/dish/geometry.ts';
import { openView } from '../../store/address-bar.ts';
import { setState, useStore } from '../../store/store.ts';
import { FeedSummary } from './dish-facts.tsx';
import { useFeed } from './use-feed.ts';
import './dish.css';

function openDishForm(): void {
  openView('design');
  setState({ purpose: 'dish' });
}

function Bar({ design }: { design: FeedDesign }): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const { solved, isBusy, problem } = useFeed(design);
  return (
    <section className="card dish-bar" aria-label="With the dish" aria-busy={isBusy}>
      <button className="compact" title="Change or remove the dish" onClick={openDishForm}>
        Feeding the {describeDish(design.dish, unit)}
      </button>
      {solved ? (
        <FeedSummary {...solved} unit={unit} />
      ) : (
        <p className={problem ? 'unreliable' : 'hint'}>{problem ?? 'Solving the feed on its dish…'}</p>
      )}
    </section>
  );
}

/** The performance of the design's dish, for Explore. It is empty if the design has no dish. */
export default function DishBar(): ReactNode {
  const design = useStore((state) => state.design);
  return isDishFeed(design) && <Bar design={design} />;
}
