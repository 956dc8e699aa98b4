import { expect, it } from 'vitest';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { within } from '../../src/core/numbers.ts';
import { gainFigure } from '../../src/figures/explore/gain-figure.ts';
import {
  realisedGainFigure,
  returnLossFigure,
  smithFigure,
  vswrFigure,
} from '../../src/figures/match/match-figures.ts';
import { axialRatioFigure } from '../../src/figures/radiation/axial-ratio-figure.ts';
import { toTable } from '../../src/figures/to-table.ts';
import { fullWaveOf } from '../../src/store/full-wave.ts';
import { getInitialState } from '../../src/store/store.ts';

function sceneWith(...measurements) {
  const state = { ...getInitialState(), design: PAPER_DESIGN, measurements };
  return { ...state, ...fullWaveOf(state), lineOhm: 50, network: null, fit: null };
}
const [LOW_MHZ, HIGH_MHZ] = vswrFigure(sceneWith()).x.range;
const MIDDLE_MHZ = (LOW_MHZ + HIGH_MHZ) / 2;

const curve = (against, mhz, db) => ({
  name: 'a.csv',
  warnings: [],
  against,
  x: mhz.map((each) => each * 1e6),
  levelDb: mhz.map(() => db),
});
const pointsInView = ({ series, x, y }) =>
  series
    .filter(({ ink }) => ink === 'measured')
    .flatMap((each) =>
      each.x.filter(
        (mhz, i) =>
          within(mhz, x.range) &&
          within(
            each.y[i],
            y.range.toSorted((a, b) => a - b),
          ),
      ),
    ).length;

it.each([
  ['VSWR', vswrFigure, 'reflection', -10],
  ['return loss', returnLossFigure, 'reflection', -10],
  ['gain after mismatch', realisedGainFigure, 'frequency', -20],
  ['gain', gainFigure, 'frequency', 12],
  ['axial ratio', (scene) => axialRatioFigure(scene, scene.measurements), 'axialRatio', 2],
])('the %s chart shows every measured point, or says that it does not', (_, figureOf, against, db) => {
  const near = figureOf(sceneWith(curve(against, [0.8 * LOW_MHZ, MIDDLE_MHZ, 1.2 * HIGH_MHZ], db)));
  expect(pointsInView(near)).toBe(3);
  expect(near.note).not.toMatch(/a\.csv|beyond the vertical/);

  const far = figureOf(sceneWith(curve(against, [1, MIDDLE_MHZ, 10 * HIGH_MHZ], db)));
  expect(pointsInView(far)).toBe(1);
  expect(far.note).toMatch(/Only [\d.]+–[\d.]+ MHz of a\.csv is shown/);
});

it('says when a measured VSWR is above the chart', () =>
  expect(vswrFigure(sceneWith(curve('reflection', [MIDDLE_MHZ], -1))).note).toContain(
    'beyond the vertical scale',
  ));

it('keeps the Smith chart to the band, and says so', () => {
  const points = [0.8 * LOW_MHZ, MIDDLE_MHZ].map((mhz) => ({
    frequencyHz: mhz * 1e6,
    impedanceOhm: { re: 75, im: 25 },
  }));
  const figure = smithFigure(sceneWith({ name: 'a.s1p', warnings: [], against: 'impedance', points }));
  const { series, note } = figure;
  const [headings, ...rows] = toTable(figure);
  expect(headings.slice(1, 4)).toEqual(['Frequency (MHz)', 'Normalised resistance', 'Normalised reactance']);
  expect(rows.at(-1).slice(1, 4)).toEqual([expect.closeTo(MIDDLE_MHZ, 3), 1.5, 0.5]);
  expect(series.find(({ ink }) => ink === 'measured')).toMatchObject({ x: [1.5], y: [0.5] });
  expect(note).toContain('of a.s1p is shown');
});

it('draws a coarsely measured resonance as its circle on the Smith chart, and saves only the measured points', () => {
  // Z = 100 / (1 + jx) Ω is a parallel resonance. Its locus is the circle through Γ = −1 and Γ = 1/3.
  const points = Array.from({ length: 61 }, (_, i) => {
    const x = 0.9 * (i - 30);
    const frequencyHz = 1e6 * (MIDDLE_MHZ + i - 30);
    return { frequencyHz, impedanceOhm: { re: 100 / (1 + x * x), im: (-100 * x) / (1 + x * x) } };
  });
  const figure = smithFigure(sceneWith({ name: 'a.s1p', warnings: [], against: 'impedance', points }));
  const { x, y, supported } = figure.series.find(({ ink }) => ink === 'measured');
  const gammas = x.map((r, i) =>
    [r * r + y[i] ** 2 - 1, 2 * y[i]].map((part) => part / ((r + 1) ** 2 + y[i] ** 2)),
  );
  for (const [i, [re, im]] of gammas.entries()) {
    expect(Math.hypot(re + 1 / 3, im)).toBeCloseTo(2 / 3, 6);
    if (i > 0) expect(Math.hypot(re - gammas[i - 1][0], im - gammas[i - 1][1])).toBeLessThanOrEqual(0.05);
  }
  expect(supported).not.toContain(false);
  expect(toTable(figure).filter(([name]) => name.includes('a.s1p'))).toHaveLength(61);
});
