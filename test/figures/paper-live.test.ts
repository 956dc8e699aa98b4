import { describe, expect, test } from 'vitest';
import { PAPER_DESIGN, scaledToFrequency } from '../../src/core/design/design.ts';
import { PAPER_PRESETS, PRACTICAL_PRESETS, PRESETS, presetNameOf } from '../../src/core/design/presets.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { within } from '../../src/core/numbers.ts';
import { solveRequest } from '../../src/core/solver/solve-request.ts';
import { summarise } from '../../src/core/solver/sweep-summary.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { heldAxes } from '../../src/figures/held-axes.ts';
import { PALETTES } from '../../src/figures/palette.ts';
import {
  ANTENNA_JOBS,
  PAPER_FIGURES,
  solvedAntennas,
  withFullWave,
} from '../../src/figures/paper/paper-figures.ts';
import { withHelices } from '../../src/figures/paper/with-helices.ts';
import { toTraces } from '../../src/figures/traces.ts';
import { MAX_PIN_NAME_LENGTH } from '../../src/core/settings/settings.ts';

const solve = (request) => runToCompletion(solveRequest(request));
const unsolved = (change = {}) => ({
  design: { ...PAPER_DESIGN, ...change },
  point: null,
  sweep: null,
  hasFailed: false,
});

function solved(design) {
  const antenna = antennaOf(design);
  const [point] = solve({ antenna, frequenciesHz: [design.frequencyHz], pattern: true });
  const result = solve({ antenna, sweep: 'band' });
  return {
    design,
    point: { design, result: point, stale: false },
    sweep: { design, result, summary: summarise(result), stale: false },
    hasFailed: false,
  };
}

const paperOf = (id) => PAPER_FIGURES.find(({ base }) => base.id === `paper-fig-${id}`);
const drawn = ({ base, placement }, subject, ...pins) =>
  withHelices(base, placement, [{ name: 'Your helix', ink: 'yours', subject }, ...pins]);
const partsOf = (figure, ink = 'yours') =>
  figure.series.filter((each) => each.ink === ink && !each.decoration);
const partsOn = (id, subject) => partsOf(drawn(paperOf(id), subject));
const hasValue = ({ y }) => y.some((value) => value !== null);
const CARTESIAN = PAPER_FIGURES.filter(({ base }) => base.kind !== 'polar');

const TEN_TURNS = solved(PAPER_DESIGN);
const BACKFIRE = PRESETS.find(({ name }) => name.startsWith('Backfire')).design;

