import type { Complex } from '../../core/complex.ts';
import { throughNetwork, type Network } from '../../core/match/network.ts';
import { mismatchLossDb, returnLossDb, vswr } from '../../core/match/transmission-line.ts';
import { MEASURED_RANGE } from '../../core/empirical/measured-range.ts';
import { isMeasuredMatch } from '../../core/formats/measurement.ts';
import type { ImpedancePoint } from '../../core/formats/touchstone.ts';
import { frequencyAtHz } from '../../core/helix.ts';
import { extent, within, type Range } from '../../core/numbers.ts';
import type { Simulation } from '../../core/solver/result.ts';
import type { SweepFit } from '../../core/tuning/fit-sweep.ts';
import { fixed, formatImpedance } from '../../core/units/format.ts';
import type { FullWave } from '../../store/full-wave.ts';
import type { State } from '../../store/store.ts';
import { MHZ, frequencyAxes, frequencyLine } from '../frequency-axis.ts';
import type { Axis, Figure, Series } from '../figure.ts';
import {
  cutOffNotes,
  measuredAgainstFrequency,
  measuredGain,
  measuredOnSmith,
  spansApart,
  spansOutside,
  withOffChartNote,
} from '../measured-series.ts';
import { snapped, visibleExtent } from '../series.ts';
import { solvedSeries } from '../solved-series.ts';

export interface MatchScene extends FullWave, Pick<State, 'design' | 'measurements'> {
  lineOhm: number;
  network: Network | null;
  isNetworkStale: boolean;
  isNetworkDoubted: boolean;
  /** Only one that is decisive. */
  fit: SweepFit | null;
}

const BARE = 'Bare feed';
const MATCHED = 'At the connector';
const COMPARE_NOTE = 'A measured sweep compares with the curve at the connector.';
const HIGHEST_VSWR = 6;
const DEEPEST_DB = 40;
const MOST_FIT_DOTS = 100;

const seenAt = (scene: MatchScene, point: Simulation): Complex =>
  throughNetwork(point.impedanceOhm, scene.network, point.frequencyHz);

/** A curve at the connector is no surer than its network. */
const doubtedWith = ({ isNetworkDoubted }: MatchScene, series: Series): Series =>
  isNetworkDoubted ? { ...series, supported: series.x.map(() => false) } : series;

/** The curve at the connector. It is only as current as its network is. */
const matchedSeries = (
  scene: MatchScene,
  name: string,
  value: (ohm: Complex, point: Simulation) => number,
  mark?: Series['mark'],
): Series[] =>
  solvedSeries(scene, (point) => value(seenAt(scene, point), point), name, mark).map((series) => ({
    ...doubtedWith(scene, series),
    stale: series.stale || scene.isNetworkStale,
  }));

const bareSeries = (
  scene: MatchScene,
  name: string,
  value: (point: Simulation) => number,
  mark: Series['mark'] = 'thin',
): Series[] => solvedSeries(scene, value, name, mark).map((series) => ({ ...series, shade: 0.95 }));

/** What the analyser would read from the fitted helix. It is in dots, so that the measured curve shows between them. */
function fitSeries(
  scene: MatchScene,
  rangeMhz: Range,
  place: (point: ImpedancePoint) => [x: number, y: number],
): Series[] {
  if (!scene.fit) return [];
  const shown = scene.fit.points.filter(({ frequencyHz }) => within(frequencyHz / MHZ, rangeMhz));
  const placed = shown.filter((_, i) => i % Math.ceil(shown.length / MOST_FIT_DOTS) === 0).map(place);
  // Match has no other use for this ink.
  return [
    { name: 'Fit', ink: 'emerson', mark: 'points', x: placed.map(([x]) => x), y: placed.map(([, y]) => y) },
  ];
}

const axisOf = (scene: MatchScene): Axis =>
  frequencyAxes(scene, [], spansOutside(scene.measurements, 'impedance', 'reflection')).x;

const summaryOf = (scene: MatchScene, say: (ohm: Complex, point: Simulation) => string): string =>
  scene.point ? say(seenAt(scene, scene.point.result), scene.point.result) : 'Nothing has been solved.';

