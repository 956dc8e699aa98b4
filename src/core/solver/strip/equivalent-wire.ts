// A wire with a strip under it, as a thicker wire. Lengths are in radii of the winding's start, and the inductance L and
// the potential coefficient P are pure numbers, on the scale on which a wire high over the floor has 2 ln(2h/a).
//
// The strip lowers L and P to values that cross-section.ts finds. The kernel of a tube of radius A, less that of its
// image, gives a line 2 asinh(h/A). Each span on the strip takes the A that gives its L, and another that gives its P. For
// a strip of width w, A tends to w/4 high over the floor and to w/2π close to it, so it hardly depends on the height.
// Charge gathers at the strip's ends as it does at those of a thick wire.
//
// Every static kernel must see the thicker wire. Plastic, insulation and the floor's proximity lower the potential of a thin wire over distances
// as short as its radius. If they kept doing so on the strip, where the kernel in air is much flatter, short ripples of
// charge would have negative energy, and would resonate with the wire's inductance.
//
// The model is quasi-static: the strip radiates as the wire would, and its metal loses what the wire's would. It fails
// for a strip that is wide or high compared with the wavelength (strip-limits.ts).
import type { Antenna } from '../../antenna/antenna.ts';
import { shapeOf } from '../../antenna/reflector.ts';
import { stripWidthAtM } from '../../antenna/strip.ts';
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
  /** From the wire's centre to the nearest point of the floor. */
  height: number;
  inAir: Coefficients;
  withPlastic: Coefficients;
  /** As in `WireMesh.exposures`. */
  exposure: number;
}

/** The step in ln φ with which the plastic's kernel is integrated round a turn. */
const LOG_STEP = 0.4;
/** The search for a radius covers this range in its logarithm, and halves it this many times. */
const SEARCH = { range: 14, halvings: 22 };

/** One for each span on the strip, in order. */
export function stripCrossSections(
  antenna: Antenna,
  { spans, feedSpans, stripSpans, radius }: WireMesh,
  layers: readonly Layer[],
): StripCrossSection[] {
  const { strip } = antenna;
  if (!strip || stripSpans === 0) return [];
  const unitM = windingOf(antenna).start.diameterM / 2;
  const floorRho = shapeOf(antenna.reflector).floorDiameterM / 2 / unitM;
  const onStrip = spans.slice(feedSpans, feedSpans + stripSpans);
  const endPhi = phiAt(onStrip.at(-1)!, 1);
  // This is under 1 only for a strip that is shorter than the shortest span.
  const coverage = (2 * Math.PI * strip.turns) / Math.abs(endPhi);
  return onStrip.map((span) => {
    const [rho, z] = [rhoAt(span, 0.5), zAt(span, 0.5)];
    const width = stripWidthAtM(strip, (strip.turns * phiAt(span, 0.5)) / endPhi) / unitM;
    // Past the floor's edge, the nearest metal is that edge.
    const height = Math.hypot(z, Math.max(0, rho - floorRho));
    const slabs = layers.map(({ inner, outer, top, at }) => ({
      fromX: (inner || -outer) - rho,
      toX: outer - rho,
      top,
      permittivity: at(clamp(rho, [inner, outer])).inPlane.re,
    }));
    function solve(beside: typeof slabs): Coefficients & { wireShare: number } {
      const { coefficient, wireShare } = potentialCoefficientOf({ radius, height, width, slabs: beside });
      const bare = potentialCoefficientOf({ radius, height, width: 0, slabs: beside }).coefficient;
      const [covered, uncovered] = [coverage / coefficient, (1 - coverage) / bare];
      const withStrip = 1 / (covered + uncovered);
      return { bare, withStrip, wireShare: (covered * wireShare + uncovered) * withStrip };
    }
    const inAir = solve([]);
    const withPlastic = slabs.length > 0 ? solve(slabs) : inAir;
    // Energy stored close to the wire goes as the square of the wire's share of the charge. A strip too narrow to change L
    // takes its charge from the wire's underside, and shields nothing.
    const exposure = Math.min(
      (withPlastic.withStrip / withPlastic.bare) ** 2,
      Math.max(withPlastic.wireShare ** 2, Math.exp(inAir.withStrip - inAir.bare)),
    );
    return { rho, z, height, inAir, withPlastic, exposure };
  });
}

/** What the plastic's kernel adds to P on a level turn, image included, with `blunt` added to each distance squared. */
function plasticCoefficient(
  kernel: WireKernel,
  { rho, z }: StripCrossSection,
  radius: number,
  blunt: number,
): number {
  const [direct, image] = [new Float64Array(2), new Float64Array(2)];
  let sum = 0;
  for (let phi = Math.PI * Math.exp(-LOG_STEP / 2); phi > 1e-3 * radius; phi *= Math.exp(-LOG_STEP)) {
    kernel.addAt(rho, z, rho, z, Math.cos(phi), direct.fill(0), blunt);
    kernel.addAt(rho, z, rho, -z, Math.cos(phi), image.fill(0), blunt);
    sum += 2 * rho * phi * LOG_STEP * (direct[0]! - image[0]!);
  }
  return sum;
}

/** The factor of at least 1 at which a coefficient that falls with it reaches `target`. */
function scaleFor(target: number, coefficientAt: (scale: number) => number): number {
  let logarithm = 0;
  for (let i = 0, step = SEARCH.range / 2; i < SEARCH.halvings; i++, step /= 2)
    if (coefficientAt(Math.exp(logarithm + step)) > target) logarithm += step;
  return Math.exp(logarithm);
}

/** `kernel` is that of the plastic, or null in air. */
export function equivalentWireOf(
  section: StripCrossSection,
  { radius, coat }: WireMesh,
  kernel: WireKernel | null,
): EquivalentWire {
  const { height, inAir, withPlastic, exposure } = section;
  const tube = (tubeRadius: number): number => 2 * Math.asinh(height / tubeRadius);
  const proximity = 2 * Math.acosh(height / radius) - tube(radius);
  const bluntAt = (scale: number): number => radius * radius * (scale * scale - 1);

  // These are the solver's L and P for a wire grown by `scale`, with the fraction `exposed` of the effects close to it.
  const inductance = (scale: number, exposed: number): number => tube(scale * radius) + exposed * proximity;
  const potential = (scale: number, exposed: number): number =>
    inductance(scale, exposed) +
    (coat ? exposed * (1 - 1 / coat.permittivity) * (tube(scale * coat.radius) - tube(scale * radius)) : 0) +
    (kernel ? plasticCoefficient(kernel, section, radius, bluntAt(scale)) : 0);

  // For the wire alone they differ from the cross-section's, which has no insulation and takes plastic as flat. That
  // difference also lies close to the wire.
  const scaleOf = (coefficientAt: typeof potential, { bare, withStrip }: Coefficients): number => {
    const exposed = Math.min(exposure, (withStrip / bare) ** 2);
    return scaleFor(withStrip + exposed * (coefficientAt(1, 1) - bare), (scale) =>
      coefficientAt(scale, exposure),
    );
  };
  const chargeScale = scaleOf(potential, withPlastic);
  return { currentScale: scaleOf(inductance, inAir), chargeScale, exposure, blunt: bluntAt(chargeScale) };
}
