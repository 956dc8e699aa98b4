// Plot series for the user's measurements. They are decimated, so that a long file is drawn as fast as a short one.
import { LRUCache } from 'lru-cache';
import { complex, type Complex } from '../core/complex.ts';
import { peakOf, rotateCut } from '../core/formats/cuts.ts';
import {
  isDrawn,
  isMeasuredMatch,
  type Levels,
  type MeasuredPattern,
  type Measurement,
} from '../core/formats/measurement.ts';
import type { ImpedancePoint } from '../core/formats/touchstone.ts';
import { extent, within, type Range } from '../core/numbers.ts';
import { memoise } from '../core/memoise.ts';
import { formatMhzRange } from '../core/units/format.ts';
import { MHZ } from './frequency-axis.ts';
import type { Figure, Series } from './figure.ts';
import type { TracePoint } from './match/impedance-trace.ts';
import { visibleExtent } from './series.ts';

const BUCKETS = 300;
/** A series with up to this many points is drawn as markers, and a longer one as a line. */
const MAX_MARKERS = 40;
const SYMBOLS = ['diamond', 'square', 'triangle-up', 'triangle-down'] as const;
const LINES = ['thin', 'line', 'dotted', 'line', 'line', 'thin', 'dotted'] as const;
const SHADES = [0.5, -0.1, 0.5, 0.5, 0.2, 0.05, 0.05];
/** The line of a pattern cut is broken wherever adjacent points are further apart than this. */
const MAX_GAP_DEG = 45;

type MeasuredPoints = Pick<Series, 'x' | 'y' | 'supported' | 'interpolated' | 'frequenciesHz'>;

/** Decimates a curve. The lowest and highest points of each bucket are kept, so that no dip or spike is lost. */
export function decimate(
  x: readonly number[],
  y: readonly number[],
): { x: readonly number[]; y: readonly number[] } {
  if (x.length <= 2 * BUCKETS) return { x, y };
  const indices = new Set([0, x.length - 1]);
  for (let bucket = 0; bucket < BUCKETS; bucket++) {
    const from = Math.floor((bucket * x.length) / BUCKETS);
    const part = y.slice(from, Math.floor(((bucket + 1) * x.length) / BUCKETS));
    for (const extreme of extent(part)) indices.add(from + part.indexOf(extreme));
  }
  const order = [...indices].sort((a, b) => a - b);
  return { x: order.map((i) => x[i]!), y: order.map((i) => y[i]!) };
}

/**
 * Several results are cached for each measurement, because dragging a slider can alternate between a few
 * axis ranges.
 */
const CACHE_SIZE = 16;
const cacheOf = memoise<object, LRUCache<string, MeasuredPoints>>(() => new LRUCache({ max: CACHE_SIZE }));

/** Caches the points of a measurement or a cut. `compute` is called only for `inputs` that were not used recently. */
function cached(source: object, inputs: unknown, compute: () => MeasuredPoints): MeasuredPoints {
  const key = JSON.stringify(inputs);
  const cache = cacheOf(source);
  const points = cache.get(key) ?? compute();
  cache.set(key, points);
  return points;
}

/** `styleIndex` numbers the measured curves within one figure, so that each has a different style. */
function seriesOf(
  measurement: Measurement,
  styleIndex: number,
  points: MeasuredPoints,
  label = measurement.label,
): Series {
  const changes = [
    'isRelative' in measurement && measurement.isRelative ? ', peaks aligned' : '',
    'isTurned' in measurement && measurement.isTurned ? ', rotated' : '',
  ];
  const isSimulated = measurement.warnings.some(({ code }) => code === 'simulated');
  return {
    name: `${isSimulated ? 'Simulated' : 'Measured'}${changes.join('')}: ${measurement.name}${label ? `, ${label}` : ''}`,
    ink: 'measured',
    shade: SHADES[styleIndex % SHADES.length],
    ...(points.x.length > MAX_MARKERS
      ? { mark: LINES[styleIndex % LINES.length]! }
      : { mark: 'points', symbol: SYMBOLS[styleIndex % SYMBOLS.length] }),
    ...points,
  };
}

/**
 * One series for each analyser sweep for which `pointsOf` returns points. A sweep has the same style in
 * every figure.
 */
const matchSeries = (
  measurements: readonly Measurement[],
  pointsOf: (measurement: Measurement) => MeasuredPoints | null,
): Series[] =>
  measurements.filter(isMeasuredMatch).flatMap((measurement, styleIndex) => {
    const points = pointsOf(measurement);
    return points ? [seriesOf(measurement, styleIndex, points)] : [];
  });

/** Widens a range in steps of a quarter octave, so that dragging a slider seldom needs a new decimation. */
const quantiseRange = ([low, high]: Range): Range => [
  2 ** (Math.floor(4 * Math.log2(low) - 1) / 4),
  2 ** (Math.ceil(4 * Math.log2(high) + 1) / 4),
];

/** The normalised resistance whose |S11| is `s11Db`. */
function equivalentResistance(s11Db: number): Complex {
  const magnitude = 10 ** (Math.min(s11Db, 20) / 20);
  return complex((1 - magnitude) / (1 + magnitude));
}

