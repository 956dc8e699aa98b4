// Splits a text table from an instrument, a simulator or a spreadsheet into its headings and rows of numbers.
import Papa from 'papaparse';
import type { Warning } from '../warning.ts';
import { within } from '../numbers.ts';
import { memoise } from '../memoise.ts';
import { areHeadings, splitHeadings, findHeadings } from './table-headings.ts';
import { FileError, excerpt, parseInfinity, isNonFinite, parseNumber } from './text.ts';

export type DecimalMark = '.' | ',';

/** The lines of text directly above a data row. */
interface TextBlock {
  line: number;
  /** The last of these lines that can be read as column headings. */
  headings?: string[];
  /** The last of these lines that cannot be read as column headings. */
  title?: string;
  /** The first of these lines that is neither a comment nor a repeat of the table's headings. */
  stray?: string;
}

export interface Table {
  fileName: string;
  /** One heading for each column. It is empty if the file gives none. */
  headings: string[];
  rows: { line: number; cells: string[] }[];
  /** The text between the rows, keyed by the index of the row below it. */
  textBlocks: Map<number, TextBlock>;
  /** The lines above the first row. */
  preamble: string;
  /** Null if the numbers are ambiguous. For example, 1,296 may mean 1.296 or 1296. */
  decimalMark: DecimalMark | null;
  warnings: Warning[];
}

