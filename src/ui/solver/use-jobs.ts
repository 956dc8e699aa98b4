// Hooks that run a list of jobs on the worker pool for as long as a component needs their results.
import { useCallback, useEffect, useState } from 'react';
import { mean } from '../../core/numbers.ts';
import type { Simulation } from '../../core/solver/result.ts';
import type { SolveRequest } from '../../core/solver/solve-request.ts';
import { createJobRunner } from '../../store/job-runner.ts';
import type { JobArguments, JobName, JobResult } from '../../worker/jobs.ts';
import type { JobOptions } from '../../worker/pool.ts';
import { POOL } from '../../worker/shared-pool.ts';
import { solve } from '../../worker/solve.ts';

export interface JobResults<Result> {
  /** The results for the present list, in its order, up to the first job that has not finished. */
  results: Result[];
  /** The mean progress from 0 to 1, or null when nothing is running. */
  progress: number | null;
  failure: string | null;
}

interface PauseOptions {
  isPaused?: boolean;
}

/**
 * Runs a job for each input, and cancels the jobs when the inputs change. `start` must be the same function object in
 * every render.
 */
function useJobList<Input, Result>(
  start: (input: Input, options: JobOptions) => Promise<Result>,
  list: readonly Input[],
  { isPaused = false }: PauseOptions = {},
): JobResults<Result> {
  type State = JobResults<Result> & { key: string };
  const key = JSON.stringify(list);
  const initial: State = { key, results: [], progress: list.length > 0 ? 0 : null, failure: null };
  const [state, setState] = useState(initial);
  if (state.key !== key) setState(initial);

  useEffect(() => {
    if (isPaused) return;
    const jobs = (JSON.parse(key) as Input[]).map((input, index) => ({ key: String(index), input, index }));
    const fractions = jobs.map(() => 0);
    const done = new Map<number, Result>();
    const update = (change: Partial<State>): void =>
      setState((latest) => (latest.key === key ? { ...latest, ...change } : latest));
    function setProgress(index: number, fraction: number): void {
      fractions[index] = fraction;
      update({ progress: done.size < jobs.length ? mean(fractions) : null });
    }
    const runner = createJobRunner<(typeof jobs)[number], Result>({
      run: ({ input, index }, signal) =>
        start(input, { signal, onProgress: (fraction) => setProgress(index, fraction) }),
      onResult({ index }, result) {
        done.set(index, result);
        const results: Result[] = [];
        while (done.has(results.length)) results.push(done.get(results.length)!);
        update({ results });
        setProgress(index, 1);
      },
      onError: (_, failure) => update({ failure }),
    });
    runner.runOnly(jobs);
    return () => runner.cancel();
  }, [start, key, isPaused]);

  const { results, progress, failure } = state.key === key ? state : initial;
  return { results, progress: isPaused || failure ? null : progress, failure };
}

const solveInPool = (request: SolveRequest, options: JobOptions): Promise<Simulation[]> =>
  solve(POOL, request, options);

export const useSolves = (
  requests: readonly SolveRequest[],
  options?: PauseOptions,
): JobResults<Simulation[]> => useJobList(solveInPool, requests, options);

/** Runs jobs that each make many solves within one worker, such as the search for a match. */
export function useJobs<Name extends Exclude<JobName, 'solution'>>(
  name: Name,
  list: readonly JobArguments<Name>[],
  options?: PauseOptions,
): JobResults<JobResult<Name>> {
  const start = useCallback(
    (args: JobArguments<Name>, jobOptions: JobOptions) => POOL.run(name, args, jobOptions),
    [name],
  );
  return useJobList(start, list, options);
}
