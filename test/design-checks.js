// The design checks as the page runs them, and the advice that it shows beside each fault.
import { adviceFor } from '../src/core/review/fix-search.ts';
import { checkDesign } from '../src/core/review/review.ts';
import { solveForChecks } from '../src/core/review/solve-for-checks.ts';
import { runToCompletion } from '../src/core/task.ts';
import { DEFAULT_SETTINGS } from '../src/core/settings/settings.ts';
import { designConstraintsOf } from '../src/core/settings/constraints.ts';

export const CONSTRAINTS = designConstraintsOf(DEFAULT_SETTINGS);

export function checked(design, limits = {}) {
  const input = runToCompletion(solveForChecks(design, { ...CONSTRAINTS, ...limits }));
  const { points, sweep, tolerances } = input;
  const faults = checkDesign(input);
  return { point: points[0], sweep, tolerances, faults, codes: faults.map(({ code }) => code) };
}

export const advice = (design, code, limits = {}) =>
  runToCompletion(adviceFor(design, code, { ...CONSTRAINTS, ...limits }));

/** The checks after a fix has been applied. */
export const afterFix = ({ design, printing }, limits = {}) =>
  checked(design, { ...limits, printing: { ...CONSTRAINTS.printing, ...limits.printing, ...printing } });
