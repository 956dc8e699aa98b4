// Where the matching strip passes through a rib: a slot, whose floor is the step that sets the gap.
import type { Antenna } from '../../antenna/antenna.ts';
import { SLIDING_GAP_MM } from '../../antenna/former-room.ts';
import { stripSections } from '../../antenna/strip-surface.ts';
import { InputError } from '../../input-error.ts';
import { extent, linspace, type Range } from '../../numbers.ts';
import { THINNEST_WALL_MM } from './options.ts';
import type { RibFrame } from './ribs.ts';

export interface StripSeat {
  azimuthRad: number;
  /** The slot's floor under the wire, from clear of one face to clear of the other. */
  pathMm: { angleRad: number; radiusMm: number; heightMm: number }[];
  widthMm: number;
  /** Where the slot would leave the rib no wall, the rib's foot is widened to these radii, up to this height. */
  collar: { radiiMm: Range; topMm: number } | null;
}

/** Takes foil and a fillet of solder. */
export const SLOT_HEIGHT_MM = 1;
const POST_MM = 2 * THINNEST_WALL_MM;
const PLACES = 13;

/** One for each rib that the strip reaches. The first rib always has one, so that it sets a short strip's gap too. */
export function stripSeatsOf(frame: RibFrame, antenna: Antenna): StripSeat[] {
  const sections = stripSections(antenna, 360);
  if (sections.length === 0) return [];
  const { winding, ribs, thicknessMm, holeRadiusMm, wireRadiusMm, innerRadiusMm, outerRadiusMm, roomMm } =
    frame;
  const [nearestMm] = extent(sections.map(({ diameterM, widthM }) => 500 * (diameterM - widthM)));
  const asideMm = thicknessMm / 2 + SLIDING_GAP_MM;
  const fromAxisMm = Math.max(asideMm, Math.min(nearestMm - SLIDING_GAP_MM, innerRadiusMm));
  const reach = Math.min(Math.asin(asideMm / fromAxisMm) / (2 * Math.PI), 0.49 / ribs.length);
  return ribs.flatMap(({ azimuthRad }, rib) => {
    const middle = (rib + 0.5) / ribs.length;
    const within = sections.filter(({ turn }) => Math.abs(turn - middle) <= reach);
    if (within.length === 0 && rib > 0) return [];
    const playMm = 2 * (holeRadiusMm - wireRadiusMm) + SLIDING_GAP_MM;
    const widthMm = playMm + Math.max(2 * wireRadiusMm, ...within.map(({ widthM }) => 1000 * widthM));
    const underMm = within.length > 0 ? 500 * antenna.wireDiameterM : wireRadiusMm;
    const pathMm = linspace([middle - reach, middle + reach], PLACES).map((turn) => {
      const { diameterM, heightM } = winding.at(turn);
      const angleRad = 2 * Math.PI * winding.sense * turn;
      return { angleRad, radiusMm: 500 * diameterM, heightMm: 1000 * heightM - underMm };
    });

    const [leastMm, mostMm] = extent(pathMm.map(({ radiusMm }) => radiusMm));
    // The slot is curved, so it comes nearer to the rib's inner edge at the faces.
    const inMm = Math.sqrt(Math.max(0, Math.max(0, leastMm - widthMm / 2) ** 2 - (thicknessMm / 2) ** 2));
    const outMm = mostMm + widthMm / 2;
    const wallsMm = ([fromMm, toMm]: Range): number[] => [inMm - fromMm, toMm - outMm];
    const [inside, outside] = wallsMm([innerRadiusMm, outerRadiusMm]).map((mm) => mm >= THINNEST_WALL_MM);
    const radiiMm: Range = [
      inside ? innerRadiusMm : Math.min(innerRadiusMm, Math.max(inMm - POST_MM, roomMm[0] + SLIDING_GAP_MM)),
      outside
        ? outerRadiusMm
        : Math.max(outerRadiusMm, Math.min(outMm + POST_MM, roomMm[1] - SLIDING_GAP_MM)),
    ];
    if (wallsMm(radiiMm).every((mm) => mm < THINNEST_WALL_MM)) {
      const reason = 'the strip is so wide that its slot would cut through a rib. Use a narrower one';
      throw new InputError('strip.widthM', antenna.strip!.widthM, reason);
    }
    const topMm = pathMm.at(-1)!.heightMm + Math.max(SLOT_HEIGHT_MM, 2 * holeRadiusMm) + POST_MM;
    return { azimuthRad, pathMm, widthMm, collar: inside && outside ? null : { radiiMm, topMm } };
  });
}
