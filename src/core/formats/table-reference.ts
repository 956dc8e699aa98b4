// Finds the reference impedance Z₀ of the reflection coefficients (S11) in an imported table.
import { complex, magnitude, type Complex } from '../complex.ts';
import { significant, toDegrees } from '../numbers.ts';
import type { Warning } from '../warning.ts';
import { isReferenceHeading, roleOf } from './column-roles.ts';
import { DEFAULT_REFERENCE_OHM, fromPair, isDefaultReference } from './reflection.ts';
import type { ColumnMapping } from './table-mapping.ts';
import { columnName, failAt, numericColumns, readColumn, roughNumber, type Table } from './table.ts';
import { excerpt } from './text.ts';

export interface TableReference {
  /** The reference impedance of each row. */
  ohms: Complex[];
  /** False if the file gives no reference impedance, so that 50 Ω is assumed. */
  isStated: boolean;
  /** The columns from which the reference impedance was read. */
  columns: number[];
  /** Warnings that apply if the reflection coefficient is converted to an impedance. */
  warnings: Warning[];
}

const IN_HEADING = /(?<![\d.,])(\d{2,4}(?:\.\d{1,9})?) ?(?:ohm|Ω)|\bz[0o] ?= ?(\d{1,4}(?:\.\d{1,9})?)/iu;
const IN_PREAMBLE =
  /\b(?:z[0o]|z_?ref|(?:ref(?:erence)?|system|port)\.? ?imp(?:edance)?|ref(?:erence)?(?=[\s:=]{1,3}[\d.,]{1,9} ?(?:ohm|Ω)))\b(?: ?[([](?:ohms?|Ω)[)\]])?[\s:=,;"]{1,20}(\d{1,4}(?:[.,]\d{1,9})?)/iu;
/**
 * CST lists the model's variables above each curve. This list is ignored, because a variable named z0 is as likely to
 * be a coordinate as an impedance.
 */
const MODEL_PARAMETERS = /parameters ?= ?\{.*/gi;
/** Above this ratio of reactance to |Z₀|, the travelling-wave and power-wave definitions of S11 differ noticeably. */
const REACTANCE_WARNING_RATIO = 0.02;

/**
 * Reads the reference from the column's heading, as in "S11 (75 ohm)", or from a line above the table, such
 * as "Z0 = 75".
 */
function statedOhm({ headings, preamble }: Table, levelColumn: number): number | undefined {
  const stated =
    IN_HEADING.exec(headings[levelColumn]!) ?? IN_PREAMBLE.exec(preamble.replace(MODEL_PARAMETERS, ''));
  return (stated && roughNumber(stated[1] ?? stated[2]!)) || undefined;
}

/** Reads a column whose value may be written once, and left blank in the rows below. */
function readFilledDown(table: Table, column: number, { decimalMark }: ColumnMapping): number[] {
  let last = table.rows.find(({ cells }) => cells[column])?.cells[column] ?? '';
  const rows = table.rows.map(({ line, cells }) => ({ line, cells: [(last = cells[column] || last)] }));
  return readColumn({ ...table, rows }, 0, decimalMark);
}

/** Reads the first reference column after the S11 column, or else the first one in the table. */
function referenceInColumns(table: Table, mapping: ColumnMapping): TableReference | undefined {
  const { axisColumn, levelColumn, secondColumn } = mapping;
  const roleAt = (column: number): ReturnType<typeof roleOf> => roleOf(table.headings[column]!);
  const named = numericColumns(table).filter(
    (column) =>
      isReferenceHeading(table.headings[column]!) &&
      ![axisColumn, levelColumn, secondColumn].includes(column),
  );
  const isSecondPart = (column: number): boolean => ['imaginary', 'phase'].includes(roleAt(column).kind);
  const firstPartColumns = named.filter((column) => !isSecondPart(column));
  const first = firstPartColumns.find((column) => column > levelColumn) ?? firstPartColumns[0];
  if (first === undefined) return undefined;
  // A complex reference takes two columns: `first` holds the real part or magnitude, and `second` the imaginary part or
  // phase. If the leftmost reference column is an imaginary part or phase, `second` is to the left of `first`.
  const second = isSecondPart(named[0]!)
    ? named.findLast((column) => column < first && isSecondPart(column))
    : named.find((column) => column > first && isSecondPart(column));

  const secondPartValues = second === undefined ? [] : readFilledDown(table, second, mapping);
  const role = second === undefined ? undefined : roleAt(second);
  const ohms = readFilledDown(table, first, mapping).map((value, row) => {
    const other = secondPartValues[row] ?? 0;
    const ohm = fromPair(
      value,
      role?.unit === 'rad' ? toDegrees(other) : other,
      role?.kind === 'phase' ? 'ma' : 'ri',
    );
    return ohm.re > 0 ? ohm : failAt(table, row, 'a reference impedance needs a resistance above zero');
  });

  const warnings: Warning[] = [];
  if (!ohms.every(({ re }) => isDefaultReference(re)))
    warnings.push({
      code: 'reference-column',
      message: `the reference impedance of S11 is taken from the column ${excerpt(columnName(table, first))}, whose first value is ${significant(ohms[0]!.re, 4)} Ω`,
    });
  if (ohms.some((ohm) => Math.abs(ohm.im) > REACTANCE_WARNING_RATIO * magnitude(ohm)))
    warnings.push({
      code: 'complex-reference',
      message:
        'the reference impedance is complex, and S11 is taken as (Z − Z₀) / (Z + Z₀). If the program that wrote this file uses power waves, export Z instead of S11',
    });
  return { ohms, isStated: true, columns: second === undefined ? [first] : [first, second], warnings };
}

/**
 * Finds a table's reference impedance. The sources, in order of precedence, are a reference column, the heading of the
 * S11 column, and a line above the table.
 */
export function referenceOf(table: Table, mapping: ColumnMapping): TableReference {
  const inColumns = referenceInColumns(table, mapping);
  if (inColumns) return inColumns;
  const stated = statedOhm(table, mapping.levelColumn);
  const ohm = complex(stated ?? DEFAULT_REFERENCE_OHM);
  const message = `the table gives no reference impedance for S11, so ${DEFAULT_REFERENCE_OHM} Ω is assumed`;
  return {
    ohms: table.rows.map(() => ohm),
    isStated: stated !== undefined,
    columns: [],
    warnings: stated ? [] : [{ code: 'unknown-reference', message }],
  };
}
