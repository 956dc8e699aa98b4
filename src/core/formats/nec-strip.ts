// Models the matching strip as a ladder of wires that have the winding's radius. The ladder has the same characteristic
// impedance as the wire and strip together. A single thicker wire does not work: NEC-2 is inaccurate at a step in
// radius, and then shows almost none of the strip's effect.
import type { Antenna } from '../antenna/antenna.ts';
import { stripWidthAtM } from '../antenna/strip-surface.ts';
import type { Point } from '../antenna/winding.ts';
import { linspace, sum } from '../numbers.ts';
import { solveDense } from '../solver/numerics/dense.ts';
import { potentialCoefficientOf } from '../solver/strip/cross-section.ts';

type WireEnds = [from: Point, to: Point];

const MAX_WIRES = 7;
/** Minimum dimensions, in wire radii. Wires that are closer are merged, and a rung that is shorter is omitted. */
const MIN_RADII = { spacing: 1, rung: 1.5 };
const BISECTION_STEPS = 20;

const rowOffsets = (count: number, halfM: number): number[] => linspace([-halfM, halfM], count);
const toSegments = (path: readonly Point[]): WireEnds[] => path.slice(1).map((to, i) => [path[i]!, to]);

/**
 * The potential coefficient P of a horizontal row of wires at the same potential, such that Z₀ = 30 P Ω. In NEC's
 * thin-wire kernel, two wires of radius a, a distance d apart at height h, have P_ij = ln(1 + 4h² / (d² + a²)).
 */
function rowCoefficient(offsetsM: readonly number[], radiusM: number, heightM: number): number {
  const matrix = offsetsM.flatMap((here) =>
    offsetsM.map((there) => Math.log1p((2 * heightM) ** 2 / ((here - there) ** 2 + radiusM ** 2))),
  );
  return 1 / sum([...solveDense(Float64Array.from(matrix), new Float64Array(offsetsM.length).fill(1))]);
}

/** The winding's segments between its vertices, which lie at `turns`. Along a strip, the ladder replaces the wire. */
export function segmentsWithStrip(
  antenna: Antenna,
  turns: readonly number[],
  corners: readonly Point[],
  radiusM: number,
): WireEnds[] {
  const { strip, wireDiameterM } = antenna;
  if (!strip || turns[1]! > strip.turns) return toSegments(corners);
  const stations = turns
    .filter((turn) => turn <= strip.turns)
    .map((turn, i) => {
      const [height, widthM] = [corners[i]![2], stripWidthAtM(strip, turn)];
      const [bare, withStrip] = [0, widthM].map(
        (width) =>
          potentialCoefficientOf({ radius: wireDiameterM / 2, height, width, slabs: [] }).coefficient,
      );
      const target = rowCoefficient([0], radiusM, height) + withStrip! - bare!;
      const reachesTarget = (count: number, halfM: number): boolean =>
        rowCoefficient(rowOffsets(count, halfM), radiusM, height) <= target;
      return { reachesTarget, maxHalfWidthM: widthM / 2 + 2 * radiusM };
    });
  let count = 2;
  while (
    count < MAX_WIRES &&
    !stations.every(({ reachesTarget, maxHalfWidthM }) => reachesTarget(count, maxHalfWidthM))
  )
    count++;

  const last = stations.length - 1;
  const rows = stations.map(({ reachesTarget, maxHalfWidthM }, i) => {
    const centre = corners[i]!;
    let [lowM, halfM] = [0, maxHalfWidthM];
    for (let step = 0; step < BISECTION_STEPS; step++) {
      const middleM = (lowM + halfM) / 2;
      if (reachesTarget(count, middleM)) halfM = middleM;
      else lowM = middleM;
    }
    const spacing = (2 * halfM) / (count - 1) / radiusM;
    const isEnd = i === 0 || i === last;
    // A row with an even number of wires joins the feed or the winding at the middle of a rung.
    const isSplit = isEnd && count % 2 === 0;
    const hasRung = spacing / (isSplit ? 2 : 1) >= MIN_RADII.rung;
    const isMerged = spacing < MIN_RADII.spacing || (isEnd && !hasRung);
    const [x, y, z] = centre;
    const positions = rowOffsets(count, halfM).map((offsetM): Point => {
      const factor = 1 + offsetM / Math.hypot(x, y);
      return isMerged ? centre : [factor * x, factor * y, z];
    });
    const rung = hasRung ? toSegments(isSplit ? positions.toSpliced(count / 2, 0, centre) : positions) : [];
    return { positions, rung, isMerged };
  });
  const ladder = rows.flatMap((row, i) => {
    const next = rows[i + 1];
    const rails = next?.positions.map((to, wire): WireEnds => [row.positions[wire]!, to]) ?? [];
    return [...row.rung, ...(row.isMerged && next?.isMerged ? rails.slice(0, 1) : rails)];
  });
  return [...ladder, ...toSegments(corners.slice(last))];
}
