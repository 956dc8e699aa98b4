// Reads the lengths, wire sizes, frequencies and plain numbers that a user types.
import { wavelengthM } from '../helix.ts';
import { significant } from '../numbers.ts';
import { METRES_PER, awgDiameterM, inches, type LengthUnit } from './length.ts';

/** A value, or an error message for the user. */
export type Parsed = { value: number } | { error: string };

interface UnitTable {
  /** Each spelling, in lower case, with its size in the base unit. */
  sizes: ReadonlyMap<string, number>;
  hint: string;
}

type UnitRow = [spellings: string, size: number];

const unitTable = (hint: string, ...rows: UnitRow[]): UnitTable => ({
  hint,
  sizes: new Map(
    rows.flatMap(([spellings, size]) => spellings.split(' ').map((name) => [name, size] as const)),
  ),
});

const LENGTH_ROWS: UnitRow[] = [
  ['mm millimetre millimetres millimeter millimeters', 0.001],
  ['cm centimetre centimetres centimeter centimeters', 0.01],
  ['m metre metres meter meters', 1],
  [`in in. inch inches " ” “ '' ′′ ’’`, METRES_PER.in],
  ['mil mils thou', METRES_PER.in / 1000],
  [`ft foot feet ' ′ ’`, 12 * METRES_PER.in],
];
const WAVELENGTH_SPELLINGS = 'λ λ0 wl w.l. lambda lambdas wave waves wavelength wavelengths';
/** Square millimetres, the unit in which cable is sold. `normaliseInput` has already replaced ² with 2. */
const AREA_UNIT = /(?:mm ?\^?2|sq(?:\.|uare)? ?mm|mm ?sq\.?|qmm)$/;
const FREQUENCIES = unitTable(
  'Use Hz, kHz, MHz or GHz.',
  ['hz', 1],
  ['khz k', 1e3],
  ['mhz m', 1e6],
  ['ghz g', 1e9],
);

/** Reads a number in which a comma or a point may be either a decimal separator or a thousands separator. */
function readDecimal(text: string): Parsed {
  const grouped = /^[1-9]\d{0,2}(?<mark>[ ,.])\d{3}(?:\k<mark>\d{3})*(?<fraction>(?!\k<mark>)[.,]\d+)?$/.exec(
    text,
  );
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    return { error: `“${text}” is ambiguous. Type ${text.replace(',', '')} or ${text.replace(',', '.')}.` };
  }
  if (/^(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/.test(text)) return { value: Number(text.replace(',', '.')) };
  if (grouped) return { value: Number(text.replaceAll(grouped.groups!.mark!, '').replace(',', '.')) };
  return { error: `“${text}” is not a number.` };
}

function readNumber(text: string): Parsed {
  const fraction = /^(?:(\d+)[ -])?(\d+) ?\/ ?(\d+)$/.exec(text);
  return fraction
    ? { value: Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]) }
    : readDecimal(text);
}

