// Decides whether two measured sweeps can be compared as "before" and "after".
import { magnitude } from '../../core/complex.ts';
import type { MeasuredMatch } from '../../core/formats/measurement.ts';
import { DEFAULT_REFERENCE_OHM } from '../../core/formats/reflection.ts';
import { reflection } from '../../core/match/transmission-line.ts';
import { memoise } from '../../core/memoise.ts';
import { extent, mean } from '../../core/numbers.ts';
import { trimmed } from '../../core/units/format.ts';

/** Reference impedances that differ by less than this fraction count as equal. */
const REFERENCE_TOLERANCE = 0.01;
/** A sweep is divided into this many equal bins, and each bin is averaged to reduce the noise. */
const BIN_COUNT = 8;
/**
 * The minimum change in |Γ| expected of a helix, per unit of ln(frequency). Over an octave this is 0.07, which allows
 * for a dummy load whose VSWR drifts from 1.0 to 1.15.
 */
const MIN_SLOPE = 0.1;
/** The range of eight samples of Gaussian noise exceeds five standard deviations in 1 % of cases. */
const NOISE_RANGE = 5;
/** The median magnitude of a second difference of Gaussian noise, in standard deviations. */
const MEDIAN_SECOND_DIFFERENCE = 0.6745 * Math.sqrt(6);
/** With fewer points than this, second differences measure the curve and not its noise. */
const MIN_POINTS_FOR_NOISE = 4 * BIN_COUNT;

const referenceOf = (sweep: MeasuredMatch): number => sweep.referenceOhm ?? DEFAULT_REFERENCE_OHM;

/** Estimates the standard deviation of the noise on a smooth curve. */
function estimateNoise(values: readonly number[]): number {
  if (values.length < MIN_POINTS_FOR_NOISE) return 0;
  const differences = Float64Array.from(values.slice(2), (value, i) =>
    Math.abs(value - 2 * values[i + 1]! + values[i]!),
  ).sort();
  return differences[differences.length >> 1]! / MEDIAN_SECOND_DIFFERENCE;
}

/**
 * Whether |Γ| is constant to within the noise, as it is for a resistor, an open circuit or a short circuit. Only the
 * magnitude is used, so the test works through a cable and on a file with no phase.
 */
const isFlat = memoise((sweep: MeasuredMatch): boolean => {
  const [hz, magnitudes] =
    sweep.against === 'impedance'
      ? [
          sweep.points.map(({ frequencyHz }) => frequencyHz),
          sweep.points.map(({ impedanceOhm }) => magnitude(reflection(impedanceOhm, referenceOf(sweep)))),
        ]
      : [sweep.x, sweep.levelDb.map((level) => 10 ** (level / 20))];
  // The span counts as one octave at most, because a sweep may start near DC.
  const span = Math.log(Math.min(2, hz.at(-1)! / hz[0]!));
  if (!(span > 0)) return false;
  const bins = Math.min(BIN_COUNT, magnitudes.length);
  const edge = (bin: number): number => Math.round((bin * magnitudes.length) / bins);
  const [low, high] = extent(
    Array.from({ length: bins }, (_, i) => mean(magnitudes.slice(edge(i), edge(i + 1)))),
  );
  return (
    high - low <
    MIN_SLOPE * span + (NOISE_RANGE * estimateNoise(magnitudes)) / Math.sqrt(magnitudes.length / bins)
  );
});

export const isSimulated = ({ warnings }: MeasuredMatch): boolean =>
  warnings.some(({ code }) => code === 'simulated');

const referencesDiffer = (oneOhm: number, otherOhm: number): boolean =>
  Math.abs(oneOhm / otherOhm - 1) > REFERENCE_TOLERANCE;

/** The reference impedance of a sweep's VSWR. A file with no phase cannot be renormalised to the feed line. */
const vswrReferenceOf = (sweep: MeasuredMatch, lineOhm: number): number =>
  sweep.against === 'impedance' ? lineOhm : referenceOf(sweep);

/**
 * Returns null if two sweeps can be compared. Otherwise returns the reason, as a clause to follow "because".
 */
export function whyNotComparable(
  before: MeasuredMatch,
  after: MeasuredMatch,
  lineOhm: number,
): string | null {
  const flat = [after, before].find(isFlat);
  if (flat)
    return `the reflection in ${flat === after ? 'this' : 'that'} sweep barely changes with frequency, as with a dummy load. If it is a sweep of the helix, measure a wider span`;
  if (isSimulated(before) !== isSimulated(after)) return 'one is simulated and the other is measured';
  const references = [
    [before.referenceOhm, after.referenceOhm],
    [vswrReferenceOf(before, lineOhm), vswrReferenceOf(after, lineOhm)],
  ];
  for (const [beforeOhm, afterOhm] of references)
    if (beforeOhm && afterOhm && referencesDiffer(beforeOhm, afterOhm))
      return `the reference impedance is ${trimmed(beforeOhm)} Ω in that sweep and ${trimmed(afterOhm)} Ω in this one`;
  return null;
}
