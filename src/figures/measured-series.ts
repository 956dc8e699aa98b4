// Users' measurements, thinned so that a file of any length draws as fast as a short one.
import { complex, type Complex } from '../core/complex.ts';
import { peakOf, turned } from '../core/formats/cuts.ts';
import {
  isDrawn,
  isMeasuredMatch,
  type Levels,
  type MeasuredPattern,
  type Measurement,
} from '../core/formats/measurement.ts';
import { extent, within, type Range } from '../core/numbers.ts';
import { memoise } from '../core/memoise.ts';
import { formatMhzRange } from '../core/units/format.ts';
import { MHZ } from './frequency-axis.ts';
import type { Figure, Series } from './figure.ts';
import { visibleExtent } from './series.ts';

const BUCKETS = 300;
/** Up to this many points are drawn one by one. */
const MOST_DOTS = 40;
const SYMBOLS = ['diamond', 'square', 'triangle-up', 'triangle-down'] as const;
const LINES = ['thin', 'line', 'dotted', 'line', 'line', 'thin', 'dotted'] as const;
const SHADES = [0.5, -0.1, 0.5, 0.5, 0.2, 0.05, 0.05];
/** A cut's line is not drawn across a wider stretch than this with no points. */
const WIDEST_STEP_DEG = 45;

type MeasuredPoints = Pick<Series, 'x' | 'y'>;

/** Keeps the lowest and the highest point of each bucket, so that no dip or spike is lost. */
export function thinned(
  x: readonly number[],
  y: readonly number[],
): { x: readonly number[]; y: readonly number[] } {
  if (x.length <= 2 * BUCKETS) return { x, y };
  const kept = new Set([0, x.length - 1]);
  for (let bucket = 0; bucket < BUCKETS; bucket++) {
    const from = Math.floor((bucket * x.length) / BUCKETS);
    const part = y.slice(from, Math.floor(((bucket + 1) * x.length) / BUCKETS));
    for (const extreme of extent(part)) kept.add(from + part.indexOf(extreme));
  }
  const order = [...kept].sort((a, b) => a - b);
  return { x: order.map((i) => x[i]!), y: order.map((i) => y[i]!) };
}

/** A drag may swing between a few ranges. */
const MOST_KEPT = 16;
const recent = memoise<object, Map<string, MeasuredPoints>>(() => new Map());

/** The points of a measurement or a cut. `compute` runs again only for new `inputs`. */
function cached(source: object, inputs: unknown, compute: () => MeasuredPoints): MeasuredPoints {
  const key = JSON.stringify(inputs);
  const kept = recent(source);
  const points = kept.get(key) ?? compute();
  kept.delete(key);
  kept.set(key, points);
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value!);
  return points;
}

/** `place` counts the measured curves of one figure, so that each has a look of its own. */
function seriesOf(
  measurement: Measurement,
  place: number,
  points: MeasuredPoints,
  label = measurement.label,
): Series {
  const changes = [
    'isRelative' in measurement && measurement.isRelative ? ', peaks aligned' : '',
    'isTurned' in measurement && measurement.isTurned ? ', turned' : '',
  ];
  const isSimulated = measurement.warnings.some(({ code }) => code === 'simulated');
  return {
    name: `${isSimulated ? 'Simulated' : 'Measured'}${changes.join('')}: ${measurement.name}${label ? `, ${label}` : ''}`,
    ink: 'measured',
    shade: SHADES[place % SHADES.length],
    ...(points.x.length > MOST_DOTS
      ? { mark: LINES[place % LINES.length]! }
      : { mark: 'points', symbol: SYMBOLS[place % SYMBOLS.length] }),
    ...points,
  };
}

/** One series for each impedance or reflection that `pointsOf` has points for. Each looks the same in every figure. */
const matchSeries = (
  measurements: readonly Measurement[],
  pointsOf: (measurement: Measurement) => MeasuredPoints | null,
): Series[] =>
  measurements.filter(isMeasuredMatch).flatMap((measurement, place) => {
    const points = pointsOf(measurement);
    return points ? [seriesOf(measurement, place, points)] : [];
  });

