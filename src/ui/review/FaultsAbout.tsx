import type { ReactNode } from 'react';
import type { Fault } from '../../core/review/fault.ts';
import { useSettled } from '../use-settled.ts';
import { Faults } from './Faults.tsx';
import { useReview } from './use-review.ts';

/** The faults of the page's design that concern one view, with their fixes. */
export function FaultsAbout({ codes }: { codes: readonly Fault['code'][] }): ReactNode {
  const { faults, stale } = useReview();
  // A message that appeared and disappeared during a drag would resize the figures below it, which takes many frames.
  const shown = useSettled(faults);
  const here = shown.filter(({ code }) => codes.includes(code));
  return <Faults faults={here} stale={stale || shown !== faults} hasFixes />;
}
