/**
 * Solves A x = b for a small real matrix, stored by rows, by Gaussian elimination with partial pivoting. A and b are
 * overwritten.
 */
export function solveDense(A: Float64Array, b: Float64Array): Float64Array {
  const size = b.length;
  for (let k = 0; k < size; k++) {
    let pivot = k;
    for (let i = k + 1; i < size; i++)
      if (Math.abs(A[i * size + k]!) > Math.abs(A[pivot * size + k]!)) pivot = i;
    if (pivot !== k) {
      const row = A.slice(k * size, (k + 1) * size);
      A.copyWithin(k * size, pivot * size, (pivot + 1) * size).set(row, pivot * size);
      [b[k], b[pivot]] = [b[pivot]!, b[k]!];
    }
    for (let i = k + 1; i < size; i++) {
      const factor = A[i * size + k]! / A[k * size + k]!;
      for (let j = k + 1; j < size; j++) A[i * size + j]! -= factor * A[k * size + j]!;
      b[i]! -= factor * b[k]!;
    }
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let j = i + 1; j < size; j++) b[i]! -= A[i * size + j]! * b[j]!;
    b[i]! /= A[i * size + i]!;
  }
  return b;
}
