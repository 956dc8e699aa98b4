// Matrix terms that act locally at each point of the wire: its internal impedance, and the proximity effect of the ground
// plane. Lengths are in units of the winding's starting radius, and M = Z / (jη/4π), so:
//   a series impedance Z′ per unit length adds (4π Z′ / jη) ∫ f_i f_j ds,
//   an inductance of (μ₀/4π) L per unit length adds k L ∫ f_i f_j ds,
//   a potential coefficient of P / 4πε₀ adds −(P/k) ∫ f_i′ f_j′ ds.
import type { Antenna } from '../../antenna/antenna.ts';
import { internalImpedanceOhmPerM, type Conductor } from '../../antenna/conductor.ts';
import { shapeOf } from '../../antenna/reflector.ts';
import { add, complex, multiply, scale, squareRoot, type Complex } from '../../complex.ts';
import { FREE_SPACE_OHM, frequencyAtHz } from '../../helix.ts';
import { clamp } from '../../numbers.ts';
import { multipoleResponse } from '../dielectric/proximity-effect.ts';
import { layeredPotential } from '../dielectric/layered-statics.ts';
import { hasDielectricLoss, layersOf, type Layer } from '../dielectric/layers.ts';
import { evaluateSpline } from '../numerics/spline.ts';
import { integrateSmoothedCharge, type BandMatrix } from './smoothed-charge.ts';
import { exposureOf, type WireMesh } from './wire-mesh.ts';
import { rhoAt, WIRE_RULE, speedAt, zAt } from './wire-span.ts';

/** ∫ w f_i f_j ds over the wire. A cubic B-spline overlaps three others on each side. */
function integrateCurrents(
  { spans, spline }: WireMesh,
  weightAt: (span: number, x: number) => number,
): BandMatrix {
  const banded = new Float64Array(4 * spline.count);
  const [values, slopes] = [new Float64Array(4), new Float64Array(4)];
  spans.forEach((span, index) => {
    WIRE_RULE.nodes.forEach((x, node) => {
      evaluateSpline(spline, index, x, values, slopes);
      const weight = WIRE_RULE.weights[node]! * weightAt(index, x) * speedAt(span, x);
      for (let i = 0; i < 4; i++)
        for (let j = 0; j <= i; j++)
          banded[4 * (spline.first[index]! + i) + i - j]! += weight * values[i]! * values[j]!;
    });
  });
  return { banded, width: 4 };
}

/** A term of M, as a real band matrix multiplied by a complex factor that depends on the wavenumber. */
export interface LocalTerm extends BandMatrix {
  factorAt: (k: number) => Complex;
}

/** The proximity effect tapers off over this distance on each side of the ground plane's edge. */
const EDGE_TAPER = 0.15;
const fractionOverGround = (rho: number, groundRho: number): number =>
  clamp(0.5 + (groundRho - rho) / (2 * EDGE_TAPER), [0, 1]);

/**
 * The factor by which a dielectric reduces the proximity effect on charge. As for any potential on the scale h, it is
 * g / g_air from layered-statics.ts at the wavenumber 1/h. That gives 1/ε inside the dielectric, and 2/(ε + 1) for tape
 * on a thick wall, which is exact at any scale.
 */
function dielectricFactor(layers: readonly Layer[], rho: number, h: number): Complex {
  const beside = layers.filter(({ top }) => top > h);
  if (beside.length === 0) return complex(1);
  const { inAir, change } = layeredPotential(beside, rho, 0, 1 / h);
  return add(complex(1), scale(change, 1 / inAir));
}

function arithmeticGeometricMean(high: number, low: number): number {
  while (high - low > 1e-12 * high) [high, low] = [(high + low) / 2, Math.sqrt(high * low)];
  return high;
}

/**
 * The current-crowding correction to L and P for tape of width 4a that stands on edge, with its centre at height h. The
 * tape and its image form a pair of coplanar strips, whose conformal map gives L = P = 2π K(κ)/K(κ′), with
 * κ = (h − 2a)/(h + 2a) and K(κ) = π / 2 AGM(1, κ′). The correction is that value minus the thin wire's 2 ln(2h/a).
 */
function edgeCrowding(h: number, a: number): number {
  const [modulus, complement] = [(h - 2 * a) / (h + 2 * a), Math.sqrt(8 * a * h) / (h + 2 * a)];
  const line = (2 * Math.PI * arithmeticGeometricMean(1, modulus)) / arithmeticGeometricMean(1, complement);
  return line - 2 * Math.log((2 * h) / a);
}

/**
 * The proximity effect of the ground plane. By image theory, a round wire at height h is a transmission line with
 * L = P = 2 acosh(h/a), or Z₀ = 60 acosh(h/a) Ω. The kernel assumes a uniform current around the wire, and gives
 * ln((4h² + 2a²)/a²), which is 10 % more at h = 2a. The difference decays as a²/h², and is corrected for every winding.
 * The correction is the sum of two parts:
 *   2 acosh(h/a) − 2 ln(2h/a), for current crowding, and   −ln(1 + a²/2h²), which undoes the kernel's spread of the image.
 * The charge on an insulated wire crowds as it would on the bare wire that has the same dipole moment in a uniform field,
 * whose radius is b √s₁ (see `multipoleResponse`). That is exact to order b²/h². The kernel puts the fraction 1 − 1/ε of
 * the charge at radius b, and spreads its image accordingly.
 */
