import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Scene } from '../figures/scene.ts';
import { fullWaveOf, pinResultsOf, turnsStateOf } from '../store/full-wave.ts';
import { limitsOf } from '../store/limits.ts';
import type { ViewId } from '../core/settings/settings.ts';
import { useStore, type State } from '../store/store.ts';
import type { FrequencyPlan } from '../core/settings/span.ts';
import { planBand, planSpan } from '../store/sweep-plans.ts';
import { isReshaping, spanPlanOf, usePlannedSweeps } from './solver/use-planned-sweeps.ts';

/** The views whose plots use the user's span and check the user's band. No other view solves them. */
const PLOTTING_VIEWS: readonly ViewId[] = ['explore', 'radiation', 'match'];

/** The plans for the present design's band and span. */
function plansOf(state: State): (FrequencyPlan | null)[] {
  if (!PLOTTING_VIEWS.includes(state.view) || isReshaping(state)) return [null, null];
  const { bandHz } = limitsOf(state);
  return [bandHz && planBand(state.design, bandHz), spanPlanOf(state)];
}

/** The plan for each pin's span. */
const pinPlansOf = (state: State): (FrequencyPlan | null)[] =>
  PLOTTING_VIEWS.includes(state.view)
    ? state.pins.map(({ design }) => planSpan(design, pinResultsOf(state, design).sweep, state.span, null))
    : [];

export function useScene(): Scene {
  const stored = useStore(
    useShallow((state) => {
      const { pins, showKraus, showEmerson, measurements, lengthUnit } = state;
      const solved = { solvedPins: state.solvedPins, ...turnsStateOf(state), ...fullWaveOf(state) };
      const span = PLOTTING_VIEWS.includes(state.view) ? state.span : undefined;
      return {
        pins,
        showKraus,
        showEmerson,
        measurements,
        lengthUnit,
        limits: limitsOf(state),
        span,
        ...solved,
      };
    }),
  );
  const [bandPlan, spanPlan] = useStore(useShallow(plansOf));
  // These are separate lists, because a change to any plan in a list discards all of its results.
  const [userBandSweep] = usePlannedSweeps([bandPlan!]);
  const [spanSweep] = usePlannedSweeps([spanPlan!]);
  const pinSpanSweeps = usePlannedSweeps(useStore(useShallow(pinPlansOf)));
  return useMemo(
    () => ({ ...stored, userBandSweep, spanSweep, pinSpanSweeps }),
    [stored, userBandSweep, spanSweep, pinSpanSweeps],
  );
}
