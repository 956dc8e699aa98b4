// Converts a file's reflection coefficients to impedances, and recognises values that were never measured.
import {
  add,
  complex,
  divide,
  magnitude,
  multiply,
  polar,
  scale,
  subtract,
  type Complex,
} from '../complex.ts';
import { significant, toDb, toRadians } from '../numbers.ts';
import type { Warning } from '../warning.ts';

/** The format of a complex number: real and imaginary parts, magnitude and degrees, or dB and degrees. */
export type PairFormat = 'ri' | 'ma' | 'db';

export const DEFAULT_REFERENCE_OHM = 50;
/** Represents a perfect open circuit, so that every impedance is finite. */
const OPEN_CIRCUIT_OHM = 1e15;
/** The smallest rounding error that is assumed in a file's values. Instruments compute in single precision. */
const MIN_ROUNDING_ERROR = 1e-6;

/** Represents a perfect null, so that every level is finite. */
export const NULL_DB = -200;
/** A constant level at or below this is a placeholder. A real reading so low would vary with the noise. */
const MAX_PLACEHOLDER_DB = -99;
/** With fewer points than this, all the values could be real by coincidence. */
const MIN_POINTS_FOR_PHASE_CHECK = 3;

export function fromPair(first: number, second: number, format: PairFormat): Complex {
  if (format === 'ri') return complex(first, second);
  const size = format === 'db' ? 10 ** (first / 20) : first;
  return polar(size, toRadians(second));
}

export const divideOrOpenCircuit = (numerator: Complex, denominator: Complex): Complex =>
  magnitude(denominator) < 1e-100 ? complex(OPEN_CIRCUIT_OHM) : divide(numerator, denominator);

/** The largest error in the magnitude that can result from rounding both parts to three or more decimal places. */
function roundingError({ re, im }: Complex): number {
  const places = [3, 4, 5].find((count) => [re, im].every((part) => Number(part.toFixed(count)) === part));
  return places ? Math.SQRT1_2 * 10 ** -places : MIN_ROUNDING_ERROR;
}

/**
 * Z = Z₀ (1 + S) / (1 − S), or (Z₀* + Z₀ S) / (1 − S) for power waves. The two differ only if Z₀ is complex.
 * If |S| exceeds 1 by no more than its rounding error, the load is treated as lossless.
 */
export function impedanceFrom(s11: Complex, referenceOhm: Complex, isPowerWave = false): Complex {
  const size = magnitude(s11);
  const isLossless = referenceOhm.im === 0 && size > 1 - 1e-15 && size <= 1 + roundingError(s11);
  const s = isLossless ? scale(s11, 1 / size) : s11;
  const incident = isPowerWave ? complex(referenceOhm.re, -referenceOhm.im) : referenceOhm;
  const ohm = divideOrOpenCircuit(add(incident, multiply(referenceOhm, s)), subtract(complex(1), s));
  return isLossless ? complex(Math.max(0, ohm.re), ohm.im) : ohm;
}

/** 20 log |value|, limited to `NULL_DB`. */
export const levelDbOf = (value: Complex): number => Math.max(NULL_DB, 2 * toDb(magnitude(value)));

/** Whether a trace holds only an analyser's placeholder for an unmeasured parameter, such as |S| = 0 or −200 dB. */
export const isPlaceholder = (levelsDb: readonly number[]): boolean =>
  levelsDb.length > 0 &&
  levelsDb.every((db) => db <= MAX_PLACEHOLDER_DB && Math.abs(db - levelsDb[0]!) < 1e-6);

export const NO_S11 =
  'S11 was not measured: every point has the same placeholder value, such as 0 or −200 dB';

/**
 * Whether a sweep of reflections or impedances has zeros in place of its phase. A load whose resistance changes with
 * frequency must also have reactance, so only a constant value can be real throughout a sweep.
 */
export const lacksPhase = (values: readonly Complex[]): boolean =>
  values.length >= MIN_POINTS_FOR_PHASE_CHECK &&
  values.every(({ re, im }) => Math.abs(im) <= 1e-12 * Math.abs(re)) &&
  values.some(({ re }) => re !== values[0]!.re);

/** `isImpedance` is set if the file gives impedances or admittances, whose magnitude does not determine the VSWR. */
export const noPhaseWarning = (isImpedance: boolean): Warning => ({
  code: 'no-phase',
  message: isImpedance
    ? 'the file has no phase data: its reactance is zero at every point, so the true VSWR may be higher than shown'
    : 'the file has no phase data: S11 is real at every point, so only its magnitude is meaningful',
});

export const isDefaultReference = (ohm: number): boolean => Math.abs(ohm - DEFAULT_REFERENCE_OHM) <= 0.5;

/** Warns if a magnitude-only sweep has a reference impedance other than 50 Ω. */
export const fixedReferenceWarnings = (referenceOhm: number): Warning[] =>
  isDefaultReference(referenceOhm)
    ? []
    : [
        {
          code: 'fixed-reference',
          message: `the VSWR and return loss are relative to ${significant(referenceOhm, 4)} Ω, and cannot be converted to another impedance without phase`,
        },
      ];

export const isActiveLoad = (ohm: Complex): boolean => ohm.re < -MIN_ROUNDING_ERROR * magnitude(ohm) - 1e-9;
export const isActiveLevel = (s11Db: number): boolean => 10 ** (s11Db / 20) > 1 + MIN_ROUNDING_ERROR;

export const activeWarnings = (count: number): Warning[] =>
  count === 0
    ? []
    : [
        {
          code: 'active',
          message: `|S11| is greater than 1 at ${count} of the points. Check the calibration`,
        },
      ];
