// Where a matching line lies on the reflector, clear of the plastic.
import { outsideDiameterM } from '../antenna/conductor.ts';
import { WIRE_GAP_MM, formerRoomOf, hasRoomOutside } from '../antenna/former-room.ts';
import { feedRadiusOfM, feedRunM } from '../antenna/winding.ts';
import { sizesOf, type Design } from '../design/design.ts';
import { reflectorKindOf } from '../design/reflector-choice.ts';
import { antennaOf, windingOfDesign } from '../design/to-antenna.ts';

/** From the foot of the feed wire, straight outward and then round the axis, against the winding's sense. */
export interface Route {
  outwardM: number;
  /** Of the arc's centre line. A wide strip beside a pipe lies a little outside the helix's own circle. */
  radiusM: number;
  angleRad: number;
  /** From a feed inside the winding it may instead run straight to that place: across the axis, or square to the run. */
  straight?: 'across' | 'sideways';
}

/** A cable hangs behind the reflector, so its hole is under the feed wire. */
export const underFeed = (design: Design): Route => ({
  outwardM: 0,
  radiusM: feedRadiusOfM(antennaOf(design)),
  angleRad: 0,
});

/** A line that went further than this part of the way would meet its own start, or a rib. */
const MOST_OF_WAY = 0.85;
/** A printed former's base keeps this far from the wire, and a line keeps as far from the ribs. */
const FORMER_GAP_M = WIRE_GAP_MM / 1000;

/**
 * The first of three ways that fits: along the feed's circle, straight outward, or out and round the ribs. A line
 * under a level run would couple to it, so there the ways are across the axis, sideways, or along the circle.
 */
export function routeOf(design: Design, lengthM: number, widthM: number): Route | null {
  const antenna = antennaOf(design);
  const runM = feedRunM(antenna);
  const footM = windingOfDesign(design).start.diameterM / 2 - runM;
  const ribs = antenna.dielectrics?.find((part) => part.kind === 'ribs');
  // The former's base then covers the reflector around the feed.
  if (ribs && runM > 0 && !hasRoomOutside(formerRoomOf(antenna))) return null;
  const tubes = antenna.dielectrics?.filter((part) => part.kind === 'tube') ?? [];
  // Tape lies on its pipe, so there the two diameters are the same, but for rounding.
  const isInside = ({ outerDiameterM }: { outerDiameterM: number }): boolean =>
    outerDiameterM < 2 * footM * (1 + 1e-9);
  const innerM = Math.max(
    (antenna.boomDiameterM ?? 0) / 2,
    // Round an inner feed, a former's base is outside the winding.
    ribs && runM === 0 ? footM - outsideDiameterM(antenna) / 2 - FORMER_GAP_M : 0,
    ...tubes.filter(isInside).map((tube) => tube.outerDiameterM / 2),
  );
  const outerM = Math.min(
    reflectorKindOf(design).isInfinite ? Infinity : sizesOf(design).reflectorSizeM / 2,
    ...tubes.filter((tube) => !isInside(tube)).map((tube) => tube.innerDiameterM / 2),
  );

  function round(outwardM: number, radiusM: number, wayRad: number): Route | null {
    const angleRad = (lengthM - outwardM) / radiusM;
    const fits = angleRad > 0 && angleRad <= MOST_OF_WAY * wayRad && radiusM + widthM / 2 <= outerM;
    return fits ? { outwardM, radiusM, angleRad } : null;
  }
  const circleM = Math.max(footM, innerM + widthM / 2);
  const ribsM = ribs ? ribs.innerDiameterM / 2 : Infinity;
  const along = round(0, circleM, ribs && circleM + widthM / 2 > ribsM ? Math.PI / ribs.count : 2 * Math.PI);
  if (runM > widthM) {
    const to = (xM: number, yM: number, straight: Route['straight']): Route | null => {
      const radiusM = Math.hypot(xM, yM);
      const fits = Math.max(radiusM, footM) + widthM / 2 <= Math.min(outerM, ribsM);
      return fits ? { outwardM: 0, radiusM, angleRad: Math.atan2(yM, xM), straight } : null;
    };
    return (
      (innerM === 0 ? to(footM - lengthM, 0, 'across') : null) ??
      (innerM === 0 || circleM === footM ? to(footM, lengthM, 'sideways') : null) ??
      (circleM >= widthM ? along : null)
    );
  }
  if (along) return along;
  if (footM + lengthM <= outerM) return { outwardM: lengthM, radiusM: footM + lengthM, angleRad: 0 };
  if (!ribs) return null;
  const clearM = ribs.outerDiameterM / 2 + FORMER_GAP_M + widthM / 2;
  return round(clearM - footM, clearM, 2 * Math.PI);
}
