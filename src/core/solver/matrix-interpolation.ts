// Interpolates the moment matrices across frequency, so that a sweep needs only a few matrix fills. Each entry is
// multiplied by k, and the phase due to axial distance is removed. The result is smooth enough for a polynomial through
// the Chebyshev nodes
//   k_i = (k_low + k_high)/2 + (k_high − k_low)/2 · cos(π (i + ½)/n),   for n fills.
// Lengths are in units of the winding's starting radius, so k = C/λ there.
import { lagrangeBasis } from '../gauss.ts';
import { extent, sum, type Range } from '../numbers.ts';
import type { Address, Heap } from './heap.ts';
import type { WireMesh } from './wire/wire-mesh.ts';

/** Below this wavenumber, the radiation is so weak that the interpolation error would swamp it. */
const MIN_INTERPOLATED_K = 0.4;
/** Memory limit for the samples of one `Reaction`. A sample is a copy of its matrices at one Chebyshev node. */
const MAX_SAMPLE_BYTES = 16e6;

/**
 * A complex matrix in the kernels' memory. `rows` and `columns` hold the axial position (z) of the basis function for
 * each row and each column. A symmetric matrix omits `columns`.
 */
export interface Matrix {
  at: Address;
  stride: number;
  rows: readonly number[];
  columns?: readonly number[];
}

/** A contribution to the moment matrices, from one set of currents acting on another. */
export interface Reaction {
  /** 1 for the sources themselves, and −1 for their image in the ground plane. */
  side: 1 | -1;
  matrices: readonly Matrix[];
  /** Adds the reaction at wavenumber k to `matrices`. To get this reaction alone, the caller must clear them first. */
  add: (k: number) => void;
}

export interface SweepPlan {
  range: Range;
  /** Estimated number of solves that the sweep will need. */
  solves: number;
}

export function planSweep({ spans }: WireMesh, wavenumbers: readonly number[]): SweepPlan {
  const [low, high] = extent(wavenumbers);
  // The number of solves grows with the number of resonances in the band. The resonances of a wire of length L are
  // π/L apart in k, and the estimate allows 0.7 solves for each.
  const resonances = (0.7 * (high - low) * sum(spans.map(({ length }) => length))) / Math.PI;
  return { range: [low, high], solves: Math.min(wavenumbers.length, 6 + resonances) };
}

/** The number of groups of four entries in a matrix. The kernels process one group at a time. */
const countGroupsOfFour = ({ rows, columns }: Matrix): number =>
  sum(rows.map((_, row) => Math.ceil((columns?.length ?? row + 1) / 4)));

/**
 * The number of wavenumbers at which to sample the matrices, or 0 if it is faster to fill them for every solve. The
 * true distance between two currents differs from their axial distance by up to `maxPathDifference`, and `tolerance` is
 * the error allowed in that worst case. A polynomial through n Chebyshev nodes approximates e^(jst) on −1 ≤ t ≤ 1 to
 * within sⁿ / (2ⁿ⁻¹ n!), where s is `phaseSwing`.
 */
export function chooseSampleCount(
  { range: [low, high], solves }: SweepPlan,
  matrices: readonly Matrix[],
  maxPathDifference: number,
  tolerance: number,
): number {
  if (solves < 2 || low < MIN_INTERPOLATED_K) return 0;
  // After the axial phase is removed, the phase of an entry varies by ±phaseSwing over the band. A sampled entry also
  // has a term proportional to k². Its relative slope at mid-band, 2/k, is counted as an extra path difference.
  const phaseSwing = ((high - low) / 2) * (maxPathDifference + 4 / (low + high));
  let sampleCount = 1;
  for (let error = phaseSwing; error > tolerance; error *= phaseSwing / 2 / sampleCount) sampleCount++;
  return solves > 1.3 * sampleCount &&
    32 * sampleCount * sum(matrices.map(countGroupsOfFour)) < MAX_SAMPLE_BYTES
    ? sampleCount
    : 0;
}

/** Samples a reaction, and returns a function that adds it at any wavenumber in the range. */
export function interpolateReaction(
  heap: Heap,
  { side, matrices, add }: Reaction,
  [low, high]: Range,
  sampleCount: number,
  clear: () => void,
): Reaction['add'] {
  const { kernels } = heap;
  const nodes = Float64Array.from(
    { length: sampleCount },
    (_, i) => (low + high + (high - low) * Math.cos((Math.PI * (i + 0.5)) / sampleCount)) / 2,
  );
  const phaseTables: { heights: readonly number[]; mirror: number; from: Address; at: Address }[] = [];
  function phaseTableFor(heights: readonly number[], mirror: number): Address {
    const existing = phaseTables.find((one) => one.heights === heights && one.mirror === mirror);
    if (existing) return existing.at;
    const at = heap.allocate(6 * Math.ceil(heights.length / 4));
    phaseTables.push({ heights, mirror, from: heap.copyDoubles(heights), at });
    return at;
  }
  const sampled = matrices.map((matrix) => {
    const { at, stride, rows, columns = rows } = matrix;
    const shape = [at, rows.length, columns.length, stride, Number(!matrix.columns)];
    return {
      layout: heap.copyIntegers([...shape, phaseTableFor(rows, 1), phaseTableFor(columns, side)]),
      samples: heap.allocate(4 * sampleCount * countGroupsOfFour(matrix)),
    };
  });
  const setPhaseTables = (k: number): void =>
    phaseTables.forEach(({ heights, mirror, from, at }) =>
      kernels.setPhaseTables(from, heights.length, mirror, k, at),
    );

  nodes.forEach((k, i) => {
    clear();
    add(k);
    setPhaseTables(k);
    for (const { layout, samples } of sampled) kernels.takeSample(layout, k, samples + 32 * i, sampleCount);
  });
  const [basisValues, weights] = [new Float64Array(sampleCount), heap.allocate(sampleCount)];
  return (k) => {
    lagrangeBasis(nodes, k, basisValues);
    new Float32Array(heap.doubles(weights, sampleCount).buffer, weights, sampleCount).set(basisValues);
    setPhaseTables(k);
    for (const { layout, samples } of sampled) kernels.addBlend(layout, k, samples, sampleCount, weights);
  };
}
