// Reads Touchstone files as impedances and measurements, and writes them.
import { add, complex, divide, multiply, scale, subtract, type Complex } from '../complex.ts';
import { reflection } from '../match/transmission-line.ts';
import { significant } from '../numbers.ts';
import type { Warning } from '../warning.ts';
import type { Parser } from './parser.ts';
import type { ImpedancePoint, MeasuredGain, Measurement } from './measurement.ts';
import {
  DEFAULT_REFERENCE_OHM,
  NO_S11,
  NULL_DB,
  activeWarnings,
  fixedReferenceWarnings,
  fromPair,
  impedanceFrom,
  isActiveLoad,
  isPlaceholder,
  lacksPhase,
  levelDbOf,
  noPhaseWarning,
  divideOrOpenCircuit,
} from './reflection.ts';
import { FileError, excerpt, readLines, skippedWarnings, type Fail } from './text.ts';
import {
  DEFAULT_OPTIONS,
  NEEDS_RESISTANCE,
  TWO_PORT_COLUMNS,
  readOptions,
  readPortComments,
  referencesOf,
  scanTouchstone,
  type TouchstoneOptions,
} from './touchstone-syntax.ts';

export type { ImpedancePoint };

export interface Touchstone {
  /** In ascending order of frequency. */
  points: ImpedancePoint[];
  warnings: Warning[];
}

/**
 * The input impedance at port 1 from Z or Y parameters. Any port 2 is terminated in its reference
 * impedance, as for S11.
 * Z_in = Z₁₁ − Z₁₂ Z₂₁ / (Z₂₂ + R₂), and likewise in admittances.
 */
function inputImpedance(
  matrix: readonly Complex[],
  parameter: TouchstoneOptions['parameter'],
  [firstOhm, secondOhm]: readonly [number, number],
  isNormalised: boolean,
): Complex {
  const load = complex(isNormalised ? 1 : parameter === 'z' ? secondOhm : 1 / secondOhm);
  const input =
    matrix.length === 1
      ? matrix[0]!
      : subtract(matrix[0]!, divide(multiply(matrix[1]!, matrix.at(-2)!), add(matrix.at(-1)!, load)));
  const unitOhm = isNormalised ? firstOhm : 1;
  return parameter === 'z' ? scale(input, unitOhm) : divideOrOpenCircuit(complex(unitOhm), input);
}

/** S21 or S12 at one point. `frequencyHz` or `levelDb` is NaN if its value in the file is not finite. */
interface Transmission {
  line: number;
  frequencyHz: number;
  levelDb: number;
}

interface NetworkFile extends Touchstone {
  /** The reference resistance of port 1 at the first point. */
  referenceOhm: number;
  /** Whether the file gives S parameters. Z and Y do not depend on the reference. */
  isScattering: boolean;
  /** 20 log |S11| at each of `points`. */
  s11Db: number[];
  /** The transmission parameters that were measured. Only two-port S-parameter files have any. */
  transmissions: Partial<Record<'S21' | 'S12', Transmission[]>>;
}