/**
 * Plots `value` against frequency for each analyser sweep. `value` must depend only on the impedance and the line
 * impedance, and `quantity` is its cache key. Pass null for `lineOhm` if the quantity needs phase: magnitude-only
 * sweeps are then omitted. Otherwise each such sweep is plotted for its own reference impedance, not for `lineOhm`.
 */
export function measuredAgainstFrequency(
  measurements: readonly Measurement[],
  rangeMhz: Range,
  quantity: string,
  lineOhm: number | null,
  value: (ohm: Complex, lineOhm: number) => number,
): Series[] {
  const range = quantiseRange(rangeMhz);
  const curve = (frequenciesHz: readonly number[], valueAt: (index: number) => number): MeasuredPoints => {
    const shown = [...frequenciesHz.keys()].filter((i) => within(frequenciesHz[i]! / MHZ, range));
    return decimate(
      shown.map((i) => frequenciesHz[i]! / MHZ),
      shown.map(valueAt),
    );
  };
  return matchSeries(measurements, (each) => {
    if (each.against === 'impedance')
      return cached(each, [quantity, range, lineOhm], () =>
        curve(
          each.points.map(({ frequencyHz }) => frequencyHz),
          (i) => value(each.points[i]!.impedanceOhm, lineOhm ?? NaN),
        ),
      );
    return each.against === 'reflection' && lineOhm !== null
      ? cached(each, [quantity, range], () =>
          curve(each.x, (i) => value(equivalentResistance(each.levelDb[i]!), 1)),
        )
      : null;
  });
}

/** `smooth` fills in the long steps of a sweep. The caller supplies it, so that it loads only with the Match view. */
export const measuredOnSmith = (
  measurements: readonly Measurement[],
  rangeMhz: Range,
  lineOhm: number,
  smooth: (points: readonly ImpedancePoint[], lineOhm: number) => TracePoint[],
): Series[] =>
  matchSeries(measurements, (measurement) =>
    measurement.against === 'impedance'
      ? cached(measurement, ['smith', rangeMhz, lineOhm], () => {
          const inRange = measurement.points.filter(({ frequencyHz }) => within(frequencyHz / MHZ, rangeMhz));
          const kept = inRange.filter((_, i) => i % Math.ceil(inRange.length / (2 * BUCKETS)) === 0);
          // A short sweep is drawn as markers, so it has no lines to smooth.
          const points: (ImpedancePoint & Partial<TracePoint>)[] =
            kept.length > MAX_MARKERS ? smooth(kept, lineOhm) : kept;
          // A negative resistance lies outside the Smith chart, so it is drawn on the rim.
          return {
            x: points.map(({ impedanceOhm }) => Math.max(0, impedanceOhm.re) / lineOhm),
            y: points.map(({ impedanceOhm }) => impedanceOhm.im / lineOhm),
            frequenciesHz: points.map(({ frequencyHz }) => frequencyHz),
            supported: points.map(({ isReliable }) => isReliable !== false),
            interpolated: points.map(({ isInterpolated }) => isInterpolated === true),
          };
        })
      : null,
  );

const decimatedLevels = memoise(({ x, levelDb }: Levels) => decimate(x, levelDb));

const sweepPoints = (sweep: Levels, shiftDb: number): MeasuredPoints =>
  cached(sweep, shiftDb, () => {
    const { x, y } = decimatedLevels(sweep);
    return { x: x.map((hz) => hz / MHZ), y: y.map((level) => level + shiftDb) };
  });

function cutPoints(cut: Levels, fromDeg: number, shiftDb: number): MeasuredPoints {
  const { x, y } = decimatedLevels(cut);
  const rotated = rotateCut({ x: [...x], levelDb: y.map((level) => level + shiftDb) }, fromDeg);
  const points = rotated.x.flatMap((deg, i) => [
    ...(x.length > MAX_MARKERS && deg - rotated.x[i - 1]! > MAX_GAP_DEG ? [{ deg, level: null }] : []),
    { deg, level: rotated.levelDb[i]! },
  ]);
  return { x: points.map(({ deg }) => deg), y: points.map(({ level }) => level) };
}

/**
 * The selected cuts. All cuts of a file are rotated and shifted together, which preserves the ratio of RHCP
 * to LHCP.
 */
const measuredCuts = (patterns: readonly MeasuredPattern[], peakDb: number): Series[] =>
  patterns
    .flatMap((pattern) => pattern.picked.map((index) => ({ pattern, cut: pattern.cuts[index]! })))
    .map(({ pattern, cut }, styleIndex) => {
      const fromDeg = pattern.isTurned ? peakOf(pattern).deg : 0;
      const shiftDb = pattern.isRelative ? peakDb - peakOf(pattern).levelDb : 0;
      return seriesOf(
        pattern,
        styleIndex,
        cached(cut, [fromDeg, shiftDb], () => cutPoints(cut, fromDeg, shiftDb)),
        cut.label,
      );
    });

