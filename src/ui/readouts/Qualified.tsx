import type { ReactNode } from 'react';
import type { Warning } from '../../core/warning.ts';
import { reasons } from '../../figures/series.ts';

/** A number, marked if there is any reason not to trust it. */
export function Qualified({
  warnings,
  children,
}: {
  warnings: readonly Warning[];
  children: ReactNode;
}): ReactNode {
  if (warnings.length === 0) return children;
  return (
    <span className="doubtful" title={`Not vouched for: ${reasons(warnings)}`}>
      ≈{children}
    </span>
  );
}
