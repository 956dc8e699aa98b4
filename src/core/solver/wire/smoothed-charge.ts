// Applies corrections to the wire's potential coefficient that are derived from the statics of a long line, such as the
// proximity effect of the ground plane. They are valid for slowly varying charge, but not for ripples shorter than the
// wire's diameter. A shorter ripple has a smaller potential, so a negative pointwise correction would outweigh that
// potential, and the matrix would have false resonances wherever spans are short. The corrections therefore act on a
// running mean of the charge. Lengths are in units of the winding's starting radius.
import type { Complex } from '../../complex.ts';
import { evaluateSpline } from '../numerics/spline.ts';
import { exposureOf, radiusOfSpan, type WireMesh } from './wire-mesh.ts';
import { speedAt, WIRE_RULE, type WireSpan } from './wire-span.ts';

/** The running mean extends this many electrical radii to each side. For tape, its total length is the tape's width. */
const HALF_WINDOW_RADII = 2;

/** A real symmetric matrix on the wire's functions: entry (i, j) is at width · i + (i − j), for 0 ≤ i − j < width. */
export interface BandMatrix {
  banded: Float64Array;
  width: number;
}

/**
 * The real and imaginary parts of ∫ P q_i q_j ds over the spans from `from` up to `to`. q is the running mean of the
 * charge df/ds. On a matching strip, the charge is weighted by the square root of the span's exposure.
 */
export function integrateSmoothedCharge(
  wire: WireMesh,
  [from, to]: readonly [number, number],
  coefficientAt: (span: WireSpan, x: number, index: number) => Complex,
  rule = WIRE_RULE,
): [re: BandMatrix, im: BandMatrix] {
  const { spans, spline } = wire;
  const [values, slopes] = [new Float64Array(4), new Float64Array(4)];
  /**
   * Moves `by` along the spline parameter, stopping at the ends of the range. Returns the position and the
   * distance moved.
   */
  function moveAlong(span: number, x: number, by: number): { index: number; x: number; by: number } {
    let index = span;
    let at = x * spans[span]!.width + by;
    while (at < 0 && index > from) at += spans[--index]!.width;
    while (at > spans[index]!.width && index < to - 1) at -= spans[index++]!.width;
    const inside = Math.min(Math.max(at, 0), spans[index]!.width);
    return { index, x: inside / spans[index]!.width, by: by + inside - at };
  }
  const halfWindowOf = (span: number): number => HALF_WINDOW_RADII * radiusOfSpan(wire, span);

  let width = 4;
  for (let span = from; span < to; span++) {
    const [behind, ahead] = [moveAlong(span, 0, -halfWindowOf(span)), moveAlong(span, 1, halfWindowOf(span))];
    width = Math.max(width, spline.first[ahead.index]! + 4 - spline.first[behind.index]!);
  }
  const [re, im] = [new Float64Array(width * spline.count), new Float64Array(width * spline.count)];
  const charges = new Float64Array(width);
  for (let span = from; span < to; span++) {
    for (let node = 0; node < rule.nodes.length; node++) {
      const x = rule.nodes[node]!;
      const behind = moveAlong(span, x, -halfWindowOf(span));
      const ahead = moveAlong(span, x, halfWindowOf(span));
      const first = spline.first[behind.index]!;
      const count = spline.first[ahead.index]! + 4 - first;
      // The mean of df/ds over an interval is the difference of f between its ends, over its length.
      charges.fill(0);
      for (let index = behind.index; index <= ahead.index; index++) {
        const [offset, chargeWeight] = [spline.first[index]! - first, Math.sqrt(exposureOf(wire, index))];
        evaluateSpline(spline, index, index === behind.index ? behind.x : 0, values, slopes);
        for (let j = 0; j < 4; j++) charges[offset + j]! -= chargeWeight * values[j]!;
        evaluateSpline(spline, index, index === ahead.index ? ahead.x : 1, values, slopes);
        for (let j = 0; j < 4; j++) charges[offset + j]! += chargeWeight * values[j]!;
      }
      const here = spans[span]!;
      const coefficient = coefficientAt(here, x, span);
      const weight = (rule.weights[node]! * (here.width / (ahead.by - behind.by)) ** 2) / speedAt(here, x);
      for (let i = 0; i < count; i++) {
        for (let j = 0; j <= i; j++) {
          const product = weight * charges[i]! * charges[j]!;
          re[width * (first + i) + i - j]! += coefficient.re * product;
          im[width * (first + i) + i - j]! += coefficient.im * product;
        }
      }
    }
  }
  return [
    { banded: re, width },
    { banded: im, width },
  ];
}
