// Finds how much gain an optimised reflector adds over a plain disc. A winding that suits a cone performs poorly over a
// disc, so the disc gets a search of its own.
import type { Reflector } from '../antenna/antenna.ts';
import { wavelengthM } from '../helix.ts';
import { InputError } from '../input-error.ts';
import type { BandPerformance, WindingProblem } from './winding-problem.ts';
import { confirmWinding, searchWinding, type SearchOptions } from './winding-search.ts';

export interface DiscComparison {
  /** One wavelength, or the maximum width if that is smaller. */
  discDiameterM: number;
  /** The increase in the minimum gain over the band. */
  addedDb: number;
}

const EFFORT = 0.6;

/** Returns the same problem with a fixed plain disc, instead of a reflector that the search chooses. */
export function withPlainDisc(
  problem: WindingProblem,
  widestM: number,
): { onDisc: WindingProblem; reflector: Reflector & { kind: 'disc' } } {
  const diameterM = Math.min(widestM, wavelengthM((problem.lowHz + problem.highHz) / 2));
  const reflector = { kind: 'disc', diameterM } as const;
  const build: WindingProblem['build'] = (shape) => problem.build({ ...shape, reflector });
  return { onDisc: { ...problem, widestM: undefined, build }, reflector };
}

/**
 * Compares a result with the highest gain that the same parts and kind of winding give over a plain disc, within the same
 * length. Returns null if the search did not choose the reflector, if no winding without warnings is found for the disc,
 * or if the search is stopped.
 */
export async function compareWithDisc(
  problem: WindingProblem,
  { gainDbic, lengthM }: BandPerformance,
  options: SearchOptions,
): Promise<DiscComparison | null> {
  if (problem.widestM === undefined) return null;
  const { onDisc, reflector } = withPlainDisc(problem, problem.widestM);
  try {
    const { shape } = await searchWinding(
      { ...onDisc, longestM: lengthM, objective: { kind: 'gain' }, effort: EFFORT },
      options,
    );
    // `gainDbic` is for the band without its margin, so the gain with the disc is also computed without the margin.
    const plain = await confirmWinding(
      { ...onDisc, objective: { kind: 'gain' }, margin: 0 },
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
