// The full-wave results in the figures from King and Wong's paper, and the solver jobs that produce them.
import { paperDesign } from '../../core/design/presets.ts';
import { antennaOf } from '../../core/design/to-antenna.ts';
import { SET_C_TURNS, setC } from '../../core/empirical/paper-antennas.ts';
import { peakCircumferenceWl, peakFrequencyHz } from '../../core/empirical/peak-gain.ts';
import { circumferenceWl, frequencyAtHz } from '../../core/helix.ts';
import { linspace, significant, type Range } from '../../core/numbers.ts';
import type { Simulation } from '../../core/solver/result.ts';
import type { SolveRequest } from '../../core/solver/solve-request.ts';
import { summarise } from '../../core/solver/sweep-summary.ts';
import { fixed } from '../../core/units/format.ts';
import type { Figure, Series } from '../figure.ts';
import { cutOf, polarAxes } from '../radiation/cut-figure.ts';
import { FULL_WAVE_NAME } from '../scene.ts';
import { alongSweep } from '../solved-series.ts';
import {
  GAIN,
  GAIN_TITLE,
  againstFrequency,
  labelled,
  mhzAt,
  paperAxes,
  paperFigure,
  shadeOf,
  type Anchor,
} from './families.ts';

const TEN_TURNS = paperDesign(setC(10));
const hertzOver = (range: Range, count: number): number[] =>
  linspace(range, count).map((c) => frequencyAtHz(TEN_TURNS, c));

const PATTERN_TURNS = [5, 10, 18, 35];
export const PATTERN_JOBS = PATTERN_TURNS.map((turns): SolveRequest => ({
  antenna: antennaOf(paperDesign(setC(turns))),
  frequenciesHz: [frequencyAtHz(TEN_TURNS, 0.85), peakFrequencyHz(setC(turns))],
  pattern: true,
}));

/** Anchors a label where the pattern is `dropDb` below its on-axis level. Labels are on the side of positive angles. */
const belowPeakBy =
  (dropDb: number): Anchor =>
  ({ x, y }) =>
    x.findIndex((angleDeg, i) => angleDeg > 0 && y[i]! < y[x.indexOf(0)]! - dropDb);

/** The wider beam, at the lower frequency, is labelled further from its peak. */
const PATTERN_ANCHORS = [belowPeakBy(2), belowPeakBy(1.5)];

export const patternFigures = (results: readonly Simulation[][]): Figure[] =>
  PATTERN_TURNS.map((turns, index) => {
    const curves = (results[index] ?? []).map(({ frequencyHz, pattern }, i, all): Series => ({
      name: `C/λ ${fixed(circumferenceWl(TEN_TURNS, frequencyHz), 2)}`,
      ink: 'fullWave',
      mark: i === 0 ? 'thin' : 'line',
      shade: 0.9 - 0.4 * shadeOf(i, all),
      loads: { ...paperDesign(setC(turns)), frequencyHz: significant(frequencyHz, 4) },
      ...cutOf(pattern!, 'right', 0),
    }));
    const series = curves.flatMap((curve, i) => labelled(curve, curve.name, PATTERN_ANCHORS[i]));
    const caption =
      'Full-wave co-polar gain in dBic, with the cup and boom, at a low frequency and at the paper’s peak-gain frequency. The paper’s text does not say which frequencies it plotted.';
    return {
      ...paperFigure(9, `Patterns of ${turns} turns`, caption, { ...polarAxes(20), series }),
      id: `paper-fig-9-${turns}-turns`,
    };
  });

export const PEAK_JOBS = SET_C_TURNS.map((turns): SolveRequest => {
  const c = peakCircumferenceWl(turns);
  return { antenna: antennaOf(paperDesign(setC(turns))), frequenciesHz: hertzOver([c - 0.08, c + 0.1], 61) };
});

/** The full-wave peak gain, and C/λ at that peak, for Fig. 7. */
export function solvedPeakSeries(results: readonly Simulation[][]): Series[] {
  const summaries = results.map(summarise);
  const common = {
    ink: 'fullWave',
    mark: 'points',
    x: SET_C_TURNS.slice(0, results.length),
    supported: summaries.map(({ peakWarnings }) => peakWarnings.length === 0),
    loads: (turns: number) => paperDesign(setC(turns)),
  } as const;
  return [
    { ...common, name: `${FULL_WAVE_NAME} peak`, y: summaries.map(({ peak }) => peak.gainDbic) },
    {
      ...common,
      name: `${FULL_WAVE_NAME} C/λ`,
      symbol: 'triangle-up',
      onRightAxis: true,
      y: summaries.map(({ peak }) => circumferenceWl(TEN_TURNS, peak.frequencyHz)),
    },
  ];
}

const MOUNTINGS = [
  { name: 'Cup and boom', label: 'Cup\nand boom', mark: 'line', shade: 0.5, loads: TEN_TURNS },
  {
    name: 'Cup alone',
    label: 'Cup\nalone',
    mark: 'thin',
    shade: 0.1,
    loads: { ...TEN_TURNS, hasBoom: false },
  },
  {
    name: 'Infinite plane',
    label: 'Infinite\nplane',
    mark: 'line',
    shade: 1,
    loads: { ...TEN_TURNS, reflector: 'infinite', hasBoom: false },
  },
] as const;

/** The first job is the antenna as the paper describes it. */
export const MOUNTING_JOBS = MOUNTINGS.map(({ loads }): SolveRequest => ({
  antenna: antennaOf(loads),
  frequenciesHz: hertzOver([0.725, 1.275], 111),
}));

/** Anchors a label at C/λ = 1.2: close to the labels on the right, but before any curve leaves the plot. */
const PAST_PEAK: Anchor = ({ x }) => x.findIndex((mhz) => mhz >= mhzAt(TEN_TURNS, 1.2));

export function mountingFigure(results: readonly Simulation[][]): Figure {
  const caption =
    'The same 10-turn helix is solved with three mountings. Most simulations use a flat ground plane, which gives more gain at low frequencies and so seems to contradict the paper. With the paper’s cup and boom, the full-wave solver follows the paper’s curve up to the peak. Above the peak, it predicts more gain.';
  return {
    id: 'paper-mounting',
    title: 'Why simulations seem to disagree with the paper',
    summary: caption,
    note: caption,
    ...paperAxes(TEN_TURNS),
    y: { title: GAIN_TITLE, range: [6, 16] },
    series: [
      ...labelled(againstFrequency(setC(10), 'King & Wong', GAIN), 'King &\nWong'),
      ...results.flatMap((sweep, index) => {
        const { label, ...mounting } = MOUNTINGS[index]!;
        return labelled(
          { ...mounting, ink: 'fullWave', ...alongSweep(sweep, ({ gainDbic }) => gainDbic) },
          label,
          PAST_PEAK,
        );
      }),
    ],
  };
}
