// Bounded nonlinear least squares in a few parameters, by the Gauss–Newton method with step halving.
import { clamp, type Range } from '../numbers.ts';
import { solveDense } from '../solver/numerics/dense.ts';
import { mapInSequence, type Task } from '../task.ts';

export interface Parameter {
  range: Range;
  /** The step for finite differences. */
  step: number;
  /** The largest change allowed in one iteration. */
  maxMove: number;
}

export interface Trial {
  /** The values of the parameters. */
  at: number[];
  residual: Float64Array;
}

export interface Minimum<Evaluated extends Trial> {
  best: Evaluated;
  /** For each parameter, the two trials near `base` that give its derivative. */
  neighbours: Evaluated[][];
  /** The trial at which the derivatives were taken: `best`, or the previous iteration's best trial. */
  base: Evaluated;
}

const MAX_HALVINGS = 3;

export function dot(one: Float64Array, other: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < one.length; i++) sum += one[i]! * other[i]!;
  return sum;
}

export const costOf = ({ residual }: Pick<Trial, 'residual'>): number => dot(residual, residual);

/** The derivative with respect to parameter i at the base, from the parabola through the base and its two neighbours. */
export function derivativeAlong<Evaluated extends Trial>(
  { base, neighbours }: Omit<Minimum<Evaluated>, 'best'>,
  i: number,
): (valueOf: (trial: Evaluated) => number) => number {
  const [one, other] = neighbours[i] as [Evaluated, Evaluated];
  const [h, g] = [one.at[i]! - base.at[i]!, other.at[i]! - base.at[i]!];
  return (valueOf) =>
    (((valueOf(one) - valueOf(base)) * g) / h - ((valueOf(other) - valueOf(base)) * h) / g) / (g - h);
}

/** The columns of the Jacobian J, which are the residual's derivatives with respect to each parameter. */
export const jacobianOf = (found: Omit<Minimum<Trial>, 'best'>): Float64Array[] =>
  found.neighbours.map((_, i) => {
    const slope = derivativeAlong(found, i);
    return found.base.residual.map((__, row) => slope(({ residual }) => residual[row]!));
  });

/** Returns (JᵀJ)⁻¹ b. A tiny ridge on the diagonal avoids division by zero when a parameter has no effect. */
export function solveNormal(columns: readonly Float64Array[], b: readonly number[]): Float64Array {
  const matrix = columns.flatMap((one, i) =>
    columns.map((other, j) => (i === j ? dot(one, one) * (1 + 1e-10) + 1e-100 : dot(one, other))),
  );
  return solveDense(Float64Array.from(matrix), Float64Array.from(b));
}

/**
 * The Gauss–Newton step −(JᵀJ)⁻¹ Jᵀr. A parameter is held fixed if it is at a bound and the step would cross that
 * bound.
 */
function gaussNewtonStep(
  base: Trial,
  columns: readonly Float64Array[],
  parameters: readonly Parameter[],
): number[] {
  let free = parameters.map((_, i) => i);
  for (;;) {
    const solved = solveNormal(
      free.map((i) => columns[i]!),
      free.map((i) => -dot(columns[i]!, base.residual)),
    );
    const move = parameters.map((_, i) => solved[free.indexOf(i)] ?? 0);
    const canMove = free.filter((i) => base.at[i] !== parameters[i]!.range[move[i]! < 0 ? 0 : 1]);
    if (canMove.length === free.length) {
      const excess = Math.max(1, ...move.map((length, i) => Math.abs(length) / parameters[i]!.maxMove));
      return move.map((length) => length / excess);
    }
    free = canMove;
  }
}

/**
 * Minimises the cost from `start`, until an iteration lowers the cost by less than the fraction `minImprovement`.
 * `evaluate` also receives a nearby trial to start from. Entries of `at` that have no entry in `parameters` are held
 * fixed.
 */
export function* leastSquares<Evaluated extends Trial>(
  start: Evaluated,
  parameters: readonly Parameter[],
  evaluate: (at: number[], near: Evaluated) => Task<Evaluated>,
  { iterations, minImprovement }: { iterations: number; minImprovement: number },
): Task<Minimum<Evaluated>> {
  for (let base = start, remaining = iterations - 1; ; remaining--) {
    const neighbours: Evaluated[][] = [];
    for (const [i, { range, step }] of parameters.entries()) {
      const from = base.at[i]!;
      const steps = from - step < range[0] ? [1, 2] : from + step > range[1] ? [-1, -2] : [-1, 1];
      neighbours.push(
        yield* mapInSequence(steps, (count) => evaluate(base.at.with(i, from + count * step), base)),
      );
    }
    const move = gaussNewtonStep(base, jacobianOf({ base, neighbours }), parameters);
    let best = base;
    for (let halved = 0; halved < MAX_HALVINGS && best === base; halved++) {
      const at = base.at.map((value, i) =>
        i < parameters.length ? clamp(value + move[i]! / 2 ** halved, parameters[i]!.range) : value,
      );
      const trial = yield* evaluate(at, base);
      if (costOf(trial) < costOf(base)) best = trial;
    }
    if (remaining === 0 || costOf(best) >= (1 - minImprovement) * costOf(base))
      return { best, base, neighbours };
    base = best;
  }
}
