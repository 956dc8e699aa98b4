// The option line and the version 2 keywords of a Touchstone file.
import type { PairFormat } from './reflection.ts';
import { HERTZ_PER, excerpt, plainNumber } from './text.ts';

export interface Options {
  hertzPerUnit: number;
  parameter: 's' | 'z' | 'y';
  format: PairFormat;
  /** One for all ports or one for each. Empty if the line gives none. */
  referencesOhm: number[];
  /** An R with no value, which leaves the reference to the comments. */
  hasBareR: boolean;
}

/** The specification's defaults. */
export const DEFAULT_OPTIONS: Options = {
  hertzPerUnit: HERTZ_PER.ghz,
  parameter: 's',
  format: 'ma',
  referencesOhm: [],
  hasBareR: false,
};
export const NEEDS_RESISTANCE = 'R must be followed by a resistance above zero';
const LONGEST_OPTION_LINE = 500;

export const numberOf = (word: string): number => plainNumber(word.replace(',', '.'));

/** Splits at spaces, tabs and semicolons, and at commas that cannot be decimal marks. */
export function wordsOf(line: string): string[] {
  if (!/[,;"]/.test(line)) return line.split(/\s+/);
  const words = line.split(/[\s;"]|,(?![\d])|(?<![\d\s;+-]),/).filter(Boolean);
  // In 100,0.5,-4 the commas separate.
  return words.flatMap((word) =>
    word.includes(',') && (word.includes('.') || /,.*,/.test(word)) && words.length < 3
      ? word.split(',')
      : word,
  );
}

/** The options, or the reason why the line is not an option line. They may come in any order. */
export function readOptions(line: string): Options | string {
  const text = line.slice(1).replace(/\s+/g, ' ').toLowerCase();
  if (text.length > LONGEST_OPTION_LINE) return `${excerpt(line)} is not an option line`;
  const options = { ...DEFAULT_OPTIONS };
  const words = wordsOf(
    text
      .replace(/\br ?[=:]? ?(?=[\d.(])/, 'r ')
      // Python prints a reference as a complex number.
      .replace(/\(? ?([\d.,e+]+?) ?[+-] ?(0[.,]?0*[ij]|[ij]0[.,]?0*)(?![\d.]) ?\)?/g, ' $1 ')
      .replace(/(?<=\d)[\s,;"]*(ohms?|ω)(?![a-z])/g, ' ')
      .trim(),
  ).filter(Boolean);
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (Object.hasOwn(HERTZ_PER, word)) options.hertzPerUnit = HERTZ_PER[word as keyof typeof HERTZ_PER];
    else if (word === 's' || word === 'z' || word === 'y') options.parameter = word;
    else if (word === 'ri' || word === 'ma' || word === 'db') options.format = word;
    else if (word === 'g' || word === 'h')
      return 'a two-port’s G and H parameters are not read. Save it as S parameters';
    else if (word !== 'r') return `${excerpt(word)} is not a Touchstone option`;
    else {
      const count = [...words, ''].findIndex((each) => !/^[\d.,(+-]/.test(each));
      const values = words.splice(0, count);
      if (values.some((each) => /\d[ij]|[+-][ij]/.test(each)))
        return 'the reference must be a plain resistance, with no reactance';
      options.referencesOhm = values.map(numberOf);
      options.hasBareR = count === 0;
      if (!options.referencesOhm.every((ohm) => ohm > 0)) return NEEDS_RESISTANCE;
    }
  }
  return options;
}

export interface Keywords {
  isVersion2: boolean;
  frequencyCount?: { value: number; line: number };
  ports: number;
  /** Only half of a symmetric matrix is given. */
  isTriangle: boolean;
  /** S12 comes before S21. */
  isRowByRow?: boolean;
  referencesOhm: number[];
}

/** Takes in one keyword with its argument. Returns the reason if it cannot be accepted. */
export function applyKeyword(
  keywords: Keywords,
  name: string,
  words: readonly string[],
  line: number,
): string | void {
  const argument = words[0] ?? '';
  const value = numberOf(argument);
  switch (name) {
    case 'version':
      if (!(value >= 1 && value < 3)) return `Touchstone version ${excerpt(argument)} is not known`;
      keywords.isVersion2 = value >= 2;
      return;
    case 'number of ports':
      keywords.ports = value;
      return value === 1 || value === 2
        ? undefined
        : `the file has ${excerpt(argument)} ports, and only files of one or two are read. Save S11 as .s1p`;
    case 'number of frequencies':
      keywords.frequencyCount = { value, line };
      return Number.isInteger(value) ? undefined : '[Number of Frequencies] needs a whole number';
    case 'reference':
      keywords.referencesOhm = words.slice(0, keywords.ports).map(numberOf);
      return value > 0 && keywords.referencesOhm.every((ohm) => ohm > 0)
        ? undefined
        : '[Reference] needs a resistance above zero';
    case 'matrix format':
      keywords.isTriangle = /lower|upper/i.test(argument);
      return;
    case 'two port data order':
      keywords.isRowByRow = argument.startsWith('12');
      return;
    case 'number of noise frequencies':
    case 'network data':
      return;
    default:
      return `the keyword ${excerpt(`[${name}]`)} is not read. Save S11 as .s1p`;
  }
}
