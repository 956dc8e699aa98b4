// A wrapper for the solid modeller, manifold-3d. It loads the modeller on first use, frees its memory, and adds lofting.
import type { Manifold, ManifoldToplevel } from 'manifold-3d';
import type { Point } from '../../antenna/winding.ts';
import { extent } from '../../numbers.ts';
import type { Solid } from './former.ts';

export interface SolidModeller extends Pick<ManifoldToplevel, 'Manifold' | 'CrossSection'> {
  /** Registers a shape to be freed when the work ends, because the modeller's memory is not garbage-collected. */
  track: <Shape extends { delete: () => void }>(shape: Shape) => Shape;
  /**
   * Builds a closed solid through a series of cross-sections, or rings. The rings must be convex polygons with the same
   * number of points. The points of each ring must run anticlockwise as seen from the next ring.
   */
  loft: (rings: readonly (readonly Point[])[]) => Manifold;
}

/** Tolerance for simplifying a mesh: finer than any printer, but coarser than the 32-bit floats in an STL file. */
const TOLERANCE_MM = 0.002;

let loaded: Promise<ManifoldToplevel> | undefined;

async function load(): Promise<ManifoldToplevel> {
  try {
    const modeller = await (await import('manifold-3d')).default();
    modeller.setup();
    return modeller;
  } catch (error) {
    loaded = undefined;
    throw error;
  }
}

function loftedTriangles(ringCount: number, sides: number): number[] {
  const triangles: number[] = [];
  const last = (ringCount - 1) * sides;
  for (let ring = 0; ring < last; ring += sides) {
    for (let i = 0; i < sides; i++) {
      const [here, next] = [ring + i, ring + ((i + 1) % sides)];
      triangles.push(here, next, next + sides, here, next + sides, here + sides);
    }
  }
  for (let i = 1; i < sides - 1; i++) triangles.push(0, i + 1, i, last, last + i, last + i + 1);
  return triangles;
}

export async function withModeller<Result>(work: (modeller: SolidModeller) => Result): Promise<Result> {
  const { Manifold, CrossSection, Mesh } = await (loaded ??= load());
  const tracked: { delete: () => void }[] = [];
  const track: SolidModeller['track'] = (shape) => (tracked.push(shape), shape);
  const loft: SolidModeller['loft'] = (rings) => {
    const vertProperties = Float32Array.from(rings.flat(2));
    const triVerts = Uint32Array.from(loftedTriangles(rings.length, rings[0]!.length));
    return track(new Manifold(new Mesh({ numProp: 3, vertProperties, triVerts })));
  };
  try {
    return work({ Manifold, CrossSection, track, loft });
  } finally {
    for (const shape of tracked) shape.delete();
  }
}

/**
 * Converts a shape to a mesh. Slivers are removed first, because an STL file identifies vertices only by position,
 * and rounding would merge the ends of a very short edge.
 */
export function solidOf({ track }: SolidModeller, shape: Manifold): Solid {
  const clean = track(track(shape.asOriginal()).simplify(TOLERANCE_MM));
  const { vertProperties, triVerts } = clean.getMesh();
  const [bottomMm, topMm] = extent(vertProperties.filter((_, i) => i % 3 === 2));
  return { positionsMm: vertProperties, triangles: triVerts, volumeMm3: clean.volume(), bottomMm, topMm };
}
