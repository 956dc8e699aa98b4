// The performance of a match over a band, with its nominal dimensions and with each build error.
import { MATCH_ERRORS, planStudy, runStudy, type MatchError } from '../design/build-errors.ts';
import type { Design } from '../design/design.ts';
import { antennaOf, refusalOf } from '../design/to-antenna.ts';
import { linspace } from '../numbers.ts';
import type { Simulation } from '../solver/result.ts';
import type { Task } from '../task.ts';
import type { LengthUnit } from '../units/length.ts';
import type { Warning } from '../warning.ts';
import { vswr } from './transmission-line.ts';

export interface MatchRequest {
  /** The design frequency is the centre of the band. */
  design: Design;
  /** Half the fractional bandwidth: 0.025 means ±2.5 %. */
  halfBand: number;
  /** Dimensions are rounded in this unit. */
  unit: LengthUnit;
}

/** Full-wave results for one antenna over the band, referred to the connector. */
export interface MatchOutcome {
  /** `centre` and `vswr` are at the centre of the band. */
  centre: Simulation;
  vswr: number;
  worstVswr: number;
  /** The solver's warnings at any frequency in the band, one for each code. */
  warnings: Warning[];
}

export interface ErrorOutcome {
  change: MatchError;
  /** Null if the error makes the conductors touch, or leaves no bend, strip or line. */
  outcome: MatchOutcome | null;
}

/** The result of a search for one kind of match, with rounded dimensions. */
export interface FoundMatch {
  /** The design with this match and no other. */
  design: Design;
  /** The result with no build error. */
  nominal: MatchOutcome;
  errors: ErrorOutcome[];
}

export const BAND_POINTS = 9;

export const bandFrequenciesHz = ({ design, halfBand }: MatchRequest, count: number): number[] =>
  linspace([1 - halfBand, 1 + halfBand], count).map((ratio) => ratio * design.frequencyHz);

/** A reduced set of frequencies across the band, for the trials of a search and for build errors. */
export const searchFrequenciesHz = (request: MatchRequest): number[] =>
  bandFrequenciesHz(request, request.halfBand > 0.03 ? 5 : 3);

export const isSolvableOverBand = (request: MatchRequest, design: Design): boolean =>
  bandFrequenciesHz(request, 2).every((frequencyHz) => !refusalOf(design, frequencyHz));

/** `points` are an odd number of solutions across the band. */
export function outcomeFrom(points: readonly Simulation[], lineOhm: number): MatchOutcome {
  const ratios = points.map((point) => vswr(point.impedanceOhm, lineOhm));
  const warnings = new Map(points.flatMap((point) => point.warnings).map((one) => [one.code, one]));
  const middle = (points.length - 1) / 2;
  return {
    centre: points[middle]!,
    vswr: ratios[middle]!,
    worstVswr: Math.max(...ratios),
    warnings: [...warnings.values()],
  };
}

/**
 * Solves the whole antenna with each build error in its bend or strip. `applyError` returns null if the error would
 * leave no bend or strip.
 */
export function* errorOutcomesOf(
  request: MatchRequest,
  applyError: (change: MatchError) => Design | null,
  changes: readonly MatchError[] = MATCH_ERRORS,
): Task<ErrorOutcome[]> {
  const variants = changes.map((change) => applyError(change)).map((design) => design && antennaOf(design));
  return yield* runStudy(
    planStudy(variants, searchFrequenciesHz(request), (sweepOf) =>
      changes.map((change, i) => {
        const sweep = sweepOf(variants[i]!);
        return { change, outcome: sweep && outcomeFrom(sweep, request.design.lineOhm) };
      }),
    ),
  );
}

/** The highest VSWR in the band with any single build error. Infinity if any error has a null `outcome`. */
export const worstCaseVswr = ({ nominal, errors }: FoundMatch): number =>
  Math.max(nominal.worstVswr, ...errors.map(({ outcome }) => outcome?.worstVswr ?? Infinity));
