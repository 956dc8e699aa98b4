// Corrections for tape that lies flat against a dielectric tube. Lengths are in units of the winding's starting radius.
import {
  add,
  complex,
  divide,
  magnitude,
  multiply,
  scale,
  squareRoot,
  subtract,
  type Complex,
} from '../../complex.ts';
import { clamp } from '../../numbers.ts';
import type { WireMesh } from '../wire/wire-mesh.ts';
import { layerAt, imageCoefficient, type Layer } from './layers.ts';

/** Number of Chebyshev nodes across half of the tape's width. */
const NODES = 12;
/** The series stops at the first image that is weaker than this. */
const MIN_IMAGE_STRENGTH = 1e-7;
/** To allow for rounding, the input limits let tape overlap a tube by almost this many electrical radii. */
export const TAPE_OVERLAP_RADII = 0.05;
/** Minimum relative gap between the rings of polarisation current and the rings of the tape's current. */
const RING_GAP = 0.02;

/** The radius at which tape is solved. Tape that overlaps a tube because of rounding is moved onto its surface. */
export function tapeSurfaceRho(layers: readonly Layer[], rho: number, radius: number): number {
  const tube = layerAt(layers, rho);
  if (!tube || tube.ribs) return rho;
  return (
    [tube.outer, tube.inner].find((face) => face > 0 && Math.abs(face - rho) < TAPE_OVERLAP_RADII * radius) ??
    rho
  );
}

/**
 * The change in the potential coefficient of tape beside a slab, multiplied by 4πε₀, minus the part that the layered
 * kernel already includes. It solves Laplace's equation in two dimensions, for tape of width 4a at a gap g from a slab of
 * thickness t.
 *
 * With K = (ε − 1)/(ε + 1), the slab's images are q₀ = −K and qₙ = (1 − K²) K^(2n−1), at depths dₙ = 2g + 2nt. The charge is
 * (1 + p T₂(x)) / π√(1 − x²) across the tape. By Joukowski's map ζ = z + j √(1 − z²), with z = x + j dₙ/2a, the
 * charge's two terms have the potentials −2 ln(a|ζ|) and Re ζ⁻². Tested with the same two terms (Galerkin), and
 * summed over the images:
 *   R₀₀ = −2 Σ qₙ ⟨ln a|ζ|⟩,   R₀₂ = Σ qₙ ⟨Re ζ⁻²⟩,   R₂₂ = ½ + Σ qₙ ⟨T₂ Re ζ⁻²⟩,   ΔP = R₀₀ − R₀₂² / R₂₂.
 * The layered kernel is that of a filament, observed from an extra distance `offset`, so it includes −2 Σ qₙ ln(dₙ + offset).
 */
export function tapeProximityCorrection(layer: Layer, rho: number, radius: number, offset: number): Complex {
  const gap = Math.max(layer.inner - rho, rho - layer.outer);
  if (gap < 0) return complex(0);
  const K = imageCoefficient(layer.at(rho).inPlane);
  const squared = multiply(K, K);
  let [r00, r02, r22] = [complex(0), complex(0), complex(0.5)];
  for (let n = 0, image = scale(K, -1); magnitude(image) > MIN_IMAGE_STRENGTH; n++) {
    const depth = 2 * gap + 2 * n * (layer.outer - layer.inner);
    let [s00, s02, s22] = [2 * Math.log((depth + offset) / radius), 0, 0];
    for (let node = 0; node < NODES; node++) {
      const z = complex(Math.cos((Math.PI * (node + 0.5)) / (2 * NODES)), depth / (2 * radius));
      const zeta = add(z, multiply(complex(0, 1), squareRoot(subtract(complex(1), multiply(z, z)))));
      const quadrupole = divide(complex(1), multiply(zeta, zeta)).re;
      s00 -= (2 * Math.log(magnitude(zeta))) / NODES;
      s02 += quadrupole / NODES;
      s22 += (quadrupole * (2 * z.re * z.re - 1)) / NODES;
    }
    [r00, r02, r22] = [add(r00, scale(image, s00)), add(r02, scale(image, s02)), add(r22, scale(image, s22))];
    image = multiply(image, n === 0 ? subtract(squared, complex(1)) : squared);
  }
  return subtract(r00, divide(multiply(r02, r02), r22));
}

/**
 * Moves a layer slightly away from the tape on its surface, because the reaction between rings on the same cylinder is
 * singular. Only the rings move. Their static part is replaced by the static kernel, which uses the true position.
 */
export function offsetFromTape(layer: Layer, { spans, feedSpans }: WireMesh): Layer {
  const { inner, outer } = layer;
  const beside = spans.slice(feedSpans).filter(({ z }) => z[0] < layer.top);
  const gapsTo = (face: number): number[] =>
    beside.map(({ rho }) => rho / face).filter((ratio) => Math.abs(ratio - 1) < RING_GAP);
  const [outside, inside] = [gapsTo(outer), gapsTo(inner)];
  const isFormer = inner + outer < 2 * spans[feedSpans]!.rho;
  const factor = isFormer
    ? Math.min(1, ...outside.map((ratio) => ratio / (1 + RING_GAP)))
    : Math.max(1, ...inside.map((ratio) => ratio / (1 - RING_GAP)));
  // A thin wall moves as a whole. A thick wall keeps its far surface in place, because that surface may touch a boom.
  const farFaceFactor = 1 + (factor - 1) * clamp(10 * (inner / outer - 0.75), [0, 1]);
  return {
    ...layer,
    inner: (isFormer ? farFaceFactor : factor) * inner,
    outer: (isFormer ? factor : farFaceFactor) * outer,
  };
}
