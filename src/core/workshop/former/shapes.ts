// Each part of a former's plan as a solid.
import type { CrossSection, Manifold } from 'manifold-3d';
import { BASE_THICKNESS_MM } from '../../antenna/former-room.ts';
import type { Point } from '../../antenna/winding.ts';
import type { Range } from '../../numbers.ts';
import type { Base } from './base.ts';
import { LEAST_SLOPE, bayPathMm, strutsOf, type Bracing } from './bracing.ts';
import type { Joint } from './joints.ts';
import type { SolidModeller } from './kernel.ts';
import { KEY_HEIGHT_MM, KEY_PLAY_MM } from './keys.ts';
import { THINNEST_WALL_MM } from './options.ts';
import { holePathMm, type RibFrame, type Hole } from './ribs.ts';

const HOLE_SIDES = 20;
const RING_SIDES = 96;
const STRUT_SIDES = 8;
const TIE_HEIGHT_MM = 1.2;

type Outline = [x: number, y: number][];

const turned = (azimuthRad: number, x: number, y: number): [number, number] => [
  x * Math.cos(azimuthRad) - y * Math.sin(azimuthRad),
  x * Math.sin(azimuthRad) + y * Math.cos(azimuthRad),
];

/** The radius to the corners of a polygon whose flats clear a circle. */
const around = (radiusMm: number, sides: number): number => radiusMm / Math.cos(Math.PI / sides);

const corners = (sides: number, phaseRad = 0): [cos: number, sin: number][] =>
  Array.from({ length: sides }, (_, i) => turned(phaseRad + (2 * Math.PI * i) / sides, 1, 0));

/** A rectangle along a radius. */
export const bar = (
  azimuthRad: number,
  fromMm: number,
  toMm: number,
  widthMm: number,
): [number, number][] => [
  turned(azimuthRad, fromMm, -widthMm / 2),
  turned(azimuthRad, toMm, -widthMm / 2),
  turned(azimuthRad, toMm, widthMm / 2),
  turned(azimuthRad, fromMm, widthMm / 2),
];

function bore({ loft }: SolidModeller, frame: RibFrame, hole: Hole): Manifold {
  const pathMm = holePathMm(frame, hole);
  const cornerMm = around(frame.holeRadiusMm, HOLE_SIDES);
  return loft(
    pathMm.map(([x, y, z], i) => {
      const [before, after] = [pathMm[i - 1] ?? pathMm[i]!, pathMm[i + 1] ?? pathMm[i]!];
      const [dx, dy, dz] = [after[0] - before[0], after[1] - before[1], after[2] - before[2]];
      const [headingRad, slopeRad] = [Math.atan2(dy, dx), Math.atan2(dz, Math.hypot(dx, dy))];
      const ring = corners(HOLE_SIDES).map(([left, up]): Point => {
        const [asideX, asideY] = turned(headingRad, -up * Math.sin(slopeRad), left);
        return [x + cornerMm * asideX, y + cornerMm * asideY, z + cornerMm * up * Math.cos(slopeRad)];
      });
      if (!hole.isOpen) return ring;
      const arch = ring.slice(0, HOLE_SIDES / 2 + 1);
      const underFloorMm = Math.min(0, z) - cornerMm;
      return [...arch, ...[arch.at(-1)!, arch[0]!].map(([x, y]): Point => [x, y, underFloorMm])];
    }),
  );
}

const circle = (radiusMm: number, sides: number, [x, y]: readonly [number, number] = [0, 0]): Outline =>
  corners(sides).map(([cos, sin]) => [x + radiusMm * cos, y + radiusMm * sin]);

export const area = ({ own, CrossSection }: SolidModeller, outlines: Outline[]): CrossSection =>
  own(new CrossSection(outlines, 'Positive'));

export const prism = ({ own }: SolidModeller, shape: CrossSection, [bottomMm, topMm]: Range): Manifold =>
  own(own(shape.extrude(topMm - bottomMm)).translate(0, 0, bottomMm));

/** The space that the wire needs at every rib, between two heights. */
export const bores = (kernel: SolidModeller, frame: RibFrame, [bottomMm, topMm]: Range): Manifold[] =>
  frame.ribs
    .flatMap(({ holes }) => holes)
    .filter(({ heightsMm }) => heightsMm[1] > bottomMm && heightsMm[0] < topMm)
    .map((hole) => bore(kernel, frame, hole));

export function plates(kernel: SolidModeller, frame: RibFrame, heightsMm: Range): Manifold {
  const { ribs, innerRadiusMm, outerRadiusMm, thicknessMm } = frame;
  // Ribs that start on the axis overlap there, so that even two make one solid.
  const fromMm = innerRadiusMm || -0.01;
  const outlines = ribs.map(({ azimuthRad }) => bar(azimuthRad, fromMm, outerRadiusMm, thicknessMm));
  return prism(kernel, area(kernel, outlines), heightsMm);
}

