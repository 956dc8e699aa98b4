import type { Design } from '../core/design/design.ts';
import type { Range } from '../core/numbers.ts';
import type { CsvCell } from '../core/formats/csv.ts';
import type { Ink, Palette } from './palette.ts';

/** A dashed line or an open point always means that the value cannot be vouched for. */
export type Mark = 'line' | 'thin' | 'dotted' | 'points' | 'area' | 'text';

export interface Series {
  name: string;
  ink: Ink;
  mark: Mark;
  x: readonly number[];
  /** Null leaves a gap. */
  y: readonly (number | null)[];
  /** Point by point, whether the source stands behind the value. Left out, it does. */
  supported?: readonly boolean[];
  /** From 0 to 1: the place of this curve in a family that shares an ink. */
  shade?: number;
  symbol?: 'circle' | 'diamond' | 'square' | 'triangle-up' | 'triangle-down' | 'star';
  /** Words at the series' last point. Whatever follows a ^ is raised. */
  label?: { text: string; at: `${'top' | 'middle' | 'bottom'} ${'left' | 'center' | 'right'}` };
  /** Left out of the legend, because a neighbour or its label already names it. */
  unlisted?: boolean;
  /** An aid to the eye, with no values to hover over or to save. */
  decoration?: boolean;
  /** Computed for an older design. */
  stale?: boolean;
  onRightAxis?: boolean;
  /** The antenna that a click loads, or the one at the clicked x. */
  loads?: Design | ((x: number) => Design | null);
}

export interface Axis {
  title: string;
  range: Range;
  /** Ticks for a logarithmic axis. */
  logTicks?: readonly number[];
}

/** On a polar figure x is the angle and y the radius. On a Smith chart they are normalised resistance and reactance. */
export type FigureKind = 'plain' | 'polar' | 'smith' | 'map' | 'solid';

/** Values over two dimensions, drawn beneath any series. */
export interface Field {
  /** What the values come from. While it is the same, so are they. */
  source: unknown;
  traces: (palette: Palette) => object[];
  table: () => CsvCell[][];
  /** The antenna that a click at a point loads. */
  loads?: (x: number, y: number) => Design;
}

export interface Figure {
  /** Plain axes, if left out. */
  kind?: FigureKind;
  field?: Field;
  /** Also the stem of saved files' names. */
  id: string;
  title: string;
  /** What the figure shows, in a sentence or two, for those who cannot see it. */
  summary: string;
  /** A line beneath the figure. */
  note?: string;
  /** Takes the note's place in a saved picture, which has no page around it to explain it. */
  savedNote?: string;
  /** Points that stay on the figure through a drag, in which its axes otherwise hold still. */
  keepInView?: readonly { x: number; y: number }[];
  /** From 0 to 1, while its curves fill in. */
  progress?: number;
  /** It holds nothing from the solver, so its download need not wait for one. */
  isComplete?: boolean;
  x: Axis;
  y: Axis;
  top?: Axis;
  right?: Axis;
  series: readonly Series[];
}
