// Complex symmetric matrices in the layout that the kernels factorise: rows of (re, im) pairs, with an even size.
import type { Heap } from '../heap.ts';

export const roundUpToEven = (count: number): number => count + (count & 1);

/**
 * Sets the rows from `from` onwards to those of the identity matrix, so that they pad a system without affecting
 * it.
 */
export function padWithIdentity(M: Float64Array, size: number, from: number): void {
  M.fill(0, 2 * from * size, 2 * size * size);
  for (let i = from; i < size; i++) M[2 * (i * size + i)] = 1;
}

/** Solves M x = v. The size `count` may be odd. */
export function solveSymmetric(heap: Heap, M: Float64Array, count: number, v: Float64Array): Float64Array {
  const size = roundUpToEven(count);
  const [L, x] = [heap.allocate(2 * size * size), heap.allocate(4 * size)];
  const rows = heap.doubles(L, 2 * size * size);
  for (let i = 0; i < count; i++) rows.set(M.subarray(2 * i * count, 2 * (i + 1) * count), 2 * i * size);
  padWithIdentity(rows, size, count);
  heap.doubles(x, v.length).set(v);
  heap.kernels.factor(L, size);
  heap.kernels.forwardRows(L, size, x, 2, size);
  heap.kernels.backward(L, size, x);
  return heap.doubles(x, 2 * count).slice();
}

/**
 * Returns the lower triangle of A M⁻¹ A = Y Yᵀ, where M = L Lᵀ and Y = A L⁻ᵀ. Only the first `count` rows and columns of
 * A and M hold data.
 */
export function inverseQuadraticForm(
  heap: Heap,
  A: Float64Array,
  M: Float64Array,
  size: number,
  count: number,
): Float64Array {
  const [L, Y, result] = [heap.copyDoubles(M), heap.copyDoubles(A), heap.allocate(A.length)];
  padWithIdentity(heap.doubles(L, M.length), size, count);
  heap.kernels.factor(L, size);
  heap.kernels.forwardRows(L, size, Y, size, size);
  heap.kernels.subtractGram(result, size, Y, size, size, -1);
  return heap.doubles(result, A.length).slice();
}
