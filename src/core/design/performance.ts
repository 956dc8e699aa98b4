// A design's main results (gain, beamwidth, peak gain and bandwidth) from the solver and from the empirical model.
import {
  bandEstimate,
  beamwidthEstimate,
  gainEstimate,
  peakEstimate,
  type Estimate,
  type Peak,
} from '../empirical/estimates.ts';
import type { Band } from '../empirical/gain-curve.ts';
import type { Simulation } from '../solver/result.ts';
import type { SolvedBand, SweepSummary } from '../solver/sweep-summary.ts';
import type { Warning } from '../warning.ts';
import type { Design } from './design.ts';
import {
  isBackfireDesign,
  isBuiltLikePaper,
  isUniformAndBare,
  unsolvedWarnings,
  type Model,
  type Scope,
} from './models.ts';

export interface ModelValue<Value = number> extends Estimate<Value> {
  source: Model;
  /** True if the value was solved for an earlier design. */
  stale?: boolean;
}

/** The solver's value comes first. While the solver has no result, the empirical model's value comes first instead. */
export type ModelValues<Value = number> = readonly [primary: ModelValue<Value>, secondary: ModelValue<Value>];

export interface Performance {
  gainDbic: ModelValues;
  hpbwDeg: ModelValues;
  peak: ModelValues<Peak>;
  band: ModelValues<Band & Partial<SolvedBand>>;
}

/** The solver's latest results for a design. */
export interface Solutions {
  point: { result: Simulation; stale: boolean } | null;
  sweep: { summary: SweepSummary; stale: boolean } | null;
  hasFailed: boolean;
}

const UNSOLVED: Estimate<never> = { value: null, warnings: [] };
const OFF_AXIS: Estimate<never> = {
  value: null,
  warnings: [{ code: 'off-axis', message: 'the beam is off the axis' }],
};

export const BACKFIRE: Estimate<never> = {
  value: null,
  warnings: [{ code: 'backfire', message: 'the empirical model does not apply to a backfire helix' }],
};

export const OTHER_WINDING: Warning = {
  code: 'other-winding',
  message: 'the empirical model assumes a uniform helix of bare wire',
};

const OTHER_BUILD: Warning = {
  code: 'other-build',
  message: 'King and Wong measured a different wire size or reflector',
};

export function performanceOf(design: Design, { point, sweep, hasFailed }: Solutions): Performance {
  function fromBothModels<Value>(
    scope: Scope,
    forward: Estimate<Value>,
    solved?: Estimate<Value>,
  ): ModelValues<Value> {
    const estimate = isBackfireDesign(design) ? BACKFIRE : forward;
    const stale = (scope === 'band' ? sweep : point)?.stale;
    const designWarnings = [
      ...(isUniformAndBare(design) ? [] : [OTHER_WINDING]),
      ...unsolvedWarnings(design, hasFailed, scope),
      ...(!solved && isUniformAndBare(design) && !isBuiltLikePaper(design) ? [OTHER_BUILD] : []),
    ];
    const warnings = estimate.value === null ? estimate.warnings : [...estimate.warnings, ...designWarnings];
    const paper: ModelValue<Value> = { source: 'paper', value: estimate.value, warnings };
    const fullWave: ModelValue<Value> = { source: 'fullWave', stale, ...(solved ?? UNSOLVED) };
    return solved ? [fullWave, paper] : [paper, fullWave];
  }
  const [atFrequency, summary] = [point?.result, sweep?.summary];
  return {
    gainDbic: fromBothModels(
      'point',
      gainEstimate(design, design.frequencyHz),
      atFrequency && { value: atFrequency.gainDbic, warnings: atFrequency.warnings },
    ),
    hpbwDeg: fromBothModels(
      'point',
      beamwidthEstimate(design, design.frequencyHz),
      atFrequency &&
        (atFrequency.beamOnAxis ? { value: atFrequency.hpbwDeg, warnings: atFrequency.warnings } : OFF_AXIS),
    ),
    peak: fromBothModels(
      'band',
      peakEstimate(design),
      summary && { value: summary.peak, warnings: summary.peakWarnings },
    ),
    band: fromBothModels(
      'band',
      bandEstimate(design, 3),
      summary && { value: summary.band, warnings: summary.bandWarnings },
    ),
  };
}
