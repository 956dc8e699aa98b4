import type { ReactNode } from 'react';
import { Faults } from './Faults.tsx';
import { useReview } from './use-review.ts';

/** The review of the page's design, less the solver's refusal, which stands above every view. */
export function PageReview(): ReactNode {
  const { faults, stale } = useReview();
  return <Faults faults={faults.filter(({ code }) => code !== 'refused')} stale={stale} hasFixes />;
}
