import type { Antenna } from '../antenna/antenna.ts';
import { feedPathM, turnsAlong, windingOf, type Point } from '../antenna/winding.ts';
import { linspace } from '../numbers.ts';

/** Even straight lines between this many points stay within 0.1 % of the winding's radius. */
const POINTS_PER_TURN = 72;
/** Each straight part of the feed has this many steps, so that a spline through the points does not bow out along it. */
const FEED_STEPS = 8;

/**
 * The conductor's centre line from the feed point to the tip, as rows of x, y and z in millimetres. There is no heading
 * and no byte-order mark, because a CAD program's point importer expects only numbers.
 */
export function toCentreLine(antenna: Antenna): string {
  const [corners, winding] = [feedPathM(antenna), windingOf(antenna)];
  const feed = corners.slice(1).flatMap((to, i) =>
    linspace([0, 1], FEED_STEPS + 1)
      .slice(0, -1)
      .map((fraction) => corners[i]!.map((from, axis) => from + fraction * (to[axis]! - from))),
  );
  const points: (Point | number[])[] = [
    ...feed,
    ...turnsAlong(winding, POINTS_PER_TURN).map(winding.pointAt),
  ];
  const rows = points.map((point) => point.map((metres) => Number((1000 * metres).toFixed(4))).join(','));
  // A CAD program rejects a repeated point, which a very short step can become after rounding.
  return `${rows.filter((row, i) => row !== rows[i - 1]).join('\r\n')}\r\n`;
}
