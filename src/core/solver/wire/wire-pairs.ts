// Which pairs of spans share an integral, and which need the near rule. Pairs that a screw motion maps onto each
// other share one.
import { equivalentBetween, type WireMesh } from './wire-mesh.ts';
import { phiAt, rhoAt, zAt } from './wire-span.ts';

/** Spans whose middles are closer than this many lengths need the near rule. */
export const NEAR_LENGTHS = 2.2;
/**
 * The far rule knows only one radius. Under tape, the feed's spans therefore need the near rule within this many times
 * the greater radius. Spans on a strip always use it.
 */
const NEAR_RADII = 10;

/** How the pairs of spans i ≥ j are integrated, at i(i + 1)/2 + j. */
export interface Pairs {
  spanCount: number;
  /**
   * Which block holds the pair. Block 0 is for pairs that share with none. The others are numbered in order of
   * first use, and only that pair fills them.
   */
  blockOf: Int32Array;
  blockCount: number;
  /** For a pair that fills its block and needs the near rule, its place in `near`. Otherwise −1. */
  nearOf: Int32Array;
  near: [one: number, other: number][];
}

export function pairsOf(wire: WireMesh, side: 1 | -1, spanCount = wire.spans.length): Pairs {
  const { spans, regular, tape, feedSpans } = wire;
  const feedReach = tape ? NEAR_RADII * Math.max(wire.radius, tape.feedRadius) : 0;
  const middles = spans.map((span) => {
    const [rho, phi] = [rhoAt(span, 0.5), phiAt(span, 0.5)];
    return { x: rho * Math.cos(phi), y: rho * Math.sin(phi), z: zAt(span, 0.5) };
  });
  const isNear = (one: number, other: number): boolean => {
    const a = middles[one]!;
    const b = middles[other]!;
    return (
      (a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - side * b.z) ** 2 <
      Math.max(
        NEAR_LENGTHS * Math.max(spans[one]!.length, spans[other]!.length),
        other < feedSpans ? feedReach : 0,
      ) **
        2
    );
  };

  const blockOf = new Int32Array((spanCount * (spanCount + 1)) / 2);
  const nearOf = new Int32Array(blockOf.length).fill(-1);
  const near: Pairs['near'] = [];
  const seen = new Int32Array(2 * spanCount * regular.perTurn);
  let blockCount = 1;
  for (let one = 0, pair = 0; one < spanCount; one++) {
    for (let other = 0; other <= one; other++, pair++) {
      if (other >= regular.from && one < regular.to) {
        // A direct pair depends on how far apart its spans are; an image pair on their azimuths and summed heights.
        const key =
          side > 0 ? one - other : (one + other) * regular.perTurn + ((one - other) % regular.perTurn);
        const isKnown = seen[key]! > 0;
        blockOf[pair] = seen[key] ||= blockCount++;
        if (isKnown) continue;
      }
      if (isNear(one, other) || equivalentBetween(wire, one, other))
        nearOf[pair] = near.push([one, other]) - 1;
    }
  }
  return { spanCount, blockOf, blockCount, nearOf, near };
}
