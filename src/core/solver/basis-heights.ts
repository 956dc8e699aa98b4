// The height of the centre of each basis function. Along a helix the phase depends mostly on height, so the
// interpolation across frequency uses these heights to remove most of the phase variation.
import { memoise } from '../memoise.ts';
import type { PackedMesh } from './packed-mesh.ts';
import { blockShapes } from './mode-block.ts';
import { roundUpToEven } from './numerics/symmetric.ts';
import { zAt } from './wire/wire-span.ts';

/** Heights for the wire and for each mode's block, padded to the same sizes as the matrices. */
export interface BasisHeights {
  wire: number[];
  blocks: number[][];
}

export const basisHeightsOf: (mesh: PackedMesh) => BasisHeights = memoise((mesh: PackedMesh) => {
  const { spans, spline } = mesh.wire;
  const wire = new Array<number>(roundUpToEven(spline.count)).fill(0);
  spans.forEach((span, index) => wire.fill(zAt(span, 1), spline.first[index]! + 2));

  const [lowest, highest]: [number[], number[]] = [[], []];
  for (const { z, deltaZ, functions } of [...mesh.packed.dielectric.segments, ...mesh.body.segments]) {
    for (const number of functions) {
      lowest[number] = Math.min(lowest[number] ?? Infinity, z, z + deltaZ);
      highest[number] = Math.max(highest[number] ?? 0, z, z + deltaZ);
    }
  }
  const blocks = blockShapes(mesh).map(({ first, size }) =>
    Array.from({ length: size }, (_, i) => ((lowest[first + i] ?? 0) + (highest[first + i] ?? 0)) / 2),
  );
  return { wire, blocks };
});
