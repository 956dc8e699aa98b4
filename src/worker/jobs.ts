import { scanFeeds } from '../core/design/dish-feed.ts';
import { refine } from '../core/design/refine.ts';
import { tolerances } from '../core/design/tolerances.ts';
import { simulation } from '../core/solver/simulate.ts';
import type { Task } from '../core/task.ts';

/** What a worker can be asked to do. */
export const JOBS = { simulation, refine, scanFeeds, tolerances };

export type JobName = keyof typeof JOBS;
export type JobArguments<Name extends JobName> = Parameters<(typeof JOBS)[Name]>;
export type JobResult<Name extends JobName> =
  ReturnType<(typeof JOBS)[Name]> extends Task<infer Result> ? Result : never;

export type Request = { id: number; name: JobName; args: unknown[] } | { id: number; cancel: true };
export type Reply =
  { id: number; progress: number } | { id: number; result: unknown } | { id: number; error: string };
