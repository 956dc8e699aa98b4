import { backwardWords } from '../../core/design/signal.ts';
import type { Measurement } from '../../core/formats/measurement.ts';
import { fixed } from '../../core/units/format.ts';
import { frequencyAxes, frequencyLine } from '../frequency-axis.ts';
import type { Figure } from '../figure.ts';
import { measuredAxialRatio, spansOutside, withOffChartNote } from '../measured-series.ts';
import type { Subject } from '../scene.ts';
import { snapped, visibleExtent } from '../series.ts';
import { solvedSeries } from '../solved-series.ts';

/** Beyond this the polarisation is as good as linear. */
const MOST_SHOWN_DB = 12;

export function axialRatioFigure(scene: Subject, measurements: readonly Measurement[] = []): Figure {
  const axes = frequencyAxes(scene, [], spansOutside(measurements, 'axialRatio'));
  const series = [
    frequencyLine(scene.design),
    ...solvedSeries(scene, ({ axialRatioDb }) => axialRatioDb),
    ...measuredAxialRatio(measurements),
  ];
  const backward = backwardWords(scene.design);
  const nowDb = scene.point?.result.axialRatioDb;
  const figure: Figure = {
    id: 'axial-ratio',
    title: 'Axial ratio against frequency',
    summary:
      nowDb === undefined
        ? 'No axial ratio has been solved.'
        : `On axis, the axial ratio is ${fixed(nowDb, 1)} dB at this frequency. A circle is 0 dB.`,
    note: `On axis${backward ? `, ${backward}` : ''}. 0 dB is a circle, and under 3 dB is usually called circular.`,
    ...axes,
    y: {
      title: 'Axial ratio (dB)',
      range: snapped(
        [0, Math.max(3, (nowDb ?? 0) + 0.5, Math.min(MOST_SHOWN_DB, visibleExtent(series, axes.x.range)[1]))],
        1,
      ),
    },
    series,
  };
  return withOffChartNote(figure, measurements, 'axialRatio');
}
