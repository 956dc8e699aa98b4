// Converts a table to measurements: its main curve, and any other curves that its headings identify.
import type { Warning } from '../warning.ts';
import { isAngleRole, roleOf } from './column-roles.ts';
import type { Parser } from './parser.ts';
import type { Measurement } from './measurement.ts';
import {
  columnsOf,
  isAxialRatioUnit,
  isGainHeading,
  isGainUnit,
  isPairUnit,
  isCompleteMapping,
  inferLevel,
  findMatchColumns,
  inferMapping,
  type LevelUnit,
  type ColumnMapping,
} from './table-mapping.ts';
import type { TableReading } from './table-parts.ts';
import { tablePattern } from './table-pattern.ts';
import { tableSweeps } from './table-sweep.ts';
import { columnName, readTable, type Table } from './table.ts';
import { FileError, HERTZ_PER, excerpt, abbreviateList } from './text.ts';

const MAX_COLUMNS_LISTED = 6;

/**
 * The limit on extra gain or axial-ratio curves, each of which has a checkbox. Any others are listed as
 * unused columns.
 */
const MAX_EXTRA_CURVES = 4;

/** A curve against frequency that a table contains in addition to its main curve. */
interface ExtraCurve {
  mapping: ColumnMapping;
  /** Present if the curve is hidden until the user selects it. */
  optional?: { label: string; warnings: Warning[] };
}

/**
 * The extra curves of one quantity (gain or axial ratio). If the quantity has only one column, and its unit is known
 * and absolute, the curve is shown. Otherwise the curves are hidden until the user selects them.
 */
function extraCurvesOfKind(
  table: Table,
  main: ColumnMapping,
  columns: readonly number[],
  unitInDb: LevelUnit,
  isMainSameKind: boolean,
): ExtraCurve[] {
  const { axisColumn, axisUnit, decimalMark } = main;
  const free = columns.filter(
    (column) => ![axisColumn, main.levelColumn, main.secondColumn].includes(column),
  );
  return free.slice(0, MAX_EXTRA_CURVES).map((levelColumn) => {
    const { levelUnit } = inferLevel(table, levelColumn);
    const mapping = { axisColumn, axisUnit, decimalMark, levelColumn, levelUnit: levelUnit ?? unitInDb };
    if (levelUnit && levelUnit !== 'relativeDb' && free.length === 1 && !isMainSameKind) return { mapping };
    const label = columnName(table, levelColumn);
    const message = `${excerpt(label)} has no unit, so dB is assumed. If the values are ratios, add “(ratio)” to the heading`;
    return { mapping, optional: { label, warnings: levelUnit ? [] : [{ code: 'unit-assumed', message }] } };
  });
}

/** Finds the extra curves. They share the main curve's frequency column, so the user is asked about that only once. */
function findExtraCurves(table: Table, main: ColumnMapping): ExtraCurve[] {
  const { axisColumn, axisUnit, decimalMark, levelColumn, levelUnit } = main;
  const [isGain, isAxialRatio] = [isGainUnit(levelUnit), isAxialRatioUnit(levelUnit)];
  const match = {
    axisColumn,
    axisUnit,
    decimalMark,
    ...((isGain || isAxialRatio) && findMatchColumns(table)),
  };
  const isFree = ![match.levelColumn, match.secondColumn].some(
    (column) => column === axisColumn || column === levelColumn,
  );
  const gains = columnsOf(table, 'level').filter(
    (column) =>
      inferLevel(table, column).levelUnit ??
      (isGainHeading(table, column) && !/dbd|norm|relative/i.test(table.headings[column]!)),
  );
  return [
    ...(isCompleteMapping(match) && isFree ? [{ mapping: match }] : []),
    ...extraCurvesOfKind(table, main, gains, 'gainDb', isGain),
    ...extraCurvesOfKind(table, main, columnsOf(table, 'axialRatio'), 'axialRatioDb', isAxialRatio),
  ];
}

