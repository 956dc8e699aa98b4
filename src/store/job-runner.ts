// Starts, tracks and cancels asynchronous jobs. Every solve, search and fit in the page goes through a runner.
//
// The runner's owner works out from the present state which jobs it needs, and gives each a key. The runner starts a
// job unless one with the same key is running, and never reports the result or the error of a job that was cancelled.
// It does not retry: the owner records a failure in its state, and asks for the job again once that record is cleared.

export interface JobHandlers<Job, Result> {
  /** The signal is aborted when the job is cancelled, and also when it ends, to stop any work still running. */
  run: (job: Job, signal: AbortSignal) => Promise<Result>;
  onResult?: (job: Job, result: Result) => void;
  /** `reason` is the error's message without a final full stop, so that it can be used inside a sentence. */
  onError: (job: Job, reason: string) => void;
}

export interface JobRunner<Job> {
  /** A job is removed from this list before its `onResult` or `onError` is called. */
  running: () => Job[];
  /** Cancels the running jobs that satisfy the predicate, or all of them if there is no predicate. */
  cancel: (predicate?: (job: Job) => boolean) => void;
  /** Cancels the running jobs that are not listed, then starts the listed jobs in order until `limit` are running. */
  runOnly: (jobs: readonly Job[], limit?: number) => void;
}

const reasonOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).replace(/\.$/, '');

export function createJobRunner<Job extends { key: string }, Result = void>({
  run,
  onResult,
  onError,
}: JobHandlers<Job, Result>): JobRunner<Job> {
  const active = new Map<string, { job: Job; controller: AbortController }>();

  async function start(job: Job): Promise<void> {
    const controller = new AbortController();
    // The job is registered first, because `run` may change the store, which makes the owner ask for the job again.
    active.set(job.key, { job, controller });
    let report: () => void;
    try {
      const result = await run(job, controller.signal);
      report = () => onResult?.(job, result);
    } catch (error) {
      report = () => onError(job, reasonOf(error));
    }
    if (controller.signal.aborted) return;
    active.delete(job.key);
    controller.abort();
    report();
  }

  function cancel(predicate: (job: Job) => boolean = () => true): void {
    for (const { job, controller } of active.values()) {
      if (!predicate(job)) continue;
      active.delete(job.key);
      controller.abort();
    }
  }

  return {
    running: () => [...active.values()].map(({ job }) => job),
    cancel,
    runOnly(jobs, limit = Infinity) {
      cancel(({ key }) => !jobs.some((job) => job.key === key));
      for (const job of jobs) if (active.size < limit && !active.has(job.key)) void start(job);
    },
  };
}