/** A little more than a range, in steps of a quarter octave, so that a drag seldom thins a file again. */
const around = ([low, high]: Range): Range => [
  2 ** (Math.floor(4 * Math.log2(low) - 1) / 4),
  2 ** (Math.ceil(4 * Math.log2(high) + 1) / 4),
];

/** A resistance, in units of its line, that reflects as much. */
function likeResistance(s11Db: number): Complex {
  const size = 10 ** (Math.min(s11Db, 20) / 20);
  return complex((1 - size) / (1 + size));
}

/**
 * `quantity` names `value`, which may depend on nothing but the impedance and the line.
 * With no line it needs phase, so reflections are left out. With one, they are drawn as they were measured.
 */
export function measuredAgainstFrequency(
  measurements: readonly Measurement[],
  rangeMhz: Range,
  quantity: string,
  lineOhm: number | null,
  value: (ohm: Complex, lineOhm: number) => number,
): Series[] {
  const range = around(rangeMhz);
  const curve = (frequenciesHz: readonly number[], valueAt: (index: number) => number): MeasuredPoints => {
    const shown = [...frequenciesHz.keys()].filter((i) => within(frequenciesHz[i]! / MHZ, range));
    return thinned(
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
          curve(each.x, (i) => value(likeResistance(each.levelDb[i]!), 1)),
        )
      : null;
  });
}

export const measuredOnSmith = (
  measurements: readonly Measurement[],
  rangeMhz: Range,
  lineOhm: number,
): Series[] =>
  matchSeries(measurements, (measurement) =>
    measurement.against === 'impedance'
      ? cached(measurement, ['smith', rangeMhz, lineOhm], () => {
          const inRange = measurement.points.filter(({ frequencyHz }) => within(frequencyHz / MHZ, rangeMhz));
          const points = inRange.filter((_, i) => i % Math.ceil(inRange.length / (2 * BUCKETS)) === 0);
          // The chart has no place for a negative resistance, so it is drawn on the rim.
          return {
            x: points.map(({ impedanceOhm }) => Math.max(0, impedanceOhm.re) / lineOhm),
            y: points.map(({ impedanceOhm }) => impedanceOhm.im / lineOhm),
          };
        })
      : null,
  );

const thinnedLevels = memoise(({ x, levelDb }: Levels) => thinned(x, levelDb));

const sweepPoints = (sweep: Levels, shiftDb: number): MeasuredPoints =>
  cached(sweep, shiftDb, () => {
    const { x, y } = thinnedLevels(sweep);
    return { x: x.map((hz) => hz / MHZ), y: y.map((level) => level + shiftDb) };
  });

function cutPoints(cut: Levels, fromDeg: number, shiftDb: number): MeasuredPoints {
  const { x, y } = thinnedLevels(cut);
  const drawn = turned({ x: [...x], levelDb: y.map((level) => level + shiftDb) }, fromDeg);
  const points = drawn.x.flatMap((deg, i) => [
    ...(x.length > MOST_DOTS && deg - drawn.x[i - 1]! > WIDEST_STEP_DEG ? [{ deg, level: null }] : []),
    { deg, level: drawn.levelDb[i]! },
  ]);
  return { x: points.map(({ deg }) => deg), y: points.map(({ level }) => level) };
}

/** The picked cuts. A file's cuts are turned and moved together, so that its hands keep their ratio. */
const measuredCuts = (patterns: readonly MeasuredPattern[], peakDb: number): Series[] =>
  patterns
    .flatMap((pattern) => pattern.picked.map((index) => ({ pattern, cut: pattern.cuts[index]! })))
    .map(({ pattern, cut }, place) => {
      const fromDeg = pattern.isTurned ? peakOf(pattern).deg : 0;
      const shiftDb = pattern.isRelative ? peakDb - peakOf(pattern).levelDb : 0;
      return seriesOf(
        pattern,
        place,
        cached(cut, [fromDeg, shiftDb], () => cutPoints(cut, fromDeg, shiftDb)),
        cut.label,
      );
    });

