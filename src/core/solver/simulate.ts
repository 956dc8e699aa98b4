// The solver's entry points: validate the input, mesh the antenna, sweep the frequencies and derive the results.
import { complex, divide, type Complex } from '../complex.ts';
import { subtask, type Task } from '../task.ts';
import type { Antenna } from '../antenna/antenna.ts';
import { prepareAssembly } from './assembly.ts';
import { eliminate, type Solution } from './elimination.ts';
import { checkJob } from './limits.ts';
import { wavenumberOf } from './mesh.ts';
import { meshAntenna, type PackedMesh } from './packed-mesh.ts';
import { inputCurrentA, resultOf, type ResultOptions, type Simulation } from './result.ts';
import { sweep } from './sweep.ts';
import { sourceWeights } from './wire/source.ts';

/**
 * A sweep's interpolant is accepted once it predicts `consecutive` solves in a row to within `error`. An interpolated
 * point is solved directly if its power balance is in error by more than `power`. Each solve is refined to `residual`.
 * In a full solve, `power` and `residual` are well inside the limits at which result.ts gives a warning, so that neither
 * the interpolation nor the single-precision elimination causes a warning. A draft has looser limits, so that
 * it keeps up while the user drags a slider.
 */
const PRECISION = {
  full: { error: 1e-3, consecutive: 2, power: 0.005, residual: 1e-9 },
  draft: { error: 0.05, consecutive: 1, power: 0.02, residual: 1e-6 },
};
/** The fraction of a sweep's time that is spent on solving, used to report progress. */
const SOLVING_PROGRESS = 0.8;

/** The optional outputs for every result, or a function that gives them for each frequency's index. */
type OptionsByIndex = ResultOptions | ((index: number) => ResultOptions);

/** Runs a task on a mesh built for the highest frequency, and releases the mesh's memory when the task ends. */
function* withMesh<Result>(
  antenna: Antenna,
  frequenciesHz: readonly number[],
  fineness: number,
  task: (mesh: PackedMesh) => Task<Result>,
): Task<Result> {
  const mesh = meshAntenna(antenna, wavenumberOf(antenna, Math.max(...frequenciesHz)), fineness);
  try {
    return yield* task(mesh);
  } finally {
    mesh.heap.release();
  }
}

/** Solves an antenna at each frequency. It is a task, so that a worker can report progress and cancel it between steps. */
export function* simulation(
  antenna: Antenna,
  frequenciesHz: readonly number[],
  options: OptionsByIndex = {},
  fineness = 1,
): Task<Simulation[]> {
  checkJob(antenna, frequenciesHz);
  if (frequenciesHz.length === 0) return [];
  return yield* withMesh(antenna, frequenciesHz, fineness, function* (mesh) {
    return (yield* solveMesh(antenna, mesh, frequenciesHz, options)).results;
  });
}

export interface FeedSweep {
  results: Simulation[];
  impedancesOhm: Complex[];
}

/**
 * Like `simulation`, but also returns the feed impedance at `impedanceHz`. That is cheap, because it needs no far
 * field.
 */
export function* feedSweep(
  antenna: Antenna,
  frequenciesHz: readonly number[],
  options: ResultOptions,
  impedanceHz: readonly number[],
): Task<FeedSweep> {
  const allHz = [...frequenciesHz, ...impedanceHz];
  checkJob(antenna, allHz);
  return yield* withMesh(antenna, allHz, 1, (mesh) =>
    solveMesh(antenna, mesh, frequenciesHz, options, impedanceHz),
  );
}

function* solveMesh(
  antenna: Antenna,
  mesh: PackedMesh,
  frequenciesHz: readonly number[],
  requested: OptionsByIndex,
  impedanceHz: readonly number[] = [],
): Task<FeedSweep> {
  const wavenumbers = [...frequenciesHz, ...impedanceHz].map((hz) => wavenumberOf(antenna, hz));
  const assemble = prepareAssembly(mesh, wavenumbers);
  const isDraft = mesh.fineness < 1;
  const precision = PRECISION[isDraft ? 'draft' : 'full'];
  const source = sourceWeights(mesh.wire);
  const solve = (k: number): Solution => eliminate(assemble(k), source, precision.residual);
  const swept = yield* subtask([0, SOLVING_PROGRESS], sweep(mesh, wavenumbers, solve, precision));
  // In a draft, inaccurate points tend to be adjacent, and one more solve in the interpolant usually corrects them all.
  const solveAgain = isDraft ? swept.addSolve : solve;

  const results: Simulation[] = [];
  for (const [i, frequencyHz] of frequenciesHz.entries()) {
    const options = typeof requested === 'function' ? requested(i) : requested;
    const solution = swept.at(wavenumbers[i]!);
    const result = resultOf(antenna, mesh, frequencyHz, solution, options);
    const isSuspect = solution.isInterpolated && Math.abs(result.powerBalance - 1) > precision.power;
    results.push(
      isSuspect ? resultOf(antenna, mesh, frequencyHz, solveAgain(wavenumbers[i]!), options) : result,
    );
    yield SOLVING_PROGRESS + ((1 - SOLVING_PROGRESS) * results.length) / frequenciesHz.length;
  }
  const impedancesOhm = wavenumbers
    .slice(frequenciesHz.length)
    .map((k) => divide(complex(1), inputCurrentA(mesh, swept.at(k).amplitudes)));
  return { results, impedancesOhm };
}
