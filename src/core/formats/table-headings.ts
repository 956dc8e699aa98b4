// Finds the column headings above a table's rows. The headings may use a different separator from the rows.
import { roleOf } from './column-roles.ts';

/** These are tried in order, after the rows' own separator. Spaces are last because a heading can contain them. */
const SEPARATORS = [/\t/, /;/, /\|/, / {2,}/, /,/, /(?<=[)\]}"]) /, / /];
const MAX_LINE_LENGTH = 100_000;
/** Several lines are searched, because a title may come between the headings and the rows. */
const LINES_SEARCHED = 4;
const MAX_HEADING_LENGTH = 120;
const UNIT = /^[([{]?([kmg]?hz|db[a-z]{0,2}|deg(rees?|\.)?|°|rad|ohms?|Ω|-)?[)\]}]?$/iu;

/** Splits a line at the separators that are outside brackets and quotes. */
function split(line: string, separator: RegExp): string[] {
  const masked = line.replace(
    /"[^"]{0,200}"|\[[^[\]]{0,200}\]|\((?:[^()]|\([^()]{0,99}\)){0,200}\)/g,
    (part) => part.replace(/[\s,;|]/g, '_'),
  );
  let from = 0;
  const cells: string[] = [];
  for (const { index, 0: mark } of masked.matchAll(new RegExp(separator, 'g'))) {
    cells.push(line.slice(from, index).trim());
    from = index + mark.length;
  }
  return [...cells, line.slice(from).trim()];
}

/** Rejoins a name and its unit after a split at spaces: "Gain [dB]", "Gain dB", "Gain / dB", "Gain in dB". */
function withUnitsJoined(cells: readonly string[]): string[] {
  const joined: string[] = [];
  cells.forEach((cell, i) => {
    const before = cells[i - 1];
    if (before !== undefined && (/^([([{/]|in$)/i.test(cell) || UNIT.test(cell) || /(\/|^in)$/i.test(before)))
      joined[joined.length - 1] += ` ${cell}`;
    else joined.push(cell);
  });
  return joined;
}

const cleanHeading = (cell: string): string =>
  cell
    .replace(/\s+/g, ' ')
    .slice(0, MAX_HEADING_LENGTH)
    .replaceAll('"', '')
    .replace(/^'(.*)'$/, '$1')
    .replace(/ (?=[)\]])|[,;]$/g, '')
    .trim();

/**
 * Splits a line into one heading per column, or returns null if that is impossible. `filled` lists the columns that
 * are not empty.
 */
export function splitHeadings(
  text: string,
  rowSeparator: string,
  columns: number,
  filled: readonly number[],
): string[] | null {
  if (text.length > MAX_LINE_LENGTH) return null;
  const line = text.replace(/^\s*(#|%|!|\/\/)+ */, '');
  const assignToColumns = (cells: readonly string[]): string[] => {
    const headings = Array<string>(columns).fill('');
    filled.forEach((column, i) => (headings[column] = cleanHeading(cells[i]!)));
    return headings;
  };
  const rowPattern = SEPARATORS.find((separator) => rowSeparator !== ' ' && separator.test(rowSeparator));
  // A spreadsheet puts quotes around a whole line if it has read that line as one cell.
  for (const version of new Set([line, line.replace(/^"(.*)"[,;\s]*$/, '$1').replaceAll('""', '"')]))
    for (const separator of rowPattern ? [rowPattern, ...SEPARATORS] : SEPARATORS) {
      const cells = split(version, separator);
      const named = cells.filter(Boolean);
      const isSpaced = separator.source.includes(' ');
      const isInPlace =
        separator === rowPattern &&
        cells.length >= columns &&
        cells.slice(columns).every((cell) => !cell) &&
        named.length > 1;
      const splitsOffUnit =
        isSpaced && named.some((cell) => /^[([]/.test(cell)) && !named.every((cell) => UNIT.test(cell));
      const fits = [isSpaced ? withUnitsJoined(named) : [], splitsOffUnit ? [] : named].find(
        (each) => each.length === filled.length,
      );
      if (fits && !(isInPlace && filled.every((column) => cells[column]))) return assignToColumns(fits);
      if (isInPlace) return cells.slice(0, columns).map(cleanHeading);
    }
  return null;
}

/** Whether at least two cells name quantities. This excludes a title that happens to have one word per column. */
export const areHeadings = (cells: readonly string[]): boolean =>
  cells.filter((cell) => !/^\d|[=:]$/.test(cell) && !['other', 'label'].includes(roleOf(cell).kind)).length >=
  2;

/**
 * Takes the headings from the nearest line above the data that names quantities, or else from the nearest line of text.
 * If that line contains only units, they are appended to the names on the line above it.
 */
export function findHeadings(
  above: readonly string[],
  rowSeparator: string,
  columns: number,
  filled: readonly number[],
): string[] {
  const found = above
    .filter((line) => /[\p{L}°]/u.test(line))
    .slice(-LINES_SEARCHED)
    .reverse()
    .map((line) => splitHeadings(line, rowSeparator, columns, filled));
  const [nearest, names] = found.slice(
    Math.max(
      0,
      found.findIndex((cells) => cells && areHeadings(cells)),
    ),
  );
  const isUnits = nearest?.every((cell) => UNIT.test(cell));
  return Array.from({ length: columns }, (_, i) =>
    [isUnits && names?.[i], nearest?.[i]].filter(Boolean).join(' '),
  );
}
