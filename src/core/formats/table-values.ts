// Reads the values of a table's columns: converts levels to dB, and skips the rows in which a value is missing.
import { toDb } from '../numbers.ts';
import { NULL_DB } from './reflection.ts';
import { isAngleUnit, type ColumnMapping } from './table-mapping.ts';
import { columnName, failAt, readColumn, roughColumn, type Table } from './table.ts';
import { excerpt, parseInfinity, isNonFinite, skippedWarnings } from './text.ts';

const MAX_LEVEL_DB = 1000;

/**
 * Whether a column in dB is a return loss (positive) rather than S11 (negative). Files often mix up the two names, so
 * the sign of most values decides: a passive load always has |S11| ≤ 1.
 */
function isPositiveLoss(table: Table, column: number): boolean {
  const values = roughColumn(table, column);
  return values.filter((value) => value > 0).length > values.filter((value) => value < 0).length;
}

/** Reads a column in dB: a gain, an axial ratio, or 20 log |S11|. */
export function levelsDb(table: Table, column: number, { levelUnit, decimalMark }: ColumnMapping): number[] {
  const values = readColumn(table, column, decimalMark, true);
  const isLoss = levelUnit.startsWith('s11Db') && isPositiveLoss(table, column);
  const inDb = (value: number, row: number): number => {
    switch (levelUnit) {
      case 'ratio':
        return value > 0 ? toDb(value) : failAt(table, row, 'a power ratio must be above zero');
      case 'swr':
        return value >= 1 ? 2 * toDb(1 - 2 / (value + 1)) : failAt(table, row, 'VSWR cannot be below 1');
      case 's11':
        return value >= 0 ? 2 * toDb(value) : failAt(table, row, 'a magnitude cannot be negative');
      // The ratio may be major/minor or minor/major, and its sign may indicate the polarisation sense.
      case 'axialRatioDb':
        return Math.abs(value);
      case 'axialRatio':
        return Math.min(Math.abs(2 * toDb(Math.abs(value))), -NULL_DB);
      default:
        return isLoss ? 0 - value : value;
    }
  };
  return values.map((value, row) => {
    const levelDb = inDb(value, row);
    if (levelDb === -Infinity) return NULL_DB;
    return Math.abs(levelDb) > MAX_LEVEL_DB
      ? failAt(table, row, `the level is outside the range −${MAX_LEVEL_DB} to ${MAX_LEVEL_DB} dB`)
      : levelDb;
  });
}

/** pandas and spreadsheets write NaN as an empty cell. The R language writes a missing value as NA. */
const isMissing = (cell = ''): boolean => /^(n\/?a)?$/i.test(cell) || isNonFinite(cell);

/** Whether −∞ dB is a valid value in this column, as it is for a pattern null or a perfect match. */
const allowsMinusInfinity = (table: Table, { axisUnit, levelColumn, levelUnit }: ColumnMapping): boolean =>
  levelUnit.startsWith('s11Db')
    ? !isPositiveLoss(table, levelColumn)
    : isAngleUnit(axisUnit) && levelUnit !== 'ratio';

/**
 * Removes the rows that have a missing value in the axis column, in any of `levelColumns`, or in `secondColumn` (the
 * reactance, imaginary part or phase).
 * @throws FileError if no rows remain.
 */
export function dropIncompleteRows(
  table: Table,
  mapping: ColumnMapping,
  levelColumns: readonly number[],
): Table {
  const { axisColumn, secondColumn } = mapping;
  const columns = [axisColumn, ...levelColumns, ...(secondColumn === undefined ? [] : [secondColumn])];
  const minusInfinityColumns = allowsMinusInfinity(table, mapping) ? levelColumns : [];
  const missingColumns = table.rows.map(({ cells }) =>
    columns.find(
      (column) =>
        isMissing(cells[column]) &&
        !(minusInfinityColumns.includes(column) && parseInfinity(cells[column] ?? '') < 0),
    ),
  );
  const skipped = table.rows.filter((_, row) => missingColumns[row] !== undefined);
  if (skipped.length === 0) return table;
  const nameOf = (column: number): string => excerpt(columnName(table, column));
  if (skipped.length === table.rows.length)
    failAt(
      table,
      0,
      `${nameOf(missingColumns[0]!)} has no finite number on this line, and no other row is complete`,
    );

  const rows: Table['rows'] = [];
  const textBlocks: Table['textBlocks'] = new Map();
  // A title or a label on a skipped row is carried forward to the next row.
  let labels: string[] = [];
  table.rows.forEach(({ line, cells }, row) => {
    const textBlock = table.textBlocks.get(row);
    if (textBlock) textBlocks.set(rows.length, textBlock);
    const filled = table.headings.map((_, column) =>
      isMissing(cells[column]) ? (labels[column] ?? '') : cells[column]!,
    );
    if (missingColumns[row] === undefined)
      rows.push({
        line,
        cells: filled.map((cell, column) => (columns.includes(column) ? cells[column]! : cell)),
      });
    labels = missingColumns[row] === undefined ? [] : filled;
  });
  textBlocks.delete(rows.length);
  const incompleteColumns = [...new Set(missingColumns)].filter((column) => column !== undefined);
  const warnings = skippedWarnings(
    skipped.map(({ line }) => line),
    incompleteColumns.length === 1 && incompleteColumns[0] !== axisColumn
      ? nameOf(incompleteColumns[0]!)
      : undefined,
  );
  return { ...table, rows, textBlocks, warnings: [...table.warnings, ...warnings] };
}
