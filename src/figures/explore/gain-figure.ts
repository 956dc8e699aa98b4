import { firesBackward } from '../../core/design/models.ts';
import { performanceOf } from '../../core/design/performance.ts';
import { hasDielectric } from '../../core/design/dielectric.ts';
import { emersonEstimate, gainEstimate, peakEstimate } from '../../core/empirical/estimates.ts';
import { peakFrequencyHz } from '../../core/empirical/peak-gain.ts';
import { clamp, extent, type Range } from '../../core/numbers.ts';
import type { Simulation } from '../../core/solver/result.ts';
import { summarise } from '../../core/solver/sweep-summary.ts';
import { fixed, formatMhz } from '../../core/units/format.ts';
import type { Figure, Series } from '../figure.ts';
import { MHZ, frequencyAxes, frequencyLine, sampleMhz } from '../frequency-axis.ts';
import { measuredGain, spansOutside, withOffChartNote } from '../measured-series.ts';
import { designSeries, pinnedSubjects, type Scene } from '../scene.ts';
import { sampled, snapped, uprightBand, visibleExtent } from '../series.ts';
import { alongSweep, solvedDrawing } from '../solved-series.ts';
import { paperDrawing } from './against-frequency.ts';
import { krausGainSeries } from './kraus-series.ts';
import { bandEdges, paperNote, sentence, unsolvedNote } from './words.ts';

/** The axis reaches this far below the headline peak, and no further above it than this for the other model's. */
const DEPTH_DB = 9;
const HEADROOM_DB = 4;
/** Until there is a peak of either model. */
const USUAL_PEAK_DBIC = 14;

const DRAWINGS = { paper: paperDrawing(gainEstimate), fullWave: solvedDrawing(({ gainDbic }) => gainDbic) };

/** The axis shows the band in air with this much of its upper skirt, as a ratio. */
const AIR_SKIRT = 1.03;

/** `inAir` is the sweep of the same helix without its plastic. */
export function gainFigure(scene: Scene, inAir: readonly Simulation[] = []): Figure {
  const { design } = scene;
  const pinned = pinnedSubjects(scene);
  const air = inAir.length > 0 ? summarise(inAir) : null;
  const axes = frequencyAxes(scene, pinned, (rangeHz) => [
    ...spansOutside(scene.measurements, 'frequency')(rangeHz),
    ...(air ? [AIR_SKIRT * air.band.highHz] : []),
  ]);
  // Grey, because a paler orange is the look of a stale result.
  const airSeries: Series[] = hasDielectric(design)
    ? [{ name: 'In air', ink: 'guide', mark: 'thin', ...alongSweep(inAir, ({ gainDbic }) => gainDbic) }]
    : [];
  const performance = performanceOf(design, scene);
  const [[gain], [peak, otherPeak], [band]] = [performance.gainDbic, performance.peak, performance.band];
  const peakDb = (peak.value ?? otherPeak.value)?.gainDbic ?? USUAL_PEAK_DBIC;

  const measured = measuredGain(
    scene.measurements,
    'frequency',
    scene.sweep?.summary.peak.gainDbic ?? peakDb,
  );
  const kraus =
    scene.showKraus && !firesBackward(design)
      ? krausGainSeries(sampleMhz(design), (mhz) => [design, mhz * MHZ])
      : [];
  const emerson: Series[] =
    scene.showEmerson && !firesBackward(design)
      ? [
          {
            name: 'Emerson peak',
            ink: 'emerson',
            mark: 'points',
            symbol: 'star',
            ...sampled([(peak.value?.frequencyHz ?? peakFrequencyHz(design)) / MHZ], () =>
              emersonEstimate(design),
            ),
          },
        ]
      : [];
  const series: Series[] = [
    {
      name: '3 dB band',
      ink: band.source,
      mark: 'area',
      decoration: true,
      stale: band.stale,
      ...(band.value ? uprightBand([band.value.lowHz / MHZ, band.value.highHz / MHZ]) : { x: [], y: [] }),
    },
    frequencyLine(design),
    ...kraus,
    ...airSeries,
    ...designSeries(scene, DRAWINGS),
    {
      name: 'Peak',
      ink: peak.source,
      mark: 'points',
      symbol: 'star',
      stale: peak.stale,
      ...sampled(peak.value ? [peak.value.frequencyHz / MHZ] : [], () => ({ ...peak, value: peakDb })),
    },
    ...measured,
    ...emerson,
  ];

  const otherDb = clamp(otherPeak.value?.gainDbic ?? peakDb, [peakDb - DEPTH_DB, peakDb + HEADROOM_DB]);
  const nowDb = gain.value ?? performance.gainDbic[1].value ?? peakDb;
  const pinnedDb = pinned.map((each) => performanceOf(each.design, each).peak[0].value?.gainDbic ?? null);
  // Kraus's curves rise without end, so they count towards the axis only near this design.
  const range: Range = [
    Math.min(
      peakDb - DEPTH_DB,
      otherDb - DEPTH_DB / 2,
      nowDb - 2,
      ...measured.map(({ y }) => extent(y)[1] - 6),
    ),
    Math.max(
      extent([peakDb, otherDb, nowDb, air?.peak.gainDbic ?? null, ...pinnedDb])[1],
      visibleExtent(kraus, frequencyAxes(scene).x.range)[1],
      visibleExtent([...measured, ...emerson], axes.x.range)[1],
    ) + 1.5,
  ];
  const fit = peakEstimate(design);
  const unfound = band.stale ? [] : band.warnings.filter(({ code }) => code === 'sweep-edge');
  const edgeNotes = unfound.map(({ message }) => `The shading stops with the sweep: ${message}.`);
  const dashes = paperNote(fit.value !== null, fit.warnings, 'C/λ outside 0.75 to 1.25');
  const figure: Figure = {
    id: 'gain',
    title: 'Gain against frequency',
    summary: [
      sentence(gain, 'the gain', (db) => `gain is ${fixed(db, 1)} dBic at ${formatMhz(design.frequencyHz)}`),
      sentence(
        { ...peak, warnings: band.warnings },
        'the peak',
        ({ gainDbic, frequencyHz }) =>
          `it peaks at ${fixed(gainDbic, 1)} dBic at ${formatMhz(frequencyHz)}, and stays within 3 dB of that over ${bandEdges(band.value!)}`,
      ),
    ].join(' '),
    note: [
      ...edgeNotes,
      unsolvedNote(scene) ?? (fit.warnings.length > 0 ? dashes : 'Dashed blue: extrapolated'),
    ].join(' '),
    savedNote: [...edgeNotes, unsolvedNote(scene) ?? dashes].join(' '),
    keepInView: [peak.value, otherDb === otherPeak.value?.gainDbic ? otherPeak.value : null].flatMap(
      (each) => (each ? [{ x: each.frequencyHz / MHZ, y: each.gainDbic }] : []),
    ),
    ...axes,
    y: { title: 'Gain (dBic)', range: snapped(range, 1) },
    series,
  };
  return withOffChartNote(figure, scene.measurements, 'frequency');
}
