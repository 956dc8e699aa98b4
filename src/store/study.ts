// Keeps the parameter study's plan in step with the design and the settings. The background solver solves its tables.
import { LRUCache } from 'lru-cache';
import { planKeyOf, planStudy, tablesOf, withRangesKept } from '../core/study/plan.ts';
import type { StudyLimit } from '../core/study/results.ts';
import { METRES_PER } from '../core/units/length.ts';
import { rowsOf } from './full-wave.ts';
import { isForOtherAntenna } from '../core/settings/limits.ts';
import { limitsOf } from './limits.ts';
import { getState, setState, subscribe, type State } from './store.ts';
import { showsStudy } from './study-tables.ts';

function updatePlan(): void {
  const state = getState();
  const { design, study, studyRun: run, history } = state;
  if (!showsStudy(state) || state.dragging !== null) return;
  if (run?.settings === study && run.plan.design === design) return;
  // An automatic range that would shift under the user is written to the settings, so that the link has it too.
  const kept = run?.settings === study ? withRangesKept(run.plan, design) : null;
  const settings = kept ?? study;
  const plan = planStudy(design, settings);
  const isSameStudy =
    run !== null && planKeyOf(run.plan) === planKeyOf(plan) && run.plan.study.result === plan.study.result;
  setState({
    studyRun: { settings, plan, tables: tablesOf(plan), isStopped: isSameStudy && run.isStopped },
    // Setting the history makes this part of the Undo step that changed the design.
    ...(kept && { study: kept, history: { ...history } }),
  });
}

/** Returns a function that disconnects. */
export function connectStudy(): () => void {
  updatePlan();
  return subscribe(updatePlan);
}

export const setStudyStopped = (isStopped: boolean): void =>
  setState(({ studyRun }) => ({ studyRun: studyRun && { ...studyRun, isStopped } }));

/** Why the solver failed on part of the study, or null. */
export function studyFailureOf({ studyRun, backgroundFailures }: State): string | null {
  const failed = studyRun?.tables.find(({ key }) => backgroundFailures.has(key));
  return failed ? backgroundFailures.get(failed.key)! : null;
}

export type StudyStatus = 'solving' | 'stopped' | 'failed' | 'solved';

export function studyStatusOf(state: State): StudyStatus {
  const { studyRun, backgroundFailures } = state;
  const unfinished = studyRun?.tables.filter((table) => table.missing(rowsOf(state, table)).length > 0) ?? [];
  if (unfinished.length === 0) return 'solved';
  if (unfinished.every(({ key }) => backgroundFailures.has(key))) return 'failed';
  return studyRun!.isStopped ? 'stopped' : 'solving';
}

const recentLimits = new LRUCache<string, StudyLimit[]>({ max: 4 });

/** The limits that the user has set. Equal limits are the same array, so this function can be used as a selector. */
export function studyLimitsOf(state: State): readonly StudyLimit[] {
  const { minGainDbic, maxAxialRatioDb, maxVswr } = limitsOf(state);
  const longestM = state.lesson || isForOtherAntenna(state) ? null : state.request.longestM;
  const all = [
    ['gain', minGainDbic],
    ['axialRatio', maxAxialRatioDb],
    ['vswr', maxVswr],
    ['length', longestM && longestM / METRES_PER[state.lengthUnit]],
  ] as const;
  const key = all.join();
  if (!recentLimits.has(key))
    recentLimits.set(
      key,
      all.flatMap(([quantity, limit]) => (limit === null ? [] : { quantity, limit })),
    );
  return recentLimits.get(key)!;
}
