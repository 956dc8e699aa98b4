import type { ReactNode } from 'react';
import type { Fault } from '../../core/review/fault.ts';
import { useFrozenInDrag } from '../use-frozen-in-drag.ts';
import { Faults } from './Faults.tsx';
import { useDesignChecks } from './use-design-checks.ts';

/** The faults of the page's design that concern one view, with their fixes. */
export function FaultsAbout({ codes }: { codes: readonly Fault['code'][] }): ReactNode {
  const { faults, stale } = useDesignChecks();
  // A message that appeared and disappeared during a drag would resize the figures below it, which takes many frames.
  const shown = useFrozenInDrag(faults);
  const here = shown.filter(({ code }) => codes.includes(code));
  return <Faults faults={here} stale={stale || shown !== faults} hasFixes />;
}
