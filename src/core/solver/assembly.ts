// The moment-method system at one frequency: the wire's block, and for each azimuthal mode the body's block and
// its coupling to the wire.
//
// Testing E = −jωA − ∇Φ with the basis functions themselves (Galerkin), and moving the gradient onto the test function:
//   Z_ij = (jη/4π) M_ij,   M_ij = ∬ (k f_i·f_j − (∇·f_i)(∇·f_j) / k) e^(−jkR) / R.
// Z is in ohms, and the time convention is e^(jωt). Lengths are in units of the winding's starting radius, so k is C/λ
// there and M is dimensionless. M x = V gives x = (jη/4π) I. This file adds the wire's local terms and the dielectric's
// term −C/k (see dielectric/dielectric-reaction.ts) to the integrals.
import { prepareFill } from './fill.ts';
import type { PackedMesh } from './packed-mesh.ts';
import {
  amplitudeCountOf,
  blockShapes,
  allocateBlock,
  selfMatrixOf,
  type ModeBlock,
  type MomentSystem,
} from './mode-block.ts';
import { roundUpToEven, padWithIdentity } from './numerics/symmetric.ts';
import { addStiffness } from './dielectric/dielectric-reaction.ts';
import { neumannFactor } from './revolution/segment.ts';
import { addLocalTerms } from './wire/local-terms.ts';

/**
 * Joins the feed wire to a finite ground plane. The ground plane's attachment function (see `BodyMesh.hasFeedJunction`)
 * is merged into the wire's first basis function, and the attachment function's row and column are cleared.
 */
function joinFeed({ heap, size, ...system }: MomentSystem, block: ModeBlock, weight: number): void {
  const { count, size: width } = block;
  const [wire, self] = [heap.doubles(system.wire, 2 * size * size), selfMatrixOf(heap, block)];
  const coupling = heap.doubles(block.coupling, 4 * size * width);
  for (let part = 0; part < 2; part++) {
    wire[part]! += weight * (coupling[2 * count + part]! + self[2 * (count * width + count) + part]!);
    for (let i = 0; i < size; i++) {
      wire[2 * i * size + part]! += weight * coupling[2 * (2 * i * width + count) + part]!;
      coupling[2 * (2 * i * width + count) + part] = 0;
      coupling[2 * ((2 * i + 1) * width + count) + part] = 0;
    }
    for (let j = 0; j < count; j++) coupling[2 * j + part]! += self[2 * (count * width + j) + part]!;
  }
}

/**
 * Does the frequency-independent work, and returns a function that assembles the system at wavenumber k. Each call
 * overwrites the system from the previous call. If `wavenumbers` is given, k must lie within their range.
 */
export function prepareAssembly(
  mesh: PackedMesh,
  wavenumbers: readonly number[] = [],
): (k: number) => MomentSystem {
  const { heap, wire, body, dielectric } = mesh;
  const size = roundUpToEven(wire.spline.count);
  // The matrices are contiguous in memory, so that they can be cleared in one operation.
  const matrix = heap.allocate(2 * size * size);
  const blocks = blockShapes(mesh).map((shape) => allocateBlock(heap, shape, size));
  const reduced = heap.allocate(2 * size * size);
  const amplitudeCount = amplitudeCountOf(size, blocks);
  const maxBlockSize = Math.max(0, ...blocks.map((block) => block.size));
  const scratch = {
    reduced,
    panels: heap.allocate(1.5 * maxBlockSize * (maxBlockSize + size + 16)),
    rows: heap.allocate(4 * size),
    amplitudes: heap.allocate(amplitudeCount),
    amplitudeCount,
  };
  const system: MomentSystem = { heap, size, wire: matrix, blocks, scratch };

  const fill = prepareFill(mesh, system, wavenumbers);

  return (k) => {
    fill(k);
    const entries = heap.doubles(matrix, 2 * size * size);
    addLocalTerms(mesh.localTerms, k, entries, size);
    blocks.forEach((block, mode) => {
      if (body.hasFeedJunction) joinFeed(system, block, neumannFactor(mode));
      padWithIdentity(selfMatrixOf(heap, block), block.size, block.count);
      // The current is zero at the wire's open end, so the last basis function is treated as padding.
      heap.doubles(block.coupling, 4 * size * block.size).fill(0, 4 * (wire.spline.count - 1) * block.size);
    });
    if (dielectric) {
      addStiffness(heap, dielectric, k, blocks);
      const { potential } = dielectric;
      for (let at = 0, scale = 1 / k; at < potential.length; at++) entries[at]! -= potential[at]! * scale;
    }
    padWithIdentity(entries, size, wire.spline.count - 1);
    return system;
  };
}
