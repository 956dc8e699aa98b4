import type { ReactNode } from 'react';
import { loadDesign } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { findDerivedDesign, isSameAntenna } from '../../store/tuning/workbench.ts';

/** Warns that the design's dimensions come from a fit to a measured sweep, and are not the physical dimensions. */
export function FittedNote(): ReactNode {
  const design = useStore((state) => state.design);
  const nominal = useStore(
    (state) => state.workbench && findDerivedDesign(state.workbench, state.design)?.nominal,
  );
  if (!nominal || isSameAntenna(nominal, design)) return null;
  return (
    <p className="caution">
      <span>
        These dimensions come from a fit. They are electrically equivalent to your helix, but are not its
        physical dimensions.
      </span>
      <button className="no-print" onClick={() => loadDesign(nominal, 'Restore the original design')}>
        Restore the original design
      </button>
    </p>
  );
}