function reflectionSeries(
  scene: MatchScene,
  quantity: string,
  value: (ohm: Complex, lineOhm: number) => number,
): Series[] {
  return [
    frequencyLine(scene.design),
    ...(scene.network ? bareSeries(scene, BARE, (point) => value(point.impedanceOhm, scene.lineOhm)) : []),
    ...matchedSeries(scene, MATCHED, (ohm) => value(ohm, scene.lineOhm)),
    ...measuredAgainstFrequency(scene.measurements, axisOf(scene).range, quantity, scene.lineOhm, value),
    ...fitSeries(scene, axisOf(scene).range, ({ frequencyHz, impedanceOhm }) => [
      frequencyHz / MHZ,
      value(impedanceOhm, scene.lineOhm),
    ]),
  ];
}

const reflectionFigure = (scene: MatchScene, figure: Figure): Figure =>
  withOffChartNote(figure, scene.measurements, 'impedance', 'reflection');

export const vswrFigure = (scene: MatchScene): Figure =>
  reflectionFigure(scene, {
    id: 'vswr',
    title: `VSWR on ${scene.lineOhm} Ω`,
    summary: summaryOf(
      scene,
      (ohm, point) =>
        `The VSWR is ${fixed(vswr(ohm, scene.lineOhm), 2)} at the connector, and ${fixed(vswr(point.impedanceOhm, scene.lineOhm), 2)} at the bare feed.`,
    ),
    note: scene.measurements.some(isMeasuredMatch) ? COMPARE_NOTE : 'Full-wave. Dots mark this frequency.',
    x: axisOf(scene),
    y: { title: 'VSWR', range: [0.9, HIGHEST_VSWR] },
    series: reflectionSeries(scene, 'vswr', vswr),
  });

export const returnLossFigure = (scene: MatchScene): Figure =>
  reflectionFigure(scene, {
    id: 'return-loss',
    title: 'Return loss',
    summary: summaryOf(
      scene,
      (ohm) => `The return loss is ${fixed(returnLossDb(ohm, scene.lineOhm), 1)} dB at the connector.`,
    ),
    note: 'Downward is better, as an analyser draws it.',
    x: axisOf(scene),
    y: { title: 'Return loss (dB)', range: [DEEPEST_DB, 0] },
    series: reflectionSeries(scene, 'returnLoss', returnLossDb),
  });

export function impedanceFigure(scene: MatchScene): Figure {
  const x = axisOf(scene);
  const measured = (part: 're' | 'im', letter: string): Series[] =>
    measuredAgainstFrequency(scene.measurements, x.range, part, null, (ohm) => ohm[part]).map((series) => ({
      ...series,
      name: `${letter}, ${series.name}`,
      mark: part === 'im' && series.mark === 'thin' ? 'dotted' : series.mark,
      symbol: part === 'im' && series.symbol ? 'star' : series.symbol,
    }));
  const bare = [
    ...bareSeries(scene, 'R, bare', (point) => point.impedanceOhm.re, 'line'),
    ...bareSeries(scene, 'X, bare', (point) => point.impedanceOhm.im, 'dotted'),
  ];
  const matched = scene.network
    ? [
        ...matchedSeries(scene, 'R, connector', (ohm) => ohm.re),
        ...matchedSeries(scene, 'X, connector', (ohm) => ohm.im, 'dotted'),
      ]
    : [];
  // Resonances below the axial mode would flatten everything else.
  const [low, high] = visibleExtent(bare, [
    (0.85 * scene.design.frequencyHz) / MHZ,
    (1.15 * scene.design.frequencyHz) / MHZ,
  ]);
  const figure: Figure = {
    id: 'impedance',
    title: 'Impedance',
    summary: summaryOf(
      scene,
      (ohm, point) =>
        `The bare feed is ${formatImpedance(point.impedanceOhm)}, and the connector sees ${formatImpedance(ohm)}.`,
    ),
    note: 'Full-wave resistance R and reactance X.',
    x,
    y: { title: 'Impedance (Ω)', range: snapped([Math.min(-50, low) - 20, Math.max(150, high) + 20], 50) },
    series: [
      frequencyLine(scene.design),
      ...bare,
      ...matched,
      ...measured('re', 'R'),
      ...measured('im', 'X'),
    ],
  };
  return withOffChartNote(figure, scene.measurements, 'impedance');
}

