// The plots of the Match view.
import type { Complex } from '../../core/complex.ts';
import { MEASURED_RANGE } from '../../core/empirical/measured-range.ts';
import { STATED } from '../../core/empirical/stated-values.ts';
import { isMeasuredMatch } from '../../core/formats/measurement.ts';
import type { ImpedancePoint } from '../../core/formats/touchstone.ts';
import { frequencyAtHz } from '../../core/helix.ts';
import { throughNetwork } from '../../core/match/network.ts';
import { paperTaperVswr } from '../../core/match/paper-solved.ts';
import { mismatchLossDb, returnLossDb, vswr } from '../../core/match/transmission-line.ts';
import { extent, within, type Range } from '../../core/numbers.ts';
import type { Simulation } from '../../core/solver/result.ts';
import { fixed, formatImpedance } from '../../core/units/format.ts';
import { refusalFor } from '../../store/full-wave.ts';
import { isSpanChosen } from '../../core/settings/span.ts';
import type { Axis, Figure, Series } from '../figure.ts';
import { MHZ, frequencyAxes, frequencyLine, hasChosenEnd, FREQUENCY_TITLE } from '../frequency-axis.ts';
import { spanNotes, withBandAndLimit, type LimitCheck } from '../limit-overlay.ts';
import {
  cutOffNotes,
  measuredAgainstFrequency,
  measuredGain,
  measuredOnSmith,
  outlyingSpansHz,
  frequenciesToIncludeHz,
  withOffChartNote,
} from '../measured-series.ts';
import { statedSeries } from '../paper/families.ts';
import { FULL_WAVE_NAME } from '../scene.ts';
import { roundOutward, visibleExtent } from '../series.ts';
import { solvedSeries, alongSweep } from '../solved-series.ts';
import { measuredTrace } from './impedance-trace.ts';
import {
  BEFORE_SHADE,
  beforeLineCurves,
  connectorCurve,
  connectorName,
  curveSeries,
  designCurves,
  pinCurves,
  type MatchCurve,
  type MatchScene,
} from './match-curves.ts';

const MAX_VSWR = 6;
const MAX_RETURN_LOSS_DB = 40;
const MAX_FIT_DOTS = 100;
const IMPEDANCE_PARTS = [
  { part: 're', letter: 'R', mark: 'line' },
  { part: 'im', letter: 'X', mark: 'dotted' },
] as const;

const connectorImpedance = (scene: MatchScene, point: Simulation): Complex =>
  throughNetwork(point.impedanceOhm, scene.network, point.frequencyHz);

/** A curve against frequency. `value` converts each impedance to the plotted quantity. */
const againstFrequency = (curve: MatchCurve, value: (ohm: Complex, lineOhm: number) => number): Series[] =>
  curveSeries(curve, (points) => ({
    x: points.map(({ frequencyHz }) => frequencyHz / MHZ),
    y: points.map(({ impedanceOhm }) => value(impedanceOhm, curve.lineOhm)),
  }));

/** The analyser reading that the fitted helix predicts. It is plotted as dots, so that the measured curve stays visible. */
function fitSeries(
  scene: MatchScene,
  rangeMhz: Range,
  toXy: (point: ImpedancePoint) => [x: number, y: number],
): Series[] {
  if (!scene.fit) return [];
  const shown = scene.fit.points.filter(({ frequencyHz }) => within(frequencyHz / MHZ, rangeMhz));
  const dots = shown.filter((_, i) => i % Math.ceil(shown.length / MAX_FIT_DOTS) === 0);
  const coordinates = dots.map(toXy);
  // The colour of Emerson's model is reused, because the Match view does not plot that model.
  return [
    {
      name: 'Fit',
      ink: 'emerson',
      mark: 'points',
      x: coordinates.map(([x]) => x),
      y: coordinates.map(([, y]) => y),
      frequenciesHz: dots.map(({ frequencyHz }) => frequencyHz),
    },
  ];
}

const axisOf = (scene: MatchScene): Axis =>
  frequencyAxes(scene, [], frequenciesToIncludeHz(scene.measurements, 'impedance', 'reflection')).x;

const summaryOf = (scene: MatchScene, describe: (ohm: Complex, point: Simulation) => string): string =>
  scene.point
    ? describe(connectorImpedance(scene, scene.point.result), scene.point.result)
    : 'The design has not been solved.';

function reflectionSeries(
  scene: MatchScene,
  curves: readonly MatchCurve[],
  quantity: string,
  value: (ohm: Complex, lineOhm: number) => number,
): Series[] {
  return [
    frequencyLine(scene.design),
    ...curves.flatMap((curve) => againstFrequency(curve, value)),
    ...measuredAgainstFrequency(scene.measurements, axisOf(scene).range, quantity, scene.lineOhm, value),
    ...fitSeries(scene, axisOf(scene).range, ({ frequencyHz, impedanceOhm }) => [
      frequencyHz / MHZ,
      value(impedanceOhm, scene.lineOhm),
    ]),
  ];
}

