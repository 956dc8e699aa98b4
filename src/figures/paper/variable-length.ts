// Figures 6 to 8 and 10 to 13 of King and Wong's paper: set C, from 5 to 35 turns.
import { paperDesign } from '../../core/design/presets.ts';
import { band } from '../../core/empirical/gain-curve.ts';
import { MEASURED_RANGE } from '../../core/empirical/measured-range.ts';
import { SET_C_TURNS, setC } from '../../core/empirical/paper-antennas.ts';
import { peakCircumferenceWl, peakGainDbic } from '../../core/empirical/peak-gain.ts';
import { STATED } from '../../core/empirical/stated-values.ts';
import { frequencyAtHz, lengthWl, type Helix } from '../../core/helix.ts';
import { linspace, significant, toDb } from '../../core/numbers.ts';
import type { Axis, Figure, Series } from '../figure.ts';
import { sampled, verticalLine } from '../series.ts';
import {
  AT_PEAK,
  BEAMWIDTH,
  BEAMWIDTH_TITLE,
  GAIN,
  GAIN_TITLE,
  PRODUCT,
  PRODUCT_TITLE,
  family,
  slopeGuide,
  labelled,
  mhzAt,
  paperAxes,
  paperFigure,
  shadeOf,
  statedSeries,
  type DescribeHelix,
  type FamilyFormula,
} from './families.ts';

const SET_C = SET_C_TURNS.map(setC);
const ANY_C = SET_C[0]!;
const TURNS = linspace(MEASURED_RANGE.turns, 31);
const TURNS_AXIS: Axis = { title: 'Turns', range: [3, 37] };
const LENGTH_AXIS: Axis = {
  title: 'Axial length L/λ',
  range: [0.8, 13],
  logTicks: [1, 2, 3, 4, 5, 6, 8, 10],
};
const CIRCUMFERENCES = [0.8, 0.9, 1, 1.05, 1.1, 1.15];

const byTurns: DescribeHelix = ({ turns }) => [`${turns} turns`];

const againstTurns = (name: string, value: (helix: Helix) => number, rest: Partial<Series> = {}): Series => ({
  name,
  ink: 'paper',
  mark: 'line',
  x: TURNS,
  y: TURNS.map((turns) => value(setC(turns))),
  loads: (turns) => paperDesign(setC(Math.round(turns))),
  ...rest,
});

const againstLength = (quantity: FamilyFormula): Series[] =>
  CIRCUMFERENCES.flatMap((c, index) => {
    const frequencyHz = frequencyAtHz(ANY_C, c);
    const perTurn = lengthWl(setC(1), frequencyHz);
    const helixOf = (L: number): Helix => setC(Math.round(L / perTurn));
    return labelled({
      name: `C/λ ${c}`,
      ink: 'paper',
      shade: shadeOf(index, CIRCUMFERENCES),
      mark: 'line',
      ...sampled(
        TURNS.map((turns) => turns * perTurn),
        (L) => quantity(helixOf(L), frequencyHz),
      ),
      loads: (L) => ({ ...paperDesign(helixOf(L)), frequencyHz: significant(frequencyHz, 4) }),
    });
  });

