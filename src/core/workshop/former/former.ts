// The finished former: its meshes, its volume and its weight.
import type { PlasticName } from '../../antenna/materials.ts';

/** A closed triangle mesh, in millimetres and in the antenna's coordinates. */
export interface Solid {
  /** x, y and z of each vertex. */
  positionsMm: Float32Array;
  /** Three vertex indices for each triangle, anticlockwise when seen from outside. */
  triangles: Uint32Array;
  volumeMm3: number;
  /** Minimum and maximum z. */
  bottomMm: number;
  topMm: number;
}

export interface Former {
  /** The former in one piece, regardless of the printer's height. */
  whole: Solid;
  /** The sections from the base up, in their assembled positions. If the former fits the printer, this is `[whole]`. */
  sections: Solid[];
  /** Total volume of the sections. */
  volumeMm3: number;
  /** The part of that volume which the solver does not model: the base, the bracing, and any lugs or collars. */
  unmodelledMm3: number;
  holeDiameterMm: number;
  /** Centres of the holes to drill in the reflector. */
  mountingHolesMm: (readonly [x: number, y: number])[];
}

/** Typical, rounded densities of the solid materials. */
export const DENSITIES_G_PER_CM3: Record<PlasticName, number> = {
  pvc: 1.4,
  petg: 1.27,
  pla: 1.24,
  abs: 1.04,
  acrylic: 1.19,
  ptfe: 2.2,
  glass: 1.85,
};

export const weightG = (material: PlasticName, volumeMm3: number): number =>
  (DENSITIES_G_PER_CM3[material] * volumeMm3) / 1000;
