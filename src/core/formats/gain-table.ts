// What the columns of a table mean: gain against frequency, or against angle.
import { extent, toDb, toDegrees } from '../numbers.ts';
import { numericColumns, readColumn, type DecimalMark, type Table } from './table.ts';
import { FileError, HERTZ_PER } from './text.ts';

export type AxisUnit = keyof typeof HERTZ_PER | 'deg' | 'rad';
/** Gain in dB over isotropic, gain as a power ratio, or a level in dB whose zero is unknown. */
export type LevelUnit = 'gainDb' | 'ratio' | 'relativeDb';

export interface Meaning {
  axisColumn: number;
  axisUnit: AxisUnit;
  levelColumn: number;
  levelUnit: LevelUnit;
  decimalMark: DecimalMark;
}

export interface GainCurve {
  against: 'frequency' | 'angle';
  /** Hertz, or degrees from −180 to 180. Rising. */
  x: number[];
  levelDb: number[];
  isRelative: boolean;
}

function axisUnitOf(heading: string): AxisUnit | undefined {
  const hertz = /(?<![a-z])[kmg]?hz(?![a-z])/i.exec(heading) ?? /[kMG]Hz/.exec(heading);
  if (hertz) return hertz[0].toLowerCase() as AxisUnit;
  if (/(?<![a-z])rad(ians?)?(?![a-z])/i.test(heading)) return 'rad';
  return /(?<![a-z])deg|°/i.test(heading) ? 'deg' : undefined;
}

const namesLevel = (heading: string): boolean =>
  /gain|directivity|level|amplitude|power|(?<![a-z])db/i.test(heading);

function levelUnitOf(heading: string, hasNegatives: boolean): LevelUnit | undefined {
  if (/norm|relative|dbm|s21/i.test(heading)) return /db/i.test(heading) ? 'relativeDb' : undefined;
  if (/dbd/i.test(heading)) return undefined;
  // A power ratio cannot be negative, so a gain that is must be in dB.
  return /dbi/i.test(heading) || (/gain|directivity/i.test(heading) && (/db/i.test(heading) || hasNegatives))
    ? 'gainDb'
    : undefined;
}

const only = (columns: readonly number[]): number | undefined =>
  columns.length === 1 ? columns[0] : undefined;

/** What the file itself settles. The user must be asked for the rest. */
export function statedMeaning(table: Table): Partial<Meaning> {
  const columns = numericColumns(table);
  const headingOf = (column: number): string => table.headings[column] ?? '';
  const varies = (column: number): boolean =>
    table.rows.some(({ cells }) => cells[column] !== table.rows[0]!.cells[column]);
  const levels = columns.filter((column) => namesLevel(headingOf(column)));
  const axisColumn = only(
    columns.filter(
      (column) =>
        !levels.includes(column) &&
        varies(column) &&
        (axisUnitOf(headingOf(column)) || /freq|angle|theta|phi|azimuth|elevation/i.test(headingOf(column))),
    ),
  );
  const levelColumn =
    only(levels) ??
    (axisColumn === undefined ? undefined : only(columns.filter((column) => column !== axisColumn)));
  return {
    axisColumn,
    axisUnit: axisColumn === undefined ? undefined : axisUnitOf(headingOf(axisColumn)),
    levelColumn,
    levelUnit:
      levelColumn === undefined
        ? undefined
        : levelUnitOf(
            headingOf(levelColumn),
            table.rows.some(({ cells }) => cells[levelColumn]?.startsWith('-')),
          ),
    decimalMark: table.decimalMark ?? undefined,
  };
}

export const isSettled = (meaning: Partial<Meaning>): meaning is Meaning =>
  [meaning.axisColumn, meaning.axisUnit, meaning.levelColumn, meaning.levelUnit, meaning.decimalMark].every(
    (answer) => answer !== undefined,
  );

export function toGainCurve(
  table: Table,
  { axisColumn, axisUnit, levelColumn, levelUnit, decimalMark }: Meaning,
): GainCurve {
  const fail = (row: number | null, cause: string): never => {
    throw new FileError(table.fileName, row === null ? null : table.rows[row]!.line, cause);
  };
  if (axisColumn === levelColumn) fail(null, 'the two columns must differ');
  const isAngle = axisUnit === 'deg' || axisUnit === 'rad';
  const x = readColumn(table, axisColumn, decimalMark).map((value, row) => {
    if (!isAngle) return value >= 0 ? value * HERTZ_PER[axisUnit] : fail(row, 'the frequency is negative');
    const degrees = axisUnit === 'rad' ? toDegrees(value) : value;
    if (Math.abs(degrees) > 360.5) fail(row, 'the angle is more than a full turn');
    return Math.abs(degrees) > 180 ? degrees - 360 * Math.sign(degrees) : degrees;
  });
  const levels = readColumn(table, levelColumn, decimalMark).map((value, row) =>
    levelUnit !== 'ratio' ? value : value > 0 ? toDb(value) : fail(row, 'a power ratio must be above zero'),
  );
  if (extent(levels).some((level) => Math.abs(level) > 1000))
    fail(
      levels.findIndex((level) => Math.abs(level) > 1000),
      'this is too large to be a level in dB',
    );
  const order = [...x.keys()].sort((a, b) => x[a]! - x[b]!);
  return {
    against: isAngle ? 'angle' : 'frequency',
    x: order.map((i) => x[i]!),
    levelDb: order.map((i) => levels[i]!),
    isRelative: levelUnit === 'relativeDb',
  };
}
