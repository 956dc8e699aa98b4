// Whether two sweeps may be compared as "before" and "after".
import { magnitude } from '../../core/complex.ts';
import { DEFAULT_REFERENCE_OHM } from '../../core/formats/reflection.ts';
import { reflection } from '../../core/match/transmission-line.ts';
import { memoise } from '../../core/memoise.ts';
import { extent, mean } from '../../core/numbers.ts';
import { trimmed } from '../../core/units/format.ts';
import type { SweepRecord } from './workbench.ts';

/** Reference impedances that differ by less than this fraction are the same. */
const REFERENCE_TOLERANCE = 0.01;
/** A sweep is averaged over this many equal parts, to reduce its noise. */
const PARTS = 8;
/**
 * The least change in |Γ| that a helix shows, per unit of ln(frequency). Over an octave it is 0.07, which allows for a
 * dummy load whose VSWR drifts from 1.0 to 1.15.
 */
const LEAST_SLOPE = 0.1;
/** The range of eight samples of Gaussian noise exceeds five standard deviations in 1 % of cases. */
const NOISE_RANGE = 5;
/** The median size of a second difference of Gaussian noise, in standard deviations. */
const MEDIAN_SECOND_DIFFERENCE = 0.6745 * Math.sqrt(6);
/** With fewer points than this, second differences measure the curve and not its noise. */
const FEWEST_FOR_NOISE = 4 * PARTS;

const referenceOf = (sweep: SweepRecord): number => sweep.referenceOhm ?? DEFAULT_REFERENCE_OHM;

/** The standard deviation of the noise on a smooth curve. */
function noiseOf(values: readonly number[]): number {
  if (values.length < FEWEST_FOR_NOISE) return 0;
  const differences = Float64Array.from(values.slice(2), (value, i) =>
    Math.abs(value - 2 * values[i + 1]! + values[i]!),
  ).sort();
  return differences[differences.length >> 1]! / MEDIAN_SECOND_DIFFERENCE;
}

/**
 * Whether |Γ| is constant to within the noise, as it is for a resistor, an open circuit or a short circuit. Only the
 * magnitude is used, so the test works through a cable and on a file with no phase.
 */
const isFlat = memoise((sweep: SweepRecord): boolean => {
  const [hz, sizes] =
    sweep.against === 'impedance'
      ? [
          sweep.points.map(({ frequencyHz }) => frequencyHz),
          sweep.points.map(({ impedanceOhm }) => magnitude(reflection(impedanceOhm, referenceOf(sweep)))),
        ]
      : [sweep.x, sweep.levelDb.map((level) => 10 ** (level / 20))];
  // A sweep may start near DC, so spans beyond an octave earn no further allowance.
  const span = Math.log(Math.min(2, hz.at(-1)! / hz[0]!));
  if (!(span > 0)) return false;
  const parts = Math.min(PARTS, sizes.length);
  const edge = (part: number): number => Math.round((part * sizes.length) / parts);
  const [low, high] = extent(
    Array.from({ length: parts }, (_, i) => mean(sizes.slice(edge(i), edge(i + 1)))),
  );
  return high - low < LEAST_SLOPE * span + (NOISE_RANGE * noiseOf(sizes)) / Math.sqrt(sizes.length / parts);
});

export const isSimulated = ({ warnings }: SweepRecord): boolean =>
  warnings.some(({ code }) => code === 'simulated');

const differ = (oneOhm: number, otherOhm: number): boolean =>
  Math.abs(oneOhm / otherOhm - 1) > REFERENCE_TOLERANCE;

/** The impedance to which a sweep's VSWR is referred. A file with no phase cannot be referred to the feed line. */
const vswrReferenceOf = (sweep: SweepRecord, lineOhm: number): number =>
  sweep.against === 'impedance' ? lineOhm : referenceOf(sweep);

/** Why a change from one sweep to the other would say nothing about the antenna, or null if they can be compared. */
export function whyNotComparable(before: SweepRecord, after: SweepRecord, lineOhm: number): string | null {
  const flat = [after, before].find(isFlat);
  if (flat)
    return `the reflection in ${flat === after ? 'this' : 'that'} sweep barely changes with frequency, as with a dummy load. If it is of the helix, sweep a wider span`;
  if (isSimulated(before) !== isSimulated(after)) return 'one is simulated and the other is measured';
  const references = [
    [before.referenceOhm, after.referenceOhm],
    [vswrReferenceOf(before, lineOhm), vswrReferenceOf(after, lineOhm)],
  ];
  for (const [was, now] of references)
    if (was && now && differ(was, now))
      return `that sweep is referred to ${trimmed(was)} Ω and this one to ${trimmed(now)} Ω`;
  return null;
}
