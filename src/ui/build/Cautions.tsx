import type { ReactNode } from 'react';
import { Faults } from '../review/Faults.tsx';
import { useDesignChecks } from '../review/use-design-checks.ts';

/** The design checks that this design fails. They are printed with the build sheet. */
export function Cautions(): ReactNode {
  const review = useDesignChecks();
  if (review.stale) return <p className="hint unreliable">The design checks have not finished yet.</p>;
  return (
    review.faults.length > 0 && (
      <div>
        <strong>Check this design before you cut:</strong>
        <Faults {...review} hasFixes />
      </div>
    )
  );
}
