// The former's base is a flat ring that joins the ribs and fixes them to the reflector. The solver does not model the
// base, so the base must never lie under the wire. If the feed is inside the winding, the base goes outside the
// winding, provided that the reflector is wide enough. On the small reflector of a backfire feed, the base goes inside,
// with a slot for the feed's horizontal run. A "bay" is the sector between two adjacent ribs.
import {
  MIN_BASE_WIDTH_MM,
  SLIDING_GAP_MM,
  WIRE_GAP_MM,
  hasSpaceOutside,
} from '../../antenna/former-space.ts';
import { InputError } from '../../input-error.ts';
import { clamp, type Range } from '../../numbers.ts';
import type { FormerOptions } from './options.ts';
import { feedRadiusMmOf, type RibFrame } from './ribs.ts';

export interface FormerBase {
  radiiMm: Range;
  /** Radius of the circle of mounting holes. The foot of each rib extends to this circle. */
  circleRadiusMm: number;
  /** Distance from the axis to the feed, on which the connector opening is centred. */
  feedRadiusMm: number;
  openingRadiusMm: number;
  /** Half the width of the slot around the feed and its horizontal run. Zero if the base needs no slot. */
  slotHalfWidthMm: number;
  mountingHolesMm: (readonly [x: number, y: number])[];
  mountingHoleRadiusMm: number;
}

/** A candidate position and width for the base. */
interface BaseRing extends Pick<
  FormerBase,
  'radiiMm' | 'circleRadiusMm' | 'slotHalfWidthMm' | 'mountingHoleRadiusMm'
> {
  /** Radius of the largest connector opening that leaves every rib joined to the ring. */
  maxOpeningRadiusMm: number;
}

/** How far a ring outside the winding may be moved outwards, to make room for the connector and the screws. */
const MAX_SETBACK_MM = 10;
/** A square plate is solved as the disc of equal area. This is half the square's side divided by that disc's radius. */
const SQUARE_INRADIUS = Math.sqrt(Math.PI) / 2;

const distanceFromFeedMm = (frame: RibFrame, radiusMm: number, azimuthRad: number): number =>
  Math.hypot(radiusMm * Math.cos(azimuthRad) - feedRadiusMmOf(frame), radiusMm * Math.sin(azimuthRad));

/**
 * Places mounting holes evenly between the ribs, wherever there is room for a screw head. The head's radius is taken
 * to be about the hole's diameter.
 */
function mountingHoles(
  frame: RibFrame,
  ring: BaseRing,
  openingRadiusMm: number,
): FormerBase['mountingHolesMm'] {
  const { ribs, thicknessMm } = frame;
  const { circleRadiusMm } = ring;
  const headMm = 1.8 * ring.mountingHoleRadiusMm;
  const bayRad = (2 * Math.PI) / ribs.length;
  const offsetsRad = ribs.length < 4 ? [-bayRad / 4, bayRad / 4] : [0];
  if (headMm === 0 || circleRadiusMm * Math.sin(bayRad / 2 - offsetsRad.at(-1)!) < headMm + thicknessMm / 2)
    return [];
  const wireClearanceMm = frame.wireRadiusMm + WIRE_GAP_MM;
  function isClear(rad: number): boolean {
    const feedMm = distanceFromFeedMm(frame, circleRadiusMm, rad);
    if (ring.slotHalfWidthMm === 0) return feedMm > Math.max(openingRadiusMm, wireClearanceMm) + headMm + 1;
    // Space is limited inside the winding, so a screw head may reach the edge of the opening. The head must also clear
    // the feed's horizontal run.
    const isBesideRun = circleRadiusMm * Math.cos(rad) > feedRadiusMmOf(frame);
    const runMm = isBesideRun ? Math.abs(circleRadiusMm * Math.sin(rad)) : feedMm;
    return feedMm > openingRadiusMm + headMm && runMm > wireClearanceMm + headMm;
  }
  return ribs
    .flatMap((_, bay) => offsetsRad.map((offsetRad) => bay * bayRad + offsetRad))
    .filter(isClear)
    .map((rad) => [circleRadiusMm * Math.cos(rad), circleRadiusMm * Math.sin(rad)]);
}

/**
 * Candidate rings without a slot that fit inside the radius `outermostMm`, best first. The connector opening may cut
 * through such a ring between two ribs.
 */
function unslottedRings(frame: RibFrame, widthMm: number, holeMm: number, outermostMm: number): BaseRing[] {
  const { freeRadiiMm, runMm, keepOutRadiiMm, ribs, thicknessMm } = frame;
  return keepOutRadiiMm
    .flatMap(([insideMm, outsideMm]) => [
      ...(runMm > 0 ? [] : [insideMm - widthMm]),
      ...Array.from({ length: MAX_SETBACK_MM + 1 }, (_, mm) => outsideMm + mm),
    ])
    .filter((mm) => mm >= freeRadiiMm[0] + SLIDING_GAP_MM && mm + widthMm <= outermostMm - SLIDING_GAP_MM)
    .map((fromMm) => {
      const circleRadiusMm = fromMm + widthMm / 2;
      return {
        radiiMm: [fromMm, fromMm + widthMm],
        circleRadiusMm,
        slotHalfWidthMm: 0,
        mountingHoleRadiusMm: holeMm / 2,
        maxOpeningRadiusMm: distanceFromFeedMm(frame, circleRadiusMm, ribs[0]!.azimuthRad) - thicknessMm / 2,
      };
    });
}

