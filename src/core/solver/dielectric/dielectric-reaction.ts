// The dielectric's contribution to the system, which has two parts. The polarisation-current rings describe long waves in
// the low azimuthal modes, including their radiation. The static kernel describes all scales, but without radiation.
// The static term of the long waves would thus be counted twice. It is found by solving the rings near zero frequency,
// and is subtracted once:
//   C = ∬ f_i′ f_j′ ΔG − k₀ Σ w_m B_m A_m⁻¹ B_mᵀ,   at k₀ = STATIC_K,
// with A_m the dielectric's block in mode m and B_m its coupling to the wire. Eliminating that mode adds −B A⁻¹ Bᵀ to M,
// which varies as 1/k at low frequency, where the term −C/k cancels it. ../assembly.ts defines M and its units.
import type { Heap } from '../heap.ts';
import type { PackedGeometry } from '../mesh.ts';
import { addTranspose, allocateBlock, selfMatrixOf, targetsOf, type ModeBlock } from '../mode-block.ts';
import { roundUpToEven, padWithIdentity } from '../numerics/symmetric.ts';
import { neumannFactor, parityCount } from '../revolution/segment.ts';
import { prepareRings, type RingReaction } from '../revolution/ring-reaction.ts';
import type { DielectricMesh } from './dielectric-mesh.ts';
import { hasDielectricLoss } from './layers.ts';
import { addRibRipple } from './rib-ripple.ts';
import { addWireStatics, type WireKernel } from './wire-statics.ts';

/** A wavenumber low enough for the rings' reaction to be static. */
const STATIC_K = 1e-4;

export interface DielectricReaction {
  /** The reactions of the dielectric (side 1) or its image (side −1) with the dielectric and with the wire. */
  ringsOf: (side: 1 | -1) => Record<'self' | 'coupling', RingReaction>;
  /** The matrix C, which has the size of the wire's block. It is added to M with the factor −1/k. */
  potential: Float64Array;
  /** Whether any part is lossy. The wire's insulation counts too, because it takes part in the proximity effect. */
  isLossy: boolean;
}

export function addStiffness(
  heap: Heap,
  { stiffness }: DielectricMesh,
  k: number,
  blocks: readonly ModeBlock[],
): void {
  stiffness.forEach((entries, mode) => {
    const [self, { size }] = [selfMatrixOf(heap, blocks[mode]!), blocks[mode]!];
    for (const { row, column, re, im } of entries) {
      self[2 * (row * size + column)]! -= re / k;
      self[2 * (row * size + column) + 1]! -= im / k;
    }
  });
}

export function prepareDielectric(
  mesh: PackedGeometry,
  dielectric: DielectricMesh,
  kernel: WireKernel,
): DielectricReaction {
  const { heap, wire, packed } = mesh;
  const size = roundUpToEven(wire.spline.count);
  // The static kernel includes an image for every kind of reflector, so the part that is subtracted must include one too.
  const rings = ([1, -1] as const).map((side) => ({
    self: prepareRings(heap, packed.dielectric, packed.dielectric, side, mesh),
    coupling: prepareRings(heap, packed.wireModes, packed.dielectric, side, mesh),
  }));

  const shape = { first: 0, count: dielectric.count, size: roundUpToEven(dielectric.count) };
  const blocks = dielectric.stiffness.map(() => allocateBlock(heap, shape, size));
  const targets = targetsOf(heap, blocks);
  for (const { self, coupling } of rings) {
    self(STATIC_K, targets.self);
    coupling(STATIC_K, targets.coupling);
  }
  for (const block of blocks) {
    addTranspose(selfMatrixOf(heap, block), block.size);
    padWithIdentity(selfMatrixOf(heap, block), block.size, block.count);
  }
  addStiffness(heap, dielectric, STATIC_K, blocks);
  const eliminated = heap.allocate(2 * size * size);
  blocks.forEach(({ self: L, coupling: rows, size: width }, mode) => {
    heap.kernels.factor(L, width);
    heap.kernels.forwardRows(L, width, rows, parityCount(mode) * size, (2 * width) / parityCount(mode));
    heap.kernels.subtractGram(
      eliminated,
      size,
      rows,
      parityCount(mode) * width,
      2 * width,
      neumannFactor(mode),
    );
  });

  const potential = heap.doubles(eliminated, 2 * size * size).slice();
  for (let at = 0; at < potential.length; at++) potential[at]! *= STATIC_K;
  addWireStatics(mesh, kernel, dielectric.layers, potential, size);
  addRibRipple(mesh, kernel, dielectric.layers, potential, size);
  const isLossy = hasDielectricLoss(dielectric.layers, wire.coat);
  return { ringsOf: (side) => rings[side > 0 ? 0 : 1]!, potential, isLossy };
}

/** The power absorbed in the dielectric, xᴴ (−Im M) x, on the same scale as the radiated power k² ⟨|N|²⟩. */
export function dielectricLoss(
  { stiffness, potential, isLossy }: DielectricMesh & DielectricReaction,
  blockSizes: readonly number[],
  k: number,
  x: Float64Array,
): number {
  if (!isLossy) return 0;
  const size = Math.round(Math.sqrt(potential.length / 2));
  let loss = 0;
  for (let i = 0; i < size; i++) {
    const re = x[2 * i]!;
    const im = x[2 * i + 1]!;
    const row = 2 * i * size + 1;
    loss += potential[row + 2 * i]! * (re * re + im * im);
    for (let j = 0; j < 2 * i; j += 2) loss += 2 * potential[row + j]! * (re * x[j]! + im * x[j + 1]!);
  }
  for (let mode = 0, start = size; mode < stiffness.length; mode++) {
    for (let parity = 0; parity < 2; parity++, start += blockSizes[mode]!) {
      for (const { row, column, im } of stiffness[mode]!) {
        const i = 2 * (start + row);
        const j = 2 * (start + column);
        loss += neumannFactor(mode) * im * (i === j ? 1 : 2) * (x[i]! * x[j]! + x[i + 1]! * x[j + 1]!);
      }
    }
  }
  return loss / k;
}
