// How a tall former comes apart: between its holes if it can, and otherwise through them.
import { SLIDING_GAP_MM } from '../../antenna/former-room.ts';
import { InputError } from '../../input-error.ts';
import { clamp, extent, type Range } from '../../numbers.ts';
import { betweenHoles, cutsInto, throughHoles, type FormerCut } from './cuts.ts';
import { KEY_HEIGHT_MM, KEY_PLAY_MM, KEY_WIDTH_MM, keysWithin, type Key } from './keys.ts';
import { THINNEST_WALL_MM } from './options.ts';
import { mm, type RibFrame } from './ribs.ts';

export interface Joint {
  heightMm: number;
  keys: Key[];
  /** How far each rib is widened outwards there, to carry its key. Most need none. */
  lugMm: number;
}

const MOST_SECTIONS = 20;
const WIDEST_LUG_MM = 12;
/** A key beside the holes is always of full height, and a narrower one would snap. */
const LEAST_TALL_KEY_WIDTH_MM = 1.6;

/** Near the axis the ribs run into each other. */
const freeFromMm = ({ innerRadiusMm, thicknessMm, ribs }: RibFrame): number =>
  Math.max(innerRadiusMm, thicknessMm / Math.tan(Math.PI / ribs.length));

function keyed(
  frame: RibFrame,
  cuts: FormerCut[],
  spansMm: Range[],
  widthMm: number,
  lugMm = 0,
): Joint[] | null {
  const heightsMm = cuts.map((cut) => cut.keyHeightsMm);
  const keys = keysWithin(spansMm, heightsMm, widthMm, frame.thicknessMm);
  return keys && cuts.map(({ heightMm }, i) => ({ heightMm, keys: keys[i]!, lugMm }));
}

/** The keys may stand anywhere across a rib. */
function keyedUnderHoles(frame: RibFrame, cuts: FormerCut[]): Joint[] | null {
  const spanMm: Range = [freeFromMm(frame), frame.outerRadiusMm];
  return keyed(frame, cuts, [spanMm], clamp((spanMm[1] - spanMm[0]) / 4, KEY_WIDTH_MM));
}

/** The keys stand inside and outside the holes, on lugs if the ribs are too narrow. */
function keyedBesideHoles(frame: RibFrame, cuts: FormerCut[]): Joint[] | null {
  const { ribs, outerRadiusMm, roomMm } = frame;
  const socketMm = KEY_HEIGHT_MM[1] + KEY_PLAY_MM + THINNEST_WALL_MM;
  const near = ribs.flatMap(({ holes }) =>
    holes.filter(({ heightsMm }) =>
      cuts.some(
        (cut) => heightsMm[1] > cut.heightMm - THINNEST_WALL_MM && heightsMm[0] < cut.heightMm + socketMm,
      ),
    ),
  );
  const innerMm = freeFromMm(frame);
  const [holesFromMm, holesToMm] = near.length > 0 ? extent(near.flatMap((hole) => hole.radiiMm)) : [0, 0];
  const outsideMm = Math.max(innerMm, holesToMm);
  const widthMm = clamp(Math.max(holesFromMm - innerMm, outerRadiusMm - outsideMm) / 4, [
    LEAST_TALL_KEY_WIDTH_MM,
    KEY_WIDTH_MM[1],
  ]);
  const mostLugMm = clamp(roomMm[1] - SLIDING_GAP_MM - outerRadiusMm, [0, WIDEST_LUG_MM]);
  for (let step = 0; step < mostLugMm + 1; step++) {
    const lugMm = Math.min(step, mostLugMm);
    const spansMm: Range[] = [
      [innerMm, holesFromMm],
      [outsideMm, outerRadiusMm + lugMm],
    ];
    const joints = keyed(frame, cuts, spansMm, widthMm, lugMm);
    if (joints) return joints;
  }
  return null;
}

/** From the bottom up. */
export function jointsOf(frame: RibFrame, printerHeightM: number): Joint[] {
  const { lengthMm } = frame;
  const printerMm = 1000 * printerHeightM;
  if (lengthMm <= printerMm + 1e-6) return [];
  const fewest = Math.ceil(lengthMm / printerMm);
  let reason = `the former is ${mm(lengthMm)} tall, and would need more than ${MOST_SECTIONS} sections`;
  for (const [cutterOf, keyedAt] of [
    [betweenHoles, keyedUnderHoles],
    [throughHoles, keyedBesideHoles],
  ] as const) {
    const cutter = cutterOf(frame);
    for (let sections = fewest; sections <= Math.min(MOST_SECTIONS, 2 * fewest); sections++) {
      const cuts = cutsInto(cutter, lengthMm, sections, printerMm);
      if (!cuts) continue;
      const joints = keyedAt(frame, cuts);
      if (joints) return joints;
      reason = `the ribs are too narrow for keys that tell ${sections} sections apart, with no room to widen them`;
      break;
    }
  }
  throw new InputError('printerHeightM', printerHeightM, reason);
}
