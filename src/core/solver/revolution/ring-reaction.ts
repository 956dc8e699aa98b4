// Prepares the reaction between two sets of segments, which src/kernels/ring-reaction.ts computes.
// ../assembly.ts defines the matrix M and the solver's units.
import type { Address, Heap } from '../heap.ts';
import { NEAR_LENGTHS } from '../wire/wire-pairs.ts';
import { SEGMENT_BYTES, WEIGHTS, type Frustum, type PackedSegments, type Segment } from './segment.ts';

/** Harmonics smaller than this fraction of g_0 are dropped. */
const TOLERANCE = 1e-4;
export const MAX_HARMONICS = 16;

/**
 * How to integrate the modal Green's function g_n, the mean over ψ of cos nψ e^(−jkR)/R, between the rings of two frusta.
 * The midpoint rule converges geometrically unless the rings are close. For close rings, the static part 1/R comes from
 * elliptic integrals, and the rule integrates only the smooth remainder.
 */
interface KernelPlan {
  /** The number of harmonics to compute. Higher harmonics are taken as zero. */
  harmonics: number;
  /** Number of midpoints over half a turn. It is even, because the kernel processes two at a time. */
  points: number;
  /** How the static part is computed separately: not at all, at the Gauss nodes, or by near-singular quadrature. */
  statics: 'none' | 'nodes' | 'near';
}

/** The highest wavenumber that will be solved, and the refinement factor of the mesh. */
interface Resolution {
  k: number;
  fineness: number;
}

const ceilToEven = (count: number): number => 2 * Math.ceil(count / 2);

/**
 * Plans the integration of `wanted` harmonics. `side` is −1 if the second frustum is mirrored in the ground plane.
 * With R² = gap² + 4ρρ′ sin²(ψ/2), g_n falls off as the slower of
 *   (swing/2)ⁿ / n!,                  the first term of J_n(swing), where swing = k (R_max − R_min)/2;
 *   e^(−n acosh(1 + gap²/2ρρ′)),      since R = 0 lies that far off the real axis of ψ.
 * With P midpoints over half a turn, harmonic n aliases with 2P − n. So 2P must be the number of harmonics that are
 * returned plus the number that are significant.
 */
function planKernel(
  one: Frustum,
  other: Frustum,
  side: number,
  wanted: number,
  { k, fineness }: Resolution,
): KernelPlan {
  const across = one.rho - other.rho + (one.deltaRho - other.deltaRho) / 2;
  const along = one.z + one.deltaZ / 2 - side * (other.z + other.deltaZ / 2);
  const distance = Math.sqrt(across * across + along * along);
  const product = (one.rho + Math.max(0, one.deltaRho)) * (other.rho + Math.max(0, other.deltaRho));
  const gap = Math.max(1e-9, distance - 0.4 * (one.length + other.length));

  // The phase kR swings by ±swing around the ring, which spreads the harmonics as Bessel functions do.
  const phaseSwing = (k * (Math.sqrt(gap * gap + 4 * product) - gap)) / 2;
  let fromPhase = 1;
  for (let size = phaseSwing / 2; size > TOLERANCE; size *= phaseSwing / 2 / fromPhase) fromPhase++;
  // The smooth remainder has a kink where rings meet, so it needs a few more points than its phase alone would.
  const remainderPoints = ceilToEven(Math.max(1, fineness) ** 2 * ((wanted + fromPhase) / 2 + 2));
  if (distance < NEAR_LENGTHS * Math.max(one.length, other.length))
    return { harmonics: wanted, points: remainderPoints, statics: 'near' };

  const fromDistance = Math.ceil(-Math.log(TOLERANCE) / Math.acosh(1 + (gap * gap) / (2 * product)));
  const needed = Math.max(2, fromPhase, fromDistance);
  const harmonics = Math.min(wanted, needed);
  const points = ceilToEven((needed + harmonics) / 2);
  return points <= remainderPoints
    ? { harmonics, points, statics: 'none' }
    : { harmonics: wanted, points: remainderPoints, statics: 'nodes' };
}

const cosineTables: Float64Array[] = [];

/**
 * A table of cos(nψ) for the midpoints ψ, taken in pairs, at [2 · (MAX_HARMONICS · pair + n) + index within the
 * pair].
 */
const cosinesFor = (points: number): Float64Array =>
  (cosineTables[points] ??= Float64Array.from({ length: points * MAX_HARMONICS }, (_, at) => {
    const point = 2 * Math.floor(at / 2 / MAX_HARMONICS) + (at & 1);
    return Math.cos((((at >> 1) % MAX_HARMONICS) * Math.PI * (point + 0.5)) / points);
  }));

/** The destination of one mode's reaction: entry (test − firstRow, source − firstColumn) of a complex matrix. */
export interface ReactionTarget {
  matrix: Address;
  columns: number;
  firstRow: number;
  firstColumn: number;
}

