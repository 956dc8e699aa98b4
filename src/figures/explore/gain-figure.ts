import type { Design } from '../../core/design/design.ts';
import { emerson } from '../../core/empirical/emerson.ts';
import { band, gainDbic } from '../../core/empirical/gain-curve.ts';
import { kraus } from '../../core/empirical/kraus.ts';
import { gainWarnings, shapeWarnings } from '../../core/empirical/measured-range.ts';
import { peakFrequencyHz, peakGainDbic } from '../../core/empirical/peak-gain.ts';
import { fixed, formatMhz, formatMhzRange } from '../../core/units/format.ts';
import type { Figure, Series } from '../figure.ts';
import { remembered } from '../../core/remembered.ts';
import { extent } from '../../core/numbers.ts';
import { summarise } from '../../core/solver/sweep-summary.ts';
import { measuredGain, spansOutside } from '../measured-series.ts';
import { solvedSeries } from '../solved-series.ts';
import { reasons, sampled, snapped, uprightBand, visibleExtent, type Sample } from '../series.ts';
import { MHZ, frequencyAxes, frequencyLine, sampleMhz } from '../frequency-axis.ts';
import { krausGainSeries } from './kraus-series.ts';
import { PAPER_NAME, designSeries, type Scene } from '../scene.ts';

/** The axis reaches this far below the paper's peak. */
const DEPTH_DB = 9;

const gainOf =
  (design: Design) =>
  (mhz: number): Sample => ({
    value: gainDbic(design, mhz * MHZ),
    warnings: gainWarnings(design, mhz * MHZ),
  });

const gainCurve = remembered((design: Design) => sampled(sampleMhz(design), gainOf(design)));

export function gainFigure(scene: Scene): Figure {
  const { design } = scene;
  const axes = frequencyAxes(
    design,
    scene.pins.map((pin) => pin.design),
    spansOutside(scene.measurements, 'frequency'),
  );
  const peakMhz = peakFrequencyHz(design) / MHZ;
  const peakDb = peakGainDbic(design);
  const nowDb = gainDbic(design, design.frequencyHz);
  const { lowHz, highHz } = band(design, 3);

  const solvedPeakDb = scene.sweep ? summarise(scene.sweep.result).peak.gainDbic : peakDb;
  const measured = measuredGain(scene.measurements, 'frequency', solvedPeakDb);
  const series: Series[] = [
    {
      name: '3 dB band',
      ink: 'paper',
      mark: 'area',
      decoration: true,
      ...uprightBand([lowHz / MHZ, highHz / MHZ]),
    },
    frequencyLine(design),
    ...(scene.showKraus ? krausGainSeries(sampleMhz(design), (mhz) => kraus(design, mhz * MHZ)) : []),
    { name: 'Peak', ink: 'paper', mark: 'points', symbol: 'star', ...sampled([peakMhz], gainOf(design)) },
    ...designSeries(scene, PAPER_NAME, gainCurve, (each) => sampled([each.frequencyHz / MHZ], gainOf(each))),
    ...solvedSeries(scene, (point) => point.gainDbic),
    ...measured,
  ];
  if (scene.showEmerson) {
    const { peakGainDbi, warnings } = emerson(design);
    series.push({
      name: 'Emerson peak',
      ink: 'emerson',
      mark: 'points',
      symbol: 'star',
      ...sampled([peakMhz], () => ({ value: peakGainDbi, warnings })),
    });
  }

  // Kraus's curves rise without end, so they count towards the axis only near this design.
  return {
    id: 'gain',
    title: 'Gain against frequency',
    summary: `By King and Wong’s model, gain is ${fixed(nowDb, 1)} dBic at ${formatMhz(design.frequencyHz)}. It peaks at ${fixed(peakDb, 1)} dBic at ${formatMhz(peakMhz * MHZ)}, and stays within 3 dB of that over ${formatMhzRange(lowHz, highHz)}.`,
    note: `Dashed is extrapolated: ${reasons(shapeWarnings(design)) || 'C/λ outside 0.75 to 1.25'}.`,
    ...axes,
    y: {
      title: 'Gain (dBic)',
      range: snapped(
        [
          Math.min(
            peakDb - DEPTH_DB,
            solvedPeakDb - DEPTH_DB / 2,
            nowDb - 1,
            (scene.point?.result.gainDbic ?? nowDb) - 3,
            ...measured.map((each) => extent(each.y)[1] - 6),
          ),
          Math.max(
            visibleExtent(series, frequencyAxes(design).x.range)[1],
            visibleExtent(
              series.filter(({ ink }) => ink !== 'kraus'),
              axes.x.range,
            )[1],
          ) + 1.5,
        ],
        1,
      ),
    },
    series,
  };
}
