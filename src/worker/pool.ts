// Shares workers among jobs, the most urgent first, and remembers their results.
import { createCache } from './cache.ts';
import type { JobArguments, JobName, JobResult, WorkerReply, WorkerRequest } from './jobs.ts';

/** The most urgent first: the present design, what the open view asks for, and curves that fill in. */
const PRIORITIES = ['present', 'view', 'background'] as const;
export type Priority = (typeof PRIORITIES)[number];

const CACHE_BYTES = 8e6;
const MOST_WORKERS = 8;

export interface JobOptions {
  /** `view` if left out. */
  priority?: Priority;
  /** Aborting it rejects the promise, and cancels the job unless another caller waits for it too. */
  signal?: AbortSignal;
  onProgress?: (progress: number) => void;
  /** A result that a drag only passes through is not worth a place in the cache. */
  isFleeting?: boolean;
}

export interface Pool {
  run: <Name extends JobName>(
    name: Name,
    args: JobArguments<Name>,
    options?: JobOptions,
  ) => Promise<JobResult<Name>>;
  /** Whether `run` would answer from the cache. */
  has: <Name extends JobName>(name: Name, args: JobArguments<Name>) => boolean;
  /** Whether a solve is under way whose result is to be shown, as opposed to a trial in a search or a drag. */
  isSolving: () => boolean;
  /** Whether there are no jobs of any kind. */
  isIdle: () => boolean;
  /** How many background jobs can run at once. */
  spareWorkers: number;
  /** While the page animates, background jobs leave it the cores that it needs. */
  setAnimating: (isAnimating: boolean) => void;
}

export type PoolWorker = Pick<Worker, 'postMessage' | 'terminate' | 'onmessage' | 'onerror'>;

interface Caller extends JobOptions {
  resolve: (result: never) => void;
  reject: (error: Error) => void;
}

interface Job {
  id: number;
  key: string;
  name: JobName;
  args: unknown[];
  callers: Set<Caller>;
  /** A started job's state lives in one worker, and stays there while the job is paused. */
  seat?: Seat;
}

interface Seat {
  /** It starts with its first job, and again after a failure. */
  worker?: PoolWorker;
  running?: Job;
}

const keyOf = (name: JobName, args: unknown[]): string => name + JSON.stringify(args);

const rankOf = ({ callers }: Job): number =>
  Math.min(...[...callers].map(({ priority = 'view' }) => PRIORITIES.indexOf(priority)));

export function createPool(spawn: () => PoolWorker, cores: number, cacheBytes = CACHE_BYTES): Pool {
  // One worker is kept from background jobs, so that the present design never waits for a slice to end.
  const seats = Array.from({ length: Math.min(MOST_WORKERS, Math.max(2, cores)) }, (): Seat => ({}));
  const spareWorkers = seats.length - 1;
  const jobs = new Map<string, Job>();
  const cache = createCache(cacheBytes);
  let backgroundSeats = spareWorkers;
  let serial = 0;

  const jobsAt = (seat: Seat): Job[] => [...jobs.values()].filter((job) => job.seat === seat);
  const send = (seat: Seat, request: WorkerRequest): void =>
    (seat.worker ??= start(seat)).postMessage(request);

  function close(job: Job, tell: (caller: Caller) => void): void {
    jobs.delete(job.key);
    if (job.seat?.running === job) job.seat.running = undefined;
    job.callers.forEach(tell);
    job.callers.clear();
  }

  function start(seat: Seat): PoolWorker {
    const worker = spawn();
    worker.onmessage = ({ data }: MessageEvent<WorkerReply>) => {
      const job = jobsAt(seat).find(({ id }) => id === data.id);
      if (!job) return;
      if ('progress' in data) return job.callers.forEach((caller) => caller.onProgress?.(data.progress));
      if ('error' in data) close(job, ({ reject }) => reject(new Error(data.error)));
      else {
        if ([...job.callers].some(({ isFleeting }) => !isFleeting))
          cache.set(job.key, data.result, data.bytes);
        close(job, ({ resolve }) => resolve(data.result as never));
      }
      schedule();
    };
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      seat.worker = undefined;
      const error = new Error(event.message || 'its worker could not be started');
      for (const job of jobsAt(seat)) close(job, ({ reject }) => reject(error));
      schedule();
    };
    return worker;
  }

  /** An idle worker before a busy one, and then the one whose own work can best wait. */
  function leastNeeded(free: readonly Seat[]): Seat | undefined {
    const slack = (seat: Seat): number => Math.min(PRIORITIES.length, ...jobsAt(seat).map(rankOf));
    return free.toSorted((one, other) => slack(other) - slack(one))[0];
  }

  function schedule(): void {
    const chosen = new Map<Seat, Job>();
    for (const job of [...jobs.values()].sort((one, other) => rankOf(one) - rankOf(other))) {
      if (PRIORITIES[rankOf(job)] === 'background' && chosen.size >= backgroundSeats) break;
      const seat = job.seat ?? leastNeeded(seats.filter((each) => !chosen.has(each)));
      if (!seat || chosen.has(seat)) continue;
      chosen.set(seat, job);
      if (!job.seat) send(seat, { start: job.id, name: job.name, args: job.args });
      job.seat = seat;
    }
    for (const seat of seats) {
      const job = chosen.get(seat);
      if (seat.running !== job) send(seat, { run: job?.id ?? null });
      seat.running = job;
    }
  }

  function withdraw(job: Job, caller: Caller): void {
    if (!job.callers.delete(caller)) return;
    caller.reject(new Error('cancelled'));
    if (job.callers.size === 0) {
      if (job.seat) send(job.seat, { cancel: job.id });
      close(job, () => undefined);
    }
    schedule();
  }

  return {
    spareWorkers,
    has: (name, args) => cache.get(keyOf(name, args)) !== undefined,
    isSolving: () =>
      [...jobs.values()].some(
        ({ name, callers }) => name === 'solution' && [...callers].some(({ isFleeting }) => !isFleeting),
      ),
    isIdle: () => jobs.size === 0,
    run: (name, args, options = {}) =>
      new Promise((resolve, reject) => {
        options.signal?.throwIfAborted();
        const key = keyOf(name, args);
        const known = cache.get(key);
        if (known) return resolve(known.result as never);
        const job = jobs.get(key) ?? { id: serial++, key, name, args, callers: new Set() };
        // A search uses one signal for all its trials, which must not keep them alive.
        const onAbort = (): void => withdraw(job, caller);
        const settled =
          <Value>(settle: (value: Value) => void) =>
          (value: Value): void => {
            options.signal?.removeEventListener('abort', onAbort);
            settle(value);
          };
        const caller: Caller = { ...options, resolve: settled(resolve), reject: settled(reject) };
        jobs.set(key, job);
        job.callers.add(caller);
        options.signal?.addEventListener('abort', onAbort);
        schedule();
      }),
    setAnimating(isAnimating) {
      // The page's own thread and its painting take a core each.
      const next = isAnimating ? Math.min(spareWorkers, cores - 2) : spareWorkers;
      if (next === backgroundSeats) return;
      backgroundSeats = next;
      schedule();
    },
  };
}
