import { evaluateSpline } from '../numerics/spline.ts';
import type { WireMesh } from './wire-mesh.ts';
import { WIRE_RULE } from './wire-span.ts';

/**
 * The excitation vector of a finite-gap voltage source. One volt across a gap of length g gives the field 1/g, and testing
 * that with each of the wire's first basis functions gives, in volts,
 *   v_i = (1/g) ∫ f_i ds over the gap.
 * The same weights give the mean current through the gap, I = Σ v_i I_i, so that Re(I)/2 is exactly the power that the
 * source delivers. No connector is modelled, and the gap's own capacitance is part of the impedance.
 */
export function sourceWeights({ spans, spline, gapSpans }: WireMesh): Float64Array {
  const weights = new Float64Array(spline.first[gapSpans - 1]! + 4);
  const [values, slopes] = [new Float64Array(4), new Float64Array(4)];
  const gap = spans[gapSpans]!.z[0];
  for (let span = 0; span < gapSpans; span++) {
    WIRE_RULE.nodes.forEach((x, node) => {
      evaluateSpline(spline, span, x, values, slopes);
      values.forEach(
        (value, i) =>
          (weights[spline.first[span]! + i]! +=
            (value * WIRE_RULE.weights[node]! * spans[span]!.length) / gap),
      );
    });
  }
  return weights;
}
