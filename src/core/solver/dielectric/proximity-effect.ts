// The proximity effect of a dielectric wall. Charge crowds to the side of the wire that faces the wall, so the wire is
// loaded more than a filament at its centre would be. This file solves Laplace's equation in two dimensions, for a round
// wire of outer radius b whose centre is at a distance d from a flat slab of thickness t. Lengths may be in any one unit.
import { add, complex, divide, multiply, scale, subtract, type Complex } from '../../complex.ts';
import type { WireMesh } from '../wire/wire-mesh.ts';
import { complexPermittivity, imageCoefficient, type Layer } from './layers.ts';

/** Order of the multipole expansion. The dipole alone misses how sharply the charge crowds towards a touching wall. */
const MULTIPOLES = 10;
/** Number of Gauss–Seidel iterations. */
const ITERATIONS = 20;
/** Integration step in ln κ. */
const LOG_KAPPA_STEP = 0.35;
const ONE = complex(1);

/**
 * The dimensionless response sₙ of an insulated wire to a static multipole field. In the potential (r/b)ⁿ cos nθ, a wire
 * of radius a with insulation out to radius b adds −sₙ (b/r)ⁿ cos nθ. Inside the insulation the potential varies as
 * rⁿ − a²ⁿ/rⁿ, which vanishes on the metal. Matching V and ε ∂V/∂r at b gives
 *   sₙ = (K + c) / (1 + K c),   c = (a/b)²ⁿ.
 * Bare metal, or insulation of zero thickness, has sₙ = 1. Insulation with ε = 1 has sₙ = c, which is the bare wire again.
 */
export function multipoleResponse({ radius, coat }: Pick<WireMesh, 'radius' | 'coat'>, n: number): Complex {
  if (!coat) return ONE;
  const [K, core] = [imageCoefficient(complexPermittivity(coat)), (radius / coat.radius) ** (2 * n)];
  return divide(add(K, complex(core)), add(ONE, scale(K, core)));
}

/**
 * The change in the wire's potential coefficient, multiplied by 4πε₀. On that scale, a wire in air has 2 ln(R/a).
 *
 * One surface reflects the potential e^(−κx) cos κy with the factor −K, where K = (ε − 1)/(ε + 1). The multiple images in
 * the two surfaces sum to
 *   Γ(κ) = K (1 − e^(−2κt)) / (1 − K² e^(−2κt)).
 * The multipole (b/r)ⁿ cos nθ has the spectrum (κb)ⁿ / (κ (n − 1)!), and e^(κx) cos κy contains (r/b)ˡ cos lθ with the
 * coefficient (κb)ˡ / l!. If multipole n has the strength pₙ/n, and p₀ = 1 is the net charge, the slab reflects
 * Σ R_nl p_l, where
 *   R_nl = −∫ Γ(κ) e^(−2κd) (κb)^(n+l) / (κ n! l!) dκ.
 * The wire responds with pₙ = −n sₙ Σ R_nl p_l, with sₙ from `multipoleResponse`. The result is 2 Σ R_0n pₙ over n ≥ 1.
 * R_00 is left out because it is the filament's term, which the layered kernel already includes.
 */
export function wallProximityCorrection(
  layer: Layer,
  rho: number,
  wire: Pick<WireMesh, 'radius' | 'coat'>,
): Complex {
  const b = wire.coat?.radius ?? wire.radius;
  const d = Math.max(b, layer.inner - rho, rho - layer.outer);
  const K = imageCoefficient(layer.at(rho).inPlane);

  // The integrals depend on n + l alone.
  const moments = Array.from({ length: 2 * MULTIPOLES + 1 }, () => complex(0));
  for (let kappa = 1e-4 / d; kappa < 30 / d; kappa *= Math.exp(LOG_KAPPA_STEP)) {
    const roundTrip = Math.exp(-2 * kappa * (layer.outer - layer.inner));
    const gamma = divide(scale(K, 1 - roundTrip), subtract(ONE, scale(multiply(K, K), roundTrip)));
    let weight = -LOG_KAPPA_STEP * Math.exp(-2 * kappa * d);
    for (const moment of moments) {
      moment.re += weight * gamma.re;
      moment.im += weight * gamma.im;
      weight *= kappa * b;
    }
  }
  const factorials = [1];
  for (let n = 1; n <= MULTIPOLES; n++) factorials.push(n * factorials[n - 1]!);

  const multipoles = factorials.map((_, n) => complex(n === 0 ? 1 : 0));
  /** The reflected potential Σ R_nl p_l, summed over l ≥ `first`. */
  function reflectedPotential(n: number, first: number): Complex {
    let sum = complex(0);
    for (let l = first; l <= MULTIPOLES; l++)
      sum = add(sum, scale(multiply(moments[n + l]!, multipoles[l]!), 1 / (factorials[n]! * factorials[l]!)));
    return sum;
  }
  const responses = multipoles.map((_, n) => scale(multipoleResponse(wire, n), -n));
  for (let iteration = 0; iteration < ITERATIONS; iteration++)
    for (let n = 1; n <= MULTIPOLES; n++) multipoles[n] = multiply(responses[n]!, reflectedPotential(n, 0));
  return scale(reflectedPotential(0, 1), 2);
}
