// The one place that says what is wrong with a design. The views, Design's results and the sheet only show it.
import { refusalOf } from '../design/to-antenna.ts';
import { bandFaults } from './band.ts';
import type { Evidence, Fault } from './fault.ts';
import { formerFaults, lengthFaults } from './making.ts';
import { matchFaults } from './matching.ts';
import { beamFaults, polarisationFaults } from './radiation.ts';

function solverFaults({ design, points }: Evidence): Fault[] {
  const refusal = refusalOf(design);
  if (refusal) return [{ code: 'refused', message: `No full-wave result: ${refusal.reason}.` }];
  if (points.length === 0) return [{ code: 'refused', message: 'It has not been solved.' }];
  const warnings = new Set(points.flatMap((point) => point.warnings.map(({ message }) => message)));
  const message = `The result is outside the solver’s validated range: ${[...warnings].join('; ')}.`;
  return warnings.size > 0 ? [{ code: 'flagged', message }] : [];
}

const CHECKS: ((evidence: Evidence) => Fault[])[] = [
  solverFaults,
  bandFaults,
  beamFaults,
  polarisationFaults,
  matchFaults,
  lengthFaults,
  formerFaults,
];

/** Empty for a design that can be built as it stands. */
export const reviewOf = (evidence: Evidence): Fault[] => CHECKS.flatMap((check) => check(evidence));
