// The ribs as the solver has them, and where the wire passes through. The former's own sizes are in mm.
import type { Antenna, Dielectric } from '../../antenna/antenna.ts';
import { outsideDiameterM } from '../../antenna/conductor.ts';
import { formerRoomOf, type FormerRoom } from '../../antenna/former-room.ts';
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
import { checkFeedRoom } from './feed-room.ts';
import { THINNEST_WALL_MM, type FormerOptions } from './options.ts';

export interface Hole {
  turn: number;
  /** What the hole takes out of the rib. */
  heightsMm: Range;
  radiiMm: Range;
  /** The wire runs so low that the hole is an arch, open down to the floor. */
  isOpen: boolean;
}

export interface Rib {
  azimuthRad: number;
  /** From the floor up. */
  holes: Hole[];
}

export interface RibFrame extends FormerRoom {
  /** The ribs' place in the antenna, for errors. */
  field: string;
  winding: Winding;
  ribs: Rib[];
  innerRadiusMm: number;
  outerRadiusMm: number;
  lengthMm: number;
  thicknessMm: number;
  /** Over its insulation. */
  wireRadiusMm: number;
  holeRadiusMm: number;
  /** The feed's level run, on +x, in from the winding's start. */
  runMm: number;
  /** Of the matching strip, or empty. */
  strip: StripSection[];
}

const RIB_COUNT: Range = [2, 24];
const THINNEST_RIB_MM = 1.2;
/** What is under the lowest holes lies on the printer's bed, so one layer is enough. */
const THINNEST_SEAT_MM = 0.2;
/** Keeps a hole's facets within 0.01 % of the winding's radius. */
const STEPS_PER_TURN = 240;

export const mm = (lengthMm: number): string => `${trimmed(lengthMm, 3)} mm`;
/** In metres, to the 0.1 mm on the side that works. */
const upToM = (lengthMm: number): number => Math.ceil(lengthMm * 10 + 1e-6) / 1e4;
const downToM = (lengthMm: number): number => Math.floor(lengthMm * 10 - 1e-6) / 1e4;

/** Beyond its ends the wire carries straight on, so that a hole in which it ends goes right through. */
const heightAtMm = (station: Station, turn: number): number =>
  1000 * (station.heightM + (turn === station.turn ? 0 : (turn - station.turn) * spacingAtM(station)));

function pointMm(winding: Winding, turn: number): Point {
  const station = winding.at(turn);
  const angle = 2 * Math.PI * winding.sense * turn;
  const radiusMm = 500 * station.diameterM;
  return [radiusMm * Math.cos(angle), radiusMm * Math.sin(angle), heightAtMm(station, turn)];
}

/** The turns from a rib's middle at which the wire is this far to one side. */
const turnsAside = (winding: Winding, turn: number, asideMm: number): number =>
  Math.asin(Math.min(1, asideMm / (500 * winding.at(turn).diameterM))) / (2 * Math.PI);

function holeAt(winding: Winding, turn: number, thicknessMm: number, radiusMm: number): Hole {
  const toFace = turnsAside(winding, turn, thicknessMm / 2);
  let [lowMm, highMm, inMm, outMm] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let side = -1; side <= 1; side++) {
    const station = winding.at(turn + side * toFace);
    const heightMm = heightAtMm(station, turn + side * toFace);
    // A sloping hole is taller than it is wide.
    const halfMm = radiusMm / Math.cos(toRadians(station.pitchDeg));
    const alongMm = 500 * station.diameterM * Math.cos(2 * Math.PI * side * toFace);
    lowMm = Math.min(lowMm, heightMm - halfMm);
    highMm = Math.max(highMm, heightMm + halfMm);
    inMm = Math.min(inMm, alongMm - radiusMm);
    outMm = Math.max(outMm, alongMm + radiusMm);
  }
  return { turn, heightsMm: [lowMm, highMm], radiiMm: [inMm, outMm], isOpen: lowMm < THINNEST_SEAT_MM };
}

/** The wire's centre line through a hole, from clear of one face to clear of the other. */
export function holePathMm({ winding, thicknessMm, holeRadiusMm }: RibFrame, { turn }: Hole): Point[] {
  const reach = turnsAside(winding, turn, 1.2 * (thicknessMm / 2 + holeRadiusMm) + 0.5);
  const steps = 2 * Math.ceil(reach * STEPS_PER_TURN);
  return linspace([turn - reach, turn + reach], steps + 1).map((each) => pointMm(winding, each));
}

function ribsOf({ dielectrics = [] }: Antenna): [field: string, part: Dielectric & { kind: 'ribs' }] {
  if (!Array.isArray(dielectrics)) throw new InputError('dielectrics', dielectrics, 'it must be an array');
  dielectrics.forEach((part, i) => requireObject(`dielectrics.${i}`, part));
  const [part, ...others] = dielectrics.filter((each) => each.kind === 'ribs');
  if (!part || others.length > 0) {
    const reason = part ? 'a former has one set of ribs, and no more' : 'the antenna has no ribs to print';
    throw new InputError('dielectrics.length', dielectrics.length, reason);
  }
  const field = `dielectrics.${dielectrics.indexOf(part)}`;
  for (const key of ['outerDiameterM', 'lengthM', 'thicknessM'] as const)
    requirePositive(`${field}.${key}`, part[key]);
  requireInRange(`${field}.innerDiameterM`, part.innerDiameterM, [0, part.outerDiameterM]);
  requireInRange(`${field}.count`, part.count, RIB_COUNT);
  if (!Number.isInteger(part.count))
    throw new InputError(`${field}.count`, part.count, 'it must be a whole number', Math.round(part.count));
  if (1000 * part.thicknessM < THINNEST_RIB_MM - 1e-9) {
    const reason = `the ribs are too thin to print, at under ${mm(THINNEST_RIB_MM)}`;
    throw new InputError(`${field}.thicknessM`, part.thicknessM, reason, THINNEST_RIB_MM / 1000);
  }
  return [field, part];
}

