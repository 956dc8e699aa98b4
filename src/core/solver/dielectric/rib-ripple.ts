// Smearing the ribs hides that the wire meets them one by one. Few ribs reflect the wave when half of it fits
// between two, so the first harmonic of their capacitance is put back: C(φ) = C̄ (1 − u cos Nφ).
// N ribs of thickness t are a train of pulses in Nφ, of half-width x = N t / 2ρ, whose first harmonic is 2 sin x / x
// times its mean. The mean lowers the potential coefficient by ΔP, so u = 2 (ΔP / P_air) sin x / x. The sign puts the
// feed midway between two ribs. P is times 4πε₀, so a pure number, and u is complex in a lossy dielectric.
//
// Potential is smooth across a rib and charge is not, so the ripple is tested with the potential. With G the
// charges' overlap and U that weighted by the ripple, the potential coefficient P G becomes P G (G + U)⁻¹ G. U acts on
// a running mean of the charge, for the reason given in wire/smoothed-charge.ts.
import { complex, scale, subtract } from '../../complex.ts';
import { gauss } from '../../gauss.ts';
import type { Mesh } from '../mesh.ts';
import { inverseBetween } from '../numerics/symmetric.ts';
import { evaluate } from '../numerics/spline.ts';
import { overSmoothedCharge } from '../wire/smoothed-charge.ts';
import { phiAt, rhoAt, speedAt, zAt } from '../wire/wire-span.ts';
import { SUNK } from './flat-tape.ts';
import { layerAt, type Layer } from './layers.ts';
import { presenceAt, TOP_FADE, wireKernelOf, type WireKernel } from './wire-statics.ts';

/** With more ribs than this, the reflection lies far above the axial mode. */
const MOST_RIPPLING_RIBS = 4;
const DEEPEST_RIPPLE = 0.8;
const RULE = gauss(7);

export function addRibRipple(
  { heap, wire }: Pick<Mesh, 'heap' | 'wire'>,
  kernel: WireKernel,
  layers: readonly Layer[],
  C: Float64Array,
  size: number,
): void {
  if (!layers.some(({ ribs }) => ribs && ribs.count <= MOST_RIPPLING_RIBS)) return;
  const { spans, spline, feedSpans, radius } = wire;
  const winding = spans.slice(feedSpans);
  const turns = Math.abs(phiAt(winding.at(-1)!, 1)) / (2 * Math.PI);
  const spacing = (zAt(winding.at(-1)!, 1) - winding[0]!.z[0]) / turns;
  // P in air: 2 ln(S / 2πa) for a row of wires S apart, and about one neper more for the wave as a whole.
  // It acts only at second order.
  const inAir = 2 * (1 + Math.max(0, Math.log(spacing / (2 * Math.PI * radius))));

  // A pipe or a radome is the same all the way round, so its part of ΔP does not ripple.
  const tubes = wireKernelOf(
    heap,
    layers.filter(({ ribs }) => !ribs),
    wire,
    0,
  );
  const ripples = spans.map((span, index) => {
    const [rho, z] = [rhoAt(span, 0.5), zAt(span, 0.5)];
    // Tape on the ribs' edge meets them too, whichever way its diameter was rounded.
    const layer = index < feedSpans ? undefined : layerAt(layers, wire.tape ? rho - SUNK * radius : rho);
    const ribs = layer?.ribs;
    if (!ribs || ribs.count > MOST_RIPPLING_RIBS || span.z[0] >= layer.top + TOP_FADE)
      return { count: 0, top: 0, depth: complex(0) };
    const level = Math.min(z, layer.top);
    const drop = subtract(
      tubes.near(rho, level)?.alongWire ?? complex(0),
      kernel.near(rho, level)!.alongWire,
    );
    const half = (ribs.count * ribs.thickness) / (2 * rho);
    const harmonic = scale(drop, (2 * Math.sin(half)) / half / inAir);
    return {
      count: ribs.count,
      top: layer.top,
      depth: harmonic.re > DEEPEST_RIPPLE ? complex(DEEPEST_RIPPLE) : harmonic,
    };
  });
  const deepest = ripples.reduce((most, { depth }) => (depth.re > most.re ? depth : most), complex(0));

  // No current leaves the tip, so the last function is left out.
  const last = spline.count - 1;
  const overlap = new Float64Array(2 * size * size);
  const [values, slopes] = [new Float64Array(4), new Float64Array(4)];
  spans.forEach((span, index) => {
    RULE.nodes.forEach((x, node) => {
      evaluate(spline, index, x, values, slopes);
      const weight = (RULE.weights[node]! * span.width ** 2) / speedAt(span, x);
      for (let entry = 0; entry < 16; entry++) {
        const [i, j] = [spline.first[index]! + (entry >> 2), spline.first[index]! + (entry & 3)];
        if (Math.max(i, j) < last)
          overlap[2 * (i * size + j)]! += weight * slopes[entry >> 2]! * slopes[entry & 3]!;
      }
    });
  });
  const rippled = overlap.slice();
  const parts = overSmoothedCharge(
    wire,
    [feedSpans, spans.length],
    (span, x, index) => {
      const { count, top, depth } = ripples[index]!;
      const z = zAt(span, x);
      // Close to the floor P is that of a line, which is smaller, and so is its ripple.
      const nearFloor = Math.min(1, (2 * Math.acosh(z / radius)) / inAir);
      return scale(depth, nearFloor * presenceAt(top, z) ** 2 * Math.cos(count * phiAt(span, x)));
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
  const softened = inverseBetween(heap, overlap, rippled, size, last);
  // The mean potential coefficient on the ribs: P = P_air (1 − u/2).
  const loaded = complex(inAir * (1 - deepest.re / 2), (-inAir * deepest.im) / 2);
  for (let at = 0; at < C.length; at += 2) {
    const [re, im] = [softened[at]! - overlap[at]!, softened[at + 1]!];
    C[at]! += loaded.re * re - loaded.im * im;
    C[at + 1]! += loaded.re * im + loaded.im * re;
  }
}
