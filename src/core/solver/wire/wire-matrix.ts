// Prepares the data from which src/kernels/wire-matrix.ts computes the wire's reaction with itself or with its image.
// ../assembly.ts defines the matrix M and the solver's units.
import type { Address, Heap } from '../heap.ts';
import { evaluateSpline } from '../numerics/spline.ts';
import { equivalentBetween, radiusOfSpan, type WireMesh } from './wire-mesh.ts';
import { pairsOf } from './wire-pairs.ts';
import { WIRE_RULE, phiAt, rhoAt, riseAt, zAt } from './wire-span.ts';

/** The number of doubles that describe a span's Gauss nodes. */
export const NODES = 56;
/** Offsets within those doubles of the basis functions' slopes and values. */
export const SLOPES = 40;
const VALUES = 24;
/** The number of doubles in a 4 × 4 complex block. */
const BLOCK = 32;
/** The size of a span in the layout of src/kernels/curve.ts. */
export const CURVE_BYTES = 80;

export interface PackedWire {
  nodes: Address;
  curves: Address;
  firstOf: Address;
}

/**
 * Copies the wire into the kernels' memory. For each Gauss node, of weight w, it stores the position
 * r = (ρ cos φ, ρ sin φ, z), the tangent dr/du, f w Δu and (df/du) w Δu, where u is the spline parameter and Δu the span's
 * width. Since f t ds = f (dr/du) du and f′ ds = (df/du) du, u does not have to be the arc length.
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
      evaluateSpline(spline, index, x, values, slopes);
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

/** Does the frequency-independent work for the reaction among the first `count` spans. `side` is −1 for the image. */
export function prepareWire(
  heap: Heap,
  wire: WireMesh,
  packed: PackedWire,
  side: 1 | -1,
  count?: number,
): WireReaction {
  const { radius, coat } = wire;
  const { spanCount, blockCount, near, ...pairs } = pairsOf(wire, side, count);
  // By Gauss's law, the field in the insulation is 1/ε of the field in air, as if the fraction 1 − 1/ε of the charge
  // were on the insulation's outer surface.
  const [boundFraction, outer] = coat ? [1 - 1 / coat.permittivity, coat.radius] : [0, radius];
  const statics = heap.allocate(BLOCK * near.length);
  const forCurrent = heap.allocate(BLOCK);
  near.forEach(([one, other], i) => {
    const [here, there] = [packed.curves + CURVE_BYTES * one, packed.curves + CURVE_BYTES * other];
    // Between tubes of different radii, the mean of ln R is that of the wider tube. The kernel is then the wider tube's,
    // plus a positive definite part on the narrower one alone, so no charge distribution can have negative energy.
    const wider = Math.max(radiusOfSpan(wire, one), radiusOfSpan(wire, other));
    const block = statics + 8 * BLOCK * i;
    const onStrip = equivalentBetween(wire, one, other);
    if (!onStrip) return heap.kernels.nearWireStatics(here, there, side, wider, outer, boundFraction, block);
    const { currentScale, chargeScale, exposure } = onStrip;
    const [metal, coated] = [chargeScale * radius, chargeScale * outer];
    heap.kernels.nearWireStatics(here, there, side, metal, coated, exposure * boundFraction, block);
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
    heap.kernels.addWireReaction(
      ...fixed,
      side,
      radius ** 2,
      boundFraction * (outer ** 2 - radius ** 2),
      k,
      M,
      size,
    );
}
