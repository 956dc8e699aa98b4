// Reads and validates the numbers on one line of a simulator's output listing.
import { fromDb, significant } from '../../numbers.ts';
import { FileError, HERTZ_PER, excerpt } from '../text.ts';
import type { FarFieldPoint } from './far-field.ts';

/** No listing has longer lines. Truncating to this length limits the work on a file that only resembles a listing. */
const MAX_LINE_LENGTH = 300;
/** No real antenna has more gain than this. */
const MAX_GAIN_DB = 100;
const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi;

export const MISSING_FREQUENCY = 'no frequency is given before this result';

/** Converts a line to lower case, with single spaces. */
export const normaliseLine = (line: string): string =>
  line.slice(0, MAX_LINE_LENGTH).replace(/\s+/g, ' ').trim().toLowerCase();

export const startsWithNumber = (text: string): boolean => /^[+-]?(\.?\d|(nan|inf(inity)?)\b)/.test(text);

/** Whether a row contains NaN, infinity, or the asterisks that Fortran prints when a number overflows its field. */
export const hasNonFinite = (text: string): boolean =>
  /(?<![a-ik-z])(nan|inf(inity)?)(?![a-z])|∞|1\.#(in[df]|[qs]nan)|\*{5}/.test(text);

export interface ListingLine {
  text: string;
  fail: (cause: string) => never;
}

/** Yields the non-blank lines, normalised. If `program` is given, error messages name it. */
export function* listingLines(
  fileName: string,
  lines: readonly string[],
  program?: string,
): Generator<ListingLine & { lineNumber: number }> {
  for (const [index, line] of lines.entries()) {
    const text = normaliseLine(line);
    const fail = (cause: string): never => {
      throw new FileError(fileName, index + 1, program ? `in this ${program} listing, ${cause}` : cause);
    };
    if (text !== '') yield { text, fail, lineNumber: index + 1 };
  }
}

/** Fixed-width columns can run together, as in `6.1E+00-5.9E+01`, so numbers are found by pattern, not by splitting. */
export function readNumbers({ text, fail }: ListingLine, count: number): number[] {
  const stray = /\S+/.exec(text.replace(NUMBER, ' '))?.[0];
  if (stray !== undefined) fail(`${excerpt(stray)} is not a number`);
  const numbers = (text.match(NUMBER) ?? []).map(Number);
  if (numbers.length !== count) fail(`this row has ${numbers.length} numbers, but ${count} are expected`);
  return numbers.every(Number.isFinite) ? numbers : fail('a number is too large');
}

export function hertzOf(megahertz: number, { fail }: ListingLine): number {
  const hertz = significant(megahertz * HERTZ_PER.mhz, 12);
  return hertz > 0 && Number.isFinite(hertz) ? hertz : fail('the frequency must be a number above zero');
}

export const gainOf = (db: number, { fail }: ListingLine): number =>
  db <= MAX_GAIN_DB ? fromDb(db) : fail(`a gain of ${db} dB is above the limit of ${MAX_GAIN_DB} dB`);

export const angleOf = (deg: number, { fail }: ListingLine): number =>
  Math.abs(deg) <= 720 ? deg : fail(`the angle ${deg}° is outside the range −720° to 720°`);

export const SENSE = /right|left|linear/;
const FAR_FIELD_COLUMNS = 11;

/**
 * Reads a far-field row of NEC or FEKO, and splits its total gain into RHCP and LHCP. Theta and phi are the first two
 * columns, and the axial ratio r (minor axis over major axis) follows the total gain. The co-polarised component has
 * the fraction (1 + r)² / (2 (1 + r²)) of the power. The columns of linearly polarised gain are not used: for a helix,
 * they are 3 dB below the circularly polarised gain.
 */
export function readFarFieldRow(line: ListingLine, frequencyHz: number, totalColumn: number): FarFieldPoint {
  const numbers = readNumbers({ ...line, text: line.text.replace(SENSE, ' ') }, FAR_FIELD_COLUMNS);
  const ratio = numbers[totalColumn + 1]!;
  if (ratio < 0 || ratio > 1) line.fail('the axial ratio must be from 0 to 1');
  const sense = SENSE.exec(line.text)?.[0];
  const r = sense === 'right' ? ratio : sense === 'left' ? -ratio : 0;
  const gainScale = gainOf(numbers[totalColumn]!, line) / (2 * (1 + r * r));
  return {
    frequencyHz,
    thetaDeg: angleOf(numbers[0]!, line),
    phiDeg: angleOf(numbers[1]!, line),
    gains: { RHCP: gainScale * (1 + r) ** 2, LHCP: gainScale * (1 - r) ** 2 },
  };
}
