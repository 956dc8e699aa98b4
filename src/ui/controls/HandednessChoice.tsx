import type { ReactNode } from 'react';
import { editDesign } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { Segmented } from './Segmented.tsx';

const OPTIONS = [
  ['right', 'Right'],
  ['left', 'Left'],
] as const;

export function HandednessChoice(): ReactNode {
  const current = useStore((state) => state.design.handedness);
  return (
    <Segmented
      label="Winding direction"
      options={OPTIONS}
      value={current}
      onChange={(handedness) => editDesign({ handedness })}
    />
  );
}
