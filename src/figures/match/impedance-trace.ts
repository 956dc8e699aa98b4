// Fills in the feed impedance between the points of a sweep, so that the plots of the Match view are smooth curves.
import {
  add,
  complex,
  conjugate,
  divide,
  magnitude,
  scale,
  subtract,
  type Complex,
} from '../../core/complex.ts';
import type { ImpedancePoint } from '../../core/formats/touchstone.ts';
import { memoise } from '../../core/memoise.ts';
import { clamp, linspace } from '../../core/numbers.ts';
import { reflection } from '../../core/match/transmission-line.ts';
import type { Simulation } from '../../core/solver/result.ts';

export interface TracePoint {
  frequencyHz: number;
  impedanceOhm: Complex;
  /** False if the solver gave a warning, or if the interpolation is doubtful. */
  isReliable: boolean;
  isInterpolated?: boolean;
}

/** The largest frequency step of a trace, as a fraction of the frequency. */
const TRACE_STEP = 0.0008;
/** A larger step, such as that of a draft sweep, could skip a whole ripple of the impedance. It is not filled in. */
const MAX_SWEEP_STEP = 0.009;
/** The number of sweep points in each interpolant: a cubic, a rational function, and one of lower order as a check. */
const STENCIL = { cubic: 4, rational: 7, check: 5 };
/** Two interpolants agree if they differ by at most this reflection coefficient, which is about 0.02 in VSWR. */
const MAX_DIFFERENCE = 0.01;

/** Lagrange's polynomial through the points: Z(f) = Σ Zⱼ Π (f − fₖ) / (fⱼ − fₖ), where the product is over k ≠ j. */
function polynomialThrough(points: readonly ImpedancePoint[]): (frequencyHz: number) => Complex {
  const weightOf = (point: ImpedancePoint, frequencyHz: number): number =>
    points
      .filter((other) => other !== point)
      .reduce(
        (product, other) =>
          (product * (frequencyHz - other.frequencyHz)) / (point.frequencyHz - other.frequencyHz),
        1,
      );
  return (frequencyHz) =>
    points.map((point) => scale(point.impedanceOhm, weightOf(point, frequencyHz))).reduce(add);
}

/**
 * Thiele's continued fraction through the points: Z(f) = a₀ + (f − f₀) / (a₁ + (f − f₁) / (a₂ + …)), where the aₖ are
 * the inverse differences. Unlike a polynomial, a rational function can follow a resonance that is narrower than the
 * step. A helix with a low pitch angle has such resonances in its band.
 */
function rationalThrough(points: readonly ImpedancePoint[]): (frequencyHz: number) => Complex {
  const offset = (frequencyHz: number, k: number): Complex => complex(frequencyHz - points[k]!.frequencyHz);
  const a = points.map(({ impedanceOhm }) => impedanceOhm);
  for (let k = 1; k < a.length; k++)
    for (let j = k; j < a.length; j++)
      a[j] = divide(offset(points[j]!.frequencyHz, k - 1), subtract(a[j]!, a[k - 1]!));
  return (frequencyHz) => a.reduceRight((tail, term, k) => add(term, divide(offset(frequencyHz, k), tail)));
}

/** |Z₁ − Z₂| / |Z₁ + Z₂*|: the reflection from one load through a lossless network that matches the other. */
const differenceOf = (one: Complex, other: Complex): number =>
  magnitude(subtract(one, other)) / magnitude(add(one, conjugate(other)));

