// The ribs as the solver models them, the holes where the wire passes through, and the checks that they can be printed.
// The former's dimensions are in millimetres, so 500 × a diameter in metres is a radius in millimetres.
import type { Antenna, Dielectric } from '../../antenna/antenna.ts';
import { isTape, outsideDiameterM } from '../../antenna/conductor.ts';
import { formerSpaceOf, type FormerSpace } from '../../antenna/former-space.ts';
import { stripSections, type StripSection } from '../../antenna/strip-surface.ts';
import {
  feedRunM,
  spacingAtM,
  windingOf,
  type Point,
  type Station,
  type Winding,
} from '../../antenna/winding.ts';
import { InputError, requireInRange, requireObject, requirePositive } from '../../input-error.ts';
import { extent, linspace, toRadians, type Range } from '../../numbers.ts';
import { checkLimits } from '../../solver/limits.ts';
import { trimmed } from '../../units/format.ts';
import { MIN_WALL_MM, type FormerOptions } from './options.ts';

export interface Hole {
  turn: number;
  /** The ranges of height and radius that the hole removes from the rib. */
  heightsMm: Range;
  radiiMm: Range;
  /** True if the wire is so low that the hole is an arch, open at the bottom of the rib. */
  isOpen: boolean;
}

export interface Rib {
  azimuthRad: number;
  /** In order from the reflector up. */
  holes: Hole[];
}

export interface RibFrame extends FormerSpace {
  /** Path of the ribs within the antenna, such as "dielectrics.0", for use in errors. */
  field: string;
  winding: Winding;
  ribs: Rib[];
  innerRadiusMm: number;
  outerRadiusMm: number;
  lengthMm: number;
  thicknessMm: number;
  /** Includes the insulation. */
  wireRadiusMm: number;
  holeRadiusMm: number;
  /** Length of the feed's horizontal run, which goes inwards along +x from the start of the winding. */
  runMm: number;
  /** Cross-sections of the matching strip. Empty if there is no strip. */
  strip: StripSection[];
}

const RIB_COUNT: Range = [2, 24];
const MIN_RIB_THICKNESS_MM = 1.2;
/** Minimum thickness below the lowest hole. This plastic lies on the print bed, so one layer is enough. */
const MIN_SEAT_THICKNESS_MM = 0.2;
/** Keeps a hole's facets within 0.01 % of the winding's radius. */
const STEPS_PER_TURN = 240;
const FEED_CHECK_STEP_MM = 0.1;

export const formatMm = (lengthMm: number): string => `${trimmed(lengthMm, 3)} mm`;
/** These convert to metres, rounding up or down to the next 0.1 mm so that a suggested value passes its check. */
const roundUpToM = (lengthMm: number): number => Math.ceil(lengthMm * 10 + 1e-6) / 1e4;
const roundDownToM = (lengthMm: number): number => Math.floor(lengthMm * 10 - 1e-6) / 1e4;

/** The wire's height, extrapolated beyond its ends so that a hole in which the wire ends goes right through the rib. */
const heightAtMm = (station: Station, turn: number): number =>
  1000 * (station.heightM + (turn === station.turn ? 0 : (turn - station.turn) * spacingAtM(station)));

function pointMm(winding: Winding, turn: number): Point {
  const station = winding.at(turn);
  const angle = 2 * Math.PI * winding.sense * turn;
  const radiusMm = 500 * station.diameterM;
  return [radiusMm * Math.cos(angle), radiusMm * Math.sin(angle), heightAtMm(station, turn)];
}

/** The fraction of a turn over which the wire moves `offsetMm` away from a rib's mid-plane. */
const turnsAtOffset = (winding: Winding, turn: number, offsetMm: number): number =>
  Math.asin(Math.min(1, offsetMm / (500 * winding.at(turn).diameterM))) / (2 * Math.PI);

function holeAt(winding: Winding, turn: number, thicknessMm: number, radiusMm: number): Hole {
  const turnsToFace = turnsAtOffset(winding, turn, thicknessMm / 2);
  let [lowMm, highMm, inMm, outMm] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let side = -1; side <= 1; side++) {
    const station = winding.at(turn + side * turnsToFace);
    const heightMm = heightAtMm(station, turn + side * turnsToFace);
    // A sloping hole is taller than it is wide.
    const halfMm = radiusMm / Math.cos(toRadians(station.pitchDeg));
    const alongMm = 500 * station.diameterM * Math.cos(2 * Math.PI * side * turnsToFace);
    lowMm = Math.min(lowMm, heightMm - halfMm);
    highMm = Math.max(highMm, heightMm + halfMm);
    inMm = Math.min(inMm, alongMm - radiusMm);
    outMm = Math.max(outMm, alongMm + radiusMm);
  }
  return { turn, heightsMm: [lowMm, highMm], radiiMm: [inMm, outMm], isOpen: lowMm < MIN_SEAT_THICKNESS_MM };
}

