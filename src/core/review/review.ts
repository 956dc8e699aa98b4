// The design checks: the one place that decides what is wrong with a design. The views, the search results and the
// build sheet only display its faults.
import { antennaFaults } from './antenna-checks.ts';
import type { CheckInput, Fault } from './fault.ts';
import { formerRefusalOf } from './former-refusal.ts';

export function formerFaults({ design, printing }: Pick<CheckInput, 'design' | 'printing'>): Fault[] {
  const refusal = design.core === 'printed' && formerRefusalOf(design, printing);
  return refusal
    ? [{ code: 'not-printable', message: `The former cannot be printed: ${refusal.reason}.` }]
    : [];
}

/** Runs every design check. The result is empty for a design that is ready to build. */
export const checkDesign = (input: CheckInput): Fault[] => [...antennaFaults(input), ...formerFaults(input)];