/** Gain against frequency in MHz, or against angle. A file's relative levels are moved so that their peak is `peakDb`. */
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
  return sweeps.map((sweep, place) => {
    const ofFile = sweeps.filter(({ name, isRelative }) => name === sweep.name && isRelative);
    const shiftDb = sweep.isRelative
      ? peakDb - extent(ofFile.flatMap((each) => thinnedLevels(each).y))[1]
      : 0;
    return seriesOf(sweep, place, sweepPoints(sweep, shiftDb));
  });
}

/** In dB, against frequency in MHz. */
export const measuredAxialRatio = (measurements: readonly Measurement[]): Series[] =>
  measurements
    .filter((each) => each.against === 'axialRatio')
    .filter(isDrawn)
    .map((sweep, place) => seriesOf(sweep, place, sweepPoints(sweep, 0)));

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

/** The frequency axis grows by up to this ratio at each end to show a measurement. More would crush the band. */
const MOST_AXIS_GROWTH = 1.5;
/** Keeps a measurement's end point off the edge of the chart, as a ratio. */
const END_MARGIN = 1.005;

type Kind = Measurement['against'];

const drawnSpans = (
  measurements: readonly Measurement[],
  kinds: readonly Kind[],
): { name: string; span: Range }[] =>
  measurements.flatMap((each) => {
    const span = kinds.includes(each.against) && isDrawn(each) ? spanHz(each) : null;
    return span ? [{ name: each.name, span }] : [];
  });

/** The frequencies, in hertz, that an axis must reach to show the measurements that lie wholly outside it. */
export const spansApart =
  (measurements: readonly Measurement[], ...kinds: Kind[]) =>
  (rangeHz: Range): number[] =>
    drawnSpans(measurements, kinds).flatMap(({ span }) => (overlaps(span, rangeHz) ? [] : span));

/** As `spansApart`, and also the ends of measurements that run a moderate distance past the axis. */
export const spansOutside =
  (measurements: readonly Measurement[], ...kinds: Kind[]) =>
  ([low, high]: Range): number[] => [
    ...spansApart(measurements, ...kinds)([low, high]),
    ...drawnSpans(measurements, kinds).flatMap(({ span: [first, last] }) => [
      ...(first < low && first >= low / MOST_AXIS_GROWTH ? [first / END_MARGIN] : []),
      ...(last > high && last <= high * MOST_AXIS_GROWTH ? [last * END_MARGIN] : []),
    ]),
  ];

/** A sentence that names the measurements, of some kinds, that run past a range of frequencies in MHz. */
export function cutOffNotes(
  measurements: readonly Measurement[],
  rangeMhz: Range,
  ...kinds: Kind[]
): string[] {
  const cut = drawnSpans(measurements, kinds).filter(
    ({ span }) => !span.every((hz) => within(hz / MHZ, rangeMhz)),
  );
  const names = [...new Set(cut.map(({ name }) => name))].join(' and ');
  const shown = formatMhzRange(rangeMhz[0] * MHZ, rangeMhz[1] * MHZ);
  return cut.length > 0 ? [`Only ${shown} of ${names} is shown.`] : [];
}

/** A figure against frequency, with its note extended to say what its axes leave out of the measurements. */
export function withOffChartNote(
  figure: Figure,
  measurements: readonly Measurement[],
  ...kinds: Kind[]
): Figure {
  const { x, y, series, note, savedNote } = figure;
  const [least, most] = visibleExtent(
    series.filter(({ ink }) => ink === 'measured'),
    x.range,
  );
  const [bottom, top] = extent(y.range);
  const added = [
    ...cutOffNotes(measurements, x.range, ...kinds),
    ...(least < bottom || most > top ? ['Some measured values lie beyond the vertical scale.'] : []),
  ];
  if (added.length === 0) return figure;
  return {
    ...figure,
    note: [note, ...added].filter(Boolean).join(' '),
    ...(savedNote !== undefined && { savedNote: [savedNote, ...added].join(' ') }),
  };
}
