// Currents on surfaces of revolution, one azimuthal mode m at a time. In mode m a current is either
//   even: (ρ̂ J_ρ + ẑ J_z) cos mφ − φ̂ J_φ sin mφ,   or   odd: (ρ̂ J_ρ + ẑ J_z) sin mφ + φ̂ J_φ cos mφ,
// times `neumannFactor(m)` / 2πρ. The two parities never couple, and both have the same matrix. In mode 0 the even
// current has no J_φ and the odd current has only J_φ, so one set of functions represents both.
// Lengths are in units of the winding's starting radius.
import { gaussLegendre } from '../../gauss.ts';
import type { Address, Heap } from '../heap.ts';

export const SEGMENT_RULE = gaussLegendre(3);

/**
 * The number of doubles that describe one function on one segment: J_ρ, J_z, J_φ and q on each of its three rings. q is
 * the divergence, ∂J_ρ/∂ρ + ∂J_z/∂z − m J_φ/ρ, which by continuity is −jω times the charge, with time as e^(jωt).
 */
export const WEIGHTS = 12;

/** The number of parities in φ that a mode has: only even for mode 0, and both even and odd for the others. */
export const parityCount = (mode: number): number => (mode === 0 ? 1 : 2);
/** Neumann's factor ε_m of a Fourier series: 1 for m = 0, and else 2. */
export const neumannFactor = (mode: number): number => parityCount(mode);

/** A straight piece of a generatrix in the (ρ, z) plane, swept about the axis. Its Gauss nodes sweep three rings. */
export interface Frustum {
  rho: number;
  z: number;
  deltaRho: number;
  deltaZ: number;
  length: number;
}

export interface Segment extends Frustum {
  /** The index of each basis function that is non-zero here. */
  functions: number[];
  /**
   * For each mode in which the segment carries current: `WEIGHTS` doubles for each function, times the Gauss
   * weights.
   */
  weights: Float64Array[];
}

/** The size of one segment in the kernels' memory. src/kernels/segment.ts describes the layout. */
export const SEGMENT_BYTES = 144;

export interface PackedSegments {
  segments: readonly Segment[];
  at: Address;
}

export function packSegments(heap: Heap, segments: readonly Segment[]): PackedSegments {
  const doubles = new Float64Array((SEGMENT_BYTES / 8) * segments.length);
  const integers = new Int32Array(doubles.buffer);
  segments.forEach(({ rho, z, deltaRho, deltaZ, length, functions, weights }, index) => {
    const at = (SEGMENT_BYTES / 8) * index;
    doubles.set([length, length, rho, deltaRho, 0, 0, z, deltaZ], at);
    SEGMENT_RULE.nodes.forEach((x, ring) => {
      doubles[at + 10 + ring] = rho + x * deltaRho;
      doubles[at + 13 + ring] = z + x * deltaZ;
    });
    // The modes' weights are allocated consecutively, so the first address locates them all.
    const [first] = weights.map(heap.copyDoubles);
    integers.set([functions.length, weights.length, heap.copyIntegers(functions), first!], 2 * (at + 16));
  });
  return { segments, at: heap.copyIntegers(integers) };
}

export const sliceOf = ({ segments, at }: PackedSegments, from: number, count: number): PackedSegments => ({
  segments: segments.slice(from, from + count),
  at: at + SEGMENT_BYTES * from,
});
