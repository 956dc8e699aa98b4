// The static Green's function for a charge and an observer at the same radius ρ, among infinitely long coaxial layers:
//   G = (2/π) Σ w_m cos mφ ∫ g_m(β) cos βz dβ,   g = 1 / (Y_in + Y_out),   Y = ρ ε |∂V/∂ρ| / V.
// G is 4πε₀ V for a unit charge, so it is 1/R in air, where g = I_m(βρ) K_m(βρ). w_m is 1 for m = 0 and otherwise 2.
// Lengths are in units of the winding's starting radius, and g and Y are dimensionless.
//
// For V(ρ) cos mφ cos βz and u = ln ρ, ∇·(ε∇V) = 0 becomes (ε_ρ V′)′ = (m² ε_φ + β²ρ² ε_ρ) V. That is a transmission
// line with propagation constant q = √(m² ε_φ/ε_ρ + β²ρ²) and characteristic admittance Y_c = ε_ρ q. So each Y is
// integrated towards the cylinder from far away with the transmission-line equation, in steps of length h in u:
//   Y ← Y_c ((1 − s) Y + Y_c t) / ((1 + s) Y_c + Y t),   t = tanh qh.
// q² is averaged over the step, which multiplies β²ρ² by 1 + h²/6. The skew s = ±h²β²ρ² t / 6q, positive outside the
// cylinder, is the commutator term of the Magnus series for a varying q. With both corrections, the error is O(h⁴).
import { complex, divide, squareRoot, type Complex } from '../../complex.ts';
import { facesOf, layerAt, type Layer } from './layers.ts';

/** The integration starts at this one-way attenuation, in nepers. Reflections from further away are negligible. */
const MAX_ATTENUATION = 6;
/** The maximum distance of integration and the maximum step, both in ln ρ. */
const MAX_LOG_DISTANCE = 6;
const MAX_LOG_STEP = 0.25;
const AIR = complex(1);

/**
 * The admittance Y looking outwards (`direction` 1) or inwards (−1), with the layers and in air. Both use the same steps,
 * so that their errors cancel.
 */
function admittances(
  layers: readonly Layer[],
  rho: number,
  m: number,
  beta: number,
  direction: 1 | -1,
): [Complex, number] {
  const faces = facesOf(layers).map((face) => direction * Math.log(face / rho));
  const firstStep = 0.4 / Math.sqrt(m * m + (beta * rho) ** 2);
  const steps: { middle: number; length: number }[] = [];
  for (let at = 0, nepers = 0; at < MAX_LOG_DISTANCE && nepers < MAX_ATTENUATION;) {
    let to = at + Math.min(MAX_LOG_STEP, firstStep + 0.3 * at);
    for (const face of faces) if (face > at + 1e-12 && face < to) to = face;
    const middle = rho * Math.exp((direction * (at + to)) / 2);
    steps.push({ middle, length: to - at });
    nepers += (to - at) * Math.sqrt(m * m + (beta * middle) ** 2);
    at = to;
  }

  // In mode 0, no flux reaches the axis. Otherwise the far end is too distant for its termination to matter.
  let airAdmittance = direction < 0 && m === 0 ? 0 : Math.sqrt(m * m + (beta * steps.at(-1)!.middle) ** 2);
  let [re, im] = [airAdmittance, 0];
  for (let i = steps.length - 1; i >= 0; i--) {
    const { middle, length } = steps[i]!;
    const axial = (beta * middle) ** 2 * (1 + (length * length) / 6);
    const inAir = Math.sqrt(m * m + axial);
    const tanhInAir = Math.tanh(inAir * length);
    const skew = (direction * length * length * axial * tanhInAir) / (6 * inAir);
    airAdmittance =
      (inAir * ((1 - skew) * airAdmittance + inAir * tanhInAir)) /
      ((1 + skew) * inAir + airAdmittance * tanhInAir);

    const dielectric = layerAt(layers, middle)?.at(middle);
    let [qRe, qIm, tRe, tIm] = [inAir, 0, tanhInAir, 0];
    if (dielectric && dielectric.azimuthal !== dielectric.inPlane) {
      const ratio = divide(dielectric.azimuthal, dielectric.inPlane);
      const q = squareRoot(complex(m * m * ratio.re + axial, m * m * ratio.im));
      // tanh(x + jy) = (tanh x + j tan y) / (1 + j tanh x tan y).
      const [tanh, tan] = [Math.tanh(q.re * length), Math.tan(q.im * length)];
      const t = divide(complex(tanh, tan), complex(1, tanh * tan));
      [qRe, qIm, tRe, tIm] = [q.re, q.im, t.re, t.im];
    }
    const epsilon = dielectric?.inPlane ?? AIR;
    const lineRe = qRe * epsilon.re - qIm * epsilon.im;
    const lineIm = qRe * epsilon.im + qIm * epsilon.re;
    const sumRe = (1 - skew) * re + lineRe * tRe - lineIm * tIm;
    const sumIm = (1 - skew) * im + lineRe * tIm + lineIm * tRe;
    const numeratorRe = lineRe * sumRe - lineIm * sumIm;
    const numeratorIm = lineRe * sumIm + lineIm * sumRe;
    const denominatorRe = (1 + skew) * lineRe + re * tRe - im * tIm;
    const denominatorIm = (1 + skew) * lineIm + re * tIm + im * tRe;
    const denominatorSquared = denominatorRe * denominatorRe + denominatorIm * denominatorIm;
    re = (numeratorRe * denominatorRe + numeratorIm * denominatorIm) / denominatorSquared;
    im = (numeratorIm * denominatorRe - numeratorRe * denominatorIm) / denominatorSquared;
  }
  return [complex(re, im), airAdmittance];
}

/** The spectral Green's function g_m(β) in air, and the change that the layers make to it. */
export function layeredPotential(
  layers: readonly Layer[],
  rho: number,
  m: number,
  beta: number,
): { inAir: number; change: Complex } {
  const [inward, airInward] = admittances(layers, rho, m, beta, -1);
  const [outward, airOutward] = admittances(layers, rho, m, beta, 1);
  const [re, im] = [inward.re + outward.re, inward.im + outward.im];
  const inAir = 1 / (airInward + airOutward);
  return { inAir, change: complex(re / (re * re + im * im) - inAir, -im / (re * re + im * im)) };
}
