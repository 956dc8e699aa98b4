// The reference impedance to which a table's reflections are normalised.
import { complex, magnitude, type Complex } from '../complex.ts';
import { significant, toDegrees } from '../numbers.ts';
import type { Warning } from '../warning.ts';
import { namesReference, roleOf } from './column-roles.ts';
import { DEFAULT_REFERENCE_OHM, fromPair, isUsualReference } from './reflection.ts';
import type { Meaning } from './table-meaning.ts';
import { columnName, failAt, numericColumns, readColumn, roughNumber, type Table } from './table.ts';
import { excerpt } from './text.ts';

export interface TableReference {
  /** The reference impedance of each row. */
  ohms: Complex[];
  /** False if the file gives none, and the usual one is assumed. */
  isStated: boolean;
  /** The columns that gave it. */
  columns: number[];
  /** Notes for a reflection that is converted to an impedance. */
  warnings: Warning[];
}

const IN_HEADING = /(?<![\d.,])(\d{2,4}(?:\.\d{1,9})?) ?(?:ohm|Ω)|\bz[0o] ?= ?(\d{1,4}(?:\.\d{1,9})?)/iu;
const IN_PREAMBLE =
  /\b(?:z[0o]|z_?ref|(?:ref(?:erence)?|system|port)\.? ?imp(?:edance)?|ref(?:erence)?(?=[\s:=]{1,3}[\d.,]{1,9} ?(?:ohm|Ω)))\b(?: ?[([](?:ohms?|Ω)[)\]])?[\s:=,;"]{1,20}(\d{1,4}(?:[.,]\d{1,9})?)/iu;
/** CST lists the model's variables above each curve. One called z0 is as likely to be a coordinate as an impedance. */
const MODEL_PARAMETERS = /parameters ?= ?\{.*/gi;
/** With more reactance than this, as a fraction of the reference, the two definitions of S11 differ noticeably. */
const NOTABLE_REACTANCE = 0.02;

/** From the column's own heading, as in "S11 (75 ohm)", or a line above the table, such as "Z0 = 75". */
function statedOhm({ headings, preamble }: Table, levelColumn: number): number | undefined {
  const stated =
    IN_HEADING.exec(headings[levelColumn]!) ?? IN_PREAMBLE.exec(preamble.replace(MODEL_PARAMETERS, ''));
  return (stated && roughNumber(stated[1] ?? stated[2]!)) || undefined;
}

/** Reads a column whose value may be written once, and left blank in the rows below. */
function readFilledDown(table: Table, column: number, { decimalMark }: Meaning): number[] {
  let last = table.rows.find(({ cells }) => cells[column])?.cells[column] ?? '';
  const rows = table.rows.map(({ line, cells }) => ({ line, cells: [(last = cells[column] || last)] }));
  return readColumn({ ...table, rows }, 0, decimalMark);
}

/** The first reference that follows the reflection's column, or else the first in the table. */
function referenceInColumns(table: Table, meaning: Meaning): TableReference | undefined {
  const { axisColumn, levelColumn, secondColumn } = meaning;
  const roleAt = (column: number): ReturnType<typeof roleOf> => roleOf(table.headings[column]!);
  const named = numericColumns(table).filter(
    (column) =>
      namesReference(table.headings[column]!) && ![axisColumn, levelColumn, secondColumn].includes(column),
  );
  const isSecondPart = (column: number): boolean => ['imaginary', 'phase'].includes(roleAt(column).kind);
  const firsts = named.filter((column) => !isSecondPart(column));
  const first = firsts.find((column) => column > levelColumn) ?? firsts[0];
  if (first === undefined) return undefined;
  const second = named.find((column) => column > first && isSecondPart(column));

  const seconds = second === undefined ? [] : readFilledDown(table, second, meaning);
  const role = second === undefined ? undefined : roleAt(second);
  const ohms = readFilledDown(table, first, meaning).map((value, row) => {
    const other = seconds[row] ?? 0;
    const ohm = fromPair(
      value,
      role?.unit === 'rad' ? toDegrees(other) : other,
      role?.kind === 'phase' ? 'ma' : 'ri',
    );
    return ohm.re > 0 ? ohm : failAt(table, row, 'a reference impedance needs a resistance above zero');
  });

  const warnings: Warning[] = [];
  if (!ohms.every(({ re }) => isUsualReference(re)))
    warnings.push({
      code: 'reference-column',
      message: `S11 is read on the reference impedance in the column ${excerpt(columnName(table, first))}, which starts at ${significant(ohms[0]!.re, 4)} Ω`,
    });
  if (ohms.some((ohm) => Math.abs(ohm.im) > NOTABLE_REACTANCE * magnitude(ohm)))
    warnings.push({
      code: 'complex-reference',
      message:
        'the reference impedance is complex, and S11 is taken as (Z − Z₀) / (Z + Z₀). If the program uses power waves, export Z instead',
    });
  return { ohms, isStated: true, columns: second === undefined ? [first] : [first, second], warnings };
}

/** A column takes precedence over a heading, and a heading over a line above the table. */
export function referenceOf(table: Table, meaning: Meaning): TableReference {
  const inColumns = referenceInColumns(table, meaning);
  if (inColumns) return inColumns;
  const stated = statedOhm(table, meaning.levelColumn);
  const ohm = complex(stated ?? DEFAULT_REFERENCE_OHM);
  const message = `the table names no reference, so S11 is taken to be on ${DEFAULT_REFERENCE_OHM} Ω`;
  return {
    ohms: table.rows.map(() => ohm),
    isStated: stated !== undefined,
    columns: [],
    warnings: stated ? [] : [{ code: 'unknown-reference', message }],
  };
}
