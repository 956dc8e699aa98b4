import { squintDeg } from '../../core/solver/pattern.ts';
import type { Simulation } from '../../core/solver/result.ts';
import { fixed } from '../../core/units/format.ts';
import type { DisplayedResult } from '../../store/full-wave.ts';
import type { Reading } from './Readout.tsx';

type ReadingText = Pick<Reading, 'value' | 'unit' | 'detail' | 'warnings'>;

/** A full-wave reading, or a dash while there is none. */
export const solvedReading = <Result>(
  shown: DisplayedResult<Result> | null,
  read: (result: Result) => ReadingText,
): Reading =>
  shown
    ? { source: 'fullWave', stale: shown.stale, ...read(shown.result) }
    : { source: 'fullWave', value: '–' };

export const gainText = ({ gainDbic, warnings }: Simulation): ReadingText => ({
  value: fixed(gainDbic, 1),
  unit: 'dBic',
  warnings,
});

export const axialRatioText = ({ axialRatioDb, warnings }: Simulation): ReadingText => ({
  value: fixed(axialRatioDb, 1),
  unit: 'dB',
  warnings,
});

/** Formats a beamwidth, or gives the beam's direction if it is off the axis. */
export const beamwidthText =
  (name: 'hpbwDeg' | 'beamwidth10DbDeg') =>
  (point: Required<Simulation>): ReadingText =>
    point.beamOnAxis
      ? { value: fixed(point[name], 1), unit: '°', warnings: point.warnings }
      : { value: 'Off axis', detail: `beam at ${squintDeg(point)}°` };
