import type { Complex } from '../complex.ts';
import { significant } from '../numbers.ts';
import { METRES_PER, measuredSizeM, type LengthUnit } from './length.ts';

const withUnicodeMinus = (text: string): string => text.replace(/^-(?=[0.]*$)/, '').replace('-', '−');

/** Formats a number with a fixed number of decimal places, or as a dash if it is not finite. */
export const fixed = (value: number, decimals: number): string =>
  Number.isFinite(value) ? withUnicodeMinus(value.toFixed(decimals)) : '–';

/** Formats a number to at most `digits` significant digits, without trailing zeros. Integer digits are all kept. */
export const trimmed = (value: number, digits = 4): string =>
  Math.abs(value) >= 10 ** digits || !Number.isFinite(value)
    ? fixed(value, 0)
    : withUnicodeMinus(String(significant(value, digits)));

export const formatLength = (metres: number, unit: LengthUnit, digits = 4): string =>
  `${trimmed(metres / METRES_PER[unit], digits)} ${unit}`;

export const formatMhz = (hertz: number, digits = 4): string => `${trimmed(hertz / 1e6, digits)} MHz`;

export const formatMhzRange = (lowHz: number, highHz: number): string =>
  `${trimmed(lowHz / 1e6, 3)}–${formatMhz(highHz, 3)}`;

/** Like `fixed`, but with a plus sign before a number that is not negative. */
export const signed = (value: number, decimals: number): string =>
  fixed(value, decimals).replace(/^(?=\d)/, '+');

export const formatComplex = ({ re, im }: Complex): string =>
  `${fixed(re, 0)} ${Math.round(im) < 0 ? '−' : '+'} j${fixed(Math.abs(im), 0)}`;

export const formatImpedance = (ohm: Complex): string => `${formatComplex(ohm)} Ω`;

export const formatTurns = (turns: number): string => `${trimmed(turns)} ${turns === 1 ? 'turn' : 'turns'}`;

/** Formats a length to at most four digits, and no finer than the resolution of a calliper: 0.01 mm or 0.001 in. */
export function formatWorkshopLength(metres: number, unit: LengthUnit): string {
  return `${trimmed(Number((metres / METRES_PER[unit]).toFixed(unit === 'mm' ? 2 : 3)))} ${unit}`;
}

/** Joins items as in "a, b and c". */
export const formatList = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items);

/** Below this size, in each unit, a calliper reading has fewer than three significant digits. */
const SMALL: Record<LengthUnit, number> = { mm: 1, in: 0.1 };

/** Formats the size of a part to the resolution of a calliper, or to three significant digits if it is very small. */
export const formatPartSize = (metres: number, unit: LengthUnit): string =>
  metres / METRES_PER[unit] < SMALL[unit]
    ? formatLength(metres, unit, 3)
    : formatWorkshopLength(metres, unit);

/** A length below this may be rounded by a larger fraction, because nobody measures it to 0.05 mm. */
const FINELY_MEASURED_M = 0.02;

/** Formats a length that follows from the other sizes, such as an overall length, as a builder would measure it. */
export const formatMeasured = (metres: number, unit: LengthUnit): string =>
  formatLength(measuredSizeM(metres, unit, metres < FINELY_MEASURED_M ? 0.02 : 0.005), unit, 5);

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
