// The option line and the version 2 keywords of a Touchstone file.
import { HERTZ_PER, excerpt, plainNumber } from './text.ts';

export interface Options {
  hertzPerUnit: number;
  parameter: 's' | 'z' | 'y';
  format: 'ri' | 'ma' | 'db';
  referenceOhm: number;
}

/** The specification's defaults. */
export const DEFAULT_OPTIONS: Options = {
  hertzPerUnit: HERTZ_PER.ghz,
  parameter: 's',
  format: 'ma',
  referenceOhm: 50,
};

export const numberOf = (word: string): number => plainNumber(word.replace(',', '.'));

/** Splits at spaces, tabs and semicolons, and at commas that cannot be decimal marks. */
export function wordsOf(line: string): string[] {
  if (!/[,;"]/.test(line)) return line.split(/\s+/);
  const words = line.split(/(?:[\s;"]|,(?![\d])|(?<![\d\s;+-]),)+/).filter(Boolean);
  // In 100,0.5,-4 the commas separate.
  return words.flatMap((word) =>
    word.includes(',') && (word.includes('.') || /,.*,/.test(word)) && words.length < 3
      ? word.split(',')
      : word,
  );
}

/** The options, or the reason why the line is not an option line. They may come in any order. */
export function readOptions(line: string): Options | string {
  const options = { ...DEFAULT_OPTIONS };
  const words = wordsOf(
    line
      .slice(1)
      .toLowerCase()
      .replace(/\br(?=[\d.])/, 'r ')
      .trim(),
  ).filter(Boolean);
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (Object.hasOwn(HERTZ_PER, word)) options.hertzPerUnit = HERTZ_PER[word as keyof typeof HERTZ_PER];
    else if (word === 's' || word === 'z' || word === 'y') options.parameter = word;
    else if (word === 'ri' || word === 'ma' || word === 'db') options.format = word;
    else if (word === 'g' || word === 'h')
      return 'G and H parameters belong to two-port files, and only one-port files are read';
    else if (word !== 'r') return `${excerpt(word)} is not a Touchstone option`;
    else {
      options.referenceOhm = numberOf(words.shift() ?? '');
      if (!(options.referenceOhm > 0)) return 'R must be followed by a resistance above zero';
    }
  }
  return options;
}

export interface Keywords {
  isVersion2: boolean;
  frequencyCount?: { value: number; line: number };
  referenceOhm?: number;
}

/** Takes in one keyword with its argument. Returns the reason if it cannot be accepted. */
export function applyKeyword(
  keywords: Keywords,
  name: string,
  argument: string,
  line: number,
): string | void {
  const value = numberOf(argument);
  switch (name) {
    case 'version':
      if (!(value >= 1 && value < 3)) return `Touchstone version ${excerpt(argument)} is not known`;
      keywords.isVersion2 = value >= 2;
      return;
    case 'number of ports':
      return value === 1
        ? undefined
        : `the file has ${excerpt(argument)} ports, and only one-port files are read`;
    case 'number of frequencies':
      keywords.frequencyCount = { value, line };
      return Number.isInteger(value) ? undefined : '[Number of Frequencies] needs a whole number';
    case 'reference':
      keywords.referenceOhm = value;
      return value > 0 ? undefined : '[Reference] needs a resistance above zero';
    case 'network data':
    case 'matrix format':
      return;
    default:
      return `the keyword ${excerpt(`[${name}]`)} has no place in a one-port file`;
  }
}