export function smithFigure(scene: MatchScene): Figure {
  const { lineOhm, point, sweep, network } = scene;
  // The chart keeps to the band, because a wide sweep's loops would hide it.
  const { range } = frequencyAxes(scene, [], spansApart(scene.measurements, 'impedance')).x;
  // Below the axial mode the locus loops faster than the sweep is sampled.
  const lowestHz = Math.min(
    scene.design.frequencyHz,
    sweep?.summary.band.lowHz ?? Infinity,
    frequencyAtHz(scene.design, MEASURED_RANGE.circumferenceWl[0]),
  );
  const points = (sweep?.result ?? []).filter(({ frequencyHz }) =>
    within(frequencyHz, [lowestHz, range[1] * MHZ]),
  );
  const here = point ? [point.result] : [];
  const placed = (ohms: readonly Complex[]): Pick<Series, 'x' | 'y'> => ({
    x: ohms.map(({ re }) => re / lineOhm),
    y: ohms.map(({ im }) => im / lineOhm),
  });
  const locus = (
    name: string,
    shade: number,
    mark: Series['mark'],
    ohmOf: (each: Simulation) => Complex,
  ): Series[] => [
    {
      name,
      ink: 'fullWave',
      shade,
      mark,
      stale: sweep?.stale || scene.isNetworkStale,
      ...placed(points.map(ohmOf)),
      supported: points.map(({ warnings }) => warnings.length === 0),
    },
    {
      name: `${name}, this frequency`,
      ink: 'fullWave',
      shade,
      mark: 'points',
      unlisted: true,
      stale: point?.stale,
      ...placed(here.map(ohmOf)),
    },
  ];
  return {
    id: 'smith',
    kind: 'smith',
    title: 'Smith chart',
    summary: summaryOf(
      scene,
      (ohm) =>
        `At this frequency the connector sees ${formatImpedance(ohm)}. The chart’s centre is ${lineOhm} Ω.`,
    ),
    note: [
      `Full-wave, normalised to ${lineOhm} Ω.`,
      ...cutOffNotes(scene.measurements, range, 'impedance'),
    ].join(' '),
    x: { title: 'Resistance, normalised', range: [0, Infinity] },
    y: { title: 'Reactance, normalised', range: [-Infinity, Infinity] },
    series: [
      ...(network ? locus(BARE, 0.95, 'thin', (each) => each.impedanceOhm) : []),
      ...locus(MATCHED, 0.5, 'line', (each) => seenAt(scene, each)).map((series) =>
        doubtedWith(scene, series),
      ),
      ...measuredOnSmith(scene.measurements, range, lineOhm),
      ...fitSeries(scene, range, ({ impedanceOhm: { re, im } }) => [Math.max(0, re) / lineOhm, im / lineOhm]),
    ],
  };
}

export function realisedGainFigure(scene: MatchScene): Figure {
  const { x } = frequencyAxes(scene, [], spansOutside(scene.measurements, 'frequency'));
  const after = (ohm: Complex, point: Simulation): number =>
    point.gainDbic - mismatchLossDb(ohm, scene.lineOhm);
  const solved = [
    ...bareSeries(scene, 'If perfectly matched', (point) => point.gainDbic),
    ...matchedSeries(scene, 'After mismatch', after),
  ];
  const topDb = scene.point ? visibleExtent(solved, x.range)[1] : 15;
  const measured = measuredGain(scene.measurements, 'frequency', topDb);
  const series = [frequencyLine(scene.design), ...solved, ...measured];
  // A measured gain may lie far below the prediction, and its peak must still be in view.
  const bottomDb = Math.min(topDb - 12, ...measured.map(({ y }) => extent(y)[1] - 6));
  const figure: Figure = {
    id: 'gain-after-mismatch',
    title: 'Gain after mismatch',
    summary: summaryOf(
      scene,
      (ohm, point) => `After mismatch, gain is ${fixed(after(ohm, point), 1)} dBic at this frequency.`,
    ),
    note: 'The network itself is taken as lossless.',
    x,
    y: {
      title: 'Gain (dBic)',
      range: snapped([bottomDb, Math.max(topDb, visibleExtent(series, x.range)[1]) + 1], 1),
    },
    series,
  };
  return withOffChartNote(figure, scene.measurements, 'frequency');
}
