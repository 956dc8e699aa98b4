/**
 * B-splines on a row of spans. Span s runs from breaks[s] to breaks[s + 1], and carries the degree + 1 functions
 * from first[s] on. Only the first and last function are non-zero at the ends.
 */
export interface Spline {
  degree: number;
  knots: number[];
  first: number[];
  count: number;
}

/** At each break whose index is in `corners`, the slope may be discontinuous. With `canJump`, so may the value. */
export function splineOn(
  breaks: readonly number[],
  degree: number,
  corners: readonly number[],
  canJump = false,
): Spline {
  const knots: number[] = [];
  const first: number[] = [];
  breaks.forEach((position, index) => {
    const isEnd = index === 0 || index === breaks.length - 1;
    const repeats = isEnd ? degree + 1 : corners.includes(index) ? degree + Number(canJump) : 1;
    for (let i = 0; i < repeats; i++) knots.push(position);
    if (index < breaks.length - 1) first.push(knots.length - degree - 1);
  });
  return { degree, knots, first, count: knots.length - degree - 1 };
}

/**
 * Writes the values and slopes of a span's functions at the fraction x along it, by the Cox-de Boor recurrence on the
 * knots t_i:
 *   N_i,p = (t − t_i) S_i + (t_(i+p+1) − t) S_(i+1),   dN_i,p/dt = p (S_i − S_(i+1)),   S_i = N_i,p−1 / (t_(i+p) − t_i).
 * Slopes are derivatives with respect to t, not x.
 */
export function evaluateSpline(
  { degree, knots, first }: Spline,
  span: number,
  x: number,
  values: Float64Array,
  slopes: Float64Array,
): void {
  const at = first[span]! + degree;
  const position = knots[at]! + x * (knots[at + 1]! - knots[at]!);
  values[0] = 1;
  for (let order = 1; order <= degree; order++) {
    let carriedValue = 0;
    let carriedSlope = 0;
    for (let i = 0; i < order; i++) {
      const low = knots[at + 1 + i - order]!;
      const high = knots[at + 1 + i]!;
      const ratio = values[i]! / (high - low);
      values[i] = carriedValue + (high - position) * ratio;
      slopes[i] = carriedSlope - order * ratio;
      carriedValue = (position - low) * ratio;
      carriedSlope = order * ratio;
    }
    values[order] = carriedValue;
    slopes[order] = carriedSlope;
  }
}
