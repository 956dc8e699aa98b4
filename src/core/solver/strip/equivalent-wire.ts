// Models a wire with a matching strip under it as a thicker, equivalent wire. Lengths are in units of the winding's
// starting radius. The inductance L and the potential coefficient P are dimensionless, on the scale on which a wire high
// above the ground plane has 2 ln(2h/a).
//
// The strip lowers L and P to the values that cross-section.ts computes. For a straight wire of radius A, the tube
// kernel minus its image gives L = P = 2 asinh(h/A). Each span on the strip uses one radius A that reproduces its L,
// and another that reproduces its P. For a strip of width w, A tends to w/4 high above the ground plane and to w/2π
// close to it, so A hardly depends on the height. Charge accumulates at the strip's ends, as it does at the ends of a
// thick wire.
//
// Every static kernel must use the equivalent radius. Dielectric, insulation and the ground plane's proximity effect
// lower the potential of a thin wire over distances as short as its radius. On the strip, the kernel in air is much
// flatter. With the same reduction there, short ripples of charge would have negative energy and resonate with the
// inductance.
//
// The model is quasi-static: the strip has the same radiation and conductor loss as the wire alone. It fails for a strip
// that is wide or high compared with the wavelength (see strip-limits.ts).
import type { Antenna } from '../../antenna/antenna.ts';
import { shapeOf } from '../../antenna/reflector.ts';
import { stripWidthAtM } from '../../antenna/strip-surface.ts';
import { windingOf } from '../../antenna/winding.ts';
import { clamp } from '../../numbers.ts';
import type { Layer } from '../dielectric/layers.ts';
import type { WireKernel } from '../dielectric/wire-statics.ts';
import type { EquivalentWire, WireMesh } from '../wire/wire-mesh.ts';
import { phiAt, rhoAt, zAt } from '../wire/wire-span.ts';
import { potentialCoefficientOf } from './cross-section.ts';

/** Potential coefficients of one cross-section, without the strip and with it. */
interface Coefficients {
  bare: number;
  withStrip: number;
}

/** The cross-section at the middle of one span on the strip. */
export interface StripCrossSection {
  rho: number;
  z: number;
  /** Distance from the wire's centre to the nearest point of the ground plane. */
  height: number;
  inAir: Coefficients;
  withDielectric: Coefficients;
  /** See `WireMesh.exposures`. */
  exposure: number;
}

/** The step in ln φ for integrating the dielectric's kernel around a turn. */
const LOG_STEP = 0.4;
/** The bisection for the equivalent radius covers this range in its logarithm, and halves the range this many times. */
const SEARCH = { range: 14, halvings: 22 };

/** Solves the cross-section of each span on the strip, in order. */
export function stripCrossSections(
  antenna: Antenna,
  { spans, feedSpans, stripSpans, radius }: WireMesh,
  layers: readonly Layer[],
): StripCrossSection[] {
  const { strip } = antenna;
  if (!strip || stripSpans === 0) return [];
  const unitM = windingOf(antenna).start.diameterM / 2;
  const groundRho = shapeOf(antenna.reflector).baseDiameterM / 2 / unitM;
  const onStrip = spans.slice(feedSpans, feedSpans + stripSpans);
  const endPhi = phiAt(onStrip.at(-1)!, 1);
  // The coverage is below 1 only for a strip that is shorter than the shortest span.
  const coverage = (2 * Math.PI * strip.turns) / Math.abs(endPhi);
  return onStrip.map((span) => {
    const [rho, z] = [rhoAt(span, 0.5), zAt(span, 0.5)];
    const width = stripWidthAtM(strip, (strip.turns * phiAt(span, 0.5)) / endPhi) / unitM;
    // Beyond the edge of the ground plane, the nearest metal is that edge.
    const height = Math.hypot(z, Math.max(0, rho - groundRho));
    const slabs = layers.map(({ inner, outer, top, at }) => ({
      fromX: (inner || -outer) - rho,
      toX: outer - rho,
      top,
      permittivity: at(clamp(rho, [inner, outer])).inPlane.re,
    }));
    function solve(nearbySlabs: typeof slabs): Coefficients & { wireChargeFraction: number } {
      const { coefficient, wireChargeFraction } = potentialCoefficientOf({
        radius,
        height,
        width,
        slabs: nearbySlabs,
      });
      const bare = potentialCoefficientOf({ radius, height, width: 0, slabs: nearbySlabs }).coefficient;
      const [covered, uncovered] = [coverage / coefficient, (1 - coverage) / bare];
      const withStrip = 1 / (covered + uncovered);
      return { bare, withStrip, wireChargeFraction: (covered * wireChargeFraction + uncovered) * withStrip };
    }
    const inAir = solve([]);
    const withDielectric = slabs.length > 0 ? solve(slabs) : inAir;
    // The energy stored close to the wire varies as the square of the fraction of the charge that is on the wire. A strip
    // that is too narrow to change L only takes charge from the wire's underside, and provides no shielding.
    const exposure = Math.min(
      (withDielectric.withStrip / withDielectric.bare) ** 2,
      Math.max(withDielectric.wireChargeFraction ** 2, Math.exp(inAir.withStrip - inAir.bare)),
    );
    return { rho, z, height, inAir, withDielectric, exposure };
  });
}

