// A study of two parameters as a contour map, with the failing side of each limit hatched.
import { linspace, significant, type Range } from '../../core/numbers.ts';
import { PASSES, isInPass } from '../../core/study/plan.ts';
import {
  QUANTITIES,
  marginOf,
  messagesOf,
  type QuantityId,
  type StudyCell,
  type StudyLimit,
} from '../../core/study/results.ts';
import { formatTurns, capitalised } from '../../core/units/format.ts';
import type { Figure, Series } from '../figure.ts';
import { PALETTES, type Palette } from '../palette.ts';
import { escapeLabel } from '../traces.ts';
import {
  cellAt,
  describeCell,
  describeFailure,
  formatValue,
  limitStyle,
  nearestIndex,
  parameterAxis,
  scaleOf,
  shownValues,
  studyFrame,
  valuesOf,
  type StudyScene,
} from './study-figure.ts';

/**
 * Lightness changes steadily along each scale, away from the panel's colour. The scales stop where the text colour is
 * still legible, and have no grey, which marks unreliable values.
 */
const COLOURS = {
  light: ['#fff8d2', '#fee79b', '#fec965', '#fba24d', '#f17a4a'],
  dark: ['#241c52', '#44255c', '#662c51', '#87383a', '#a34c18'],
};

/** The part of the grid that is drawn. `cells` is indexed by y and then by x. */
interface MapGrid {
  x: number[];
  y: number[];
  cells: StudyCell[][];
}

/** The finest grid whose points are all solved, so that the map sharpens as it fills in. Null if there is none yet. */
function solvedGrid(scene: StudyScene): MapGrid | null {
  const { plan } = scene;
  const [xs, ys] = plan.axes.map((axis) => shownValues(scene, axis)) as [number[], number[]];
  for (const pass of [...PASSES.keys()].reverse()) {
    const columns = [...xs.keys()].filter((i) => isInPass(plan, 0, i, pass));
    const isSolved = (j: number): boolean => columns.every((i) => cellAt(scene, i, j).isSolved);
    if (![...ys.keys()].every((j) => !isInPass(plan, 1, j, pass) || isSolved(j))) continue;
    const rows = [...ys.keys()].filter(isSolved);
    return {
      x: columns.map((i) => xs[i]!),
      y: rows.map((j) => ys[j]!),
      cells: rows.map((j) => columns.map((i) => cellAt(scene, i, j))),
    };
  }
  return null;
}

function hoverText(scene: StudyScene, quantity: QuantityId, cell: StudyCell): string {
  const result = cell.results[quantity];
  const hasTurns = scene.plan.heldLengthM !== null && result?.value !== null;
  return [
    formatValue(scene, quantity, result),
    describeCell(scene, cell) + (hasTurns ? `, ${formatTurns(cell.design.turns)}` : ''),
    ...messagesOf([result]),
    ...cell.failed.map((limit) => `fails: ${describeFailure(scene, limit)}`),
  ]
    .flatMap((line) => capitalised(line).match(/\S.{0,48}(?=\s|$)/g)!)
    .map(escapeLabel)
    .join('<br>');
}

