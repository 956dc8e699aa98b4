// The effect of each build error on the gain at the design frequency, and on the frequency of peak gain.
import type { Antenna } from '../antenna/antenna.ts';
import {
  buildErrorsOf,
  planStudy,
  runStudy,
  withBuildError,
  type BuildError,
} from '../design/build-errors.ts';
import { linspace } from '../numbers.ts';
import type { Simulation } from '../solver/result.ts';
import type { Task } from '../task.ts';

export interface BuildErrorEffect extends BuildError {
  /** Null if the solver rejects the antenna with this error. */
  gainChangeDb: number | null;
  /** Null if the gain has no peak inside the search window. */
  peakShiftHz: number | null;
}

/** The peak is searched for within this fraction on each side of its nominal frequency. */
const PEAK_WINDOW = 0.025;
const PEAK_WINDOW_POINTS = 21;

/** The vertex of the parabola through the highest gain and its two neighbours. Null if that gain is at the window's edge. */
function interpolatePeakHz(windowHz: readonly number[], points: readonly Simulation[]): number | null {
  const gains = points.map((point) => point.gainDbic);
  const top = gains.indexOf(Math.max(...gains));
  const [before, on, after] = [gains[top - 1], gains[top]!, gains[top + 1]];
  if (before === undefined || after === undefined) return null;
  return (
    windowHz[top]! + ((windowHz[1]! - windowHz[0]!) * (before - after)) / (2 * (before - 2 * on + after))
  );
}

export function* tolerances(antenna: Antenna, frequencyHz: number, peakHz: number): Task<BuildErrorEffect[]> {
  const errors = buildErrorsOf(antenna);
  const variants = [antenna, ...errors.map((error) => withBuildError(antenna, error))];
  const windowHz = linspace([peakHz * (1 - PEAK_WINDOW), peakHz * (1 + PEAK_WINDOW)], PEAK_WINDOW_POINTS);
  return yield* runStudy(
    planStudy(variants, [frequencyHz, ...windowHz], (sweepOf) => {
      const [nominal, ...withErrors] = variants
        .map(sweepOf)
        .map(
          (sweep) =>
            sweep && { gainDbic: sweep[0]!.gainDbic, peakHz: interpolatePeakHz(windowHz, sweep.slice(1)) },
        );
      return withErrors.map((built, i) => ({
        ...errors[i]!,
        gainChangeDb: built && nominal ? built.gainDbic - nominal.gainDbic : null,
        peakShiftHz: built?.peakHz && nominal?.peakHz ? built.peakHz - nominal.peakHz : null,
      }));
    }),
  );
}
