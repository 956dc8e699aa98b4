// The proximity effect of the floor on tape, for local-terms.ts. Lengths are in radii of the winding's start, and L and P
// are pure numbers, on the scale on which a wire high over the floor has 2 ln(2h/a).

function arithmeticGeometricMean(high: number, low: number): number {
  while (high - low > 1e-12 * high) [high, low] = [(high + low) / 2, Math.sqrt(high * low)];
  return high;
}

/**
 * Tape of width 4a stands on edge, with its middle at height h. With its image it is a pair of coplanar strips, whose
 * conformal map gives L = P = 2π K(κ)/K(κ′), with κ = (h − 2a)/(h + 2a) and K(κ) = π / 2 AGM(1, κ′). Less 2 ln(2h/a), that
 * is its crowding.
 */
export function edgeCrowding(h: number, a: number): number {
  const [modulus, complement] = [(h - 2 * a) / (h + 2 * a), Math.sqrt(8 * a * h) / (h + 2 * a)];
  const line = (2 * Math.PI * arithmeticGeometricMean(1, modulus)) / arithmeticGeometricMean(1, complement);
  return line - 2 * Math.log((2 * h) / a);
}
