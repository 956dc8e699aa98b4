// Runs jobs in slices, the newest first, so that a short job overtakes a sweep and a cancellation is soon heard.
import type { Task } from '../core/task.ts';
import { JOBS, type Reply, type Request } from './jobs.ts';

const SLICE_MS = 40;

let jobs: { id: number; task: Task<unknown> }[] = [];
const reply = (message: Reply): void => postMessage(message);

function runSlice(): void {
  const job = jobs.pop();
  if (!job) return;
  const { id, task } = job;
  try {
    const start = performance.now();
    let step = task.next();
    while (!step.done && performance.now() - start < SLICE_MS) step = task.next();
    reply(step.done ? { id, result: step.value } : { id, progress: step.value });
    if (!step.done) jobs.push(job);
  } catch (error) {
    reply({ id, error: error instanceof Error ? error.message : String(error) });
  }
  schedule();
}

let timer: ReturnType<typeof setTimeout> | undefined;

function schedule(): void {
  clearTimeout(timer);
  timer = setTimeout(runSlice);
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  if ('cancel' in data) jobs = jobs.filter(({ id }) => id !== data.id);
  else
    jobs.push({
      id: data.id,
      task: (JOBS[data.name] as (...args: unknown[]) => Task<unknown>)(...data.args),
    });
  schedule();
});
