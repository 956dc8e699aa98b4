import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { withDish } from '../../core/dish/dish.ts';
import { dishFaults, reversedWinding } from '../../core/review/dish-check.ts';
import { formatMhz, formatTurns } from '../../core/units/format.ts';
import { dishOf } from '../../core/settings/constraints.ts';
import { setDishFeed } from '../../store/dish-actions.ts';
import { useStore } from '../../store/store.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { FixButton } from '../review/FixButton.tsx';
import { DishCautions, FeedSummary } from './dish-facts.tsx';
import { useFeed } from './use-feed.ts';
import './dish.css';

/** The performance of the helix on the sliders with the dish in the form, whether or not the design has that dish. */
export function YourFeed(): ReactNode {
  const design = useStore((state) => state.design);
  const dish = useStore(useShallow(dishOf));
  const unit = useStore((state) => state.lengthUnit);
  const { solved, isBusy, problem } = useFeed(useMemo(() => withDish(design, dish), [design, dish]));
  const reversed = reversedWinding(design);
  return (
    <section className="card stack your-feed" aria-label="Your feed" aria-busy={isBusy}>
      <div className="card-head">
        <h2>
          Your feed: {formatTurns(design.turns)} at {formatMhz(design.frequencyHz, 7)}
        </h2>
        <Checkbox checked={design.dish !== undefined} onChange={setDishFeed}>
          The helix on the sliders feeds this dish
        </Checkbox>
      </div>
      {solved ? (
        <>
          <FeedSummary {...solved} unit={unit} />
          <DishCautions {...solved} />
        </>
      ) : (
        <p className="hint">{problem ?? 'Solving your feed…'}</p>
      )}
      {dishFaults({ design }).map(({ code, message }) => (
        <div key={code} className="caution">
          <span>{message}</span>
          <FixButton fix={{ label: reversed.title, design: reversed.design }} />
        </div>
      ))}
      <p className="hint">Feeds are computed by the full-wave solver, and the dish by ray optics.</p>
    </section>
  );
}
