// Chooses the heights at which a tall former is split into sections. Each cut is horizontal, so that the section
// above it stands flat on the print bed.
import { clamp, sum, type Range } from '../../numbers.ts';
import { KEY_HEIGHT_MM, KEY_CLEARANCE_MM } from './keys.ts';
import { MIN_WALL_MM } from './options.ts';
import type { RibFrame } from './ribs.ts';

export interface FormerCut {
  heightMm: number;
  /** Height of the key on each rib, or zero where a hole leaves no room for one. */
  keyHeightsMm: number[];
}

/** Finds the best cut within a range of heights, near a target height. */
type CutFinder = (rangeMm: Range, targetMm: number) => FormerCut | null;

/** A range of heights that is clear of every hole and its wall, with the height that a key may reach on each rib. */
interface Gap {
  heightsMm: Range;
  keyLimitsMm: number[];
}

const MIN_SECTION_MM = 10;
const STEP_MM = 0.1;
/** A cut may move this far from its target to gain 1 mm of key height, or 1 mm of clearance from a hole's edge. */
const DETOUR_MM = 10;

function gapsOf({ ribs }: RibFrame): Gap[] {
  const next = ribs.map(() => 0);
  const gaps: Gap[] = [];
  for (let fromMm = 0; ;) {
    const keyLimitsMm = ribs.map(
      ({ holes }, rib) => (holes[next[rib]!]?.heightsMm[0] ?? Infinity) - MIN_WALL_MM,
    );
    const toMm = Math.min(...keyLimitsMm);
    if (toMm >= fromMm) gaps.push({ heightsMm: [fromMm, toMm], keyLimitsMm });
    if (toMm === Infinity) return gaps;
    const rib = keyLimitsMm.indexOf(toMm);
    fromMm = Math.max(fromMm, ribs[rib]!.holes[next[rib]!++]!.heightsMm[1] + MIN_WALL_MM);
  }
}

/** Makes a finder of cuts that avoid every hole. It prefers cuts that leave room for tall keys below the next holes. */
export function betweenHoles(frame: RibFrame): CutFinder {
  const gaps = gapsOf(frame);
  return ([lowMm, highMm], targetMm) => {
    let [best, bestScore]: [FormerCut | null, number] = [null, -Infinity];
    for (const { heightsMm, keyLimitsMm } of gaps) {
      const first = Math.ceil(Math.max(lowMm, heightsMm[0]) / STEP_MM);
      const last = Math.floor(Math.min(highMm, heightsMm[1]) / STEP_MM);
      if (first > last) continue;
      // The score is highest at the bottom of the gap, at the target height, or where a key starts to be shortened.
      const peaksMm = [targetMm, ...keyLimitsMm.map((mm) => mm - KEY_CLEARANCE_MM - KEY_HEIGHT_MM[1])];
      const steps = new Set([first]);
      for (const mm of peaksMm)
        for (const round of [Math.floor, Math.ceil]) steps.add(clamp(round(mm / STEP_MM), [first, last]));
      for (const step of steps) {
        const heightMm = step * STEP_MM;
        const keyHeightsMm = keyLimitsMm.map((limitMm) => {
          const roomMm = limitMm - heightMm - KEY_CLEARANCE_MM;
          return roomMm < KEY_HEIGHT_MM[0] ? 0 : Math.min(KEY_HEIGHT_MM[1], roomMm);
        });
        const score = sum(keyHeightsMm) - Math.abs(heightMm - targetMm) / DETOUR_MM;
        if (score > bestScore && keyHeightsMm.filter(Boolean).length >= 2)
          [best, bestScore] = [{ heightMm, keyHeightsMm }, score];
      }
    }
    return best;
  };
}

/**
 * Makes a finder of cuts that may pass through holes. It avoids the top and bottom edges of a hole where possible,
 * because a cut that grazes a hole leaves a thin sliver.
 */
export function throughHoles({ ribs }: RibFrame): CutFinder {
  const holesMm = ribs.flatMap(({ holes }) => holes.map((hole) => hole.heightsMm));
  return ([lowMm, highMm], targetMm) => {
    const [first, last] = [Math.ceil(lowMm / STEP_MM), Math.floor(highMm / STEP_MM)];
    if (first > last) return null;
    const middle = clamp(Math.round(targetMm / STEP_MM), [first, last]);
    const [from, to] = [
      Math.max(first, middle - DETOUR_MM / STEP_MM),
      Math.min(last, middle + DETOUR_MM / STEP_MM),
    ];
    const edgesMm = holesMm
      .flat()
      .filter((mm) => mm > from * STEP_MM - MIN_WALL_MM && mm < to * STEP_MM + MIN_WALL_MM);
    let [heightMm, minCost] = [NaN, Infinity];
    for (let step = from; step <= to; step++) {
      let cost = Math.abs(step * STEP_MM - targetMm) / DETOUR_MM;
      for (const edgeMm of edgesMm) cost += Math.max(0, MIN_WALL_MM - Math.abs(step * STEP_MM - edgeMm));
      if (cost < minCost) [heightMm, minCost] = [step * STEP_MM, cost];
    }
    return { heightMm, keyHeightsMm: ribs.map(() => KEY_HEIGHT_MM[1]) };
  };
}

/**
 * Returns cuts, from the bottom up, that give sections of about equal height. Each section, with its keys, fits the
 * printer.
 */
export function chooseCuts(
  findCut: CutFinder,
  lengthMm: number,
  sections: number,
  printerMm: number,
): FormerCut[] | null {
  const maxSectionMm = printerMm - KEY_HEIGHT_MM[1];
  const cuts: FormerCut[] = [];
  for (let above = sections - 1, fromMm = 0; above > 0; above--) {
    const lowMm = Math.max(fromMm + MIN_SECTION_MM, lengthMm - printerMm - (above - 1) * maxSectionMm);
    const highMm = Math.min(fromMm + maxSectionMm, lengthMm - above * MIN_SECTION_MM);
    const cut = findCut([lowMm, highMm], fromMm + (lengthMm - fromMm) / (above + 1));
    if (!cut) return null;
    cuts.push(cut);
    fromMm = cut.heightMm;
  }
  return cuts;
}
