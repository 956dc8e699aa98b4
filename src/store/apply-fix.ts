import type { Fix } from '../core/review/fix.ts';
import { withStep } from './history.ts';
import { centreOf, type Settings } from './settings.ts';
import { setState } from './store.ts';

/** A fix in Design may also change the request. */
export interface PageFix extends Fix {
  request?: Partial<Settings['request']>;
}

/** Makes all of a fix's changes as one step, which one Undo takes back. */
export const applyFix = ({ label, design, printing, request }: PageFix): void =>
  setState((state) => ({
    design,
    centre: centreOf(design),
    ...printing,
    ...(request && { request: { ...state.request, ...request } }),
    history: withStep(state, label),
  }));
