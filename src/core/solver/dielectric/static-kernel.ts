// The change that the dielectric makes to the static kernel 1/R, between two points of a wire at the same radius.
// Its short-range part is a sum of Gaussians in distance, each half as wide as the last, fitted to the exact spectrum.
// The remainder is smooth, long-range and confined to the first few azimuthal modes, so it is tabulated against Δz.
// Lengths are in units of the winding's starting radius, and the kernel is in the inverse unit. Every step is analytic
// in the complex permittivity, so loss needs no separate term.
import { add, complex, divide, multiply, scale, squareRoot, subtract, type Complex } from '../../complex.ts';
import { clamp } from '../../numbers.ts';
import type { Heap } from '../heap.ts';
import { solveSymmetric } from '../numerics/symmetric.ts';
import { neumannFactor } from '../revolution/segment.ts';
import type { WireMesh } from '../wire/wire-mesh.ts';
import { wallProximityCorrection } from './proximity-effect.ts';
import { tapeProximityCorrection } from './flat-tape.ts';
import { layeredPotential } from './layered-statics.ts';
import { distanceToFace, layerAt, type Layer } from './layers.ts';

/** The widest Gaussian's σ/ρ, and the lowest κρ at which the Gaussians are fitted. ρ is the winding's radius. */
const MAX_SIGMA = 0.6;
const MIN_KAPPA = 2.5;
/** The smooth part is sampled at this many axial wavenumbers β, and tapered to zero above 5/8 of the highest βρ. */
const BETA_SAMPLES = 48;
const MAX_BETA = 8;
/** The axial distance beyond which the kernel is taken as zero, and the step of the smooth part's table. */
export const KERNEL_RANGE = 10;
const Z_STEP = 0.05;
const Z_POINTS = KERNEL_RANGE / Z_STEP + 2;
/** The short-range part is tabulated in steps of ln(R² + σ²), where σ is the width of the narrowest Gaussian. */
const LOG_STEP = 0.06;
const ONE = complex(1);

export interface StaticKernel {
  /** The width σ of the narrowest Gaussian. */
  minSigma: number;
  /** The short-range part integrated along a straight wire: Σ √(2π) σ h, over Gaussians of height h. */
  alongWire: Complex;
  /**
   * Adds `weight` times the kernel to `out`, as [re, im]. `cosine` is cos Δφ and `rise` is Δz between the two
   * points.
   */
  addAt: (distanceSquared: number, cosine: number, rise: number, weight: number, out: Float64Array) => void;
}

type WireSection = Pick<WireMesh, 'radius' | 'coat' | 'tape'>;

/** The amount by which a wire of radius b extends beyond the nearest dielectric surface. */
const overlapWithFace = (layers: readonly Layer[], rho: number, b: number): number =>
  Math.max(0, b - distanceToFace(layers, rho));

/**
 * The spectrum to be fitted: the change Δg from layered-statics.ts, at the surface wavenumber κ = √(β² + m²/ρ²).
 * A potential decays as e^(−κx) from its source, and that factor moves the observer from the wire's centre to its surface
 * at radius b. If the wire is embedded in a medium, Y = ε_ρ q on both sides, so the medium itself contributes
 *   g_air (1 / (ε_ρ √(1 + (m/κρ)² (ε_φ/ε_ρ − 1))) − 1),
 * which decays over the distance b. The remainder is reflected from surfaces, and decays over `overlapWithFace`.
 */
function spectrumOf(layers: readonly Layer[], rho: number, b: number): (m: number, beta: number) => Complex {
  const medium = layerAt(layers, rho)?.at(rho);
  const overlap = overlapWithFace(layers, rho, b);
  return (m, beta) => {
    const { inAir, change } = layeredPotential(layers, rho, m, beta);
    const kappa = Math.sqrt(beta * beta + (m / rho) ** 2);
    if (!medium) return scale(change, Math.exp(-kappa * overlap));
    const anisotropy = subtract(divide(medium.azimuthal, medium.inPlane), ONE);
    const across = squareRoot(add(ONE, scale(anisotropy, (m / rho / kappa) ** 2)));
    const fromMedium = scale(subtract(divide(ONE, multiply(across, medium.inPlane)), ONE), inAir);
    return add(
      scale(fromMedium, Math.exp(-kappa * b)),
      scale(subtract(change, fromMedium), Math.exp(-kappa * overlap)),
    );
  };
}

