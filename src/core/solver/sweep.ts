// An adaptive frequency sweep: solves at a few wavenumbers, and finds the others by rational interpolation in k.
// Lengths are in units of the winding's starting radius, so k = C/λ there. The time convention is e^(jωt).
import type { Solution } from './elimination.ts';
import { basisHeightsOf } from './basis-heights.ts';
import type { PackedMesh } from './packed-mesh.ts';
import { rationalInterpolant, relativeError } from './numerics/rational.ts';

/** The interpolant is accepted once it has predicted `consecutive` solves in a row to within the relative `error`. */
export interface SweepPrecision {
  error: number;
  consecutive: number;
}

export interface SweepSolution {
  /** The solution at any of the wavenumbers. */
  at: (k: number) => Solution & { isInterpolated: boolean };
  /** Solves at one more wavenumber and adds the solution to the interpolant, which improves it nearby. */
  addSolve: (k: number) => Solution;
}

/**
 * The phase of the wave travelling up the helix varies with frequency roughly as e^(−jkz), and the phase of the
 * reflected wave varies with the opposite sign. The amplitudes vary least when this fraction of the upward wave's phase
 * is removed.
 */
const PHASE_FRACTION = 0.6;

/** Returns a function that multiplies amplitudes by e^(jkz · PHASE_FRACTION). */
function preparePhaseShift(mesh: PackedMesh): (amplitudes: Float64Array, k: number) => Float64Array {
  const { heap } = mesh;
  const { wire, blocks } = basisHeightsOf(mesh);
  const heights = wire.concat(...blocks.flatMap((block) => [block, block]));
  const [from, vector] = [heap.copyDoubles(heights), heap.allocate(2 * heights.length)];
  return (amplitudes, k) => {
    const result = heap.doubles(vector, amplitudes.length);
    result.set(amplitudes);
    heap.kernels.shiftPhaseByHeight(vector, from, heights.length, PHASE_FRACTION * k);
    return result.slice();
  };
}

/**
 * Solves at as few of the wavenumbers as possible, each time choosing the one with the largest error indicator.
 * Yields the progress after each solve.
 */
export function* sweep(
  mesh: PackedMesh,
  wavenumbers: readonly number[],
  solve: (k: number) => Solution,
  { error: tolerance, consecutive }: SweepPrecision,
): Generator<number, SweepSolution> {
  const unsolved = [...new Set(wavenumbers)].sort((a, b) => a - b);
  const solved = new Map<number, Solution>();
  const interpolant = rationalInterpolant(mesh.heap);
  const shiftPhase = preparePhaseShift(mesh);
  let confirmations = 0;
  let bestError = 1;

  while (unsolved.length > 0 && confirmations < consecutive) {
    const errors = solved.size < 2 ? [] : unsolved.map(interpolant.errorIndicator);
    // The two ends of the range are solved first.
    const index =
      solved.size === 0
        ? 0
        : solved.size === 1
          ? unsolved.length - 1
          : Math.max(0, errors.indexOf(Math.max(...errors)));
    const k = unsolved.splice(index, 1)[0]!;
    const solution = solve(k);
    const sample = shiftPhase(solution.amplitudes, k);
    const error = solved.size < 2 ? 1 : relativeError(interpolant.at(k), sample);
    confirmations = error < tolerance ? confirmations + 1 : 0;
    solved.set(k, solution);
    interpolant.addSample(k, sample);
    // The error falls slowly at first and then quickly, so the progress estimate also counts the solves.
    bestError = Math.min(bestError, error || bestError);
    yield Math.min(
      1,
      0.6 * (1 - Math.exp(-solved.size / 20)) + (0.4 * Math.log(bestError)) / Math.log(tolerance),
    );
  }
  const residual = Math.max(...[...solved.values()].map((solution) => solution.residual));
  return {
    at: (k) =>
      solved.has(k)
        ? { ...solved.get(k)!, isInterpolated: false }
        : { amplitudes: shiftPhase(interpolant.at(k), -k), residual, isInterpolated: true },
    addSolve(k) {
      const solution = solve(k);
      solved.set(k, solution);
      interpolant.addSample(k, shiftPhase(solution.amplitudes, k));
      return solution;
    },
  };
}
