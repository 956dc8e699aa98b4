import { createPool, type Pool } from './pool.ts';

/** The pool that the whole page shares. No worker starts until a job needs it. */
export const POOL: Pool = createPool(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
  globalThis.navigator?.hardwareConcurrency ?? 1,
);
