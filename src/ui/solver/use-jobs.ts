import { useCallback, useEffect, useState } from 'react';
import { mean } from '../../core/numbers.ts';
import type { Simulation } from '../../core/solver/result.ts';
import type { SolveRequest } from '../../core/solver/solve-request.ts';
import type { JobArguments, JobName, JobResult } from '../../worker/jobs.ts';
import type { JobOptions } from '../../worker/pool.ts';
import { POOL } from '../../worker/shared-pool.ts';
import { solve } from '../../worker/solve.ts';

export interface JobResults<Result> {
  /** Of the jobs that are done, in order, up to the first that is not. Never of an earlier list. */
  results: Result[];
  /** From 0 to 1, or null when nothing is running. */
  progress: number | null;
  failure: string | null;
}

interface Pausing {
  isPaused?: boolean;
}

/** Runs a list over the pool, by a function that never changes. A new list cancels the old one. */
function useRuns<Input, Result>(
  start: (input: Input, options: JobOptions) => Promise<Result>,
  list: readonly Input[],
  { isPaused = false }: Pausing = {},
): JobResults<Result> {
  type State = JobResults<Result> & { key: string };
  const key = JSON.stringify(list);
  const fresh: State = { key, results: [], progress: list.length > 0 ? 0 : null, failure: null };
  const [state, setState] = useState(fresh);
  if (state.key !== key) setState(fresh);

  useEffect(() => {
    if (isPaused) return;
    const cancel = new AbortController();
    const { signal } = cancel;
    const update = (change: Partial<State>): void =>
      setState((now) => (now.key === key && !signal.aborted ? { ...now, ...change } : now));
    const all = JSON.parse(key) as Input[];
    const parts = all.map(() => 0);
    const done = new Map<number, Result>();
    async function run(input: Input, index: number): Promise<void> {
      const onProgress = (part: number): void => {
        parts[index] = part;
        update({ progress: done.size < all.length ? mean(parts) : null });
      };
      done.set(index, await start(input, { signal, onProgress }));
      const results: Result[] = [];
      while (done.has(results.length)) results.push(done.get(results.length)!);
      update({ results });
      onProgress(1);
    }
    Promise.all(all.map(run)).catch((error: Error) => update({ failure: error.message }));
    return () => cancel.abort();
  }, [start, key, isPaused]);

  const { results, progress, failure } = state.key === key ? state : fresh;
  return { results, progress: isPaused || failure ? null : progress, failure };
}

const solveInPool = (request: SolveRequest, options: JobOptions): Promise<Simulation[]> =>
  solve(POOL, request, options);

export const useSolves = (requests: readonly SolveRequest[], pausing?: Pausing): JobResults<Simulation[]> =>
  useRuns(solveInPool, requests, pausing);

/** Work of many solves, which stays in one worker: a search for a match, say. */
export function useJobs<Name extends Exclude<JobName, 'solution'>>(
  name: Name,
  list: readonly JobArguments<Name>[],
): JobResults<JobResult<Name>> {
  const start = useCallback(
    (args: JobArguments<Name>, options: JobOptions) => POOL.run(name, args, options),
    [name],
  );
  return useRuns(start, list);
}