/** The colours, then a grey cover over the unreliable values, and then the labelled contours. */
function mapTraces(scene: StudyScene, quantity: QuantityId, grid: MapGrid, palette: Palette): object[] {
  const each = <Value>(read: (cell: StudyCell) => Value): Value[][] => grid.cells.map((row) => row.map(read));
  const z = each(({ results }) => results[quantity]!.value);
  if (z.flat().every((value) => value === null)) return [];
  const { range, step } = scaleOf(quantity, valuesOf(scene, quantity), 12);
  const levels = { start: significant(range[0] + step, 9), end: range[1] - step / 2, size: step };
  const colours = COLOURS[palette === PALETTES.dark ? 'dark' : 'light'];
  const isFlagged = each(({ results }) => {
    const { value, warnings } = results[quantity]!;
    return value === null ? null : Math.min(1, warnings.length);
  });
  const base = { type: 'contour', x: grid.x, y: grid.y, autocontour: false, showlegend: false };
  const overlay = { ...base, showscale: false, hoverinfo: 'skip' };
  const grey = {
    ...overlay,
    z: isFlagged,
    zmin: 0,
    zmax: 1,
    contours: { start: 0.5, end: 0.6, size: 1, showlines: false },
    line: { smoothing: 0 },
    colorscale: [
      [0, `${palette.rule}00`],
      [1, palette.rule],
    ],
  };
  return [
    {
      ...base,
      z,
      contours: { ...levels, showlines: false },
      line: { smoothing: 0 },
      colorscale: colours.map((colour, i) => [i / (colours.length - 1), colour]),
      colorbar: {
        title: { text: escapeLabel(QUANTITIES[quantity].symbol || 'VSWR'), font: { size: 11 } },
        thickness: 10,
        outlinewidth: 0,
        xpad: 4,
        // A saved picture has its legend above the scale.
        len: 0.72,
        y: 0,
        yanchor: 'bottom',
      },
      text: each((cell) => hoverText(scene, quantity, cell)),
      hovertemplate: '%{text}<extra></extra>',
    },
    ...(isFlagged.flat().includes(1) ? [grey] : []),
    {
      ...overlay,
      z,
      contours: {
        ...levels,
        coloring: 'none',
        showlabels: true,
        labelfont: { size: 11, color: palette.text },
      },
      line: { color: `${palette.text}66`, width: 0.7, smoothing: 0 },
    },
  ];
}

/** A position, and a limit's margin there. */
type Vertex = readonly [x: number, y: number, margin: number];

const between = (from: Vertex, to: Vertex, fraction: number): Vertex => [
  from[0] + fraction * (to[0] - from[0]),
  from[1] + fraction * (to[1] - from[1]),
  from[2] + fraction * (to[2] - from[2]),
];

/**
 * The line across a triangle on which a linear function is zero, or an empty list if there is none. Its direction
 * follows the order of the vertices, so the lines of adjacent triangles meet end to end.
 */
function cut(triangle: readonly Vertex[], level: (vertex: Vertex) => number): Vertex[] {
  const ends: Vertex[] = [];
  triangle.forEach((from, i) => {
    const to = triangle[(i + 1) % 3]!;
    const [atFrom, atTo] = [level(from), level(to)];
    if (atFrom < 0 !== atTo < 0) ends[atFrom < 0 ? 0 : 1] = between(from, to, atFrom / (atFrom - atTo));
  });
  return ends;
}

/** Joins segments that meet end to end, because Plotly makes an element for each unbroken line. Each is [from, to]. */
function joined(segments: readonly Vertex[][]): Pick<Series, 'x' | 'y'> {
  const keyOf = ([x, y]: Vertex): string => `${x.toPrecision(10)} ${y.toPrecision(10)}`;
  const startingAt = new Map(segments.map((segment) => [keyOf(segment[0]!), segment]));
  const ends = new Set(segments.map((segment) => keyOf(segment[1]!)));
  const unused = new Set(segments);
  const [x, y]: [number[], (number | null)[]] = [[], []];
  // Open lines are followed from their first segment. What then remains is closed loops.
  for (const first of [...segments.filter(([from]) => !ends.has(keyOf(from!))), ...segments]) {
    const line = [first[0]!];
    for (let next: Vertex[] | undefined = first; next && unused.delete(next);) {
      line.push(next[1]!);
      next = startingAt.get(keyOf(next[1]!));
    }
    if (line.length === 1) continue;
    x.push(...line.map((vertex) => vertex[0]), line.at(-1)![0]);
    y.push(...line.map((vertex) => vertex[1]), null);
  }
  return { x, y };
}

/** The direction across each limit's hatching, with both axes scaled to run from 0 to 1. */
const HATCH_NORMALS: Record<StudyLimit['quantity'], Range> = {
  gain: [1, -0.7],
  axialRatio: [1, 0.7],
  vswr: [1, 0],
  length: [0, 0.7],
};
const HATCH_SPACING = 1 / 24;

