// Builds each part of a former's plan as a solid.
import type { CrossSection, Manifold } from 'manifold-3d';
import { BASE_THICKNESS_MM } from '../../antenna/former-space.ts';
import type { Point } from '../../antenna/winding.ts';
import type { Range } from '../../numbers.ts';
import type { FormerBase } from './base.ts';
import { MIN_SLOPE, bayPathMm, strutsOf, type Bracing } from './bracing.ts';
import type { Joint } from './joints.ts';
import type { SolidModeller } from './modeller.ts';
import { KEY_HEIGHT_MM, KEY_CLEARANCE_MM } from './keys.ts';
import { MIN_WALL_MM } from './options.ts';
import { holePathMm, type RibFrame, type Hole } from './ribs.ts';
import { SLOT_HEIGHT_MM, type StripSeat } from './strip-seats.ts';

const HOLE_SIDES = 20;
const RING_SIDES = 96;
const STRUT_SIDES = 8;
const TIE_HEIGHT_MM = 1.2;
/** Material added to a rib stops this far short of the rib's faces and edges, to avoid coincident faces. */
const INSET_MM = 0.02;

type Outline = [x: number, y: number][];

const rotate = (azimuthRad: number, x: number, y: number): [number, number] => [
  x * Math.cos(azimuthRad) - y * Math.sin(azimuthRad),
  x * Math.sin(azimuthRad) + y * Math.cos(azimuthRad),
];

/** The circumradius of a regular polygon whose sides just clear a circle of the given radius. */
const circumradius = (radiusMm: number, sides: number): number => radiusMm / Math.cos(Math.PI / sides);

const unitPolygon = (sides: number, phaseRad = 0): [cos: number, sin: number][] =>
  Array.from({ length: sides }, (_, i) => rotate(phaseRad + (2 * Math.PI * i) / sides, 1, 0));

/** A rectangle that lies along a radius. */
const bar = (azimuthRad: number, fromMm: number, toMm: number, widthMm: number): [number, number][] => [
  rotate(azimuthRad, fromMm, -widthMm / 2),
  rotate(azimuthRad, toMm, -widthMm / 2),
  rotate(azimuthRad, toMm, widthMm / 2),
  rotate(azimuthRad, fromMm, widthMm / 2),
];

function bore({ loft }: SolidModeller, frame: RibFrame, hole: Hole): Manifold {
  const pathMm = holePathMm(frame, hole);
  const cornerMm = circumradius(frame.holeRadiusMm, HOLE_SIDES);
  return loft(
    pathMm.map(([x, y, z], i) => {
      const [before, after] = [pathMm[i - 1] ?? pathMm[i]!, pathMm[i + 1] ?? pathMm[i]!];
      const [dx, dy, dz] = [after[0] - before[0], after[1] - before[1], after[2] - before[2]];
      const [headingRad, slopeRad] = [Math.atan2(dy, dx), Math.atan2(dz, Math.hypot(dx, dy))];
      const ring = unitPolygon(HOLE_SIDES).map(([left, up]): Point => {
        const [offsetX, offsetY] = rotate(headingRad, -up * Math.sin(slopeRad), left);
        return [x + cornerMm * offsetX, y + cornerMm * offsetY, z + cornerMm * up * Math.cos(slopeRad)];
      });
      if (!hole.isOpen) return ring;
      const arch = ring.slice(0, HOLE_SIDES / 2 + 1);
      const belowBedMm = Math.min(0, z) - cornerMm;
      return [...arch, ...[arch.at(-1)!, arch[0]!].map(([x, y]): Point => [x, y, belowBedMm])];
    }),
  );
}

const circle = (radiusMm: number, sides: number, [x, y]: readonly [number, number] = [0, 0]): Outline =>
  unitPolygon(sides).map(([cos, sin]) => [x + radiusMm * cos, y + radiusMm * sin]);

const area = ({ track, CrossSection }: SolidModeller, outlines: Outline[]): CrossSection =>
  track(new CrossSection(outlines, 'Positive'));

const prism = ({ track }: SolidModeller, shape: CrossSection, [bottomMm, topMm]: Range): Manifold =>
  track(track(shape.extrude(topMm - bottomMm)).translate(0, 0, bottomMm));

/** The wire holes of every rib within a range of heights, as solids to subtract. */
export const bores = (modeller: SolidModeller, frame: RibFrame, [bottomMm, topMm]: Range): Manifold[] =>
  frame.ribs
    .flatMap(({ holes }) => holes)
    .filter(({ heightsMm }) => heightsMm[1] > bottomMm && heightsMm[0] < topMm)
    .map((hole) => bore(modeller, frame, hole));

