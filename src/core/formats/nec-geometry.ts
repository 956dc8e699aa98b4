// Converts an antenna to the straight wires that NEC-2 can solve.
import { feedPathM, turnsAlong, windingOf, type Point } from '../antenna/winding.ts';
import { clamp, linspace } from '../numbers.ts';
import type { Antenna } from '../antenna/antenna.ts';
import { equivalentRadiusM } from '../antenna/conductor.ts';
import { shapeOf } from '../antenna/reflector.ts';
import { segmentsWithStrip } from './nec-strip.ts';

export interface NecWire {
  from: Point;
  to: Point;
  radiusM: number;
  segments: number;
}

/** A ring of a wire grid, with `nodes` nodes of which the first is on +x. */
interface GridRing {
  radiusM: number;
  zM: number;
  nodes: number;
}

/** Options for dividing a straight part of the boom's or the reflector's cross-section into rings. */
interface RingOptions {
  nodes?: number;
  overhang?: number;
}

const CELLS_PER_WAVELENGTH = 11;
const MIN_NODES = 6;
/** The minimum length of a winding segment, as a fraction of the nominal length. */
const MIN_SEGMENT_FRACTION = 0.4;
/**
 * A wire of radius a is equivalent to a strip 4a wide, and a grid's wires have a radius of 1/(2π) of a cell. A grid
 * therefore acts as if it extended this many cells beyond its last wire, so that wire is set back from a free edge.
 */
const EDGE_OVERHANG = 1 / Math.PI;
/**
 * The gain over a small disc is sensitive to the margin between the helix and the rim. Cells are made smaller, by up
 * to this factor, so that two cells fit in that margin.
 */
const MAX_CELL_REFINEMENT = 2.5;

/**
 * A feed point closer to the axis than this many cells becomes the grid's hub, because a ring through the feed point
 * would be too small.
 */
const HUB_RADIUS_CELLS = 0.35;
/** The shortest horizontal feed wire that NEC can model, in wire radii. Below this, the feed is one sloping wire. */
const MIN_HORIZONTAL_FEED_RADII = 3;

/** A winding that starts with a smaller pitch angle than this runs close to the reflector, as a matching bend does. */
const LOW_START_DEG = 5;
/**
 * Under a strip or a winding with a low start, a grid wire's radius is limited to this fraction of the gap between the
 * grid wire and that conductor.
 */
const MAX_RADIUS_PER_GAP = 0.3;

/** Whether the start of the winding forms a transmission line with the reflector. */
export const hasLowStart = (antenna: Antenna): boolean =>
  (antenna.strip?.turns ?? 0) > 0 || windingOf(antenna).start.pitchDeg < LOW_START_DEG;

/** An inscribed polygon acts as a smaller circle. Scaling its radius by this factor gives it the circle's area. */
const areaFactor = (sides: number): number =>
  Math.sqrt((2 * Math.PI) / sides / Math.sin((2 * Math.PI) / sides));

const onCircle = (radiusM: number, turn: number, zM: number): Point => [
  radiusM * Math.cos(2 * Math.PI * turn),
  radiusM * Math.sin(2 * Math.PI * turn),
  zM,
];

const lengthOf = ({ from, to }: Pick<NecWire, 'from' | 'to'>): number =>
  Math.hypot(from[0] - to[0], from[1] - to[1], from[2] - to[2]);

