// Validates the analyser's points, and converts them to the samples of reflection coefficient that the fit uses.
import { add, complex, magnitude, multiply, scale, subtract, type Complex } from '../complex.ts';
import type { ImpedancePoint } from '../formats/touchstone.ts';
import { InputError, requireObject, requirePositive } from '../input-error.ts';
import { reflection } from '../match/transmission-line.ts';
import { linspace, sum, within, type Range } from '../numbers.ts';

/** The reference impedance of the samples. If the analyser uses another, the fitted two-port absorbs the difference. */
export const ANALYSER_OHM = 50;
const MAX_POINTS = 1_000_000;
/** This gives several samples for each ripple of the longest helix. More would add time, but little accuracy. */
const MAX_SAMPLES = 401;

export interface Samples {
  /** Strictly increasing frequencies. */
  hz: number[];
  reflections: Complex[];
}

export function checkPoints(points: readonly ImpedancePoint[]): void {
  if (!Array.isArray(points)) throw new InputError('points', points, 'it must be an array');
  if (points.length === 0) throw new InputError('points.length', 0, 'the sweep has no points');
  if (points.length > MAX_POINTS)
    throw new InputError('points.length', points.length, 'the sweep has too many points', MAX_POINTS);
  for (let i = 0; i < points.length; i++) {
    requireObject(`points.${i}`, points[i]);
    const { frequencyHz, impedanceOhm } = points[i] as ImpedancePoint;
    // A simulator's file may start at DC.
    if (frequencyHz !== 0) requirePositive(`points.${i}.frequencyHz`, frequencyHz);
    requireObject(`points.${i}.impedanceOhm`, impedanceOhm);
    for (const part of ['re', 'im'] as const)
      if (!Number.isFinite(impedanceOhm[part]))
        throw new InputError(
          `points.${i}.impedanceOhm.${part}`,
          impedanceOhm[part],
          'it must be a finite number',
        );
  }
}

/** An impedance too large to square is an open circuit. */
const reflectionOf = (ohm: Complex): Complex =>
  Math.hypot(ohm.re, ohm.im) > 1e100 ? complex(1) : reflection(ohm, ANALYSER_OHM);

/** Sorts the points that lie within a range, and thins them if there are too many. A repeated frequency counts once. */
export function samplesOf(points: readonly ImpedancePoint[], rangeHz: Range): Samples {
  const inside = points
    .filter(({ frequencyHz }) => within(frequencyHz, rangeHz))
    .map(({ frequencyHz, impedanceOhm }) => ({ hz: frequencyHz, gamma: reflectionOf(impedanceOhm) }))
    .filter(({ gamma }) => Number.isFinite(gamma.re + gamma.im))
    .sort((one, other) => one.hz - other.hz)
    .filter(({ hz }, i, all) => hz !== all[i - 1]?.hz);
  const thinned =
    inside.length > MAX_SAMPLES
      ? linspace([0, inside.length - 1], MAX_SAMPLES).map((position) => inside[Math.round(position)]!)
      : inside;
  return { hz: thinned.map(({ hz }) => hz), reflections: thinned.map(({ gamma }) => gamma) };
}

/**
 * Reflection coefficients count as collinear if the sum of their squared distances from a line through the origin is
 * under this fraction of the sum of their squared distances from their mean.
 */
const COLLINEAR_TOLERANCE = 1e-4;

/**
 * Whether the reflections vary, but all lie on one line through the origin: their angles are equal, or they are real.
 * No antenna gives such a sweep, but a file does if it was saved with magnitudes only. The file readers test only for
 * values that are exactly real. The fit needs this wider test, because a constant phase carries no information,
 * whatever its value.
 */
export function hasConstantPhase({ reflections }: Samples): boolean {
  const powerOf = (values: readonly Complex[]): number => sum(values.map((each) => magnitude(each) ** 2));
  const total = (values: readonly Complex[]): Complex => values.reduce(add, complex(0));
  // Σ|Γ|² − |ΣΓ²| is twice the sum of the squared distances from the best such line.
  const across =
    (powerOf(reflections) - magnitude(total(reflections.map((each) => multiply(each, each))))) / 2;
  const mean = scale(total(reflections), 1 / reflections.length);
  const variation = powerOf(reflections.map((each) => subtract(each, mean)));
  return Math.abs(across) + 1e-12 < COLLINEAR_TOLERANCE * variation;
}

export const spanHz = ({ hz }: Samples): number => hz.at(-1)! - hz[0]!;
