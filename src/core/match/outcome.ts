// The performance of a match over a band, with its nominal dimensions and with each build error.
import { planStudy, runStudy } from '../design/build-errors.ts';
import type { Design } from '../design/design.ts';
import { antennaOf, refusalOf } from '../design/to-antenna.ts';
import { linspace } from '../numbers.ts';
import type { Simulation } from '../solver/result.ts';
import type { Task } from '../task.ts';
import type { LengthUnit } from '../units/length.ts';
import type { Warning } from '../warning.ts';
import { NO_LINE, type Match } from './match.ts';
import { throughNetwork, type Network } from './network.ts';
import { partErrorsOf, withPartError, type PartError } from './sensitivity.ts';
import { MAX_VSWR, vswr } from './transmission-line.ts';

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

export interface ErrorOutcome extends PartError {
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

/** `solved` are an odd number of solutions across the band. `network` is the line between them and the connector. */
export function outcomeFrom(
  solved: readonly Simulation[],
  lineOhm: number,
  network: Network | null = null,
): MatchOutcome {
  const points = solved.map((point) => ({
    ...point,
    impedanceOhm: throughNetwork(point.impedanceOhm, network, point.frequencyHz),
  }));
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

/** Solves the whole antenna with each build error in its bend or strip. `line` is its matching line, if it has one. */
export function* windingErrorOutcomes(request: MatchRequest, line: Match = NO_LINE): Task<ErrorOutcome[]> {
  const { design } = request;
  const errors = partErrorsOf(design, NO_LINE);
  const variants = errors
    .map((error) => withPartError(design, line, error))
    .map((built) => built && antennaOf(built.design));
  return yield* runStudy(
    planStudy(variants, searchFrequenciesHz(request), (sweepOf) =>
      errors.map((error, i) => {
        const sweep = sweepOf(variants[i]!);
        return { ...error, outcome: sweep && outcomeFrom(sweep, design.lineOhm, line.network) };
      }),
    ),
  );
}

/** The effect of each build error in a line. The line is outside the solved antenna, so this needs no further solves. */
export const lineErrorOutcomes = (
  design: Design,
  line: Match,
  points: readonly Simulation[],
): ErrorOutcome[] =>
  partErrorsOf(design, line)
    .filter(({ part }) => part === 'line')
    .map((error) => {
      const built = withPartError(design, line, error);
      return { ...error, outcome: built && outcomeFrom(points, design.lineOhm, built.network) };
    });

/** The highest VSWR at the centre of the band with any single build error. Infinity if any has a null `outcome`. */
export const vswrWithError = ({ nominal, errors }: FoundMatch): number =>
  Math.max(nominal.vswr, ...errors.map(({ outcome }) => outcome?.vswr ?? Infinity));

/** Whether the design stays matched at the centre of the band with any single build error. */
export const isTolerant = (match: FoundMatch): boolean => vswrWithError(match) <= MAX_VSWR;

/** The highest VSWR in the band with any single build error. Infinity if any error has a null `outcome`. */
export const worstCaseVswr = ({ nominal, errors }: FoundMatch): number =>
  Math.max(nominal.worstVswr, ...errors.map(({ outcome }) => outcome?.worstVswr ?? Infinity));
