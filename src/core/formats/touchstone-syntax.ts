// The syntax of a Touchstone file: the option line, the version 2 keywords, the data rows, and the port impedances
// that HFSS and scikit-rf write in comments.
import { complex, magnitude, subtract, type Complex } from '../complex.ts';
import type { Warning } from '../warning.ts';
import type { PairFormat } from './reflection.ts';
import { HERTZ_PER, excerpt, parseInfinity, isNonFinite, parseNumber, type Fail } from './text.ts';

export interface TouchstoneOptions {
  hertzPerUnit: number;
  parameter: 's' | 'z' | 'y';
  format: PairFormat;
  /** One reference resistance for all ports, or one for each port. Empty if the option line gives none. */
  referencesOhm: number[];
  /** True if R has no value, in which case the comments must give the reference. */
  hasBareR: boolean;
}

/** The specification's defaults. */
export const DEFAULT_OPTIONS: TouchstoneOptions = {
  hertzPerUnit: HERTZ_PER.ghz,
  parameter: 's',
  format: 'ma',
  referencesOhm: [],
  hasBareR: false,
};
export const NEEDS_RESISTANCE = 'R must be followed by a resistance above zero';
const MAX_OPTION_LINE_LENGTH = 500;

const numberOf = (token: string): number => parseNumber(token.replace(',', '.'));

