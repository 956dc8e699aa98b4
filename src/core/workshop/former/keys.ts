// The keys (tabs and sockets) that allow a former's sections to be assembled in only one order and orientation.
import { clamp, linspace, type Range } from '../../numbers.ts';
import { MIN_WALL_MM } from './options.ts';

/** A tab on top of a rib, as thick as the rib. In plan view it is a chevron, so it also prevents sideways movement. */
export interface Key {
  rib: number;
  /** Radius of the key's inner side, at the rib's mid-plane. */
  fromMm: number;
  widthMm: number;
  /** How much further from the axis the key is at the rib's faces than at its mid-plane. */
  sweepMm: number;
  heightMm: number;
}

/** Clearance on each side of a key. */
export const KEY_CLEARANCE_MM = 0.15;
export const KEY_HEIGHT_MM: Range = [1.5, 4];
export const KEY_WIDTH_MM: Range = [1.2, 4];
/** Keys that must not fit each other are offset by at least twice their total clearance. */
const MIN_OFFSET_MM = 4 * KEY_CLEARANCE_MM;
const MAX_POSITIONS = 12;
const MAX_CODES = 4096;

/** The keys of one joint: for each rib, the index of its key's radial position, or null if it has no key. */
type Code = (number | null)[];

const fits = (tabs: Code, sockets: Code, shift: number): boolean =>
  tabs.every((position, rib) => position === null || position === sockets[(rib + shift) % tabs.length]);

/**
 * Finds a code for each joint, such that the joint's tabs fit only its own sockets, and only without rotation. Returns
 * null if there are too few such codes.
 */
function codesFor(heightsMm: readonly number[][], positions: number): Code[] | null {
  const codes: Code[] = [];
  const isUnambiguous = (code: Code): boolean =>
    code.every(
      (_, shift) =>
        (shift === 0 || !fits(code, code, shift)) &&
        codes.every((other) => !fits(code, other, shift) && !fits(other, code, shift)),
    );
  // A code that failed for one joint also fails for any later joint with keys on the same ribs, so the search resumes
  // where it stopped.
  const nextCandidate = new Map<string, number>();
  for (const ribsMm of heightsMm) {
    const keyedRibs = ribsMm.map(Boolean).join();
    const count = Math.min(MAX_CODES, positions ** ribsMm.filter(Boolean).length);
    for (let number = nextCandidate.get(keyedRibs) ?? 0; ; number++) {
      if (number >= count) return null;
      let digit = 0;
      const code = ribsMm.map((mm) => (mm ? Math.floor(number / positions ** digit++) % positions : null));
      if (!isUnambiguous(code)) continue;
      codes.push(code);
      nextCandidate.set(keyedRibs, number + 1);
      break;
    }
  }
  return codes;
}

/**
 * Places the keys of each joint, with the given height on each rib, within the ranges of radius where the rib is solid.
 * It uses as few radial positions as will distinguish the joints, so that the positions are far apart. Returns null if
 * the ranges are too narrow.
 */
export function placeKeys(
  spansMm: readonly Range[],
  heightsMm: readonly number[][],
  widthMm: number,
  ribThicknessMm: number,
): Key[][] | null {
  const marginMm = MIN_WALL_MM + KEY_CLEARANCE_MM;
  const sweepMm = clamp(ribThicknessMm / 4, [0.5, 1]);
  const rangesMm = spansMm
    .map(([fromMm, toMm]): Range => [fromMm + marginMm, toMm - marginMm - widthMm - sweepMm])
    .filter(([fromMm, toMm]) => toMm >= fromMm);
  for (let maxPositions = 1, tried = 1; maxPositions <= MAX_POSITIONS; maxPositions++) {
    const positionsMm = rangesMm.flatMap(([fromMm, toMm]) =>
      linspace([fromMm, toMm], Math.min(maxPositions, 1 + Math.floor((toMm - fromMm) / MIN_OFFSET_MM))),
    );
    if (positionsMm.length <= tried) continue;
    tried = positionsMm.length;
    const codes = codesFor(heightsMm, positionsMm.length);
    if (!codes) continue;
    return codes.map((code, joint) =>
      code.flatMap((position, rib) =>
        position === null
          ? []
          : [{ rib, fromMm: positionsMm[position]!, widthMm, sweepMm, heightMm: heightsMm[joint]![rib]! }],
      ),
    );
  }
  return null;
}