/** The interpolated points between a point of the sweep and the next one. */
function pointsAfter(sweep: readonly Simulation[], index: number): TracePoint[] {
  const [below, above] = [sweep[index]!, sweep[index + 1]];
  if (!above || sweep.length < STENCIL.rational) return [];
  const step = above.frequencyHz / below.frequencyHz - 1;
  if (step <= TRACE_STEP || step > MAX_SWEEP_STEP) return [];
  const frequenciesHz = linspace(
    [below.frequencyHz, above.frequencyHz],
    1 + Math.ceil(step / TRACE_STEP),
  ).slice(1, -1);
  function interpolate(through: typeof rationalThrough, count: number): Complex[] {
    const first = clamp(index + 1 - Math.floor(count / 2), [0, sweep.length - count]);
    return frequenciesHz.map(through(sweep.slice(first, first + count)));
  }
  // Two wrong curves may cross, so they must agree over the whole step.
  const agree = (one: Complex[], other: Complex[]): boolean =>
    one.every((ohm, i) => differenceOf(ohm, other[i]!) <= MAX_DIFFERENCE);
  const cubic = interpolate(polynomialThrough, STENCIL.cubic);
  const rational = interpolate(rationalThrough, STENCIL.rational);
  const check = interpolate(rationalThrough, STENCIL.check);
  // The cubic is preferred, because a rational function can turn a tiny error in the sweep into a false resonance.
  const isCubicAccurate = agree(cubic, rational) || agree(cubic, check);
  const isReliable =
    below.warnings.length + above.warnings.length === 0 && (isCubicAccurate || agree(rational, check));
  return (
    (isCubicAccurate ? cubic : rational)
      .map((impedanceOhm, i) => ({
        frequencyHz: frequenciesHz[i]!,
        impedanceOhm,
        isReliable,
        isInterpolated: true,
      }))
      // An antenna is passive. This also drops the NaN that results if two points have the same impedance.
      .filter(({ impedanceOhm }) => impedanceOhm.re > 0)
  );
}

export const tracePointOf = ({ frequencyHz, impedanceOhm, warnings }: Simulation): TracePoint => ({
  frequencyHz,
  impedanceOhm,
  isReliable: warnings.length === 0,
});

/** The feed impedance at the points of a sweep and between them. The sweep must be in increasing frequency. */
export const impedanceTrace: (sweep: readonly Simulation[]) => TracePoint[] = memoise(
  (sweep: readonly Simulation[]) =>
    sweep.flatMap((point, i) => [tracePointOf(point), ...pointsAfter(sweep, i)]),
);

/** A measured step that is longer than this on the Smith chart, as a change in Γ, is drawn as an arc of such steps. */
const MAX_CHORD = 0.05;
const POINTS_PER_CHORD = 3;
/** An arc is doubtful if the arcs through its two neighbouring points differ by more than this fraction of its chord. */
const MAX_ARC_DIFFERENCE = 0.25;

/**
 * A measured sweep, with arcs across its long steps. Near a resonance the locus is a circle, which the rational function
 * through three points follows exactly. Each step blends the circles through its neighbour on either side.
 */
export function measuredTrace(points: readonly ImpedancePoint[], lineOhm: number): TracePoint[] {
  const distance = (one: Complex, other: Complex): number =>
    magnitude(subtract(reflection(one, lineOhm), reflection(other, lineOhm)));
  function arcAfter(index: number): TracePoint[] {
    const [from, to] = [points[index]!, points[index + 1]];
    const chord = to ? distance(from.impedanceOhm, to.impedanceOhm) : 0;
    if (!to || chord <= MAX_CHORD || points.length < 3) return [];
    const [before, after] = [index - 1, index].map((first) => {
      const start = clamp(first, [0, points.length - 3]);
      return rationalThrough(points.slice(start, start + 3));
    });
    const samples = linspace([0, 1], 1 + Math.ceil((POINTS_PER_CHORD * chord) / MAX_CHORD))
      .slice(1, -1)
      .map((fraction) => {
        const frequencyHz = from.frequencyHz + fraction * (to.frequencyHz - from.frequencyHz);
        const [one, other] = [before!, after!].map((circle) => reflection(circle(frequencyHz), lineOhm)) as [
          Complex,
          Complex,
        ];
        const gamma = add(scale(one, 1 - fraction), scale(other, fraction));
        const impedanceOhm = scale(divide(add(complex(1), gamma), subtract(complex(1), gamma)), lineOhm);
        return { frequencyHz, impedanceOhm, difference: magnitude(subtract(one, other)) };
      });
    const isReliable = samples.every(({ difference }) => difference <= MAX_ARC_DIFFERENCE * chord);
    return samples
      .filter(({ impedanceOhm }) => impedanceOhm.re > 0)
      .map(({ frequencyHz, impedanceOhm }) => ({
        frequencyHz,
        impedanceOhm,
        isReliable,
        isInterpolated: true,
      }));
  }
  return points.flatMap((point, i) => [{ ...point, isReliable: true }, ...arcAfter(i)]);
}
