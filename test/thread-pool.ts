import { INITIAL_JOBS } from '../src/worker/jobs.ts';
import { createPool } from '../src/worker/pool.ts';
import { createTaskScheduler } from '../src/worker/task-scheduler.ts';
import { VIEW_JOBS } from '../src/worker/view-jobs.ts';

/** The real pool and task scheduler, on this thread. Each worker runs one time slice for each step of `until`. */
export function threadPool(cores = 2, cacheBytes) {
  const workers = [];
  const pool = createPool(
    () => {
      const worker = { started: [], slices: [], terminate() {} };
      const handle = createTaskScheduler(
        { ...INITIAL_JOBS, ...VIEW_JOBS },
        (data) => worker.onmessage({ data }),
        (slice) => worker.slices.push(slice),
      );
      worker.postMessage = (request) => {
        if ('start' in request) worker.started.push(request);
        if ('run' in request) worker.running = worker.started.find(({ start }) => start === request.run);
        handle(request);
      };
      workers.push(worker);
      return worker;
    },
    cores,
    cacheBytes,
  );
  async function step() {
    for (const worker of workers) worker.slices.shift()?.();
    await new Promise((resolve) => setTimeout(resolve));
  }
  return {
    pool,
    workers,
    started: () => workers.flatMap((worker) => worker.started).sort((a, b) => a.start - b.start),
    async until(isDone) {
      while (!isDone()) await step();
    },
  };
}

/** The same, with workers that run by themselves. Component tests use it in place of the page's pool. */
export const runningPool = () =>
  createPool(() => {
    const worker = { terminate() {} };
    const reply = (data) => worker.onmessage({ data });
    worker.postMessage = createTaskScheduler({ ...INITIAL_JOBS, ...VIEW_JOBS }, reply, (slice) =>
      setTimeout(slice),
    );
    return worker;
  }, 2);
