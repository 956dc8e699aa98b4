// Evaluates the match that a design already has, whatever parts it consists of, as the searches evaluate their own.
import { antennaOf } from '../design/to-antenna.ts';
import { isSolvable } from '../solver/limits.ts';
import { beamSimulation } from '../solver/main-beam.ts';
import { subtask, type Task } from '../task.ts';
import type { Match } from './match.ts';
import {
  BAND_POINTS,
  bandFrequenciesHz,
  lineErrorOutcomes,
  outcomeFrom,
  windingErrorOutcomes,
  type FoundMatch,
  type MatchRequest,
} from './outcome.ts';

/** `line` is the design's matching line. Returns null if the solver rejects the antenna anywhere in the band. */
export function* assessMatch(request: MatchRequest, line: Match): Task<FoundMatch | null> {
  const { design } = request;
  const [antenna, frequenciesHz] = [antennaOf(design), bandFrequenciesHz(request, BAND_POINTS)];
  if (!isSolvable(antenna, frequenciesHz)) return null;
  const points = yield* subtask([0, 0.25], beamSimulation(antenna, frequenciesHz));
  return {
    design,
    nominal: outcomeFrom(points, design.lineOhm, line.network),
    errors: [
      ...(yield* subtask([0.25, 1], windingErrorOutcomes(request, line))),
      ...lineErrorOutcomes(design, line, points),
    ],
  };
}
