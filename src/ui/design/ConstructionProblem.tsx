import type { ReactNode } from 'react';
import { SIZE_NAMES } from '../../core/design/design.ts';
import type { Refusal } from '../../core/design/to-antenna.ts';
import { loadDesign } from '../../store/design-actions.ts';
import { getState } from '../../store/store.ts';

const ALL_AUTOMATIC = Object.fromEntries(SIZE_NAMES.map((name) => [name, null]));

/** Sizes typed for one frequency may not suit a helix for another. */
export const ConstructionProblem = ({ reason }: Refusal): ReactNode => (
  <p className="caution" role="alert">
    <span>The solver cannot check this with the sizes set under Construction: {reason}.</span>
    <button onClick={() => loadDesign({ ...getState().design, ...ALL_AUTOMATIC }, 'Automatic sizes')}>
      Let those sizes scale
    </button>
  </p>
);
