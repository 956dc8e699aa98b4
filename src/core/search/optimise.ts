// The library's optimiser. It checks a request and runs the winding search on the calling thread.
import type { Antenna } from '../antenna/antenna.ts';
import { minSpacingM } from '../antenna/conductor.ts';
import { isBackfire } from '../antenna/beam-direction.ts';
import { wavelengthM } from '../helix.ts';
import { InputError, requireObject, requirePositive } from '../input-error.ts';
import { significant } from '../numbers.ts';
import { checkParts } from '../solver/dielectric/dielectric-limits.ts';
import { checkWireMaterial } from '../solver/winding-limits.ts';
import { simulation } from '../solver/simulate.ts';
import { runInSlices, type TaskOptions } from '../task.ts';
import type { Warning } from '../warning.ts';
import { MAX_BAND_RATIO, type Evaluation, type WindingProblem } from './winding-problem.ts';
import { windingSearch } from './winding-search.ts';

export interface OptimiseRequest {
  lowHz: number;
  highHz: number;
  /** The maximum length, from the reflector to the tip. */
  longestM: number;
  /**
   * The maximum width. If it is given, the search also chooses the reflector: a disc, a cup or a cone that is no wider
   * than this and no deeper than `longestM`.
   */
  widestM?: number;
  /** The maximum axial ratio anywhere in the band. */
  worstAxialRatioDb?: number;
  /** Whether the winding is uniform, varies in pitch, or varies in pitch and diameter. */
  vary: 'uniform' | 'pitch' | 'both';
  construction: Omit<Antenna, 'diameterM' | 'pitchDeg' | 'turns' | 'profile'>;
}

/** A request with a maximum width. The search chooses the reflector, so `construction` does not need one. */
interface RequestWithMaxWidth extends Omit<OptimiseRequest, 'construction'> {
  widestM: number;
  construction: Omit<OptimiseRequest['construction'], 'reflector'>;
}

export type OptimiseOptions = TaskOptions;

export interface Optimum {
  antenna: Antenna;
  /** The minimum gain over the band, solved on a fine frequency grid. */
  gainDbic: number;
  /** The maximum axial ratio over the band, on the same grid. */
  axialRatioDb: number;
  /** The length from the reflector to the tip. */
  lengthM: number;
  /** Empty unless every winding that was found has a solver warning, or has its beam off the axis. */
  warnings: Warning[];
}

/** Converts an InputError from the solver into one that names the corresponding field of the request. */
function toRequestError(error: unknown): unknown {
  if (!(error instanceof InputError) || error.field === 'widestM') return error;
  const field = error.field === 'frequencyHz' ? 'highHz' : `construction.${error.field}`;
  return new InputError(field, error.value, error.reason, error.nearest);
}

function checkRequest(request: OptimiseRequest | RequestWithMaxWidth): void {
  requireObject('request', request);
  const { lowHz, highHz, longestM, worstAxialRatioDb, vary, construction } = request;
  requirePositive('lowHz', lowHz);
  requirePositive('highHz', highHz);
  if (highHz < lowHz) throw new InputError('highHz', highHz, 'it must not be lower than lowHz', lowHz);
  if (highHz > MAX_BAND_RATIO * lowHz)
    throw new InputError(
      'highHz',
      highHz,
      'the band is wider than an octave, which an axial-mode helix cannot cover',
      MAX_BAND_RATIO * lowHz,
    );
  requirePositive('longestM', longestM);
  if (worstAxialRatioDb !== undefined) requirePositive('worstAxialRatioDb', worstAxialRatioDb);
  if (!['uniform', 'pitch', 'both'].includes(vary))
    throw new InputError('vary', vary, 'it must be "uniform", "pitch" or "both"');
  requireObject('construction', construction);
  requirePositive('construction.wireDiameterM', construction.wireDiameterM);
  if (construction.tapeWidthM !== undefined)
    requirePositive('construction.tapeWidthM', construction.tapeWidthM);
  requirePositive('construction.feedHeightM', construction.feedHeightM);
  try {
    checkWireMaterial(construction);
    if (construction.dielectrics !== undefined) checkParts(construction.dielectrics);
  } catch (error) {
    throw toRequestError(error);
  }
  // At the search's minimum pitch of 2°, one turn rises by about λ/30, so λ/25 leaves a small margin. The turn must
  // also rise by more than the conductor's minimum spacing.
  const minRisePerTurnM = 1.05 * minSpacingM(construction);
  const minLengthM = construction.feedHeightM + Math.max(wavelengthM(lowHz) / 25, minRisePerTurnM);
  if (longestM < minLengthM)
    throw new InputError(
      'longestM',
      longestM,
      'the maximum length leaves no room for one turn above the feed',
      significant(1.005 * minLengthM, 3),
    );
}

