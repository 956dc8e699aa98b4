// Solves one design of a sweep on a worker thread, and writes its rows as CSV.
import { csvLines, type CsvCell } from '../core/formats/csv.ts';
import { sweepRows, type SweepConditions, type SweepRow } from '../core/library/sweep.ts';
import { significant } from '../core/numbers.ts';
import { runToCompletion } from '../core/task.ts';
import { joinWarnings } from '../core/warning.ts';

export interface SweepChunk {
  headings: string;
  lines: string;
  /** The number of rows that have no result, and the number that have a result with a warning. */
  unsolved: number;
  flagged: number;
}

/** The solver is accurate to far fewer digits than this. */
const DIGITS = 7;

function cellsOf(row: SweepRow): Record<string, CsvCell> {
  const { gainDbic, hpbwDeg, axialRatioDb, vswr, sidelobeDb, bandwidthPercent, impedanceOhm } = row;
  const results = Object.entries({
    gainDbic,
    hpbwDeg,
    axialRatioDb,
    vswr,
    sidelobeDb,
    bandwidthPercent,
    resistanceOhm: impedanceOhm && impedanceOhm.re,
    reactanceOhm: impedanceOhm && impedanceOhm.im,
    lengthM: row.lengthM,
  }).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, value && significant(value, DIGITS)] as const],
  );
  return {
    frequencyHz: row.frequencyHz,
    ...row.varied,
    ...Object.fromEntries(results),
    isBackfire: row.isBackfire === null ? null : Number(row.isBackfire),
    warnings: joinWarnings(row.warnings),
  };
}

export default function solveChunk([conditions, values]: [
  SweepConditions,
  Record<string, number>,
]): SweepChunk {
  const rows = runToCompletion(sweepRows(conditions, values));
  const cells = rows.map(cellsOf);
  const unsolved = rows.filter(({ gainDbic }) => gainDbic === null).length;
  return {
    headings: csvLines([Object.keys(cells[0]!)], '\n'),
    lines: csvLines(cells.map(Object.values), '\n'),
    unsolved,
    flagged: rows.filter(({ warnings }) => warnings.length > 0).length - unsolved,
  };
}
