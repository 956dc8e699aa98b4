import type { JobArguments, JobName, JobResult, Reply, Request } from './jobs.ts';

export interface JobOptions {
  /** Aborting it cancels the job, and rejects its promise. */
  signal?: AbortSignal;
  onProgress?: (progress: number) => void;
}

export type Lane = <Name extends JobName>(
  name: Name,
  args: JobArguments<Name>,
  options?: JobOptions,
) => Promise<JobResult<Name>>;

interface Pending extends JobOptions {
  resolve: (result: never) => void;
  reject: (error: Error) => void;
}

/** A way to run jobs on one worker. It starts with the first job, and again after a failure. */
export function createLane(): Lane {
  const pending = new Map<number, Pending>();
  let worker: Worker | undefined;
  let serial = 0;

  function take(id: number): Pending | undefined {
    const job = pending.get(id);
    pending.delete(id);
    return job;
  }

  function start(): Worker {
    const started = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    started.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('progress' in data) pending.get(data.id)?.onProgress?.(data.progress);
      else if ('error' in data) take(data.id)?.reject(new Error(data.error));
      else take(data.id)?.resolve(data.result as never);
    };
    started.onerror = (event) => {
      event.preventDefault();
      started.terminate();
      worker = undefined;
      for (const id of [...pending.keys()])
        take(id)?.reject(new Error(event.message || 'its worker could not be started'));
    };
    return started;
  }

  return (name, args, options = {}) =>
    new Promise((resolve, reject) => {
      const id = serial++;
      options.signal?.throwIfAborted();
      (worker ??= start()).postMessage({ id, name, args } satisfies Request);
      pending.set(id, { ...options, resolve, reject });
      options.signal?.addEventListener('abort', () => {
        worker?.postMessage({ id, cancel: true } satisfies Request);
        take(id)?.reject(new Error('cancelled'));
      });
    });
}
