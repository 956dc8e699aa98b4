// The jobs that a pool worker can run, and the messages between the pool and its workers.
import { tableRow } from '../core/design/table.ts';
import { matchTolerances } from '../core/match/sensitivity.ts';
import { solveRequest } from '../core/solver/solve-request.ts';
import type { Task } from '../core/task.ts';
import type { VIEW_JOBS } from './view-jobs.ts';

/** The jobs that the first view needs. Every worker loads them when it starts. */
export const INITIAL_JOBS = { solution: solveRequest, tableRow, matchTolerances };

export type Jobs = typeof INITIAL_JOBS & typeof VIEW_JOBS;

export type JobName = keyof Jobs;
export type JobArguments<Name extends JobName> = Parameters<Jobs[Name]>;
export type JobResult<Name extends JobName> =
  ReturnType<Jobs[Name]> extends Task<infer Result> ? Result : never;

/**
 * A worker can hold any number of started jobs, but runs only the job named in the last `run` message. `run: null`
 * pauses them all.
 */
export type WorkerRequest =
  { start: number; name: JobName; args: unknown[] } | { run: number | null } | { cancel: number };
export type WorkerReply =
  | { id: number; progress: number }
  | { id: number; result: unknown; bytes: number }
  | { id: number; error: string };
