// The projection for SVG drawings of an antenna from the side: +z points right, +x points up, and +y points at the viewer.
import type { Design } from '../../core/design/design.ts';
import { windingOfDesign } from '../../core/design/to-antenna.ts';
import { windingThicknessM } from '../../core/workshop/cutting-sizes.ts';
import {
  boundingRings,
  structureOf,
  type AntennaStructure,
} from '../../figures/geometry/antenna-geometry.ts';

export interface DrawingFrame {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface SideView {
  /** SVG units per metre. */
  scale: number;
  /** Converts a height above the reflector to an SVG x coordinate. */
  x: (zM: number) => number;
  /** Converts an offset from the axis, positive upwards, to an SVG y coordinate. */
  y: (offsetM: number) => number;
  /** The parts that the view was fitted around. */
  structure: AntennaStructure;
}

/** Radius at which an infinite ground plane is cut off, in helix diameters. */
const PLANE_RADIUS = 1.2;

/** The parts of an antenna, and the size of the rectangle that holds them. */
function outlineOf(design: Design): { structure: AntennaStructure; lengthM: number; widthM: number } {
  const winding = windingOfDesign(design);
  const structure = structureOf(design, PLANE_RADIUS);
  const rings = boundingRings(structure);
  const widthM = Math.max(
    winding.diametersM[1] + windingThicknessM(design),
    ...rings.map(([radiusM]) => 2 * radiusM),
  );
  const lengthM = Math.max(winding.end.heightM, ...rings.map(([, zM]) => zM));
  return { structure, lengthM, widthM };
}

/** Centres the antenna in a frame, at the largest scale that fits. */
export function sideView(design: Design, frame: DrawingFrame): SideView {
  const { structure, lengthM, widthM } = outlineOf(design);
  const scale = Math.min(frame.width / lengthM, frame.height / widthM);
  return {
    scale,
    x: (zM) => frame.left + frame.width / 2 + (zM - lengthM / 2) * scale,
    y: (offsetM) => frame.top + frame.height / 2 - offsetM * scale,
    structure,
  };
}

/** The largest scale at which every one of the designs fits a frame, and the height that the widest then needs. */
export function commonScale(
  designs: readonly Design[],
  { width, height }: Pick<DrawingFrame, 'width' | 'height'>,
): { scale: number; height: number } {
  const outlines = designs.map(outlineOf);
  const lengthM = Math.max(...outlines.map((each) => each.lengthM));
  const widthM = Math.max(...outlines.map((each) => each.widthM));
  const scale = Math.min(width / lengthM, height / widthM);
  return { scale, height: scale * widthM };
}

/** A view at a given scale. The centre of the reflector is at (`left`, `axis`), so that several views line up. */
export const sideViewAt = (design: Design, scale: number, left: number, axis: number): SideView => ({
  scale,
  x: (zM) => left + zM * scale,
  y: (offsetM) => axis - offsetM * scale,
  structure: structureOf(design, PLANE_RADIUS),
});