function checkWalls(frame: RibFrame, antenna: Antenna, { holeClearanceM }: FormerOptions): void {
  const { field, ribs, innerRadiusMm, outerRadiusMm, lengthMm, holeRadiusMm } = frame;
  const holes = ribs.flatMap((rib) => rib.holes);
  const [innermostMm] = extent(holes.map((hole) => hole.radiiMm[0]));
  const [, outermostMm] = extent(holes.map((hole) => hole.radiiMm[1]));
  const [, highestMm] = extent(holes.map((hole) => hole.heightsMm[1]));
  const tooThin = (wallMm: number, place: string): string =>
    wallMm > 0
      ? `the wall ${place} is too thin to print, at ${mm(wallMm)}: it needs ${mm(THINNEST_WALL_MM)}`
      : `there is no wall ${place}`;
  function requireWall(
    wallMm: number,
    place: string,
    missed: string,
    name: string,
    [mmNow, nearestM]: Range,
  ): void {
    if (wallMm >= THINNEST_WALL_MM - 1e-9) return;
    const reason = wallMm < -holeRadiusMm ? missed : tooThin(wallMm, place);
    throw new InputError(
      name,
      Number((mmNow / 1000).toPrecision(12)),
      reason,
      nearestM >= 0 ? nearestM : undefined,
    );
  }
  requireWall(
    outerRadiusMm - outermostMm,
    'outside a hole',
    'the wire runs outside the ribs',
    `${field}.outerDiameterM`,
    [2 * outerRadiusMm, upToM(2 * (outermostMm + THINNEST_WALL_MM))],
  );
  requireWall(
    innermostMm - innerRadiusMm,
    'inside a hole',
    'the wire runs inside the ribs’ inner edge',
    `${field}.innerDiameterM`,
    [2 * innerRadiusMm, downToM(2 * (innermostMm - THINNEST_WALL_MM))],
  );
  requireWall(
    lengthMm - highestMm,
    'above the top hole',
    'the ribs are too short: the wire runs above them',
    `${field}.lengthM`,
    [lengthMm, upToM(highestMm + THINNEST_WALL_MM)],
  );

  let closest = { turn: 0, wallMm: Infinity };
  for (const rib of ribs) {
    for (let i = 1; i < rib.holes.length; i++) {
      const { turn, heightsMm } = rib.holes[i - 1]!;
      const wallMm = rib.holes[i]!.heightsMm[0] - heightsMm[1];
      if (wallMm < closest.wallMm) closest = { turn, wallMm };
    }
  }
  if (closest.wallMm >= THINNEST_WALL_MM - 1e-9) return;
  const place = `near turn ${trimmed(closest.turn, 3)}`;
  const cause =
    closest.wallMm > 0
      ? `the holes nearly run together ${place}: ${tooThin(closest.wallMm, 'between them')}`
      : `the holes run together ${place}`;
  const nearestM = downToM(1000 * holeClearanceM + closest.wallMm - THINNEST_WALL_MM);
  throw nearestM >= 0
    ? new InputError('holeClearanceM', holeClearanceM, cause, nearestM)
    : new InputError('wireDiameterM', antenna.wireDiameterM, `${cause}. Use thinner wire or more pitch`);
}

/** Throws an InputError if the ribs cannot be printed with the wire's holes in them. */
export function frameOf(antenna: Antenna, options: FormerOptions): RibFrame {
  requireObject('antenna', antenna);
  checkLimits({ ...antenna, dielectrics: undefined }, []);
  if (antenna.tapeWidthM !== undefined)
    throw new InputError(
      'tapeWidthM',
      antenna.tapeWidthM,
      'its holes hold round wire, and tape needs a pipe or a rod to lie on',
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
  const lastTurn = winding.turns + turnsAside(winding, winding.turns, thicknessMm / 2 + holeRadiusMm);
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
    ...formerRoomOf(antenna),
  };
  checkWalls(frame, antenna, options);
  checkFeedRoom(frame, options);
  if (frame.innerRadiusMm < frame.roomMm[0] - 1e-6) {
    const reason = 'the ribs overlap the boom or the tube inside them';
    throw new InputError(`${field}.innerDiameterM`, part.innerDiameterM, reason, upToM(2 * frame.roomMm[0]));
  }
  if (frame.outerRadiusMm > frame.roomMm[1] + 1e-6) {
    const reason = 'the ribs overlap the radome or the wall of the cup';
    throw new InputError(
      `${field}.outerDiameterM`,
      part.outerDiameterM,
      reason,
      downToM(2 * frame.roomMm[1]),
    );
  }
  return frame;
}
