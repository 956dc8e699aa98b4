// Changes to the winding that may bring a design's frequency into its band. Each keeps the wire and the reflector.
import { STOCK_PIPES, stockPipeOf } from '../antenna/stock-pipe.ts';
import { DESIGN_LIMITS, isWithinLimits, type Design } from '../design/design.ts';
import { envelopeOf } from '../design/dielectric.ts';
import { applyEdit, isOnFixedCore, woundOn } from '../design/fit-dielectric.ts';
import { antennaOf } from '../design/to-antenna.ts';
import { significant } from '../numbers.ts';
import { bandSweep, canSweep } from '../solver/band-sweep.ts';
import { detuningOf, summarise, workingHz, type SweepSummary } from '../solver/sweep-summary.ts';
import type { Task } from '../task.ts';
import { formatLength, formatTurns, trimmed } from '../units/format.ts';
import type { LengthUnit } from '../units/length.ts';
import type { Evidence } from './fault.ts';
import type { Proposal, TrialChange } from './fix.ts';

/** A shorter helix is hardly an axial-mode one. */
export const FEWEST_TURNS = 3;
/** Steeper windings work only in a cone that was chosen with them. */
export const STEEPEST_DEG = 20;
/** How many values of the pitch angle, or of the turns, are tried. */
const MOST_VALUES = 8;
/** Resizing stops once the best frequency is within this fraction of the design's. */
const RESIZING = { mostSteps: 4, tolerance: 0.01 };

/** Whole-number steps from `from`, which is left out, as far as `to`. */
function stepsTowards(from: number, to: number): number[] {
  const span = Math.floor(Math.abs(to - from));
  const count = Math.min(span, MOST_VALUES);
  return Array.from({ length: count }, (_, i) =>
    significant(from + Math.sign(to - from) * Math.round(((i + 1) * span) / count), 9),
  );
}

/**
 * The design at the diameter that suits its frequency, on a pipe or rod of the size that this needs. The wire and
 * any plastic wall do not scale with the helix, so one proportional step is not enough.
 */
function* resized(design: Design, first: SweepSummary): Task<Design> {
  let [trial, summary] = [design, first];
  for (let step = 0; step < RESIZING.mostSteps; step++) {
    const ratio = workingHz(summary.peak.frequencyHz, summary.band) / design.frequencyHz;
    if (Math.abs(ratio - 1) < RESIZING.tolerance) break;
    trial = applyEdit(design, { diameterM: significant(trial.diameterM * ratio, 3) });
    if (!isWithinLimits(trial) || !canSweep(antennaOf(trial))) break;
    summary = summarise(yield* bandSweep(antennaOf(trial), false));
  }
  const { insideM } = envelopeOf(antennaOf(trial));
  return trial !== design && isOnFixedCore(design) ? { ...trial, coreDiameterM: insideM } : trial;
}

/** On the stock pipes either side of the diameter wanted. They are of the present pipe's series, if it has one. */
export function onStockPipes(design: Design, wantedM: number, unit: LengthUnit): Design[] {
  const present = stockPipeOf(design.coreDiameterM, design.coreWallM);
  const pipes = STOCK_PIPES[present?.series ?? (unit === 'in' ? 'inch' : 'metric')];
  const others = pipes.filter(({ diameterM }) => diameterM !== design.coreDiameterM);
  return [
    ...others.filter(({ diameterM }) => diameterM <= wantedM).slice(-1),
    ...others.filter(({ diameterM }) => diameterM > wantedM).slice(0, 1),
  ].map(({ diameterM, wallM }) => woundOn({ ...design, coreWallM: wallM }, diameterM));
}

/** Changes that keep the pipe or rod. A steeper helix works to a higher frequency, and so does a shorter one. */
function onSameCore(design: Design, isAboveBand: boolean): TrialChange[][] {
  const nowDeg = Math.round(design.pitchDeg);
  const farthestDeg = isAboveBand ? Math.max(nowDeg, STEEPEST_DEG) : DESIGN_LIMITS.pitchDeg[0];
  const fewer = isAboveBand ? stepsTowards(design.turns, Math.min(design.turns, FEWEST_TURNS)) : [];
  return [
    stepsTowards(nowDeg, farthestDeg).map((pitchDeg) => ({
      title: `${trimmed(pitchDeg)}° on this ${design.core}`,
      design: applyEdit(design, { pitchDeg }),
    })),
    fewer.map((turns) => ({
      title: `${formatTurns(turns)} on this ${design.core}`,
      design: applyEdit(design, { turns }),
    })),
  ];
}

export function* retuneProposals({ design, sweep, unit }: Evidence): Task<Proposal[]> {
  if (!sweep) return [];
  const exact = yield* resized(design, sweep.summary);
  if (!isOnFixedCore(design)) {
    const title = `Resize to ${formatLength(exact.diameterM, unit)}`;
    return [{ trials: [{ title, design: exact }], gainAllowanceDb: 0 }];
  }
  const detuning = detuningOf(sweep.result, sweep.summary, design.frequencyHz);
  const stock = design.core === 'pipe' ? onStockPipes(design, exact.coreDiameterM!, unit) : [];
  const otherCores: TrialChange[] = [
    ...stock.map((each) => ({
      title: `Another pipe, ${stockPipeOf(each.coreDiameterM, each.coreWallM)!.name}`,
      design: each,
    })),
    {
      title: `Another ${design.core}, ${formatLength(exact.coreDiameterM!, unit, 3)}`,
      design: exact,
      isLastResort: true,
    },
  ];
  return [...(detuning ? onSameCore(design, detuning === 'above') : []), otherCores].map((trials) => ({
    trials,
    gainAllowanceDb: 0,
  }));
}
