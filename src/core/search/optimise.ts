import type { Antenna } from '../antenna/antenna.ts';
import { closestSpacingM } from '../antenna/conductor.ts';
import { isBackfire } from '../antenna/firing.ts';
import { wavelengthM } from '../helix.ts';
import { InputError, requireObject, requirePositive } from '../input-error.ts';
import { significant } from '../numbers.ts';
import { checkParts } from '../solver/dielectric/dielectric-limits.ts';
import { checkWireMaterial } from '../solver/winding-limits.ts';
import { simulate } from '../solver/simulate.ts';
import { breather, type TaskOptions } from '../task.ts';
import type { Warning } from '../warning.ts';
import { WIDEST_BAND_RATIO, type Evaluate, type Evaluation } from './winding-problem.ts';
import { searchWinding } from './winding-search.ts';

export interface OptimiseRequest {
  lowHz: number;
  highHz: number;
  /** From the reflector to the tip. */
  longestM: number;
  /** Lets the search choose the reflector: a disc or a cup, flared or not, no wider than this and no deeper than `longestM`. */
  widestM?: number;
  worstAxialRatioDb?: number;
  /** Whether the winding is uniform, varies in pitch, or varies in pitch and diameter. */
  vary: 'uniform' | 'pitch' | 'both';
  construction: Omit<Antenna, 'diameterM' | 'pitchDeg' | 'turns' | 'profile'>;
}

/** With a greatest width, the construction needs no reflector. */
interface RequestInBox extends Omit<OptimiseRequest, 'construction'> {
  widestM: number;
  construction: Omit<OptimiseRequest['construction'], 'reflector'>;
}

export type OptimiseOptions = TaskOptions;

export interface Optimum {
  antenna: Antenna;
  /** The worst over the band, on a fine grid. */
  gainDbic: number;
  axialRatioDb: number;
  /** From the reflector to the tip. */
  lengthM: number;
  /** Empty unless the solver flags every winding that was found, or none of them has its beam on the axis. */
  warnings: Warning[];
}

/** Names a refusal of the solver's by the request's own field. */
function inConstruction(error: unknown): unknown {
  if (!(error instanceof InputError) || error.field === 'widestM') return error;
  const field = error.field === 'frequencyHz' ? 'highHz' : `construction.${error.field}`;
  return new InputError(field, error.value, error.reason, error.nearest);
}

function checkRequest(request: OptimiseRequest | RequestInBox): void {
  requireObject('request', request);
  const { lowHz, highHz, longestM, worstAxialRatioDb, vary, construction } = request;
  requirePositive('lowHz', lowHz);
  requirePositive('highHz', highHz);
  if (highHz < lowHz) throw new InputError('highHz', highHz, 'it must be no lower than lowHz', lowHz);
  if (highHz > WIDEST_BAND_RATIO * lowHz)
    throw new InputError(
      'highHz',
      highHz,
      'no helix here keeps its beam over more than an octave',
      WIDEST_BAND_RATIO * lowHz,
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
    throw inConstruction(error);
  }
  // One turn at 2° rises about a thirtieth of a wavelength.
  const closestM = 1.05 * closestSpacingM(construction);
  const leastM = construction.feedHeightM + Math.max(wavelengthM(lowHz) / 25, closestM);
  if (longestM < leastM)
    throw new InputError(
      'longestM',
      longestM,
      'the length fails: it leaves no room for one turn above the feed',
      significant(1.005 * leastM, 3),
    );
}

/** The figures are those along +z, so they mislead if the main beam points anywhere else. */
function beamWarnings({ antenna, isOnAxis }: Evaluation): Warning[] {
  if (isOnAxis) return [];
  const message = isBackfire(antenna)
    ? 'the main beam is not along +z, where the gain is given: the reflector is so small that this is a backfire helix'
    : 'the main beam is off the axis, where the gain is given';
  return [{ code: 'off-axis', message }];
}

/** Solves one trial after another on this thread. */
function onThisThread(signal?: AbortSignal): Evaluate {
  let queue: Promise<unknown> = Promise.resolve();
  const breathe = breather(signal);
  return (antenna, frequenciesHz) => {
    const result = queue.then(async () => {
      await breathe();
      return simulate(antenna, frequenciesHz);
    });
    queue = result.catch(() => undefined);
    return result;
  };
}

/** Searches once. Rejects with an InputError if the solver takes no winding in the construction. */
function search(
  request: OptimiseRequest | RequestInBox,
  { signal, onProgress }: OptimiseOptions,
): Promise<Evaluation> {
  const { lowHz, highHz, longestM, widestM, worstAxialRatioDb, vary } = request;
  // An earlier answer's antenna may serve as the construction, and must not bring its winding along.
  const construction = {
    ...request.construction,
    ...(widestM !== undefined && { reflector: { kind: 'infinite' } }),
  } as OptimiseRequest['construction'];
  Reflect.deleteProperty(construction, 'profile');
  return searchWinding(
    {
      lowHz,
      highHz,
      longestM,
      widestM,
      worstAxialRatioDb,
      vary,
      aim: { kind: 'gain' },
      build: (shape) => ({ ...construction, ...shape }),
    },
    { evaluate: onThisThread(signal), signal, onProgress },
  ).catch((error: unknown) => {
    throw inConstruction(error);
  });
}

/** The limits that a search can miss, each with the value that a winding which misses it would meet. */
const LIMITS = [
  {
    demand: 'length',
    field: 'longestM',
    reason: 'the length fails: no winding that was found is so short',
    metBy: ({ lengthM }: Evaluation): number => significant(1.005 * lengthM, 3),
  },
  {
    demand: 'axialRatio',
    field: 'worstAxialRatioDb',
    reason: 'the axial ratio fails: no winding that was found keeps it over the band',
    metBy: ({ axialRatioDb }: Evaluation): number => Math.ceil(100 * axialRatioDb + 3) / 100,
  },
] as const;
const MOST_RETRIES = 3;

/** A value of the limit with which the request succeeds. Another limit leads the search elsewhere, so it is run to find out. */
async function acceptedValue(
  request: OptimiseRequest | RequestInBox,
  { demand, field, metBy }: (typeof LIMITS)[number],
  found: Evaluation,
  signal?: AbortSignal,
): Promise<number | undefined> {
  for (let retry = 0; retry < MOST_RETRIES && found.unmet.includes(demand); retry++) {
    const value = metBy(found);
    found = await search({ ...request, [field]: value }, { signal });
    if (found.unmet.length === 0) return value;
  }
  return undefined;
}

/**
 * Finds the winding, and with `widestM` the reflector, with the most gain at the worst point of a band.
 * One request gives one answer.
 * Rejects with a RangeError that names the field: for bad input, or for a demand that no winding meets, with the
 * nearest that one does. Rejects with the signal's reason if it is cancelled.
 */
export async function optimise(
  request: OptimiseRequest | RequestInBox,
  { signal, onProgress }: OptimiseOptions = {},
): Promise<Optimum> {
  checkRequest(request);
  signal?.throwIfAborted();
  const found = await search(request, { signal, onProgress });
  const missed = LIMITS.find(({ demand }) => found.unmet.includes(demand));
  if (missed) {
    const { field, reason } = missed;
    throw new InputError(field, request[field], reason, await acceptedValue(request, missed, found, signal));
  }
  const { antenna, gainDbic, axialRatioDb, lengthM, warnings } = found;
  return { antenna, gainDbic, axialRatioDb, lengthM, warnings: [...warnings, ...beamWarnings(found)] };
}
