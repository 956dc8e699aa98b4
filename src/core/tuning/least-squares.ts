// Nonlinear least squares in a few parameters, by Gauss and Newton's method with halved steps.
import { clamp, type Range } from '../numbers.ts';
import { solveDense } from '../solver/numerics/dense.ts';
import { each, type Task } from '../task.ts';

export interface Parameter {
  range: Range;
  /** For finite differences. */
  step: number;
  /** The longest move in one iteration. */
  stride: number;
}

export interface Trial {
  at: number[];
  residual: Float64Array;
}

export interface Minimum<Evaluated extends Trial> {
  best: Evaluated;
  /** Two steps along each parameter from `base`, which is the best trial or the one before it. */
  neighbours: Evaluated[][];
  base: Evaluated;
}

const HALVINGS = 3;

export function dot(one: Float64Array, other: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < one.length; i++) sum += one[i]! * other[i]!;
  return sum;
}

export const costOf = ({ residual }: Pick<Trial, 'residual'>): number => dot(residual, residual);

/** Along parameter i, the slope at the base of the parabola through it and its two neighbours. */
export function slopeAlong<Evaluated extends Trial>(
  { base, neighbours }: Omit<Minimum<Evaluated>, 'best'>,
  i: number,
): (valueOf: (trial: Evaluated) => number) => number {
  const [one, other] = neighbours[i] as [Evaluated, Evaluated];
  const [h, g] = [one.at[i]! - base.at[i]!, other.at[i]! - base.at[i]!];
  return (valueOf) =>
    (((valueOf(one) - valueOf(base)) * g) / h - ((valueOf(other) - valueOf(base)) * h) / g) / (g - h);
}

/** The columns of J, the residual's derivatives. */
export const jacobianOf = (found: Omit<Minimum<Trial>, 'best'>): Float64Array[] =>
  found.neighbours.map((_, i) => {
    const slope = slopeAlong(found, i);
    return found.base.residual.map((__, row) => slope(({ residual }) => residual[row]!));
  });

/** (JᵀJ)⁻¹ b. The trace of ridge keeps a parameter that moves nothing from dividing by zero. */
export function solveNormal(columns: readonly Float64Array[], b: readonly number[]): Float64Array {
  const matrix = columns.flatMap((one, i) =>
    columns.map((other, j) => (i === j ? dot(one, one) * (1 + 1e-10) + 1e-100 : dot(one, other))),
  );
  return solveDense(Float64Array.from(matrix), Float64Array.from(b));
}

/** The step −(JᵀJ)⁻¹ Jᵀr, with any parameter held that presses on its limit. */
function moveFrom(base: Trial, columns: readonly Float64Array[], parameters: readonly Parameter[]): number[] {
  let free = parameters.map((_, i) => i);
  for (;;) {
    const solved = solveNormal(
      free.map((i) => columns[i]!),
      free.map((i) => -dot(columns[i]!, base.residual)),
    );
    const move = parameters.map((_, i) => solved[free.indexOf(i)] ?? 0);
    const canMove = free.filter((i) => base.at[i] !== parameters[i]!.range[move[i]! < 0 ? 0 : 1]);
    if (canMove.length === free.length) {
      const over = Math.max(1, ...move.map((length, i) => Math.abs(length) / parameters[i]!.stride));
      return move.map((length) => length / over);
    }
    free = canMove;
  }
}

/**
 * Descends from a trial, until an iteration gains less than `leastGain` of the cost. `tryAt` is given a trial nearby.
 * Coordinates beyond the last of `parameters` are held.
 */
export function* leastSquares<Evaluated extends Trial>(
  start: Evaluated,
  parameters: readonly Parameter[],
  tryAt: (at: number[], near: Evaluated) => Task<Evaluated>,
  { iterations, leastGain }: { iterations: number; leastGain: number },
): Task<Minimum<Evaluated>> {
  for (let base = start, left = iterations - 1; ; left--) {
    const neighbours: Evaluated[][] = [];
    for (const [i, { range, step }] of parameters.entries()) {
      const from = base.at[i]!;
      const steps = from - step < range[0] ? [1, 2] : from + step > range[1] ? [-1, -2] : [-1, 1];
      neighbours.push(yield* each(steps, (count) => tryAt(base.at.with(i, from + count * step), base)));
    }
    const move = moveFrom(base, jacobianOf({ base, neighbours }), parameters);
    let best = base;
    for (let halved = 0; halved < HALVINGS && best === base; halved++) {
      const at = base.at.map((value, i) =>
        i < parameters.length ? clamp(value + move[i]! / 2 ** halved, parameters[i]!.range) : value,
      );
      const trial = yield* tryAt(at, base);
      if (costOf(trial) < costOf(base)) best = trial;
    }
    if (left === 0 || costOf(best) >= (1 - leastGain) * costOf(base)) return { best, base, neighbours };
    base = best;
  }
}
