import { useEffect, useState } from 'react';
import type { JobArguments, JobName, JobResult } from '../../worker/jobs.ts';
import { createLane } from '../../worker/lane.ts';

/** Views have two workers of their own, so that the live design never waits behind them. */
const LANES = [createLane(), createLane()] as const;

/** Enough for all the jobs of the Paper view, and a few more. */
const MOST_KEPT = 24;
const kept = new Map<string, unknown>();

function keep(key: string, result: unknown): void {
  // A map keeps its order of insertion, so the least recently used comes first.
  kept.delete(key);
  kept.set(key, result);
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value!);
}

export interface Jobs<Result> {
  /** Of the jobs that are done, in order. Never of an earlier list. */
  results: Result[];
  /** From 0 to 1, or null when nothing is running. */
  progress: number | null;
  failure: string | null;
}

/** Runs jobs one after another. A new list cancels the old one, and recent results are reused. */
export function useJobs<Name extends JobName>(
  name: Name,
  list: readonly JobArguments<Name>[],
  { lane = 0, isPaused = false }: { lane?: 0 | 1; isPaused?: boolean } = {},
): Jobs<JobResult<Name>> {
  type State = Jobs<JobResult<Name>> & { key: string };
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
    async function runAll(all: JobArguments<Name>[]): Promise<void> {
      const results: JobResult<Name>[] = [];
      for (const args of all) {
        const jobKey = name + JSON.stringify(args);
        const onProgress = (part: number): void => update({ progress: (results.length + part) / all.length });
        const result =
          (kept.get(jobKey) as JobResult<Name> | undefined) ??
          (await LANES[lane](name, args, { signal, onProgress }));
        keep(jobKey, result);
        results.push(result);
        update({
          results: [...results],
          progress: results.length < all.length ? results.length / all.length : null,
        });
      }
    }
    runAll(JSON.parse(key) as JobArguments<Name>[]).catch((error: Error) =>
      update({ failure: error.message, progress: null }),
    );
    return () => cancel.abort();
  }, [name, key, lane, isPaused]);

  const now = state.key === key ? state : fresh;
  return isPaused ? { ...now, progress: null } : now;
}
