import { offerOf } from '../src/core/search/offer.ts';
import { beamSimulation } from '../src/core/solver/main-beam.ts';
import { finish } from '../src/core/task.ts';

/** The solver that a search needs, run on this thread instead of the pool. */
export const solverHere = {
  evaluate: async (antenna, hz) => finish(beamSimulation(antenna, hz)),
  offer: async (design, brief) => finish(offerOf(design, brief)),
};
