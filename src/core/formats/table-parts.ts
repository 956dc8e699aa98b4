// Splits a table that contains several pattern cuts or frequency sweeps into those parts.
import { extent } from '../numbers.ts';
import type { Warning } from '../warning.ts';
import { isAngleRole, roleOf } from './column-roles.ts';
import type { Measurement } from './measurement.ts';
import type { ColumnMapping } from './table-mapping.ts';
import { roughNumber, type Table } from './table.ts';
import { FileError, excerpt } from './text.ts';

/** A value that is constant throughout one part and identifies it, such as its plane or its frequency. */
export interface PartTag {
  text: string;
  /** The plane's angle φ about the axis, if the tag comes from a φ column. */
  phiDeg?: number;
}

export interface TablePart {
  /** Indices into the table's rows. */
  rows: number[];
  tags: PartTag[];
}

export interface TableReading {
  measurements: Measurement[];
  /** The columns that supplied values or identified the parts. */
  columns: number[];
}

export const MAX_PARTS = 5000;
const MAX_TAG_LENGTH = 40;
const UNIT_NAMES = { hz: ' Hz', khz: ' kHz', mhz: ' MHz', ghz: ' GHz', deg: '°', rad: ' rad' };
const SYMBOLS: Partial<Record<string, string>> = { frequency: '', theta: 'θ ', phi: 'φ ', label: '' };

