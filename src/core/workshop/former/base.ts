// The base is a flat ring that joins the ribs and fixes them to the reflector. The solver leaves it out, so it never
// lies under the wire. With a feed inside the winding it lies outside, if the reflector is wide enough. On the small
// reflector of a backfire feed it lies inside, with a slot for the feed's level run.
import { RIM_MM, SLIDING_GAP_MM, WIRE_GAP_MM, hasRoomOutside } from '../../antenna/former-room.ts';
import { InputError } from '../../input-error.ts';
import { clamp, type Range } from '../../numbers.ts';
import type { FormerOptions } from './options.ts';
import type { RibFrame } from './ribs.ts';

export interface Base {
  radiiMm: Range;
  /** The radius of the circle of mounting holes. Each rib's foot reaches it. */
  circleMm: number;
  /** The connector's opening is centred on the feed. */
  feedRadiusMm: number;
  openingRadiusMm: number;
  /** Half the width of the slot around the feed and its level run. Zero if the base needs no slot. */
  slotHalfWidthMm: number;
  mountingHolesMm: (readonly [x: number, y: number])[];
  mountingHoleRadiusMm: number;
}

/** A possible place for the base. */
interface BaseRing extends Pick<Base, 'radiiMm' | 'circleMm' | 'slotHalfWidthMm' | 'mountingHoleRadiusMm'> {
  /** The radius of the widest opening that leaves every rib joined to the ring. */
  widestOpeningMm: number;
}

/** How far an outer ring may stand back, to make room for the connector and the screws. */
const MOST_SETBACK_MM = 10;
/** A square plate is solved as the disc of equal area. This is half its side, over that disc's radius. */
const SQUARE_INRADIUS = Math.sqrt(Math.PI) / 2;

const feedRadiusMmOf = ({ winding, runMm }: RibFrame): number => 500 * winding.start.diameterM - runMm;

const fromFeedMm = (frame: RibFrame, radiusMm: number, azimuthRad: number): number =>
  Math.hypot(radiusMm * Math.cos(azimuthRad) - feedRadiusMmOf(frame), radiusMm * Math.sin(azimuthRad));

/** Evenly between the ribs, wherever a screw's head has room. The head's radius is about the hole's diameter. */
function mountingHoles(frame: RibFrame, ring: BaseRing, openingRadiusMm: number): Base['mountingHolesMm'] {
  const { ribs, thicknessMm } = frame;
  const { circleMm } = ring;
  const headMm = 1.8 * ring.mountingHoleRadiusMm;
  const bayRad = (2 * Math.PI) / ribs.length;
  const asidesRad = ribs.length < 4 ? [-bayRad / 4, bayRad / 4] : [0];
  if (headMm === 0 || circleMm * Math.sin(bayRad / 2 - asidesRad.at(-1)!) < headMm + thicknessMm / 2)
    return [];
  const fromWireMm = frame.wireRadiusMm + WIRE_GAP_MM;
  function isClear(rad: number): boolean {
    const feedMm = fromFeedMm(frame, circleMm, rad);
    if (ring.slotHalfWidthMm === 0) return feedMm > Math.max(openingRadiusMm, fromWireMm) + headMm + 1;
    // Space is short inside the winding, so a head may reach the edge of the opening. It must also clear the run.
    const isBesideRun = circleMm * Math.cos(rad) > feedRadiusMmOf(frame);
    const runMm = isBesideRun ? Math.abs(circleMm * Math.sin(rad)) : feedMm;
    return feedMm > openingRadiusMm + headMm && runMm > fromWireMm + headMm;
  }
  return ribs
    .flatMap((_, bay) => asidesRad.map((asideRad) => bay * bayRad + asideRad))
    .filter(isClear)
    .map((rad) => [circleMm * Math.cos(rad), circleMm * Math.sin(rad)]);
}

/** Rings with no slot that end within `outermostMm`, best first. The opening may part one between two ribs. */
function plainRings(frame: RibFrame, widthMm: number, holeMm: number, outermostMm: number): BaseRing[] {
  const { roomMm, runMm, wireBandsMm, ribs, thicknessMm } = frame;
  return wireBandsMm
    .flatMap(([insideMm, outsideMm]) => [
      ...(runMm > 0 ? [] : [insideMm - widthMm]),
      ...Array.from({ length: MOST_SETBACK_MM + 1 }, (_, mm) => outsideMm + mm),
    ])
    .filter((mm) => mm >= roomMm[0] + SLIDING_GAP_MM && mm + widthMm <= outermostMm - SLIDING_GAP_MM)
    .map((fromMm) => {
      const circleMm = fromMm + widthMm / 2;
      return {
        radiiMm: [fromMm, fromMm + widthMm],
        circleMm,
        slotHalfWidthMm: 0,
        mountingHoleRadiusMm: holeMm / 2,
        widestOpeningMm: fromFeedMm(frame, circleMm, ribs[0]!.azimuthRad) - thicknessMm / 2,
      };
    });
}