/**
 * The scaled modified Bessel function e^(−x) I_m(x), for x ≥ 0. I_m is a Fourier coefficient of e^(x cos t)
 * (NIST DLMF 10.35.2), so the midpoint rule is applied to
 *   (1/π) ∫₀^π e^(x (cos t − 1)) cos mt dt.
 * The error is absolute, so a tiny value has few correct digits. For s = √(m² + x²) > 20, Debye's expansion is used:
 *   e^(s − x) (x / (m + s))^m / √(2πs) · [1 + (3 − 5m²/s²) / 24s],
 * whose next term is at most 0.07/s², or 2 × 10⁻⁴.
 */
function scaledBesselI(m: number, x: number): number {
  const s = Math.hypot(m, x);
  if (s > 20) {
    const exponent = (m * m) / (s + x) + m * Math.log(x / (m + s));
    return (Math.exp(exponent) / Math.sqrt(2 * Math.PI * s)) * (1 + (3 - 5 * (m / s) ** 2) / (24 * s));
  }
  const points = 12 + Math.ceil(s);
  let sum = 0;
  for (let angle = Math.PI / points / 2; angle < Math.PI; angle += Math.PI / points)
    sum += Math.exp(x * (Math.cos(angle) - 1)) * Math.cos(m * angle);
  return sum / points;
}

/**
 * On a cylinder R² = 2ρ² (1 − cos φ) + z², and e^(x cos φ) = Σ w_m I_m(x) cos mφ. So the spectrum g of e^(−R²/2σ²) is
 *   √(π/2) σ e^(−x) I_m(x) · e^(−β²σ²/2),   x = ρ²/σ²,
 * which separates into a factor for the mode and a factor for the axial wavenumber.
 */
const gaussianInMode = (sigma: number, rho: number, m: number): number =>
  Math.sqrt(Math.PI / 2) * sigma * scaledBesselI(m, (rho / sigma) ** 2);
const gaussianAlong = (sigma: number, beta: number): number => Math.exp(-0.5 * (beta * sigma) ** 2);

/**
 * Fits the heights of the Gaussians by least squares. Most weight goes to the waves that a winding of this pitch excites,
 * which travel perpendicular to the wire. `sine` is the sine of the pitch angle.
 */
function fitGaussians(
  heap: Heap,
  sigmas: readonly number[],
  rho: number,
  sine: number,
  spectrum: (m: number, beta: number) => Complex,
): Float64Array {
  const count = sigmas.length;
  const normal = new Float64Array(2 * count * count);
  const rightHandSide = new Float64Array(2 * count);
  for (let kappa = MIN_KAPPA / rho; kappa < 3 / sigmas.at(-1)!; kappa *= 1.25) {
    for (const [directionSine, weight] of [
      [sine, 1],
      [0.85, 0.2],
    ] as const) {
      const m = Math.floor(kappa * rho * directionSine + 0.3);
      const beta = Math.sqrt(Math.max(1e-4, kappa * kappa - (m / rho) ** 2));
      const row = sigmas.map(
        (sigma) => (weight * kappa * gaussianInMode(sigma, rho, m) * gaussianAlong(sigma, beta)) / sigma,
      );
      const { re, im } = scale(spectrum(m, beta), weight * kappa);
      row.forEach((value, i) => {
        rightHandSide[2 * i]! += value * re;
        rightHandSide[2 * i + 1]! += value * im;
        row.forEach((other, j) => (normal[2 * (i * count + j)]! += value * other));
      });
    }
  }
  return solveSymmetric(heap, normal, count, rightHandSide).map((value, at) => value / sigmas[at >> 1]!);
}

/**
 * Tabulates the exact potential of mode m minus that of the Gaussians, (2/π) w_m ∫ remainder(m, β) cos βz dβ.
 * The complex entries are at [2 · (Z_POINTS · m + step)].
 */
function smoothTable(
  modes: number,
  rho: number,
  remainder: (m: number, beta: number) => Complex,
): Float64Array {
  const table = new Float64Array(2 * Z_POINTS * modes);
  const step = MAX_BETA / rho / BETA_SAMPLES;
  const taper = (fraction: number): number =>
    Math.cos((Math.PI / 2) * clamp((8 * fraction - 5) / 3, [0, 1])) ** 2;
  for (let m = 0; m < modes; m++) {
    for (let node = 0; node < BETA_SAMPLES; node++) {
      const beta = (node + 0.5) * step;
      const { re, im } = scale(
        remainder(m, beta),
        (2 / Math.PI) * neumannFactor(m) * step * taper((node + 0.5) / BETA_SAMPLES),
      );
      const twoCos = 2 * Math.cos(beta * Z_STEP);
      for (let i = 0, previous = twoCos / 2, cos = 1; i < Z_POINTS; i++) {
        table[2 * (Z_POINTS * m + i)]! += re * cos;
        table[2 * (Z_POINTS * m + i) + 1]! += im * cos;
        const next = twoCos * cos - previous;
        previous = cos;
        cos = next;
      }
    }
  }
  const tapers = Array.from({ length: Z_POINTS }, (_, i) =>
    taper((i * Z_STEP) / Math.min(KERNEL_RANGE, 16 * rho)),
  );
  return table.map((value, at) => value * tapers[(at >> 1) % Z_POINTS]!);
}

