import { matchAndCheck } from '../src/core/search/matched-design.ts';
import { beamSimulation } from '../src/core/solver/main-beam.ts';
import { runToCompletion } from '../src/core/task.ts';

/** The solver that a search needs, run on this thread instead of the pool. */
export const solverHere = {
  evaluate: async (antenna, hz) => runToCompletion(beamSimulation(antenna, hz)),
  matchAndCheck: async (design, requirements) => runToCompletion(matchAndCheck(design, requirements)),
};
