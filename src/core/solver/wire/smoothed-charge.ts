// Corrections to the wire's potential coefficient that come from the statics of a long line, such as the proximity effect
// of the floor. They hold for charge that varies slowly, and cannot act on ripples shorter than the wire is thick. The
// potential of such a ripple falls with its length, so a negative correction at each point would outweigh it, and the
// matrix would have false resonances wherever spans are short. The corrections therefore act on a running mean of the
// charge. Lengths are in radii of the winding's start.
import type { Complex } from '../../complex.ts';
import { evaluate } from '../numerics/spline.ts';
import { exposureOf, radiusOfSpan, type WireMesh } from './wire-mesh.ts';
import { speedAt, WIRE_RULE, type WireSpan } from './wire-span.ts';

/** The running mean reaches this many electrical radii to each side. For tape, its whole length is one width. */
const REACH_RADII = 2;

/** A real symmetric matrix on the wire's functions: entry (i, j) is at width · i + (i − j), for 0 ≤ i − j < width. */
export interface BandMatrix {
  banded: Float64Array;
  width: number;
}

/**
 * The real and imaginary parts of ∫ P q_i q_j ds over the spans from `from` up to `to`. q is the running mean of the
 * charge df/ds. On a strip, the charge counts by the square root of its exposure.
 */
export function overSmoothedCharge(
  wire: WireMesh,
  [from, to]: readonly [number, number],
  coefficientAt: (span: WireSpan, x: number, index: number) => Complex,
  rule = WIRE_RULE,
): [re: BandMatrix, im: BandMatrix] {
  const { spans, spline } = wire;
  const [values, slopes] = [new Float64Array(4), new Float64Array(4)];
  /** The place that lies `by` further on in the splines' parameter, or the end of the range, and how far on that is. */
  function moved(span: number, x: number, by: number): { index: number; x: number; by: number } {
    let index = span;
    let at = x * spans[span]!.width + by;
    while (at < 0 && index > from) at += spans[--index]!.width;
    while (at > spans[index]!.width && index < to - 1) at -= spans[index++]!.width;
    const inside = Math.min(Math.max(at, 0), spans[index]!.width);
    return { index, x: inside / spans[index]!.width, by: by + inside - at };
  }
  const reachOf = (span: number): number => REACH_RADII * radiusOfSpan(wire, span);

  let width = 4;
  for (let span = from; span < to; span++) {
    const [back, on] = [moved(span, 0, -reachOf(span)), moved(span, 1, reachOf(span))];
    width = Math.max(width, spline.first[on.index]! + 4 - spline.first[back.index]!);
  }
  const [re, im] = [new Float64Array(width * spline.count), new Float64Array(width * spline.count)];
  const charges = new Float64Array(width);
  for (let span = from; span < to; span++) {
    for (let node = 0; node < rule.nodes.length; node++) {
      const x = rule.nodes[node]!;
      const back = moved(span, x, -reachOf(span));
      const on = moved(span, x, reachOf(span));
      const first = spline.first[back.index]!;
      const count = spline.first[on.index]! + 4 - first;
      // The mean of df/ds over an interval is the difference of f between its ends, over its length.
      charges.fill(0);
      for (let index = back.index; index <= on.index; index++) {
        const [offset, share] = [spline.first[index]! - first, Math.sqrt(exposureOf(wire, index))];
        evaluate(spline, index, index === back.index ? back.x : 0, values, slopes);
        for (let j = 0; j < 4; j++) charges[offset + j]! -= share * values[j]!;
        evaluate(spline, index, index === on.index ? on.x : 1, values, slopes);
        for (let j = 0; j < 4; j++) charges[offset + j]! += share * values[j]!;
      }
      const here = spans[span]!;
      const coefficient = coefficientAt(here, x, span);
      const weight = (rule.weights[node]! * (here.width / (on.by - back.by)) ** 2) / speedAt(here, x);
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
