import type { ReactNode } from 'react';
import { joinWarnings, type Warning } from '../../core/warning.ts';

/** A value, marked with ≈ and a tooltip if it has any warnings. */
export function Qualified({
  warnings,
  children,
}: {
  warnings: readonly Warning[];
  children: ReactNode;
}): ReactNode {
  if (warnings.length === 0) return children;
  return (
    <span className="unreliable" title={`May be inaccurate: ${joinWarnings(warnings)}`}>
      ≈{children}
    </span>
  );
}
