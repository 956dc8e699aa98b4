// The solver's inner loops, in AssemblyScript. They allocate nothing: src/core/solver/heap.ts lays the memory out,
// and passes addresses in bytes. A complex number is one SIMD value, re then im.
// Lengths are in units of the winding's starting radius, so k = C/λ at that radius. The time convention is e^(jωt),
// and the impedance matrix is Z = j (η/4π) M in ohms.
export { addBlend, setPhaseTables, takeSample, shiftPhaseByHeight } from './blend';
export {
  addCombination,
  addProduct,
  backward,
  factor,
  forwardRows,
  inner,
  residual,
  subtractGram,
} from './cholesky';
export { addRingCurrents, farField, circularPowers } from './far-field';
export { visitNear } from './near-rule';
export { addRingReaction } from './ring-reaction';
export { nearRingStatics, nodeRingStatics } from './ring-statics';
export { subtractSchur } from './schur';
export { addWireReaction } from './wire-matrix';
export { nearWireStatics } from './wire-statics';

/** The first address after the kernels' own static memory. */
export function heapBase(): usize {
  return __heap_base;
}