export function plates(modeller: SolidModeller, frame: RibFrame, heightsMm: Range): Manifold {
  const { ribs, innerRadiusMm, outerRadiusMm, thicknessMm } = frame;
  // Ribs that start on the axis are made to overlap there, so that even two ribs form one solid.
  const fromMm = innerRadiusMm || -0.01;
  const outlines = ribs.map(({ azimuthRad }) => bar(azimuthRad, fromMm, outerRadiusMm, thicknessMm));
  return prism(modeller, area(modeller, outlines), heightsMm);
}

export function baseRing(modeller: SolidModeller, frame: RibFrame, base: FormerBase): Manifold {
  const { track } = modeller;
  const { circleRadiusMm, feedRadiusMm, slotHalfWidthMm } = base;
  const [insideMm, outsideMm] = base.radiiMm;
  const slot = [
    circle(slotHalfWidthMm, HOLE_SIDES, [feedRadiusMm, 0]),
    bar(0, feedRadiusMm, feedRadiusMm + 2 * outsideMm, 2 * slotHalfWidthMm),
  ];
  const openings = [
    circle(circumradius(insideMm, RING_SIDES), RING_SIDES),
    circle(circumradius(base.openingRadiusMm, RING_SIDES), RING_SIDES, [feedRadiusMm, 0]),
    ...(slotHalfWidthMm > 0 ? slot : []),
    ...base.mountingHolesMm.map((centre) =>
      circle(circumradius(base.mountingHoleRadiusMm, HOLE_SIDES), HOLE_SIDES, centre),
    ),
  ];
  const ring = track(area(modeller, [circle(outsideMm, RING_SIDES)]).subtract(area(modeller, openings)));
  // If the ring does not pass under the ribs, a foot joins each rib to the ring.
  const fromMm = Math.min(circleRadiusMm, frame.outerRadiusMm - MIN_WALL_MM);
  const toMm = Math.max(circleRadiusMm, frame.innerRadiusMm + MIN_WALL_MM);
  const feet = frame.ribs.map(({ azimuthRad }) => bar(azimuthRad, fromMm, toMm, 0.9 * frame.thicknessMm));
  return prism(modeller, track(ring.add(area(modeller, feet))), [0, BASE_THICKNESS_MM]);
}

export function struts(
  modeller: SolidModeller,
  frame: RibFrame,
  bracing: Bracing,
  heightsMm: Range,
): Manifold[] {
  const ring = ([x, y, z]: Point, radiusMm: number): Point[] =>
    unitPolygon(STRUT_SIDES, 0.1).map(([cos, sin]) => [x + radiusMm * cos, y + radiusMm * sin, z]);
  return strutsOf(frame, bracing, heightsMm).map(({ rootMm, pathMm }) =>
    modeller.loft([ring(rootMm, MIN_WALL_MM / 4), ...pathMm.map((point) => ring(point, bracing.radiusMm))]),
  );
}

/** Horizontal bars that print on the bed and hold the ribs of an upper section together at their lower ends. */
export function ties(modeller: SolidModeller, frame: RibFrame, bracing: Bracing, bottomMm: number): Manifold {
  const { track, CrossSection } = modeller;
  const bars = frame.ribs.flatMap((_, bay) => {
    const ends = bayPathMm(frame, bracing, bay).map((point) => circle(bracing.radiusMm, 12, point));
    return ends.slice(1).map((end, i) => track(CrossSection.hull([area(modeller, [ends[i]!, end])])));
  });
  return prism(modeller, track(CrossSection.union(bars)), [bottomMm, bottomMm + TIE_HEIGHT_MM]);
}

/**
 * The lugs that widen the ribs at a joint, clipped to a range of heights. Each lug slopes back into its rib, so it
 * prints without supports.
 */
export function lugs(
  modeller: SolidModeller,
  frame: RibFrame,
  joint: Joint,
  [bottomMm, topMm]: Range,
): Manifold[] {
  if (joint.lugMm === 0) return [];
  const { track, loft } = modeller;
  const [rootMm, tipMm] = [frame.outerRadiusMm - MIN_WALL_MM / 2, frame.outerRadiusMm + joint.lugMm];
  const slopeMm = MIN_SLOPE * (tipMm - rootMm);
  const lowMm = joint.heightMm - 2 * MIN_WALL_MM;
  const highMm = joint.heightMm + KEY_HEIGHT_MM[1] + 2 * MIN_WALL_MM;
  const side = [
    [rootMm, lowMm - slopeMm],
    [tipMm, lowMm],
    [tipMm, highMm],
    [rootMm, highMm + slopeMm],
  ] as const;
  // A lug is slightly thicker than the rib, to avoid coincident faces.
  const halfMm = frame.thicknessMm / 2 + KEY_CLEARANCE_MM / 3;
  const section = prism(modeller, area(modeller, [circle(2 * tipMm, 4)]), [bottomMm, topMm]);
  return frame.ribs.map(({ azimuthRad }) => {
    const faces = [halfMm, -halfMm].map((y) => side.map(([x, z]): Point => [...rotate(azimuthRad, x, y), z]));
    return track(loft(faces).intersect(section));
  });
}

