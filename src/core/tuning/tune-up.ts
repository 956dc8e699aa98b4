// From a fit to what the builder should do about it. See docs/tuning.md.
import type { Design } from '../design/design.ts';
import { antennaOf } from '../design/to-antenna.ts';
import type { ImpedancePoint } from '../formats/touchstone.ts';
import { InputError } from '../input-error.ts';
import { bandSweep } from '../solver/band-sweep.ts';
import { summarise } from '../solver/sweep-summary.ts';
import { counted, type Task } from '../task.ts';
import type { LengthUnit } from '../units/length.ts';
import { asBuilt } from './as-built.ts';
import { bandRemedies, solvedAround, type BandRemedy, type ExpectedBeam } from './band-remedies.ts';
import type { SweepFit } from './fit-sweep.ts';
import { matchTrim, type MatchTrim } from './match-trim.ts';
import { checkPoints } from './samples.ts';

const USUAL_STEPS = 300;
const TRIMS = ['leave', 'cut', 'stretch'];

export interface TuneUpRequest {
  design: Design;
  /** A decisive fit of the design's antenna to the points. */
  fit: SweepFit;
  points: readonly ImpedancePoint[];
  /** Sizes are rounded in this unit. */
  unit: LengthUnit;
  /** The helix that is aimed at, where the design fitted has been changed from it already. */
  target?: Design | null;
}

export interface TuneUp {
  frequencyHz: number;
  /** The share by which the band's top lies above the drawn one. Negative is below. */
  shift: number;
  drawn: ExpectedBeam;
  built: ExpectedBeam;
  /** Best first, and never empty. If no change is sure to work, it holds only `leave`, with its `shortfall`. */
  remedies: BandRemedy[];
  /** Neither leaving it, a cut nor a stretch is sure to bring it within 0.5 dB of the drawn gain with a sound beam. */
  noTrimCan: boolean;
  match: MatchTrim;
}

function* advised({ design, fit, points, unit, target }: TuneUpRequest): Task<TuneUp> {
  const built = asBuilt(design, fit);
  const aimedTopHz = target
    ? summarise(yield* bandSweep(antennaOf(target), false)).band.highHz
    : fit.drawnTopHz;
  const shift = fit.topHz / aimedTopHz - 1;
  const drawn = yield* solvedAround(target ?? design, fit.spread);
  const remedies = yield* bandRemedies({ drawn: design, built, shift, unit }, drawn, fit.spread);
  return {
    frequencyHz: design.frequencyHz,
    shift,
    drawn: drawn.expected,
    built: remedies.find(({ change }) => change.kind === 'leave')!.expected,
    remedies,
    noTrimCan: !remedies.some(({ change, shortfall }) => shortfall === null && TRIMS.includes(change.kind)),
    match: yield* matchTrim(built, points, unit),
  };
}

export function* tuneUp(request: TuneUpRequest): Task<TuneUp> {
  if (!request.fit.isDecisive)
    throw new InputError('fit.isDecisive', false, 'a remedy needs a fit that settles the band');
  checkPoints(request.points);
  return yield* counted(USUAL_STEPS, advised(request));
}
