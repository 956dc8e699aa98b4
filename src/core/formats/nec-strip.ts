// The matching strip as a ladder of wires like the winding's, with the line impedance of wire and strip together.
// One fatter wire will not do: NEC-2 misjudges a step in radius, and then shows hardly any of the strip's effect.
import type { Antenna } from '../antenna/antenna.ts';
import { stripWidthAtM } from '../antenna/strip.ts';
import type { Point } from '../antenna/winding.ts';
import { linspace, significant, sum } from '../numbers.ts';
import { solveDense } from '../solver/numerics/dense.ts';
import { potentialCoefficientOf } from '../solver/strip/cross-section.ts';

type Ends = [from: Point, to: Point];

const MOST_WIRES = 7;
/** In radii of the wire. Wires any closer become one, and a shorter rung is left out. */
const LEAST = { spacing: 1, rung: 1.5 };
const HALVINGS = 20;

const rowOf = (count: number, halfM: number): number[] => linspace([-halfM, halfM], count);
const along = (path: readonly Point[]): Ends[] => path.slice(1).map((to, i) => [path[i]!, to]);

/**
 * The potential coefficient of a level row of wires at one potential, for which Z = 30 P Ω. In NEC's thin-wire kernel,
 * two of radius a that are d apart, at height h, have P_ij = ln(1 + 4h² / (d² + a²)).
 */
function rowCoefficient(offsetsM: readonly number[], radiusM: number, heightM: number): number {
  const matrix = offsetsM.flatMap((here) =>
    offsetsM.map((there) => Math.log1p((2 * heightM) ** 2 / ((here - there) ** 2 + radiusM ** 2))),
  );
  return 1 / sum([...solveDense(Float64Array.from(matrix), new Float64Array(offsetsM.length).fill(1))]);
}

/** The winding's segments through its corners, which are at `turns`. Along a strip they are the ladder's. */
export function segmentsWithStrip(
  antenna: Antenna,
  turns: readonly number[],
  corners: readonly Point[],
  radiusM: number,
): Ends[] {
  const { strip, wireDiameterM } = antenna;
  if (!strip || turns[1]! > strip.turns) return along(corners);
  const stations = turns
    .filter((turn) => turn <= strip.turns)
    .map((turn, i) => {
      const [height, widthM] = [corners[i]![2], stripWidthAtM(strip, turn)];
      const [bare, whole] = [0, widthM].map(
        (width) =>
          potentialCoefficientOf({ radius: wireDiameterM / 2, height, width, slabs: [] }).coefficient,
      );
      const wanted = rowCoefficient([0], radiusM, height) + whole! - bare!;
      const isEnough = (count: number, halfM: number): boolean =>
        rowCoefficient(rowOf(count, halfM), radiusM, height) <= wanted;
      return { isEnough, reachM: widthM / 2 + 2 * radiusM };
    });
  let count = 2;
  while (count < MOST_WIRES && !stations.every(({ isEnough, reachM }) => isEnough(count, reachM))) count++;

  const last = stations.length - 1;
  const rows = stations.map(({ isEnough, reachM }, i) => {
    const centre = corners[i]!;
    let [lowM, halfM] = [0, reachM];
    for (let step = 0; step < HALVINGS; step++) {
      const middleM = (lowM + halfM) / 2;
      if (isEnough(count, middleM)) halfM = middleM;
      else lowM = middleM;
    }
    const spacing = (2 * halfM) / (count - 1) / radiusM;
    const isEnd = i === 0 || i === last;
    // An even row meets the feed or the winding in the middle of a rung.
    const isSplit = isEnd && count % 2 === 0;
    const hasRung = spacing / (isSplit ? 2 : 1) >= LEAST.rung;
    const isOne = spacing < LEAST.spacing || (isEnd && !hasRung);
    const [x, y, z] = centre;
    const places = rowOf(count, halfM).map((offsetM): Point => {
      const factor = 1 + offsetM / Math.hypot(x, y);
      return isOne ? centre : [factor * x, factor * y, z];
    });
    const rung = hasRung ? along(isSplit ? places.toSpliced(count / 2, 0, centre) : places) : [];
    return { places, rung, isOne };
  });
  const ladder = rows.flatMap((row, i) => {
    const next = rows[i + 1];
    const rails = next?.places.map((to, wire): Ends => [row.places[wire]!, to]) ?? [];
    return [...row.rung, ...(row.isOne && next?.isOne ? rails.slice(0, 1) : rails)];
  });
  return [...ladder, ...along(corners.slice(last))];
}

export function stripComments({ strip }: Antenna): string[] {
  if (!strip || !(strip.turns > 0)) return [];
  const widths = [...new Set([strip.widthM, strip.endWidthM ?? strip.widthM])].map((m) => significant(m, 4));
  return [
    `CM Matching strip: ${significant(strip.turns, 4)} turn, ${widths.join(' to ')} m wide.`,
    'CM NEC-2 has no sheets, so this is the nearest wire model: a ladder with its',
    'CM line impedance, or the wire alone where it is narrow.',
  ];
}
