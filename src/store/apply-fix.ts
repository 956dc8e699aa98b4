import type { Fix } from '../core/review/fix.ts';
import { withStep } from './history.ts';
import { centreOf, type Settings } from '../core/settings/settings.ts';
import { setState } from './store.ts';

/** A fix offered in the Design view may change the requirements as well as the design. */
export interface PageFix extends Fix {
  request?: Partial<Settings['request']>;
}

/** Applies all the changes in a fix as one Undo step. */
export const applyFix = ({ label, design, printing, request }: PageFix): void =>
  setState((state) => ({
    design,
    centre: centreOf(design),
    ...printing,
    ...(request && { request: { ...state.request, ...request } }),
    history: withStep(state, label),
  }));
