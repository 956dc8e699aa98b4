// Long computations are written as generators, so that their caller can report progress, pause them or cancel them.
import { InputError, requireKnownFields } from './input-error.ts';
import type { Range } from './numbers.ts';

/** A long computation that pauses regularly, yielding its progress from 0 to 1. */
export type Task<Result> = Generator<number, Result>;

/**
 * A task that can also wait for work on other threads. It yields either its progress or a promise, and must not be
 * resumed until that promise has resolved. Every `Task` is also an `AsyncTask`.
 */
export type AsyncTask<Result> = Generator<number | Promise<unknown>, Result>;

/** Runs a task, passing each progress value through `convert`. Cancelling the outer task also cancels the inner one. */
function* mapProgress<Step, Result>(
  task: Generator<Step, Result>,
  convert: (progress: number, stepCount: number) => number,
): Generator<Step | number, Result> {
  try {
    for (let stepCount = 1; ; stepCount++) {
      const step = task.next();
      if (step.done) return step.value;
      yield typeof step.value === 'number' ? convert(step.value, stepCount) : step.value;
    }
  } finally {
    task.return(undefined as Result);
  }
}

/** Runs a task as one part of a larger task, whose progress moves from `from` to `to` meanwhile. */
export const subtask = <Step, Result>(
  [from, to]: Range,
  task: Generator<Step, Result>,
): Generator<Step | number, Result> => mapProgress(task, (progress) => from + (to - from) * progress);

/** Runs a task of unknown length. Its progress approaches 1 as the number of steps passes `typicalSteps`. */
export const withEstimatedProgress = <Result>(typicalSteps: number, task: Task<Result>): Task<Result> =>
  mapProgress(task, (_, stepCount) => 1 - Math.exp((-2 * stepCount) / typicalSteps));

/** Makes a task of a function that is quick, so that a worker can run it as a job. */
export const asTask = <Input, Result>(compute: (input: Input) => Result) =>
  function* (input: Input): Task<Result> {
    yield 0;
    return compute(input);
  };

/** Runs a task for each item, one after another. */
export function* mapInSequence<Item, Result>(
  items: readonly Item[],
  task: (item: Item) => Task<Result>,
): Task<Result[]> {
  const results: Result[] = [];
  for (const [i, item] of items.entries())
    results.push(yield* subtask([i / items.length, (i + 1) / items.length], task(item)));
  return results;
}

/** The equivalent of `await` inside a task. */
export function* waitFor<Value>(promise: Promise<Value>): AsyncTask<Value> {
  let outcome!: PromiseSettledResult<Value>;
  yield Promise.allSettled([promise]).then(([settled]) => (outcome = settled));
  if (outcome.status === 'rejected') throw outcome.reason;
  return outcome.value;
}

/**
 * The equivalent of `Promise.all` for tasks. Each task runs until it ends or waits, and then the next one starts. So
 * work on this thread is done in sequence, and work on other threads in parallel. Progress values are passed on unchanged.
 */
export function* concurrently<Result>(tasks: readonly AsyncTask<Result>[]): AsyncTask<Result[]> {
  const results: Result[] = [];
  const unfinished = new Map(tasks.entries());
  try {
    while (unfinished.size > 0) {
      const awaited: Promise<unknown>[] = [];
      for (const [i, task] of unfinished) {
        let step = task.next();
        for (; !step.done && typeof step.value === 'number'; step = task.next()) yield step.value;
        if (step.done) {
          results[i] = step.value;
          unfinished.delete(i);
        } else awaited.push(step.value as Promise<unknown>);
      }
      if (awaited.length > 0) yield Promise.all(awaited);
    }
    return results;
  } finally {
    for (const task of unfinished.values()) task.return(undefined as Result);
  }
}

/** Runs a task to its end, blocking this thread. */
export function runToCompletion<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

export interface TaskOptions {
  signal?: AbortSignal;
  /** Receives the fraction of the work that is complete, from 0 to 1. */
  onProgress?: (done: number) => void;
}

/** Rejects options that are misspelt, which would otherwise be ignored. `others` are the function's own options. */
export function checkTaskOptions(options: TaskOptions, others: readonly string[] = []): void {
  requireKnownFields('options', options, [...others, 'signal', 'onProgress']);
  if (options.onProgress !== undefined && typeof options.onProgress !== 'function')
    throw new InputError('options.onProgress', options.onProgress, 'the value must be a function');
}

/** A task returns control to the event loop at this interval, so that it can be cancelled. */
const SLICE_MS = 50;

/** Returns a function to await between pieces of work. It returns control to the event loop once in each time slice. */
export function createPauser(): () => Promise<void> | undefined {
  let sliceStartMs = performance.now();
  return () =>
    performance.now() - sliceStartMs > SLICE_MS
      ? new Promise((resolve) => setTimeout(resolve)).then(() => void (sliceStartMs = performance.now()))
      : undefined;
}

/** Runs a task to its end in short time slices. Rejects with the signal's reason if the signal is aborted. */
export async function runInSlices<Result>(
  task: AsyncTask<Result>,
  { signal, onProgress }: TaskOptions = {},
): Promise<Result> {
  let pauseIfDue = createPauser();
  let progress = 0;
  try {
    for (;;) {
      signal?.throwIfAborted();
      const step = task.next();
      if (step.done) {
        onProgress?.(1);
        return step.value;
      }
      // A task that repeats a stage reports that stage's progress again.
      if (typeof step.value === 'number') onProgress?.((progress = Math.max(progress, step.value)));
      else {
        await step.value;
        // The time spent waiting for other threads does not count towards the slice.
        pauseIfDue = createPauser();
      }
      const pause = pauseIfDue();
      if (pause) await pause;
    }
  } finally {
    task.return(undefined as Result);
  }
}
