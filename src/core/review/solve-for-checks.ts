// Solves a design for the design checks, as the page would solve it.
import type { Design } from '../design/design.ts';
import { antennaOf, refusalOf } from '../design/to-antenna.ts';
import { matchTolerances } from '../match/sensitivity.ts';
import { bandSweep, canSweep } from '../solver/band-sweep.ts';
import { beamSimulation } from '../solver/main-beam.ts';
import { summarise } from '../solver/sweep-summary.ts';
import { subtask, type Task } from '../task.ts';
import type { CheckInput, Constraints } from './fault.ts';
import { lineOf } from './antenna-checks.ts';

export function* withSweep(input: CheckInput): Task<CheckInput> {
  const antenna = antennaOf(input.design);
  if (input.sweep || !canSweep(antenna)) return input;
  const result = yield* bandSweep(antenna);
  return { ...input, sweep: { result, summary: summarise(result) } };
}

/** Adds the sweep of the band if `lineOf` needs it, which is when the match is made for another frequency. */
export function* withSweepForMatch(input: CheckInput): Task<CheckInput> {
  return input.design.matchHz === null ? input : yield* withSweep(input);
}

/** Solves a design at its own frequency, and solves whatever else its matching line needs. */
export function* solveAtFrequency(design: Design, constraints: Constraints): Task<CheckInput> {
  const points = refusalOf(design) ? [] : yield* beamSimulation(antennaOf(design), [design.frequencyHz]);
  return yield* withSweepForMatch({ ...constraints, design, points, sweep: null });
}

/** Adds the slower results to those of `solveAtFrequency`: the sweep of the band, and the tolerances of the match. */
export function* completeInput(partial: CheckInput): Task<CheckInput> {
  const input = yield* subtask([0, 0.7], withSweep(partial));
  const { design, points, unit } = input;
  if (!points[0]) return input;
  return {
    ...input,
    tolerances: yield* subtask(
      [0.7, 1],
      matchTolerances(design, points[0].impedanceOhm, lineOf(input), unit),
    ),
  };
}

/** Solves everything that the design checks need. */
export function* solveForChecks(design: Design, constraints: Constraints): Task<CheckInput> {
  return yield* subtask(
    [0.1, 1],
    completeInput(yield* subtask([0, 0.1], solveAtFrequency(design, constraints))),
  );
}
