// The analyser's points, checked, and thinned to those that the fit reads.
import { add, complex, magnitude, multiply, scale, subtract, type Complex } from '../complex.ts';
import type { ImpedancePoint } from '../formats/touchstone.ts';
import { InputError, requireObject, requirePositive } from '../input-error.ts';
import { reflection } from '../match/transmission-line.ts';
import { linspace, sum, within, type Range } from '../numbers.ts';

/** What reflections are referred to. The unknown two-port takes up any other. */
export const ANALYSER_OHM = 50;
const MOST_POINTS = 1_000_000;
/** Several to each ripple of the longest helix. More add time, and little else. */
const MOST_SAMPLES = 401;

export interface Samples {
  /** Rising. */
  hz: number[];
  reflections: Complex[];
}

export function checkPoints(points: readonly ImpedancePoint[]): void {
  if (!Array.isArray(points)) throw new InputError('points', points, 'it must be an array');
  if (points.length === 0) throw new InputError('points.length', 0, 'the sweep has no points');
  if (points.length > MOST_POINTS)
    throw new InputError('points.length', points.length, 'the sweep has too many points', MOST_POINTS);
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

/** The points within a range, in any order. A repeated frequency counts once. */
export function samplesOf(points: readonly ImpedancePoint[], rangeHz: Range): Samples {
  const inside = points
    .filter(({ frequencyHz }) => within(frequencyHz, rangeHz))
    .map(({ frequencyHz, impedanceOhm }) => ({ hz: frequencyHz, gamma: reflectionOf(impedanceOhm) }))
    .filter(({ gamma }) => Number.isFinite(gamma.re + gamma.im))
    .sort((one, other) => one.hz - other.hz)
    .filter(({ hz }, i, all) => hz !== all[i - 1]?.hz);
  const kept =
    inside.length > MOST_SAMPLES
      ? linspace([0, inside.length - 1], MOST_SAMPLES).map((place) => inside[Math.round(place)]!)
      : inside;
  return { hz: kept.map(({ hz }) => hz), reflections: kept.map(({ gamma }) => gamma) };
}

/** The largest ratio of power between the variation across a line through the origin and along it, for no phase. */
const COLLINEAR = 1e-4;

/**
 * Whether the reflections vary, but all lie on one line through the origin: their angles are equal, or they are real.
 * No antenna reads so, and it is what a file holds if it was saved with magnitudes only.
 */
export function isWithoutPhase({ reflections }: Samples): boolean {
  const powerOf = (values: readonly Complex[]): number => sum(values.map((each) => magnitude(each) ** 2));
  const total = (values: readonly Complex[]): Complex => values.reduce(add, complex(0));
  // Σ|Γ|² − |ΣΓ²| is twice the power across the best such line.
  const across =
    (powerOf(reflections) - magnitude(total(reflections.map((each) => multiply(each, each))))) / 2;
  const mean = scale(total(reflections), 1 / reflections.length);
  const variation = powerOf(reflections.map((each) => subtract(each, mean)));
  return Math.abs(across) + 1e-12 < COLLINEAR * variation;
}

export const spanHz = ({ hz }: Samples): number => hz.at(-1)! - hz[0]!;
