import { describe, expect, it } from 'vitest';
import { starterDesign } from '../../src/core/design/starter.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { simulate } from '../../src/core/index.ts';
import { matchOf } from '../../src/core/match/match.ts';
import { seededRandom } from '../../src/core/search/evolution.ts';
import { bandSweep } from '../../src/core/solver/band-sweep.ts';
import { summarise } from '../../src/core/solver/sweep-summary.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { impedanceTrace } from '../../src/figures/match/impedance-trace.ts';
import {
  impedanceFigure,
  returnLossFigure,
  smithFigure,
  vswrFigure,
} from '../../src/figures/match/match-figures.ts';
import { getInitialState } from '../../src/store/store.ts';
import { steps } from '../paper-antenna.js';

const WITH_LINE = {
  ...starterDesign(2400e6, 'mm'),
  turns: 10,
  network: 'section',
  medium: 'strip',
  flatTurns: 0,
  stripTurns: 0,
};

async function solved(design) {
  const sweep = runToCompletion(bandSweep(antennaOf(design)));
  const [point] = await simulate(antennaOf(design), [design.frequencyHz]);
  return {
    design,
    point: { design, result: point, stale: false },
    sweep: { design, result: sweep, summary: summarise(sweep), stale: false },
  };
}

const sceneOf = (subject, others = {}) => ({
  ...getInitialState(),
  ...subject,
  lineOhm: 50,
  network: matchOf(subject.design, subject.point.result, 'mm').network,
  fit: null,
  ...others,
});

/** Γ on 50 Ω of a load at the far end of a lossless uniform line, as [real, imaginary]. */
function gammaOf({ re, im }, frequencyHz = 0, network = null) {
  const ohm = network?.antennaEndOhm ?? 50;
  const t = Math.tan((2 * Math.PI * (network?.airLengthM ?? 0) * frequencyHz) / 299792458);
  const [a, b, c, d] = [re, im + ohm * t, ohm - im * t, re * t];
  const [r, x] = [a * c + b * d, b * c - a * d].map((part) => (ohm * part) / (c * c + d * d));
  return [r * r + x * x - 2500, 100 * x].map((part) => part / ((r + 50) ** 2 + x * x));
}

const distance = (one, other) => Math.hypot(one[0] - other[0], one[1] - other[1]);
const vswrOf = (gamma) => (1 + Math.hypot(...gamma)) / (1 - Math.hypot(...gamma));
const named = ({ series }, name) => series.find((each) => each.name === name);
const legendOf = ({ series }) =>
  series.filter((each) => !each.hideInLegend && !each.decoration).map(({ name }) => name);
const locusOf = ({ x, y }) => x.map((r, i) => gammaOf({ re: 50 * r, im: 50 * y[i] }));

const helix = await solved(WITH_LINE);

describe('the trace after the match', () => {
  it.each([
    ['a conventional helix', WITH_LINE],
    ['a helix with a low pitch and sharp resonances', { ...WITH_LINE, pitchDeg: 5, turns: 18 }],
  ])('agrees with direct solves between the points of the sweep, for %s', async (_, design) => {
    const scene = sceneOf(await solved(design));
    const trace = named(smithFigure(scene), 'After the match');
    const direct = await simulate(antennaOf(design), trace.frequenciesHz);
    const errors = locusOf(trace)
      .map((gamma, i) =>
        distance(gamma, gammaOf(direct[i].impedanceOhm, direct[i].frequencyHz, scene.network)),
      )
      .filter((_, i) => trace.supported[i]);
    const sweptHz = new Set(scene.sweep.result.map(({ frequencyHz }) => frequencyHz));
    expect(trace.frequenciesHz.filter((hz) => !sweptHz.has(hz)).length).toBeGreaterThan(0.7 * trace.x.length);
    // The resonances below the band are too sharp to interpolate, so part of the trace may be dashed there.
    const { lowHz, highHz } = scene.sweep.summary.band;
    const inBand = trace.supported.filter(
      (_, i) => trace.frequenciesHz[i] > lowHz && trace.frequenciesHz[i] < highHz,
    );
    expect(inBand.filter(Boolean).length).toBeGreaterThan(0.9 * inBand.length);
    expect(Math.max(...errors)).toBeLessThan(0.02);
  });

  it('has no visible corners on the Smith chart', () => {
    const locus = locusOf(named(smithFigure(sceneOf(helix)), 'After the match'));
    // A chord lies an eighth of the second difference from the curve. One pixel is 0.005 on a chart 400 px across.
    const sagittas = locus.slice(2).map(
      (next, i) =>
        distance(
          locus[i + 1],
          [0, 1].map((k) => (locus[i][k] + next[k]) / 2),
        ) / 4,
    );
    expect(Math.max(...sagittas)).toBeLessThan(0.0025);
  });

  it('is the same curve on the VSWR, return loss and impedance plots', () => {
    const scene = sceneOf(helix);
    const smith = named(smithFigure(scene), 'After the match');
    const valueAt = ({ x, y }, hz) => y[x.indexOf(hz / 1e6)];
    const vswr = named(vswrFigure(scene), 'After the match');
    const loss = named(returnLossFigure(scene), 'After the match');
    const resistance = named(impedanceFigure(scene), 'R, after the match');
    locusOf(smith).forEach((gamma, i) => {
      const hz = smith.frequenciesHz[i];
      expect(valueAt(vswr, hz)).toBeCloseTo(vswrOf(gamma), 6);
      expect(valueAt(loss, hz)).toBeCloseTo(Math.min(60, -20 * Math.log10(Math.hypot(...gamma))), 6);
      expect(valueAt(resistance, hz)).toBeCloseTo(50 * smith.x[i], 6);
    });
  });
});