const normaliseInput = (typed: string): string =>
  typed
    .replace(/[¼-¾⅐-⅞]/g, ' $&') // so that 1½ does not become 11/2
    .normalize('NFKC')
    .replace(/⁄/g, '/')
    .replace(/[−–]/g, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();

function readQuantity(typed: string, units: UnitTable, defaultUnitSize: number): Parsed {
  const text = normaliseInput(typed);
  const [, sign, digits, unit = ''] = /^([+-]?) ?([\d.,][\d.,/ -]*(?:e[+-]?\d+)?)(.*)$/.exec(text) ?? [];
  if (digits === undefined)
    return { error: text === '' ? 'Type a number.' : `“${typed.trim()}” is not a number.` };
  const number = readNumber(digits.trim());
  if ('error' in number) return number;
  const size = unit.trim() === '' ? defaultUnitSize : units.sizes.get(unit.trim());
  if (size === undefined)
    return { error: `“${unit.trim()}” is not a valid unit for this field. ${units.hint}` };
  const value = significant((sign === '-' ? -1 : 1) * number.value * size, 12);
  return Number.isFinite(value) ? { value } : { error: `“${typed.trim()}” is not a finite number.` };
}

/**
 * Reads a length in metres. A number without a unit is in the display unit. If a frequency is given, free-space
 * wavelengths such as `0.25λ` and `3λ/4` are accepted too.
 */
export function parseLength(typed: string, displayUnit: LengthUnit, atHz?: number): Parsed {
  if (atHz === undefined)
    return readQuantity(
      typed,
      unitTable('Use mm, cm, m, in or ft.', ...LENGTH_ROWS),
      METRES_PER[displayUnit],
    );
  const units = unitTable('Use mm, cm, m, in, ft or λ.', ...LENGTH_ROWS, [
    WAVELENGTH_SPELLINGS,
    wavelengthM(atHz),
  ]);
  const wavelengthFraction = /^(\d*) ?(?:λ|lambda|wl)(?: ?\/ ?(\d+))?$/.exec(normaliseInput(typed));
  return readQuantity(
    wavelengthFraction ? `${wavelengthFraction[1] || 1}/${wavelengthFraction[2] ?? 1} λ` : typed,
    units,
    METRES_PER[displayUnit],
  );
}

/** British Standard Wire Gauge (BS 3737) has no formula. These are its diameters in 0.001 in, from 7/0 to 50. */
const SWG_THOU = [
  500, 464, 432, 400, 372, 348, 324, 300, 276, 252, 232, 212, 192, 176, 160, 144, 128, 116, 104, 92, 80, 72,
  64, 56, 48, 40, 36, 32, 28, 24, 22, 20, 18, 16.4, 14.8, 13.6, 12.4, 11.6, 10.8, 10, 9.2, 8.4, 7.6, 6.8, 6,
  5.2, 4.8, 4.4, 4, 3.6, 3.2, 2.8, 2.4, 2, 1.6, 1.2, 1,
];

const SYSTEMS = {
  AWG: { maxZeros: 4, thinnest: 40, diameterM: awgDiameterM },
  SWG: { maxZeros: 7, thinnest: 50, diameterM: (gauge: number) => inches(SWG_THOU[gauge + 6]! / 1000) },
};

const AMERICAN = /a\.?w\.?g\.?|b ?& ?s/;
const BRITISH = /s\.?w\.?g\.?/;
const GAUGE_WORDS = new RegExp(
  `${AMERICAN.source}|${BRITISH.source}|gauge|guage|gage|ga\\.?|number|n[or]\\.?|n°|#`,
  'g',
);

/** Reads a gauge number. Gauge 0 is also written 1/0, and the next thicker gauge, 2/0 or 00, is numbered −1. */
function gaugeNumber(digits: string): number {
  const zeros = /^0+$/.test(digits) ? digits.length : Number(/^([1-9])\/0$/.exec(digits)?.[1] ?? 0);
  return zeros > 0 ? 1 - zeros : /^\d+$/.test(digits) ? Number(digits) : NaN;
}

/**
 * Reads a wire gauge from lower-case text as a diameter in metres, or returns null if it is not a gauge.
 * AWG is the default.
 */
function readGauge(text: string): Parsed | null {
  const rest = text.replace(GAUGE_WORDS, ' ');
  const digits = /^[ -]*(\d[\d/.,]*)[ -]*(?:wire)?$/.exec(rest)?.[1];
  if (rest === text || digits === undefined || text.startsWith('-')) return null;
  if (AMERICAN.test(text) && BRITISH.test(text)) return { error: 'Give AWG or SWG, not both.' };
  const name = BRITISH.test(text) ? 'SWG' : 'AWG';
  const { maxZeros, thinnest, diameterM } = SYSTEMS[name];
  const gauge = gaugeNumber(digits);
  return gauge > -maxZeros && gauge <= thinnest
    ? { value: diameterM(gauge) }
    : { error: `${name} runs from ${maxZeros}/0 to ${thinnest}, in whole numbers.` };
}

/**
 * Reads a wire diameter in metres from a length, a gauge or a solid wire's cross-section: `12 AWG`, `14
 * SWG`, `2.5 mm²`.
 */
export function parseWire(typed: string, displayUnit: LengthUnit, atHz?: number): Parsed {
  const text = normaliseInput(typed);
  if (!AREA_UNIT.test(text)) return readGauge(text) ?? parseLength(typed, displayUnit, atHz);
  const squareMm = parsePlain(text.replace(AREA_UNIT, ''));
  if ('error' in squareMm) return squareMm;
  if (squareMm.value <= 0) return { error: 'An area must be above zero.' };
  return { value: significant(2 * Math.sqrt(squareMm.value / Math.PI) * METRES_PER.mm, 12) };
}

/** Reads a frequency in hertz. A number without a unit is in MHz. */
export const parseFrequency = (text: string): Parsed => readQuantity(text, FREQUENCIES, 1e6);

/** Reads a number with an optional unit. `spellings` lists the accepted forms of that unit, separated by spaces. */
export const parsePlain = (text: string, spellings = ''): Parsed =>
  readQuantity(
    text,
    unitTable(spellings ? `Use ${spellings.split(' ')[0]} or no unit.` : 'Type a plain number.', [
      spellings.toLowerCase(),
      1,
    ]),
    1,
  );
