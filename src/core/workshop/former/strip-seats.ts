// A strip seat is the slot where the matching strip passes through a rib. The bottom of the slot is a step that sets
// the gap between the strip and the reflector.
import type { Antenna } from '../../antenna/antenna.ts';
import { SLIDING_GAP_MM } from '../../antenna/former-space.ts';
import { stripSections } from '../../antenna/strip-surface.ts';
import { InputError } from '../../input-error.ts';
import { extent, linspace, type Range } from '../../numbers.ts';
import { MIN_WALL_MM } from './options.ts';
import type { RibFrame } from './ribs.ts';

export interface StripSeat {
  azimuthRad: number;
  /** The bottom of the slot, following the wire and extended beyond both faces of the rib. */
  pathMm: { angleRad: number; radiusMm: number; heightMm: number }[];
  widthMm: number;
  /** If the slot would leave too thin a wall, a collar widens the rib to these radii, up to this height. */
  collar: { radiiMm: Range; topMm: number } | null;
}

/** The slot is tall enough for foil and a fillet of solder. */
export const SLOT_HEIGHT_MM = 1;
const COLLAR_WALL_MM = 2 * MIN_WALL_MM;
const PATH_POINTS = 13;

/** Returns a seat for each rib that the strip reaches. The first rib always has one, to set even a short strip's gap. */
export function stripSeatsOf(frame: RibFrame, antenna: Antenna): StripSeat[] {
  const sections = stripSections(antenna, 360);
  if (sections.length === 0) return [];
  const {
    winding,
    ribs,
    thicknessMm,
    holeRadiusMm,
    wireRadiusMm,
    innerRadiusMm,
    outerRadiusMm,
    freeRadiiMm,
  } = frame;
  const [nearestMm] = extent(sections.map(({ diameterM, widthM }) => 500 * (diameterM - widthM)));
  const offsetMm = thicknessMm / 2 + SLIDING_GAP_MM;
  const fromAxisMm = Math.max(offsetMm, Math.min(nearestMm - SLIDING_GAP_MM, innerRadiusMm));
  const halfSpan = Math.min(Math.asin(offsetMm / fromAxisMm) / (2 * Math.PI), 0.49 / ribs.length);
  return ribs.flatMap(({ azimuthRad }, rib) => {
    const middle = (rib + 0.5) / ribs.length;
    const within = sections.filter(({ turn }) => Math.abs(turn - middle) <= halfSpan);
    if (within.length === 0 && rib > 0) return [];
    const clearanceMm = 2 * (holeRadiusMm - wireRadiusMm) + SLIDING_GAP_MM;
    const widthMm = clearanceMm + Math.max(2 * wireRadiusMm, ...within.map(({ widthM }) => 1000 * widthM));
    const underMm = within.length > 0 ? 500 * antenna.wireDiameterM : wireRadiusMm;
    const pathMm = linspace([middle - halfSpan, middle + halfSpan], PATH_POINTS).map((turn) => {
      const { diameterM, heightM } = winding.at(turn);
      const angleRad = 2 * Math.PI * winding.sense * turn;
      return { angleRad, radiusMm: 500 * diameterM, heightMm: 1000 * heightM - underMm };
    });

    const [minRadiusMm, maxRadiusMm] = extent(pathMm.map(({ radiusMm }) => radiusMm));
    // The slot is curved, so it comes nearer to the rib's inner edge at the faces.
    const inMm = Math.sqrt(Math.max(0, Math.max(0, minRadiusMm - widthMm / 2) ** 2 - (thicknessMm / 2) ** 2));
    const outMm = maxRadiusMm + widthMm / 2;
    const wallsMm = ([fromMm, toMm]: Range): number[] => [inMm - fromMm, toMm - outMm];
    const [hasInnerWall, hasOuterWall] = wallsMm([innerRadiusMm, outerRadiusMm]).map(
      (mm) => mm >= MIN_WALL_MM,
    );
    const radiiMm: Range = [
      hasInnerWall
        ? innerRadiusMm
        : Math.min(innerRadiusMm, Math.max(inMm - COLLAR_WALL_MM, freeRadiiMm[0] + SLIDING_GAP_MM)),
      hasOuterWall
        ? outerRadiusMm
        : Math.max(outerRadiusMm, Math.min(outMm + COLLAR_WALL_MM, freeRadiiMm[1] - SLIDING_GAP_MM)),
    ];
    if (wallsMm(radiiMm).every((mm) => mm < MIN_WALL_MM)) {
      const reason =
        'the matching strip is so wide that its slot would cut through a rib. Use a narrower strip';
      throw new InputError('strip.widthM', antenna.strip!.widthM, reason);
    }
    const topMm = pathMm.at(-1)!.heightMm + Math.max(SLOT_HEIGHT_MM, 2 * holeRadiusMm) + COLLAR_WALL_MM;
    return { azimuthRad, pathMm, widthMm, collar: hasInnerWall && hasOuterWall ? null : { radiiMm, topMm } };
  });
}
