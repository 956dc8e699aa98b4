import { useMemo, type ReactNode } from 'react';
import { gainField, mapFigure } from '../../figures/design/map-figure.ts';
import { useStore } from '../../store/store.ts';
import { FigureCard } from '../plot/FigureCard.tsx';
import { useSettled } from '../use-settled.ts';
import { Candidates } from './Candidates.tsx';
import { DishFeed } from './DishFeed.tsx';
import { RequestForm } from './RequestForm.tsx';

function GainMap(): ReactNode {
  const design = useStore((state) => state.design);
  const pitchDeg = useSettled(design.pitchDeg);
  const field = useMemo(() => gainField(pitchDeg), [pitchDeg]);
  return <FigureCard figure={mapFigure(design, field)} isStale={pitchDeg !== design.pitchDeg} />;
}

export default function DesignView(): ReactNode {
  return (
    <div className="stack">
      <div className="with-form">
        <RequestForm />
        <Candidates />
      </div>
      <GainMap />
      <DishFeed />
    </div>
  );
}