/** Candidate rings on the reflector between an inner feed and the winding, as far from the axis as they fit. */
function slottedRings(frame: RibFrame, widthMm: number, holeMm: number): BaseRing[] {
  const { freeRadiiMm, reflectorRadiusMm, keepOutRadiiMm, ribs, thicknessMm, innerRadiusMm, holeRadiusMm } =
    frame;
  const halfBayRad = Math.PI / ribs.length;
  const edgeMm =
    holeMm > 0
      ? Math.min(reflectorRadiusMm, SQUARE_INRADIUS * reflectorRadiusMm + MIN_BASE_WIDTH_MM / 2)
      : reflectorRadiusMm;
  return keepOutRadiiMm.flatMap(([insideMm]) => {
    const toMm = Math.min(insideMm, edgeMm);
    const circleRadiusMm = toMm - widthMm / 2;
    // The slot must not cut into the feet of the ribs on either side of it.
    const slotHalfWidthMm = Math.min(
      frame.wireRadiusMm + WIRE_GAP_MM,
      circleRadiusMm * Math.sin(halfBayRad) - thicknessMm / 2,
    );
    if (toMm - widthMm < freeRadiiMm[0] + SLIDING_GAP_MM || slotHalfWidthMm < holeRadiusMm + SLIDING_GAP_MM)
      return [];
    const footMm: Range = [circleRadiusMm, Math.max(circleRadiusMm, innerRadiusMm)];
    const nearestMm = clamp(feedRadiusMmOf(frame) * Math.cos(halfBayRad), footMm);
    return {
      // Where the ribs stand beyond the reflector's edge, the ring is widened to carry them.
      radiiMm: [toMm - widthMm, clamp(innerRadiusMm + MIN_BASE_WIDTH_MM, [toMm, insideMm])] as Range,
      circleRadiusMm,
      slotHalfWidthMm,
      mountingHoleRadiusMm: holeMm / 2,
      maxOpeningRadiusMm: distanceFromFeedMm(frame, nearestMm, halfBayRad) - thicknessMm / 2,
    };
  });
}

/**
 * All candidate rings in order of preference: screwed to the reflector, glued to it, and finally beyond its edge,
 * in which case the feet of the ribs are glued to the reflector.
 */
function candidateRings(frame: RibFrame, screwMm: number): BaseRing[] {
  const { freeRadiiMm, reflectorRadiusMm, runMm, innerRadiusMm } = frame;
  const isSlotted = runMm > 0 && !hasSpaceOutside(frame);
  const onReflector = (widthMm: number, holeMm: number): BaseRing[] =>
    isSlotted
      ? slottedRings(frame, widthMm, holeMm)
      : unslottedRings(frame, widthMm, holeMm, Math.min(reflectorRadiusMm, freeRadiiMm[1]));
  const areRibsOnReflector = innerRadiusMm + MIN_BASE_WIDTH_MM <= reflectorRadiusMm;
  return [
    ...onReflector(screwMm + 2 * MIN_BASE_WIDTH_MM, screwMm),
    ...onReflector(2 * MIN_BASE_WIDTH_MM, 0),
    ...onReflector(MIN_BASE_WIDTH_MM, 0),
    ...(areRibsOnReflector ? unslottedRings(frame, MIN_BASE_WIDTH_MM, 0, freeRadiiMm[1]) : []),
  ];
}

/** Chooses the first candidate ring that fits, or throws an InputError that names the obstacle. */
export function baseOf(
  frame: RibFrame,
  { connectorOpeningM, mountingHoleDiameterM }: FormerOptions,
): FormerBase {
  const [feedRadiusMm, openingRadiusMm] = [feedRadiusMmOf(frame), 500 * connectorOpeningM];
  const rings = candidateRings(frame, 1000 * mountingHoleDiameterM);
  for (const ring of rings) {
    if (openingRadiusMm > ring.maxOpeningRadiusMm) continue;
    const mountingHolesMm = mountingHoles(frame, ring, openingRadiusMm);
    if (ring.mountingHoleRadiusMm === 0 || mountingHolesMm.length >= 2)
      return { ...ring, feedRadiusMm, openingRadiusMm, mountingHolesMm };
  }
  if (rings.length > 0) {
    const widestMm = Math.max(...rings.map(({ maxOpeningRadiusMm }) => maxOpeningRadiusMm));
    const reason =
      'the connector opening is so large that it would separate the base from the ribs beside it';
    throw new InputError('connectorOpeningM', connectorOpeningM, reason, Math.floor(20 * widestMm) / 1e4);
  }
  const neededMm = frame.innerRadiusMm + MIN_BASE_WIDTH_MM;
  if (frame.reflectorRadiusMm < neededMm) {
    const reason = 'the reflector is too small to support either the base or the ribs';
    const nearestM = Math.ceil(20 * neededMm + 1e-6) / 1e4;
    throw new InputError('reflector.diameterM', frame.reflectorRadiusMm / 500, reason, nearestM);
  }
  if (frame.runMm > 0) {
    const reason = 'there is no room for the base, either outside the winding or around the feed inside it';
    throw new InputError('feedRadiusM', feedRadiusMm / 1000, reason, frame.winding.start.diameterM / 2);
  }
  const reason = 'there is no room for the base, either inside or outside the winding';
  throw new InputError('diameterM', frame.winding.start.diameterM, reason);
}
