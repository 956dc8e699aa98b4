import { add, complex, divide, multiply, scale, subtract, type Complex } from '../complex.ts';
import { reflection } from '../match/transmission-line.ts';
import { significant } from '../numbers.ts';
import type { Warning } from '../warning.ts';
import { skippedWarnings } from './non-finite.ts';
import {
  DEFAULT_REFERENCE_OHM,
  NO_S11,
  activeWarnings,
  fromPair,
  impedanceFrom,
  isActiveLoad,
  isPlaceholder,
  lacksPhase,
  levelDbOf,
  noPhaseWarning,
  ohmsOver,
} from './reflection.ts';
import { FileError, excerpt, readLines, type Fail } from './text.ts';
import { DEFAULT_OPTIONS, NEEDS_RESISTANCE, type Options } from './touchstone-header.ts';
import { readPortComments, referencesOf } from './touchstone-ports.ts';
import { TWO_PORT_COLUMNS, scan } from './touchstone-rows.ts';

export interface ImpedancePoint {
  frequencyHz: number;
  impedanceOhm: Complex;
}

export interface Touchstone {
  /** In rising frequency. */
  points: ImpedancePoint[];
  warnings: Warning[];
}

/**
 * The impedance at port 1 from Z or Y, with any port 2 ended in its reference, as it is for S11.
 * Z_in = Z₁₁ − Z₁₂ Z₂₁ / (Z₂₂ + R₂), and likewise in admittances.
 */
function inputImpedance(
  matrix: readonly Complex[],
  parameter: Options['parameter'],
  [firstOhm, secondOhm]: readonly [number, number],
  isNormalised: boolean,
): Complex {
  const load = complex(isNormalised ? 1 : parameter === 'z' ? secondOhm : 1 / secondOhm);
  const input =
    matrix.length === 1
      ? matrix[0]!
      : subtract(matrix[0]!, divide(multiply(matrix[1]!, matrix.at(-2)!), add(matrix.at(-1)!, load)));
  const unitOhm = isNormalised ? firstOhm : 1;
  return parameter === 'z' ? scale(input, unitOhm) : ohmsOver(complex(unitOhm), input);
}

/** What passed from one port to the other, at one point. Either number is NaN if the file's is not finite. */
export interface Transfer {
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
  /** The transmissions that were measured. Only a two-port's S parameters have any. */
  transfers: Partial<Record<'S21' | 'S12', Transfer[]>>;
}

export function readNetwork(bytes: Uint8Array, fileName: string): NetworkFile {
  const fail: Fail = (line, cause) => {
    throw new FileError(fileName, line, cause);
  };
  const namedPorts = Number(/\.[syz](\d+)p$/i.exec(fileName)?.[1] ?? 1);
  if (namedPorts !== 1 && namedPorts !== 2)
    fail(
      null,
      `this is a ${namedPorts}-port file, and only files of one or two ports are read. Save S11 as .s1p`,
    );
  const lines = readLines(bytes, fileName);
  const { options, keywords, rows, firstGap } = scan(lines, namedPorts, fail);
  const { frequencyCount, isVersion2 } = keywords;
  if (frequencyCount && frequencyCount.value !== rows.length)
    fail(frequencyCount.line, `${frequencyCount.value} frequencies are announced, and ${rows.length} follow`);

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
  const given: Complex[] = [];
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
      fail(line, 'frequencies must rise, and this one is below the one before');
    points.push({ frequencyHz, impedanceOhm });
    given.push(parameter === 's' ? entry(0) : impedanceOhm);
  });

  if (firstGap && points.length === 0) fail(firstGap.line, `${excerpt(firstGap.word)} is not a number`);

  const traceAt = (at: number): Transfer[] =>
    rows.map(({ line, numbers }) => ({
      line,
      frequencyHz: numbers[0]! * hertzPerUnit,
      levelDb: levelDbOf(fromPair(numbers[2 * at + 1]!, numbers[2 * at + 2]!, format)),
    }));
  // Some programs write a pair of zeros for an unmeasured parameter even in dB, where that would mean 1.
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
  else if (lacksPhase(given)) warnings.push(noPhaseWarning(parameter !== 's'));
  if (repeats > 0)
    warnings.push({ code: 'repeated-frequency', message: `${repeats} of the points repeat a frequency` });
  warnings.push(...activeWarnings(points.filter(({ impedanceOhm }) => isActiveLoad(impedanceOhm)).length));

  const transfers: NetworkFile['transfers'] = {};
  if (isTwoPort && parameter === 's') {
    const isFull = columns >= TWO_PORT_COLUMNS;
    const [forward, back] = isFull && keywords.isRowByRow ? [2, 1] : [1, 2];
    if (!isUnmeasured(forward)) transfers.S21 = traceAt(forward);
    if (isFull && !isUnmeasured(back)) transfers.S12 = traceAt(back);
  }
  const s11Db = given.map((value) => levelDbOf(parameter === 's' ? value : reflection(value, firstOhm)));
  return {
    points,
    warnings,
    referenceOhm: references.ohms[0]!.re,
    isScattering: parameter === 's',
    s11Db,
    transfers,
  };
}

/**
 * Reads a Touchstone file of version 1 or 2: a one-port, or S11 of a two-port. A point that is NaN or infinite is left
 * out, with a warning. Check `warnings` before using the impedances: with `no-s11` they were not measured, and with
 * `no-phase` only the magnitude of their reflection is meaningful.
 * @throws Error that names the file, the line and the cause.
 */
export function readTouchstone(bytes: Uint8Array, fileName = 'The file'): Touchstone {
  const { points, warnings } = readNetwork(bytes, fileName);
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
