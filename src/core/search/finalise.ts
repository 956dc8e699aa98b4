// Turns the result of a search into a design that can be loaded and built. The sizes are rounded to values that a builder
// can measure, and the rounded winding is solved again, matched and put through the design checks.
import type { Antenna, Knot } from '../antenna/antenna.ts';
import { spacingAtM } from '../antenna/winding.ts';
import { DESIGN_LIMITS, type Construction, type Design } from '../design/design.ts';
import { withProfile } from '../design/reshape.ts';
import { isRoundCore } from '../design/dielectric.ts';
import { fromSolverReflector } from '../design/reflector-choice.ts';
import { UNSHAPED } from '../design/shaping.ts';
import { antennaOf } from '../design/to-antenna.ts';
import { pitchForSpacingDeg } from '../helix.ts';
import { InputError } from '../input-error.ts';
import { clamp, significant, within } from '../numbers.ts';
import { isSolvable } from '../solver/limits.ts';
import { buildableSizeM, type LengthUnit } from '../units/length.ts';
import type { Warning } from '../warning.ts';
import type { FormerOptions } from '../workshop/former/options.ts';
import { planOf } from '../workshop/former/plan.ts';
import type { Requirements, MatchedDesign } from './matched-design.ts';
import type { Specification } from './specification.ts';
import { BAND_MARGIN, axialRatioLimitDb, bandOf, centreHz, windForPolarisation } from './request.ts';
import { roundedReflector } from './reflector-space.ts';
import { fixedConductorThicknessM, type Parts } from './stock.ts';
import {
  lengthOfM,
  bandWithMargin,
  scoreOf,
  type Evaluate,
  type Evaluation,
  type WindingProblem,
  type WindingShape,
} from './winding-problem.ts';
import { confirmWinding } from './winding-search.ts';

/** The computations that a search delegates. The page runs them on its pool of workers. */
export interface Solver {
  evaluate: Evaluate;
  /** Runs `matchAndCheck`. */
  matchAndCheck: (design: Design, requirements: Requirements) => Promise<MatchedDesign>;
}

/** An optimisation problem for one set of parts. */
export interface PartsProblem extends WindingProblem {
  parts: Parts;
  designOf: (shape: WindingShape) => Design;
}

/**
 * The loss of score, in dB, that rounding may cause before a finer step is tried. `gain` applies when gain is maximised.
 * `size` applies if a minimum gain is given, and equals about 3 % in length or 1 % in bandwidth. Losses this small
 * matter less to a builder than sizes that are easy to measure.
 */
const ROUNDING_DB = { gain: 0.05, size: 0.15 };

/** The levels of rounding, coarsest first. Each gives the largest step as a fraction of the size, and the step in turns. */
const ROUNDING_STEPS = [
  { diameter: 0.014, spacing: 0.04, turns: 0.25, reflector: 0.03 },
  { diameter: 0.005, spacing: 0.015, turns: 0.05, reflector: 0.01 },
  { diameter: 0.002, spacing: 0.004, turns: 0.01, reflector: 0.003 },
];

function printingWarnings(antenna: Antenna, printing: FormerOptions): Warning[] {
  try {
    planOf(antenna, printing);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [{ code: 'not-printable', message: 'the former cannot be printed' }];
  }
}

export function buildProblem(
  { request, printing }: Specification,
  parts: Parts,
  settings: Pick<WindingProblem, 'objective' | 'vary' | 'longestM' | 'effort'>,
): PartsProblem {
  const [lowHz, highHz] = bandOf(request);
  const designOf = (shape: WindingShape): Design => {
    const { diameterM, pitchDeg, turns } = shape;
    const helix = { diameterM, pitchDeg, turns, frequencyHz: centreHz(request) };
    const reflector = shape.reflector && fromSolverReflector(shape.reflector);
    return windForPolarisation(
      withProfile({ ...parts.construction, ...reflector, ...UNSHAPED, ...helix }, shape),
    );
  };
  return {
    ...settings,
    // A winding on a pipe or rod has a single diameter.
    vary: settings.vary === 'both' && isRoundCore(parts.construction) ? 'pitch' : settings.vary,
    lowHz,
    highHz,
    worstAxialRatioDb: axialRatioLimitDb(request),
    isFinishedLength: true,
    widestM: request.widestM ?? undefined,
    extraWarnings:
      parts.construction.core === 'printed' ? (antenna) => printingWarnings(antenna, printing) : undefined,
    diameterM: parts.diameterM,
    minPitchDeg: settings.vary === 'uniform' ? DESIGN_LIMITS.pitchDeg[0] : undefined,
    margin: BAND_MARGIN,
    build: (shape) => antennaOf(designOf(shape)),
    parts,
    designOf,
  };
}

