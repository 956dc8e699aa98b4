import type { ReactNode } from 'react';
import { Faults } from './Faults.tsx';
import { useReview } from './use-review.ts';

/** All the faults of the page's design, except a refusal by the solver, which is shown above every view. */
export function PageReview(): ReactNode {
  const { faults, stale } = useReview();
  return <Faults faults={faults.filter(({ code }) => code !== 'refused')} stale={stale} hasFixes />;
}