function groundProximityTerms(wire: WireMesh, groundRho: number, layers: readonly Layer[]): LocalTerm[] {
  const { radius, coat } = wire;
  const [outer, boundFraction] = coat ? [coat.radius, 1 - 1 / coat.permittivity] : [radius, 0];
  const squared = scale(multipoleResponse(wire, 1), outer * outer);
  const crowding = (h: number, a2: number): number =>
    2 * Math.log((1 + Math.sqrt(Math.max(0, 1 - a2 / (h * h)))) / 2);
  const spread = (h: number, a: number): number => Math.log1p((a * a) / (2 * h * h));
  const { spans, verticalSpans, feedSpans } = wire;
  const onRoundWire = (h: number, a: number): number => crowding(h, a * a) - spread(h, a);

  const currentTerm = (atHeight: (h: number, span: number) => number): LocalTerm => ({
    ...integrateCurrents(wire, (index, x) => {
      if (index < verticalSpans) return 0;
      const span = spans[index]!;
      const weight = exposureOf(wire, index) * fractionOverGround(rhoAt(span, x), groundRho);
      return weight * atHeight(zAt(span, x), index);
    }),
    factorAt: (k) => complex(k),
  });
  const isLossy = hasDielectricLoss(layers, coat);
  function chargeTerms(atHeight: (h: number) => Complex, from: number, to: number): LocalTerm[] {
    const [re, im] = integrateSmoothedCharge(wire, [from, to], (span, x) => {
      const [rho, h] = [rhoAt(span, x), zAt(span, x)];
      return scale(
        multiply(atHeight(h), dielectricFactor(layers, rho, h)),
        fractionOverGround(rho, groundRho),
      );
    });
    return [
      { ...re, factorAt: (k) => complex(-1 / k) },
      ...(isLossy ? [{ ...im, factorAt: (k: number) => complex(0, -1 / k) }] : []),
    ];
  }

  if (wire.tape) {
    const { feedRadius } = wire.tape;
    const onEdge = (h: number): number => edgeCrowding(h, radius) - spread(h, radius);
    return [
      currentTerm((h, span) => (span < feedSpans ? onRoundWire(h, feedRadius) : onEdge(h))),
      ...chargeTerms((h) => complex(onRoundWire(h, feedRadius)), verticalSpans, feedSpans),
      ...chargeTerms((h) => complex(onEdge(h)), feedSpans, spans.length),
    ];
  }

  // Lossy insulation makes both the equivalent radius and the bound fraction complex. This is the imaginary part of the
  // correction, using Im ln z = arg z for z = 1 + √(1 − a²/h²).
  function insulationLossPart(h: number): number {
    if (!coat?.lossTangent) return 0;
    const boundIm = -coat.lossTangent / coat.permittivity;
    const root = squareRoot(complex(Math.max(1e-9, 1 - squared.re / (h * h)), -squared.im / (h * h)));
    return 2 * Math.atan2(root.im, 1 + root.re) - boundIm * (spread(h, outer) - spread(h, radius));
  }
  const onCoatedWire = (h: number): Complex =>
    complex(
      crowding(h, squared.re) - (1 - boundFraction) * spread(h, radius) - boundFraction * spread(h, outer),
      insulationLossPart(h),
    );
  return [
    currentTerm((h) => onRoundWire(h, radius)),
    ...chargeTerms(onCoatedWire, verticalSpans, spans.length),
  ];
}

export function localTermsOf(antenna: Antenna, wire: WireMesh, unitM: number): LocalTerm[] {
  const { conductivitySPerM } = antenna;
  const terms = groundProximityTerms(
    wire,
    shapeOf(antenna.reflector).baseDiameterM / 2 / unitM,
    layersOf(antenna, unitM),
  );
  if (conductivitySPerM !== undefined) {
    const lossOf = (conductor: Conductor, weightOf: (span: number) => number): LocalTerm => ({
      ...integrateCurrents(wire, weightOf),
      factorAt: (k) =>
        multiply(
          internalImpedanceOhmPerM(conductor, conductivitySPerM, frequencyAtHz({ diameterM: 2 * unitM }, k)),
          complex(0, (-4 * Math.PI * unitM) / FREE_SPACE_OHM),
        ),
    });
    const inFeed = (span: number): number => (wire.tape && span < wire.feedSpans ? 1 : 0);
    terms.push(lossOf(antenna, (span) => 1 - inFeed(span)));
    if (wire.tape) terms.push(lossOf({ wireDiameterM: antenna.wireDiameterM }, inFeed));
  }
  return terms;
}

/** Adds the local terms to the lower triangle of M. */
export function addLocalTerms(terms: readonly LocalTerm[], k: number, M: Float64Array, size: number): void {
  for (const { banded, width, factorAt } of terms) {
    const { re, im } = factorAt(k);
    for (let i = 0; width * i < banded.length; i++) {
      for (let j = Math.max(0, i + 1 - width); j <= i; j++) {
        M[2 * (i * size + j)]! += re * banded[width * i + i - j]!;
        M[2 * (i * size + j) + 1]! += im * banded[width * i + i - j]!;
      }
    }
  }
}

/** The power absorbed by the local terms, xᴴ (−Im M) x, on the same scale as the radiated power k² ⟨|N|²⟩. */
export function localLoss(terms: readonly LocalTerm[], k: number, x: Float64Array): number {
  let loss = 0;
  for (const { banded, width, factorAt } of terms) {
    const { im } = factorAt(k);
    for (let i = 0; im !== 0 && width * i < banded.length; i++) {
      for (let j = Math.max(0, i + 1 - width); j <= i; j++) {
        const product = x[2 * i]! * x[2 * j]! + x[2 * i + 1]! * x[2 * j + 1]!;
        loss -= im * (i === j ? 1 : 2) * banded[width * i + i - j]! * product;
      }
    }
  }
  return loss;
}
