// Fits the selected sweep and the one before it, and works out tuning advice for each, one job at a time.
// A job starts only while the Match view is open, but continues in any view.
import { antennaOf } from '../../core/design/to-antenna.ts';
import type { JobOptions, Pool } from '../../worker/pool.ts';
import { isInGesture } from '../history.ts';
import { createJobRunner } from '../job-runner.ts';
import { getState, subscribe, type State } from '../store.ts';
import { updateSweep, syncSweeps, updateWorkbench } from './sweep-actions.ts';
import {
  adviceKeyOf,
  chosenSweep,
  appliesToDesign,
  isSameAntenna,
  operatingConditionsOf,
  sweepBefore,
  type Sweep,
} from './workbench.ts';

export interface FitterControls {
  cancel: () => void;
  disconnect: () => void;
}

interface SweepJob {
  key: string;
  sweep: Sweep;
  stage: 'fit' | 'advice';
  run: (pool: Pool, options: JobOptions) => Promise<Partial<Sweep>>;
}

/** The job that a sweep needs next, or null if it needs none. */
function jobFor(state: State, sweep: Sweep): SweepJob | null {
  const { id, measurement, against, nominal, fit, advice } = sweep;
  if (measurement.against !== 'impedance' || !appliesToDesign(state.workbench!, sweep, state.design))
    return null;
  const { points } = measurement;
  if (!fit)
    return {
      key: `${id}:fit`,
      sweep,
      stage: 'fit',
      run: async (pool, options) => ({
        fit: await pool.run('sweepFit', [antennaOf(against), points], options),
      }),
    };
  const [key, unit, conditions] = [adviceKeyOf(state), state.lengthUnit, operatingConditionsOf(state.design)];
  if (!fit.isDecisive || advice?.key === key) return null;
  const target = isSameAntenna(nominal, against) ? null : { ...nominal, ...conditions };
  const request = { design: { ...against, ...conditions }, fit, points, unit, target };
  return {
    key: `${id}:${key}`,
    sweep,
    stage: 'advice',
    run: async (pool, options) => ({
      advice: { key, unit, tuneUp: await pool.run('tuneUp', [request], options) },
    }),
  };
}

function nextJob(state: State): SweepJob | null {
  const { workbench } = state;
  const selected = workbench && chosenSweep(workbench);
  if (!selected) return null;
  for (const sweep of [selected, sweepBefore(workbench, selected)]) {
    const job = sweep && jobFor(state, sweep);
    // A cancelled or failed job also blocks later jobs, because a user who cancels wants the processor to be free.
    if (job) return sweep.halt?.jobKey === job.key ? null : job;
  }
  return null;
}

/** Whether a job's sweep has been removed, or is to be fitted against a different design. */
function isOutdated({ sweep: { id, against } }: SweepJob): boolean {
  const sweeps = getState().workbench?.sweeps.flatMap((each) => [each, each.replaced]) ?? [];
  return !sweeps.some((each) => each?.id === id && each.against === against);
}

const halt = ({ sweep, key }: SweepJob, failure: string | null): void =>
  updateSweep(sweep.id, { halt: { jobKey: key, failure } });

export function connectFitter(pool: Pool): FitterControls {
  const runner = createJobRunner<SweepJob, Partial<Sweep>>({
    run({ sweep: { id }, stage, run }, signal) {
      const onProgress = (progress: number): void => updateWorkbench({ running: { id, stage, progress } });
      onProgress(0);
      updateSweep(id, { halt: undefined });
      return run(pool, { signal, onProgress });
    },
    onResult: ({ sweep }, change) => updateSweep(sweep.id, change),
    onError: halt,
  });

  /** Runs on every change to the store, even a change made by this function, so each step reads the state again. */
  function schedule(): void {
    const isInMatch = getState().view === 'match';
    // A lesson's design is not the user's, so a sweep is not given its basis until the lesson ends.
    if (getState().workbench ? !getState().lesson : isInMatch) syncSweeps();
    runner.cancel(isOutdated);
    const job = isInMatch && !isInGesture(getState()) && nextJob(getState());
    if (job) runner.runOnly([job]);
    if (runner.running().length === 0 && getState().workbench?.running) updateWorkbench({ running: null });
  }

  const unsubscribe = subscribe(schedule);
  schedule();
  return {
    cancel() {
      const [job] = runner.running();
      runner.cancel();
      if (job) halt(job, null);
    },
    disconnect() {
      unsubscribe();
      runner.cancel();
      updateWorkbench({ running: null });
    },
  };
}
