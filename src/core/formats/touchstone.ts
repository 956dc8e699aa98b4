import { add, complex, divide, magnitude, scale, subtract, type Complex } from '../complex.ts';
import { reflection } from '../design/transmission-line.ts';
import { significant, toRadians } from '../numbers.ts';
import type { Warning } from '../warning.ts';
import { FileError, excerpt, readLines } from './text.ts';
import {
  DEFAULT_OPTIONS,
  applyKeyword,
  numberOf,
  readOptions,
  wordsOf,
  type Keywords,
  type Options,
} from './touchstone-header.ts';

export interface ImpedancePoint {
  frequencyHz: number;
  impedanceOhm: Complex;
}

export interface Touchstone {
  /** In rising frequency. */
  points: ImpedancePoint[];
  warnings: Warning[];
}

/** Stands for a perfect open circuit, so that every impedance is finite. */
const OPEN_CIRCUIT_OHM = 1e15;
const TWO_PORT_COLUMNS = 9;

interface Contents {
  options: Options | null;
  keywords: Keywords;
  /** Three numbers a point, and the line on which each point starts. */
  values: number[];
  lines: number[];
  columns: number;
}

const withoutComment = (line: string): string => {
  const bang = line.indexOf('!');
  return (bang < 0 ? line : line.slice(0, bang)).replace(/^[\s";,]*(?![\d])/, '').trim();
};

function scan(rawLines: readonly string[], fail: (line: number | null, cause: string) => never): Contents {
  const lines = rawLines.map(withoutComment);
  const optionsAt = lines.findIndex((line) => line.startsWith('#') && typeof readOptions(line) !== 'string');
  const contents: Contents = {
    options: optionsAt < 0 ? null : (readOptions(lines[optionsAt]!) as Options),
    keywords: { isVersion2: false },
    values: [],
    lines: [],
    columns: 0,
  };
  const { keywords, values } = contents;

  for (let index = 0; index < lines.length; index++) {
    const text = lines[index]!;
    const line = index + 1;
    if (text === '') continue;
    if (text.startsWith('#')) {
      // Only the first option line counts. A # line before it is a title, unless it is plainly a broken option line.
      if (optionsAt < 0 || (index < optionsAt && /^#\s*[kmg]?hz\b/i.test(text)))
        fail(line, readOptions(text) as string);
      continue;
    }
    const keyword = text.startsWith('[') && /^\[([^\]]*)\](.*)/.exec(text);
    if (keyword) {
      const name = keyword[1]!
        .trim()
        .toLowerCase()
        .replace(/[\s_;]+/g, ' ');
      if (name === 'end') break;
      if (name === 'begin information') {
        while (index < lines.length && !/^\[\s*end\W+information/i.test(lines[index]!)) index++;
        continue;
      }
      let argument = wordsOf(keyword[2]!.trim())[0] ?? '';
      while (name === 'reference' && argument === '' && index + 1 < lines.length)
        argument = wordsOf(lines[++index]!)[0] ?? '';
      const fault = applyKeyword(keywords, name, argument, line);
      if (fault) fail(line, fault);
      continue;
    }

    const words = wordsOf(text);
    const numbers = words.map(numberOf);
    const bad = numbers.findIndex(Number.isNaN);
    if (index < optionsAt) {
      if (bad < 0 && numbers.length >= 3) fail(line, 'data comes before the option line');
      continue;
    }
    // A title or a row of column headings: it comes before the data, and is mostly words.
    if (values.length === 0 && Number.isNaN(numbers[0]) && numbers.filter(Number.isFinite).length < 2)
      continue;
    if (bad >= 0) fail(line, `${excerpt(words[bad]!)} is not a number`);

    if (!keywords.isVersion2) {
      if (numbers.length < 3)
        fail(line, `a row needs a frequency and two values, and this has ${numbers.length} in all`);
      if (numbers.length >= TWO_PORT_COLUMNS)
        fail(
          line,
          `a row of ${numbers.length} numbers is from a file of two or more ports, and only one-port files are read`,
        );
      contents.columns ||= numbers.length;
      if (numbers.length !== contents.columns)
        fail(line, `this row has ${numbers.length} numbers, and those before it have ${contents.columns}`);
      numbers.length = 3;
    }
    // Version 2 lets a point run over several lines, but each starts on a new one.
    if ((values.length % 3) + numbers.length > 3)
      fail(line, 'a point needs a frequency and exactly two values');
    if (values.length % 3 === 0) contents.lines.push(line);
    values.push(...numbers);
  }
  if (values.length === 0) fail(null, 'the file holds no data');
  if (values.length % 3 !== 0) fail(contents.lines.at(-1)!, 'the last point is cut short');
  return contents;
}

function impedanceOf(
  first: number,
  second: number,
  { format, parameter, referenceOhm }: Options,
  keywords: Keywords,
): Complex {
  const size = format === 'db' ? 10 ** (first / 20) : first;
  const value =
    format === 'ri'
      ? complex(first, second)
      : complex(size * Math.cos(toRadians(second)), size * Math.sin(toRadians(second)));
  // Version 1 normalises Z and Y to the reference. Version 2 does not.
  const unitOhm =
    parameter === 's' ? (keywords.referenceOhm ?? referenceOhm) : keywords.isVersion2 ? 1 : referenceOhm;
  const one = complex(1);
  const [above, below] =
    parameter === 'z'
      ? [value, one]
      : parameter === 'y'
        ? [one, value]
        : [add(one, value), subtract(one, value)];
  return magnitude(below) < 1e-100 ? complex(OPEN_CIRCUIT_OHM) : scale(divide(above, below), unitOhm);
}

/**
 * Reads a one-port Touchstone file, of version 1 or 2.
 * @throws Error that names the file, the line and the cause.
 */
export function readTouchstone(bytes: Uint8Array, fileName = 'The file'): Touchstone {
  const fail = (line: number | null, cause: string): never => {
    throw new FileError(fileName, line, cause);
  };
  const ports = /\.[syz](\d+)p$/i.exec(fileName)?.[1] ?? '1';
  if (Number(ports) !== 1)
    fail(null, `this is a ${ports}-port file, and only one-port files are read. Save S11 as .s1p`);
  const { options, keywords, values, lines, columns } = scan(readLines(bytes, fileName), fail);
  const { frequencyCount } = keywords;
  if (frequencyCount && frequencyCount.value !== lines.length)
    fail(
      frequencyCount.line,
      `${frequencyCount.value} frequencies are announced, and ${lines.length} follow`,
    );

  const points: ImpedancePoint[] = [];
  lines.forEach((line, i) => {
    const frequencyHz = values[3 * i]! * (options ?? DEFAULT_OPTIONS).hertzPerUnit;
    const impedanceOhm = impedanceOf(
      values[3 * i + 1]!,
      values[3 * i + 2]!,
      options ?? DEFAULT_OPTIONS,
      keywords,
    );
    if (!Number.isFinite(frequencyHz + impedanceOhm.re + impedanceOhm.im)) fail(line, 'a value is too large');
    if (frequencyHz < 0) fail(line, 'the frequency is negative');
    if (frequencyHz < (points.at(-1)?.frequencyHz ?? 0))
      fail(line, 'frequencies must rise, and this one is below the one before');
    points.push({ frequencyHz, impedanceOhm });
  });

  const warnings: Warning[] = [];
  const repeats = points.filter((point, i) => point.frequencyHz === points[i - 1]?.frequencyHz).length;
  const active = points.filter((point) => point.impedanceOhm.re < -1e-9).length;
  if (!options)
    warnings.push({
      code: 'no-options',
      message: 'there is no option line, so the defaults were used: GHz, S, MA, 50 Ω',
    });
  if (columns > 3) warnings.push({ code: 'extra-columns', message: 'columns after the third were ignored' });
  if (repeats > 0)
    warnings.push({ code: 'repeated-frequency', message: `${repeats} of the points repeat a frequency` });
  if (active > 0)
    warnings.push({
      code: 'active',
      message: `${active} of the points reflect more than they receive, so check the calibration`,
    });
  return { points, warnings };
}

/** A version 1 file of S11, with enough digits to read back the same. */
export function toTouchstone(
  points: readonly ImpedancePoint[],
  referenceOhm: number,
  comment: string,
): string {
  const rows = points.map(({ frequencyHz, impedanceOhm }) => {
    const { re, im } = reflection(impedanceOhm, referenceOhm);
    return `${frequencyHz} ${significant(re, 13)} ${significant(im, 13)}`;
  });
  return [`! ${comment.replace(/[^ -~]/g, ' ')}`, `# Hz S RI R ${referenceOhm}`, ...rows, ''].join('\n');
}