/** Splits at spaces, tabs and semicolons, and at commas that cannot be decimal separators. */
function tokenise(line: string): string[] {
  if (!/[,;"]/.test(line)) return line.split(/\s+/);
  const tokens = line.split(/[\s;"]|,(?![\d])|(?<![\d\s;+-]),/).filter(Boolean);
  // In a line such as 100,0.5,-4 the commas separate the values.
  return tokens.flatMap((token) =>
    token.includes(',') && (token.includes('.') || /,.*,/.test(token)) && tokens.length < 3
      ? token.split(',')
      : token,
  );
}

/** Reads an option line, whose options may come in any order. Returns an error message if the line is invalid. */
export function readOptions(line: string): TouchstoneOptions | string {
  const text = line.slice(1).replace(/\s+/g, ' ').toLowerCase();
  if (text.length > MAX_OPTION_LINE_LENGTH) return `${excerpt(line)} is not an option line`;
  const options = { ...DEFAULT_OPTIONS };
  const tokens = tokenise(
    text
      .replace(/\br ?[=:]? ?(?=[\d.(])/, 'r ')
      // Python prints a reference as a complex number.
      .replace(/\(? ?([\d.,e+]+?) ?[+-] ?(0[.,]?0*[ij]|[ij]0[.,]?0*)(?![\d.]) ?\)?/g, ' $1 ')
      .replace(/(?<=\d)[\s,;"]*(ohms?|ω)(?![a-z])/g, ' ')
      .trim(),
  ).filter(Boolean);
  for (let token = tokens.shift(); token !== undefined; token = tokens.shift()) {
    if (Object.hasOwn(HERTZ_PER, token)) options.hertzPerUnit = HERTZ_PER[token as keyof typeof HERTZ_PER];
    else if (token === 's' || token === 'z' || token === 'y') options.parameter = token;
    else if (token === 'ri' || token === 'ma' || token === 'db') options.format = token;
    else if (token === 'g' || token === 'h')
      return 'G and H parameters are not supported. Save the data as S parameters';
    else if (token !== 'r') return `${excerpt(token)} is not a Touchstone option`;
    else {
      const count = [...tokens, ''].findIndex((each) => !/^[\d.,(+-]/.test(each));
      const values = tokens.splice(0, count);
      if (values.some((each) => /\d[ij]|[+-][ij]/.test(each)))
        return 'the reference impedance must be a resistance, with no reactance';
      options.referencesOhm = values.map(numberOf);
      options.hasBareR = count === 0;
      if (!options.referencesOhm.every((ohm) => ohm > 0)) return NEEDS_RESISTANCE;
    }
  }
  return options;
}

interface TouchstoneKeywords {
  isVersion2: boolean;
  frequencyCount?: { value: number; line: number };
  ports: number;
  /** True if only half of a symmetric matrix is given. */
  isTriangle: boolean;
  /** True if S12 comes before S21. */
  isRowByRow?: boolean;
  referencesOhm: number[];
}

/** Applies one keyword and its arguments to `keywords`. Returns an error message if the keyword is invalid. */
function applyKeyword(
  keywords: TouchstoneKeywords,
  name: string,
  tokens: readonly string[],
  line: number,
): string | void {
  const argument = tokens[0] ?? '';
  const value = numberOf(argument);
  switch (name) {
    case 'version':
      if (!(value >= 1 && value < 3)) return `Touchstone version ${excerpt(argument)} is not supported`;
      keywords.isVersion2 = value >= 2;
      return;
    case 'number of ports':
      keywords.ports = value;
      return value === 1 || value === 2
        ? undefined
        : `the file has ${excerpt(argument)} ports, but only one or two ports are supported. Save S11 as .s1p`;
    case 'number of frequencies':
      keywords.frequencyCount = { value, line };
      return Number.isInteger(value) ? undefined : '[Number of Frequencies] needs a whole number';
    case 'reference':
      keywords.referencesOhm = tokens.slice(0, keywords.ports).map(numberOf);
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
      return `the keyword ${excerpt(`[${name}]`)} is not supported. Save S11 as .s1p`;
  }
}

interface TouchstoneContents {
  options: TouchstoneOptions | null;
  keywords: TouchstoneKeywords;
  /** The frequency and value pairs of each point, and the line on which it starts. Non-finite values are NaN. */
  rows: { line: number; numbers: number[] }[];
  /** The first token that is NaN or infinite. */
  firstNonFinite?: { line: number; token: string };
}

export const TWO_PORT_COLUMNS = 9;
/** A symmetric two-port's matrix may leave out one entry. */
const TRIANGLE_COLUMNS = 7;
const NOISE_COLUMNS = 5;

const withoutComment = (line: string): string => {
  const bang = line.indexOf('!');
  return (bang < 0 ? line : line.slice(0, bang)).replace(/^[\s";,]*(?![\d])/, '').trim();
};

/** Separates a file into its options, keywords and data rows. `namedPorts` is the port count in the file name. */
export function scanTouchstone(
  rawLines: readonly string[],
  namedPorts: number,
  fail: Fail,
): TouchstoneContents {
  const lines = rawLines.map(withoutComment);
  const optionsAt = lines.findIndex((line) => line.startsWith('#') && typeof readOptions(line) !== 'string');
  const options = optionsAt < 0 ? null : (readOptions(lines[optionsAt]!) as TouchstoneOptions);
  const keywords: TouchstoneKeywords = {
    isVersion2: false,
    ports: namedPorts,
    isTriangle: false,
    referencesOhm: [],
  };
  const rows: TouchstoneContents['rows'] = [];
  let firstNonFinite: TouchstoneContents['firstNonFinite'];
  const pointSize = (): number =>
    keywords.ports === 1 ? 3 : keywords.isTriangle ? TRIANGLE_COLUMNS : TWO_PORT_COLUMNS;

  for (let index = 0; index < lines.length; index++) {
    const text = lines[index]!;
    const line = index + 1;
    if (text === '') continue;
    if (text.startsWith('#')) {
      // Only the first option line applies. An earlier # line is a title, unless it is clearly an invalid option line.
      if (optionsAt < 0 || (index < optionsAt && /^#\s*[kmg]?hz\b/i.test(text)))
        fail(line, readOptions(text) as string);
      continue;
    }
    const keyword = text.startsWith('[') && /^\[([^\]]*)\](.*)/.exec(text);
    if (keyword) {
      const name = keyword[1]!
        .trim()
        .toLowerCase()
        .replace(/[\s_;-]+/g, ' ');
      if (name === 'end' || name === 'noise data') break;
      if (name === 'begin information') {
        while (index < lines.length && !/^\[\s*end\W+information/i.test(lines[index]!)) index++;
        continue;
      }
      let tokens = tokenise(keyword[2]!.trim()).filter(Boolean);
      while (
        name === 'reference' &&
        tokens.length < keywords.ports &&
        /^$|^[\d.+]/.test(lines[index + 1] ?? '#')
      )
        tokens = tokens.concat(tokenise(lines[++index]!).filter(Boolean));
      const error = applyKeyword(keywords, name, tokens, line);
      if (error) fail(line, error);
      continue;
    }

    const tokens = tokenise(text);
    const last = rows.at(-1)?.numbers;
    // In version 2, a point may continue over several lines, but each point starts on a new line.
    const unfinished = keywords.isVersion2 && last && last.length < pointSize() ? last : [];
    const numbers = tokens.map((token, i) =>
      options?.format === 'db' && (unfinished.length + i) % 2 === 1 && parseInfinity(token) < 0
        ? -Infinity
        : isNonFinite(token)
          ? NaN
          : numberOf(token),
    );
    const bad = tokens.findIndex((token, i) => Number.isNaN(numbers[i]) && !isNonFinite(token));
    if (index < optionsAt) {
      if (bad < 0 && numbers.length >= 3) fail(line, 'data comes before the option line');
      continue;
    }
    // Skip a title or a row of column headings, which comes before the data and is mostly text.
    if (!last && bad >= 0 && Number.isNaN(numbers[0]) && numbers.filter(Number.isFinite).length < 2) continue;
    if (bad >= 0) fail(line, `${excerpt(tokens[bad]!)} is not a number`);
    const nonFiniteIndex = numbers.findIndex(Number.isNaN);
    if (nonFiniteIndex >= 0) firstNonFinite ??= { line, token: tokens[nonFiniteIndex]! };

    if (keywords.isVersion2) {
      if (unfinished.length + numbers.length > pointSize())
        fail(line, `a point needs a frequency and exactly ${pointSize() - 1} values`);
    } else {
      // A two-port's noise parameters follow its data, and start again from a lower frequency.
      if (last?.length === TWO_PORT_COLUMNS && numbers.length === NOISE_COLUMNS && !(numbers[0]! > last[0]!))
        break;
      if (numbers.length < 3)
        fail(
          line,
          `a row needs three numbers (a frequency and two values), but this row has ${numbers.length}`,
        );
      if (numbers.length > TWO_PORT_COLUMNS)
        fail(
          line,
          `a row of ${numbers.length} numbers indicates more than two ports, which is not supported. Save S11 as .s1p`,
        );
      if (last && numbers.length !== last.length)
        fail(line, `this row has ${numbers.length} numbers, but the previous rows have ${last.length}`);
    }
    if (unfinished.length > 0) unfinished.push(...numbers);
    else rows.push({ line, numbers });
  }
  const end = rows.at(-1) ?? fail(null, 'the file contains no data');
  if (keywords.isVersion2 && end.numbers.length < pointSize()) fail(end.line, 'the last point is incomplete');
  return { options, keywords, rows, firstNonFinite };
}

interface PortComments {
  /** True if the data are referenced to the port impedances. Otherwise those impedances are for information only. */
  isUnnormalised: boolean;
  isPowerWave: boolean;
  /** The impedance of port 1, which the comments give for each point. */
  impedances: { line: number; ohm: Complex }[];
}

export function readPortComments(lines: readonly string[]): PortComments {
  const found: PortComments = { isUnnormalised: false, isPowerWave: false, impedances: [] };
  lines.forEach((text, index) => {
    if (!text.includes('!')) return;
    for (const comment of text.split('!').slice(1)) {
      found.isUnnormalised ||= /^\W*data\W+(is|are)\W+not\W+renormali[sz]ed/i.test(comment);
      found.isPowerWave ||= /^\W*s-parameter\W+uses\W+the\W+power\W+definition/i.test(comment);
      const values = /^\W*port\W+impedance[\s",;:=]*([\d+.-].*)/i.exec(comment)?.[1];
      if (values === undefined) continue;
      const [re = NaN, im = 0] = tokenise(values.trim()).map(numberOf);
      found.impedances.push({ line: index + 1, ohm: complex(re, im) });
    }
  });
  return found;
}

/** The reference impedance of each point, given the line on which each point starts and the header's reference. */
export function referencesOf(
  { isUnnormalised, impedances }: PortComments,
  pointLines: readonly number[],
  header: { ohm: number; isStated: boolean },
  fail: Fail,
): { ohms: Complex[]; warnings: Warning[] } {
  const headerOhm = complex(header.ohm);
  if (!isUnnormalised || impedances.length === 0) {
    const problem = isUnnormalised
      ? 'the comments say that the data are not renormalised, but give no port impedance'
      : !header.isStated && impedances.some(({ ohm }) => magnitude(subtract(ohm, headerOhm)) > 0.5)
        ? 'the comments give a different port impedance, but do not say that the data are referenced to it'
        : null;
    return {
      ohms: pointLines.map(() => headerOhm),
      warnings: problem
        ? [{ code: 'unknown-reference', message: `${problem}, so ${header.ohm} Ω was used` }]
        : [],
    };
  }
  const bad = impedances.find(({ ohm }) => !(ohm.re > 0) || Number.isNaN(ohm.im));
  if (bad) fail(bad.line, 'a port impedance needs a resistance above zero, and a reactance');
  const isForAll = impedances.length === 1 && impedances[0]!.line < pointLines[0]!;
  if (!isForAll && impedances.length !== pointLines.length)
    fail(
      null,
      `the data are not renormalised, and the file has ${pointLines.length} points but ${impedances.length} port impedances. Export it again, renormalised to 50 Ω`,
    );
  return { ohms: pointLines.map((_, i) => impedances[isForAll ? 0 : i]!.ohm), warnings: [] };
}
