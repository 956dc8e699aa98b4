import type { Antenna } from '../core/antenna/antenna.ts';
import type { Former } from '../core/workshop/former/former.ts';
import type { FormerOptions } from '../core/workshop/former/options.ts';

export interface FormerRequest {
  antenna: Antenna;
  options: FormerOptions;
}
export type FormerReply = { former: Former } | { error: string };

/**
 * Builds the 3D model of a former in a worker, and returns a function that cancels the job. Each job has its own
 * worker, because terminating the worker is the only way to stop the solid modeller or to free its memory. A new worker
 * also retries a download that failed.
 */
export function startFormer(request: FormerRequest, onReply: (reply: FormerReply) => void): () => void {
  const worker = new Worker(new URL('./former-worker.ts', import.meta.url), { type: 'module' });
  function stop(): void {
    worker.onmessage = worker.onerror = null;
    worker.terminate();
  }
  function finish(reply: FormerReply): void {
    stop();
    onReply(reply);
  }
  worker.onmessage = ({ data }: MessageEvent<FormerReply>) => finish(data);
  worker.onerror = (event) => {
    event.preventDefault();
    finish({ error: event.message || 'the code for this task could not be downloaded' });
  };
  worker.postMessage(request);
  return stop;
}