/** As a separator, this represents any number of tabs that are used to align columns. */
const TAB_RUN = '\t\t';
/** The separators, in order of preference. A space represents any run of white space. */
const SEPARATORS = ['\t', ';', '|', ' ', ','];
const SAMPLE_LINES = 300;
const MAX_COLUMNS = 1000;
const MAX_NUMBER_LENGTH = 60;
const MAX_PREAMBLE_LENGTH = 20_000;
const MAX_TITLE_LINES = 8;
const LOOKS_NUMERIC = /^[+-]?[.,]?\d[\d.,' ]*(e[+-]?\d+)?$/i;

/** "1.77:1", or "1:1.77" as it is written in much of Europe. The second form excludes a time, such as 1:05. */
const RATIO_TO_ONE = /^([^:\s]+) ?: ?1(?:[.,]0+)?$|^1 ?: ?(\d|\d+[.,]\d+)$/;

/** Converts a ratio such as "1.77:1", a common way to write a VSWR, to a plain number. Other cells are unchanged. */
function withoutRatio(cell: string): string {
  const found = cell.includes(':') ? RATIO_TO_ONE.exec(cell) : null;
  const number = found?.[1] ?? found?.[2];
  return number !== undefined && isNumeric(number) ? number : cell;
}

function cellsOf(line: string, separator: string): string[] {
  if (separator === TAB_RUN) return cellsOf(line.trim().replace(/\t[\t ]*/g, '\t'), '\t');
  const text =
    separator === ' '
      ? line
          .trim()
          .replace(/\s+/g, ' ')
          .replace(/(?<=\d) : (?=\d)/g, ':')
      : line;
  const cells = (
    text.includes('"')
      ? (Papa.parse<string[]>(text, { delimiter: separator }).data[0] ?? [])
      : text.split(separator)
  ).map((cell) => withoutRatio(cell.trim().replace(/^"(.*)"$/, '$1')));
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

const isNumeric = (cell: string): boolean =>
  cell.length <= MAX_NUMBER_LENGTH &&
  (LOOKS_NUMERIC.test(cell) ? !cell.endsWith(',') && !cell.includes(', ') : isNonFinite(cell));
const hasNumbers = (cells: readonly string[]): boolean => cells.filter(isNumeric).length >= 2;

/** The most common number of cells among the lines that contain numbers, and how many lines have that many. */
function commonestShape(lines: readonly string[], separator: string): { columns: number; votes: number } {
  const votes = new Map<number, number>();
  for (const cells of lines.map((line) => cellsOf(line, separator)).filter(hasNumbers))
    votes.set(cells.length, (votes.get(cells.length) ?? 0) + 1);
  return [...votes].reduce(
    (best, [columns, count]) => (count >= best.votes ? { columns, votes: count } : best),
    { columns: 0, votes: 0 },
  );
}

/** A point or comma is the decimal separator if there is any cell in which it cannot be a thousands separator. */
function decimalMarkOf(cells: readonly string[], separator: string): DecimalMark | null {
  const isProven = (mark: string): boolean => {
    const last = new RegExp(`[${mark}]\\d*(e[+-]?\\d+)?$`, 'i');
    const grouped = new RegExp(`^[+-]?[1-9]\\d{0,2}([${mark}]\\d{3})+$`);
    return cells.some((cell) => last.test(cell) && !grouped.test(cell));
  };
  if (isProven('.')) return '.';
  if (isProven(',')) return ',';
  // Semicolons suggest a locale with a decimal comma, in which 1.296 means 1296.
  const ambiguous = separator === ';' ? /[.,]/ : /,/;
  return cells.some((cell) => ambiguous.test(cell)) ? null : '.';
}

function detectShape(lines: readonly string[]): { separator: string; columns: number } | undefined {
  const sample = lines.filter((line) => /\d/.test(line)).slice(0, SAMPLE_LINES);
  const shapes = SEPARATORS.map((separator) => ({ separator, ...commonestShape(sample, separator) }));
  // The margin prevents a few damaged rows from changing the choice of separator.
  const likely = shapes.filter(
    ({ votes }) => votes > 0 && votes >= 0.7 * Math.max(...shapes.map((other) => other.votes)),
  );
  const numericFraction = ({ separator }: { separator: string }): number => {
    const cells = sample
      .map((line) => cellsOf(line, separator))
      .filter(hasNumbers)
      .flat()
      .filter(Boolean);
    return cells.filter(isNumeric).length / cells.length;
  };
  // Spaces also split text, so another separator is preferred if clearly more of its cells are numbers.
  const shape = likely.find(
    (each) =>
      each.separator !== ' ' ||
      likely.every((other) => numericFraction(each) >= 0.7 * numericFraction(other)),
  );
  const aligned =
    shape?.separator === '\t' ? { separator: TAB_RUN, ...commonestShape(sample, TAB_RUN) } : null;
  return aligned && aligned.votes > shape!.votes ? aligned : shape;
}

const isComment = (cells: readonly string[]): boolean =>
  /^(#|%|!|\/\/|[-=_]{3})/.test(cells[0] ?? '') && !/^#(N\/A|[A-Z/0]+[!?])$/.test(cells[0]!);

/** Keeps only the first block of a Keysight file, which puts each channel and its headings between BEGIN and END. */
function firstBlock(lines: readonly string[]): { lines: readonly string[]; warnings: Warning[] } {
  const [, second] = [...lines.keys()].filter((index) => /^"?BEGIN\b/i.test(lines[index]!));
  return second !== undefined && lines.slice(0, second).some((line) => /^"?END\b/i.test(line))
    ? {
        lines: lines.slice(0, second),
        warnings: [{ code: 'first-block', message: 'only the first block of data is read' }],
      }
    : { lines, warnings: [] };
}

/** The number of columns, including empty cells at the end of a row if each of them has a heading. */
function countColumns(above: readonly string[], row: string, separator: string, commonWidth: number): number {
  const width = cellsOf(`${row}${separator}0`, separator).length - 1;
  if (width <= commonWidth || width > MAX_COLUMNS) return commonWidth;
  const headings = findHeadings(above, separator, width, [...Array(width).keys()]);
  return headings.every(Boolean) && areHeadings(headings) ? width : commonWidth;
}

// Files are decoded as UTF-8, so each non-ASCII character of a Latin-1 file becomes U+FFFD. Only two such
// characters affect how a table is read, and both can be recognised from the surrounding text.
/** A no-break space as a thousands separator, as in "2 400". */
const LOST_THOUSANDS_SPACE = /(?<=\d)\uFFFD(?=\d{3}(?!\d))/g;
/** A degree sign, as in "Phase (°)", "90°", "Theta°" or "°C". Within any other word, U+FFFD was a letter. */
const LOST_DEGREE_SIGN =
  /(?<=^|[^a-z\uFFFD]|theta|phi|phase|angle|azimuth|elevation|\b(?:az|el|ang|arg))\uFFFD(?=[cf]?(?![a-z\d\uFFFD]))/gi;
/** Before a number, U+FFFD may have been either a dash used as a minus sign or a space, so the value is unknown. */
const LOST_SIGN = /(?<!\d)\uFFFD[.,]?\d/;

function restoreSymbols(line: string, index: number, fileName: string): string {
  if (!line.includes('\uFFFD')) return line;
  const isText = /[a-df-z#!%]/i.test(line);
  if (!isText && LOST_SIGN.test(line))
    throw new FileError(
      fileName,
      index + 1,
      'the character before a number cannot be read, and may be a minus sign. Save the file as UTF-8',
    );
  return line.replace(LOST_THOUSANDS_SPACE, ' ').replace(LOST_DEGREE_SIGN, '°');
}

/**
 * Returns null if the file has no rows with two or more numbers.
 * @throws FileError if the rows do not form a table.
 */
export function readTable(fileLines: readonly string[], fileName: string): Table | null {
  const { lines, warnings } = firstBlock(
    fileLines.map((line, index) => restoreSymbols(line, index, fileName)),
  );
  const shape = detectShape(lines);
  if (!shape) return null;
  const { separator, columns: commonWidth } = shape;
  if (commonWidth > MAX_COLUMNS)
    throw new FileError(
      fileName,
      null,
      `the table has ${commonWidth} columns, but the limit is ${MAX_COLUMNS}`,
    );
  const isWhitespaceSeparated = separator === ' ' || separator === TAB_RUN;
  const cellsAt = (index: number): string[] => cellsOf(lines[index] ?? '', separator);

  // A line of settings, such as "Phi = 90, f = 2400", contains numbers but is not a data row.
  const isSetting = (cells: readonly string[]): boolean =>
    !isNumeric(cells[0]!) && cells.some((cell) => cell === '=' || cell.endsWith(':'));
  let first = lines.findIndex((_, index) => {
    const cells = cellsAt(index);
    return cells.length === commonWidth && hasNumbers(cells) && !isComment(cells) && !isSetting(cells);
  });
  if (first < 0) throw new FileError(fileName, null, 'the only numbers in the file are in comments');
  // A line that starts with a number is a data row, not a title, even if it is damaged.
  while (
    isNumeric(cellsAt(first - 1)[0] ?? '') &&
    (separator !== ' ' || cellsAt(first - 1).length === commonWidth) &&
    cellsAt(first - 1).length > 1
  )
    first--;
  const before = cellsAt(first - 1);
  const mayBeDamagedRow =
    before.some(isNumeric) && !isComment(before) && !isSetting(before) && before.length <= commonWidth;
  const above = lines.slice(0, mayBeDamagedRow ? first - 1 : first);
  const columns = isWhitespaceSeparated
    ? commonWidth
    : countColumns(above, lines[first]!, separator, commonWidth);

  const rows: Table['rows'] = [];
  // For each row, the indices of the text lines directly above it. Text after the last row is a footer.
  const textLines = new Map([[0, [...lines.slice(0, first).keys()]]]);
  const hasLabels = !isNumeric(cellsAt(first)[0]!);
  for (let index = first; index < lines.length; index++) {
    const cells = cellsAt(index);
    if (cells.length === 0) continue;
    const isRow =
      !isComment(cells) &&
      !isSetting(cells) &&
      (isNumeric(cells[0]!) ||
        (within(cells.length, [commonWidth, columns]) &&
          (hasNumbers(cells) || (hasLabels && cells.some(isNumeric)))));
    if (isRow) rows.push({ line: index + 1, cells });
    else if (!textLines.get(rows.length)?.push(index)) textLines.set(rows.length, [index]);
  }
  const truncatedRow = textLines
    .get(rows.length)
    ?.find((index) => hasNumbers(cellsAt(index)) && !isComment(cellsAt(index)));
  textLines.delete(rows.length);
  for (const index of [mayBeDamagedRow ? first - 1 : undefined, truncatedRow])
    if (index !== undefined)
      warnings.push({
        code: 'skipped-line',
        message: `line ${index + 1} was skipped because some of its values are not numbers`,
      });

  // With white space as the separator, a missing cell would move the later cells into the wrong columns.
  const raggedRow = rows.find(({ cells }) =>
    cells.length > columns
      ? isNumeric(cells.at(-1)!)
      : isWhitespaceSeparated && cells.length < columns && !cells.every(isNonFinite),
  );
  if (raggedRow)
    throw new FileError(
      fileName,
      raggedRow.line,
      `this row has ${raggedRow.cells.length} cells, but the other rows have ${columns}`,
    );

  const filled = [...Array(columns).keys()].filter((column) => rows.some(({ cells }) => cells[column]));
  const headings = findHeadings(above, separator, columns, filled);
  const readTextBlock = (indices: readonly number[]): TextBlock => {
    const textBlock: TextBlock = { line: indices[0]! + 1 };
    for (const index of indices.filter((each) => /[\p{L}\d]/u.test(lines[each]!)).slice(-MAX_TITLE_LINES)) {
      const text = lines[index]!;
      const found = splitHeadings(text, separator, columns, filled);
      if (found && (areHeadings(found) || found.join() === headings.join())) textBlock.headings = found;
      else
        textBlock.title = cellsAt(index)
          .join(' ')
          .replace(/^[#%!/\s]+/, '');
      const isExpected =
        index < first || isComment(cellsAt(index)) || above.slice(-MAX_TITLE_LINES).includes(text);
      if (!isExpected && !textBlock.stray) Object.assign(textBlock, { line: index + 1, stray: text.trim() });
    }
    return textBlock;
  };
  return {
    fileName,
    rows,
    headings,
    textBlocks: new Map(
      [...textLines].map(([row, indices]) => [
        row,
        { ...readTextBlock(indices), ...(row === 0 && { headings }) },
      ]),
    ),
    preamble: above.join('\n').slice(-MAX_PREAMBLE_LENGTH),
    decimalMark: decimalMarkOf(
      rows.flatMap(({ cells }) => cells.filter((cell) => isNumeric(cell) && !isNonFinite(cell))),
      separator,
    ),
    warnings,
  };
}

export const numericColumns = memoise(({ rows, headings }: Table): number[] =>
  [...headings.keys()].filter((column) => {
    const first = rows.findIndex(({ cells }) => cells[column]);
    return rows.slice(first, first + 5).some(({ cells }) => isNumeric(cells[column] ?? ''));
  }),
);

/** Reads a number before the decimal separator is known. The result is only good enough for classifying a column. */
export const roughNumber = (cell: string): number => parseNumber(cell.replace(',', '.'));

/** The `roughNumber` of each row, or NaN if the cell has no finite number. */
export const roughColumn = ({ rows }: Table, column: number): number[] =>
  rows.map(({ cells }) => (isNonFinite(cells[column] ?? '') ? NaN : roughNumber(cells[column] ?? '')));

export const columnName = ({ headings }: Table, column: number): string =>
  headings[column] || `Column ${column + 1}`;

export function failAt({ fileName, rows }: Table, row: number, cause: string): never {
  throw new FileError(fileName, rows[row]!.line, cause);
}

/** Reads the numbers in a column. Rows with missing values must have been removed first. */
export function readColumn(
  { fileName, rows }: Table,
  column: number,
  decimalMark: DecimalMark,
  mayBeInfinite = false,
): number[] {
  const thousands =
    decimalMark === '.' ? /^[+-]?\d{1,3}([,' ]\d{3})+(\.|$)/ : /^[+-]?\d{1,3}([.' ]\d{3})+(,|$)/;
  return rows.map(({ line, cells }) => {
    const cell = cells[column] ?? '';
    if (mayBeInfinite && !Number.isNaN(parseInfinity(cell))) return parseInfinity(cell);
    const ungrouped =
      cell.length <= MAX_NUMBER_LENGTH && thousands.test(cell)
        ? cell.replace(decimalMark === '.' ? /[,' ]/g : /[.' ]/g, '')
        : cell;
    const value = parseNumber(decimalMark === ',' ? ungrouped.replace(',', '.') : ungrouped);
    if (Number.isNaN(value)) throw new FileError(fileName, line, `${excerpt(cell)} is not a number`);
    return value;
  });
}
