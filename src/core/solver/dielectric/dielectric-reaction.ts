// The dielectric's share of the system. It acts at two scales. The rings carry the low modes' long waves, with their
// radiation, and the static kernel carries everything, without it. Both hold the static part of those long waves,
// so that is found by solving the rings at a frequency near zero, and is taken out once:
//   C = ∬ f_i′ f_j′ ΔG − k₀ Σ w_m B_m A_m⁻¹ B_mᵀ,   at k₀ = STATIC_K,
// with A_m the dielectric's block in mode m and B_m its coupling to the wire. Eliminating that mode adds −B A⁻¹ Bᵀ to M,
// which goes as 1/k at low frequency, and M's term −C/k then cancels it. M and its units are in ../assembly.ts.
import type { Heap } from '../heap.ts';
import type { Mesh } from '../mesh.ts';
import { addTranspose, newBlock, selfOf, targetsOf, type ModeBlock } from '../mode-block.ts';
import { evenUp, padWithIdentity } from '../numerics/symmetric.ts';
import { modeWeight, sensesOf } from '../revolution/segment.ts';
import { prepareRings, type RingReaction } from '../revolution/ring-reaction.ts';
import type { DielectricMesh } from './dielectric-mesh.ts';
import { addRibRipple } from './rib-ripple.ts';
import { addWireStatics, type WireKernel } from './wire-statics.ts';

const STATIC_K = 1e-4;

export interface DielectricReaction {
  /** With itself and with the wire, of the dielectric or of its image. */
  ringsOf: (side: 1 | -1) => Record<'self' | 'coupling', RingReaction>;
  /** C, the size of the wire's block. M gains −C / k. */
  potential: Float64Array;
  /** Whether a part has loss, or the insulation, which takes part in the crowding. */
  isLossy: boolean;
}

export function addStiffness(
  heap: Heap,
  { stiffness }: DielectricMesh,
  k: number,
  blocks: readonly ModeBlock[],
): void {
  stiffness.forEach((entries, mode) => {
    const [self, { size }] = [selfOf(heap, blocks[mode]!), blocks[mode]!];
    for (const { row, column, re, im } of entries) {
      self[2 * (row * size + column)]! -= re / k;
      self[2 * (row * size + column) + 1]! -= im / k;
    }
  });
}

export function prepareDielectric(
  mesh: Omit<Mesh, 'dielectric' | 'farFieldOf'>,
  dielectric: DielectricMesh,
  kernel: WireKernel,
): DielectricReaction {
  const { heap, wire, packed } = mesh;
  const size = evenUp(wire.spline.count);
  // The static kernel has an image whatever the reflector, so the part to take out has one too.
  const rings = ([1, -1] as const).map((side) => ({
    self: prepareRings(heap, packed.dielectric, packed.dielectric, side, mesh),
    coupling: prepareRings(heap, packed.wireModes, packed.dielectric, side, mesh),
  }));

  const shape = { first: 0, count: dielectric.count, size: evenUp(dielectric.count) };
  const blocks = dielectric.stiffness.map(() => newBlock(heap, shape, size));
  const targets = targetsOf(heap, blocks);
  for (const { self, coupling } of rings) {
    self(STATIC_K, targets.self);
    coupling(STATIC_K, targets.coupling);
  }
  for (const block of blocks) {
    addTranspose(selfOf(heap, block), block.size);
    padWithIdentity(selfOf(heap, block), block.size, block.count);
  }
  addStiffness(heap, dielectric, STATIC_K, blocks);
  const eliminated = heap.allocate(2 * size * size);
  blocks.forEach(({ self: L, coupling: rows, size: width }, mode) => {
    heap.kernels.factor(L, width);
    heap.kernels.forwardRows(L, width, rows, sensesOf(mode) * size, (2 * width) / sensesOf(mode));
    heap.kernels.subtractGram(eliminated, size, rows, sensesOf(mode) * width, 2 * width, modeWeight(mode));
  });

  const potential = heap.doubles(eliminated, 2 * size * size).slice();
  for (let at = 0; at < potential.length; at++) potential[at]! *= STATIC_K;
  addWireStatics(mesh, kernel, dielectric.layers, potential, size);
  addRibRipple(mesh, kernel, dielectric.layers, potential, size);
  const isLossy =
    Boolean(wire.coat?.lossTangent) ||
    dielectric.layers.some((layer) => layer.at(layer.outer).inPlane.im !== 0);
  return { ringsOf: (side) => rings[side > 0 ? 0 : 1]!, potential, isLossy };
}

/** xᴴ (−Im M) x for the dielectric: the power that it absorbs, on the scale of k² ⟨|N|²⟩. */
export function dielectricLoss(
  { stiffness, isLossy }: DielectricMesh & DielectricReaction,
  potential: Float64Array,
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
    for (let sense = 0; sense < 2; sense++, start += blockSizes[mode]!) {
      for (const { row, column, im } of stiffness[mode]!) {
        const i = 2 * (start + row);
        const j = 2 * (start + column);
        loss += modeWeight(mode) * im * (i === j ? 1 : 2) * (x[i]! * x[j]! + x[i + 1]! * x[j + 1]!);
      }
    }
  }
  return loss / k;
}
