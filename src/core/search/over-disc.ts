// What a chosen reflector adds. The winding that suits a cone is poor over a disc, so the disc gets its own search.
import type { Reflector } from '../antenna/antenna.ts';
import { wavelengthM } from '../helix.ts';
import { InputError } from '../input-error.ts';
import type { BandPerformance, Problem } from './winding-problem.ts';
import { confirmWinding, searchWinding, type SearchOptions } from './winding-search.ts';

export interface OverDisc {
  /** One wavelength, or the greatest width if that is less. */
  discDiameterM: number;
  /** Of the worst gain over the band. */
  addedDb: number;
}

const EFFORT = 0.6;

/** The problem with a plain disc in place of the reflectors that it would choose from. */
export function overPlainDisc(
  problem: Problem,
  widestM: number,
): { onDisc: Problem; reflector: Reflector & { kind: 'disc' } } {
  const diameterM = Math.min(widestM, wavelengthM((problem.lowHz + problem.highHz) / 2));
  const reflector = { kind: 'disc', diameterM } as const;
  const build: Problem['build'] = (shape) => problem.build({ ...shape, reflector });
  return { onDisc: { ...problem, widestM: undefined, build }, reflector };
}

/**
 * Against the most gain that the same parts and kind of winding give over a plain disc, in the result's length.
 * Null if the reflector was given, if no sound winding is found for the disc, or if the search is stopped.
 */
export async function overDiscOf(
  problem: Problem,
  { gainDbic, lengthM }: BandPerformance,
  options: SearchOptions,
): Promise<OverDisc | null> {
  if (problem.widestM === undefined) return null;
  const { onDisc, reflector } = overPlainDisc(problem, problem.widestM);
  try {
    const { shape } = await searchWinding(
      { ...onDisc, longestM: lengthM, aim: { kind: 'gain' }, effort: EFFORT },
      options,
    );
    // The result's gain is that of the band without its margin, so the disc's must be too.
    const plain = await confirmWinding(
      { ...onDisc, aim: { kind: 'gain' }, margin: 0 },
      shape,
      options.evaluate,
    );
    return plain.warnings.length > 0
      ? null
      : { discDiameterM: reflector.diameterM, addedDb: gainDbic - plain.gainDbic };
  } catch (error) {
    if (error instanceof InputError || options.signal?.aborted) return null;
    throw error;
  }
}
