// Explains why a search found no acceptable design, and offers the fixes that have been verified.
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Refusal } from '../../core/design/to-antenna.ts';
import type { PartsAdvice } from '../../core/search/advice.ts';
import { toFix, type VerifiedChange } from '../../core/search/setup.ts';
import { printingOf } from '../../core/settings/constraints.ts';
import { useStore } from '../../store/store.ts';
import { FixButton } from '../review/FixButton.tsx';

export function SearchFixButton({ fix }: { fix: VerifiedChange }): ReactNode {
  const design = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const printing = useStore(useShallow(printingOf));
  return <FixButton fix={toFix({ design, unit, printing }, fix)} />;
}

interface PartsAlertProps {
  advice: PartsAdvice | null;
  refusal: Refusal | null;
}

/** Names the parts that make the search fail, and offers a button if other sizes have been verified to work. */
export function PartsAlert({ advice, refusal }: PartsAlertProps): ReactNode {
  const refused = refusal && `No helix can be solved with these parts: ${refusal.reason}.`;
  const message = advice?.causes.join(' ') || refused;
  return (
    message && (
      <div className="caution" role="alert">
        <span>{message}</span>
        {advice?.fix && <SearchFixButton fix={advice.fix} />}
      </div>
    )
  );
}

export const FixProgress = (): ReactNode => (
  <label className="progress">
    Looking for a fix <progress />
  </label>
);
