// The kinds of solve that the page can request, and the task that runs each one.
import type { Antenna } from '../antenna/antenna.ts';
import type { Task } from '../task.ts';
import { bandSweep, draftSweep } from './band-sweep.ts';
import type { SimulateOptions, Simulation } from './result.ts';
import { beamSimulation } from './main-beam.ts';

export type SolveRequest = { antenna: Antenna } & (
  | ({ frequenciesHz: readonly number[] } & SimulateOptions)
  /** A sweep over the gain band and its roll-off. */
  | { sweep: 'band' }
  /**
   * A coarse sweep over the usual range of the band. The result at `patternHz` comes last, with its pattern and
   * currents.
   */
  | { sweep: 'draft'; patternHz: number | null }
);

export function* solveRequest(request: SolveRequest): Task<Simulation[]> {
  const { antenna } = request;
  if ('frequenciesHz' in request) return yield* beamSimulation(antenna, request.frequenciesHz, request);
  if (request.sweep === 'band') return yield* bandSweep(antenna);
  const { sweep, point } = yield* draftSweep(antenna, request.patternHz);
  return point ? [...sweep, point] : sweep;
}
