// Dielectric loss in the wire's insulation. The wire's kernel for charge is G_a + (1 − 1/ε) (G_b − G_a), where G_a and G_b
// are the kernels of tubes with the radii of the metal and of the insulation, and ε is real. For ε = ε′ (1 − j tan δ), the
// factor 1 − 1/ε changes by −j tan δ / ε′ to first order, which adds to M the term
//   j (tan δ / ε′) (1/k) ∬ f_i′ f_j′ (G_b − G_a),   including the image.
// Where the charge varies slowly, the inner integral reduces to the coaxial capacitor's −2 ln(b/a). The charge varies
// quickly at the source and the open end, so the full integral is used. Lengths are in units of the starting radius.
import { complex } from '../../complex.ts';
import type { Heap } from '../heap.ts';
import { roundUpToEven } from '../numerics/symmetric.ts';
import type { LocalTerm } from '../wire/local-terms.ts';
import { prepareWire, type PackedWire } from '../wire/wire-matrix.ts';
import type { WireMesh } from '../wire/wire-mesh.ts';

/** A wavenumber low enough for −k M to equal the static integral. */
const STATIC_K = 1e-4;

export function insulationLossTerms(heap: Heap, wire: WireMesh, packed: PackedWire): LocalTerm[] {
  const { coat, spline } = wire;
  if (!coat?.lossTangent) return [];
  const width = spline.count;
  const size = roundUpToEven(width);
  const M = heap.allocate(2 * size * size);
  const banded = new Float64Array(width * width);
  // The kernel is G_b for an infinite permittivity, and G_a for a permittivity of 1.
  for (const [permittivity, sign] of [
    [Infinity, 1],
    [1, -1],
  ] as const) {
    heap.doubles(M, 2 * size * size).fill(0);
    for (const side of [1, -1] as const)
      prepareWire(heap, { ...wire, coat: { ...coat, permittivity } }, packed, side)(STATIC_K, M, size);
    const entries = heap.doubles(M, 2 * size * size);
    for (let i = 0; i < width; i++)
      for (let j = 0; j <= i; j++)
        banded[width * i + i - j]! -= sign * STATIC_K * entries[2 * (i * size + j)]!;
  }
  const lossFactor = coat.lossTangent / coat.permittivity;
  return [{ banded, width, factorAt: (k) => complex(0, lossFactor / k) }];
}
