import { significant } from '../numbers.ts';
import { METRES_PER, awgDiameterM, type LengthUnit } from './length.ts';

/** A value, or a sentence that says why there is none. */
export type Parsed = { value: number } | { error: string };

interface UnitTable {
  /** Each spelling, in lower case, with its size in the base unit. */
  sizes: ReadonlyMap<string, number>;
  advice: string;
}

const table = (advice: string, ...rows: [spellings: string, size: number][]): UnitTable => ({
  advice,
  sizes: new Map(
    rows.flatMap(([spellings, size]) => spellings.split(' ').map((name) => [name, size] as const)),
  ),
});

const LENGTHS = table(
  'Use mm, cm, m, in or ft.',
  ['mm millimetre millimetres millimeter millimeters', 0.001],
  ['cm centimetre centimetres centimeter centimeters', 0.01],
  ['m metre metres meter meters', 1],
  [`in in. inch inches " ” “ '' ′′ ’’`, METRES_PER.in],
  ['mil mils thou', METRES_PER.in / 1000],
  [`ft foot feet ' ′ ’`, 12 * METRES_PER.in],
);
const FREQUENCIES = table(
  'Use Hz, kHz, MHz or GHz.',
  ['hz', 1],
  ['khz k', 1e3],
  ['mhz m', 1e6],
  ['ghz g', 1e9],
);

/** Reads digits whose comma or point may be a decimal mark or a thousands mark. */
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

function readQuantity(typed: string, units: UnitTable, bareSize: number): Parsed {
  const text = typed
    .replace(/[¼-¾⅐-⅞]/g, ' $&') // so that 1½ does not become 11/2
    .normalize('NFKC')
    .replace(/⁄/g, '/')
    .replace(/[−–]/g, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
  const [, sign, digits, unit = ''] = /^([+-]?) ?([\d.,][\d.,/ -]*(?:e[+-]?\d+)?)(.*)$/.exec(text) ?? [];
  if (digits === undefined)
    return { error: text === '' ? 'Type a number.' : `“${typed.trim()}” is not a number.` };
  const number = readNumber(digits.trim());
  if ('error' in number) return number;
  const size = unit.trim() === '' ? bareSize : units.sizes.get(unit.trim());
  if (size === undefined) return { error: `“${unit.trim()}” is not a unit here. ${units.advice}` };
  const value = significant((sign === '-' ? -1 : 1) * number.value * size, 12);
  return Number.isFinite(value) ? { value } : { error: `“${typed.trim()}” is not a finite number.` };
}

/** Metres. A bare number is in the unit on show. */
export const parseLength = (text: string, shown: LengthUnit): Parsed =>
  readQuantity(text, LENGTHS, METRES_PER[shown]);

/** Metres, from a length or a gauge: `12 AWG`, `AWG 12`, `#12`, `1/0 AWG`. */
export function parseWire(text: string, shown: LengthUnit): Parsed {
  const match = /^\s*(?:(?:awg|#)\s*([\d/]+)(?:\s*awg)?|([\d/]+)\s*awg)\s*$/i.exec(text);
  const gauge = match?.[1] ?? match?.[2];
  if (gauge === undefined) return parseLength(text, shown);
  const noughts = /^0{1,4}$/.test(gauge) ? gauge.length : Number(/^([1-4])\/0$/.exec(gauge)?.[1] ?? 0);
  if (noughts > 0) return { value: awgDiameterM(1 - noughts) };
  return Number(gauge) <= 40 ? { value: awgDiameterM(Number(gauge)) } : { error: 'AWG runs from 4/0 to 40.' };
}

/** Hertz. A bare number is in MHz. */
export const parseFrequency = (text: string): Parsed => readQuantity(text, FREQUENCIES, 1e6);

/** A number with at most one unit, which may be spelled in several ways, separated by spaces. */
export const parsePlain = (text: string, spellings = ''): Parsed =>
  readQuantity(
    text,
    table(spellings ? `Use ${spellings.split(' ')[0]} or no unit.` : 'Type a plain number.', [
      spellings.toLowerCase(),
      1,
    ]),
    1,
  );
