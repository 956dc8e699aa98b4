// Decides which pairs of spans share an integral, and which are close enough to need near-singular quadrature
// (src/kernels/near-rule.ts). Pairs that a screw motion maps onto each other share an integral.
import { equivalentBetween, type WireMesh } from './wire-mesh.ts';
import { phiAt, rhoAt, zAt } from './wire-span.ts';

/** Spans whose centres are closer than this many span lengths need near-singular quadrature. */
export const NEAR_LENGTHS = 2.2;
/**
 * The ordinary quadrature supports only one wire radius. On a tape helix, the feed's spans therefore need near-singular
 * quadrature within this many times the larger radius. Spans on a matching strip need it at any distance.
 */
const NEAR_FEED_RADII = 10;

/** How each pair of spans i ≥ j is integrated. The arrays are indexed by i(i + 1)/2 + j. */
export interface SpanPairs {
  spanCount: number;
  /**
   * The index of the block that holds each pair's integral. Block 0 is for pairs whose integral is not shared. The
   * other blocks are numbered in order of first use, and only the first pair that uses a block fills it.
   */
  blockOf: Int32Array;
  blockCount: number;
  /** The index in `near` of each pair that fills its block by near-singular quadrature, and −1 for other pairs. */
  nearOf: Int32Array;
  near: [one: number, other: number][];
}

export function pairsOf(wire: WireMesh, side: 1 | -1, spanCount = wire.spans.length): SpanPairs {
  const { spans, regular, tape, feedSpans } = wire;
  const feedNearDistance = tape ? NEAR_FEED_RADII * Math.max(wire.radius, tape.feedRadius) : 0;
  const centres = spans.map((span) => {
    const [rho, phi] = [rhoAt(span, 0.5), phiAt(span, 0.5)];
    return { x: rho * Math.cos(phi), y: rho * Math.sin(phi), z: zAt(span, 0.5) };
  });
  const isNear = (one: number, other: number): boolean => {
    const a = centres[one]!;
    const b = centres[other]!;
    return (
      (a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - side * b.z) ** 2 <
      Math.max(
        NEAR_LENGTHS * Math.max(spans[one]!.length, spans[other]!.length),
        other < feedSpans ? feedNearDistance : 0,
      ) **
        2
    );
  };

  const blockOf = new Int32Array((spanCount * (spanCount + 1)) / 2);
  const nearOf = new Int32Array(blockOf.length).fill(-1);
  const near: SpanPairs['near'] = [];
  const seen = new Int32Array(2 * spanCount * regular.perTurn);
  let blockCount = 1;
  for (let one = 0, pair = 0; one < spanCount; one++) {
    for (let other = 0; other <= one; other++, pair++) {
      if (other >= regular.from && one < regular.to) {
        // The direct integral depends only on how far apart the spans are. The image integral depends on the difference
        // of their azimuths and the sum of their heights.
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
