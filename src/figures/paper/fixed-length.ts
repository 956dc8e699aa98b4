// Figures 1 to 5 of King and Wong's paper: sets A and B, in which every helix is 30 inches long.
import { paperDesign } from '../../core/design/presets.ts';
import { PAPER_PITCHES_DEG, setA, setB } from '../../core/empirical/paper-antennas.ts';
import { peakGainDbic } from '../../core/empirical/peak-gain.ts';
import { STATED } from '../../core/empirical/stated-values.ts';
import { circumferenceWl, lengthWl, type Helix } from '../../core/helix.ts';
import { linspace, toDb, type Range } from '../../core/numbers.ts';
import { fixed, formatLength } from '../../core/units/format.ts';
import { MHZ } from '../frequency-axis.ts';
import type { Figure, Series } from '../figure.ts';
import { areaBetween, verticalLine } from '../series.ts';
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
  statedSeries,
  type DescribeHelix,
} from './families.ts';

const SET_A = PAPER_PITCHES_DEG.map(setA);
const SET_B = PAPER_PITCHES_DEG.map(setB);
/** All helices in set A have the same diameter and length, so any of them can convert frequency to C/λ and L/λ. */
const ANY_A = SET_A[0]!;

const byPitch: DescribeHelix = ({ pitchDeg, turns }) => [`${pitchDeg}°`, `${fixed(turns, 1)} turns`];
const byDiameter: DescribeHelix = ({ diameterM, pitchDeg }) => [
  formatLength(diameterM, 'in', 3),
  `${pitchDeg}°`,
];

function statedRange(
  what: string,
  { range, over }: { range: Range; over: Range },
  value: (factor: number, c: number, L: number) => number,
): Series {
  const at = (factor: number) => (mhz: number) =>
    value(factor, circumferenceWl(ANY_A, mhz * MHZ), lengthWl(ANY_A, mhz * MHZ));
  const mhz = linspace(over, 21).map((c) => mhzAt(ANY_A, c));
  return statedSeries(
    `${what} ${range.map((end) => end.toLocaleString('en')).join(' to ')}`,
    'area',
    areaBetween(mhz, at(range[0]), at(range[1])),
  );
}

const statedPeaks = (helices: readonly Helix[]): Series[] =>
  helices.map((helix, index) =>
    statedSeries(
      `peak near C/λ ${STATED.peakC.fixedLength}`,
      'thin',
      verticalLine(mhzAt(helix, STATED.peakC.fixedLength)),
      { decoration: true, hideInLegend: index > 0 },
    ),
  );

function peakAgainstPitch(
  name: string,
  set: (pitchDeg: number) => Helix,
  symbol: Series['symbol'],
  shade: number,
): Series[] {
  const over = (x: readonly number[]): Pick<Series, 'name' | 'ink' | 'shade' | 'x' | 'y'> => ({
    name,
    ink: 'paper',
    shade,
    x,
    y: x.map((pitchDeg) => peakGainDbic(set(pitchDeg))),
  });
  return [
    ...labelled(
      {
        ...over(linspace([12.5, 14.5], 41)),
        mark: 'line',
        symbol,
        loads: (pitchDeg) => paperDesign(set(pitchDeg)),
      },
      name.replace(', ', '\n'),
    ),
    { ...over(PAPER_PITCHES_DEG), mark: 'points', symbol, hideInLegend: true, decoration: true },
  ];
}

export const fixedLengthFigures = (): Figure[] => [
  paperFigure(
    1,
    'Gain for three pitch angles',
    'Set A is 4.3 inches in diameter and 30 inches long. A smaller pitch angle fits more turns into the same length and gives more gain.',
    {
      ...paperAxes(ANY_A),
      y: { title: GAIN_TITLE, range: [6, 16] },
      series: [
        ...family(SET_A, byPitch, GAIN, AT_PEAK),
        statedRange('gain factor', STATED.gainFactor, (factor, c, L) => toDb(factor * c * c * L)),
        ...statedPeaks([ANY_A]),
        slopeGuide('f^3', [680, 880], (ratio) => 10 + 3 * toDb(ratio), 'top right'),
      ],
    },
  ),
  paperFigure(
    2,
    'Gain for three diameters',
    'Set B has 10 turns and is 30 inches long. The paper’s text omits the diameters, so we use those that give pitch angles of 12.5°, 13.5° and 14.5°. A helix with a smaller diameter has its peak at a higher frequency.',
    {
      x: { ...paperAxes(ANY_A).x, range: [640, 1290] },
      y: { title: GAIN_TITLE, range: [6, 16] },
      series: [...family(SET_B, byDiameter, GAIN, AT_PEAK), ...statedPeaks(SET_B)],
    },
  ),
  paperFigure(
    3,
    'Peak gain against pitch angle',
    'The paper’s formula for peak gain (eq. 1), for sets A and B. The authors report that their measured peak gains are within 0.1 dB of it, but the text does not list them.',
    {
      x: { title: 'Pitch angle (°)', range: [12.25, 14.75] },
      y: { title: 'Peak gain (dBic)', range: [11.5, 14.5] },
      series: [
        ...peakAgainstPitch('Set A, 4.3 in', setA, 'triangle-up', 0.2),
        ...peakAgainstPitch('Set B, 10 turns', setB, 'circle', 0.8),
      ],
    },
  ),
  paperFigure(
    4,
    'Beamwidth for three pitch angles',
    'Set A. The beam narrows as the frequency rises. Above the peak-gain frequency, the real beam widens. The formula does not predict this, so the curves are dashed there.',
    {
      ...paperAxes(ANY_A),
      y: { title: BEAMWIDTH_TITLE, range: [20, 80] },
      series: [
        ...family(SET_A, byPitch, BEAMWIDTH),
        statedRange(
          'beamwidth factor',
          STATED.beamwidthFactor,
          (factor, c, L) => factor / (c * Math.sqrt(L)),
        ),
        slopeGuide('f^−3/2', [680, 900], (ratio) => 54 * ratio ** -1.5, 'bottom right'),
      ],
    },
  ),
  paperFigure(
    5,
    'Gain-beamwidth product',
    'Set A. Some of the power goes into minor lobes, so the product stays well below the 41,250 of an ideal beam.',
    {
      ...paperAxes(ANY_A),
      y: { title: PRODUCT_TITLE, range: [5000, 35_000] },
      series: [
        ...family(SET_A, byPitch, PRODUCT, AT_PEAK),
        statedRange('product', STATED.product, (value) => value),
      ],
    },
  ),
];
