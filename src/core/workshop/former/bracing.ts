// Bracing consists of struts that zigzag between the inner edges of adjacent ribs. The struts are steep enough to
// print without supports. A "bay" is the sector between two adjacent ribs.
import { SLIDING_GAP_MM, WIRE_GAP_MM } from '../../antenna/former-space.ts';
import type { Point } from '../../antenna/winding.ts';
import { InputError } from '../../input-error.ts';
import { clamp, linspace, type Range } from '../../numbers.ts';
import { MIN_WALL_MM } from './options.ts';
import type { RibFrame, Rib } from './ribs.ts';

export interface Bracing {
  /** Radius of a strut's horizontal cross-section. */
  radiusMm: number;
  /** The struts' ends and bends lie on a circle of this radius. */
  circleRadiusMm: number;
  /** Number of straight segments between two ribs. More than one is needed to pass around a boom or a tube. */
  segments: number;
}

/** One zigzag, from the bottom up. It starts from `rootMm`, a point inside a rib. */
export interface Strut {
  rootMm: Point;
  pathMm: Point[];
}

const STRUT_RADIUS_MM: Range = [1, 3];
/** Ratio of a strut's horizontal span to its radius. */
const SLENDERNESS = 40;
/** Minimum rise over run of an overhang: 48° from the horizontal, where printers need at least 45°. */
export const MIN_SLOPE = 1.1;
const MAX_SEGMENTS = 8;

/** Returns null if the ribs meet at the axis, because they then brace each other. */
export function bracingOf(frame: RibFrame): Bracing | null {
  const { ribs, innerRadiusMm, thicknessMm, freeRadiiMm } = frame;
  const halfBayRad = Math.PI / ribs.length;
  if (innerRadiusMm === 0 || innerRadiusMm < thicknessMm / 2 / Math.tan(halfBayRad) - MIN_WALL_MM)
    return null;
  const radiusMm = clamp((2 * innerRadiusMm * Math.sin(halfBayRad)) / SLENDERNESS, STRUT_RADIUS_MM);
  const wireMm = 500 * frame.winding.diametersM[0] - frame.wireRadiusMm;
  // The end of a strut is embedded in the rib, less deeply if it would otherwise come too close to the wire.
  const preferredMm = Math.max(
    radiusMm / 2,
    innerRadiusMm +
      clamp(wireMm - WIRE_GAP_MM - radiusMm - innerRadiusMm, [MIN_WALL_MM - radiusMm, radiusMm / 2]),
  );
  const clearMm = freeRadiiMm[0] > 0 ? freeRadiiMm[0] + SLIDING_GAP_MM + radiusMm : 0;
  const minCircleRadiusMm = (segments: number): number =>
    clearMm && clearMm / Math.cos(halfBayRad / segments);
  let segments = 1;
  while (segments < MAX_SEGMENTS && minCircleRadiusMm(segments) > preferredMm) segments++;
  const circleRadiusMm = Math.max(preferredMm, minCircleRadiusMm(segments));
  if (circleRadiusMm > preferredMm && circleRadiusMm + radiusMm > wireMm - MIN_WALL_MM) {
    const reason = 'there is no room for bracing between the wire and the boom or tube inside the ribs';
    throw new InputError(`${frame.field}.innerDiameterM`, innerRadiusMm / 500, reason);
  }
  return { radiusMm, circleRadiusMm, segments };
}

/** The path of a strut from one rib to the next, in plan view. */
export function bayPathMm(
  { ribs, winding }: RibFrame,
  { circleRadiusMm, segments }: Bracing,
  bay: number,
): [x: number, y: number][] {
  const fromRad = ribs[bay]!.azimuthRad;
  return linspace([fromRad, fromRad + (2 * Math.PI * winding.sense) / ribs.length], segments + 1).map(
    (rad) => [circleRadiusMm * Math.cos(rad), circleRadiusMm * Math.sin(rad)],
  );
}

/**
 * The lowest height, at or above `minHeightMm`, at which a strut may join a rib: at least `gapMm` from the rib's holes,
 * or midway between two holes that are too close together for that gap.
 */
function attachmentHeightMm({ holes }: Rib, minHeightMm: number, gapMm: number): number {
  for (let i = 0; i < holes.length; i++) {
    const [belowMm, aboveMm] = [holes[i - 1]?.heightsMm[1] ?? -Infinity, holes[i]!.heightsMm[0]];
    const marginMm = Math.min(gapMm, (aboveMm - belowMm) / 2);
    if (minHeightMm <= aboveMm - marginMm) return Math.max(minHeightMm, belowMm + marginMm);
  }
  return Math.max(minHeightMm, (holes.at(-1)?.heightsMm[1] ?? -Infinity) + gapMm);
}

/** The struts for one printed section, given the section's range of heights. */
export function strutsOf(frame: RibFrame, bracing: Bracing, [bottomMm, topMm]: Range): Strut[] {
  const { ribs } = frame;
  const { radiusMm, segments } = bracing;
  const gapMm = WIRE_GAP_MM + 2 * radiusMm;
  const rootRadiusMm = Math.max(bracing.circleRadiusMm, frame.innerRadiusMm + MIN_WALL_MM / 2);
  const rootDepthMm = MIN_SLOPE * (radiusMm + rootRadiusMm - bracing.circleRadiusMm);
  return ribs.flatMap((rib, bay) => {
    const planPath = bayPathMm(frame, bracing, bay);
    const runMm = segments * Math.hypot(planPath[1]![0] - planPath[0]![0], planPath[1]![1] - planPath[0]![1]);
    const riseMm = Math.max(MIN_SLOPE * runMm, 8 * radiusMm);
    const ends = [rib, ribs[(bay + 1) % ribs.length]!];
    // The struts of two bays may join a rib at the same height. A small offset keeps their vertices distinct.
    const stepMm = (0.3 * (bay + 1)) / ribs.length;
    // The feed is in the last bay, whose strut must start above the feed's horizontal run. With two ribs, both struts
    // cross the axis, so both must start above the run.
    const isOverRun = frame.runMm > 0 && (bay === ribs.length - 1 || ribs.length === 2);
    const runTopMm = isOverRun ? 1000 * frame.winding.start.heightM + frame.wireRadiusMm + gapMm : 0;
    // A strut that would pass close to the matching strip starts above the strip.
    const stripTopsMm = frame.strip
      .filter(({ turn }) => Math.abs(turn * ribs.length - ((bay + 1) % ribs.length)) < 1)
      .filter(({ diameterM, widthM }) => 500 * (diameterM - widthM) < rootRadiusMm + radiusMm + WIRE_GAP_MM)
      .map(({ gapM }) => 1000 * gapM + rootDepthMm + WIRE_GAP_MM);
    const firstMm =
      attachmentHeightMm(
        rib,
        Math.max(bottomMm + rootDepthMm + MIN_WALL_MM, runTopMm, ...stripTopsMm),
        gapMm,
      ) + stepMm;
    const pathMm: Point[] = [[...planPath[0]!, firstMm]];
    for (let fromMm = firstMm, leg = 1; ; leg++) {
      const toMm = attachmentHeightMm(ends[leg % 2]!, fromMm + riseMm, gapMm) + stepMm;
      if (toMm > topMm - MIN_WALL_MM) break;
      const bends = (leg % 2 ? planPath : planPath.toReversed()).slice(1);
      pathMm.push(
        ...bends.map(([x, y], i): Point => [x, y, fromMm + ((toMm - fromMm) * (i + 1)) / segments]),
      );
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
