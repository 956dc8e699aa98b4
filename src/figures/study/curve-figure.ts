// A parameter study as one curve, or as a family of curves against frequency.
import { extent, type Range } from '../../core/numbers.ts';
import { formatParameter, titled } from '../../core/study/parameters.ts';
import {
  QUANTITIES,
  isReliable,
  marginOf,
  type QuantityId,
  type StudyCell,
  type StudyLimit,
} from '../../core/study/results.ts';
import { formatTurns, capitalised } from '../../core/units/format.ts';
import type { Figure, Series } from '../figure.ts';
import { MHZ } from '../frequency-axis.ts';
import {
  cellAt,
  limitStyle,
  nearestIndex,
  scaleOf,
  shownValues,
  studyFrame,
  valuesOf,
  type StudyScene,
} from './study-figure.ts';

/** The cells along the horizontal axis that have been solved, with their positions. */
function solvedLine(scene: StudyScene, j: number): { x: number[]; cells: StudyCell[] } {
  const positions = shownValues(scene, scene.plan.axes[0]!);
  const cells = positions.map((_, i) => cellAt(scene, i, j)).filter(({ isSolved }) => isSolved);
  return { x: cells.map(({ indices }) => positions[indices[0]!]!), cells };
}

function curveOf(scene: StudyScene, quantity: QuantityId, j: number): Omit<Series, 'name'> {
  const { x, cells } = solvedLine(scene, j);
  const results = cells.map((cell) => cell.results[quantity]!);
  return {
    ink: 'fullWave',
    mark: 'line',
    x,
    y: results.map(({ value }) => value),
    supported: results.map((result) => result.value === null || isReliable(result)),
    loads: (at) => cells[nearestIndex(x, at)]!.design,
  };
}

/** The markers show where the solves are, and keep a value between two gaps visible. */
function singleCurve(scene: StudyScene, quantity: QuantityId): Series[] {
  const curve = {
    ...curveOf(scene, quantity, 0),
    name: capitalised(QUANTITIES[quantity].name),
    group: 'curve',
  };
  return [curve, { ...curve, mark: 'points', hideInLegend: true }];
}

function familyCurves(scene: StudyScene, quantity: QuantityId): Series[] {
  const { axes, heldLengthM } = scene.plan;
  const { id, values } = axes[1]!;
  return values.map((value, j) => {
    const { design, failed } = cellAt(scene, 0, j);
    const name = [
      id === 'turns' ? formatTurns(value) : formatParameter(id, value, scene.unit),
      heldLengthM !== null && formatTurns(Number(design.turns.toFixed(1))),
      failed.some((limit) => limit.quantity === 'length') && 'too long',
    ];
    return {
      ...curveOf(scene, quantity, j),
      name: name.filter(Boolean).join(', '),
      shade: j / (values.length - 1),
    };
  });
}

/** The intervals of a single curve's axis where a limit fails. Their ends are interpolated between the points. */
function failingIntervals(scene: StudyScene, limit: StudyLimit): Range[] {
  const { x, cells } = solvedLine(scene, 0);
  const margins = cells.map(({ results }) => marginOf(limit, results[limit.quantity]?.value ?? NaN));
  const edge = (i: number, towards: number): number =>
    margins[towards]! >= 0
      ? x[i]! + ((x[towards]! - x[i]!) * margins[i]!) / (margins[i]! - margins[towards]!)
      : x[i]!;
  return margins.flatMap((margin, first): Range[] => {
    if (!(margin < 0) || margins[first - 1]! < 0) return [];
    let last = first;
    while (margins[last + 1]! < 0) last++;
    return [[edge(first, first - 1), edge(last, last + 1)]];
  });
}

/** Shaded rectangles with an outline. */
function shaded(style: ReturnType<typeof limitStyle>, rectangles: { x: Range; y: Range }[]): Series[] {
  const points = {
    x: rectangles.flatMap(({ x: [left, right] }) => [left, right, right, left, left, left]),
    y: rectangles.flatMap(({ y: [low, high] }) => [low, low, high, high, low, null]),
  };
  return [
    { ...style, ...points, mark: 'area' },
    { ...style, ...points, mark: 'thin', hideInLegend: true },
  ];
}

/** A range that extends beyond an axis by as much as the axis can be zoomed out. */
const beyond = ([low, high]: Range): Range => [low - 1.1 * (high - low), high + 1.1 * (high - low)];

export function curveFigure(scene: StudyScene, quantity: QuantityId): Figure {
  const { plan, limits, bandHz } = scene;
  const frame = studyFrame(scene, quantity, 'Dashed lines and open markers');
  const isFamily = plan.study.plot === 'family';
  const { name, symbol, best } = QUANTITIES[quantity];
  const own = limits.find((limit) => limit.quantity === quantity);
  const { range, step } = scaleOf(quantity, valuesOf(scene, quantity), 10);
  const [low, high] = extent([...range, ...(own ? [own.limit - step, own.limit + step] : [])]);
  // The margin keeps the marker of a design at the best value off the frame.
  const margin = 0.03 * (high - low);
  const y = { title: titled(name, symbol!), range: [low - margin, high + margin] as Range };
  const [across, up] = [beyond(frame.x.range), beyond(y.range)];

  const limitSeries = limits.flatMap((limit) => {
    const style = limitStyle(scene, limit);
    if (limit === own)
      return shaded(style, [{ x: across, y: best === 'highest' ? [up[0], own.limit] : [own.limit, up[1]] }]);
    // Each curve of a family fails over its own range of frequency, which one shaded area cannot show.
    return isFamily
      ? []
      : shaded(
          style,
          failingIntervals(scene, limit).map((x) => ({ x, y: up })),
        );
  });
  const band =
    bandHz && plan.axes[0]!.id === 'frequency'
      ? shaded({ name: 'Your band', ink: 'limit', group: 'band', decoration: true }, [
          { x: [bandHz[0] / MHZ, bandHz[1] / MHZ], y: up },
        ])
      : [];
  return {
    ...frame,
    y,
    series: [...(isFamily ? familyCurves : singleCurve)(scene, quantity), ...band, ...limitSeries],
  };
}