/** The results are given along +z, so they are misleading if the main beam points anywhere else. */
function beamWarnings({ antenna, isOnAxis }: Evaluation): Warning[] {
  if (isOnAxis) return [];
  const message = isBackfire(antenna)
    ? 'the gain is given along +z, but the reflector is so small that this is a backfire helix, whose main beam points the other way'
    : 'the gain is given on the axis, but the main beam is off the axis';
  return [{ code: 'off-axis', message }];
}

/** Runs one search. Rejects with an InputError if the solver refuses every winding tried with this `construction`. */
function search(
  request: OptimiseRequest | RequestWithMaxWidth,
  { signal, onProgress }: OptimiseOptions,
): Promise<Evaluation> {
  const { lowHz, highHz, longestM, widestM, worstAxialRatioDb, vary } = request;
  // The antenna from an earlier result may be passed as the construction, and its profile must then be ignored.
  const construction = {
    ...request.construction,
    ...(widestM !== undefined && { reflector: { kind: 'infinite' } }),
  } as OptimiseRequest['construction'];
  Reflect.deleteProperty(construction, 'profile');
  const problem: WindingProblem = {
    lowHz,
    highHz,
    longestM,
    widestM,
    worstAxialRatioDb,
    vary,
    objective: { kind: 'gain' },
    build: (shape) => ({ ...construction, ...shape }),
  };
  return runInSlices(windingSearch(problem, simulation), { signal, onProgress }).catch((error: unknown) => {
    throw toRequestError(error);
  });
}

/** The limits that a search can fail to meet. `metBy` returns a relaxed limit that a given winding does meet. */
const LIMITS = [
  {
    requirement: 'length',
    field: 'longestM',
    reason: 'no winding was found within this maximum length',
    metBy: ({ lengthM }: Evaluation): number => significant(1.005 * lengthM, 3),
  },
  {
    requirement: 'axialRatio',
    field: 'worstAxialRatioDb',
    reason: 'no winding was found that stays within this axial ratio over the whole band',
    metBy: ({ axialRatioDb }: Evaluation): number => Math.ceil(100 * axialRatioDb + 3) / 100,
  },
] as const;
const MAX_RETRIES = 3;

/**
 * Finds a value of the limit with which the request succeeds. Changing a limit changes the path of the search, so each
 * value is checked by searching again.
 */
async function acceptedValue(
  request: OptimiseRequest | RequestWithMaxWidth,
  { requirement, field, metBy }: (typeof LIMITS)[number],
  evaluation: Evaluation,
  signal?: AbortSignal,
): Promise<number | undefined> {
  for (let retry = 0; retry < MAX_RETRIES && evaluation.unmet.includes(requirement); retry++) {
    const value = metBy(evaluation);
    evaluation = await search({ ...request, [field]: value }, { signal });
    if (evaluation.unmet.length === 0) return value;
  }
  return undefined;
}

/**
 * Finds the winding with the highest minimum gain over a band. With `widestM`, it also chooses the reflector.
 * The same request always gives the same result.
 * Rejects with a RangeError that names the field if the input is invalid, or if no winding meets a limit. In the second
 * case the error gives a limit that can be met, if one is found. Rejects with the signal's reason if cancelled.
 */
export async function optimise(
  request: OptimiseRequest | RequestWithMaxWidth,
  { signal, onProgress }: OptimiseOptions = {},
): Promise<Optimum> {
  checkRequest(request);
  signal?.throwIfAborted();
  const evaluation = await search(request, { signal, onProgress });
  const missed = LIMITS.find(({ requirement }) => evaluation.unmet.includes(requirement));
  if (missed) {
    const { field, reason } = missed;
    throw new InputError(
      field,
      request[field],
      reason,
      await acceptedValue(request, missed, evaluation, signal),
    );
  }
  const { antenna, gainDbic, axialRatioDb, lengthM, warnings } = evaluation;
  return { antenna, gainDbic, axialRatioDb, lengthM, warnings: [...warnings, ...beamWarnings(evaluation)] };
}
