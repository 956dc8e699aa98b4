import type { ReactNode } from 'react';
import { isSameDesign, type Design } from '../../core/design/design.ts';
import { loadDesign } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';

export function LoadButton({ design, name }: { design: Design; name: string }): ReactNode {
  const isLoaded = useStore((state) => isSameDesign(state.design, design));
  return (
    <button
      className={isLoaded ? undefined : 'primary'}
      aria-label={`${isLoaded ? 'Loaded' : 'Load'}: ${name}`}
      onClick={() => isLoaded || loadDesign(design, name)}
    >
      {isLoaded ? 'Loaded' : 'Load'}
    </button>
  );
}
