import type { ReactNode } from 'react';
import { Faults } from '../review/Faults.tsx';
import { useReview } from '../review/use-review.ts';

/** The design checks that this design fails. They are printed with the build sheet. */
export function Cautions(): ReactNode {
  const review = useReview();
  if (review.stale) return <p className="hint doubtful">This design has not been checked yet.</p>;
  return (
    review.faults.length > 0 && (
      <div>
        <strong>Check this design before you cut:</strong>
        <Faults {...review} hasFixes />
      </div>
    )
  );
}
