import type { ReactNode } from 'react';
import { Fixes } from './Fixes.tsx';
import type { DesignCheckState } from './use-design-checks.ts';

/** A list of faults. Set `hasFixes`, for the page's design only, to show each fault's cause and fixes. */
export const Faults = ({ faults, stale, hasFixes }: DesignCheckState & { hasFixes?: boolean }): ReactNode =>
  faults.length > 0 && (
    <ul className="review" aria-label="Design checks" aria-busy={stale}>
      {faults.map(({ code, message }) => (
        <li key={code} className="caution">
          {hasFixes ? <Fixes code={code} message={message} isPaused={stale} /> : <span>{message}</span>}
        </li>
      ))}
    </ul>
  );
