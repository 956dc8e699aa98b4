// Lays out the wire for the kernel that finds its reaction with itself or its image: src/kernels/wire-matrix.ts.
// Lengths are in radii of the winding's start, so k = C/λ there. Time goes as e^(jωt), and Z = j (η/4π) M in ohms.
import type { Address, Heap } from '../heap.ts';
import { evaluate } from '../numerics/spline.ts';
import { equivalentBetween, radiusOfSpan, type WireMesh } from './wire-mesh.ts';
import { pairsOf } from './wire-pairs.ts';
import { WIRE_RULE, phiAt, rhoAt, riseAt, zAt } from './wire-span.ts';

/** In doubles: a span's nodes, where their slopes start among them, and a 4 × 4 complex block. */
export const NODES = 56;
export const SLOPES = 40;
const VALUES = 24;
const BLOCK = 32;
/** In bytes: a span as a curve. */
export const CURVE_BYTES = 80;

export interface PackedWire {
  nodes: Address;
  curves: Address;
  firstOf: Address;
}

/**
 * At each Gauss node, of weight w: the place r = (ρ cos φ, ρ sin φ, z), the tangent dr/du, and f w Δu and (df/du) w Δu,
 * where u is the splines' parameter and Δu the span's width. As f t ds = f (dr/du) du and f′ ds = (df/du) du, u need not
 * be distance.
 */
export function packWire(heap: Heap, { spans, spline }: WireMesh): PackedWire {
  const nodes = new Float64Array(NODES * spans.length);
  const curves = new Float64Array((CURVE_BYTES / 8) * spans.length);
  const [values, slopes] = [new Float64Array(4), new Float64Array(4)];
  spans.forEach((span, index) => {
    const { width, length, deltaRho, deltaPhi } = span;
    curves.set([width, length, span.rho, deltaRho, span.phi, deltaPhi, ...span.z], (CURVE_BYTES / 8) * index);
    for (let node = 0; node < 4; node++) {
      const x = WIRE_RULE.nodes[node]!;
      const at = NODES * index + node;
      const [rho, cos, sin] = [rhoAt(span, x), Math.cos(phiAt(span, x)), Math.sin(phiAt(span, x))];
      nodes[at] = rho * cos;
      nodes[at + 4] = rho * sin;
      nodes[at + 8] = zAt(span, x);
      nodes[at + 12] = (deltaRho * cos - rho * deltaPhi * sin) / width;
      nodes[at + 16] = (deltaRho * sin + rho * deltaPhi * cos) / width;
      nodes[at + 20] = riseAt(span, x) / width;
      evaluate(spline, index, x, values, slopes);
      for (let i = 0; i < 4; i++) {
        nodes[NODES * index + VALUES + 4 * node + i] = values[i]! * width * WIRE_RULE.weights[node]!;
        nodes[NODES * index + SLOPES + 4 * node + i] = slopes[i]! * width * WIRE_RULE.weights[node]!;
      }
    }
  });
  return {
    nodes: heap.copyDoubles(nodes),
    curves: heap.copyDoubles(curves),
    firstOf: heap.copyIntegers(spline.first),
  };
}

/** Adds a reaction at wavenumber k to the lower triangle of the matrix M. */
export type WireReaction = (k: number, M: Address, size: number) => void;

/** Does the work that no frequency changes, for the first `count` spans. `side` is −1 for the image. */
export function prepareWire(
  heap: Heap,
  wire: WireMesh,
  packed: PackedWire,
  side: 1 | -1,
  count?: number,
): WireReaction {
  const { radius, coat } = wire;
  const { spanCount, blockCount, near, ...pairs } = pairsOf(wire, side, count);
  // By Gauss's law the field in a coat is 1/ε of that in air, as if 1 − 1/ε of the charge sat on its outer surface.
  const [bound, outer] = coat ? [1 - 1 / coat.permittivity, coat.radius] : [0, radius];
  const statics = heap.allocate(BLOCK * near.length);
  const forCurrent = heap.allocate(BLOCK);
  near.forEach(([one, other], i) => {
    const [here, there] = [packed.curves + CURVE_BYTES * one, packed.curves + CURVE_BYTES * other];
    // Between tubes of two radii the mean of ln R is that of the wider. The kernel is then the wider tube's, plus a
    // positive definite part on the narrower one alone, so no charge can have negative energy.
    const wider = Math.max(radiusOfSpan(wire, one), radiusOfSpan(wire, other));
    const block = statics + 8 * BLOCK * i;
    const onStrip = equivalentBetween(wire, one, other);
    if (!onStrip) return heap.kernels.nearWireStatics(here, there, side, wider, outer, bound, block);
    const { currentScale, chargeScale, exposure } = onStrip;
    const [metal, coated] = [chargeScale * radius, chargeScale * outer];
    heap.kernels.nearWireStatics(here, there, side, metal, coated, exposure * bound, block);
    if (currentScale === chargeScale) return;
    heap.doubles(forCurrent, BLOCK).fill(0);
    heap.kernels.nearWireStatics(here, there, side, currentScale * radius, 0, 0, forCurrent);
    // Each entry is a pair of values, the first for charge and the second for current.
    const [entries, currents] = [heap.doubles(block, BLOCK), heap.doubles(forCurrent, BLOCK)];
    for (let at = 1; at < BLOCK; at += 2) entries[at] = currents[at]!;
  });
  const [blockOf, nearOf] = [heap.copyIntegers(pairs.blockOf), heap.copyIntegers(pairs.nearOf)];
  const fixed = [
    packed.nodes,
    packed.firstOf,
    spanCount,
    blockOf,
    nearOf,
    statics,
    heap.allocate(BLOCK * blockCount),
  ];
  return (k, M, size) =>
    heap.kernels.addWireReaction(...fixed, side, radius ** 2, bound * (outer ** 2 - radius ** 2), k, M, size);
}