/** The user's limit on the VSWR at the connector. */
function vswrCheck(scene: MatchScene): LimitCheck {
  const { design, network, lineOhm, point } = scene;
  const isLineMissing = design.network !== 'none' && !network;
  const problem = isLineMissing
    ? 'the matching line cannot be made'
    : scene.hasNetworkWarning && 'the matching line has a warning';
  return {
    limit: scene.limits?.maxVswr ?? null,
    kind: 'maximum',
    valueOf: (each) => vswr(connectorImpedance(scene, each), lineOhm),
    unit: '',
    decimals: 2,
    // The line is designed from the first solve, so it is missing until then.
    isStale: scene.isNetworkStale || (isLineMissing && !point && !refusalFor(design)),
    warnings: problem ? [{ code: 'matching-line', message: problem }] : [],
  };
}

const reflectionFigure = (scene: MatchScene, figure: Figure, check?: LimitCheck): Figure =>
  withOffChartNote(withBandAndLimit(figure, scene, check), scene.measurements, 'impedance', 'reflection');

export const vswrFigure = (scene: MatchScene): Figure =>
  reflectionFigure(
    scene,
    {
      id: 'vswr',
      title: `VSWR on ${scene.lineOhm} Ω`,
      summary: summaryOf(
        scene,
        (ohm, point) =>
          `The VSWR is ${fixed(vswr(ohm, scene.lineOhm), 2)} at the connector${scene.network ? `, and ${fixed(vswr(point.impedanceOhm, scene.lineOhm), 2)} before the matching line` : ''}.`,
      ),
      note: scene.measurements.some(isMeasuredMatch)
        ? `Compare a measured sweep with the curve “${connectorName(scene)}”.`
        : 'Dots mark the design frequency.',
      x: axisOf(scene),
      y: { title: 'VSWR', range: [0.9, MAX_VSWR] },
      series: reflectionSeries(scene, [...pinCurves(scene), ...designCurves(scene)], 'vswr', vswr),
    },
    vswrCheck(scene),
  );

