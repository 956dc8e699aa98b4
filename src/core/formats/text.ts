// What all the file parsers share: errors, decoding to lines, and reading numbers.
import { legacyHookDecode } from '@exodus/bytes/encoding-browser.js';
import type { Warning } from '../warning.ts';

const MAX_FILE_BYTES = 20e6;

/** A file that cannot be read. The message names the file, the line and the cause. */
export class FileError extends Error {
  override readonly name = 'FileError';

  constructor(fileName: string, line: number | null, cause: string) {
    super(`${fileName}${line === null ? '' : `, line ${line}`}: ${cause}.`);
  }
}

/** Throws a FileError for the file that is being read. */
export type Fail = (line: number | null, cause: string) => never;

export function requireReadableSize(fileName: string, byteCount: number): void {
  if (byteCount > MAX_FILE_BYTES)
    throw new FileError(
      fileName,
      null,
      `the file is ${(byteCount / 1e6).toFixed(1)} MB, which is over the limit of 20 MB`,
    );
}

/**
 * Decodes a file and splits it into lines, or returns null if it is not a text file. Line n is at index n − 1.
 * The encoding is UTF-8 unless a byte-order mark says otherwise, and invalid bytes become U+FFFD.
 */
export function readLines(bytes: Uint8Array, fileName: string): string[] | null {
  requireReadableSize(fileName, bytes.byteLength);
  const text = legacyHookDecode(bytes);
  if (text.slice(0, 2000).replace(/\0+$/, '').includes('\0')) return null;
  return (
    text
      // eslint-disable-next-line no-control-regex -- padding and end-of-file marks of old instruments, and terminal colours
      .replace(/[\0\x1a\uFEFF\u200B]|\x1b\[[\d;]{0,20}m/g, '')
      .replace(/[−–]/g, '-')
      .replace(/[\uFF01-\uFF5E]/g, (fullWidth) => fullWidth.normalize('NFKC'))
      .replace(/[\u00A0\u2007\u2009\u202F]/g, ' ')
      .split(/\r{0,3}\n|[\r\u0085\u2028]/)
  );
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;

/**
 * Reads a finite number with a decimal point, or returns NaN. Unlike Number(), it rejects hexadecimal and
 * empty text.
 */
export function parseNumber(text: string): number {
  const value = NUMBER.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** Reads ±Infinity in the forms that programs print, or returns NaN. */
export const parseInfinity = (text: string): number =>
  /^[+-]?(inf(inity)?|∞|1[.,]#inf0*)$/i.test(text) ? (text.startsWith('-') ? -Infinity : Infinity) : NaN;

export const excerpt = (text: string): string => `“${text.length > 30 ? `${text.slice(0, 30)}…` : text}”`;

/** Lists the first items and counts the rest, as in "a, b, c and 4 more". */
export function abbreviateList(items: readonly (string | number)[], maxItems: number): string {
  const named =
    items.length > maxItems ? [...items.slice(0, maxItems), `${items.length - maxItems} more`] : items;
  return [named.slice(0, -1).join(', '), named.at(-1)].filter(Boolean).join(' and ');
}

export const HERTZ_PER = { hz: 1, khz: 1e3, mhz: 1e6, ghz: 1e9 } as const;

/** NaN, as C, Fortran, Python, old Windows programs and spreadsheets print it. */
const NOT_A_NUMBER = /^([+-]?([qs]?nanq?(\(\w*\))?|1[.,]#(ind|[qs]nan)0*)|#(n\/a|num!|div\/0!|value!))$/i;
/** SCPI instruments write 9.9E37 for infinity, and 9.91E37 for NaN. */
const SCPI_NON_FINITE = /^[+-]?9[.,]91?0*e\+?0?37$/i;
const OVERFLOW = /^[+-]?\d(\.\d*)?e\+?\d{3,}$/i;

/** Whether a token represents NaN or ±infinity. */
export const isNonFinite = (token: string): boolean =>
  NOT_A_NUMBER.test(token) ||
  SCPI_NON_FINITE.test(token) ||
  !Number.isNaN(parseInfinity(token)) ||
  (OVERFLOW.test(token) && !Number.isFinite(Number(token)));

const MAX_LINES_LISTED = 3;

/** The warning about lines that were skipped because a value is not finite. `what` names that value. */
export function skippedWarnings(lines: readonly number[], what = 'value'): Warning[] {
  if (lines.length === 0) return [];
  const [noun, has, was] = lines.length === 1 ? ['line', 'has', 'was'] : ['lines', 'have', 'were'];
  const message = `${noun} ${abbreviateList(lines, MAX_LINES_LISTED)} ${has} no finite ${what}, and ${was} skipped`;
  return [{ code: 'skipped-line', message }];
}