function tagsFor(heading: string): (cell: string) => PartTag {
  const role = roleOf(heading);
  return (cell) => {
    const value = roughNumber(cell);
    if (Number.isNaN(value)) return { text: cell.slice(0, MAX_TAG_LENGTH) };
    const name = heading.replace(/ ?[([].*/, '').slice(0, MAX_TAG_LENGTH);
    const prefix =
      (role.kind === 'label' || /^az/i.test(name) ? undefined : SYMBOLS[role.kind]) ?? `${name} `;
    const unit = role.unit ?? (isAngleRole(role) ? 'deg' : undefined);
    const shown =
      unit === 'hz' && value >= 1e6
        ? `${value / 1e6} MHz`
        : `${cell.includes(',') ? cell : value}${unit ? UNIT_NAMES[unit] : ''}`;
    return {
      text: `${prefix}${shown}`.trim(),
      phiDeg: role.kind === 'phi' ? (unit === 'rad' ? (value * 180) / Math.PI : value) : undefined,
    };
  };
}

/** If the monotonic runs are shorter than this on average, and no value repeats, the rows are taken to be unsorted. */
const MIN_MEAN_RUN_LENGTH = 4;

/** Splits rows into runs in which `x` only rises or only falls. */
function monotoneRuns(rows: readonly number[], x: readonly number[]): number[][] {
  const stepAt = (i: number): number => Math.sign(x[rows[i]!]! - x[rows[i - 1]!]!);
  const runs = [[rows[0]!]];
  let direction = 0;
  for (let i = 1; i < rows.length; i++) {
    const step = stepAt(i);
    if (step * direction < 0) {
      // A turntable that reverses measures its end point twice, once for each cut.
      const reverses = stepAt(i - 1) === 0 && stepAt(i + 1) === step;
      runs.push(reverses ? [runs.at(-1)!.pop()!] : []);
      direction = 0;
    } else direction ||= step;
    runs.at(-1)!.push(rows[i]!);
  }
  return runs;
}

/** Splits rows, given as indices into `x`, wherever `x` starts to cover the same range again. */
function splitIntoRuns(rows: readonly number[], x: readonly number[]): number[][] {
  const pieces = monotoneRuns(rows, x);
  const isShuffled =
    rows.length < MIN_MEAN_RUN_LENGTH * pieces.length &&
    new Set(rows.map((row) => x[row])).size === rows.length;
  if (isShuffled) return [[...rows]];

  const runs: number[][] = [];
  let [low, high] = [Infinity, -Infinity];
  for (const piece of pieces) {
    const [from, to] = extent(piece.map((row) => x[row]!));
    const overlap = Math.min(high, to) - Math.max(low, from);
    // A wrap from 180° to −180°, a stray row or jitter overlaps little of the current run, so it does not start
    // a new run.
    if (
      runs.length === 0 ||
      (overlap > Math.min(high - low, to - from) / 2 && to - from > (high - low) / 20)
    ) {
      runs.push(piece);
      [low, high] = [from, to];
    } else {
      for (const row of piece) runs.at(-1)!.push(row);
      [low, high] = [Math.min(low, from), Math.max(high, to)];
    }
  }
  return runs;
}

function groupRows(count: number, keyOf: (row: number) => string): number[][] {
  const groups = new Map<string, number[]>();
  for (let row = 0; row < count; row++) {
    const key = keyOf(row);
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return [...groups.values()];
}

/**
 * The label of each row. A blank cell repeats the label above it. Variants such as "RHCP" and "rhcp.", or 90 and 90.0,
 * are the same label, and take the spelling that appears first.
 */
function labelsIn({ rows }: Table, column: number): string[] {
  const spellings = new Map<string | number, string>();
  let last = '';
  return rows.map(({ cells }) => {
    const cell = cells[column];
    if (!cell || cell === last) return last;
    const value = roughNumber(cell);
    const key = Number.isNaN(value) ? cell.normalize().toLowerCase().replace(/\.$/, '') : value;
    if (!spellings.has(key)) spellings.set(key, cell);
    return (last = spellings.get(key)!);
  });
}

/** Whether a column identifies the parts, either by its heading or because it divides the rows into equal groups. */
function identifiesParts(heading: string, cells: readonly string[]): boolean {
  const role = roleOf(heading);
  const groups = groupRows(cells.length, (row) => cells[row]!);
  if (groups.length < 2 || groups.length > cells.length / 2) return false;
  return (
    role.kind === 'frequency' ||
    role.kind === 'label' ||
    isAngleRole(role) ||
    (role.kind === 'other' && groups.every(({ length }) => length === groups[0]!.length))
  );
}

/** Text between the rows may start a new part. It must not interrupt a part or change the meaning of the columns. */
function checkTextBlocks(
  table: Table,
  { axisColumn, levelColumn }: ColumnMapping,
  starts: ReadonlySet<number>,
): void {
  const signatureOf = (headings: readonly string[]): string =>
    JSON.stringify([roleOf(headings[axisColumn]!), roleOf(headings[levelColumn]!)]);
  for (const [row, { line, stray, headings }] of table.textBlocks) {
    if (headings && signatureOf(headings) !== signatureOf(table.headings))
      throw new FileError(
        table.fileName,
        line,
        'the headings change here. Save each table as a separate file',
      );
    if (stray && !starts.has(row))
      throw new FileError(table.fileName, line, `${excerpt(stray)} is not a row of numbers`);
  }
}

/** Titles for parts that no column identifies: the text above each part, or else its number. */
function titlesOf(
  table: Table,
  { levelColumn }: ColumnMapping,
  parts: readonly number[][],
  noun: string,
): string[] {
  const above = parts.map((rows) => table.textBlocks.get(rows[0]!));
  const choices = [above.map((each) => each?.title), above.map((each) => each?.headings?.[levelColumn])];
  const titles = choices.find((each) => each.every(Boolean) && new Set(each).size === parts.length);
  return parts.map((_, i) => titles?.[i]!.slice(0, MAX_TAG_LENGTH) ?? `${noun} ${i + 1}`);
}

/**
 * Splits the rows by a plane, frequency or polarisation column, and wherever `x` repeats its range. `used` lists the
 * columns that hold the curve's values.
 */
export function splitIntoParts(
  table: Table,
  mapping: ColumnMapping,
  x: readonly number[],
  used: readonly number[],
  noun: 'cut' | 'sweep',
): { parts: TablePart[]; columns: number[]; warnings: Warning[] } {
  const all = [...x.keys()];
  const others = [...table.headings.entries()]
    .filter(
      ([column, heading]) =>
        !used.includes(column) && !['level', 'axialRatio'].includes(roleOf(heading).kind),
    )
    .map(([column, heading]) => ({ column, heading, cells: labelsIn(table, column) }));
  const hasRepeatedRange = new Set(x).size < x.length || splitIntoRuns(all, x).length > 1;
  // In a single sweep, an angle or frequency column describes each row (the beam direction, for example), not a part.
  const keys = others.filter(
    ({ heading, cells }) =>
      (hasRepeatedRange || roleOf(heading).kind === 'label') && identifiesParts(heading, cells),
  );
  const groups = groupRows(x.length, (row) => keys.map(({ cells }) => cells[row]).join('\n'));
  const found = groups.flatMap((rows) => splitIntoRuns(rows, x));
  // A part with only one row is a total, or has a mistyped label.
  const strays = found.some(({ length }) => length > 2)
    ? found.filter(({ length }) => length === 1).flat()
    : [];
  const runs = found.filter(({ length }) => strays.length === 0 || length > 1);
  if (runs.length > MAX_PARTS)
    throw new FileError(
      table.fileName,
      null,
      `the table contains ${runs.length} ${noun}s, but the limit is ${MAX_PARTS}`,
    );
  checkTextBlocks(table, mapping, new Set(found.map((rows) => rows[0]!)));

  const tagColumns = others
    .filter(({ cells }) => runs.some((rows) => cells[rows[0]!] !== cells[0]))
    .filter(({ cells }) => runs.every((rows) => rows.every((row) => cells[row] === cells[rows[0]!])))
    .map(({ column, heading, cells }) => ({ column, cells, tagOf: tagsFor(heading) }));
  const tags = runs.map((rows) => tagColumns.map(({ cells, tagOf }) => tagOf(cells[rows[0]!]!)));
  const isNamed = new Set(tags.map((each) => JSON.stringify(each))).size === runs.length;
  const titles = isNamed ? null : titlesOf(table, mapping, runs, noun);
  // One repeat is allowed in each part: a cut may end at its first angle, and two segments of a sweep may
  // share a point.
  const repeats = runs.reduce(
    (sum, rows) => sum + Math.max(0, rows.length - new Set(rows.map((row) => x[row])).size - 1),
    0,
  );
  const warnings: Warning[] = [];
  if (repeats > 0)
    warnings.push({
      code: 'repeated-rows',
      message: `${repeats} of the rows repeat ${noun === 'cut' ? 'an angle' : 'a frequency'}, so several ${noun}s may be mixed`,
    });
  if (strays.length > 0)
    warnings.push({
      code: 'stray-rows',
      message: `line ${table.rows[strays[0]!]!.line} ${strays.length > 1 ? `and ${strays.length - 1} more were skipped because they do` : 'was skipped because it does'} not belong to any ${noun}`,
    });
  return {
    parts: runs.map((rows, i) => ({ rows, tags: [...tags[i]!, ...(titles ? [{ text: titles[i]! }] : [])] })),
    columns: [...used, ...[...keys, ...tagColumns].map(({ column }) => column)],
    warnings,
  };
}

export const labelOf = (tags: readonly PartTag[]): string =>
  tags
    .map(({ text }) => text)
    .filter(Boolean)
    .join(', ');
