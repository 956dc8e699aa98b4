import type { ReactNode } from 'react';
import { Faults } from './Faults.tsx';
import { useDesignChecks } from './use-design-checks.ts';

/** All the faults of the page's design, except a refusal by the solver, which is shown above every view. */
export function PageFaults(): ReactNode {
  const { faults, stale } = useDesignChecks();
  return <Faults faults={faults.filter(({ code }) => code !== 'refused')} stale={stale} hasFixes />;
}