/** The wire's centre line through a hole, extended beyond both faces of the rib. */
export function holePathMm({ winding, thicknessMm, holeRadiusMm }: RibFrame, { turn }: Hole): Point[] {
  const halfSpan = turnsAtOffset(winding, turn, 1.2 * (thicknessMm / 2 + holeRadiusMm) + 0.5);
  const steps = 2 * Math.ceil(halfSpan * STEPS_PER_TURN);
  return linspace([turn - halfSpan, turn + halfSpan], steps + 1).map((each) => pointMm(winding, each));
}

function ribsOf({ dielectrics = [] }: Antenna): [field: string, part: Dielectric & { kind: 'ribs' }] {
  if (!Array.isArray(dielectrics))
    throw new InputError('dielectrics', dielectrics, 'the value must be an array');
  dielectrics.forEach((part, i) => requireObject(`dielectrics.${i}`, part));
  const [part, ...others] = dielectrics.filter((each) => each.kind === 'ribs');
  if (!part || others.length > 0) {
    const reason = part ? 'a former can have only one set of ribs' : 'the antenna has no ribs to print';
    throw new InputError('dielectrics.length', dielectrics.length, reason);
  }
  const field = `dielectrics.${dielectrics.indexOf(part)}`;
  for (const key of ['outerDiameterM', 'lengthM', 'thicknessM'] as const)
    requirePositive(`${field}.${key}`, part[key]);
  requireInRange(`${field}.innerDiameterM`, part.innerDiameterM, [0, part.outerDiameterM]);
  requireInRange(`${field}.count`, part.count, RIB_COUNT);
  if (!Number.isInteger(part.count))
    throw new InputError(
      `${field}.count`,
      part.count,
      'the number of ribs must be a whole number',
      Math.round(part.count),
    );
  if (1000 * part.thicknessM < MIN_RIB_THICKNESS_MM - 1e-9) {
    const reason = `the ribs are too thin to print. They must be at least ${formatMm(MIN_RIB_THICKNESS_MM)} thick`;
    throw new InputError(`${field}.thicknessM`, part.thicknessM, reason, MIN_RIB_THICKNESS_MM / 1000);
  }
  return [field, part];
}

function checkWalls(frame: RibFrame, antenna: Antenna, { holeClearanceM }: FormerOptions): void {
  const { field, ribs, innerRadiusMm, outerRadiusMm, lengthMm, holeRadiusMm } = frame;
  const holes = ribs.flatMap((rib) => rib.holes);
  const [innermostMm] = extent(holes.map((hole) => hole.radiiMm[0]));
  const [, outermostMm] = extent(holes.map((hole) => hole.radiiMm[1]));
  const [, highestMm] = extent(holes.map((hole) => hole.heightsMm[1]));
  const thinWallReason = (wallMm: number, place: string): string =>
    wallMm > 0
      ? `the wall ${place} is too thin to print, at ${formatMm(wallMm)} (the minimum is ${formatMm(MIN_WALL_MM)})`
      : `there is no wall ${place}`;
  function requireWall(
    wallMm: number,
    place: string,
    outsideReason: string,
    name: string,
    [currentMm, nearestM]: Range,
  ): void {
    if (wallMm >= MIN_WALL_MM - 1e-9) return;
    const reason = wallMm < -holeRadiusMm ? outsideReason : thinWallReason(wallMm, place);
    throw new InputError(
      name,
      Number((currentMm / 1000).toPrecision(12)),
      reason,
      nearestM >= 0 ? nearestM : undefined,
    );
  }
  requireWall(
    outerRadiusMm - outermostMm,
    'outside a hole',
    'the wire runs outside the ribs',
    `${field}.outerDiameterM`,
    [2 * outerRadiusMm, roundUpToM(2 * (outermostMm + MIN_WALL_MM))],
  );
  requireWall(
    innermostMm - innerRadiusMm,
    'inside a hole',
    'the wire runs inside the ribs’ inner edge',
    `${field}.innerDiameterM`,
    [2 * innerRadiusMm, roundDownToM(2 * (innermostMm - MIN_WALL_MM))],
  );
  requireWall(
    lengthMm - highestMm,
    'above the top hole',
    'the ribs are too short, so the wire runs above them',
    `${field}.lengthM`,
    [lengthMm, roundUpToM(highestMm + MIN_WALL_MM)],
  );

  let closest = { turn: 0, wallMm: Infinity };
  for (const rib of ribs) {
    for (let i = 1; i < rib.holes.length; i++) {
      const { turn, heightsMm } = rib.holes[i - 1]!;
      const wallMm = rib.holes[i]!.heightsMm[0] - heightsMm[1];
      if (wallMm < closest.wallMm) closest = { turn, wallMm };
    }
  }
  if (closest.wallMm >= MIN_WALL_MM - 1e-9) return;
  const place = `near turn ${trimmed(closest.turn, 3)}`;
  const cause =
    closest.wallMm > 0
      ? `the holes nearly overlap ${place}: ${thinWallReason(closest.wallMm, 'between them')}`
      : `the holes overlap ${place}`;
  const nearestM = roundDownToM(1000 * holeClearanceM + closest.wallMm - MIN_WALL_MM);
  throw nearestM >= 0
    ? new InputError('holeClearanceM', holeClearanceM, cause, nearestM)
    : new InputError(
        'wireDiameterM',
        antenna.wireDiameterM,
        `${cause}. Use thinner wire or a larger pitch angle`,
      );
}

