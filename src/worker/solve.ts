// Requests a solve from the pool. All solves go through here, so that equivalent requests share a cache entry.
import { standardAntennaOf } from '../core/design/family.ts';
import type { Simulation } from '../core/solver/result.ts';
import type { SolveRequest } from '../core/solver/solve-request.ts';
import type { JobOptions, Pool } from './pool.ts';

const isBandSweep = (request: SolveRequest): boolean => 'sweep' in request && request.sweep === 'band';

const normalise = (request: SolveRequest): SolveRequest =>
  isBandSweep(request) ? { antenna: standardAntennaOf(request.antenna).standard, sweep: 'band' } : request;

export const isCached = (pool: Pool, request: SolveRequest): boolean =>
  pool.has('solution', [normalise(request)]);

export async function solve(pool: Pool, request: SolveRequest, options?: JobOptions): Promise<Simulation[]> {
  const points = await pool.run('solution', [normalise(request)], options);
  return isBandSweep(request) ? standardAntennaOf(request.antenna).restore(points) : points;
}
