// The characteristic impedance of lines over a ground plane. The formulas are quasi-static, so they hold only while the
// height of the line is much less than a wavelength.
import type { Range } from '../numbers.ts';

/** η₀ / 2π. */
const IMPEDANCE_FACTOR_OHM = 59.9584916;

/** The range of width-to-height ratios in which Hammerstad and Jensen's formulas hold. */
export const STRIP_RATIOS: Range = [0.01, 100];

/**
 * Microstrip of zero thickness, by Hammerstad and Jensen's fit as implemented in scikit-rf (skrf/media/mline.py). With
 * u = `ratio`, the width divided by the height, and a and b the fitted exponents below:
 *   Z = (η₀/2π) ln(F/u + √(1 + 4/u²)) / √ε_eff in ohms,   F = 6 + (2π − 6) exp(−(30.666/u)^0.7528),
 *   ε_eff = (ε + 1)/2 + (ε − 1)/2 · (1 + 10/u)^(−ab).
 * A permittivity of 1 gives a strip in air. Dispersion and loss are ignored.
 */
export function stripLine(
  ratio: number,
  permittivity: number,
): { ohm: number; effectivePermittivity: number } {
  const u = ratio;
  const shape = 6 + (2 * Math.PI - 6) * Math.exp(-((30.666 / u) ** 0.7528));
  const inAirOhm = IMPEDANCE_FACTOR_OHM * Math.log(shape / u + Math.sqrt(1 + 4 / (u * u)));
  const a =
    1 + Math.log((u ** 4 + (u / 52) ** 2) / (u ** 4 + 0.432)) / 49 + Math.log(1 + (u / 18.1) ** 3) / 18.7;
  const b = 0.564 * ((permittivity - 0.9) / (permittivity + 3)) ** 0.053;
  const effectivePermittivity = (permittivity + 1) / 2 + ((permittivity - 1) / 2) * (1 + 10 / u) ** (-a * b);
  return { ohm: inAirOhm / Math.sqrt(effectivePermittivity), effectivePermittivity };
}

/** The width-to-height ratio that gives an impedance, by bisection. Returns null if it lies outside `STRIP_RATIOS`. */
export function stripRatioFor(ohm: number, permittivity: number): number | null {
  let [narrow, wide] = STRIP_RATIOS;
  if (ohm > stripLine(narrow, permittivity).ohm || ohm < stripLine(wide, permittivity).ohm) return null;
  for (let step = 0; step < 32; step++) {
    const middle = Math.sqrt(narrow * wide);
    if (stripLine(middle, permittivity).ohm > ohm) narrow = middle;
    else wide = middle;
  }
  return narrow;
}

/** The height of a round wire's centre, h = (d/2) cosh(2πZ/η₀): the inverse of `wireOhm`. */
export const wireHeightForM = (ohm: number, wireDiameterM: number): number =>
  (wireDiameterM / 2) * Math.cosh(ohm / IMPEDANCE_FACTOR_OHM);

/**
 * A round wire of diameter d in air, with its centre at a height h > d/2: Z = (η₀/2π) arcosh(2h/d).
 * Line charges at ±√(h² − d²/4) make both the wire and the plane equipotentials, so this is exact at any height.
 */
export const wireOhm = (heightM: number, wireDiameterM: number): number =>
  IMPEDANCE_FACTOR_OHM * Math.acosh((2 * heightM) / wireDiameterM);
