import type { Design } from '../core/design/design.ts';
import type { Range } from '../core/numbers.ts';
import type { CsvCell } from '../core/formats/csv.ts';
import type { Ink, Palette } from './palette.ts';

/** How a series is drawn. Dashed lines and open markers are reserved for unreliable values: see `supported`. */
export type Mark = 'line' | 'thin' | 'dotted' | 'points' | 'area' | 'text';

export interface Series {
  name: string;
  /** The series' colour, as a key of the palette. */
  ink: Ink;
  mark: Mark;
  x: readonly number[];
  /** Null leaves a gap. */
  y: readonly (number | null)[];
  /** For each point, false if the value is extrapolated or has a warning. If omitted, every point is reliable. */
  supported?: readonly boolean[];
  /** For each point, true if it was added only to make the curve smooth. A saved table omits such points. */
  interpolated?: readonly boolean[];
  /** The frequency of each point, on a figure that has no frequency axis. A saved table lists it. */
  frequenciesHz?: readonly number[];
  /** Distinguishes curves that share a colour, from 0 (faint) to 1 (strong). */
  shade?: number;
  symbol?: 'circle' | 'diamond' | 'square' | 'triangle-up' | 'triangle-down' | 'star';
  /** Text at the series' last point. Anything after a ^ is set as a superscript. */
  label?: { text: string; at: `${'top' | 'middle' | 'bottom'} ${'left' | 'center' | 'right'}` };
  /** Omits the series from the legend, because a related series or its own label already identifies it. */
  hideInLegend?: boolean;
  /**
   * A legend entry hides and shows every series of its group. A series with no group and no legend entry of its own
   * follows the entry with the same ink and shade, unless its ink is 'guide'.
   */
  group?: string;
  /** Marks a visual guide, which has no values to show on hover or to export. */
  decoration?: boolean;
  /** True if the values were computed for an earlier design. */
  stale?: boolean;
  onRightAxis?: boolean;
  /** The design to load when the series is clicked at x, if there is one. */
  loads?: (x: number) => Design | null;
}

export interface Axis {
  title: string;
  range: Range;
  /** Ticks for a logarithmic axis. If the list is empty, Plotly chooses them. */
  logTicks?: readonly number[];
}

/** The position of a value along an axis, from 0 to 1. */
export const axisFraction = ({ range: [low, high], logTicks }: Axis, value: number): number =>
  logTicks ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);

/** The inverse of `axisFraction`. */
export const axisValue = ({ range: [low, high], logTicks }: Axis, fraction: number): number =>
  logTicks ? low * (high / low) ** fraction : low + fraction * (high - low);

/** The ranges that the user has zoomed to, in the units of the axes. For a Smith chart, they are ranges of Γ. */
export type Zoom = Record<'x' | 'y', Range>;

/**
 * On a polar figure x is the angle and y the radius. On a Smith chart they are normalised resistance and reactance.
 * A 'reflection' figure is a zoomed Smith chart: it has the same series, but its axes are the parts of Γ.
 */
export type FigureKind = 'plain' | 'polar' | 'smith' | 'reflection' | 'map' | 'solid';

/** Values over two dimensions, drawn beneath any series. */
export interface Field {
  /** Identifies the data. The values are redrawn only when this changes. */
  source: unknown;
  traces: (palette: Palette) => object[];
  table: () => CsvCell[][];
  /** The design to load when a point is clicked. */
  loads?: (x: number, y: number) => Design;
}

export interface Figure {
  /** Defaults to 'plain', which has Cartesian axes. */
  kind?: FigureKind;
  field?: Field;
  /** Identifies the figure, and is the base name of its exported files. */
  id: string;
  title: string;
  /** A sentence or two that describe the figure for screen readers. */
  summary: string;
  /** A line beneath the figure. */
  note?: string;
  /** Replaces `note` in an exported image, which has no surrounding page to explain it. */
  savedNote?: string;
  /** What the figure shows, if that is not the current design. Saved files name it in place of the design. */
  subject?: string;
  /** Names the figure in a saved file's name, in place of the first words of `subject`. */
  fileStem?: string;
  /** Points that must stay visible during a drag. The axes are otherwise frozen until the drag ends. */
  keepInView?: readonly { x: number; y: number }[];
  /** From 0 to 1 while the curves are being solved. */
  progress?: number;
  /** True if the figure has no solver results, so that exporting it need not wait for a solve. */
  isComplete?: boolean;
  /** Set by `withZoom`. */
  isZoomed?: boolean;
  x: Axis;
  y: Axis;
  top?: Axis;
  right?: Axis;
  series: readonly Series[];
}

/** Whether a figure has no up-to-date values. */
export const isEmpty = ({ field, series }: Figure): boolean =>
  !field &&
  series.every(({ decoration, stale, y }) => decoration || stale || y.every((value) => value === null));
