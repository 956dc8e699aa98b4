import type { Design } from '../design/design.ts';
import { overallLengthM } from '../design/to-antenna.ts';
import { formatLength } from '../units/format.ts';
import type { Evidence, Fault } from './fault.ts';
import { formerRefusalOf } from './former-refusal.ts';

export const fitsLength = (design: Design, longestM: number | null): boolean =>
  overallLengthM(design) <= (longestM ?? Infinity) * (1 + 1e-9);

export function lengthFaults({ design, longestM, unit }: Evidence): Fault[] {
  if (fitsLength(design, longestM)) return [];
  const message = `It is ${formatLength(overallLengthM(design), unit)} long, over your limit of ${formatLength(longestM!, unit)}.`;
  return [{ code: 'too-long', message }];
}

export function formerFaults({ design, printing }: Pick<Evidence, 'design' | 'printing'>): Fault[] {
  const refusal = design.core === 'printed' && formerRefusalOf(design, printing);
  return refusal
    ? [{ code: 'not-printable', message: `Its former cannot be printed: ${refusal.reason}.` }]
    : [];
}
