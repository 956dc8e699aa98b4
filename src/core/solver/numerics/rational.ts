// Minimal rational interpolation of a vector that depends on one real parameter. It is Pradovera's method, in the
// barycentric form that the manual of the Palace solver gives:
//   u(t) ≈ Σ q_j u_j / (t − t_j) ÷ D(t),   D(t) = Σ q_j / (t − t_j),   where q minimises ‖Σ q_j u_j‖ with Σ q_j = 1.
// All entries share the same poles, as the currents of one structure do. If (A + tB) u = b, the interpolant's residual
// is B Σ q_j u_j / D(t), so 1/|D| shows where it is worst. The moment matrix is not linear in t, so here 1/|D| is only an
// indicator of the error, not a bound. Vectors are stored as re, im, re, im, ….
import { add, complex, conjugate, divide, multiply, subtract, type Complex } from '../../complex.ts';
import type { Address, Heap } from '../heap.ts';

export function relativeError(estimate: Float64Array, exact: Float64Array): number {
  let [error, size] = [0, 0];
  for (let i = 0; i < exact.length; i++) {
    error += (estimate[i]! - exact[i]!) ** 2;
    size += exact[i]! ** 2;
  }
  return Math.sqrt(error / size);
}

export interface Interpolant {
  addSample: (t: number, vector: Float64Array) => void;
  /** Evaluates the interpolant at any t other than a sample point. The next call overwrites the result. */
  at: (t: number) => Float64Array;
  /** 1/|D(t)|: larger where the error is likely to be larger. */
  errorIndicator: (t: number) => number;
}

export function rationalInterpolant(heap: Heap): Interpolant {
  const { kernels } = heap;
  // A QR factorisation of the samples is updated by Gram-Schmidt. `direction` is a column of Q, and `column` one of R.
  const samples: { t: number; vector: Address; direction: Address; column: Complex[] }[] = [];
  const scalar = heap.allocate(2);
  let [result, doubles] = [0, 0];
  let weights: Complex[] = [];

  function inner(a: Address, b: Address): Complex {
    kernels.inner(a, b, doubles / 2, scalar);
    const found = heap.doubles(scalar, 2);
    return complex(found[0]!, found[1]);
  }

  function addSample(t: number, values: Float64Array): void {
    doubles = values.length;
    result ||= heap.allocate(doubles);
    const [vector, direction] = [heap.copyDoubles(values), heap.copyDoubles(values)];
    const column = samples.map((sample) => {
      const projection = inner(sample.direction, direction);
      kernels.addCombination(direction, doubles / 2, scalar, sample.direction, 1, 0, -1);
      return projection;
    });
    const length = Math.sqrt(Math.max(inner(direction, direction).re, 1e-28 * inner(vector, vector).re));
    const remainder = heap.doubles(direction, doubles);
    for (let i = 0; i < doubles; i++) remainder[i]! /= length;
    samples.push({ t, vector, direction, column: [...column, complex(length)] });

    // ‖Σ q_j u_j‖ = ‖R q‖, so by a Lagrange multiplier q ∝ R⁻¹ R⁻ᴴ 1. Its scale cancels.
    weights = [];
    samples.forEach(({ column: entries }, j) => {
      const known = weights.reduce(
        (sum, weight, i) => add(sum, multiply(conjugate(entries[i]!), weight)),
        complex(0),
      );
      weights.push(divide(subtract(complex(1), known), entries[j]!));
    });
    for (let j = samples.length - 1; j >= 0; j--) {
      const entries = samples[j]!.column;
      weights[j] = divide(weights[j]!, entries[j]!);
      for (let i = 0; i < j; i++) weights[i] = subtract(weights[i]!, multiply(entries[i]!, weights[j]!));
    }
  }

  function denominatorAt(t: number): Complex {
    let [re, im] = [0, 0];
    for (let j = 0; j < samples.length; j++) {
      const inverseDistance = 1 / (t - samples[j]!.t);
      re += weights[j]!.re * inverseDistance;
      im += weights[j]!.im * inverseDistance;
    }
    return complex(re, im);
  }

  function at(t: number): Float64Array {
    const inverse = divide(complex(1), denominatorAt(t));
    const [coefficient, sum] = [heap.doubles(scalar, 2), heap.doubles(result, doubles).fill(0)];
    samples.forEach((sample, j) => {
      const { re, im } = multiply(weights[j]!, inverse);
      coefficient[0] = re;
      coefficient[1] = im;
      kernels.addCombination(result, doubles / 2, scalar, sample.vector, 1, 0, 1 / (t - sample.t));
    });
    return sum;
  }

  function errorIndicator(t: number): number {
    const { re, im } = denominatorAt(t);
    return 1 / Math.sqrt(re * re + im * im);
  }
  return { addSample, at, errorIndicator };
}
