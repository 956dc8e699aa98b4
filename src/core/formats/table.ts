// A table of numbers from an instrument, a simulator or a spreadsheet, with whatever stands above it.
import Papa from 'papaparse';
import type { Warning } from '../warning.ts';
import { within } from '../numbers.ts';
import { memoise } from '../memoise.ts';
import { isNonFinite } from './non-finite.ts';
import { areHeadings, headingsIn, headingsOf } from './table-headings.ts';
import { FileError, excerpt, infinityOf, plainNumber } from './text.ts';

export type DecimalMark = '.' | ',';

/** The words that stand above a row. */
interface Interlude {
  line: number;
  /** The last line that reads as headings. */
  headings?: string[];
  /** The last line that does not. */
  title?: string;
  /** The first line that is no comment, and does not repeat the table's headings. */
  stray?: string;
}

export interface Table {
  fileName: string;
  /** One for each column. Empty where the file gives none. */
  headings: string[];
  rows: { line: number; cells: string[] }[];
  /** By the index of the row beneath. */
  interludes: Map<number, Interlude>;
  /** The lines above the first row. */
  preamble: string;
  /** Null if the file does not settle it, as with 1,296 alone. */
  decimalMark: DecimalMark | null;
  warnings: Warning[];
}

/** Tabs that line columns up, however many it takes. */
const TAB_RUN = '\t\t';
/** In order of preference. A space stands for any run of white space. */
const SEPARATORS = ['\t', ';', '|', ' ', ','];
const SAMPLE_LINES = 300;
const MOST_COLUMNS = 1000;
const LONGEST_NUMBER = 60;
const LONGEST_PREAMBLE = 20_000;
const MOST_TITLE_LINES = 8;
const LOOKS_NUMERIC = /^[+-]?[.,]?\d[\d.,' ]*(e[+-]?\d+)?$/i;

/** "1.77:1", or "1:1.77" as it is written in much of Europe. The second form excludes a time, such as 1:05. */
const RATIO_TO_ONE = /^([^:\s]+) ?: ?1(?:[.,]0+)?$|^1 ?: ?(\d|\d+[.,]\d+)$/;

/** A ratio to one, as a VSWR is often written, becomes a plain number. */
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
  cell.length <= LONGEST_NUMBER &&
  (LOOKS_NUMERIC.test(cell) ? !cell.endsWith(',') && !cell.includes(', ') : isNonFinite(cell));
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
function decimalMarkOf(cells: readonly string[], separator: string): DecimalMark | null {
  const isProven = (mark: string): boolean => {
    const last = new RegExp(`[${mark}]\\d*(e[+-]?\\d+)?$`, 'i');
    const grouped = new RegExp(`^[+-]?[1-9]\\d{0,2}([${mark}]\\d{3})+$`);
    return cells.some((cell) => last.test(cell) && !grouped.test(cell));
  };
  if (isProven('.')) return '.';
  if (isProven(',')) return ',';
  // Semicolons suggest a locale with a decimal comma, in which 1.296 means 1296.
  const doubtful = separator === ';' ? /[.,]/ : /,/;
  return cells.some((cell) => doubtful.test(cell)) ? null : '.';
}

function shapeOf(lines: readonly string[]): { separator: string; columns: number } | undefined {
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
  const lined = shape?.separator === '\t' ? { separator: TAB_RUN, ...usualShape(sample, TAB_RUN) } : null;
  return lined && lined.votes > shape!.votes ? lined : shape;
}

const isComment = (cells: readonly string[]): boolean =>
  /^(#|%|!|\/\/|[-=_]{3})/.test(cells[0] ?? '') && !/^#(N\/A|[A-Z/0]+[!?])$/.test(cells[0]!);

/** Keysight's analysers put each channel between BEGIN and END, under headings of its own. */
function firstBlock(lines: readonly string[]): { lines: readonly string[]; warnings: Warning[] } {
  const [, second] = [...lines.keys()].filter((index) => /^"?BEGIN\b/i.test(lines[index]!));
  return second !== undefined && lines.slice(0, second).some((line) => /^"?END\b/i.test(line))
    ? {
        lines: lines.slice(0, second),
        warnings: [{ code: 'first-block', message: 'only the first block of data is read' }],
      }
    : { lines, warnings: [] };
}

/** Empty cells at the end of a row are columns too, if each has a heading. */
function headedWidth(above: readonly string[], row: string, separator: string, usual: number): number {
  const width = cellsOf(`${row}${separator}0`, separator).length - 1;
  if (width <= usual || width > MOST_COLUMNS) return usual;
  const headings = headingsOf(above, separator, width, [...Array(width).keys()]);
  return headings.every(Boolean) && areHeadings(headings) ? width : usual;
}

export function readTable(fileLines: readonly string[], fileName: string): Table {
  const { lines, warnings } = firstBlock(fileLines);
  const shape = shapeOf(lines);
  if (!shape) throw new FileError(fileName, null, 'it holds no rows with two or more numbers');
  const { separator, columns: usual } = shape;
  if (usual > MOST_COLUMNS)
    throw new FileError(fileName, null, `it has ${usual} columns, and the limit is ${MOST_COLUMNS}`);
  const isLoose = separator === ' ' || separator === TAB_RUN;
  const cellsAt = (index: number): string[] => cellsOf(lines[index] ?? '', separator);

  // "Phi = 90, f = 2400" holds numbers too.
  const isSetting = (cells: readonly string[]): boolean =>
    !isNumeric(cells[0]!) && cells.some((cell) => cell === '=' || cell.endsWith(':'));
  let first = lines.findIndex((_, index) => {
    const cells = cellsAt(index);
    return cells.length === usual && hasNumbers(cells) && !isComment(cells) && !isSetting(cells);
  });
  if (first < 0) throw new FileError(fileName, null, 'its only numbers are in comments');
  // A row that starts with a number is data, however damaged, and no title.
  while (
    isNumeric(cellsAt(first - 1)[0] ?? '') &&
    (separator !== ' ' || cellsAt(first - 1).length === usual) &&
    cellsAt(first - 1).length > 1
  )
    first--;
  const before = cellsAt(first - 1);
  const isDoubtful =
    before.some(isNumeric) && !isComment(before) && !isSetting(before) && before.length <= usual;
  const above = lines.slice(0, isDoubtful ? first - 1 : first);
  const columns = isLoose ? usual : headedWidth(above, lines[first]!, separator, usual);

  const rows: Table['rows'] = [];
  // The indices of the lines above each row that are no rows themselves. Those after the last row are a footer.
  const gaps = new Map([[0, [...lines.slice(0, first).keys()]]]);
  const hasLabels = !isNumeric(cellsAt(first)[0]!);
  for (let index = first; index < lines.length; index++) {
    const cells = cellsAt(index);
    if (cells.length === 0) continue;
    const isRow =
      !isComment(cells) &&
      !isSetting(cells) &&
      (isNumeric(cells[0]!) ||
        (within(cells.length, [usual, columns]) &&
          (hasNumbers(cells) || (hasLabels && cells.some(isNumeric)))));
    if (isRow) rows.push({ line: index + 1, cells });
    else if (!gaps.get(rows.length)?.push(index)) gaps.set(rows.length, [index]);
  }
  const cutShort = gaps
    .get(rows.length)
    ?.find((index) => hasNumbers(cellsAt(index)) && !isComment(cellsAt(index)));
  gaps.delete(rows.length);
  for (const index of [isDoubtful ? first - 1 : undefined, cutShort])
    if (index !== undefined)
      warnings.push({
        code: 'skipped-line',
        message: `line ${index + 1} is not all numbers, and was left out`,
      });

  // Between spaces, a missing cell would shift the others.
  const odd = rows.find(({ cells }) =>
    cells.length > columns
      ? isNumeric(cells.at(-1)!)
      : isLoose && cells.length < columns && !cells.every(isNonFinite),
  );
  if (odd)
    throw new FileError(
      fileName,
      odd.line,
      `this row has ${odd.cells.length} cells, and the others have ${columns}`,
    );

  const filled = [...Array(columns).keys()].filter((column) => rows.some(({ cells }) => cells[column]));
  const headings = headingsOf(above, separator, columns, filled);
  const interludeOf = (indices: readonly number[]): Interlude => {
    const interlude: Interlude = { line: indices[0]! + 1 };
    for (const index of indices.filter((each) => /[\p{L}\d]/u.test(lines[each]!)).slice(-MOST_TITLE_LINES)) {
      const text = lines[index]!;
      const found = headingsIn(text, separator, columns, filled);
      if (found && (areHeadings(found) || found.join() === headings.join())) interlude.headings = found;
      else
        interlude.title = cellsAt(index)
          .join(' ')
          .replace(/^[#%!/\s]+/, '');
      const isOwn =
        index < first || isComment(cellsAt(index)) || above.slice(-MOST_TITLE_LINES).includes(text);
      if (!isOwn && !interlude.stray) Object.assign(interlude, { line: index + 1, stray: text.trim() });
    }
    return interlude;
  };
  return {
    fileName,
    rows,
    headings,
    interludes: new Map(
      [...gaps].map(([row, indices]) => [row, { ...interludeOf(indices), ...(row === 0 && { headings }) }]),
    ),
    preamble: above.join('\n').slice(-LONGEST_PREAMBLE),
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

/** Good enough to judge a column by, before the decimal mark is known. */
export const roughNumber = (cell: string): number => plainNumber(cell.replace(',', '.'));

/** One for each row, and NaN where it has no finite number. */
export const roughColumn = ({ rows }: Table, column: number): number[] =>
  rows.map(({ cells }) => (isNonFinite(cells[column] ?? '') ? NaN : roughNumber(cells[column] ?? '')));

export const columnName = ({ headings }: Table, column: number): string =>
  headings[column] || `Column ${column + 1}`;

export function failAt({ fileName, rows }: Table, row: number, cause: string): never {
  throw new FileError(fileName, rows[row]!.line, cause);
}

/** Of a table whose gaps have been left out. */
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
    if (mayBeInfinite && !Number.isNaN(infinityOf(cell))) return infinityOf(cell);
    const ungrouped =
      cell.length <= LONGEST_NUMBER && thousands.test(cell)
        ? cell.replace(decimalMark === '.' ? /[,' ]/g : /[.' ]/g, '')
        : cell;
    const value = plainNumber(decimalMark === ',' ? ungrouped.replace(',', '.') : ungrouped);
    if (Number.isNaN(value)) throw new FileError(fileName, line, `${excerpt(cell)} is not a number`);
    return value;
  });
}
