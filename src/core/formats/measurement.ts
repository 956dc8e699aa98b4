import type { Warning } from '../warning.ts';
import { isSettled, statedMeaning, toGainCurve, type GainCurve, type Meaning } from './gain-table.ts';
import { readTable, type Table } from './table.ts';
import { readLines } from './text.ts';
import { readOptions } from './touchstone-header.ts';
import { readTouchstone, type ImpedancePoint } from './touchstone.ts';

export type Measurement = { name: string; warnings: Warning[] } & (
  { against: 'impedance'; points: ImpedancePoint[] } | GainCurve
);

/** A table whose meaning the user must complete. */
export interface Question {
  table: Table;
  stated: Partial<Meaning>;
}

/** By its name or, for an analyser's file saved as .txt, by an option line near its top. */
function isTouchstone(bytes: Uint8Array, fileName: string): boolean {
  if (/\.([syz]\d+p|ts)$/i.test(fileName)) return true;
  return readLines(bytes.subarray(0, 8000), fileName).some(
    (line) => /^\s*#.*\b[syz]\b/i.test(line) && typeof readOptions(line.trim().split('!')[0]!) !== 'string',
  );
}

export const measurementOf = (table: Table, meaning: Meaning): Measurement => ({
  name: table.fileName,
  warnings: table.warnings,
  ...toGainCurve(table, meaning),
});

/** @throws FileError */
export function readMeasurement(bytes: Uint8Array, fileName: string): Measurement | Question {
  if (isTouchstone(bytes, fileName))
    return { name: fileName, against: 'impedance', ...readTouchstone(bytes, fileName) };
  const table = readTable(bytes, fileName);
  const stated = statedMeaning(table);
  return isSettled(stated) ? measurementOf(table, stated) : { table, stated };
}