/** The feed wire, including any horizontal section, and the winding. Either handedness starts at the feed, on +x. */
export function helixWires(antenna: Antenna, segmentsPerTurn: number): Record<'feed' | 'winding', NecWire[]> {
  const winding = windingOf(antenna);
  const { diameterM } = winding.start;
  // NEC cannot model very short segments, so a knot that is close to another vertex is skipped.
  const isApart = (turn: number, other: number): boolean =>
    Math.abs(turn - other) * segmentsPerTurn > MIN_SEGMENT_FRACTION;
  const stripEnd = antenna.strip?.turns ?? 0;
  const ends = [
    0,
    ...(isApart(stripEnd, 0) && isApart(stripEnd, winding.turns) ? [stripEnd] : []),
    winding.turns,
  ];
  const turns = ends
    .slice(1)
    .reduce(
      (before, end) =>
        turnsAlong(winding, segmentsPerTurn, [before.at(-1)!, end]).reduce(
          (vertices, turn) =>
            turn === end || (isApart(turn, vertices.at(-1)!) && isApart(turn, end))
              ? [...vertices, turn]
              : vertices,
          before,
        ),
      [0],
    );
  const factor = areaFactor((turns.length - 1) / winding.turns);
  const points = turns.map(winding.pointAt).map(([x, y, z]): Point => [factor * x, factor * y, z]);
  const [radiusM] = points[0]!;
  const windingRadiusM = equivalentRadiusM(antenna);
  const wireRadiusM = equivalentRadiusM({ ...antenna, tapeWidthM: undefined });
  const segmentM = (Math.PI * diameterM) / segmentsPerTurn;
  const [feedPoint, corner, runEnd] = feedPathM(antenna) as [Point, Point, Point?];
  const hasRun = runEnd && radiusM - feedPoint[0] > MIN_HORIZONTAL_FEED_RADII * wireRadiusM;
  const path: Point[] = [runEnd ? feedPoint : [radiusM, 0, 0], ...(hasRun ? [corner] : []), points[0]!];
  return {
    feed: path.slice(1).map((to, i) => {
      const from = path[i]!;
      const lengthM = lengthOf({ from, to });
      const segments = clamp(Math.floor(lengthM / (4 * wireRadiusM)), [
        1,
        Math.max(2, Math.round((2 * lengthM) / segmentM)),
      ]);
      return { from, to, radiusM: wireRadiusM, segments };
    }),
    winding: segmentsWithStrip(antenna, turns, points, windingRadiusM).map(([from, to]) => ({
      from,
      to,
      radiusM: windingRadiusM,
      segments: 1,
    })),
  };
}

/** Joins rings into a grid whose wires have about the same surface area as the sheet that they represent. */
function grid(rings: readonly GridRing[], isOnGround: boolean): NecWire[] {
  const node = ({ radiusM, zM }: GridRing, i: number, of: number): Point =>
    onCircle(radiusM, (i % of) / of, zM);
  const ringDistance = (one: GridRing, other = one): number =>
    Math.hypot(one.radiusM - other.radiusM, one.zM - other.zM);
  const wire = (from: Point, to: Point, stripM: number): NecWire => {
    return { from, to, radiusM: Math.min(stripM / (2 * Math.PI), lengthOf({ from, to }) / 4), segments: 1 };
  };

  return rings.flatMap((ring, index) => {
    const [before, next] = [rings[index - 1], rings[index + 1]];
    const wires: NecWire[] = [];
    // NEC does not allow a wire to lie in its ground plane.
    if (ring.radiusM > 0 && !(isOnGround && ring.zM === 0)) {
      const stripM = (ringDistance(ring, before) + ringDistance(ring, next ?? before)) / 2;
      for (let i = 0; i < ring.nodes; i++)
        wires.push(wire(node(ring, i, ring.nodes), node(ring, i + 1, ring.nodes), stripM));
    }
    if (next) {
      const spokes = ring.radiusM === 0 ? next.nodes : Math.min(ring.nodes, next.nodes);
      for (let i = 0; i < spokes; i++)
        wires.push(
          wire(
            node(ring, i, spokes),
            node(next, i, spokes),
            (Math.PI * (ring.radiusM + next.radiusM)) / spokes,
          ),
        );
    }
    return wires;
  });
}

/**
 * Reduces the radius of the grid wires at z = 0 so that they stay clear of the winding. A grid wire's radius is a sixth
 * of a cell, which can exceed the height of a strip, and NEC's results are invalid if wires overlap.
 */
function thinWiresUnder(winding: readonly NecWire[], gridWires: readonly NecWire[]): NecWire[] {
  const pointsOn = ({ from, to }: NecWire): Point[] =>
    linspace([0, 1], 5).map((t) => [
      from[0] + t * (to[0] - from[0]),
      from[1] + t * (to[1] - from[1]),
      from[2] + t * (to[2] - from[2]),
    ]);
  const windingRadiusM = winding[0]!.radiusM;
  const thickestM = gridWires.reduce((max, { radiusM }) => Math.max(max, radiusM), 0);
  const low = winding
    .flatMap(pointsOn)
    .filter(([, , z]) => MAX_RADIUS_PER_GAP * (z - windingRadiusM) < thickestM);
  return gridWires.map((wire) => {
    if (wire.from[2] > 0 || wire.to[2] > 0) return wire;
    let distanceM = Infinity;
    for (const from of pointsOn(wire))
      for (const to of low) distanceM = Math.min(distanceM, lengthOf({ from, to }));
    // The equivalent wire for insulation or tape can almost touch the reflector, so the gap is taken to be at least
    // half the distance between centres.
    const gapM = Math.max(distanceM - windingRadiusM, distanceM / 2);
    return { ...wire, radiusM: Math.min(wire.radiusM, MAX_RADIUS_PER_GAP * gapM) };
  });
}