describe('the user’s helix', () => {
  test('is on all 17 figures, on top of the paper’s curves, and one legend entry stands for it', () => {
    expect(PAPER_FIGURES).toHaveLength(17);
    for (const paper of PAPER_FIGURES) {
      const figure = drawn(paper, TEN_TURNS);
      expect(partsOf(figure).every(hasValue), figure.id).toBe(true);
      expect(figure.series.at(-1).ink).toBe('yours');
      const entries = figure.series.filter(({ group, hideInLegend }) => group === 'yours' && !hideInLegend);
      expect(entries.map(({ name }) => name)).toEqual([expect.stringMatching(/^Your helix.*full-wave/)]);
      expect(figure.series.some((each) => 'loads' in each)).toBe(false);
    }
  });

  test('has the paper’s values for 35 turns, from the empirical model, until it is solved', () => {
    const subject = unsolved({ turns: 35 });
    const [peak, , peakC] = partsOn(7, subject);
    expect(peak.name).toContain('empirical model');
    expect(peak.x).toEqual([35]);
    expect(peak.y[0]).toBeCloseTo(17.81, 2);
    expect(peakC.y[0]).toBeCloseTo(1.07, 3);
    expect(Math.abs(partsOn(8, subject)[0].y[0] - 21)).toBeLessThan(1);
    expect(drawn(paperOf('9-5-turns'), subject).note).toContain('not drawn: it has not been solved yet');
  });

  test.each([2400e6, 5800e6])('is placed by C/λ when it is scaled to %d Hz', (hz) => {
    const subject = solved(scaledToFrequency(PAPER_DESIGN, hz));
    const figure = drawn(paperOf(6), subject);
    const [curve, dot] = partsOf(figure);
    expect(figure.x).toEqual(paperOf(6).base.x);
    expect(figure.note).toContain('placed by C/λ');
    expect(dot.x[0]).toBeCloseTo(950, 2);
    expect(dot.y[0]).toBeCloseTo(TEN_TURNS.point.result.gainDbic, 2);
    expect(curve.x[0]).toBeCloseTo(TEN_TURNS.sweep.result[0].frequencyHz / 1e6, 2);
    // Set A is 4.3 in wide, and this helix is a model of one that is 4.23 in wide.
    expect(partsOn(1, subject)[1].x[0]).toBeCloseTo((950 * 4.23) / 4.3, 2);
    // L/λ = N (C/λ) tan α, and C/λ is 1.0696.
    expect(partsOn(11, subject)[0].x[0]).toBeCloseTo(2.43, 2);
  });

  test('moves with each slider, except that bandwidth is the same at any scale or frequency', () => {
    const changes = { diameterM: 0.1, pitchDeg: 13.5, turns: 12, frequencyHz: 900e6 };
    for (const paper of CARTESIAN) {
      const positions = (change) =>
        partsOf(drawn(paper, unsolved(change)))
          .flatMap(({ x, y }) => [...x, ...y].map((v) => v?.toPrecision(6)))
          .join();
      const moving = Object.keys(changes).filter(
        (name) => positions({ [name]: changes[name] }) !== positions({}),
      );
      // The empirical bandwidth depends only on the turns.
      expect(moving, paper.base.id).toEqual(paper === paperOf(8) ? ['turns'] : Object.keys(changes));
    }
  });

  test('keeps the marks of extrapolated and stale values', () => {
    const steep = drawn(paperOf(6), unsolved({ pitchDeg: 17 }));
    expect(partsOf(steep).flatMap(({ supported }) => supported)).not.toContain(true);
    expect(steep.note).toContain('the pitch angle is outside 12.5° to 14.5°');

    const { point, sweep } = TEN_TURNS;
    const moved = {
      ...unsolved({ turns: 20 }),
      point: { ...point, stale: true },
      sweep: { ...sweep, stale: true },
    };
    for (const paper of PAPER_FIGURES)
      expect(partsOf(drawn(paper, moved)).every(({ stale }) => stale)).toBe(true);
    expect(partsOn(7, moved)[0].x).toEqual([10]);
  });

  test.each([
    { turns: 50 },
    { turns: 1 },
    { pitchDeg: 25 },
    { pitchDeg: 4, turns: 40 },
    { frequencyHz: 600e6 },
    { frequencyHz: 1250e6 },
    { frequencyHz: 20e9 },
  ])('is within the axes, or the note says why not: %o', (change) => {
    for (const paper of CARTESIAN) {
      const figure = drawn(paper, unsolved(change));
      for (const { x, y, onRightAxis } of partsOf(figure).filter(({ mark }) => mark === 'points')) {
        if (y[0] === null) expect(figure.note, figure.id).toMatch(/Your helix.* is not drawn: \w/);
        else if (
          !within(x[0], figure.x.range) ||
          !within(y[0], (onRightAxis ? figure.right : figure.y).range)
        )
          expect(figure.note, figure.id).toContain('is off the scale');
      }
    }
  });

  test('widens an axis, and the C/λ axis with it', () => {
    expect(drawn(paperOf(3), unsolved({ pitchDeg: 25 })).x.range[1]).toBeGreaterThan(25);
    const { x, top } = drawn(paperOf(6), unsolved({ frequencyHz: 1200e6 }));
    expect(x.range[1]).toBeGreaterThan(1200);
    // A helix 4.23 in wide has C/λ = 1 at 888.2 MHz.
    expect(x.range[1] / top.range[1]).toBeCloseTo(888.2, 1);
  });

  test('is drawn only on the patterns if it is backfire', () => {
    const subject = solved(BACKFIRE);
    for (const paper of CARTESIAN) {
      const figure = drawn(paper, subject);
      expect(partsOf(figure).some(hasValue)).toBe(false);
      expect(figure.note).toContain('it is a backfire helix');
    }
    const [{ x, y }] = partsOn('9-5-turns', subject);
    expect(Math.abs(x[y.indexOf(Math.max(...y))])).toBeGreaterThan(165);
  });

  test('needs no redraw in a drag: the traces keep their number, and the paper’s series are the same objects', () => {
    for (const paper of PAPER_FIGURES) {
      const figures = [TEN_TURNS, unsolved({ turns: 11 }), unsolved(BACKFIRE)].map((each) =>
        drawn(paper, each),
      );
      const modes = figures.map((figure) =>
        toTraces(figure, PALETTES.light)
          .map(({ mode }) => mode)
          .join(),
      );
      expect(new Set(modes).size, paper.base.id).toBe(1);
      expect(paper.base.series.every((series) => figures[1].series.includes(series))).toBe(true);
      expect(heldAxes(figures[0], figures[0])).toEqual(figures[0]);
    }
  });
});

