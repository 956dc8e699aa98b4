// Adds the user's helix and the pinned designs to a figure from King and Wong's paper. A helix is never left out
// silently: the axes are widened to show it, or the note says why it is missing.
import { isBackfireDesign, type Model } from '../../core/design/models.ts';
import { clamp, extent, within, type Range } from '../../core/numbers.ts';
import { trimmed } from '../../core/units/format.ts';
import type { Axis, Figure, Mark, Series } from '../figure.ts';
import { axisOver } from '../frequency-axis.ts';
import type { Subject } from '../scene.ts';
import { joinWarnings } from '../../core/warning.ts';
import { roundOutward, verticalLine } from '../series.ts';
import { legendEntry } from './families.ts';
import type { Part, Placement } from './placements.ts';

/** A design to draw, with its results. */
interface DrawnHelix {
  name: string;
  ink: Series['ink'];
  subject: Subject;
}

/** The user's helix, which is drawn on top, and then the pinned designs. */
export type DrawnHelices = readonly [DrawnHelix, ...DrawnHelix[]];

const SOURCE_NAMES: Record<Model, string> = { fullWave: 'full-wave', paper: 'empirical model' };
/** The space that is left between a point and the end of an axis, as a fraction of the axis. */
const MARGIN = 0.05;
const LOG_MARGIN_RATIO = 1.3;

/** Widens an axis to include some values, in round steps. An axis that already includes them is returned as it is. */
function widened(axis: Axis, values: readonly number[], limits: Range): Axis {
  const { title, range, logTicks } = axis;
  const span = range[1] - range[0];
  const needed = extent(
    values.flatMap((value) =>
      logTicks
        ? [value / LOG_MARGIN_RATIO, value * LOG_MARGIN_RATIO]
        : [value - MARGIN * span, value + MARGIN * span],
    ),
  );
  if (needed[0] >= range[0] && needed[1] <= range[1]) return axis;
  if (logTicks) return axisOver(title, extent([...range, ...needed]));
  // A wider axis needs a wider margin, because a marker's size does not shrink with the scale.
  const [low, high] = extent([...range, ...values]);
  const step = 10 ** Math.floor(Math.log10((high - low) / 5));
  const padded = values.flatMap((value) => [value - MARGIN * (high - low), value + MARGIN * (high - low)]);
  const ends = roundOutward(extent(padded), step).map((end) => clamp(end, limits));
  return { ...axis, range: extent([...range, ...ends]) };
}

const isWithin = ({ x, y }: { x: number; y: number }, limits: Placement['limits']): boolean =>
  within(x, limits.x) && within(y, limits.y);

const isDrawn = ({ y }: Part): boolean => y.some((value) => value !== null);

/** Says which parts of a helix are missing, off the scale or unreliable, and why. */
function remarksOn(name: string, parts: readonly Part[], limits: Placement['limits']): string[] {
  const reasonOf = (some: readonly Part[]): string => joinWarnings(some.flatMap(({ warnings }) => warnings));

  const [drawn, missing] = [parts.filter(isDrawn), parts.filter((part) => !isDrawn(part))];
  if (drawn.length === 0)
    return [`${name} is not drawn: ${reasonOf(missing) || 'the beam is off the axis'}.`];
  const doubts = reasonOf(drawn);
  return [
    ...missing.map(
      (part) => `${name} (${part.what}) is not drawn: ${reasonOf([part]) || 'the beam is off the axis'}.`,
    ),
    ...drawn.flatMap(({ what, keyPoint }) =>
      keyPoint && !isWithin(keyPoint, limits) ? [`${name} (${what}) is off the scale.`] : [],
    ),
    ...(doubts ? [`≈ ${name} may be inaccurate where it is dashed or hollow: ${doubts}.`] : []),
  ];
}