export const returnLossFigure = (scene: MatchScene): Figure =>
  reflectionFigure(scene, {
    id: 'return-loss',
    title: 'Return loss',
    summary: summaryOf(
      scene,
      (ohm) => `The return loss is ${fixed(returnLossDb(ohm, scene.lineOhm), 1)} dB at the connector.`,
    ),
    note: 'A lower curve is a better match, as on a VNA.',
    x: axisOf(scene),
    y: { title: 'Return loss (dB)', range: [MAX_RETURN_LOSS_DB, 0] },
    series: reflectionSeries(scene, designCurves(scene), 'returnLoss', returnLossDb),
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
  const resistanceAndReactance = (curve: MatchCurve): Series[] =>
    IMPEDANCE_PARTS.flatMap(({ part, letter, mark }) => {
      const style = { ...curve.style, name: `${letter}, ${curve.style.name.toLowerCase()}`, mark };
      return againstFrequency({ ...curve, style }, (ohm) => ohm[part]);
    });
  const solved = [...beforeLineCurves(scene), connectorCurve(scene)].map(resistanceAndReactance);
  // Scale the y axis to the operating band. Including the large normal-mode resonances would flatten the curve.
  const designMhz = scene.design.frequencyHz / MHZ;
  const [low, high] = visibleExtent(
    solved[0]!,
    within(designMhz, x.range) ? [0.85 * designMhz, 1.15 * designMhz] : x.range,
  );
  const figure: Figure = {
    id: 'impedance',
    title: 'Impedance',
    summary: summaryOf(
      scene,
      (ohm, point) =>
        `The impedance is ${formatImpedance(point.impedanceOhm)} at the feed point, and ${formatImpedance(ohm)} at the connector.`,
    ),
    note: 'R is the resistance and X is the reactance.',
    x,
    y: {
      title: 'Impedance (Ω)',
      range: roundOutward([Math.min(-50, low) - 20, Math.max(150, high) + 20], 50),
    },
    series: [frequencyLine(scene.design), ...solved.flat(), ...measured('re', 'R'), ...measured('im', 'X')],
  };
  return withOffChartNote(withBandAndLimit(figure, scene), scene.measurements, 'impedance');
}

export function smithFigure(scene: MatchScene): Figure {
  const { lineOhm, sweep } = scene;
  // Show only the operating band, because the loops of a wide sweep would hide that part of the locus.
  const { range } = frequencyAxes(scene, [], outlyingSpansHz(scene.measurements, 'impedance')).x;
  // Below the axial-mode band, the locus loops too quickly for the sweep's frequency step.
  const lowestHz = Math.min(
    scene.design.frequencyHz,
    sweep?.summary.band.lowHz ?? Infinity,
    scene.limits?.bandHz?.[0] ?? Infinity,
    frequencyAtHz(scene.design, MEASURED_RANGE.circumferenceWl[0]),
  );
  const startHz = hasChosenEnd(scene) ? range[0] * MHZ : lowestHz;
  const isWhole = scene.spanSweep?.result && scene.span && isSpanChosen(scene.span);
  function locus(curve: MatchCurve): Series[] {
    const shown = curve.trace.points.filter(
      ({ frequencyHz }) => isWhole || within(frequencyHz, [startHz, range[1] * MHZ]),
    );
    return curveSeries({ ...curve, trace: { ...curve.trace, points: shown } }, (points) => ({
      x: points.map(({ impedanceOhm }) => impedanceOhm.re / lineOhm),
      y: points.map(({ impedanceOhm }) => impedanceOhm.im / lineOhm),
      frequenciesHz: points.map(({ frequencyHz }) => frequencyHz),
    }));
  }
  return {
    id: 'smith',
    kind: 'smith',
    title: 'Smith chart',
    summary: summaryOf(
      scene,
      (ohm) =>
        `At the design frequency, the impedance at the connector is ${formatImpedance(ohm)}. The centre of the chart is ${lineOhm} Ω.`,
    ),
    note: [
      ...spanNotes(scene, range),
      `Impedance is normalised to ${lineOhm} Ω.`,
      ...cutOffNotes(scene.measurements, range, 'impedance'),
    ].join(' '),
    progress: scene.spanSweep?.progress ?? undefined,
    x: { title: 'Normalised resistance', range: [0, Infinity] },
    y: { title: 'Normalised reactance', range: [-Infinity, Infinity] },
    series: [
      ...designCurves(scene).flatMap(locus),
      ...measuredOnSmith(scene.measurements, range, lineOhm, measuredTrace),
      ...fitSeries(scene, range, ({ impedanceOhm: { re, im } }) => [Math.max(0, re) / lineOhm, im / lineOhm]),
    ],
  };
}

export function realisedGainFigure(scene: MatchScene): Figure {
  const { x } = frequencyAxes(scene, [], frequenciesToIncludeHz(scene.measurements, 'frequency'));
  const realisedDbic = (point: Simulation): number =>
    point.gainDbic - mismatchLossDb(connectorImpedance(scene, point), scene.lineOhm);
  const solved = [
    ...solvedSeries(scene, (point) => point.gainDbic, 'If perfectly matched', 'thin').map((series) => ({
      ...series,
      shade: BEFORE_SHADE,
    })),
    ...solvedSeries(scene, realisedDbic, 'After mismatch').map((series) => ({
      ...series,
      stale: series.stale || scene.isNetworkStale,
      ...(scene.hasNetworkWarning && { supported: series.x.map(() => false) }),
    })),
  ];
  const [, highestDb] = visibleExtent(solved, x.range);
  const topDb = scene.point && Number.isFinite(highestDb) ? highestDb : 15;
  const measured = measuredGain(scene.measurements, 'frequency', topDb);
  const series = [frequencyLine(scene.design), ...solved, ...measured];
  // A measured gain may lie far below the prediction, and its peak must still be in view.
  const bottomDb = Math.min(topDb - 12, ...measured.map(({ y }) => extent(y)[1] - 6));
  const figure: Figure = {
    id: 'gain-after-mismatch',
    title: 'Gain after mismatch',
    summary: summaryOf(
      scene,
      (_, point) =>
        `After mismatch loss, the gain is ${fixed(realisedDbic(point), 1)} dBic at the design frequency.`,
    ),
    note: 'This is the realised gain. The matching network is assumed to be lossless.',
    x,
    y: {
      title: 'Gain (dBic)',
      range: roundOutward([bottomDb, Math.max(topDb, visibleExtent(series, x.range)[1]) + 1], 1),
    },
    series,
  };
  return withOffChartNote(withBandAndLimit(figure, scene), scene.measurements, 'frequency');
}

/** Compares the VSWR that King and Wong state with a solved sweep of their 10-turn antenna. */
export function paperTaperFigure(sweep: readonly Simulation[]): Figure {
  const { under, overHz } = STATED.vswr;
  const points = sweep.filter(({ frequencyHz }) => within(frequencyHz, overHz));
  const [low, high] = extent(points.map(paperTaperVswr));
  const found =
    points.length > 0
      ? `The calculated VSWR is ${fixed(low, 2)} to ${fixed(high, 2)}. `
      : 'This antenna has not been solved yet. ';
  const rangeMhz = [overHz[0] / MHZ, overHz[1] / MHZ] as const;
  return {
    id: 'paper-taper',
    subject: 'King and Wong’s 10-turn helix, 650 to 1100 MHz',
    title: 'King and Wong’s 10-turn helix and tapered matching line',
    summary: `${found}King and Wong state a VSWR generally under ${under} from 650 to 1100 MHz.`,
    note: `${found}The paper gives neither the profile nor the substrate of this tapered matching line, so both are assumed.`,
    x: { title: FREQUENCY_TITLE, range: rangeMhz },
    y: { title: 'VSWR on 50 Ω', range: [1, 2.5] },
    series: [
      {
        name: FULL_WAVE_NAME,
        ink: 'fullWave',
        mark: 'line',
        ...alongSweep(points, paperTaperVswr),
      },
      statedSeries(`generally under ${under}`, 'thin', { x: rangeMhz, y: [under, under] }),
    ],
  };
}