test('a pinned design is drawn in its own colour', () => {
  const figure = drawn(paperOf(7), TEN_TURNS, {
    name: 'Long',
    ink: 'pin0',
    subject: unsolved({ turns: 35 }),
  });
  const [peak] = partsOf(figure, 'pin0');
  expect(peak.name).toMatch(/^Long, peak gain/);
  expect(peak.y[0]).toBeCloseTo(17.81, 2);
});

test('the switch adds full-wave curves to each of the 12 figures of equations, and reports its progress', () => {
  // Sets A and B, and the helices of 5 and 10 turns from set C.
  const antennas = solvedAntennas(ANTENNA_JOBS.slice(0, 8).map(solve));
  const switched = PAPER_FIGURES.filter(({ required }) => !required);
  expect(switched).toHaveLength(12);
  for (const paper of switched) {
    expect(withFullWave(paper, null, [])).toBe(paper.base);
    expect(withFullWave(paper, [], []).progress).toBe(0);
    const figure = withFullWave(paper, antennas, []);
    expect(figure.progress).toBe(paper.optional.sets.includes('C') ? 2 / 9 : undefined);
    const curves = partsOf(figure, 'fullWave');
    expect(curves.length, figure.id).toBeGreaterThan(1);
    for (const { x, y, onRightAxis } of curves) {
      expect(x.length).toBeGreaterThan(1);
      expect(
        x.every((value) => within(value, figure.x.range)),
        figure.id,
      ).toBe(true);
      expect(
        y.every((value) => within(value, (onRightAxis ? figure.right : figure.y).range)),
        figure.id,
      ).toBe(true);
    }
  }
  // The paper's peak gains for 5 and 10 turns are 11.05 and 13.65 dBic.
  const [peaks] = partsOf(withFullWave(paperOf(7), antennas, []), 'fullWave');
  expect(peaks.x).toEqual([5, 10]);
  [11.05, 13.65].forEach((dbic, i) => expect(Math.abs(peaks.y[i] - dbic)).toBeLessThan(1));
});

test('the paper’s 15 antennas have names of their own that fit a pin, and are not in the sidebar’s menu', () => {
  expect(PAPER_PRESETS).toHaveLength(15);
  expect(presetNameOf(PAPER_DESIGN)).toBe('King and Wong, 10 turns');
  expect(new Set(PRESETS.map(({ name }) => name)).size).toBe(PRESETS.length);
  for (const { name, design } of PAPER_PRESETS) {
    expect(presetNameOf(design)).toBe(name);
    expect(name.length).toBeLessThanOrEqual(MAX_PIN_NAME_LENGTH);
    expect(PRACTICAL_PRESETS.map((preset) => preset.name)).not.toContain(name);
  }
});