/** The boom and the reflector as one wire grid, with a node at the feed point. */
export function bodyWires(
  antenna: Antenna,
  { feed: feeds, winding }: Record<'feed' | 'winding', NecWire[]>,
  wavelengthM: number,
): NecWire[] {
  const feed = feeds[0]!;
  const [[feedRadiusM], [startRadiusM]] = [feed.from, feeds.at(-1)!.to];
  const { boomDiameterM = 0 } = antenna;
  const { isInfinite, baseDiameterM, rimDiameterM, depthM, hasWall } = shapeOf(antenna.reflector);
  const { start, end, diametersM } = windingOf(antenna);
  const nominalCellM = Math.min(wavelengthM, 3.6 * start.diameterM) / CELLS_PER_WAVELENGTH;
  const marginM = hasWall ? Infinity : baseDiameterM / 2 - startRadiusM;
  const cellM = clamp(marginM / 2, [nominalCellM / MAX_CELL_REFINEMENT, nominalCellM]);
  // Node counts are a power of two times the minimum, so that spokes always end on nodes.
  const nodesAt = (radiusM: number, maxSpacingM: number): number =>
    MIN_NODES * 2 ** Math.max(0, Math.ceil(Math.log2((2 * Math.PI * radiusM) / maxSpacingM / MIN_NODES)));
  const boomNodes = nodesAt(boomDiameterM / 2, (0.6 * (diametersM[0] - boomDiameterM)) / 2);
  const rings: GridRing[] = [
    {
      radiusM: boomDiameterM / 2,
      zM: boomDiameterM > 0 ? end.heightM : 0,
      nodes: boomNodes,
    },
  ];

  function extendTo(radiusM: number, zM: number, { nodes, overhang = 0 }: RingOptions = {}): void {
    const from = rings.at(-1)!;
    const cells = Math.hypot(radiusM - from.radiusM, zM - from.zM) / cellM;
    const steps = Math.max(1, Math.ceil(cells - overhang));
    for (let step = 1; step <= steps; step++) {
      const remaining = 1 - step / (steps + overhang);
      const radius = radiusM + remaining * (from.radiusM - radiusM);
      rings.push({
        radiusM: radius,
        zM: zM + remaining * (from.zM - zM),
        nodes:
          nodes ?? Math.max(boomNodes, nodesAt(radius, 1.4 * cellM), radius > 0.99 * startRadiusM ? 24 : 12),
      });
    }
  }

  const isAtHub = boomDiameterM === 0 && feedRadiusM < HUB_RADIUS_CELLS * cellM;
  if (boomDiameterM > 0) extendTo(boomDiameterM / 2, 0, { nodes: boomNodes });
  if (!isInfinite) {
    if (!isAtHub) extendTo(feedRadiusM, 0);
    extendTo(baseDiameterM / 2, 0, { overhang: hasWall ? 0 : EDGE_OVERHANG });
  }
  if (hasWall) extendTo(rimDiameterM / 2, depthM, { overhang: EDGE_OVERHANG });
  // NEC computes the wrong input power for a source next to long, thick segments, so those at the feed point are made
  // short and thin.
  const isAtFeedPoint = ({ from, to }: NecWire): boolean =>
    [from, to].some((end) => Math.hypot(end[0] - feedRadiusM, end[1], end[2]) < 1e-6 * startRadiusM);
  const wires = grid(rings, isInfinite).map((wire) =>
    isAtHub && Math.hypot(...wire.from) === 0 ? { ...wire, from: feed.from } : wire,
  );
  return (hasLowStart(antenna) ? thinWiresUnder(winding, wires) : wires).map((wire) =>
    isAtFeedPoint(wire)
      ? {
          ...wire,
          radiusM: feed.radiusM / 4,
          segments: Math.ceil((feed.segments * lengthOf(wire)) / lengthOf(feed) - 0.5) || 1,
        }
      : wire,
  );
}