/** A joint's tabs, or the sockets that receive them. Both extend past the cut, to avoid coincident faces. */
export function keys(
  modeller: SolidModeller,
  frame: RibFrame,
  joint: Joint,
  side: 'tabs' | 'sockets',
): Manifold[] {
  const clearanceMm = side === 'sockets' ? KEY_CLEARANCE_MM : 0;
  const faceMm = frame.thicknessMm / 2;
  // A tab stops just short of the rib's faces. Its socket goes right through.
  const halfMm = faceMm + (side === 'sockets' ? KEY_CLEARANCE_MM : -0.02);
  return joint.keys.map(({ rib, fromMm, widthMm, sweepMm, heightMm }) => {
    const edge = (radiusMm: number, offsetsMm: number[]): Outline =>
      offsetsMm.map((y) =>
        rotate(frame.ribs[rib]!.azimuthRad, radiusMm + (sweepMm * Math.abs(y)) / faceMm, y),
      );
    const outline = [
      ...edge(fromMm + widthMm + clearanceMm, [-halfMm, 0, halfMm]),
      ...edge(fromMm - clearanceMm, [halfMm, 0, -halfMm]),
    ];
    return prism(modeller, area(modeller, [outline]), [
      joint.heightMm - MIN_WALL_MM / 2,
      joint.heightMm + heightMm + clearanceMm,
    ]);
  });
}

/** Sweeps a rectangle along a strip seat. `heightsMm` gives the rectangle's bottom and top from the seat's height. */
function sweepAlongSeat(
  { loft }: SolidModeller,
  { winding }: RibFrame,
  { pathMm, widthMm }: StripSeat,
  heightsMm: (seatMm: number) => Range,
): Manifold {
  const rings = pathMm.map(({ angleRad, radiusMm, heightMm }) => {
    const [lowMm, highMm] = heightsMm(heightMm);
    const at = (side: number, zMm: number): Point => {
      const fromAxisMm = Math.max(INSET_MM, radiusMm + (side * widthMm) / 2);
      return [fromAxisMm * Math.cos(angleRad), fromAxisMm * Math.sin(angleRad), zMm];
    };
    return [at(-1, lowMm), at(-1, highMm), at(1, highMm), at(1, lowMm)];
  });
  return loft(winding.sense > 0 ? rings : rings.toReversed());
}

/** A slab in the plane of a seat's rib. The result is empty if the range of heights is empty. */
function ribSlab(
  modeller: SolidModeller,
  frame: RibFrame,
  seat: StripSeat,
  [innerMm, outerMm]: Range,
  heightsMm: Range,
): Manifold[] {
  if (heightsMm[1] <= heightsMm[0]) return [];
  const outline = bar(
    seat.azimuthRad,
    innerMm + INSET_MM,
    outerMm - INSET_MM,
    frame.thicknessMm - 2 * INSET_MM,
  );
  return [prism(modeller, area(modeller, [outline]), heightsMm)];
}

/** The collars that widen the ribs around the slots for the matching strip, clipped to a range of heights. */
export const collars = (
  modeller: SolidModeller,
  frame: RibFrame,
  seats: StripSeat[],
  [bottomMm, topMm]: Range,
): Manifold[] =>
  seats.flatMap((seat) =>
    seat.collar
      ? ribSlab(modeller, frame, seat, seat.collar.radiiMm, [bottomMm, Math.min(topMm, seat.collar.topMm)])
      : [],
  );

/**
 * Cuts the slots for the matching strip in a section that already has its wire holes. The part of each hole that lies
 * below the strip is filled in first, so that the strip rests on a flat step.
 */
export function cutStripSlots(
  modeller: SolidModeller,
  frame: RibFrame,
  seats: StripSeat[],
  heightsMm: Range,
  section: Manifold,
): Manifold {
  const { track } = modeller;
  return seats.reduce((shape, seat) => {
    const wider = { ...seat, widthMm: seat.widthMm + 2 * INSET_MM };
    const infill = sweepAlongSeat(modeller, frame, wider, (seatMm) => [-1, seatMm + SLOT_HEIGHT_MM / 2]);
    const [rib] = ribSlab(modeller, frame, seat, [frame.innerRadiusMm, frame.outerRadiusMm], heightsMm);
    const slot = sweepAlongSeat(modeller, frame, seat, (seatMm) => [seatMm, seatMm + SLOT_HEIGHT_MM]);
    return track(track(shape.add(track(infill.intersect(rib!)))).subtract(slot));
  }, section);
}
