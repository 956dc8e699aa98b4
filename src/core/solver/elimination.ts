// Solves M x = v by block elimination. Azimuthal modes do not couple on a body of revolution, so with W the wire's
// block, A_m the body's in mode m, C_m their coupling for one parity (even or odd in φ), and ε_m = 1 for m = 0 and else 2,
//   W x + Σ ε_m C_m y_m = v,   C_mᵀ x + A_m y_m = 0.
// That leaves the Schur complement on the wire, summed over modes and parities:
//   (W − Σ ε_m C_m A_m⁻¹ C_mᵀ) x = v,   y_m = −A_m⁻¹ C_mᵀ x.
// M has no unit: the impedance matrix is Z = j (η/4π) M in ohms, with time as e^(jωt). So x, like v, is in volts.
import type { Address } from './heap.ts';
import type { MomentSystem } from './mode-block.ts';
import { neumannFactor, parityCount } from './revolution/segment.ts';

export interface Solution {
  /**
   * Complex amplitudes x of M x = v: the wire's (padded), then for each mode the body's even and odd ones (padded).
   * Currents in amperes are x / (j η/4π).
   */
  amplitudes: Float64Array;
  /** The relative residual of the wire's rows. The body's rows are solved exactly. */
  residual: number;
}

/** Limit on the rounds of iterative refinement. Each round usually gains six digits. */
const MAX_ROUNDS = 8;

/** Writes the body's amplitudes y_m that go with the wire's, and adds their field on the wire, Σ ε_m C_m y_m. */
function addBody({ heap, size, blocks, scratch }: MomentSystem, field: Address): void {
  const { kernels } = heap;
  let at = scratch.amplitudes + 16 * size;
  heap.doubles(at, scratch.amplitudeCount - 2 * size).fill(0);
  blocks.forEach(({ self, coupling, size: width }, mode) => {
    const count = parityCount(mode) * width;
    kernels.addCombination(at, count, scratch.amplitudes, coupling, size, 2 * width, -1);
    kernels.forwardRows(self, width, at, 2, width);
    for (let parity = 0; parity < parityCount(mode); parity++)
      kernels.backward(self, width, at + 16 * width * parity);
    kernels.addProduct(field, coupling, size, count, 2 * width, at, neumannFactor(mode));
    at += 32 * width;
  });
}

/**
 * Eliminates each mode of the body, and solves what is left on the wire. That matrix is only good to single precision,
 * so the answer is refined against the whole system, x ← x − S⁻¹ (M x − v) with S that matrix, until ‖M x − v‖ / ‖v‖
 * is within `tolerance`. Refinement stalls if S is too ill-conditioned, which the residual shows. Destroys the system.
 */
export function eliminate(system: MomentSystem, source: Float64Array, tolerance: number): Solution {
  const { heap, size, wire, blocks, scratch } = system;
  const { kernels } = heap;
  const { reduced } = scratch;
  heap.doubles(reduced, 2 * size * size).set(heap.doubles(wire, 2 * size * size));
  blocks.forEach(({ self, coupling, size: width }, mode) => {
    kernels.factor(self, width);
    for (let parity = 0; parity < parityCount(mode); parity++) {
      const rows = coupling + 16 * width * parity;
      kernels.subtractSchur(reduced, size, self, rows, width, 2 * width, neumannFactor(mode), scratch.panels);
    }
  });
  kernels.factor(reduced, size);

  const amplitudes = heap.doubles(scratch.amplitudes, scratch.amplitudeCount).fill(0);
  // `error` holds M x − v. The kernel solves two rows at once, so the second row is left at zero.
  const error = heap
    .doubles(scratch.rows, 4 * size)
    .fill(0)
    .subarray(0, 2 * size);
  source.forEach((value, i) => (error[2 * i] = -value));
  let residual = Infinity;
  for (let round = 0; round < MAX_ROUNDS && residual > tolerance; round++) {
    kernels.forwardRows(reduced, size, scratch.rows, 2, size);
    kernels.backward(reduced, size, scratch.rows);
    for (let i = 0; i < 2 * size; i++) amplitudes[i]! -= error[i]!;
    error.fill(0);
    source.forEach((value, i) => (error[2 * i] = value));
    kernels.residual(wire, size, scratch.amplitudes, scratch.rows);
    addBody(system, scratch.rows);
    residual = Math.hypot(...error) / Math.hypot(...source);
  }
  return { amplitudes: amplitudes.slice(), residual };
}
