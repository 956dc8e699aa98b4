// What acts at each point of the wire alone: its internal impedance, and the proximity effect of the floor. Lengths are
// in radii of the winding's start, and M = Z / (jη/4π), so:
//   a series impedance Z′ for each length adds (4π Z′ / jη) ∫ f_i f_j ds,
//   an inductance of (μ₀/4π) L for each length adds k L ∫ f_i f_j ds,
//   a potential coefficient of P / 4πε₀ adds −(P/k) ∫ f_i′ f_j′ ds.
import type { Antenna } from '../../antenna/antenna.ts';
import { internalImpedanceOhmPerM, type Conductor } from '../../antenna/conductor.ts';
import { shapeOf } from '../../antenna/reflector.ts';
import { add, complex, multiply, scale, squareRoot, type Complex } from '../../complex.ts';
import { frequencyAtHz } from '../../helix.ts';
import { clamp } from '../../numbers.ts';
import { multipoleResponse } from '../dielectric/coated-wire.ts';
import { layeredPotential } from '../dielectric/layered-statics.ts';
import { layersOf, type Layer } from '../dielectric/layers.ts';
import { evaluate } from '../numerics/spline.ts';
import { overSmoothedCharge, type BandMatrix } from './smoothed-charge.ts';
import { edgeCrowding } from './tape-on-edge.ts';
import { exposureOf, type WireMesh } from './wire-mesh.ts';
import { rhoAt, WIRE_RULE, speedAt, zAt } from './wire-span.ts';

const FREE_SPACE_OHM = 376.730313;

/** ∫ w f_i f_j ds over the wire. A cubic B-spline overlaps three others on each side. */
function overCurrent({ spans, spline }: WireMesh, weightAt: (span: number, x: number) => number): BandMatrix {
  const banded = new Float64Array(4 * spline.count);
  const [values, slopes] = [new Float64Array(4), new Float64Array(4)];
  spans.forEach((span, index) => {
    WIRE_RULE.nodes.forEach((x, node) => {
      evaluate(spline, index, x, values, slopes);
      const weight = WIRE_RULE.weights[node]! * weightAt(index, x) * speedAt(span, x);
      for (let i = 0; i < 4; i++)
        for (let j = 0; j <= i; j++)
          banded[4 * (spline.first[index]! + i) + i - j]! += weight * values[i]! * values[j]!;
    });
  });
  return { banded, width: 4 };
}

/** One real matrix, and what multiplies it in M at each wavenumber. */
export interface LocalTerm extends BandMatrix {
  factorAt: (k: number) => Complex;
}

/** Wire within this distance of the floor's edge, to either side, lies partly over it. */
const EDGE_REACH = 0.15;
const shareOverFloor = (rho: number, floorRho: number): number =>
  clamp(0.5 + (floorRho - rho) / (2 * EDGE_REACH), [0, 1]);

/**
 * Plastic lowers the crowding of charge as it lowers any potential of that scale: by g / g_air of layered-statics.ts, at
 * the wavenumber 1/h. That is 1/ε inside it, and 2/(ε + 1) for tape on a thick wall, which is exact at any scale.
 */
function shareBesidePlastic(layers: readonly Layer[], rho: number, h: number): Complex {
  const beside = layers.filter(({ top }) => top > h);
  if (beside.length === 0) return complex(1);
  const { inAir, change } = layeredPotential(beside, rho, 0, 1 / h);
  return add(complex(1), scale(change, 1 / inAir));
}

/**
 * The proximity effect of the floor. By images, a round wire at height h is a line of L = P = 2 acosh(h/a), which is
 * 60 acosh(h/a) Ω. The kernel, whose current is even around the wire, gives ln((4h² + 2a²)/a²): a tenth more at h = 2a.
 * The difference fades as a²/h², and every winding gets it. It is the sum of two parts:
 *   2 acosh(h/a) − 2 ln(2h/a), the crowding, and   −ln(1 + a²/2h²), which undoes the kernel's spread of the image.
 * For charge on an insulated wire, the crowding is that of the bare wire with the same dipole moment in a uniform
 * field, whose radius is b √s₁ (coated-wire.ts). That is exact to order b²/h². The kernel puts the share 1 − 1/ε of the
 * charge at b, and spreads its image by as much.
 */