/** Distance from the axis to the vertical part of the feed. */
export const feedRadiusMmOf = ({ winding, runMm }: RibFrame): number => 500 * winding.start.diameterM - runMm;

/** Distance from a point on the +x axis to the nearest two ribs, which lie symmetrically on either side of it. */
function distanceToRibsMm({ ribs, innerRadiusMm, thicknessMm }: RibFrame, xMm: number): number {
  const halfBayRad = Math.PI / ribs.length;
  return Math.hypot(
    Math.max(0, innerRadiusMm - xMm * Math.cos(halfBayRad)),
    Math.max(0, xMm * Math.sin(halfBayRad) - thicknessMm / 2),
  );
}

/**
 * Checks that a feed inside the winding, and its connector, clear the ribs. The ribs are printed exactly as they were
 * solved, so they cannot be cut away to make room.
 */
function checkFeedClearance(frame: RibFrame, { connectorOpeningM }: FormerOptions): void {
  if (frame.runMm === 0) return;
  const stepMm = FEED_CHECK_STEP_MM;
  const startMm = 500 * frame.winding.start.diameterM;
  const feedMm = feedRadiusMmOf(frame);
  for (let xMm = feedMm + stepMm * Math.floor(frame.runMm / stepMm); xMm > feedMm - 1e-9; xMm -= stepMm) {
    if (distanceToRibsMm(frame, xMm) >= frame.holeRadiusMm) continue;
    const nearestMm = Math.min(startMm, Math.ceil(xMm / stepMm + 1) * stepMm);
    const reason = 'the feed wire or its horizontal run touches the ribs';
    throw new InputError('feedRadiusM', feedMm / 1000, reason, nearestMm / 1000);
  }
  const clearanceMm = distanceToRibsMm(frame, feedMm);
  if (500 * connectorOpeningM > clearanceMm) {
    const reason = 'the ribs obstruct the connector opening';
    throw new InputError('connectorOpeningM', connectorOpeningM, reason, Math.floor(20 * clearanceMm) / 1e4);
  }
}

/** Lays out the ribs and their wire holes. Throws an InputError if they cannot be printed. */
export function frameOf(antenna: Antenna, options: FormerOptions): RibFrame {
  requireObject('antenna', antenna);
  checkLimits({ ...antenna, dielectrics: undefined }, []);
  if (isTape(antenna))
    throw new InputError(
      'tapeWidthM',
      antenna.tapeWidthM,
      'the holes in the ribs hold only round wire. Wind tape on a pipe or a rod',
    );
  const [field, part] = ribsOf(antenna);
  const winding = windingOf(antenna);
  const thicknessMm = 1000 * part.thicknessM;
  const wireRadiusMm = 500 * outsideDiameterM(antenna);
  const holeRadiusMm = wireRadiusMm + 500 * options.holeClearanceM;
  if ((thicknessMm / 2 + holeRadiusMm) / Math.sin(Math.PI / part.count) > 500 * winding.diametersM[0]) {
    const reason = 'the ribs are too thick or too many to leave room between them for the wire';
    throw new InputError(`${field}.thicknessM`, part.thicknessM, reason);
  }
  const lastTurn = winding.turns + turnsAtOffset(winding, winding.turns, thicknessMm / 2 + holeRadiusMm);
  const ribs = Array.from({ length: part.count }, (_, i): Rib => {
    const first = (i + 0.5) / part.count;
    return {
      azimuthRad: 2 * Math.PI * winding.sense * first,
      holes: Array.from({ length: Math.max(0, Math.ceil(lastTurn - first)) }, (_, turn) =>
        holeAt(winding, first + turn, thicknessMm, holeRadiusMm),
      ),
    };
  });
  const frame: RibFrame = {
    field,
    winding,
    ribs,
    innerRadiusMm: 500 * part.innerDiameterM,
    outerRadiusMm: 500 * part.outerDiameterM,
    lengthMm: 1000 * part.lengthM,
    thicknessMm,
    wireRadiusMm,
    holeRadiusMm,
    runMm: 1000 * feedRunM(antenna),
    strip: stripSections(antenna),
    ...formerSpaceOf(antenna),
  };
  checkWalls(frame, antenna, options);
  checkFeedClearance(frame, options);
  if (frame.innerRadiusMm < frame.freeRadiiMm[0] - 1e-6) {
    const reason = 'the ribs overlap the boom or the tube inside them';
    throw new InputError(
      `${field}.innerDiameterM`,
      part.innerDiameterM,
      reason,
      roundUpToM(2 * frame.freeRadiiMm[0]),
    );
  }
  if (frame.outerRadiusMm > frame.freeRadiiMm[1] + 1e-6) {
    const reason = 'the ribs overlap the radome or the wall of the cup';
    throw new InputError(
      `${field}.outerDiameterM`,
      part.outerDiameterM,
      reason,
      roundDownToM(2 * frame.freeRadiiMm[1]),
    );
  }
  return frame;
}
