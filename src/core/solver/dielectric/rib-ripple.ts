// Periodic loading of the wire by a small number of ribs. Averaging the ribs around the axis (layers.ts) misses the
// reflection that occurs when the ribs are half a wavelength apart along the wire, so this file restores the first
// harmonic of their capacitance: C(φ) = C̄ (1 − u cos Nφ).
// N ribs of thickness t form a pulse train in Nφ, of half-width x = N t / 2ρ, whose first harmonic is 2 sin x / x times
// its mean. The mean lowers the potential coefficient by ΔP, so u = 2 (ΔP / P_air) sin x / x. The sign puts the feed
// midway between two ribs. P is multiplied by 4πε₀, so it is dimensionless, and u is complex in a lossy dielectric.
//
// The potential is smooth across a rib but the charge is not, so the ripple is tested with the potential. If G is the
// overlap (Gram) matrix of the charges and U is the same matrix weighted by the ripple, the potential coefficient P G
// becomes P G (G + U)⁻¹ G. U acts on a running mean of the charge, for the reason given in wire/smoothed-charge.ts.
import { complex, scale, subtract } from '../../complex.ts';
import { gaussLegendre } from '../../gauss.ts';
import type { Heap } from '../heap.ts';
import { inverseQuadraticForm } from '../numerics/symmetric.ts';
import { evaluateSpline } from '../numerics/spline.ts';
import { integrateSmoothedCharge } from '../wire/smoothed-charge.ts';
import type { WireMesh } from '../wire/wire-mesh.ts';
import { phiAt, rhoAt, speedAt, zAt } from '../wire/wire-span.ts';
import { TAPE_OVERLAP_RADII } from './flat-tape.ts';
import { layerAt, type Layer } from './layers.ts';
import { layerWeightAt, TOP_TAPER, wireKernelOf, type WireKernel } from './wire-statics.ts';

/** With more ribs than this, the reflection occurs at a frequency far above the axial-mode band. */
const MAX_RIPPLE_RIBS = 4;
/** Upper limit on the modulation depth u. */
const MAX_RIPPLE_DEPTH = 0.8;
const RULE = gaussLegendre(7);

/** Adds the effect of the ripple to the complex potential matrix C. */
export function addRibRipple(
  { heap, wire }: { heap: Heap; wire: WireMesh },
  kernel: WireKernel,
  layers: readonly Layer[],
  C: Float64Array,
  size: number,
): void {
  if (!layers.some(({ ribs }) => ribs && ribs.count <= MAX_RIPPLE_RIBS)) return;
  const { spans, spline, feedSpans, radius } = wire;
  const winding = spans.slice(feedSpans);
  const turns = Math.abs(phiAt(winding.at(-1)!, 1)) / (2 * Math.PI);
  const spacing = (zAt(winding.at(-1)!, 1) - winding[0]!.z[0]) / turns;
  // P in air is 2 ln(S / 2πa) for a row of wires at spacing S, plus about 2 for the field of the wave as a whole.
  // This estimate affects the result only at second order.
  const inAir = 2 * (1 + Math.max(0, Math.log(spacing / (2 * Math.PI * radius))));

  // A pipe or a radome is uniform around the axis, so its part of ΔP has no ripple.
  const tubes = wireKernelOf(
    heap,
    layers.filter(({ ribs }) => !ribs),
    wire,
    0,
  );
  const ripples = spans.map((span, index) => {
    const [rho, z] = [rhoAt(span, 0.5), zAt(span, 0.5)];
    // Tape on the edge of the ribs counts as touching them, whichever way its diameter was rounded.
    const layer =
      index < feedSpans ? undefined : layerAt(layers, wire.tape ? rho - TAPE_OVERLAP_RADII * radius : rho);
    const ribs = layer?.ribs;
    if (!ribs || ribs.count > MAX_RIPPLE_RIBS || span.z[0] >= layer.top + TOP_TAPER)
      return { count: 0, top: 0, depth: complex(0) };
    const level = Math.min(z, layer.top);
    const drop = subtract(
      tubes.near(rho, level)?.alongWire ?? complex(0),
      kernel.near(rho, level)!.alongWire,
    );
    const halfWidth = (ribs.count * ribs.thickness) / (2 * rho);
    const harmonic = scale(drop, (2 * Math.sin(halfWidth)) / halfWidth / inAir);
    return {
      count: ribs.count,
      top: layer.top,
      depth: harmonic.re > MAX_RIPPLE_DEPTH ? complex(MAX_RIPPLE_DEPTH) : harmonic,
    };
  });
  const deepest = ripples.reduce((max, { depth }) => (depth.re > max.re ? depth : max), complex(0));

  // The current is zero at the open end, so the last basis function is left out.
  const last = spline.count - 1;
  const overlap = new Float64Array(2 * size * size);
  const [values, slopes] = [new Float64Array(4), new Float64Array(4)];
  spans.forEach((span, index) => {
    RULE.nodes.forEach((x, node) => {
      evaluateSpline(spline, index, x, values, slopes);
      const weight = (RULE.weights[node]! * span.width ** 2) / speedAt(span, x);
      for (let entry = 0; entry < 16; entry++) {
        const [i, j] = [spline.first[index]! + (entry >> 2), spline.first[index]! + (entry & 3)];
        if (Math.max(i, j) < last)
          overlap[2 * (i * size + j)]! += weight * slopes[entry >> 2]! * slopes[entry & 3]!;
      }
    });
  });
  const rippled = overlap.slice();
  const parts = integrateSmoothedCharge(
    wire,
    [feedSpans, spans.length],
    (span, x, index) => {
      const { count, top, depth } = ripples[index]!;
      const z = zAt(span, x);
      // Near the ground plane, P falls to its transmission-line value 2 acosh(z/a), and the ripple falls in proportion.
      const nearGround = Math.min(1, (2 * Math.acosh(z / radius)) / inAir);
      return scale(depth, nearGround * layerWeightAt(top, z) ** 2 * Math.cos(count * phiAt(span, x)));
    },
    RULE,
  );
  parts.forEach(({ banded, width }, offset) => {
    for (let i = 0; i < last; i++) {
      for (let j = Math.max(0, i + 1 - width); j <= i; j++) {
        const value = overlap[2 * (i * size + j) + offset]! - banded[width * i + i - j]!;
        rippled[2 * (i * size + j) + offset] = rippled[2 * (j * size + i) + offset] = value;
      }
    }
  });
  const correctedOverlap = inverseQuadraticForm(heap, overlap, rippled, size, last);
  // The mean potential coefficient on the ribs: P = P_air (1 − u/2).
  const loaded = complex(inAir * (1 - deepest.re / 2), (-inAir * deepest.im) / 2);
  for (let at = 0; at < C.length; at += 2) {
    const [re, im] = [correctedOverlap[at]! - overlap[at]!, correctedOverlap[at + 1]!];
    C[at]! += loaded.re * re - loaded.im * im;
    C[at + 1]! += loaded.re * im + loaded.im * re;
  }
}
