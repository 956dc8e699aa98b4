// From what a search has found to a design that can be loaded and built.
import type { Antenna } from '../antenna/antenna.ts';
import { DESIGN_LIMITS, type Design } from '../design/design.ts';
import { withProfile } from '../design/from-profile.ts';
import { isRoundCore } from '../design/dielectric.ts';
import { chosenReflector } from '../design/reflector-choice.ts';
import { UNSHAPED } from '../design/shaping.ts';
import { antennaOf } from '../design/to-antenna.ts';
import { InputError } from '../input-error.ts';
import { isSolvable } from '../solver/limits.ts';
import type { LengthUnit } from '../units/length.ts';
import type { Warning } from '../warning.ts';
import type { FormerOptions } from '../workshop/former/options.ts';
import { planOf } from '../workshop/former/plan.ts';
import type { Brief, Offer } from './offer.ts';
import type { Specification } from './specification.ts';
import { BAND_MARGIN, axialRatioLimitDb, bandOf, middleHz, woundForBeam } from './request.ts';
import { roundings } from './rounding.ts';
import type { Parts } from './stock.ts';
import {
  scoredBand,
  scoreOf,
  type Evaluate,
  type Evaluation,
  type Problem,
  type WindingShape,
} from './winding-problem.ts';
import { confirmWinding } from './winding-search.ts';

export interface Solver {
  evaluate: Evaluate;
  /** Runs `offerOf`. */
  offer: (design: Design, brief: Brief) => Promise<Offer>;
}

/** A problem in one set of parts. */
export interface StockProblem extends Problem {
  parts: Parts;
  designOf: (shape: WindingShape) => Design;
}

/** What rounding may cost before a finer step is tried, in the score's decibels: of gain, or of length or band. */
const ROUNDING_DB = { gain: 0.05, size: 0.15 };

function objectionsTo(antenna: Antenna, printing: FormerOptions): Warning[] {
  try {
    planOf(antenna, printing);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [{ code: 'not-printable', message: 'its former cannot be printed' }];
  }
}

export function buildProblem(
  { request, printing }: Specification,
  parts: Parts,
  asked: Pick<Problem, 'aim' | 'vary' | 'longestM' | 'effort'>,
): StockProblem {
  const [lowHz, highHz] = bandOf(request);
  const designOf = (shape: WindingShape): Design => {
    const { diameterM, pitchDeg, turns } = shape;
    const helix = { diameterM, pitchDeg, turns, frequencyHz: middleHz(request) };
    const reflector = shape.reflector && chosenReflector(shape.reflector);
    return woundForBeam(withProfile({ ...parts.construction, ...reflector, ...UNSHAPED, ...helix }, shape));
  };
  return {
    ...asked,
    // A pipe or rod carries only one diameter.
    vary: asked.vary === 'both' && isRoundCore(parts.construction) ? 'pitch' : asked.vary,
    lowHz,
    highHz,
    worstAxialRatioDb: axialRatioLimitDb(request),
    isFinishedLength: true,
    widestM: request.widestM ?? undefined,
    objectionsTo:
      parts.construction.core === 'printed' ? (antenna) => objectionsTo(antenna, printing) : undefined,
    diameterM: parts.diameterM,
    leastPitchDeg: asked.vary === 'uniform' ? DESIGN_LIMITS.pitchDeg[0] : undefined,
    margin: BAND_MARGIN,
    build: (shape) => antennaOf(designOf(shape)),
    parts,
    designOf,
  };
}

/** Confirms the coarsest rounding that does nearly as well as the winding itself, or failing that the best. */
async function rounded(
  problem: StockProblem,
  shape: WindingShape,
  unit: LengthUnit,
  evaluate: Evaluate,
): Promise<Evaluation> {
  const exact = await confirmWinding(problem, shape, evaluate);
  const allowedDb = ROUNDING_DB['leastGainDbic' in problem.aim ? 'size' : 'gain'];
  let best: Evaluation | undefined;
  for (const each of roundings(problem, shape, problem.parts.construction, unit)) {
    if (!isSolvable(problem.build(each), [...scoredBand(problem)])) continue;
    const found = await confirmWinding(problem, each, evaluate);
    const isSound =
      found.unmet.every((demand) => exact.unmet.includes(demand)) &&
      found.warnings.length <= exact.warnings.length &&
      (found.isOnAxis || !exact.isOnAxis);
    if (isSound && (!best || scoreOf(problem, found) > scoreOf(problem, best))) best = found;
    if (best && scoreOf(problem, best) > scoreOf(problem, exact) - allowedDb) break;
  }
  return best ?? exact;
}

/** A confirmed winding, and the design that is offered for it. */
export interface Reviewed {
  found: Evaluation;
  offer: Offer;
}

/** Rounds a winding, solves it again on the fine grid, and gives it its match and its review. */
export async function buildable(
  problem: StockProblem,
  shape: WindingShape,
  brief: Brief,
  solver: Solver,
): Promise<Reviewed> {
  const found = await rounded(problem, shape, brief.unit, solver.evaluate);
  return { found, offer: await solver.offer(problem.designOf(found.shape), brief) };
}
