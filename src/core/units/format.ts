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