export function baseRing(kernel: SolidModeller, frame: RibFrame, base: Base): Manifold {
  const { own } = kernel;
  const { circleMm, feedRadiusMm, slotHalfWidthMm } = base;
  const [insideMm, outsideMm] = base.radiiMm;
  const slot = [
    circle(slotHalfWidthMm, HOLE_SIDES, [feedRadiusMm, 0]),
    bar(0, feedRadiusMm, feedRadiusMm + 2 * outsideMm, 2 * slotHalfWidthMm),
  ];
  const openings = [
    circle(around(insideMm, RING_SIDES), RING_SIDES),
    circle(around(base.openingRadiusMm, RING_SIDES), RING_SIDES, [feedRadiusMm, 0]),
    ...(slotHalfWidthMm > 0 ? slot : []),
    ...base.mountingHolesMm.map((centre) =>
      circle(around(base.mountingHoleRadiusMm, HOLE_SIDES), HOLE_SIDES, centre),
    ),
  ];
  const ring = own(area(kernel, [circle(outsideMm, RING_SIDES)]).subtract(area(kernel, openings)));
  // A foot joins each rib to the ring, if the ring does not pass under it.
  const fromMm = Math.min(circleMm, frame.outerRadiusMm - THINNEST_WALL_MM);
  const toMm = Math.max(circleMm, frame.innerRadiusMm + THINNEST_WALL_MM);
  const feet = frame.ribs.map(({ azimuthRad }) => bar(azimuthRad, fromMm, toMm, 0.9 * frame.thicknessMm));
  return prism(kernel, own(ring.add(area(kernel, feet))), [0, BASE_THICKNESS_MM]);
}

export function struts(
  kernel: SolidModeller,
  frame: RibFrame,
  bracing: Bracing,
  heightsMm: Range,
): Manifold[] {
  const ring = ([x, y, z]: Point, radiusMm: number): Point[] =>
    corners(STRUT_SIDES, 0.1).map(([cos, sin]) => [x + radiusMm * cos, y + radiusMm * sin, z]);
  return strutsOf(frame, bracing, heightsMm).map(({ rootMm, pathMm }) =>
    kernel.loft([
      ring(rootMm, THINNEST_WALL_MM / 4),
      ...pathMm.map((point) => ring(point, bracing.radiusMm)),
    ]),
  );
}

/** Level bars that print on the bed, and hold the feet of an upper section's ribs together. */
export function ties(kernel: SolidModeller, frame: RibFrame, bracing: Bracing, bottomMm: number): Manifold {
  const { own, CrossSection } = kernel;
  const bars = frame.ribs.flatMap((_, bay) => {
    const ends = bayPathMm(frame, bracing, bay).map((point) => circle(bracing.radiusMm, 12, point));
    return ends.slice(1).map((end, i) => own(CrossSection.hull([area(kernel, [ends[i]!, end])])));
  });
  return prism(kernel, own(CrossSection.union(bars)), [bottomMm, bottomMm + TIE_HEIGHT_MM]);
}

/** What widens the ribs at a joint, between two heights. Each lug slopes back into its rib, so it needs no support. */
export function lugs(
  kernel: SolidModeller,
  frame: RibFrame,
  joint: Joint,
  [bottomMm, topMm]: Range,
): Manifold[] {
  if (joint.lugMm === 0) return [];
  const { own, loft } = kernel;
  const [rootMm, tipMm] = [frame.outerRadiusMm - THINNEST_WALL_MM / 2, frame.outerRadiusMm + joint.lugMm];
  const slopeMm = LEAST_SLOPE * (tipMm - rootMm);
  const lowMm = joint.heightMm - 2 * THINNEST_WALL_MM;
  const highMm = joint.heightMm + KEY_HEIGHT_MM[1] + 2 * THINNEST_WALL_MM;
  const side = [
    [rootMm, lowMm - slopeMm],
    [tipMm, lowMm],
    [tipMm, highMm],
    [rootMm, highMm + slopeMm],
  ] as const;
  // A lug stands just proud of the rib's faces, so that no faces merely touch.
  const halfMm = frame.thicknessMm / 2 + KEY_PLAY_MM / 3;
  const section = prism(kernel, area(kernel, [circle(2 * tipMm, 4)]), [bottomMm, topMm]);
  return frame.ribs.map(({ azimuthRad }) => {
    const faces = [halfMm, -halfMm].map((y) => side.map(([x, z]): Point => [...turned(azimuthRad, x, y), z]));
    return own(loft(faces).intersect(section));
  });
}

/** A joint's tabs, or the sockets that take them. Both reach past the cut, so that no faces merely touch. */
export function keys(
  kernel: SolidModeller,
  frame: RibFrame,
  joint: Joint,
  side: 'tabs' | 'sockets',
): Manifold[] {
  const playMm = side === 'sockets' ? KEY_PLAY_MM : 0;
  const faceMm = frame.thicknessMm / 2;
  // A tab stops just short of the rib's faces. Its socket goes right through.
  const halfMm = faceMm + (side === 'sockets' ? KEY_PLAY_MM : -0.02);
  return joint.keys.map(({ rib, fromMm, widthMm, sweepMm, heightMm }) => {
    const edge = (radiusMm: number, asidesMm: number[]): Outline =>
      asidesMm.map((y) =>
        turned(frame.ribs[rib]!.azimuthRad, radiusMm + (sweepMm * Math.abs(y)) / faceMm, y),
      );
    const outline = [
      ...edge(fromMm + widthMm + playMm, [-halfMm, 0, halfMm]),
      ...edge(fromMm - playMm, [halfMm, 0, -halfMm]),
    ];
    return prism(kernel, area(kernel, [outline]), [
      joint.heightMm - THINNEST_WALL_MM / 2,
      joint.heightMm + heightMm + playMm,
    ]);
  });
}
