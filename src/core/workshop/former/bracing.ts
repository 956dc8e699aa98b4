// Struts zigzag between the ribs' inner edges. They climb steeply enough to print without support.
import { SLIDING_GAP_MM, WIRE_GAP_MM } from '../../antenna/former-room.ts';
import type { Point } from '../../antenna/winding.ts';
import { InputError } from '../../input-error.ts';
import { clamp, linspace, type Range } from '../../numbers.ts';
import { THINNEST_WALL_MM } from './options.ts';
import type { RibFrame, Rib } from './ribs.ts';

export interface Bracing {
  /** Of a strut's level cross-section. */
  radiusMm: number;
  /** The struts' ends and bends lie on a circle of this radius. */
  circleMm: number;
  /** How many straight pieces take a strut round a boom or a tube. */
  pieces: number;
}

/** One zigzag, from the bottom up. It grows out of a point inside a rib. */
export interface Strut {
  rootMm: Point;
  pathMm: Point[];
}

const STRUT_RADIUS_MM: Range = [1, 3];
/** The level span of a strut, over its radius. */
const SLENDERNESS = 40;
/** Rise over run: 48° above the level, where printers manage 45°. */
export const LEAST_SLOPE = 1.1;
const MOST_PIECES = 8;

/** Ribs that meet at the axis brace each other, and need none. */
export function bracingOf(frame: RibFrame): Bracing | null {
  const { ribs, innerRadiusMm, thicknessMm, roomMm } = frame;
  const halfBayRad = Math.PI / ribs.length;
  if (innerRadiusMm === 0 || innerRadiusMm < thicknessMm / 2 / Math.tan(halfBayRad) - THINNEST_WALL_MM)
    return null;
  const radiusMm = clamp((2 * innerRadiusMm * Math.sin(halfBayRad)) / SLENDERNESS, STRUT_RADIUS_MM);
  const wireMm = 500 * frame.winding.diametersM[0] - frame.wireRadiusMm;
  // A strut's end is sunk in the rib, and less deeply if that would bring it near the wire.
  const wantedMm = Math.max(
    radiusMm / 2,
    innerRadiusMm +
      clamp(wireMm - WIRE_GAP_MM - radiusMm - innerRadiusMm, [THINNEST_WALL_MM - radiusMm, radiusMm / 2]),
  );
  const clearMm = roomMm[0] > 0 ? roomMm[0] + SLIDING_GAP_MM + radiusMm : 0;
  const leastCircleMm = (pieces: number): number => clearMm && clearMm / Math.cos(halfBayRad / pieces);
  let pieces = 1;
  while (pieces < MOST_PIECES && leastCircleMm(pieces) > wantedMm) pieces++;
  const circleMm = Math.max(wantedMm, leastCircleMm(pieces));
  if (circleMm > wantedMm && circleMm + radiusMm > wireMm - THINNEST_WALL_MM) {
    const reason = 'there is no room for bracing between the wire and the boom or tube inside the ribs';
    throw new InputError(`${frame.field}.innerDiameterM`, innerRadiusMm / 500, reason);
  }
  return { radiusMm, circleMm, pieces };
}

/** A strut's way from a rib to the next, seen from above. */
export function bayPathMm(
  { ribs, winding }: RibFrame,
  { circleMm, pieces }: Bracing,
  bay: number,
): [x: number, y: number][] {
  const fromRad = ribs[bay]!.azimuthRad;
  return linspace([fromRad, fromRad + (2 * Math.PI * winding.sense) / ribs.length], pieces + 1).map((rad) => [
    circleMm * Math.cos(rad),
    circleMm * Math.sin(rad),
  ]);
}

/** The first height from `leastMm` up at which a strut may meet a rib: away from its holes, or midway between two. */
function landingMm({ holes }: Rib, leastMm: number, gapMm: number): number {
  for (let i = 0; i < holes.length; i++) {
    const [belowMm, aboveMm] = [holes[i - 1]?.heightsMm[1] ?? -Infinity, holes[i]!.heightsMm[0]];
    const marginMm = Math.min(gapMm, (aboveMm - belowMm) / 2);
    if (leastMm <= aboveMm - marginMm) return Math.max(leastMm, belowMm + marginMm);
  }
  return Math.max(leastMm, (holes.at(-1)?.heightsMm[1] ?? -Infinity) + gapMm);
}

/** The struts of a piece that prints from one height to another. */
export function strutsOf(frame: RibFrame, bracing: Bracing, [bottomMm, topMm]: Range): Strut[] {
  const { ribs } = frame;
  const { radiusMm, pieces } = bracing;
  const gapMm = WIRE_GAP_MM + 2 * radiusMm;
  const rootRadiusMm = Math.max(bracing.circleMm, frame.innerRadiusMm + THINNEST_WALL_MM / 2);
  const rootDepthMm = LEAST_SLOPE * (radiusMm + rootRadiusMm - bracing.circleMm);
  return ribs.flatMap((rib, bay) => {
    const way = bayPathMm(frame, bracing, bay);
    const runMm = pieces * Math.hypot(way[1]![0] - way[0]![0], way[1]![1] - way[0]![1]);
    const riseMm = Math.max(LEAST_SLOPE * runMm, 8 * radiusMm);
    const ends = [rib, ribs[(bay + 1) % ribs.length]!];
    // Two bays' struts may meet a rib together. A small step between them keeps their corners apart.
    const stepMm = (0.3 * (bay + 1)) / ribs.length;
    // The feed's bay is the last, and its strut starts above any level run. With two ribs, both struts cross the axis.
    const isOverRun = frame.runMm > 0 && (bay === ribs.length - 1 || ribs.length === 2);
    const runTopMm = isOverRun ? 1000 * frame.winding.start.heightM + frame.wireRadiusMm + gapMm : 0;
    // So does a strut that would pass near the strip.
    const stripTopsMm = frame.strip
      .filter(({ turn }) => Math.abs(turn * ribs.length - ((bay + 1) % ribs.length)) < 1)
      .filter(({ diameterM, widthM }) => 500 * (diameterM - widthM) < rootRadiusMm + radiusMm + WIRE_GAP_MM)
      .map(({ gapM }) => 1000 * gapM + rootDepthMm + WIRE_GAP_MM);
    const firstMm =
      landingMm(rib, Math.max(bottomMm + rootDepthMm + THINNEST_WALL_MM, runTopMm, ...stripTopsMm), gapMm) +
      stepMm;
    const pathMm: Point[] = [[...way[0]!, firstMm]];
    for (let fromMm = firstMm, leg = 1; ; leg++) {
      const toMm = landingMm(ends[leg % 2]!, fromMm + riseMm, gapMm) + stepMm;
      if (toMm > topMm - THINNEST_WALL_MM) break;
      const bends = (leg % 2 ? way : way.toReversed()).slice(1);
      pathMm.push(...bends.map(([x, y], i): Point => [x, y, fromMm + ((toMm - fromMm) * (i + 1)) / pieces]));
      fromMm = toMm;
    }
    const rootMm: Point = [
      rootRadiusMm * Math.cos(rib.azimuthRad),
      rootRadiusMm * Math.sin(rib.azimuthRad),
      firstMm - rootDepthMm,
    ];
    return pathMm.length > 1 ? [{ rootMm, pathMm }] : [];
  });
}