/** `sine` is the sine of the winding's pitch angle, and `modes` is the number of modes that get a smooth part. */
export function staticKernelOf(
  heap: Heap,
  layers: readonly Layer[],
  rho: number,
  wire: WireSection,
  sine: number,
  modes: number,
): StaticKernel {
  const b = wire.coat?.radius ?? wire.radius;
  const nearest = layerAt(layers, rho) ? b : Math.max(b, 2 * distanceToFace(layers, rho));
  const sigmas = [MAX_SIGMA * rho];
  while (sigmas.length < 3 || sigmas.at(-1)! > nearest / 2.5) sigmas.push(sigmas.at(-1)! / 2);
  const spectrum = spectrumOf(layers, rho, b);
  const heights = fitGaussians(heap, sigmas, rho, sine, spectrum);

  const inModes = Array.from({ length: modes }, (_, m) =>
    sigmas.map((sigma) => gaussianInMode(sigma, rho, m)),
  );
  const smooth = smoothTable(modes, rho, (m, beta) =>
    sigmas.reduce(
      (remainder, sigma, i) =>
        subtract(
          remainder,
          scale(complex(heights[2 * i]!, heights[2 * i + 1]), inModes[m]![i]! * gaussianAlong(sigma, beta)),
        ),
      spectrum(m, beta),
    ),
  );

  // The proximity effect acts over about the wire's radius, so it is added as one more Gaussian of that width.
  const proximityCorrection = (layer: Layer): Complex =>
    wire.tape
      ? tapeProximityCorrection(layer, rho, b, overlapWithFace(layers, rho, b))
      : wallProximityCorrection(layer, rho, wire);
  const crowding = layers.reduce(
    (sum, layer) => (layer.ribs ? sum : add(sum, proximityCorrection(layer))),
    complex(0),
  );
  const gaussians = [
    ...sigmas.map((sigma, i) => ({ sigma, re: heights[2 * i]!, im: heights[2 * i + 1]! })),
    { sigma: b, ...scale(crowding, 1 / (Math.sqrt(2 * Math.PI) * b)) },
  ];
  const minSigma = Math.min(b, sigmas.at(-1)!);
  const minSigmaSquared = minSigma * minSigma;
  const maxDistanceSquared = (5 * MAX_SIGMA * rho) ** 2;
  const shortRange = new Float64Array(
    2 * (Math.ceil(Math.log(1 + maxDistanceSquared / minSigmaSquared) / LOG_STEP) + 2),
  );
  for (let at = 0; at < shortRange.length; at += 2) {
    const distanceSquared = minSigmaSquared * Math.expm1((at / 2) * LOG_STEP);
    for (const { sigma, re, im } of gaussians) {
      const power = distanceSquared / (2 * sigma * sigma);
      const value = power > 20 ? 0 : Math.exp(-power);
      shortRange[at]! += re * value;
      shortRange[at + 1]! += im * value;
    }
  }

  function addInterpolated(table: Float64Array, position: number, weight: number, out: Float64Array): void {
    const at = 2 * Math.floor(position);
    const fraction = position - at / 2;
    out[0]! += weight * (table[at]! + fraction * (table[at + 2]! - table[at]!));
    out[1]! += weight * (table[at + 1]! + fraction * (table[at + 3]! - table[at + 1]!));
  }
  return {
    minSigma,
    alongWire: gaussians.reduce(
      (sum, gaussian) => add(sum, scale(gaussian, Math.sqrt(2 * Math.PI) * gaussian.sigma)),
      complex(0),
    ),
    addAt(distanceSquared, cosine, rise, weight, out) {
      if (distanceSquared < maxDistanceSquared)
        addInterpolated(shortRange, Math.log(1 + distanceSquared / minSigmaSquared) / LOG_STEP, weight, out);
      const position = Math.abs(rise) / Z_STEP;
      for (let m = 0, previous = cosine, cos = 1; m < modes && position < Z_POINTS - 2; m++) {
        addInterpolated(smooth, Z_POINTS * m + position, weight * cos, out);
        const next = 2 * cosine * cos - previous;
        previous = cos;
        cos = next;
      }
    },
  };
}
