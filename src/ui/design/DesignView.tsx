import { useMemo, type ReactNode } from 'react';
import { paperField, solvedField } from '../../figures/design/gain-field.ts';
import { mapFigure } from '../../figures/design/map-figure.ts';
import { turnsRowsOf } from '../../store/full-wave.ts';
import { setState, useStore } from '../../store/store.ts';
import { More } from '../controls/More.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { FigureCard } from '../plot/FigureCard.tsx';
import { useScene } from '../use-scene.ts';
import { useFrozenInDrag } from '../use-frozen-in-drag.ts';
import { Candidates } from './Candidates.tsx';
import { DishFeed } from './DishFeed.tsx';
import { RequestForm } from './RequestForm.tsx';
import { TradeOffCard } from './TradeOffCard.tsx';

/**
 * The gain map shows the empirical model until the full-wave solver has finished one row of the map. The map is too
 * slow to redraw during a drag, so it stays unchanged and is marked as out of date.
 */
function GainMap(): ReactNode {
  const scene = useScene();
  const solved = turnsRowsOf(scene);
  const isSolved = solved !== null && [...solved.rows.values()].some(Boolean);
  // The empirical map depends only on the pitch angle.
  const current = isSolved ? solved.rows : scene.design.pitchDeg;
  const source = useFrozenInDrag(current);
  const field = useMemo(
    () => (typeof source === 'number' ? paperField(source) : solvedField(source)),
    [source],
  );
  return (
    <FigureCard
      figure={mapFigure(scene, field)}
      isStale={source !== current || (isSolved && solved?.stale)}
    />
  );
}

export default function DesignView(): ReactNode {
  const purpose = useStore((state) => state.purpose);
  return (
    <div className="stack">
      <div className="card-head">
        <Segmented
          label="What to design"
          options={[
            ['antenna', 'Antenna'],
            ['dish', 'Dish feed'],
          ]}
          value={purpose}
          onChange={(chosen) => setState({ purpose: chosen })}
        />
      </div>
      {purpose === 'dish' ? (
        <DishFeed />
      ) : (
        <>
          <div className="with-form">
            <RequestForm />
            <Candidates />
          </div>
          <TradeOffCard />
          <More label="Map of gain against circumference and turns">
            <GainMap />
          </More>
        </>
      )}
    </div>
  );
}