/**
 * Gain against frequency in MHz, or against angle. Relative levels are shifted so that each file's peak is
 * `peakDb`.
 */
export function measuredGain(
  measurements: readonly Measurement[],
  against: 'frequency' | 'angle',
  peakDb: number,
): Series[] {
  if (against === 'angle')
    return measuredCuts(
      measurements.filter((each) => each.against === against),
      peakDb,
    );
  const sweeps = measurements.filter((each) => each.against === against).filter(isDrawn);
  return sweeps.map((sweep, styleIndex) => {
    const ofFile = sweeps.filter(({ name, isRelative }) => name === sweep.name && isRelative);
    const shiftDb = sweep.isRelative
      ? peakDb - extent(ofFile.flatMap((each) => decimatedLevels(each).y))[1]
      : 0;
    return seriesOf(sweep, styleIndex, sweepPoints(sweep, shiftDb));
  });
}

/** Axial ratio in dB against frequency in MHz. */
export const measuredAxialRatio = (measurements: readonly Measurement[]): Series[] =>
  measurements
    .filter((each) => each.against === 'axialRatio')
    .filter(isDrawn)
    .map((sweep, styleIndex) => seriesOf(sweep, styleIndex, sweepPoints(sweep, 0)));

/** The frequencies that a measurement covers. */
export function spanHz(measurement: Measurement): Range | null {
  if (measurement.against === 'angle') return null;
  const [first, last] =
    measurement.against === 'impedance'
      ? [measurement.points[0]!.frequencyHz, measurement.points.at(-1)!.frequencyHz]
      : [measurement.x[0]!, measurement.x.at(-1)!];
  return [first, last];
}

export const overlaps = (one: Range, other: Range): boolean => one[0] < other[1] && other[0] < one[1];

/** Each end of the frequency axis grows by at most this ratio to show a measurement, so that the band stays legible. */
const MAX_AXIS_GROWTH = 1.5;
/** The frequency ratio between a measurement's end point and the edge of the chart. */
const END_MARGIN = 1.005;

type MeasurementKind = Measurement['against'];

const visibleSpans = (
  measurements: readonly Measurement[],
  kinds: readonly MeasurementKind[],
): { name: string; span: Range }[] =>
  measurements.flatMap((each) => {
    const span = kinds.includes(each.against) && isDrawn(each) ? spanHz(each) : null;
    return span ? [{ name: each.name, span }] : [];
  });

/** The frequencies, in hertz, that an axis must include to show the measurements wholly outside `rangeHz`. */
export const outlyingSpansHz =
  (measurements: readonly Measurement[], ...kinds: MeasurementKind[]) =>
  (rangeHz: Range): number[] =>
    visibleSpans(measurements, kinds).flatMap(({ span }) => (overlaps(span, rangeHz) ? [] : span));

/**
 * Like `outlyingSpansHz`, but also includes the ends of measurements that extend a moderate distance beyond
 * the axis.
 */
export const frequenciesToIncludeHz =
  (measurements: readonly Measurement[], ...kinds: MeasurementKind[]) =>
  ([low, high]: Range): number[] => [
    ...outlyingSpansHz(measurements, ...kinds)([low, high]),
    ...visibleSpans(measurements, kinds).flatMap(({ span: [first, last] }) => [
      ...(first < low && first >= low / MAX_AXIS_GROWTH ? [first / END_MARGIN] : []),
      ...(last > high && last <= high * MAX_AXIS_GROWTH ? [last * END_MARGIN] : []),
    ]),
  ];

/** A note that names the measurements, of the given kinds, that extend beyond a frequency range in MHz. */
export function cutOffNotes(
  measurements: readonly Measurement[],
  rangeMhz: Range,
  ...kinds: MeasurementKind[]
): string[] {
  const truncated = visibleSpans(measurements, kinds).filter(
    ({ span }) => !span.every((hz) => within(hz / MHZ, rangeMhz)),
  );
  const names = [...new Set(truncated.map(({ name }) => name))].join(' and ');
  const shown = formatMhzRange(rangeMhz[0] * MHZ, rangeMhz[1] * MHZ);
  return truncated.length > 0 ? [`Only ${shown} of ${names} is shown.`] : [];
}

/** Adds a note to a frequency plot if any measured data lie outside its axes. */
export function withOffChartNote(
  figure: Figure,
  measurements: readonly Measurement[],
  ...kinds: MeasurementKind[]
): Figure {
  const { x, y, series, note, savedNote } = figure;
  const [min, max] = visibleExtent(
    series.filter(({ ink }) => ink === 'measured'),
    x.range,
  );
  const [bottom, top] = extent(y.range);
  const added = [
    ...cutOffNotes(measurements, x.range, ...kinds),
    ...(min < bottom || max > top ? ['Some measured values lie beyond the vertical scale.'] : []),
  ];
  if (added.length === 0) return figure;
  return {
    ...figure,
    note: [note, ...added].filter(Boolean).join(' '),
    ...(savedNote !== undefined && { savedNote: [savedNote, ...added].join(' ') }),
  };
}
