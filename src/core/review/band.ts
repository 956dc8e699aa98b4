import { detuningOf } from '../solver/sweep-summary.ts';
import { formatMhz, formatMhzRange } from '../units/format.ts';
import type { Evidence, Fault } from './fault.ts';

export function bandFaults({ design, sweep }: Evidence): Fault[] {
  const detuning = sweep && detuningOf(sweep.result, sweep.summary, design.frequencyHz);
  if (!detuning) return [];
  const { lowHz, highHz } = sweep.summary.band;
  const place = detuning === 'dip' ? 'in a dip of' : detuning;
  const message = `${formatMhz(design.frequencyHz, 7)} is ${place} its band, ${formatMhzRange(lowHz, highHz)}.`;
  return [{ code: 'outside-band', message }];
}