function floorProximityTerms(wire: WireMesh, floorRho: number, layers: readonly Layer[]): LocalTerm[] {
  const { radius, coat } = wire;
  const [outer, bound] = coat ? [coat.radius, 1 - 1 / coat.permittivity] : [radius, 0];
  const squared = scale(multipoleResponse(wire, 1), outer * outer);
  const crowding = (h: number, a2: number): number =>
    2 * Math.log((1 + Math.sqrt(Math.max(0, 1 - a2 / (h * h)))) / 2);
  const spread = (h: number, a: number): number => Math.log1p((a * a) / (2 * h * h));
  const { spans, uprightSpans, feedSpans } = wire;
  const onRoundWire = (h: number, a: number): number => crowding(h, a * a) - spread(h, a);

  const onCurrent = (atHeight: (h: number, span: number) => number): LocalTerm => ({
    ...overCurrent(wire, (index, x) => {
      if (index < uprightSpans) return 0;
      const span = spans[index]!;
      const share = exposureOf(wire, index) * shareOverFloor(rhoAt(span, x), floorRho);
      return share * atHeight(zAt(span, x), index);
    }),
    factorAt: (k) => complex(k),
  });
  const isLossy = Boolean(coat?.lossTangent) || layers.some(({ at, outer }) => at(outer).inPlane.im !== 0);
  function onCharge(atHeight: (h: number) => Complex, from: number, to: number): LocalTerm[] {
    const [re, im] = overSmoothedCharge(wire, [from, to], (span, x) => {
      const [rho, h] = [rhoAt(span, x), zAt(span, x)];
      return scale(multiply(atHeight(h), shareBesidePlastic(layers, rho, h)), shareOverFloor(rho, floorRho));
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
      onCurrent((h, span) => (span < feedSpans ? onRoundWire(h, feedRadius) : onEdge(h))),
      ...onCharge((h) => complex(onRoundWire(h, feedRadius)), uprightSpans, feedSpans),
      ...onCharge((h) => complex(onEdge(h)), feedSpans, spans.length),
    ];
  }

  // Lossy insulation makes that radius complex, and the share too. Im ln(1 + √(1 − a²/h²)) is the angle of the sum.
  function inCoat(h: number): number {
    if (!coat?.lossTangent) return 0;
    const boundIm = -coat.lossTangent / coat.permittivity;
    const root = squareRoot(complex(Math.max(1e-9, 1 - squared.re / (h * h)), -squared.im / (h * h)));
    return 2 * Math.atan2(root.im, 1 + root.re) - boundIm * (spread(h, outer) - spread(h, radius));
  }
  const onCoatedWire = (h: number): Complex =>
    complex(crowding(h, squared.re) - (1 - bound) * spread(h, radius) - bound * spread(h, outer), inCoat(h));
  return [onCurrent((h) => onRoundWire(h, radius)), ...onCharge(onCoatedWire, uprightSpans, spans.length)];
}

export function localTermsOf(antenna: Antenna, wire: WireMesh, unitM: number): LocalTerm[] {
  const { conductivitySPerM } = antenna;
  const terms = floorProximityTerms(
    wire,
    shapeOf(antenna.reflector).floorDiameterM / 2 / unitM,
    layersOf(antenna, unitM),
  );
  if (conductivitySPerM !== undefined) {
    const lossOf = (conductor: Conductor, shareOf: (span: number) => number): LocalTerm => ({
      ...overCurrent(wire, shareOf),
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

/** Adds them to the lower triangle of M. */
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

/** xᴴ (−Im M) x for these terms: the power that they absorb, on the scale of k² ⟨|N|²⟩. */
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
