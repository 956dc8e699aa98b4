// One span of the wire, in cylindrical coordinates. Lengths are in units of the winding's starting radius.
import { spacingAtM, type Station } from '../../antenna/winding.ts';
import { gaussLegendre } from '../../gauss.ts';

export const WIRE_RULE = gaussLegendre(4);

/** With x the fraction along the span, the radius and azimuth are linear in x, and the height is a cubic. */
export interface WireSpan {
  /** The span's extent in the spline parameter, which is linear in turns and equals arc length on a uniform helix. */
  width: number;
  /** Arc length along the wire. */
  length: number;
  rho: number;
  deltaRho: number;
  phi: number;
  deltaPhi: number;
  /** Coefficients of 1, x, x² and x³. */
  z: readonly [number, number, number, number];
}

export const rhoAt = (span: WireSpan, x: number): number => span.rho + x * span.deltaRho;
export const phiAt = (span: WireSpan, x: number): number => span.phi + x * span.deltaPhi;
export const zAt = ({ z }: WireSpan, x: number): number => z[0] + x * (z[1] + x * (z[2] + x * z[3]));
/** dz/dx. */
export const riseAt = ({ z }: WireSpan, x: number): number => z[1] + x * (2 * z[2] + 3 * x * z[3]);
/** Arc length per unit of x: ds/dx = √(Δρ² + (ρ Δφ)² + (dz/dx)²). */
export const speedAt = (span: WireSpan, x: number): number =>
  Math.sqrt(span.deltaRho ** 2 + (rhoAt(span, x) * span.deltaPhi) ** 2 + riseAt(span, x) ** 2);

/** A span of the vertical feed wire at radius `rho`, between two heights. */
export const feedSpan = (rho: number, from: number, to: number): WireSpan => ({
  width: to - from,
  length: to - from,
  rho,
  deltaRho: 0,
  phi: 0,
  deltaPhi: 0,
  z: [from, to - from, 0, 0],
});

/** A span of the feed's horizontal run at height `z`, between two radii. */
export const runSpan = (z: number, from: number, to: number): WireSpan => ({
  ...feedSpan(from, z, z),
  width: to - from,
  length: to - from,
  deltaRho: to - from,
});

/**
 * A span of the winding. Its height is the cubic that passes through both ends and the midpoint, and has the wire's slope
 * z′ = spacing × turns at the midpoint. For a x + b x² + c x³ with the values `rise` at 1 and `half` at ½:
 *   c = 4 (rise − z′),   b = 2 rise − 4 half − 3c/2,   a = rise − b − c.
 */
export function windingSpan(
  [from, middle, to]: readonly [Station, Station, Station],
  sense: number,
  unitM: number,
  widthOfTurn: number,
): WireSpan {
  const turns = to.turn - from.turn;
  const [rise, half] = [(to.heightM - from.heightM) / unitM, (middle.heightM - from.heightM) / unitM];
  const cubic = 4 * (rise - (spacingAtM(middle) * turns) / unitM);
  const square = 2 * rise - 4 * half - 1.5 * cubic;
  return {
    width: turns * widthOfTurn,
    length: (to.distanceM - from.distanceM) / unitM,
    rho: from.diameterM / 2 / unitM,
    deltaRho: (to.diameterM - from.diameterM) / 2 / unitM,
    phi: 2 * Math.PI * sense * from.turn,
    deltaPhi: 2 * Math.PI * sense * turns,
    z: [from.heightM / unitM, rise - square - cubic, square, cubic],
  };
}