/** Rings on the reflector between an inner feed and the winding, as far from the axis as there is room for. */
function slottedRings(frame: RibFrame, widthMm: number, holeMm: number): BaseRing[] {
  const { roomMm, floorMm, wireBandsMm, ribs, thicknessMm, innerRadiusMm, holeRadiusMm } = frame;
  const halfBayRad = Math.PI / ribs.length;
  const edgeMm = holeMm > 0 ? Math.min(floorMm, SQUARE_INRADIUS * floorMm + RIM_MM / 2) : floorMm;
  return wireBandsMm.flatMap(([insideMm]) => {
    const toMm = Math.min(insideMm, edgeMm);
    const circleMm = toMm - widthMm / 2;
    // The slot stops at the feet of the ribs on each side of it.
    const slotHalfWidthMm = Math.min(
      frame.wireRadiusMm + WIRE_GAP_MM,
      circleMm * Math.sin(halfBayRad) - thicknessMm / 2,
    );
    if (toMm - widthMm < roomMm[0] + SLIDING_GAP_MM || slotHalfWidthMm < holeRadiusMm + SLIDING_GAP_MM)
      return [];
    const footMm: Range = [circleMm, Math.max(circleMm, innerRadiusMm)];
    const nearestMm = clamp(feedRadiusMmOf(frame) * Math.cos(halfBayRad), footMm);
    return {
      // Where the ribs stand beyond the reflector's edge, the ring is widened to carry them.
      radiiMm: [toMm - widthMm, clamp(innerRadiusMm + RIM_MM, [toMm, insideMm])] as Range,
      circleMm,
      slotHalfWidthMm,
      mountingHoleRadiusMm: holeMm / 2,
      widestOpeningMm: fromFeedMm(frame, nearestMm, halfBayRad) - thicknessMm / 2,
    };
  });
}

/** Best first: screwed to the reflector, then glued to it, then beyond its edge, where the ribs' feet are glued. */
function ringsOf(frame: RibFrame, screwMm: number): BaseRing[] {
  const { roomMm, floorMm, runMm, innerRadiusMm } = frame;
  const isSlotted = runMm > 0 && !hasRoomOutside(frame);
  const onFloor = (widthMm: number, holeMm: number): BaseRing[] =>
    isSlotted
      ? slottedRings(frame, widthMm, holeMm)
      : plainRings(frame, widthMm, holeMm, Math.min(floorMm, roomMm[1]));
  const doRibsStand = innerRadiusMm + RIM_MM <= floorMm;
  return [
    ...onFloor(screwMm + 2 * RIM_MM, screwMm),
    ...onFloor(2 * RIM_MM, 0),
    ...onFloor(RIM_MM, 0),
    ...(doRibsStand ? plainRings(frame, RIM_MM, 0, roomMm[1]) : []),
  ];
}

export function baseOf(frame: RibFrame, { connectorOpeningM, mountingHoleDiameterM }: FormerOptions): Base {
  const [feedRadiusMm, openingRadiusMm] = [feedRadiusMmOf(frame), 500 * connectorOpeningM];
  const rings = ringsOf(frame, 1000 * mountingHoleDiameterM);
  for (const ring of rings) {
    if (openingRadiusMm > ring.widestOpeningMm) continue;
    const mountingHolesMm = mountingHoles(frame, ring, openingRadiusMm);
    if (ring.mountingHoleRadiusMm === 0 || mountingHolesMm.length >= 2)
      return { ...ring, feedRadiusMm, openingRadiusMm, mountingHolesMm };
  }
  if (rings.length > 0) {
    const widestMm = Math.max(...rings.map(({ widestOpeningMm }) => widestOpeningMm));
    const reason = 'the connector’s opening would cut the base away from the ribs beside it';
    throw new InputError('connectorOpeningM', connectorOpeningM, reason, Math.floor(20 * widestMm) / 1e4);
  }
  const neededMm = frame.innerRadiusMm + RIM_MM;
  if (frame.floorMm < neededMm) {
    const reason = 'the reflector is too small to carry either the base or the ribs';
    const nearestM = Math.ceil(20 * neededMm + 1e-6) / 1e4;
    throw new InputError('reflector.diameterM', frame.floorMm / 500, reason, nearestM);
  }
  if (frame.runMm > 0) {
    const reason = 'there is no room for the base, outside the winding or around the feed inside it';
    throw new InputError('feedRadiusM', feedRadiusMm / 1000, reason, frame.winding.start.diameterM / 2);
  }
  const reason = 'there is no room for the base, inside the winding or outside it';
  throw new InputError('diameterM', frame.winding.start.diameterM, reason);
}
