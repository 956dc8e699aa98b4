import type { ReactNode } from 'react';
import { adjust } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { Segmented } from './Segmented.tsx';

const OPTIONS = [
  ['right', 'Right'],
  ['left', 'Left'],
] as const;

export function HandChoice(): ReactNode {
  const hand = useStore((state) => state.design.handedness);
  return (
    <Segmented
      label="Hand"
      options={OPTIONS}
      value={hand}
      onChange={(handedness) => adjust({ handedness })}
    />
  );
}
