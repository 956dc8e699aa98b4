import type { ReactNode } from 'react';
import { asTable } from '../../core/design/reshape.ts';
import { isShaped } from '../../core/design/shaping.ts';
import { tick } from '../../store/choices.ts';
import { getState, useStore } from '../../store/store.ts';
import { Check } from './Check.tsx';
import { Cone } from './Cone.tsx';
import { FlatStart } from './FlatStart.tsx';
import { KnotTable } from './KnotTable.tsx';
import { More } from './More.tsx';
import { TaperedEnd } from './TaperedEnd.tsx';

function setTable(isOn: boolean): void {
  const table = asTable(getState().design);
  tick('table of knots', isOn, isOn ? table : { ...table, knots: null });
}

export function WindingShape(): ReactNode {
  const knots = useStore((state) => state.design.knots);
  const hasShape = useStore(({ design }) => isShaped(design));
  return (
    <div className="subgroup" role="group" aria-label="Shape of the winding">
      <More label="Shape of the winding" isInUse={hasShape}>
        <FlatStart />
        {!knots && <TaperedEnd />}
        {!knots && <Cone />}
        <Check checked={knots !== null} onChange={setTable}>
          Any shape, as a table of knots
        </Check>
        {knots && <KnotTable knots={knots} />}
        {hasShape && <p className="hint">The sliders scale this shape.</p>}
      </More>
    </div>
  );
}
