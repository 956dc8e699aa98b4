import type { Complex } from '../complex.ts';
import { significant } from '../numbers.ts';
import { METRES_PER, type LengthUnit } from './length.ts';

const trueMinus = (text: string): string => text.replace(/^-(?=[0.]*$)/, '').replace('-', '−');

/** A set number of decimals, or a dash where there is no number. */
export const fixed = (value: number, decimals: number): string =>
  Number.isFinite(value) ? trueMinus(value.toFixed(decimals)) : '–';

/** At most `digits` significant digits, without trailing zeros. Whole digits are never rounded away. */
export const trimmed = (value: number, digits = 4): string =>
  Math.abs(value) >= 10 ** digits || !Number.isFinite(value)
    ? fixed(value, 0)
    : trueMinus(String(significant(value, digits)));

export const formatLength = (metres: number, unit: LengthUnit, digits = 4): string =>
  `${trimmed(metres / METRES_PER[unit], digits)} ${unit}`;

export const formatMhz = (hertz: number, digits = 4): string => `${trimmed(hertz / 1e6, digits)} MHz`;

export const formatMhzRange = (lowHz: number, highHz: number): string =>
  `${trimmed(lowHz / 1e6, 3)}–${formatMhz(highHz, 3)}`;

/** With a plus sign where there would be none. */
export const signed = (value: number, decimals: number): string =>
  fixed(value, decimals).replace(/^(?=\d)/, '+');

export const formatComplex = ({ re, im }: Complex): string =>
  `${fixed(re, 0)} ${Math.round(im) < 0 ? '−' : '+'} j${fixed(Math.abs(im), 0)}`;

export const formatImpedance = (ohm: Complex): string => `${formatComplex(ohm)} Ω`;

export const formatTurns = (turns: number): string => `${trimmed(turns)} ${turns === 1 ? 'turn' : 'turns'}`;

/** No finer than a calliper reads: 0.01 mm or 0.001 in, and four digits. */
export function formatWorkshopLength(metres: number, unit: LengthUnit): string {
  return `${trimmed(Number((metres / METRES_PER[unit]).toFixed(unit === 'mm' ? 2 : 3)))} ${unit}`;
}

/** Such as "a, b and c". */
export const listWords = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items);