/**
 * Rounds the mandrel diameter, the turn spacing, the number of turns and any reflector. The results come coarsest first,
 * with the turns rounded up and then down. Each is within the maximum length, provided that a single turn fits.
 */
export function roundings(
  problem: WindingProblem,
  shape: WindingShape,
  construction: Construction,
  unit: LengthUnit,
): WindingShape[] {
  const thicknessM = fixedConductorThicknessM(construction);
  // A uniform winding must stay within the problem's range of pitch angles, which by default is that of the slider.
  const { minPitchDeg = DESIGN_LIMITS.pitchDeg[0], maxPitchDeg = DESIGN_LIMITS.pitchDeg[1] } = problem;
  return ROUNDING_STEPS.flatMap((step) => {
    const reflector = shape.reflector && roundedReflector(shape.reflector, problem, step.reflector, unit);
    function roundKnot(knot: Omit<Knot, 'turn'>): Omit<Knot, 'turn'> {
      const diameterM =
        problem.diameterM ??
        significant(buildableSizeM(knot.diameterM - thicknessM, step.diameter, unit) + thicknessM, 9);
      const pitches = [0, 1, -1].map((direction) => {
        const spacingM = buildableSizeM(
          spacingAtM(knot) * (1 + direction * step.spacing),
          step.spacing,
          unit,
        );
        return significant(pitchForSpacingDeg(diameterM, spacingM), 7);
      });
      const pitchDeg = pitches.find((each) => shape.profile ?? within(each, [minPitchDeg, maxPitchDeg]));
      return { diameterM, pitchDeg: pitchDeg ?? knot.pitchDeg };
    }
    function withTurnSteps(count: number): WindingShape {
      const turns = clamp(significant(count * step.turns, 9), DESIGN_LIMITS.turns);
      const profile = shape.profile?.map((knot) => ({
        ...roundKnot(knot),
        turn: turns * (knot.turn / shape.turns),
      }));
      return { ...roundKnot(shape), turns, ...(profile && { profile }), ...(reflector && { reflector }) };
    }
    const isTooLong = (each: WindingShape): boolean =>
      each.turns > DESIGN_LIMITS.turns[0] && lengthOfM(problem, problem.build(each)) > problem.longestM;
    let count = Math.ceil(shape.turns / step.turns);
    while (isTooLong(withTurnSteps(count))) count--;
    return count > shape.turns / step.turns
      ? [withTurnSteps(count), withTurnSteps(count - 1)]
      : [withTurnSteps(count)];
  });
}

/** Returns the coarsest rounding that performs nearly as well as the exact winding, or otherwise the best rounding. */
async function roundWinding(
  problem: PartsProblem,
  shape: WindingShape,
  unit: LengthUnit,
  evaluate: Evaluate,
): Promise<Evaluation> {
  const exact = await confirmWinding(problem, shape, evaluate);
  const allowedDb = ROUNDING_DB['leastGainDbic' in problem.objective ? 'size' : 'gain'];
  let best: Evaluation | undefined;
  for (const each of roundings(problem, shape, problem.parts.construction, unit)) {
    if (!isSolvable(problem.build(each), [...bandWithMargin(problem)])) continue;
    const evaluation = await confirmWinding(problem, each, evaluate);
    const isAcceptable =
      evaluation.unmet.every((requirement) => exact.unmet.includes(requirement)) &&
      evaluation.warnings.length <= exact.warnings.length &&
      (evaluation.isOnAxis || !exact.isOnAxis);
    if (isAcceptable && (!best || scoreOf(problem, evaluation) > scoreOf(problem, best))) best = evaluation;
    if (best && scoreOf(problem, best) > scoreOf(problem, exact) - allowedDb) break;
  }
  return best ?? exact;
}

/** A winding that has been confirmed on the fine frequency grid, and the matched design that was made from it. */
export interface FinalisedWinding {
  evaluation: Evaluation;
  matched: MatchedDesign;
}

/** Rounds a winding, solves it again on the fine frequency grid, adds a match and runs the design checks. */
export async function finaliseWinding(
  problem: PartsProblem,
  shape: WindingShape,
  requirements: Requirements,
  solver: Solver,
): Promise<FinalisedWinding> {
  const evaluation = await roundWinding(problem, shape, requirements.unit, solver.evaluate);
  return {
    evaluation,
    matched: await solver.matchAndCheck(problem.designOf(evaluation.shape), requirements),
  };
}
