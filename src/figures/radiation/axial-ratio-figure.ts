import { backfireLabel } from '../../core/design/polarisation.ts';
import type { Measurement } from '../../core/formats/measurement.ts';
import { fixed } from '../../core/units/format.ts';
import { frequencyAxes, frequencyLine } from '../frequency-axis.ts';
import type { Figure } from '../figure.ts';
import { measuredAxialRatio, frequenciesToIncludeHz, withOffChartNote } from '../measured-series.ts';
import type { Subject } from '../scene.ts';
import { roundOutward, visibleExtent } from '../series.ts';
import { solvedSeries } from '../solved-series.ts';

/** Above this axial ratio the polarisation is practically linear, so the axis is not extended to show it. */
const MAX_SHOWN_DB = 12;

export function axialRatioFigure(scene: Subject, measurements: readonly Measurement[] = []): Figure {
  const axes = frequencyAxes(scene, [], frequenciesToIncludeHz(measurements, 'axialRatio'));
  const series = [
    frequencyLine(scene.design),
    ...solvedSeries(scene, ({ axialRatioDb }) => axialRatioDb),
    ...measuredAxialRatio(measurements),
  ];
  const backward = backfireLabel(scene.design);
  const currentDb = scene.point?.result.axialRatioDb;
  const figure: Figure = {
    id: 'axial-ratio',
    title: 'Axial ratio against frequency',
    summary:
      currentDb === undefined
        ? 'The axial ratio has not been calculated yet.'
        : `The on-axis axial ratio is ${fixed(currentDb, 1)} dB at this frequency. Perfect circular polarisation is 0 dB.`,
    note: `On axis${backward ? `, ${backward}` : ''}. Perfect circular polarisation is 0 dB, and the usual limit is 3 dB.`,
    ...axes,
    y: {
      title: 'Axial ratio (dB)',
      range: roundOutward(
        [
          0,
          Math.max(3, (currentDb ?? 0) + 0.5, Math.min(MAX_SHOWN_DB, visibleExtent(series, axes.x.range)[1])),
        ],
        1,
      ),
    },
    series,
  };
  return withOffChartNote(figure, measurements, 'axialRatio');
}
