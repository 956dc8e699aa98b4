// Minimal rational interpolation (Pradovera, 2020) of a vector that depends on one real parameter:
//   u(t) ≈ Σ q_j u_j / (t − t_j) ÷ Σ q_j / (t − t_j),   where q minimises ‖Σ q_j u_j‖ subject to Σ q_j = 1.
// Every entry shares the same poles, as the currents of one structure do. Vectors are re, im, re, im, ….
import {
  add,
  complex,
  conjugate,
  divide,
  magnitude,
  multiply,
  scale,
  subtract,
  type Complex,
} from '../../complex.ts';

function addMultiple(target: Float64Array, { re, im }: Complex, source: Float64Array): void {
  for (let i = 0; i < target.length; i += 2) {
    target[i]! += re * source[i]! - im * source[i + 1]!;
    target[i + 1]! += re * source[i + 1]! + im * source[i]!;
  }
}

/** aᴴ b. */
function inner(a: Float64Array, b: Float64Array): Complex {
  let re = 0;
  let im = 0;
  for (let i = 0; i < a.length; i += 2) {
    re += a[i]! * b[i]! + a[i + 1]! * b[i + 1]!;
    im += a[i]! * b[i + 1]! - a[i + 1]! * b[i]!;
  }
  return { re, im };
}

const norm = (vector: Float64Array): number => Math.sqrt(inner(vector, vector).re);

export function relativeError(estimate: Float64Array, truth: Float64Array): number {
  return norm(estimate.map((value, i) => value - truth[i]!)) / norm(truth);
}

export interface Interpolant {
  include: (t: number, vector: Float64Array) => void;
  /** At any t but those included. */
  at: (t: number) => Float64Array;
  /** Larger where the error is likely to be larger. */
  doubt: (t: number) => number;
}

export function rationalInterpolant(): Interpolant {
  const samples: { t: number; vector: Float64Array }[] = [];
  // The samples as Q R, by Gram-Schmidt. columns[j][i] is R's entry in row i and column j.
  const orthonormal: Float64Array[] = [];
  const columns: Complex[][] = [];
  let weights: Complex[] = [];

  function include(t: number, vector: Float64Array): void {
    const rest = vector.slice();
    const column = orthonormal.map((direction) => {
      const along = inner(direction, rest);
      addMultiple(rest, scale(along, -1), direction);
      return along;
    });
    const length = Math.max(norm(rest), 1e-14 * norm(vector));
    samples.push({ t, vector });
    orthonormal.push(rest.map((value) => value / length));
    columns.push([...column, complex(length)]);

    // q ∝ R⁻¹ R⁻ᴴ 1.
    weights = [];
    columns.forEach((entries, j) => {
      const known = weights.reduce(
        (sum, weight, i) => add(sum, multiply(conjugate(entries[i]!), weight)),
        complex(0),
      );
      weights.push(divide(subtract(complex(1), known), entries[j]!));
    });
    for (let j = columns.length - 1; j >= 0; j--) {
      weights[j] = divide(weights[j]!, columns[j]![j]!);
      for (let i = 0; i < j; i++) weights[i] = subtract(weights[i]!, multiply(columns[j]![i]!, weights[j]!));
    }
  }

  const terms = (t: number): Complex[] => samples.map((sample, j) => scale(weights[j]!, 1 / (t - sample.t)));

  function at(t: number): Float64Array {
    const shares = terms(t);
    const denominator = shares.reduce(add);
    const result = new Float64Array(samples[0]!.vector.length);
    shares.forEach((share, j) => addMultiple(result, divide(share, denominator), samples[j]!.vector));
    return result;
  }

  return { include, at, doubt: (t) => 1 / magnitude(terms(t).reduce(add)) };
}