/**
 * The dielectric kernel's contribution to P on a horizontal turn, with its image. `softening` is added to each
 * distance².
 */
function dielectricCoefficient(
  kernel: WireKernel,
  { rho, z }: StripCrossSection,
  radius: number,
  softening: number,
): number {
  const [direct, image] = [new Float64Array(2), new Float64Array(2)];
  let sum = 0;
  for (let phi = Math.PI * Math.exp(-LOG_STEP / 2); phi > 1e-3 * radius; phi *= Math.exp(-LOG_STEP)) {
    kernel.addAt(rho, z, rho, z, Math.cos(phi), direct.fill(0), softening);
    kernel.addAt(rho, z, rho, -z, Math.cos(phi), image.fill(0), softening);
    sum += 2 * rho * phi * LOG_STEP * (direct[0]! - image[0]!);
  }
  return sum;
}

/** Finds the scale, at least 1, at which a decreasing function `coefficientAt` reaches `target`. */
function scaleFor(target: number, coefficientAt: (scale: number) => number): number {
  let logarithm = 0;
  for (let i = 0, step = SEARCH.range / 2; i < SEARCH.halvings; i++, step /= 2)
    if (coefficientAt(Math.exp(logarithm + step)) > target) logarithm += step;
  return Math.exp(logarithm);
}

/** `kernel` is the dielectric's kernel, or null if the antenna has no dielectric parts. */
export function equivalentWireOf(
  section: StripCrossSection,
  { radius, coat }: WireMesh,
  kernel: WireKernel | null,
): EquivalentWire {
  const { height, inAir, withDielectric, exposure } = section;
  const tube = (tubeRadius: number): number => 2 * Math.asinh(height / tubeRadius);
  const proximity = 2 * Math.acosh(height / radius) - tube(radius);
  const softeningAt = (scale: number): number => radius * radius * (scale * scale - 1);

  // These are the solver's L and P for a wire whose radius is multiplied by `scale`, including the fraction `exposed` of
  // the short-range effects.
  const inductance = (scale: number, exposed: number): number => tube(scale * radius) + exposed * proximity;
  const potential = (scale: number, exposed: number): number =>
    inductance(scale, exposed) +
    (coat ? exposed * (1 - 1 / coat.permittivity) * (tube(scale * coat.radius) - tube(scale * radius)) : 0) +
    (kernel ? dielectricCoefficient(kernel, section, radius, softeningAt(scale)) : 0);

  // For the wire alone, the solver's L and P differ from the cross-section's, which ignores insulation and treats the
  // dielectric as flat. That difference is also a short-range effect, so it is scaled by the exposure.
  const scaleOf = (coefficientAt: typeof potential, { bare, withStrip }: Coefficients): number => {
    const exposed = Math.min(exposure, (withStrip / bare) ** 2);
    return scaleFor(withStrip + exposed * (coefficientAt(1, 1) - bare), (scale) =>
      coefficientAt(scale, exposure),
    );
  };
  const chargeScale = scaleOf(potential, withDielectric);
  return {
    currentScale: scaleOf(inductance, inAir),
    chargeScale,
    exposure,
    softening: softeningAt(chargeScale),
  };
}