describe('the interpolation', () => {
  const sweepOf = (frequenciesHz, impedanceAt) =>
    frequenciesHz.map((frequencyHz) => ({
      frequencyHz,
      impedanceOhm: impedanceAt(frequencyHz),
      warnings: [],
    }));
  const ripple = (hz) => ({ re: 140 + 30 * Math.cos(hz / 8e6), im: 30 * Math.sin(hz / 8e6) });

  it('adds nothing to a sweep that is too coarse to show the ripple', () =>
    expect(impedanceTrace(sweepOf(steps(1000e6, 1400e6, 11), ripple))).toHaveLength(11));

  it('is marked unreliable where the sweep does not determine the curve, and beside a warning', () => {
    const random = seededRandom(1);
    const sweep = sweepOf(steps(1000e6, 1200e6, 41), (hz) =>
      hz > 1150e6 ? { re: 50 + 200 * random(), im: 200 * random() - 100 } : ripple(hz),
    );
    sweep[4].warnings = [{ code: 'any', message: 'a warning' }];
    const doubtfulMhz = impedanceTrace(sweep)
      .filter(({ isReliable }) => !isReliable)
      .map(({ frequencyHz }) => frequencyHz / 1e6);
    const beside = doubtfulMhz.filter((mhz) => mhz < 1130);
    expect(beside.length).toBeGreaterThan(2);
    expect(beside.every((mhz) => mhz > 1015 && mhz < 1025)).toBe(true);
    const inNoise = impedanceTrace(sweep).filter(({ frequencyHz }) => frequencyHz > 1150e6);
    expect(inNoise.filter(({ isReliable }) => !isReliable).length).toBeGreaterThan(inNoise.length / 2);
  });

  it('leaves a sweep alone if the user has chosen its number of points', () => {
    const span = { startHz: null, stopHz: null, points: helix.sweep.result.length };
    const scene = sceneOf(helix, { span, spanSweep: { result: helix.sweep.result } });
    expect(named(vswrFigure(scene), 'After the match').x).toHaveLength(span.points);
  });
});

describe('the curves', () => {
  it('are before and after the match with a line, and at the connector with no match', () => {
    const unmatched = { ...helix, design: { ...WITH_LINE, network: 'none' } };
    for (const figureOf of [vswrFigure, smithFigure]) {
      expect(legendOf(figureOf(sceneOf(helix)))).toEqual(['Before the match', 'After the match']);
      expect(legendOf(figureOf(sceneOf(unmatched)))).toEqual(['At the connector']);
    }
  });

  it('of a bend are after the match, with the plain helix before it once that is solved', async () => {
    const bent = await solved({ ...WITH_LINE, network: 'none', flatTurns: 0.25 });
    expect(legendOf(vswrFigure(sceneOf(bent)))).toEqual(['After the match']);
    const scene = sceneOf(bent, { unmatchedSweep: helix.sweep.result });
    expect(legendOf(smithFigure(scene))).toEqual(['Before the match', 'After the match']);
    const [before] = named(vswrFigure(scene), 'Before the match, design frequency').y;
    expect(before).toBeCloseTo(vswrOf(gammaOf(helix.point.result.impedanceOhm)), 1);
  });

  it('include each pin through its own line, on its own reference impedance', async () => {
    const designs = [
      { ...WITH_LINE, turns: 6, frequencyHz: 2200e6, lineOhm: 75 },
      { ...WITH_LINE, turns: 4, network: 'none' },
      { ...WITH_LINE, turns: 3 },
    ];
    const [matched, bare] = await Promise.all(designs.slice(0, 2).map(solved));
    const figure = vswrFigure(
      sceneOf(helix, {
        pins: designs.map((design, slot) => ({ design, slot, name: 'ABC'[slot] })),
        solvedPins: new Map([matched, bare].map((each) => [each.design, each])),
      }),
    );
    expect(named(figure, 'A, on 75 Ω, design frequency')).toMatchObject({
      x: [2200],
      y: [expect.closeTo(1, 1)],
    });
    const { x, y } = named(figure, 'B');
    for (const { frequencyHz, impedanceOhm } of bare.sweep.result.slice(40, 60))
      expect(y[x.indexOf(frequencyHz / 1e6)]).toBeCloseTo(vswrOf(gammaOf(impedanceOhm)), 6);
    expect(named(figure, 'C').x).toEqual([]);
  });
});
