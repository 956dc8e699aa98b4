// Finds a path on the reflector for a matching line, clear of the boom and of any dielectric parts.
import { outsideDiameterM } from '../antenna/conductor.ts';
import { WIRE_GAP_MM, formerSpaceOf, hasSpaceOutside } from '../antenna/former-space.ts';
import { feedRadiusOfM, feedRunM } from '../antenna/winding.ts';
import { sizesOf, type Design } from '../design/design.ts';
import { reflectorKindOf } from '../design/reflector-choice.ts';
import { antennaOf, windingOfDesign } from '../design/to-antenna.ts';
import { linspace } from '../numbers.ts';

/** A path from the feed point: radially outward, and then along an arc about the axis, opposite to the winding direction. */
export interface Route {
  outwardM: number;
  /** Radius of the arc's centre line. A wide strip beside a pipe lies slightly outside the circle of the helix. */
  radiusM: number;
  angleRad: number;
  /**
   * From a feed inside the winding, the line may instead run straight to the end point (`radiusM`, `angleRad`): across the
   * axis, or at right angles to the feed's horizontal run.
   */
  straight?: 'across' | 'sideways';
}

/** A cable hangs behind the reflector, so its hole is under the feed wire. */
export const underFeed = (design: Design): Route => ({
  outwardM: 0,
  radiusM: feedRadiusOfM(antennaOf(design)),
  angleRad: 0,
});

const ARC_POINTS = 33;

/** The route as a polyline from the feed point to the connector, with the feed on +x, seen from the helix side. */
export function routePointsM(
  design: Design,
  { radiusM, angleRad, straight }: Route,
): [x: number, y: number][] {
  const { sense } = windingOfDesign(design);
  const onArc = (angle: number): [number, number] => [
    radiusM * Math.cos(angle),
    -sense * radiusM * Math.sin(angle),
  ];
  const anglesRad = straight ? [angleRad] : linspace([0, angleRad], ARC_POINTS);
  return [[feedRadiusOfM(antennaOf(design)), 0], ...anglesRad.map(onArc)];
}

/** The fraction of the available arc that a line may use. A longer line would meet its own start, or a rib. */
const MAX_ARC_FRACTION = 0.85;
/** The clearance between a printed former's base and the wire, and between a line and the ribs. */
const FORMER_GAP_M = WIRE_GAP_MM / 1000;

/**
 * Returns the first of three paths that fits: along the feed's circle, straight outward, or outward and around the ribs.
 * A feed inside the winding has a horizontal run of wire, which would couple to a line below it. With such a feed, the
 * paths are therefore across the axis, at right angles to the run, or along the circle. Returns null if no path fits.
 */
export function routeOf(design: Design, lengthM: number, widthM: number): Route | null {
  const antenna = antennaOf(design);
  const runM = feedRunM(antenna);
  const feedRadiusM = windingOfDesign(design).start.diameterM / 2 - runM;
  const ribs = antenna.dielectrics?.find((part) => part.kind === 'ribs');
  // With no space outside the winding, the former's base lies inside it and covers the reflector around an inner feed.
  if (ribs && runM > 0 && !hasSpaceOutside(formerSpaceOf(antenna))) return null;
  const tubes = antenna.dielectrics?.filter((part) => part.kind === 'tube') ?? [];
  // Tape lies directly on its pipe, so the two diameters can be equal except for rounding error.
  const isInside = ({ outerDiameterM }: { outerDiameterM: number }): boolean =>
    outerDiameterM < 2 * feedRadiusM * (1 + 1e-9);
  const innerM = Math.max(
    (antenna.boomDiameterM ?? 0) / 2,
    // With an inner feed, the former's base is outside the winding and sets no inner limit.
    ribs && runM === 0 ? feedRadiusM - outsideDiameterM(antenna) / 2 - FORMER_GAP_M : 0,
    ...tubes.filter(isInside).map((tube) => tube.outerDiameterM / 2),
  );
  const outerM = Math.min(
    reflectorKindOf(design).isInfinite ? Infinity : sizesOf(design).reflectorSizeM / 2,
    ...tubes.filter((tube) => !isInside(tube)).map((tube) => tube.innerDiameterM / 2),
  );

  function arcRoute(outwardM: number, radiusM: number, availableRad: number): Route | null {
    const angleRad = (lengthM - outwardM) / radiusM;
    const fits =
      angleRad > 0 && angleRad <= MAX_ARC_FRACTION * availableRad && radiusM + widthM / 2 <= outerM;
    return fits ? { outwardM, radiusM, angleRad } : null;
  }
  const circleM = Math.max(feedRadiusM, innerM + widthM / 2);
  const ribsM = ribs ? ribs.innerDiameterM / 2 : Infinity;
  const along = arcRoute(
    0,
    circleM,
    ribs && circleM + widthM / 2 > ribsM ? Math.PI / ribs.count : 2 * Math.PI,
  );
  if (runM > widthM) {
    const straightRoute = (xM: number, yM: number, straight: Route['straight']): Route | null => {
      const radiusM = Math.hypot(xM, yM);
      const fits = Math.max(radiusM, feedRadiusM) + widthM / 2 <= Math.min(outerM, ribsM);
      return fits ? { outwardM: 0, radiusM, angleRad: Math.atan2(yM, xM), straight } : null;
    };
    return (
      (innerM === 0 ? straightRoute(feedRadiusM - lengthM, 0, 'across') : null) ??
      (innerM === 0 || circleM === feedRadiusM ? straightRoute(feedRadiusM, lengthM, 'sideways') : null) ??
      (circleM >= widthM ? along : null)
    );
  }
  if (along) return along;
  if (feedRadiusM + lengthM <= outerM)
    return { outwardM: lengthM, radiusM: feedRadiusM + lengthM, angleRad: 0 };
  if (!ribs) return null;
  const clearM = ribs.outerDiameterM / 2 + FORMER_GAP_M + widthM / 2;
  return arcRoute(clearM - feedRadiusM, clearM, 2 * Math.PI);
}