function draw(
  { name, ink, subject }: DrawnHelix,
  isPin: boolean,
  { partsOf, qualifier, limits, showsBackfire }: Placement,
): { parts: Part[]; entry: Series; series: Series[]; remarks: string[] } {
  const isLeftOut = isBackfireDesign(subject.design) && !showsBackfire;
  const parts = partsOf(subject).map((part) =>
    isLeftOut ? { ...part, x: [], y: [], supported: [], keyPoint: null } : part,
  );
  const first = parts[0]!;
  const style = { ink, group: ink };
  const markOf = ({ mark }: Part): Mark => (isPin && mark === 'line' ? 'thin' : mark);
  const nameOf = (source: Model, what?: string): string =>
    `${[name, what, qualifier].filter(Boolean).join(', ')} (${SOURCE_NAMES[source]})`;
  const series = parts.map((part): Series => {
    const { what, source, symbol, x, y, supported, stale, onRightAxis } = part;
    const data = { symbol, x, y, supported, stale, onRightAxis };
    return { name: nameOf(source, what), ...style, mark: markOf(part), hideInLegend: true, ...data };
  });
  // Markers are easily lost among the curves, so a vertical line leads the eye to those of the user's helix.
  if (!isPin && first.mark === 'points') {
    const line = first.keyPoint ? verticalLine(first.keyPoint.x) : { x: [], y: [] };
    series.unshift({
      name,
      ...style,
      mark: 'dotted',
      stale: first.stale,
      decoration: true,
      hideInLegend: true,
      ...line,
    });
  }
  const entry = {
    ...legendEntry(parts.some(isDrawn) ? nameOf(first.source) : `${name} (not drawn)`, style, markOf(first)),
    symbol: first.symbol,
  };
  const remarks = isLeftOut
    ? [`${name} is not drawn: it is a backfire helix, and this figure describes a forward beam.`]
    : remarksOn(name, parts, limits);
  return { parts, entry, series, remarks };
}

/** The values of the markers, for the figure's text alternative. */
const markerValues = (series: readonly Series[]): string[] =>
  series.flatMap(({ name, mark, stale, y: [value = null] }) =>
    mark === 'points' && !stale && value !== null ? [`${name}: ${trimmed(value, 3)}.`] : [],
  );

export function withHelices(figure: Figure, placement: Placement, helices: DrawnHelices): Figure {
  const { limits } = placement;
  const drawn = helices.map((helix, index) => draw(helix, index > 0, placement));
  const parts = drawn.flatMap((each) => each.parts);
  const keyPointsOf = (some: readonly Part[]): { x: number; y: number }[] =>
    some.flatMap(({ keyPoint }) => (keyPoint && isWithin(keyPoint, limits) ? [keyPoint] : []));
  const left = keyPointsOf(parts.filter(({ onRightAxis }) => !onRightAxis));
  const right = keyPointsOf(parts.filter(({ onRightAxis }) => onRightAxis));

  const x = widened(
    figure.x,
    keyPointsOf(parts).map((point) => point.x),
    limits.x,
  );
  const { top } = figure;
  const topPerX = top ? top.range[0] / figure.x.range[0] : NaN;
  const isShown = drawn[0]!.parts.some(isDrawn);
  const sentences = [
    ...(isShown ? [placement.explain(helices[0].subject.design)] : []),
    ...drawn.flatMap(({ remarks }) => remarks),
  ];
  return {
    ...figure,
    x,
    y: widened(
      figure.y,
      left.map((point) => point.y),
      limits.y,
    ),
    top: top && { ...top, range: [x.range[0] * topPerX, x.range[1] * topPerX] },
    right:
      figure.right &&
      widened(
        figure.right,
        right.map((point) => point.y),
        [0, Infinity],
      ),
    series: [
      ...drawn.map(({ entry }) => entry),
      ...figure.series,
      ...drawn.toReversed().flatMap(({ series }) => series),
    ],
    keepInView: left,
    summary: [figure.summary, ...sentences, ...markerValues(drawn[0]!.series)].join(' '),
    note: [figure.note, ...sentences].join(' '),
    savedNote: [figure.savedNote, ...sentences].join(' '),
  };
}
