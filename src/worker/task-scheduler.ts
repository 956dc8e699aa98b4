// The worker's side of the pool. It runs a job in short time slices, so that the pool can pause or cancel the job
// promptly.
import type { Task } from '../core/task.ts';
import type { Jobs, WorkerReply, WorkerRequest } from './jobs.ts';

const SLICE_MS = 20;
/** The minimum interval between progress reports. Each report redraws part of the page. */
const REPORT_MS = 80;

/** Memory sizes in a 64-bit JavaScript engine, assuming that every number that is not in an array is boxed. */
const SLOT_BYTES = 8;
const BOXED_BYTES = 16;
const OBJECT_BYTES = 32;

/** Estimates the memory that plain data occupies, erring on the high side. The pool's cache is limited by this size. */
export function estimateBytes(value: unknown): number {
  if (typeof value === 'string') return BOXED_BYTES + 2 * value.length;
  if (typeof value !== 'object' || value === null) return BOXED_BYTES;
  if (ArrayBuffer.isView(value)) return OBJECT_BYTES + value.byteLength;
  if (Array.isArray(value) && typeof value[0] === 'number') return OBJECT_BYTES + SLOT_BYTES * value.length;
  return Object.values(value).reduce<number>(
    (sum, each) => sum + SLOT_BYTES + estimateBytes(each),
    OBJECT_BYTES,
  );
}

/** Returns the handler for the pool's messages. `defer` must call its argument later, after any waiting messages. */
export function createTaskScheduler(
  jobs: Partial<Jobs>,
  reply: (message: WorkerReply) => void,
  defer: (slice: () => void) => void,
): (request: WorkerRequest) => void {
  const tasks = new Map<number, Task<unknown>>();
  let running: number | null = null;
  let isScheduled = false;
  let reportedAt = 0;

  function runSlice(): void {
    isScheduled = false;
    const id = running;
    const task = id !== null && tasks.get(id);
    if (!task) return;
    try {
      const start = performance.now();
      let step = task.next();
      while (!step.done && performance.now() - start < SLICE_MS) step = task.next();
      if (step.done) {
        tasks.delete(id);
        reply({ id, result: step.value, bytes: estimateBytes(step.value) });
      } else if (performance.now() - reportedAt > REPORT_MS) {
        reportedAt = performance.now();
        reply({ id, progress: step.value });
      }
    } catch (error) {
      tasks.delete(id);
      reply({ id, error: error instanceof Error ? error.message : String(error) });
    }
    schedule();
  }

  function schedule(): void {
    if (isScheduled || running === null || !tasks.has(running)) return;
    isScheduled = true;
    defer(runSlice);
  }

  return (request) => {
    if ('cancel' in request) {
      // Calling `return` runs the generator's `finally` blocks, which release its memory.
      tasks.get(request.cancel)?.return(undefined);
      tasks.delete(request.cancel);
    } else if ('run' in request) running = request.run;
    else
      tasks.set(
        request.start,
        (jobs[request.name] as (...args: unknown[]) => Task<unknown>)(...request.args),
      );
    schedule();
  };
}
