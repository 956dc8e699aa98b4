import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { pageFixOf, type SearchFix } from '../../core/search/setup.ts';
import { printingOf } from '../../store/standard.ts';
import { useStore } from '../../store/store.ts';
import { FixButton } from '../review/FixButton.tsx';

export function SearchFixButton({ fix }: { fix: SearchFix }): ReactNode {
  const design = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const printing = useStore(useShallow(printingOf));
  return <FixButton fix={pageFixOf({ design, unit, printing }, fix)} />;
}
