// Which designs each model applies to. The model 'paper' is King and Wong's empirical model, and 'fullWave' is the solver.
import { isBackfire } from '../antenna/beam-direction.ts';
import { within } from '../numbers.ts';
import { memoise } from '../memoise.ts';
import { canSweep } from '../solver/band-sweep.ts';
import type { Warning } from '../warning.ts';
import { PAPER_DESIGN, SIZE_NAMES, sizesOf, type Design } from './design.ts';
import { hasDielectric } from './dielectric.ts';
import { reflectorKindOf } from './reflector-choice.ts';
import { ignoringBend, isShaped } from './shaping.ts';
import { antennaOf, refusalOf } from './to-antenna.ts';

export type Model = 'paper' | 'fullWave';

/** `point` is a result at the design frequency. `band` is a result of the whole sweep: a curve, the peak or the bandwidth. */
export type Scope = 'band' | 'point';

/** The empirical model and the formulas of Kraus and Emerson apply only to a uniform helix of bare wire in air, however it is matched. */
export const isUniformAndBare = (design: Design): boolean =>
  !isShaped(ignoringBend(design)) && design.insulation === 'none' && !hasDielectric(design);

/** Whether the design is a backfire helix, to which none of the empirical models applies. */
export const isBackfireDesign: (design: Design) => boolean = memoise((design: Design) =>
  isBackfire(antennaOf(design)),
);

/** Whether the helix is uniform and bare, with a wire, cup and boom within 25 % of King and Wong's proportions. */
export function isBuiltLikePaper(design: Design): boolean {
  const [sizes, paperSizes] = [sizesOf(design), sizesOf({ ...PAPER_DESIGN, diameterM: design.diameterM })];
  return (
    isUniformAndBare(design) &&
    reflectorKindOf(design).hasWall &&
    design.hasBoom &&
    SIZE_NAMES.every((name) => within(sizes[name] / paperSizes[name], [0.75, 1.25]))
  );
}

const canSolveBand = memoise((design: Design) => canSweep(antennaOf(design)));
const canSolveFrequency = memoise((design: Design) => refusalOf(design) === null);

/** A warning if the solver rejects the design or has failed. The empirical results are then unchecked, and so unreliable. */
export function unsolvedWarnings(design: Design, hasSolverFailed: boolean, scope: Scope = 'band'): Warning[] {
  if (!(scope === 'band' ? canSolveBand : canSolveFrequency)(design))
    return [{ code: 'refused', message: 'the solver cannot model this antenna' }];
  return hasSolverFailed
    ? [{ code: 'failed', message: 'the solver failed, so the result is unchecked' }]
    : [];
}
