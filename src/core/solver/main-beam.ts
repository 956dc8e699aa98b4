// Solves for the antenna's main beam, which is along +z for an axial-mode helix and along −z for a backfire helix.
import type { Antenna } from '../antenna/antenna.ts';
import { isBackfire } from '../antenna/beam-direction.ts';
import type { Task } from '../task.ts';
import { checkJob } from './limits.ts';
import type { ResultOptions, Simulation } from './result.ts';
import { simulation } from './simulate.ts';

/**
 * Like `simulation`, but a backfire helix's gain, beamwidths, axial ratio, sidelobe and front-to-back ratio refer
 * to −z.
 */
export function* beamSimulation(
  antenna: Antenna,
  frequenciesHz: readonly number[],
  options: ResultOptions | ((index: number) => ResultOptions) = {},
  fineness = 1,
): Task<Simulation[]> {
  checkJob(antenna, []);
  const alongNegativeZ = isBackfire(antenna);
  const optionsAt = (i: number): ResultOptions => ({
    ...(typeof options === 'function' ? options(i) : options),
    alongNegativeZ,
  });
  return yield* simulation(antenna, frequenciesHz, optionsAt, fineness);
}
