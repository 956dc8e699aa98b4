// The cross-section of the winding's conductor, which is round wire or flat tape: its electrical size, its physical
// size, its clearances and its internal impedance.
import {
  add,
  complex,
  divide,
  magnitude,
  multiply,
  polar,
  scale,
  subtract,
  type Complex,
} from '../complex.ts';
import { toRadians } from '../numbers.ts';
import type { Antenna, Knot } from './antenna.ts';

export type Conductor = Pick<Antenna, 'wireDiameterM' | 'insulation' | 'tapeWidthM'>;

/** For round wire, `tapeWidthM` is absent from an `Antenna` and null in a `Design`. */
interface MaybeTape {
  tapeWidthM?: number | null;
}

export const isTape = <Owner extends MaybeTape>(owner: Owner): owner is Owner & { tapeWidthM: number } =>
  owner.tapeWidthM !== undefined && owner.tapeWidthM !== null;

/** The word for the winding's conductor in labels and messages. */
export const conductorName = (owner: MaybeTape): 'wire' | 'tape' => (isTape(owner) ? 'tape' : 'wire');

/**
 * The radius of the round wire that is electrically equivalent to the winding's metal. The Joukowski map z = ζ + a²/ζ
 * takes a circle of radius a to a flat strip of width 4a without changing the far field, so tape of width w has a = w/4.
 */
export const electricalRadiusM = ({ wireDiameterM, tapeWidthM }: Conductor): number =>
  tapeWidthM === undefined ? wireDiameterM / 2 : tapeWidthM / 4;

/** The diameter of the feed wire, including any insulation. The feed is round wire even when the winding is tape. */
export const feedDiameterM = ({ wireDiameterM, insulation }: Conductor): number =>
  wireDiameterM + 2 * (insulation?.thicknessM ?? 0);

/** The conductor's radial thickness, including any insulation. It is zero for tape, which lies flat on its former. */
export const outsideDiameterM = (conductor: Conductor): number =>
  isTape(conductor) ? 0 : feedDiameterM(conductor);

/** The conductor's width along the surface of the cylinder (towards the next turn), including any insulation. */
export const surfaceWidthM = (conductor: Conductor): number =>
  conductor.tapeWidthM ?? feedDiameterM(conductor);

/** Axial distance from a tape's centre line to either edge: w / (2 cos α), for width w and pitch angle α. */
export const tapeEdgeOffsetM = (widthM: number, { pitchDeg }: Pick<Knot, 'pitchDeg'>): number =>
  widthM / 2 / Math.cos(toRadians(pitchDeg));

/**
 * The minimum centre-to-centre distance to the next turn, or to the conductor's image in the reflector. Any closer, the
 * proximity effect crowds the current to one side. The effect is weaker edge to edge, so tape needs a gap of only half
 * its width.
 */
export const minSpacingM = ({ wireDiameterM, tapeWidthM }: Conductor): number =>
  tapeWidthM === undefined ? 2 * wireDiameterM : 1.5 * tapeWidthM;

/** The minimum height of the conductor's centre at which neither the winding nor the feed wire has current crowding. */
export const minValidatedHeightM = (conductor: Conductor): number =>
  Math.max(conductor.wireDiameterM, minSpacingM(conductor) / 2);

/** The minimum height of the conductor's centre. Any lower, the metal touches the reflector or nearly does. */
export const minHeightM = ({ wireDiameterM, tapeWidthM = 0 }: Conductor): number =>
  0.6 * Math.max(wireDiameterM, tapeWidthM);

/**
 * The radius of the bare wire that has the same capacitance as the insulated wire: a (b/a)^(1 − 1/ε), where a is the
 * radius of the metal and b is that of the insulation.
 */
export function equivalentRadiusM(conductor: Conductor): number {
  const radiusM = electricalRadiusM(conductor);
  const { insulation } = conductor;
  return insulation
    ? radiusM * (1 + insulation.thicknessM / radiusM) ** (1 - 1 / insulation.permittivity)
    : radiusM;
}

const MU_0_H_PER_M = 4e-7 * Math.PI;
/** Above this |z|, the asymptotic series for I₀(z)/I₁(z) is accurate to seven digits. */
const ASYMPTOTIC_THRESHOLD = 40;

/** I₀(z)/I₁(z), from its continued fraction or, for large |z| (a small skin depth), from its asymptotic series. */
function besselRatio(z: Complex): Complex {
  const inverse = divide(complex(1), z);
  if (magnitude(z) > ASYMPTOTIC_THRESHOLD)
    return [3 / 8, 3 / 8, 1 / 2, 1].reduce(
      (sum, term) => add(multiply(sum, inverse), complex(term)),
      complex(0),
    );
  let ratio = complex(1);
  for (let n = 2 * ASYMPTOTIC_THRESHOLD; n > 0; n--)
    ratio = add(scale(inverse, 2 * n), divide(complex(1), ratio));
  return ratio;
}

/**
 * The assumed thickness of tape divided by its width: 35 µm for 7 mm tape. Only the loss depends on it, and a factor of
 * two changes the loss by 6 %.
 */
const TAPE_THICKNESS_RATIO = 1 / 200;

/**
 * Tape of thickness t ≪ w has the electrical radius (w/4) (1 + (t/πw) (1 + ln(4πw/t))). By Wheeler's incremental
 * inductance rule, its edges then raise the loss over that of a uniform current on both faces by
 *   F = (2/π) (1 + ln(4πw/t) / π).
 * Z′ = (Fγ / 2σw) coth(Fγt/2) has that limit for a small skin depth, and the DC value 1/σwt for a large one. Between
 * those limits it is an estimate.
 */
function tapeImpedanceOhmPerM(widthM: number, conductivitySPerM: number, gamma: Complex): Complex {
  const effectiveGamma = scale(
    gamma,
    (2 / Math.PI) * (1 + Math.log((4 * Math.PI) / TAPE_THICKNESS_RATIO) / Math.PI),
  );
  const { re, im } = scale(effectiveGamma, TAPE_THICKNESS_RATIO * widthM);
  const decay = polar(Math.exp(-re), -im);
  const coth = divide(add(complex(1), decay), subtract(complex(1), decay));
  return scale(multiply(effectiveGamma, coth), 1 / (2 * conductivitySPerM * widthM));
}

/**
 * The conductor's internal impedance per unit length. For round wire, Z′ = γ I₀(γa) / (2πaσ I₁(γa)) with γ² = jωμ₀σ,
 * because E_z inside the wire varies as I₀(γr), and Ampère's law gives the current 2πaσ E_z(a) I₁(γa) / (γ I₀(γa)).
 */
export function internalImpedanceOhmPerM(
  conductor: Conductor,
  conductivitySPerM: number,
  frequencyHz: number,
): Complex {
  const radiusM = electricalRadiusM(conductor);
  const gamma = scale(complex(1, 1), Math.sqrt(Math.PI * frequencyHz * MU_0_H_PER_M * conductivitySPerM));
  if (isTape(conductor)) return tapeImpedanceOhmPerM(conductor.tapeWidthM, conductivitySPerM, gamma);
  return scale(
    multiply(gamma, besselRatio(scale(gamma, radiusM))),
    1 / (2 * Math.PI * radiusM * conductivitySPerM),
  );
}
