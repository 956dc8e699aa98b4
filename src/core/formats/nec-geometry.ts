// An antenna as the straight wires that NEC-2 can solve.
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

/** How a straight part of the profile is divided into rings. */
interface DeckStretch {
  nodes?: number;
  overhang?: number;
}

const CELLS_PER_WAVELENGTH = 11;
const LEAST_NODES = 6;
/** As a share of the usual one. */
const SHORTEST_SEGMENT = 0.4;
/**
 * In cells. A wire of radius a acts as a strip 4a wide, and a grid's wires have a radius of a cell over 2π. So a
 * grid acts as if it reached this far past its last wire, and stops that much short of a free edge.
 */
const EDGE_OVERHANG = 1 / Math.PI;
/** A small disc's gain hangs on its margin outside the helix. Cells shrink, by up to this factor, to put two in it. */
const MOST_SHRINKAGE = 2.5;

/** In cells. A foot nearer than this to the axis becomes the grid's hub, since a ring through it would be too small. */
const HUB_REACH = 0.35;
/** In radii of the wire. NEC takes no shorter level run, so the feed wire leans instead. */
const SHORTEST_RUN = 3;

/** A winding that starts flatter than this runs along the floor, as a matching bend does. */
const LOW_START_DEG = 5;
/** Under such a winding or a strip, a grid wire's radius is at most this fraction of its distance from that metal. */
const MOST_RADIUS_PER_GAP = 0.3;

/** Whether the start of the winding is a transmission line over the floor. */
export const hasLowStart = (antenna: Antenna): boolean =>
  (antenna.strip?.turns ?? 0) > 0 || windingOf(antenna).start.pitchDeg < LOW_START_DEG;

/** An inscribed polygon acts as a smaller circle. This factor gives it the circle's area. */
const areaFactor = (sides: number): number =>
  Math.sqrt((2 * Math.PI) / sides / Math.sin((2 * Math.PI) / sides));

const onCircle = (radiusM: number, turn: number, zM: number): Point => [
  radiusM * Math.cos(2 * Math.PI * turn),
  radiusM * Math.sin(2 * Math.PI * turn),
  zM,
];

const lengthOf = ({ from, to }: Pick<NecWire, 'from' | 'to'>): number =>
  Math.hypot(from[0] - to[0], from[1] - to[1], from[2] - to[2]);

