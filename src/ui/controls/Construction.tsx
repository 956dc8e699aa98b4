import { lazy, useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { isTape } from '../../core/antenna/conductor.ts';
import type { Design } from '../../core/design/design.ts';
import { reflectorKindOf } from '../../core/design/reflector-choice.ts';
import { ignoringBend, isShaped } from '../../core/design/shaping.ts';
import { useStore } from '../../store/store.ts';
import { Boundary } from '../shell/Boundary.tsx';

const ConstructionFields = lazy(() => import('./ConstructionFields.tsx'));

/** One word for the most significant feature of the construction, if it has any. There is room for only one. */
function mainFeatureOf(design: Design): string | null {
  if (design.core !== 'air') return design.core;
  if (design.hasRadome) return 'radome';
  if (isShaped(ignoringBend(design))) return 'shaped';
  if (isTape(design)) return 'tape';
  if (design.insulation !== 'none') return 'insulated';
  return design.hasBoom ? 'boom' : null;
}

/** A collapsible section for everything that the full-wave solver needs beyond the four sliders. */
export function Construction(): ReactNode {
  const [handedness, reflector, feature] = useStore(
    useShallow(({ design }) => [design.handedness, design.reflector, mainFeatureOf(design)] as const),
  );
  const [isOpen, setOpen] = useState(false);
  return (
    <details className="fold" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        Construction
        <span className="hint">
          {handedness}-hand, {reflectorKindOf({ reflector }).noun}
          {feature && `, ${feature}`}
        </span>
      </summary>
      {isOpen && (
        <Boundary name="The construction settings">
          <ConstructionFields />
        </Boundary>
      )}
    </details>
  );
}
