// A wire with a strip under it, as a thicker wire. Lengths are in radii of the winding's start, and the inductance L and
// the potential coefficient P are pure numbers, on the scale on which a wire high over the floor has 2 ln(2h/a).
//
// The strip changes L and P by amounts that cross-section.ts finds. A wire of radius a has the same change Δ if it grows
// to a e^(−Δ/2), so each span on the strip takes one such radius for its current and another for its charge. The kernel
// is still that of a tube, and charge gathers at the strip's ends as it does at those of a thick wire.
//
// Every static kernel must see the thicker wire. Plastic and insulation lower the potential of a thin wire over distances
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
  /** The fraction of the charge that stays on the wire. */
  wireShare: number;
}

/** The cross-section at the middle of one span on the strip. */
export interface StripCrossSection {
  rho: number;
  z: number;
  inAir: Coefficients;
  withPlastic: Coefficients;
  /** The strip's length over that of its spans. It is under 1 for a strip that is shorter than the shortest span. */
  coverage: number;
}

/** The step in ln φ with which the plastic's kernel is integrated round a turn. */
const LOG_STEP = 0.25;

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
    const solve = (beside: typeof slabs): Coefficients => {
      const { coefficient, wireShare } = potentialCoefficientOf({ radius, height, width, slabs: beside });
      const bare = potentialCoefficientOf({ radius, height, width: 0, slabs: beside }).coefficient;
      return { bare, withStrip: coefficient, wireShare };
    };
    const inAir = solve([]);
    return {
      rho,
      z,
      inAir,
      withPlastic: slabs.length > 0 ? solve(slabs) : inAir,
      coverage: (2 * Math.PI * strip.turns) / Math.abs(endPhi),
    };
  });
}

/** What the plastic's kernel adds to P on a level turn, image included, with `blunt` added to the direct distance squared. */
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
    kernel.addAt(rho, z, rho, -z, Math.cos(phi), image.fill(0));
    sum += 2 * rho * phi * LOG_STEP * (direct[0]! - image[0]!);
  }
  return sum;
}

/** `kernel` is that of the plastic, or null in air. */
export function equivalentWireOf(
  section: StripCrossSection,
  { radius, coat }: WireMesh,
  kernel: WireKernel | null,
): EquivalentWire {
  const { inAir, withPlastic, coverage } = section;
  const inductanceChange = Math.min(0, inAir.withStrip - inAir.bare);
  const currentScale = Math.exp((-coverage * inductanceChange) / 2);
  const blunt = radius * radius * (currentScale ** 2 - 1);
  const [byPlastic, byPlasticOnStrip] = [0, blunt].map((each) =>
    kernel ? plasticCoefficient(kernel, section, radius, each) : 0,
  ) as [number, number];
  const byCoat = coat ? -2 * (1 - 1 / coat.permittivity) * Math.log(coat.radius / radius) : 0;

  // The solver's own P for the wire alone differs from the cross-section's, which has no insulation and takes plastic as
  // flat. That difference lies close to the wire, so with the strip it counts as the square of the wire's share of the
  // charge. A strip too narrow to change L takes its charge from the wire's underside, and shields nothing.
  const bare = inAir.bare + byPlastic + byCoat;
  const exposure = Math.min(
    (withPlastic.withStrip / withPlastic.bare) ** 2,
    Math.max(withPlastic.wireShare ** 2, Math.exp(inductanceChange)),
  );
  const withStrip = withPlastic.withStrip + exposure * (bare - withPlastic.bare);
  const coatShare = 1 + coverage * (exposure - 1);
  // The radius for charge supplies the part of the change that the plastic's kernel and the insulation do not.
  const rest = coverage * (withStrip - bare) - (byPlasticOnStrip - byPlastic) - (coatShare - 1) * byCoat;
  return { currentScale, chargeScale: Math.exp(-rest / 2), coatShare, blunt };
}