/**
 * A limit's boundary, and hatching on its failing side. Each cell of the grid is divided into four triangles, in which
 * the margin is interpolated linearly. These are series rather than Plotly contours, so that the legend can hide them.
 */
function limitSeries(scene: StudyScene, limit: StudyLimit, grid: MapGrid | null): Series[] {
  const { x = [], y = [], cells = [] } = grid ?? {};
  const vertex = (i: number, j: number): Vertex => [
    x[i]!,
    y[j]!,
    marginOf(limit, cells[j]![i]!.results[limit.quantity]!.value ?? NaN),
  ];
  const triangles = y.slice(1).flatMap((_, j) =>
    x.slice(1).flatMap((_, i) => {
      const corners = [vertex(i, j), vertex(i + 1, j), vertex(i + 1, j + 1), vertex(i, j + 1)];
      const known = corners.filter(([, , margin]) => !Number.isNaN(margin));
      if (!known.some(([, , margin]) => margin < 0) || known.length < 3) return [];
      if (known.length === 3) return [known];
      const centre = between(
        between(corners[0]!, corners[2]!, 0.5),
        between(corners[1]!, corners[3]!, 0.5),
        0.5,
      );
      return corners.map((corner, n) => [corner, corners[(n + 1) % 4]!, centre]);
    }),
  );
  const [normalX, normalY] = HATCH_NORMALS[limit.quantity];
  // Hatch lines are at whole numbers of this function. The offset keeps them off the lines of the grid.
  const phase = ([atX, atY]: Vertex): number =>
    0.37 +
    ((normalX * (atX - x[0]!)) / (x.at(-1)! - x[0]!) + (normalY * (atY - y[0]!)) / (y.at(-1)! - y[0]!)) /
      HATCH_SPACING;
  const hatching = triangles.flatMap((triangle) => {
    const phases = triangle.map(phase);
    const lines: Range = [Math.ceil(Math.min(...phases)), Math.floor(Math.max(...phases))];
    return linspace(lines, lines[1] - lines[0] + 1).flatMap((line) => {
      const ends = cut(triangle, (at) => phase(at) - line);
      if (!ends.some(([, , margin]) => margin < 0)) return [];
      const [from, to] = ends as [Vertex, Vertex];
      return [ends.map((end) => (end[2] < 0 ? end : between(from, to, from[2] / (from[2] - to[2]))))];
    });
  });
  const boundary = triangles
    .map((triangle) => cut(triangle, (at) => at[2]))
    .filter((ends) => ends.length > 0);
  const style = limitStyle(scene, limit);
  return [
    { ...style, mark: 'thin', hideInLegend: true, ...joined(hatching) },
    { ...style, mark: 'line', ...joined(boundary) },
  ];
}

export function mapFigure(scene: StudyScene, quantity: QuantityId): Figure {
  const { plan, limits } = scene;
  const grid = solvedGrid(scene);
  const [xs, ys] = plan.axes.map((axis) => shownValues(scene, axis)) as [number[], number[]];
  const frame = studyFrame(scene, quantity, 'Grey areas', {
    traces: (palette) => (grid ? mapTraces(scene, quantity, grid, palette) : []),
    loads(x, y) {
      const { design, results } = cellAt(scene, nearestIndex(xs, x), nearestIndex(ys, y));
      return results[quantity]?.warnings[0]?.code === 'refused' ? plan.design : design;
    },
  });
  const hatched = limits.length > 0 ? 'Hatched areas fail your limits. ' : '';
  return {
    ...frame,
    kind: 'map',
    note: hatched + frame.note,
    savedNote: hatched + frame.savedNote,
    y: parameterAxis(scene, plan.axes[1]!),
    series: limits.flatMap((limit) => limitSeries(scene, limit, grid)),
  };
}
