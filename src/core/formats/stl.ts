import type { Solid } from '../workshop/former/former.ts';

/** The header must not start with "solid", which identifies an ASCII STL file. */
const HEADER = 'Helix Antenna Explorer former, in mm';
const HEADER_BYTES = 80;
const FACET_BYTES = 50;

/** Writes a binary STL file. With `onBed`, the solid is lowered so that it stands on z = 0. */
export function writeStl(solid: Solid, { onBed = false } = {}): Uint8Array<ArrayBuffer> {
  const { positionsMm, triangles } = solid;
  const count = triangles.length / 3;
  const bytes = new Uint8Array(HEADER_BYTES + 4 + FACET_BYTES * count);
  bytes.set(Array.from(HEADER, (letter) => letter.charCodeAt(0)));
  const view = new DataView(bytes.buffer);
  view.setUint32(HEADER_BYTES, count, true);
  const dropMm = onBed ? solid.bottomMm : 0;
  const corner = (index: number): [number, number, number] => {
    const at = 3 * triangles[index]!;
    return [positionsMm[at]!, positionsMm[at + 1]!, positionsMm[at + 2]! - dropMm];
  };
  for (let i = 0; i < count; i++) {
    const [a, b, c] = [corner(3 * i), corner(3 * i + 1), corner(3 * i + 2)];
    const [ux, uy, uz] = [b[0] - a[0], b[1] - a[1], b[2] - a[2]];
    const [vx, vy, vz] = [c[0] - a[0], c[1] - a[1], c[2] - a[2]];
    const normal = [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx];
    const length = Math.hypot(...normal) || 1;
    [...normal.map((part) => part / length), ...a, ...b, ...c].forEach((value, j) =>
      view.setFloat32(HEADER_BYTES + 4 + FACET_BYTES * i + 4 * j, value, true),
    );
  }
  return bytes;
}