/** `solvedPeaks` are added to Fig. 7, and `patterns` are inserted as Fig. 9. */
export function variableLengthFigures(solvedPeaks: readonly Series[], patterns: readonly Figure[]): Figure[] {
  const { peakC, gainSlope, bandwidth3DbPercent, meanProduct } = STATED;
  return [
    paperFigure(
      6,
      'Gain for 5 to 35 turns',
      'Set C is 4.23 inches in diameter, with a pitch angle of 12.8°. A longer helix has a higher peak gain at a lower frequency, and its gain falls faster on both sides of the peak.',
      {
        ...paperAxes(ANY_C),
        y: { title: GAIN_TITLE, range: [4, 20] },
        series: [
          ...family(SET_C, byTurns, GAIN, AT_PEAK),
          ...[peakC.turns35, peakC.turns5].map((c, index) =>
            statedSeries(
              'peak for 35 turns (left) and 5 turns (right)',
              'thin',
              verticalLine(mhzAt(ANY_C, c)),
              {
                decoration: true,
                hideInLegend: index > 0,
              },
            ),
          ),
          slopeGuide('f^2.5', [720, 900], (ratio) => 6.2 + gainSlope.turns5 * toDb(ratio), 'bottom right'),
          slopeGuide('f^6', [680, 820], (ratio) => 11 + gainSlope.turns35 * toDb(ratio), 'top center'),
        ],
      },
    ),
    paperFigure(
      7,
      'Peak gain against turns',
      'Set C. Doubling the turns adds less than 3 dB, and the peak moves to a smaller circumference.',
      {
        x: TURNS_AXIS,
        y: { title: 'Peak gain (dBic)', range: [8, 20] },
        right: { title: 'C/λ at the peak', range: [1, 1.6] },
        series: [
          againstTurns('Peak gain, eq. 1', peakGainDbic),
          againstTurns('C/λ at the peak', ({ turns }) => peakCircumferenceWl(turns), {
            mark: 'thin',
            onRightAxis: true,
          }),
          statedSeries(
            'C/λ at the peak',
            'points',
            { x: [5, 35], y: [peakC.turns5, peakC.turns35] },
            { onRightAxis: true },
          ),
          ...solvedPeaks,
        ],
      },
    ),
    paperFigure(
      8,
      'Bandwidth against turns',
      'Set C. A longer helix has less bandwidth: 35 turns give half the bandwidth of 5 turns.',
      {
        x: TURNS_AXIS,
        y: { title: 'Bandwidth (%)', range: [0, 50] },
        series: [
          ...labelled(againstTurns('3 dB', (helix) => band(helix, 3).percent)),
          ...labelled(againstTurns('2 dB', (helix) => band(helix, 2).percent, { mark: 'thin' })),
          statedSeries('3 dB', 'points', {
            x: [5, 35],
            y: [bandwidth3DbPercent.turns5, bandwidth3DbPercent.turns35],
          }),
        ],
      },
    ),
    ...patterns,
    paperFigure(
      10,
      'Beamwidth for 5 to 35 turns',
      'Set C. Above the peak-gain frequency, the real beam widens. The formula does not predict this, so the curves are dashed there.',
      {
        ...paperAxes(ANY_C),
        y: { title: BEAMWIDTH_TITLE, range: [0, 90] },
        series: family(SET_C, byTurns, BEAMWIDTH),
      },
    ),
    paperFigure(
      11,
      'Gain against length',
      'Set C, with one curve for each circumference. At C/λ = 1.15, a long helix is above its peak-gain frequency, so more length does not add gain.',
      {
        x: LENGTH_AXIS,
        y: { title: GAIN_TITLE, range: [6, 19] },
        series: againstLength(GAIN),
      },
    ),
    paperFigure(
      12,
      'Beamwidth against length',
      'Set C, with one curve for each circumference. The curves are dashed where the helix is above its peak-gain frequency.',
      {
        x: LENGTH_AXIS,
        y: { title: BEAMWIDTH_TITLE, range: [10, 80] },
        series: againstLength(BEAMWIDTH),
      },
    ),
    paperFigure(
      13,
      'Gain-beamwidth product',
      'Set C. The product is not constant: a longer helix radiates more of its power in minor lobes.',
      {
        ...paperAxes(ANY_C),
        y: { title: PRODUCT_TITLE, range: [0, 35_000] },
        series: [
          ...family(SET_C, byTurns, PRODUCT),
          ...Object.values(meanProduct).map(({ value, over }, index) =>
            statedSeries(
              'mean for 5 turns (upper) and 35 turns (lower)',
              'thin',
              { x: over.map((c) => mhzAt(ANY_C, c)), y: [value, value] },
              { hideInLegend: index > 0 },
            ),
          ),
        ],
      },
    ),
  ];
}
