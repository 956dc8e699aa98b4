import { extent } from '../numbers.ts';
import { memoise } from '../memoise.ts';
import type { PatternCut, Levels, MeasuredPattern } from './measurement.ts';

/** More curves than this cannot be distinguished on one plot. */
export const MAX_CUTS_SHOWN = 4;

function sortByX({ x, levelDb }: Levels): Levels {
  const order = [...x.keys()].sort((a, b) => x[a]! - x[b]!);
  return { x: order.map((i) => x[i]!), levelDb: order.map((i) => levelDb[i]!) };
}

/** Wraps an angle to the range −180° to 180°. */
const wrapDeg = (deg: number): number => (Math.abs(deg) > 180 ? deg - 360 * Math.round(deg / 360) : deg);

/** Rotates a cut so that the angle `fromDeg` becomes 0°, the antenna's axis. The result is sorted by angle. */
export const rotateCut = ({ x, levelDb }: Levels, fromDeg: number): Levels =>
  sortByX({ x: x.map((deg) => wrapDeg(deg - fromDeg)), levelDb });

/** The highest point of the selected cuts. If several angles have that level, the middle one is used. */
export const peakOf = memoise(({ cuts, picked }: MeasuredPattern): { deg: number; levelDb: number } => {
  const peaksDb = picked.map((index) => extent(cuts[index]!.levelDb)[1]);
  const levelDb = extent(peaksDb)[1];
  const cut = cuts[picked[peaksDb.indexOf(levelDb)] ?? -1];
  if (!cut) return { deg: 0, levelDb: 0 };
  // Offsets are measured from the first peak angle, so that a flat peak that crosses ±180° is not split.
  const topDeg = cut.x.filter((_, i) => cut.levelDb[i] === levelDb);
  const offsetsDeg = topDeg.map((deg) => wrapDeg(deg - topDeg[0]!)).sort((a, b) => a - b);
  return { deg: wrapDeg(topDeg[0]! + offsetsDeg[offsetsDeg.length >> 1]!), levelDb };
});

/**
 * Builds a pattern from cuts whose angles are in degrees from the axis, in any order and any range. All cuts are
 * selected if one plot can show them. Otherwise only the strongest is selected.
 */
export function patternOf(
  source: Pick<MeasuredPattern, 'name' | 'warnings' | 'isRelative'>,
  cuts: readonly PatternCut[],
): MeasuredPattern {
  const peaksDb = cuts.map(({ levelDb }) => extent(levelDb)[1]);
  return {
    ...source,
    against: 'angle',
    cuts: cuts.map(({ label, x, levelDb }) => ({ label, ...rotateCut({ x, levelDb }, 0) })),
    picked: cuts.length <= MAX_CUTS_SHOWN ? [...cuts.keys()] : [peaksDb.indexOf(extent(peaksDb)[1])],
    isTurned: false,
  };
}
