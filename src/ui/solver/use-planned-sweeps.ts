// Solves the user's span and band. The pool runs a request only once, however many components make it.
import { useState } from 'react';
import { shallow } from 'zustand/shallow';
import { fullWaveOf } from '../../store/full-wave.ts';
import { limitsOf } from '../../store/limits.ts';
import type { State } from '../../store/store.ts';
import type { FrequencyPlan } from '../../core/settings/span.ts';
import { planSpan, type PlannedSweep } from '../../store/sweep-plans.ts';
import { useSolves } from './use-jobs.ts';

/** Whether a drag is changing the antenna. The further sweeps wait until it ends. */
export const isReshaping = ({ dragging }: State): boolean => dragging !== null && dragging !== 'frequencyHz';

/** Solves each plan that is not null. The list keeps its identity until a plan or a result changes. */
export function usePlannedSweeps(plans: readonly (FrequencyPlan | null)[]): readonly (PlannedSweep | null)[] {
  const solvable = plans.filter((plan) => plan !== null).filter((plan) => plan.frequenciesHz.length > 0);
  const { results, progress, failure } = useSolves(
    solvable.map(({ antenna, frequenciesHz }) => ({ antenna, frequenciesHz })),
  );
  const sweeps = plans.map((plan): PlannedSweep | null => {
    if (!plan) return null;
    const result = results[solvable.indexOf(plan)] ?? null;
    const isWaiting = !result && solvable.includes(plan);
    return { ...plan, result, progress: isWaiting ? progress : null, failure: isWaiting ? failure : null };
  });
  const [shown, setShown] = useState(sweeps);
  if (shown.length === sweeps.length && shown.every((sweep, i) => shallow(sweep, sweeps[i]))) return shown;
  setShown(sweeps);
  return sweeps;
}

/** The plan for the present design's span. */
export const spanPlanOf = (state: State): FrequencyPlan | null =>
  isReshaping(state)
    ? null
    : planSpan(state.design, fullWaveOf(state).sweep, state.span, limitsOf(state).bandHz);
