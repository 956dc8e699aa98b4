// The proximity effect of the floor on tape, for local-terms.ts. Lengths are in radii of the winding's start, and L and P
// are pure numbers, on the scale on which a wire high over the floor has 2 ln(2h/a).
import { add, complex, scale, type Complex } from '../../complex.ts';
import { layeredPotential } from '../dielectric/layered-statics.ts';
import type { Layer } from '../dielectric/layers.ts';
import type { WireMesh } from './wire-mesh.ts';

function arithmeticGeometricMean(high: number, low: number): number {
  while (high - low > 1e-12 * high) [high, low] = [(high + low) / 2, Math.sqrt(high * low)];
  return high;
}

/**
 * Tape of width 4a stands on edge, with its middle at height h. With its image it is a pair of coplanar strips, whose
 * conformal map gives L = P = 2π K(κ)/K(κ′), with κ = (h − 2a)/(h + 2a) and K(κ) = π / 2 AGM(1, κ′). Less 2 ln(2h/a), that
 * is its crowding.
 */
export function edgeCrowding(h: number, a: number): number {
  const [modulus, complement] = [(h - 2 * a) / (h + 2 * a), Math.sqrt(8 * a * h) / (h + 2 * a)];
  const line = (2 * Math.PI * arithmeticGeometricMean(1, modulus)) / arithmeticGeometricMean(1, complement);
  return line - 2 * Math.log((2 * h) / a);
}

/**
 * Plastic lowers the crowding of charge as it lowers any potential of that scale: by g / g_air of layered-statics.ts, at
 * the wavenumber 1/h of the winding's start. For tape on a thick wall that is 2/(ε + 1), which is exact at any scale.
 */
export function shareBesidePlastic({ spans, feedSpans }: WireMesh, layers: readonly Layer[]): Complex {
  const { rho, z } = spans[feedSpans]!;
  const beside = layers.filter(({ top }) => top > z[0]);
  const { inAir, change } = layeredPotential(beside, rho, 0, 1 / z[0]);
  return add(complex(1), scale(change, 1 / inAir));
}