/** The feed wire with any level run, and the winding. Both hands start on +x, where the feed is. */
export function helixWires(antenna: Antenna, segmentsPerTurn: number): Record<'feed' | 'winding', NecWire[]> {
  const winding = windingOf(antenna);
  const { diameterM } = winding.start;
  // NEC takes no very short segment, so a knot close behind another corner is passed over.
  const isApart = (turn: number, other: number): boolean =>
    Math.abs(turn - other) * segmentsPerTurn > SHORTEST_SEGMENT;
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
          (kept, turn) =>
            turn === end || (isApart(turn, kept.at(-1)!) && isApart(turn, end)) ? [...kept, turn] : kept,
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
  const [foot, corner, runEnd] = feedPathM(antenna) as [Point, Point, Point?];
  const hasRun = runEnd && radiusM - foot[0] > SHORTEST_RUN * wireRadiusM;
  const path: Point[] = [runEnd ? foot : [radiusM, 0, 0], ...(hasRun ? [corner] : []), points[0]!];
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

/** Joins rings into a grid whose wires have about the surface area of the sheet that they stand for. */
function grid(rings: readonly GridRing[], isOnGround: boolean): NecWire[] {
  const node = ({ radiusM, zM }: GridRing, i: number, of: number): Point =>
    onCircle(radiusM, (i % of) / of, zM);
  const apart = (one: GridRing, other = one): number =>
    Math.hypot(one.radiusM - other.radiusM, one.zM - other.zM);
  const wire = (from: Point, to: Point, stripM: number): NecWire => {
    return { from, to, radiusM: Math.min(stripM / (2 * Math.PI), lengthOf({ from, to }) / 4), segments: 1 };
  };

  return rings.flatMap((ring, index) => {
    const [before, next] = [rings[index - 1], rings[index + 1]];
    const wires: NecWire[] = [];
    // NEC takes no wire that lies in its ground plane.
    if (ring.radiusM > 0 && !(isOnGround && ring.zM === 0)) {
      const stripM = (apart(ring, before) + apart(ring, next ?? before)) / 2;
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
 * A grid wire is a sixth of a cell in radius, which can be more than the height of a strip. NEC gives nonsense for wires
 * that overlap, so those of the floor are made thin enough to stay clear of the winding.
 */
function clearOf(winding: readonly NecWire[], floor: readonly NecWire[]): NecWire[] {
  const pointsOn = ({ from, to }: NecWire): Point[] =>
    linspace([0, 1], 5).map((t) => [
      from[0] + t * (to[0] - from[0]),
      from[1] + t * (to[1] - from[1]),
      from[2] + t * (to[2] - from[2]),
    ]);
  const windingRadiusM = winding[0]!.radiusM;
  const thickestM = floor.reduce((most, { radiusM }) => Math.max(most, radiusM), 0);
  const low = winding
    .flatMap(pointsOn)
    .filter(([, , z]) => MOST_RADIUS_PER_GAP * (z - windingRadiusM) < thickestM);
  return floor.map((wire) => {
    if (wire.from[2] > 0 || wire.to[2] > 0) return wire;
    let distanceM = Infinity;
    for (const from of pointsOn(wire))
      for (const to of low) distanceM = Math.min(distanceM, lengthOf({ from, to }));
    // The wire that stands for insulation or tape can reach almost to the floor, so half the distance counts at least.
    const gapM = Math.max(distanceM - windingRadiusM, distanceM / 2);
    return { ...wire, radiusM: Math.min(wire.radiusM, MOST_RADIUS_PER_GAP * gapM) };
  });
}

/** The boom and the reflector as one grid, with a node at the foot of the feed wire. */
export function bodyWires(
  antenna: Antenna,
  { feed: feeds, winding }: Record<'feed' | 'winding', NecWire[]>,
  wavelengthM: number,
): NecWire[] {
  const feed = feeds[0]!;
  const [[feedRadiusM], [startRadiusM]] = [feed.from, feeds.at(-1)!.to];
  const { boomDiameterM = 0 } = antenna;
  const { isInfinite, floorDiameterM, rimDiameterM, depthM, hasWall } = shapeOf(antenna.reflector);
  const { start, end, diametersM } = windingOf(antenna);
  const usualCellM = Math.min(wavelengthM, 3.6 * start.diameterM) / CELLS_PER_WAVELENGTH;
  const marginM = hasWall ? Infinity : floorDiameterM / 2 - startRadiusM;
  const cellM = clamp(marginM / 2, [usualCellM / MOST_SHRINKAGE, usualCellM]);
  // Counts double from ring to ring, so that spokes always meet nodes.
  const nodesAt = (radiusM: number, widestM: number): number =>
    LEAST_NODES * 2 ** Math.max(0, Math.ceil(Math.log2((2 * Math.PI * radiusM) / widestM / LEAST_NODES)));
  const boomNodes = nodesAt(boomDiameterM / 2, (0.6 * (diametersM[0] - boomDiameterM)) / 2);
  const rings: GridRing[] = [
    {
      radiusM: boomDiameterM / 2,
      zM: boomDiameterM > 0 ? end.heightM : 0,
      nodes: boomNodes,
    },
  ];

  function extendTo(radiusM: number, zM: number, { nodes, overhang = 0 }: DeckStretch = {}): void {
    const from = rings.at(-1)!;
    const cells = Math.hypot(radiusM - from.radiusM, zM - from.zM) / cellM;
    const steps = Math.max(1, Math.ceil(cells - overhang));
    for (let step = 1; step <= steps; step++) {
      const left = 1 - step / (steps + overhang);
      const radius = radiusM + left * (from.radiusM - radiusM);
      rings.push({
        radiusM: radius,
        zM: zM + left * (from.zM - zM),
        nodes:
          nodes ?? Math.max(boomNodes, nodesAt(radius, 1.4 * cellM), radius > 0.99 * startRadiusM ? 24 : 12),
      });
    }
  }

  const isAtHub = boomDiameterM === 0 && feedRadiusM < HUB_REACH * cellM;
  if (boomDiameterM > 0) extendTo(boomDiameterM / 2, 0, { nodes: boomNodes });
  if (!isInfinite) {
    if (!isAtHub) extendTo(feedRadiusM, 0);
    extendTo(floorDiameterM / 2, 0, { overhang: hasWall ? 0 : EDGE_OVERHANG });
  }
  if (hasWall) extendTo(rimDiameterM / 2, depthM, { overhang: EDGE_OVERHANG });
  // NEC misjudges the power of a source beside long, fat segments. Those at the foot are made short and thin.
  const isAtFoot = ({ from, to }: NecWire): boolean =>
    [from, to].some((end) => Math.hypot(end[0] - feedRadiusM, end[1], end[2]) < 1e-6 * startRadiusM);
  const wires = grid(rings, isInfinite).map((wire) =>
    isAtHub && Math.hypot(...wire.from) === 0 ? { ...wire, from: feed.from } : wire,
  );
  return (hasLowStart(antenna) ? clearOf(winding, wires) : wires).map((wire) =>
    isAtFoot(wire)
      ? {
          ...wire,
          radiusM: feed.radiusM / 4,
          segments: Math.ceil((feed.segments * lengthOf(wire)) / lengthOf(feed) - 0.5) || 1,
        }
      : wire,
  );
}