export const packTargets = (heap: Heap, targets: readonly ReactionTarget[]): Address =>
  heap.copyIntegers(
    targets.flatMap(({ matrix, columns, firstRow, firstColumn }) => [matrix, columns, firstRow, firstColumn]),
  );

/** Adds a reaction at wavenumber k to each mode's target. */
export type RingReaction = (k: number, targets: Address) => void;

/**
 * The plan for a pair of segments has `PAIR_INTEGERS` entries. Entry `SHARED_INDEX` is the address of the fields that
 * congruent pairs share.
 */
const PAIR_INTEGERS = 8;
const SHARED_INDEX = 6;

/** Gives the same number to consecutive segments that differ only in height. Sources must also have equal currents. */
function kindsOf(segments: readonly Segment[], isSource: boolean): number[] {
  const isSame = (one: number, other: number): boolean => Math.abs(one - other) < 1e-9;
  const isCongruent = (one: Segment, other: Segment): boolean =>
    isSame(one.rho, other.rho) &&
    isSame(one.deltaRho, other.deltaRho) &&
    isSame(one.deltaZ, other.deltaZ) &&
    one.weights.length === other.weights.length &&
    (!isSource ||
      (one.functions.length === other.functions.length &&
        one.weights[1]!.every((value, i) => isSame(value, other.weights[1]![i]!))));
  const kinds: number[] = [];
  segments.forEach((segment, i) =>
    kinds.push(i > 0 && isCongruent(segment, segments[i - 1]!) ? kinds[i - 1]! : i),
  );
  return kinds;
}

/**
 * `side` is 1 for the sources themselves and −1 for their image in the ground plane. If `tests` and `sources` are the
 * same, each pair of segments is taken once, and a segment with itself at half weight: the whole reaction is then the
 * result plus its transpose. Pairs that a shift along the axis maps onto each other share their fields.
 */
export function prepareRings(
  heap: Heap,
  tests: PackedSegments,
  sources: PackedSegments,
  side: 1 | -1,
  resolution: Resolution,
): RingReaction {
  const [testKinds, sourceKinds] = [kindsOf(tests.segments, false), kindsOf(sources.segments, true)];
  const [lowest, highest] = [Math.min, Math.max].map((pick) =>
    sources.segments.map(({ functions }) => pick(...functions)),
  );
  const plan = new Int32Array(PAIR_INTEGERS * tests.segments.length * sources.segments.length);
  const ranges: number[] = [];
  const cosines: Address[] = [];
  const firstPairs = new Map<number, number>();
  let end = 0;

  function addPair(index: number, other: number): void {
    const [test, source] = [tests.segments[index]!, sources.segments[other]!];
    const [here, there] = [tests.at + SEGMENT_BYTES * index, sources.at + SEGMENT_BYTES * other];
    const modes = Math.min(test.weights.length, source.weights.length);
    const isRepeated = testKinds[index] === testKinds[index + 1] || testKinds[index] !== index;
    const kinds =
      (testKinds[index]! * sources.segments.length + sourceKinds[other]!) * 2 + Number(here === there);
    const key = kinds * 2 ** 31 + Math.round(1e6 * (test.z - side * source.z));
    const first = isRepeated ? firstPairs.get(key) : undefined;
    if (first === undefined) {
      if (isRepeated) firstPairs.set(key, end);
      const { harmonics, points, statics } = planKernel(test, source, side, modes + 1, resolution);
      const staticsAt = statics === 'none' ? 0 : heap.allocate(9 * harmonics);
      if (staticsAt)
        heap.kernels[statics === 'near' ? 'nearRingStatics' : 'nodeRingStatics'](
          here,
          there,
          side,
          harmonics,
          staticsAt,
        );
      plan[end + 1] = side;
      plan[end + 2] = harmonics;
      plan[end + 3] = points;
      plan[end + 4] = cosines[points] ??= heap.copyDoubles(cosinesFor(points));
      plan[end + 5] = staticsAt;
      plan[end + 7] = 1;
    } else {
      plan[first + SHARED_INDEX] ||= heap.allocate(2 * WEIGHTS * source.functions.length * modes);
      plan.copyWithin(end, first, first + SHARED_INDEX + 1);
    }
    plan[end] = there;
    end += PAIR_INTEGERS;
  }

  tests.segments.forEach((_, index) => {
    const count = tests.at === sources.at ? index + 1 : sources.segments.length;
    for (let other = 0; other < count; other++) addPair(index, other);
    ranges.push(count, Math.min(...lowest!.slice(0, count)), 1 + Math.max(...highest!.slice(0, count)));
  });

  const functions = 1 + Math.max(...highest!);
  const fields = heap.allocate(
    2 * WEIGHTS * functions * Math.max(...sources.segments.map(({ weights }) => weights.length)),
  );
  const [rangesAt, planAt] = [heap.copyIntegers(ranges), heap.copyIntegers(plan.subarray(0, end))];
  return (k, targets) =>
    heap.kernels.addRingReaction(
      tests.at,
      tests.segments.length,
      rangesAt,
      planAt,
      fields,
      functions,
      targets,
      k,
    );
}
