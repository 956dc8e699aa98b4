// Turns a fit into advice for the builder: how to fix the band, and how to adjust the match.
// See docs/tuning.md for its use, and docs/tuning-method.md for the method.
import type { Design } from '../design/design.ts';
import { antennaOf } from '../design/to-antenna.ts';
import type { ImpedancePoint } from '../formats/touchstone.ts';
import { InputError } from '../input-error.ts';
import { bandSweep } from '../solver/band-sweep.ts';
import { summarise } from '../solver/sweep-summary.ts';
import { withEstimatedProgress, type Task } from '../task.ts';
import type { LengthUnit } from '../units/length.ts';
import { asBuilt } from './as-built.ts';
import { bandFixes, solveWithMargins, type BandFix, type ExpectedBeam } from './band-fixes.ts';
import type { SweepFit } from './fit-sweep.ts';
import { diagnoseMatch, type MatchDiagnosis } from './match-trim.ts';
import { checkPoints } from './samples.ts';

/** The typical number of task steps, which sets the pace of the progress bar. */
const TYPICAL_STEPS = 300;
/** The kinds of change that need no new winding. */
const TRIMS = ['leave', 'cut', 'stretch'];

export interface TuneUpRequest {
  design: Design;
  /** A decisive fit of the design's antenna to the points. */
  fit: SweepFit;
  points: readonly ImpedancePoint[];
  /** Sizes are rounded in this unit. */
  unit: LengthUnit;
  /** The original design, whose performance is the goal. Give it if `design` already includes an earlier fix. */
  target?: Design | null;
}

export interface TuneUp {
  frequencyHz: number;
  /** The fraction by which the upper band edge lies above the nominal edge. It is negative if the band is low. */
  shift: number;
  nominal: ExpectedBeam;
  built: ExpectedBeam;
  /** The fixes, best first. If no change is certain to work, this holds only `leave`, with its `shortfall`. */
  fixes: BandFix[];
  /** True if the helix has a shortfall that no cut or stretch is certain to clear. */
  isBeyondTrimming: boolean;
  match: MatchDiagnosis;
}

function* computeAdvice({ design, fit, points, unit, target }: TuneUpRequest): Task<TuneUp> {
  const built = asBuilt(design, fit);
  const targetTopHz = target
    ? summarise(yield* bandSweep(antennaOf(target), false)).band.highHz
    : fit.nominalTopHz;
  const shift = fit.topHz / targetTopHz - 1;
  const nominal = yield* solveWithMargins(target ?? design, fit.spread);
  const fixes = yield* bandFixes({ nominal: design, built, shift, unit }, nominal, fit.spread);
  return {
    frequencyHz: design.frequencyHz,
    shift,
    nominal: nominal.expected,
    built: fixes.find(({ change }) => change.kind === 'leave')!.expected,
    fixes,
    isBeyondTrimming: !fixes.some(
      ({ change, shortfall }) => shortfall === null && TRIMS.includes(change.kind),
    ),
    match: yield* diagnoseMatch(built, points, unit),
  };
}

export function* tuneUp(request: TuneUpRequest): Task<TuneUp> {
  if (!request.fit.isDecisive)
    throw new InputError('fit.isDecisive', false, 'tuning advice needs a decisive fit');
  checkPoints(request.points);
  return yield* withEstimatedProgress(TYPICAL_STEPS, computeAdvice(request));
}
