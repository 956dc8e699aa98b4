// A table's column of levels, in dB.
import { toDb } from '../numbers.ts';
import { NULL_DB } from './reflection.ts';
import type { Meaning } from './table-meaning.ts';
import { failAt, readColumn, roughColumn, type Table } from './table.ts';

const LARGEST_DB = 1000;

/** Return loss and S11 go by each other's names and signs, but a passive load reflects less than it gets. */
export function isPositiveLoss(table: Table, column: number): boolean {
  const values = roughColumn(table, column);
  return values.filter((value) => value > 0).length > values.filter((value) => value < 0).length;
}

/** A gain, an axial ratio, or 20 log |S11|. */
export function levelsDb(table: Table, column: number, { levelUnit, decimalMark }: Meaning): number[] {
  const values = readColumn(table, column, decimalMark, true);
  const isLoss = levelUnit.startsWith('s11Db') && isPositiveLoss(table, column);
  const inDb = (value: number, row: number): number => {
    switch (levelUnit) {
      case 'ratio':
        return value > 0 ? toDb(value) : failAt(table, row, 'a power ratio must be above zero');
      case 'swr':
        return value >= 1 ? 2 * toDb(1 - 2 / (value + 1)) : failAt(table, row, 'an SWR cannot be below 1');
      case 's11':
        return value >= 0 ? 2 * toDb(value) : failAt(table, row, 'a magnitude cannot be negative');
      // Either axis may be put over the other, and a sign may give the hand.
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
    return Math.abs(levelDb) > LARGEST_DB
      ? failAt(table, row, 'this is too large to be a level in dB')
      : levelDb;
  });
}
