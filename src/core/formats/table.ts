// A table of numbers from an instrument, a simulator or a spreadsheet, with whatever stands above it.
import Papa from 'papaparse';
import { FileError, excerpt, plainNumber, readLines } from './text.ts';

export type DecimalMark = '.' | ',';

export interface Table {
  fileName: string;
  /** One for each column. Empty where the file gives none. */
  headings: string[];
  rows: { line: number; cells: string[] }[];
  /** Null if the file does not settle it, as with 1,296 alone. */
  decimalMark: DecimalMark | null;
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
  // Tabs are also used to line columns up.
  return separator === '\t' ? cells.filter(Boolean) : cells;
}

const isNumeric = (cell: string): boolean =>
  LOOKS_NUMERIC.test(cell) && !cell.endsWith(',') && !cell.includes(', ');
const isDataRow = (cells: readonly string[]): boolean =>
  cells.filter(isNumeric).length >= Math.max(2, cells.filter(Boolean).length / 2 + 0.5);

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
  const counts = SEPARATORS.map(
    (separator) => sample.filter((line) => isDataRow(cellsOf(line, separator))).length,
  );
  // A damaged row or two must not tip the choice.
  const separator = SEPARATORS[counts.findIndex((count) => count > 0 && count >= 0.7 * Math.max(...counts))];
  if (separator === undefined)
    throw new FileError(fileName, null, 'it holds no rows with two or more numbers');

  let first = lines.findIndex((line) => isDataRow(cellsOf(line, separator)));
  // A first row that is damaged is still a row, and no title.
  while (
    first > 0 &&
    isNumeric(cellsOf(lines[first - 1]!, separator)[0] ?? '') &&
    cellsOf(lines[first - 1]!, separator).length === cellsOf(lines[first]!, separator).length
  )
    first--;
  const rows: Table['rows'] = [];
  for (let index = first; index < lines.length; index++) {
    const cells = cellsOf(lines[index]!, separator);
    if (cells.length > 0 && !/^(#|%|!|\/\/|[-=_]{3})/.test(cells[0]!)) rows.push({ line: index + 1, cells });
  }
  // Words after the last row are a footer.
  while (!rows.at(-1)!.cells.some((cell, i) => isNumeric(cell) && (i === 0 || isDataRow(rows.at(-1)!.cells))))
    rows.pop();

  const columns = rows[0]!.cells.length;
  const longer = rows.find(({ cells }) => cells.length > columns && isNumeric(cells.at(-1)!));
  if (longer)
    throw new FileError(
      fileName,
      longer.line,
      `this row has ${longer.cells.length} cells, and the first has ${columns}`,
    );
  return {
    fileName,
    rows,
    headings: headingsOf(lines.slice(0, first), separator, columns),
    decimalMark: decimalMarkOf(rows.flatMap(({ cells }) => cells.filter(isNumeric))),
  };
}

export const numericColumns = ({ rows }: Table): number[] =>
  [...rows[0]!.cells.keys()].filter((column) =>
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
