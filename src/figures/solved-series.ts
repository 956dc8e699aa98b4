import type { Simulation } from '../core/solver/result.ts';
import type { FullWave } from '../store/full-wave.ts';
import { MHZ } from './frequency-axis.ts';
import type { Series } from './figure.ts';
import { FULL_WAVE_NAME, type ModelPlotter } from './scene.ts';

/** A solved quantity against frequency. Points with a warning are marked unreliable. */
export const alongSweep = (
  sweep: readonly Simulation[],
  value: (point: Simulation) => number | null,
): Pick<Series, 'x' | 'y' | 'supported'> => ({
  x: sweep.map(({ frequencyHz }) => frequencyHz / MHZ),
  y: sweep.map(value),
  supported: sweep.map(({ warnings }) => warnings.length === 0),
});

/** Plots a solved quantity over a design's sweep, and at its design frequency. */
export const solverPlotter = (value: (point: Simulation) => number | null): ModelPlotter => ({
  curve: ({ sweep }) => ({ stale: sweep?.stale, ...alongSweep(sweep?.result ?? [], value) }),
  point: ({ point }) => ({ stale: point?.stale, ...alongSweep(point ? [point.result] : [], value) }),
});

/** Two series for a solved quantity: the curve over the sweep, and a marker at the design frequency. */
export function solvedSeries(
  { point, sweep }: Pick<FullWave, 'point' | 'sweep'>,
  value: (point: Simulation) => number | null,
  name = FULL_WAVE_NAME,
  mark: Series['mark'] = 'line',
): Series[] {
  return [
    { name, ink: 'fullWave', mark, stale: sweep?.stale, ...alongSweep(sweep?.result ?? [], value) },
    {
      name: `${name}, this frequency`,
      ink: 'fullWave',
      mark: 'points',
      hideInLegend: true,
      stale: point?.stale,
      ...alongSweep(point ? [point.result] : [], value),
    },
  ];
}
