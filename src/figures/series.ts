// Building blocks of figures.
import type { Estimate } from '../core/empirical/estimates.ts';
import { extent, within, type Range } from '../core/numbers.ts';
import type { Series } from './figure.ts';

type Points = Pick<Series, 'x' | 'y' | 'supported'>;

/** Samples a model. A point with a warning is marked unreliable, and a point with no value is omitted. */
export function sampled(x: readonly number[], at: (x: number) => Estimate): Points {
  const samples = x.map((each) => ({ x: each, ...at(each) })).filter(({ value }) => value !== null);
  return {
    x: samples.map((sample) => sample.x),
    y: samples.map(({ value }) => value),
    supported: samples.map(({ warnings }) => warnings.length === 0),
  };
}

/** The region between two curves, as the outline of an area. */
export const areaBetween = (
  x: readonly number[],
  low: (x: number) => number,
  high: (x: number) => number,
): Points => ({
  x: [...x, ...x.toReversed()],
  y: [...x.map(low), ...x.toReversed().map(high)],
});

/** A value far beyond any axis, so that a vertical line or band need not be rebuilt when the axes change. */
const OFF_SCALE = 1000;

export const verticalLine = (x: number): Points => ({ x: [x, x], y: [-OFF_SCALE, OFF_SCALE] });
export const verticalBand = (over: Range): Points =>
  areaBetween(
    over,
    () => -OFF_SCALE,
    () => OFF_SCALE,
  );

/** The extent of the values that lie within `xRange`. */
export const visibleExtent = (series: readonly Series[], xRange: Range): Range =>
  extent(
    series
      .filter(({ decoration, mark }) => !decoration && mark !== 'area')
      .flatMap(({ x, y }) => y.filter((_, i) => within(x[i]!, xRange))),
  );

/** The points of a curve that have a value. */
export const pointsOf = ({ x, y }: Points): { x: number; y: number }[] =>
  y.flatMap((value, i) => (value === null ? [] : [{ x: x[i]!, y: value }]));

/** Rounds the ends of a range outwards to multiples of `step`. */
export const roundOutward = ([low, high]: Range, step: number): Range => [
  Math.floor(low / step) * step,
  Math.ceil(high / step) * step,
];
