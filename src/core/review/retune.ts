// Changes to the winding that may bring a design's frequency into its band. Each keeps the wire and the reflector.
import { STOCK_PIPES, stockPipeOf } from '../antenna/stock-pipe.ts';
import { DESIGN_LIMITS, isWithinLimits, type Design } from '../design/design.ts';
import { envelopeOf } from '../design/dielectric.ts';
import { applyEdit, isOnFixedCore, woundOn } from '../design/fit-dielectric.ts';
import { antennaOf } from '../design/to-antenna.ts';
import { significant } from '../numbers.ts';
import { bandSweep, canSweep } from '../solver/band-sweep.ts';
import { detuningOf, summarise, recommendedFrequencyHz, type SweepSummary } from '../solver/sweep-summary.ts';
import type { Task } from '../task.ts';
import { formatLength, formatTurns, trimmed } from '../units/format.ts';
import type { LengthUnit } from '../units/length.ts';
import type { CheckInput } from './fault.ts';
import type { Proposal, TrialChange } from './fix.ts';

/** A helix with fewer turns hardly works in the axial mode. */
export const MIN_AXIAL_TURNS = 3;
/** A winding with a steeper pitch angle works only in a conical reflector that was designed with it. */
export const MAX_RETUNE_PITCH_DEG = 20;
/** How many values of the pitch angle, or of the turns, are tried. */
const MAX_VALUES = 8;
/** Resizing stops once the helix's best working frequency is within `tolerance`, as a fraction, of the design frequency. */
const RESIZING = { maxSteps: 4, tolerance: 0.01 };

/** Values at whole-number distances from `from`, spread evenly as far as `to`. `from` itself is left out. */
function stepsTowards(from: number, to: number): number[] {
  const span = Math.floor(Math.abs(to - from));
  const count = Math.min(span, MAX_VALUES);
  return Array.from({ length: count }, (_, i) =>
    significant(from + Math.sign(to - from) * Math.round(((i + 1) * span) / count), 9),
  );
}

/**
 * Finds the diameter that suits the design frequency, and resizes any pipe or rod to fit it. The wire and any plastic
 * wall do not scale with the helix, so one proportional step is not enough.
 */
function* resizeForFrequency(design: Design, first: SweepSummary): Task<Design> {
  let [trial, summary] = [design, first];
  for (let step = 0; step < RESIZING.maxSteps; step++) {
    const ratio = recommendedFrequencyHz(summary.peak.frequencyHz, summary.band) / design.frequencyHz;
    if (Math.abs(ratio - 1) < RESIZING.tolerance) break;
    trial = applyEdit(design, { diameterM: significant(trial.diameterM * ratio, 3) });
    if (!isWithinLimits(trial) || !canSweep(antennaOf(trial))) break;
    summary = summarise(yield* bandSweep(antennaOf(trial), false));
  }
  const { insideM } = envelopeOf(antennaOf(trial));
  return trial !== design && isOnFixedCore(design) ? { ...trial, coreDiameterM: insideM } : trial;
}

/**
 * The design wound on the nearest stock pipes below and above the wanted diameter. If the present pipe is a stock size,
 * they come from its series, metric or inch.
 */
export function onStockPipes(design: Design, wantedM: number, unit: LengthUnit): Design[] {
  const present = stockPipeOf(design.coreDiameterM, design.coreWallM);
  const pipes = STOCK_PIPES[present?.series ?? (unit === 'in' ? 'inch' : 'metric')];
  const others = pipes.filter(({ diameterM }) => diameterM !== design.coreDiameterM);
  return [
    ...others.filter(({ diameterM }) => diameterM <= wantedM).slice(-1),
    ...others.filter(({ diameterM }) => diameterM > wantedM).slice(0, 1),
  ].map(({ diameterM, wallM }) => woundOn({ ...design, coreWallM: wallM }, diameterM));
}

/** Changes that keep the pipe or rod. A larger pitch angle raises the upper band edge, and so do fewer turns. */
function onSameCore(design: Design, isAboveBand: boolean): TrialChange[][] {
  const currentDeg = Math.round(design.pitchDeg);
  const farthestDeg = isAboveBand ? Math.max(currentDeg, MAX_RETUNE_PITCH_DEG) : DESIGN_LIMITS.pitchDeg[0];
  const fewer = isAboveBand ? stepsTowards(design.turns, Math.min(design.turns, MIN_AXIAL_TURNS)) : [];
  return [
    stepsTowards(currentDeg, farthestDeg).map((pitchDeg) => ({
      title: `Use a ${trimmed(pitchDeg)}° pitch on this ${design.core}`,
      design: applyEdit(design, { pitchDeg }),
    })),
    fewer.map((turns) => ({
      title: `Use ${formatTurns(turns)} on this ${design.core}`,
      design: applyEdit(design, { turns }),
    })),
  ];
}

export function* retuneProposals({ design, sweep, unit }: CheckInput): Task<Proposal[]> {
  if (!sweep) return [];
  const exact = yield* resizeForFrequency(design, sweep.summary);
  if (!isOnFixedCore(design)) {
    const title = `Resize to ${formatLength(exact.diameterM, unit)} diameter`;
    return [{ trials: [{ title, design: exact }], gainAllowanceDb: 0 }];
  }
  const detuning = detuningOf(sweep.result, sweep.summary, design.frequencyHz);
  const stock = design.core === 'pipe' ? onStockPipes(design, exact.coreDiameterM!, unit) : [];
  const otherCores: TrialChange[] = [
    ...stock.map((each) => ({
      title: `Use another pipe, ${stockPipeOf(each.coreDiameterM, each.coreWallM)!.name}`,
      design: each,
    })),
    {
      title: `Use another ${design.core}, ${formatLength(exact.coreDiameterM!, unit, 3)}`,
      design: exact,
      isLastResort: true,
    },
  ];
  return [...(detuning ? onSameCore(design, detuning === 'above') : []), otherCores].map((trials) => ({
    trials,
    gainAllowanceDb: 0,
  }));
}