function readNetwork(lines: readonly string[], fileName: string): NetworkFile {
  const fail: Fail = (line, cause) => {
    throw new FileError(fileName, line, cause);
  };
  const namedPorts = Number(/\.[syz](\d+)p$/i.exec(fileName)?.[1] ?? 1);
  if (namedPorts !== 1 && namedPorts !== 2)
    fail(
      null,
      `this is a ${namedPorts}-port file, but only one or two ports are supported. Save S11 as .s1p`,
    );
  const { options, keywords, rows, firstNonFinite } = scanTouchstone(lines, namedPorts, fail);
  const { frequencyCount, isVersion2 } = keywords;
  if (frequencyCount && frequencyCount.value !== rows.length)
    fail(
      frequencyCount.line,
      `the header declares ${frequencyCount.value} frequencies, but the file contains ${rows.length}`,
    );

  const { hertzPerUnit, parameter, format, referencesOhm, hasBareR } = options ?? DEFAULT_OPTIONS;
  const columns = rows[0]!.numbers.length;
  const hasMatrix = isVersion2 ? columns > 3 : columns === TWO_PORT_COLUMNS;
  const isTwoPort = hasMatrix || (keywords.ports === 2 && columns > 3);
  const comments = readPortComments(parameter === 's' ? lines : []);
  const statedOhm = keywords.referencesOhm.length > 0 ? keywords.referencesOhm : referencesOhm;
  if (hasBareR && statedOhm.length === 0 && !(comments.isUnnormalised && comments.impedances.length > 0))
    fail(lines.findIndex((line) => /^\W*#/.test(line.slice(0, 99))) + 1 || null, NEEDS_RESISTANCE);
  const [firstOhm = DEFAULT_REFERENCE_OHM, secondOhm = firstOhm] = statedOhm;
  const references = referencesOf(
    comments,
    rows.map(({ line }) => line),
    { ohm: firstOhm, isStated: statedOhm.length > 0 },
    fail,
  );

  const points: ImpedancePoint[] = [];
  /** At each point, S11 or the impedance, whichever the file gives. */
  const values: Complex[] = [];
  const skipped: number[] = [];
  rows.forEach(({ line, numbers }, i) => {
    if (numbers.slice(0, parameter === 's' || !hasMatrix ? 3 : columns).some(Number.isNaN))
      return void skipped.push(line);
    const frequencyHz = numbers[0]! * hertzPerUnit;
    const entry = (at: number): Complex => fromPair(numbers[2 * at + 1]!, numbers[2 * at + 2]!, format);
    const impedanceOhm =
      parameter === 's'
        ? impedanceFrom(entry(0), references.ohms[i]!, comments.isPowerWave)
        : // Version 1 normalises Z and Y to the reference. Version 2 does not.
          inputImpedance(
            Array.from({ length: hasMatrix ? (columns - 1) / 2 : 1 }, (_, at) => entry(at)),
            parameter,
            [firstOhm, secondOhm],
            !isVersion2,
          );
    if (!Number.isFinite(frequencyHz + impedanceOhm.re + impedanceOhm.im)) fail(line, 'a value is too large');
    if (frequencyHz < 0) fail(line, 'the frequency is negative');
    if (frequencyHz < (points.at(-1)?.frequencyHz ?? 0))
      fail(line, 'frequencies must be in ascending order, but this one is lower than the previous one');
    points.push({ frequencyHz, impedanceOhm });
    values.push(parameter === 's' ? entry(0) : impedanceOhm);
  });

  if (firstNonFinite && points.length === 0)
    fail(firstNonFinite.line, `${excerpt(firstNonFinite.token)} is not a number`);

  const traceAt = (at: number): Transmission[] =>
    rows.map(({ line, numbers }) => ({
      line,
      frequencyHz: numbers[0]! * hertzPerUnit,
      levelDb: levelDbOf(fromPair(numbers[2 * at + 1]!, numbers[2 * at + 2]!, format)),
    }));
  // Some programs write a pair of zeros for an unmeasured parameter even in dB format, where 0 dB means |S| = 1.
  const isUnmeasured = (at: number): boolean =>
    rows.every(({ numbers }) => !numbers[2 * at + 1] && !numbers[2 * at + 2]) ||
    isPlaceholder(
      traceAt(at)
        .map(({ levelDb }) => levelDb)
        .filter(Number.isFinite),
    );

  const warnings = [...references.warnings, ...skippedWarnings(skipped)];
  const repeats = points.filter((point, i) => point.frequencyHz === points[i - 1]?.frequencyHz).length;
  if (!options)
    warnings.push({
      code: 'no-options',
      message: 'there is no option line, so the defaults were used: GHz, S, MA, 50 Ω',
    });
  if (isTwoPort)
    warnings.push({ code: 'two-port', message: 'this is a two-port file, and only S11 is used' });
  else if (columns > 3)
    warnings.push({ code: 'extra-columns', message: 'columns after the third were ignored' });
  if (parameter === 's' && (isTwoPort || rows.length > 1) && isUnmeasured(0))
    warnings.push({ code: 'no-s11', message: NO_S11 });
  else if (lacksPhase(values)) warnings.push(noPhaseWarning(parameter !== 's'));
  if (repeats > 0)
    warnings.push({ code: 'repeated-frequency', message: `${repeats} of the points repeat a frequency` });
  warnings.push(...activeWarnings(points.filter(({ impedanceOhm }) => isActiveLoad(impedanceOhm)).length));

  const transmissions: NetworkFile['transmissions'] = {};
  if (isTwoPort && parameter === 's') {
    const isFull = columns >= TWO_PORT_COLUMNS;
    const [forward, back] = isFull && keywords.isRowByRow ? [2, 1] : [1, 2];
    if (!isUnmeasured(forward)) transmissions.S21 = traceAt(forward);
    if (isFull && !isUnmeasured(back)) transmissions.S12 = traceAt(back);
  }
  const s11Db = values.map((value) => levelDbOf(parameter === 's' ? value : reflection(value, firstOhm)));
  return {
    points,
    warnings,
    referenceOhm: references.ohms[0]!.re,
    isScattering: parameter === 's',
    s11Db,
    transmissions,
  };
}

/**
 * Reads a Touchstone file of version 1 or 2: a one-port, or S11 of a two-port. A point that is NaN or infinite is
 * skipped, with a warning. Check `warnings` before using the impedances: with `no-s11` they were not measured, and with
 * `no-phase` only the magnitude of their reflection coefficient is meaningful.
 * @throws Error that names the file, the line and the cause.
 */
export function readTouchstone(bytes: Uint8Array, fileName = 'The file'): Touchstone {
  const lines = readLines(bytes, fileName);
  if (!lines) throw new FileError(fileName, null, 'this is not a text file');
  const { points, warnings } = readNetwork(lines, fileName);
  return { points, warnings };
}

/** The number of lines that are searched for an option line. */
const HEAD_LINES = 300;

const isOptionLine = (line: string): boolean =>
  /^\s*#.*\b[syz]\b/i.test(line) && typeof readOptions(line.trim().split('!')[0]!) !== 'string';

/** An analyser writes zero or −200 dB for a parameter that it did not measure. */
const isMeasured = ({ frequencyHz, levelDb }: Transmission): boolean =>
  levelDb > NULL_DB && Number.isFinite(frequencyHz + levelDb);

/** On an antenna range, the transmission between two antennas is proportional to the gain of each. */
function relativeGain(name: string, label: string, transmissions: readonly Transmission[]): MeasuredGain {
  const measured = transmissions.filter(isMeasured).sort((a, b) => a.frequencyHz - b.frequencyHz);
  const skipped = transmissions.filter((each) => !isMeasured(each)).map(({ line }) => line);
  const message = `${label} also includes the gain of the other antenna and the path loss, which both change with frequency`;
  return {
    name,
    label,
    warnings: [{ code: 'transmission', message }, ...skippedWarnings(skipped, label)],
    against: 'frequency',
    isRelative: true,
    x: measured.map(({ frequencyHz }) => frequencyHz),
    levelDb: measured.map(({ levelDb }) => levelDb),
  };
}

function networkMeasurements(lines: readonly string[], name: string): Measurement[] {
  const { points, warnings, referenceOhm, isScattering, s11Db, transmissions } = readNetwork(lines, name);
  const found = Object.entries(transmissions).find(([, each]) => each.some(isMeasured));
  const gain = found && relativeGain(name, ...found);
  const noS11 = warnings.find(({ code }) => code === 'no-s11');
  if (noS11) {
    const advice = 'Select S11 on the analyser, or save the trace that you measured as .s1p';
    if (!gain) throw new FileError(name, null, `${noS11.message}. ${advice}`);
    const remainingWarnings = warnings.filter(({ code }) => code !== 'two-port');
    return [{ ...gain, warnings: [...remainingWarnings, ...gain.warnings] }];
  }
  const remainingWarnings = warnings.map((each) =>
    gain && each.code === 'two-port'
      ? { ...each, message: `this is a two-port file, and only S11 and ${gain.label} are used` }
      : each,
  );
  const match: Measurement = warnings.some(({ code }) => code === 'no-phase')
    ? {
        name,
        against: 'reflection',
        x: points.map(({ frequencyHz }) => frequencyHz),
        levelDb: s11Db,
        referenceOhm,
        warnings: [...remainingWarnings, ...fixedReferenceWarnings(referenceOhm)],
      }
    : {
        name,
        against: 'impedance',
        points,
        warnings: remainingWarnings,
        ...(isScattering && { referenceOhm }),
      };
  return gain ? [match, { ...gain, isDrawn: false }] : [match];
}

/**
 * Recognises a Touchstone file by its extension or, if an analyser saved it as .txt, by an option line near
 * the top.
 */
export const parseTouchstone: Parser = ({ name, lines }) =>
  /\.([syz]\d+p|ts)$/i.test(name) || lines.slice(0, HEAD_LINES).some(isOptionLine)
    ? networkMeasurements(lines, name)
    : null;

/** Writes S11 as a version 1 Touchstone file, with enough digits to reproduce the impedances when it is read. */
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
