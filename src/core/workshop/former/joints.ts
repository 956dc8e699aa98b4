// Splits a former that is taller than the printer into keyed sections. The cuts pass between the wire holes if
// possible, and otherwise through them.
import { SLIDING_GAP_MM } from '../../antenna/former-space.ts';
import { InputError } from '../../input-error.ts';
import { clamp, extent, type Range } from '../../numbers.ts';
import { betweenHoles, chooseCuts, throughHoles, type FormerCut } from './cuts.ts';
import { KEY_HEIGHT_MM, KEY_CLEARANCE_MM, KEY_WIDTH_MM, placeKeys, type Key } from './keys.ts';
import { MIN_WALL_MM } from './options.ts';
import { formatMm, type RibFrame } from './ribs.ts';

export interface Joint {
  heightMm: number;
  keys: Key[];
  /** How far a lug widens each rib outwards at this joint, to make room for its key. Usually zero. */
  lugMm: number;
}

const MAX_SECTIONS = 20;
const MAX_LUG_MM = 12;
/** Where a cut passes through holes, every key has the full height. A key narrower than this would then snap. */
const MIN_TALL_KEY_WIDTH_MM = 1.6;

/** The smallest radius available for a key. Closer to the axis, adjacent ribs merge. */
const minKeyRadiusMm = ({ innerRadiusMm, thicknessMm, ribs }: RibFrame): number =>
  Math.max(innerRadiusMm, thicknessMm / Math.tan(Math.PI / ribs.length));

function makeJoints(
  frame: RibFrame,
  cuts: FormerCut[],
  spansMm: Range[],
  widthMm: number,
  lugMm = 0,
): Joint[] | null {
  const heightsMm = cuts.map((cut) => cut.keyHeightsMm);
  const keys = placeKeys(spansMm, heightsMm, widthMm, frame.thicknessMm);
  return keys && cuts.map(({ heightMm }, i) => ({ heightMm, keys: keys[i]!, lugMm }));
}

/** Makes joints for cuts that avoid the holes, where a key may be anywhere across the rib. */
function jointsBetweenHoles(frame: RibFrame, cuts: FormerCut[]): Joint[] | null {
  const spanMm: Range = [minKeyRadiusMm(frame), frame.outerRadiusMm];
  return makeJoints(frame, cuts, [spanMm], clamp((spanMm[1] - spanMm[0]) / 4, KEY_WIDTH_MM));
}

/** Makes joints for cuts through holes. The keys go inside and outside the holes, on lugs if the ribs are too narrow. */
function jointsThroughHoles(frame: RibFrame, cuts: FormerCut[]): Joint[] | null {
  const { ribs, outerRadiusMm, freeRadiiMm } = frame;
  const socketMm = KEY_HEIGHT_MM[1] + KEY_CLEARANCE_MM + MIN_WALL_MM;
  const nearbyHoles = ribs.flatMap(({ holes }) =>
    holes.filter(({ heightsMm }) =>
      cuts.some((cut) => heightsMm[1] > cut.heightMm - MIN_WALL_MM && heightsMm[0] < cut.heightMm + socketMm),
    ),
  );
  const innerMm = minKeyRadiusMm(frame);
  const [holesFromMm, holesToMm] =
    nearbyHoles.length > 0 ? extent(nearbyHoles.flatMap((hole) => hole.radiiMm)) : [0, 0];
  const outsideMm = Math.max(innerMm, holesToMm);
  const widthMm = clamp(Math.max(holesFromMm - innerMm, outerRadiusMm - outsideMm) / 4, [
    MIN_TALL_KEY_WIDTH_MM,
    KEY_WIDTH_MM[1],
  ]);
  const maxLugMm = clamp(freeRadiiMm[1] - SLIDING_GAP_MM - outerRadiusMm, [0, MAX_LUG_MM]);
  for (let step = 0; step < maxLugMm + 1; step++) {
    const lugMm = Math.min(step, maxLugMm);
    const spansMm: Range[] = [
      [innerMm, holesFromMm],
      [outsideMm, outerRadiusMm + lugMm],
    ];
    const joints = makeJoints(frame, cuts, spansMm, widthMm, lugMm);
    if (joints) return joints;
  }
  return null;
}

/** Returns the joints from the bottom up, or none if the former fits the printer. */
export function jointsOf(frame: RibFrame, printerHeightM: number): Joint[] {
  const { lengthMm } = frame;
  const printerMm = 1000 * printerHeightM;
  if (lengthMm <= printerMm + 1e-6) return [];
  const minSections = Math.ceil(lengthMm / printerMm);
  let reason = `the former is ${formatMm(lengthMm)} tall and would need more than ${MAX_SECTIONS} sections. Increase the printer height`;
  for (const [makeCutFinder, jointsAt] of [
    [betweenHoles, jointsBetweenHoles],
    [throughHoles, jointsThroughHoles],
  ] as const) {
    const findCut = makeCutFinder(frame);
    for (let sections = minSections; sections <= Math.min(MAX_SECTIONS, 2 * minSections); sections++) {
      const cuts = chooseCuts(findCut, lengthMm, sections, printerMm);
      if (!cuts) continue;
      const joints = jointsAt(frame, cuts);
      if (joints) return joints;
      reason = `the ribs are too narrow for the keys that join ${sections} sections, and there is no room to widen them`;
      break;
    }
  }
  throw new InputError('printerHeightM', printerHeightM, reason);
}
