import { add, scale, type Complex } from '../complex.ts';
import { bandBetween, type Band } from '../empirical/gain-curve.ts';
import type { Warning } from '../warning.ts';
import type { Simulation } from './result.ts';

export interface SweepSummary {
  peak: Simulation;
  /** The unbroken run around the peak that stays within 3 dB of it. */
  band: Band;
  peakWarnings: Warning[];
  bandWarnings: Warning[];
}

const AT_EDGE: Warning = { code: 'sweep-edge', message: 'it reaches the end of the sweep' };

/** The peak and the band of a sweep in rising frequency. */
export function summarise(sweep: readonly Simulation[]): SweepSummary {
  const peak = sweep.reduce((best, point) => (point.gainDbic > best.gainDbic ? point : best));
  const top = sweep.indexOf(peak);
  const levelDb = peak.gainDbic - 3;
  const edge = (step: number): number | undefined => {
    for (let i = top; sweep[i + step]; i += step) {
      const [inside, outside] = [sweep[i]!, sweep[i + step]!];
      if (outside.gainDbic >= levelDb) continue;
      return (
        inside.frequencyHz +
        ((outside.frequencyHz - inside.frequencyHz) * (inside.gainDbic - levelDb)) /
          (inside.gainDbic - outside.gainDbic)
      );
    }
    return undefined;
  };
  const [lowHz, highHz] = [edge(-1), edge(1)];
  return {
    peak,
    band: bandBetween(lowHz ?? sweep[0]!.frequencyHz, highHz ?? sweep.at(-1)!.frequencyHz),
    peakWarnings: top === 0 || top === sweep.length - 1 ? [...peak.warnings, AT_EDGE] : peak.warnings,
    bandWarnings: lowHz === undefined || highHz === undefined ? [...peak.warnings, AT_EDGE] : peak.warnings,
  };
}

/** Between the points of a sweep in rising frequency, or null beyond its ends. */
export function impedanceAt(sweep: readonly Simulation[], frequencyHz: number): Complex | null {
  const next = sweep.findIndex((point, i) => i > 0 && point.frequencyHz >= frequencyHz);
  const [below, above] = [sweep[next - 1], sweep[next]];
  if (!below || !above || frequencyHz < below.frequencyHz) return null;
  const part = (frequencyHz - below.frequencyHz) / (above.frequencyHz - below.frequencyHz);
  return add(scale(below.impedanceOhm, 1 - part), scale(above.impedanceOhm, part));
}
