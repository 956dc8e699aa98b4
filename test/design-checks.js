// The design checks as the page runs them, and the advice that it shows beside each fault.
import { antennaOf, refusalOf } from '../src/core/design/to-antenna.ts';
import { adviceFor } from '../src/core/review/fix-search.ts';
import { checkDesign } from '../src/core/review/review.ts';
import { bandSweep, canSweep } from '../src/core/solver/band-sweep.ts';
import { beamSimulation } from '../src/core/solver/main-beam.ts';
import { summarise } from '../src/core/solver/sweep-summary.ts';
import { runToCompletion } from '../src/core/task.ts';
import { DEFAULT_SETTINGS } from '../src/store/settings.ts';
import { designConstraintsOf } from '../src/store/constraints.ts';

export const CONSTRAINTS = designConstraintsOf(DEFAULT_SETTINGS);

export function checked(design, limits = {}) {
  const antenna = antennaOf(design);
  const points = refusalOf(design) ? [] : runToCompletion(beamSimulation(antenna, [design.frequencyHz]));
  const result = canSweep(antenna) && runToCompletion(bandSweep(antenna));
  const sweep = result ? { result, summary: summarise(result) } : null;
  const faults = checkDesign({ ...CONSTRAINTS, ...limits, design, points, sweep });
  return { point: points[0], sweep, faults, codes: faults.map(({ code }) => code) };
}

export const advice = (design, code, limits = {}) =>
  runToCompletion(adviceFor(design, code, { ...CONSTRAINTS, ...limits }));

/** The checks after a fix has been applied. */
export const afterFix = ({ design, printing }, limits = {}) =>
  checked(design, { ...limits, printing: { ...CONSTRAINTS.printing, ...limits.printing, ...printing } });
