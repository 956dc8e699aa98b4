// A table of numbers from an instrument, a simulator or a spreadsheet, with whatever stands above it.
import Papa from 'papaparse';
import type { Warning } from '../warning.ts';
import { FileError, excerpt, plainNumber, readLines } from './text.ts';

export type DecimalMark = '.' | ',';

export interface Table {
  fileName: string;
  /** One for each column. Empty where the file gives none. */
  headings: string[];
  rows: { line: number; cells: string[] }[];
  /** Null if the file does not settle it, as with 1,296 alone. */
  decimalMark: DecimalMark | null;
  warnings: Warning[];
}

/** In order of preference. A space stands for any run of white space. */
const SEPARATORS = ['\t', ';', '|', ' ', ','];
const SAMPLE_LINES = 300;
const LOOKS_NUMERIC = /^[+-]?[.,]?\d[\d.,' ]*(e[+-]?\d+)?$/i;

function cellsOf(line: string, separator: string): string[] {
  const text = separator === ' ' ? line.trim().replace(/\s+/g, ' ') : line;
  const cells = (
    text.includes('"')
      ? (Papa.parse<string[]>(text, { delimiter: separator }).data[0] ?? [])
      : text.split(separator)
  ).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

const isNumeric = (cell: string): boolean =>
  LOOKS_NUMERIC.test(cell) && !cell.endsWith(',') && !cell.includes(', ');
const hasNumbers = (cells: readonly string[]): boolean => cells.filter(isNumeric).length >= 2;

/** The commonest number of cells in the lines that hold numbers, and how many lines have it. */
function usualShape(lines: readonly string[], separator: string): { columns: number; votes: number } {
  const votes = new Map<number, number>();
  for (const cells of lines.map((line) => cellsOf(line, separator)).filter(hasNumbers))
    votes.set(cells.length, (votes.get(cells.length) ?? 0) + 1);
  return [...votes].reduce(
    (best, [columns, count]) => (count >= best.votes ? { columns, votes: count } : best),
    { columns: 0, votes: 0 },
  );
}

/** A mark is proven decimal by any cell in which it cannot be a thousands mark. */
function decimalMarkOf(cells: readonly string[]): DecimalMark | null {
  const isProven = (mark: string): boolean => {
    const last = new RegExp(`[${mark}]\\d*(e[+-]?\\d+)?$`, 'i');
    const grouped = new RegExp(`^[+-]?[1-9]\\d{0,2}([${mark}]\\d{3})+$`);
    return cells.some((cell) => last.test(cell) && !grouped.test(cell));
  };
  if (!cells.some((cell) => cell.includes(',')) || isProven('.')) return '.';
  return isProven(',') ? ',' : null;
}

/** The nearest line above the data that has a heading for each column. Rows of units beneath it join in. */
function headingsOf(above: readonly string[], separator: string, columns: number): string[] {
  const candidates = above
    .map((line) => line.replace(/^\s*(#|%|!|\/\/)+\s*/, ''))
    .filter((line) => /[\p{L}°]/u.test(line))
    .slice(-2)
    .map((line) =>
      // Headings over space-separated numbers hold spaces of their own.
      [
        ...(separator === ' '
          ? [line.trim().split(/\s{2,}|\t/), line.trim().split(/\s+(?![([/]|in\b)(?<![/]\s+|\bin\s+)/)]
          : []),
        cellsOf(line, separator),
      ].find((cells) => cells.length === columns),
    );
  const [names, nearest] = [candidates.at(-2), candidates.at(-1)];
  const isUnits = nearest?.every((cell) => cell.length <= 9 && /hz|db|deg|°/i.test(cell));
  return Array.from({ length: columns }, (_, i) =>
    [isUnits && names?.[i], nearest?.[i]].filter(Boolean).join(' '),
  );
}

export function readTable(bytes: Uint8Array, fileName: string): Table {
  const lines = readLines(bytes, fileName);
  const sample = lines.filter((line) => /\d/.test(line)).slice(0, SAMPLE_LINES);
  const shapes = SEPARATORS.map((separator) => ({ separator, ...usualShape(sample, separator) }));
  // A damaged row or two must not tip the choice.
  const likely = shapes.filter(
    ({ votes }) => votes > 0 && votes >= 0.7 * Math.max(...shapes.map((other) => other.votes)),
  );
  const numericShare = ({ separator }: { separator: string }): number => {
    const cells = sample
      .map((line) => cellsOf(line, separator))
      .filter(hasNumbers)
      .flat()
      .filter(Boolean);
    return cells.filter(isNumeric).length / cells.length;
  };
  // Spaces also split text, so they give way to a separator that leaves mostly numbers.
  const shape = likely.find(
    (each) =>
      each.separator !== ' ' || likely.every((other) => numericShare(each) >= 0.7 * numericShare(other)),
  );
  if (!shape) throw new FileError(fileName, null, 'it holds no rows with two or more numbers');
  const { separator, columns } = shape;
  const cellsAt = (index: number): string[] => cellsOf(lines[index] ?? '', separator);
  const isComment = (cells: readonly string[]): boolean =>
    /^(#|%|!|\/\/|[-=_]{3})/.test(cells[0] ?? '') && !/^#(N\/A|[A-Z/0]+[!?])$/.test(cells[0]!);

  let first = lines.findIndex(
    (_, index) =>
      hasNumbers(cellsAt(index)) && cellsAt(index).length === columns && !isComment(cellsAt(index)),
  );
  if (first < 0) throw new FileError(fileName, null, 'its only numbers are in comments');
  // A row that starts with a number is data, however damaged, and no title.
  while (
    isNumeric(cellsAt(first - 1)[0] ?? '') &&
    (separator !== ' ' || cellsAt(first - 1).length === columns) &&
    cellsAt(first - 1).length > 1
  )
    first--;
  const doubtful =
    cellsAt(first - 1).some(isNumeric) &&
    !isComment(cellsAt(first - 1)) &&
    cellsAt(first - 1).length <= columns
      ? first
      : null;
  const rows = lines.slice(first).flatMap((line, offset) => {
    const cells = cellsOf(line, separator);
    return cells.length > 0 && !isComment(cells) ? [{ line: first + offset + 1, cells }] : [];
  });
  // Words after the last row are a footer.
  while (!hasNumbers(rows.at(-1)!.cells) && !isNumeric(rows.at(-1)!.cells[0]!)) rows.pop();

  // Between spaces, a missing cell would shift the others.
  const odd = rows.find(({ cells }) =>
    cells.length > columns ? isNumeric(cells.at(-1)!) : separator === ' ' && cells.length < columns,
  );
  if (odd)
    throw new FileError(
      fileName,
      odd.line,
      `this row has ${odd.cells.length} cells, and the others have ${columns}`,
    );
  return {
    fileName,
    rows,
    headings: headingsOf(lines.slice(0, doubtful ? first - 1 : first), separator, columns),
    decimalMark: decimalMarkOf(rows.flatMap(({ cells }) => cells.filter(isNumeric))),
    warnings: doubtful
      ? [{ code: 'skipped-line', message: `line ${doubtful} is not all numbers, and was left out` }]
      : [],
  };
}

export const numericColumns = ({ rows, headings }: Table): number[] =>
  [...headings.keys()].filter((column) =>
    rows.slice(0, 5).some(({ cells }) => isNumeric(cells[column] ?? '')),
  );

export function readColumn({ fileName, rows }: Table, column: number, decimalMark: DecimalMark): number[] {
  const thousands =
    decimalMark === '.' ? /^[+-]?\d{1,3}([,' ]\d{3})+(\.|$)/ : /^[+-]?\d{1,3}([.' ]\d{3})+(,|$)/;
  return rows.map(({ line, cells }) => {
    const cell = cells[column];
    if (!cell) throw new FileError(fileName, line, `column ${column + 1} is empty`);
    const ungrouped = thousands.test(cell)
      ? cell.replace(decimalMark === '.' ? /[,' ]/g : /[.' ]/g, '')
      : cell;
    const value = plainNumber(decimalMark === ',' ? ungrouped.replace(',', '.') : ungrouped);
    if (Number.isNaN(value)) throw new FileError(fileName, line, `${excerpt(cell)} is not a number`);
    return value;
  });
}
