// The entry point of each pool worker.
import { INITIAL_JOBS, type Jobs, type WorkerReply, type WorkerRequest } from './jobs.ts';
import { createTaskScheduler } from './task-scheduler.ts';

const jobs: Partial<Jobs> = { ...INITIAL_JOBS };
const reply = (message: WorkerReply): void => postMessage(message);

// Each slice is scheduled by a message to this worker itself. That lets the pool's messages be handled between slices,
// without the minimum delay that browsers add to nested timers.
const { port1, port2 } = new MessageChannel();
const handle = createTaskScheduler(jobs, reply, (slice) => {
  port1.onmessage = slice;
  port2.postMessage(null);
});

async function receive(request: WorkerRequest): Promise<void> {
  if ('start' in request && !(request.name in jobs)) {
    try {
      Object.assign(jobs, (await import('./view-jobs.ts')).VIEW_JOBS);
    } catch {
      return reply({ id: request.start, error: 'the code for this task could not be downloaded' });
    }
  }
  handle(request);
}

// Requests are queued, so that they stay in order while code is being downloaded.
let queue = Promise.resolve();
addEventListener(
  'message',
  ({ data }: MessageEvent<WorkerRequest>) => void (queue = queue.then(() => receive(data))),
);
