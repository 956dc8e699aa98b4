// The worker that builds the 3D model of one former. The solid modeller cannot be paused, so it runs outside the pool.
import { buildFormer } from '../core/workshop/former/build.ts';
import type { FormerReply, FormerRequest } from './former-job.ts';

const reply = (message: FormerReply): void => postMessage(message);

addEventListener('message', ({ data }: MessageEvent<FormerRequest>) => {
  buildFormer(data.antenna, data.options).then(
    (former) => reply({ former }),
    (error: unknown) => reply({ error: error instanceof Error ? error.message : String(error) }),
  );
});
