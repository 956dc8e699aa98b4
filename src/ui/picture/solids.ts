// Draws the reflector, the boom, the matching strip and the plastic. All but the boom are drawn as a far half and a
// near half, so that the wire can be painted between the halves.
import { stripOutlineM, type StripSection } from '../../core/antenna/strip-surface.ts';
import type { Point } from '../../core/antenna/winding.ts';
import { clamp, toRadians, type Range } from '../../core/numbers.ts';
import {
  COPPER,
  type AntennaStructure,
  type AxialRing,
  type PlasticGeometry,
  type ReflectorGeometry,
} from '../../figures/geometry/antenna-geometry.ts';
import { SLANT, type Camera } from './camera.ts';
import type { PictureColours } from './colours.ts';

export interface DrawingContext {
  context: CanvasRenderingContext2D;
  camera: Camera;
  colours: PictureColours;
}

export type Side = 'far' | 'near';
type Fill = string | CanvasGradient;

/**
 * A plate's near edge is drawn taller by this fraction, and its far edge shorter. Without that, the plate would seem
 * to face the viewer.
 */
const PERSPECTIVE = 0.13;

function arc(
  { context, camera }: DrawingContext,
  [radiusM, zM]: AxialRing,
  [from, to]: Range = [0, 2 * Math.PI],
): void {
  const radiusPx = radiusM * camera.pxPerM;
  context.ellipse(...camera.project([0, 0, zM]), SLANT * radiusPx, radiusPx, 0, from, to, to < from);
}

function paint(
  { context }: DrawingContext,
  fill: Fill,
  edge: string,
  opacity: number,
  trace: () => void,
): void {
  context.beginPath();
  trace();
  context.closePath();
  context.fillStyle = fill;
  context.globalAlpha = opacity;
  context.fill();
  context.globalAlpha = 1;
  context.strokeStyle = edge;
  context.lineWidth = 1;
  context.stroke();
}

function polygon({ context, camera }: DrawingContext, corners: readonly Point[]): void {
  for (const corner of corners) context.lineTo(...camera.project(corner));
}

/** Traces the far or near half of the wall between two rings. Angles run clockwise from the right, which is the far side. */
function wall(drawing: DrawingContext, bottom: AxialRing, rim: AxialRing, side: Side): void {
  const edge = Math.acos(clamp((SLANT * (bottom[0] - rim[0])) / (rim[1] - bottom[1]), [-1, 1]));
  const [from, to] = side === 'far' ? [-edge, edge] : [edge, 2 * Math.PI - edge];
  arc(drawing, bottom, [from, to]);
  arc(drawing, rim, [to, from]);
}

/** A gradient for metal that is lit from above. `highlight` is the position of the brightest line, from 0 at the top to 1. */
function metalGradient(
  { context, camera, colours }: DrawingContext,
  radiusM: number,
  highlight: number,
): CanvasGradient {
  const [top, bottom] = [radiusM, -radiusM].map((x) => camera.project([x, 0, 0])[1]);
  const gradient = context.createLinearGradient(0, top!, 0, bottom!);
  gradient.addColorStop(0, colours.shaded);
  gradient.addColorStop(highlight, colours.lit);
  gradient.addColorStop(1, colours.shaded);
  return gradient;
}

/** A cup's near wall is translucent, because it would hide the feed. An infinite plane has a dashed edge. */
export function drawReflector(drawing: DrawingContext, reflector: ReflectorGeometry, side: Side): void {
  const { edge } = drawing.colours;
  const { radiusM, rim, isSquare, isInfinite } = reflector;
  const base: AxialRing = [radiusM, 0];
  if (side === 'far') {
    const corners = [1, 1, -1, -1].map((up, i): Point => {
      const near = i % 3 ? 1 : -1;
      return [up * radiusM * (1 + near * PERSPECTIVE), near * radiusM, 0];
    });
    const fill = metalGradient(drawing, radiusM, 0.3);
    if (isInfinite) drawing.context.setLineDash([2, 5]);
    paint(drawing, fill, edge, isInfinite ? 0.55 : 1, () =>
      isSquare || isInfinite ? polygon(drawing, corners) : arc(drawing, base),
    );
    drawing.context.setLineDash([]);
  }
  if (!rim) return;
  const fill = metalGradient(drawing, rim[0], side === 'far' ? 0.7 : 0.3);
  paint(drawing, fill, edge, side === 'far' ? 1 : 0.35, () => wall(drawing, base, rim, side));
}

export function drawBoom(
  drawing: DrawingContext,
  { radiusM, lengthM }: NonNullable<AntennaStructure['boom']>,
): void {
  const { edge, lit } = drawing.colours;
  const tip: AxialRing = [radiusM, lengthM];
  paint(drawing, metalGradient(drawing, tip[0], 0.3), edge, 1, () => wall(drawing, [tip[0], 0], tip, 'near'));
  paint(drawing, lit, edge, 1, () => arc(drawing, tip));
}

export function drawStrip(drawing: DrawingContext, sections: readonly StripSection[], side: Side): void {
  const isOnSide = ({ outer }: StripSection): boolean => outer[1] >= 0 === (side === 'near');
  // The two halves share the section where they meet.
  const half = sections.filter((_, i) => sections.slice(i, i + 2).some(isOnSide));
  if (half.length > 1) paint(drawing, COPPER, COPPER, 1, () => polygon(drawing, stripOutlineM(half)));
}

export function drawPlastic(
  drawing: DrawingContext,
  part: PlasticGeometry,
  side: Side,
  opacity: number,
): void {
  const { plastic } = drawing.colours;
  const { innerRadiusM: innerM, outerRadiusM: outerM, lengthM, ribs } = part;
  if (!ribs) {
    paint(drawing, plastic, `${plastic}88`, opacity, () =>
      wall(drawing, [outerM, 0], [outerM, lengthM], side),
    );
    if (side === 'near')
      paint(drawing, plastic, plastic, 2 * opacity, () => {
        arc(drawing, [outerM, lengthM]);
        arc(drawing, [innerM, lengthM], [2 * Math.PI, 0]);
      });
    return;
  }
  for (const angle of ribs.azimuthsDeg.map(toRadians)) {
    if (Math.sin(angle) > 0 !== (side === 'near')) continue;
    const at = (radiusM: number, zM: number): Point => [
      radiusM * Math.cos(angle),
      radiusM * Math.sin(angle),
      zM,
    ];
    paint(drawing, plastic, plastic, opacity, () =>
      polygon(drawing, [at(innerM, 0), at(outerM, 0), at(outerM, lengthM), at(innerM, lengthM)]),
    );
  }
}