/** Reads an extra curve. An error in its column becomes a warning, so that the other curves can still be read. */
function readExtraCurve(
  table: Table,
  { mapping, optional }: ExtraCurve,
  hertzPerUnit: number,
): TableReading | Warning {
  try {
    const { measurements, columns } = tableSweeps(table, mapping, hertzPerUnit);
    const markOptional = (each: Measurement): Measurement =>
      optional && (each.against === 'frequency' || each.against === 'axialRatio')
        ? {
            ...each,
            label: [optional.label, each.label].filter(Boolean).join(', '),
            warnings: [...each.warnings, ...optional.warnings],
            isDrawn: false,
          }
        : each;
    return { measurements: measurements.map(markOptional), columns };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const name = excerpt(columnName(table, mapping.levelColumn));
    return { code: 'unread-column', message: `${name} cannot be read. ${error.message.slice(0, -1)}` };
  }
}

/**
 * Lists the unused columns. A constant frequency, plane or polarisation is a measurement condition, and is
 * not listed.
 */
function unusedWarnings(table: Table, used: ReadonlySet<number>): Warning[] {
  const unused = [...table.headings.keys()].filter((column) => {
    if (used.has(column)) return false;
    const role = roleOf(table.headings[column]!);
    const isSetting = role.kind === 'frequency' || role.kind === 'label' || isAngleRole(role);
    return new Set(table.rows.map(({ cells }) => cells[column]).filter(Boolean)).size > (isSetting ? 1 : 0);
  });
  if (unused.length === 0) return [];
  const names = abbreviateList(
    unused.map((column) => excerpt(columnName(table, column))),
    MAX_COLUMNS_LISTED,
  );
  const message =
    unused.length === 1 ? `the column ${names} is not used` : `the columns ${names} are not used`;
  return [{ code: 'unused-columns', message }];
}

function readCurves(table: Table, mapping: ColumnMapping): (TableReading | Warning)[] {
  const { axisUnit, levelUnit } = mapping;
  if (axisUnit !== 'deg' && axisUnit !== 'rad')
    return [
      tableSweeps(table, mapping, HERTZ_PER[axisUnit]),
      ...findExtraCurves(table, mapping).map((each) => readExtraCurve(table, each, HERTZ_PER[axisUnit])),
    ];
  if (isGainUnit(levelUnit)) return [tablePattern(table, mapping)];
  const what = isAxialRatioUnit(levelUnit) ? 'axial ratio' : 'impedance, S11 or VSWR';
  throw new FileError(
    table.fileName,
    null,
    `${what} can only be plotted against frequency, not against angle`,
  );
}

/**
 * Returns the main curve, followed by any other curves that the headings identify. The warnings of the main curve list
 * the unused columns.
 * @throws FileError if the table does not fit the column mapping.
 */
export function measurementsOf(table: Table, chosen: ColumnMapping): Measurement[] {
  const mapping = isPairUnit(chosen.levelUnit) ? chosen : { ...chosen, secondColumn: undefined };
  const { axisColumn, levelColumn, secondColumn } = mapping;
  if (new Set([axisColumn, levelColumn, secondColumn]).size < 3)
    throw new FileError(table.fileName, null, 'the same column is selected twice. Choose different columns');
  const results = readCurves(table, mapping);
  const readings = results.filter((each) => 'measurements' in each);
  const [first, ...others] = readings.flatMap(({ measurements }) => measurements);
  const warnings = [
    ...first!.warnings,
    ...results.filter((each) => 'code' in each),
    ...unusedWarnings(table, new Set(readings.flatMap(({ columns }) => columns))),
  ];
  return [{ ...first!, warnings }, ...others];
}

export const parseTable: Parser = ({ name, lines }) => {
  const table = readTable(lines, name);
  if (!table) return null;
  const stated = inferMapping(table);
  return isCompleteMapping(stated) ? measurementsOf(table, stated) : { table, stated };
};
