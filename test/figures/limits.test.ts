import { describe, expect, it } from 'vitest';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { matchOf } from '../../src/core/match/match.ts';
import { matchAndCheck } from '../../src/core/search/matched-design.ts';
import { beamSimulation } from '../../src/core/solver/main-beam.ts';
import { bandSweep } from '../../src/core/solver/band-sweep.ts';
import { summarise } from '../../src/core/solver/sweep-summary.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { beamwidthFigure } from '../../src/figures/explore/beamwidth-figure.ts';
import { gainFigure } from '../../src/figures/explore/gain-figure.ts';
import { heldAxes } from '../../src/figures/held-axes.ts';
import { vswrFigure } from '../../src/figures/match/match-figures.ts';
import { axialRatioFigure } from '../../src/figures/radiation/axial-ratio-figure.ts';
import { toTable } from '../../src/figures/to-table.ts';
import { designConstraintsOf, requestOf } from '../../src/core/settings/constraints.ts';
import { limitsOf } from '../../src/store/limits.ts';
import { readLink, writeLink } from '../../src/core/link/link.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings/settings.ts';
import { getInitialState } from '../../src/store/store.ts';
import { planBand, planSpan } from '../../src/store/sweep-plans.ts';

const DESIGN = {
  ...PAPER_DESIGN,
  diameterM: 0.043,
  pitchDeg: 13,
  turns: 4,
  frequencyHz: 2400e6,
  reflector: 'infinite',
  hasBoom: false,
  wireDiameterM: 0.002,
};
const BAND = { frequencyHz: 2300e6, upToHz: 2500e6 };
const NONE = { bandHz: null, minGainDbic: null, maxAxialRatioDb: null, maxVswr: null };

const solve = (design, frequenciesHz) => runToCompletion(beamSimulation(antennaOf(design), frequenciesHz));
const SWEPT = runToCompletion(bandSweep(antennaOf(DESIGN)));
const SWEEP = { design: DESIGN, result: SWEPT, summary: summarise(SWEPT), stale: false };
const [POINT] = solve(DESIGN, [DESIGN.frequencyHz]);

const settingsWith = (request, rest = {}) => ({
  ...getInitialState(),
  design: DESIGN,
  request: { ...DEFAULT_SETTINGS.request, ...request },
  ...rest,
});

/** A plan with made-up results: 13 dBic without warnings, except as `change` says for each frequency. */
const withResults = (plan, change = () => ({})) =>
  plan && {
    ...plan,
    progress: null,
    failure: null,
    result:
      plan.frequenciesHz.length === 0
        ? null
        : plan.frequenciesHz.map((hz) => ({ ...POINT, frequencyHz: hz, gainDbic: 13, ...change(hz) })),
  };

function sceneWith(request, { change, span, ...rest } = {}) {
  const state = settingsWith(request, { span: { ...DEFAULT_SETTINGS.span, ...span } });
  const limits = limitsOf(state);
  return {
    ...state,
    limits,
    hasFailed: false,
    point: { design: DESIGN, result: { ...POINT, gainDbic: 13 }, stale: false },
    sweep: SWEEP,
    userBandSweep: withResults(limits.bandHz && planBand(DESIGN, limits.bandHz), change),
    spanSweep: withResults(planSpan(DESIGN, SWEEP, state.span, limits.bandHz)),
    ...rest,
  };
}
const noteOf = (...args) => gainFigure(sceneWith(...args)).note;

describe('the limits', () => {
  it('are unset by default, although the search still asks for 12 dBic', () => {
    expect(limitsOf(DEFAULT_SETTINGS)).toEqual(NONE);
    expect(requestOf(DEFAULT_SETTINGS).leastGainDbic).toBe(12);
  });

  it.each([
    ['a band given in either order', { frequencyHz: 2500e6, upToHz: 2300e6 }, { bandHz: [2300e6, 2500e6] }],
    ['a single frequency', { frequencyHz: 2450e6 }, { bandHz: [2450e6, 2450e6] }],
    ['a limit with no band', { leastGainDbic: 0, maxVswr: 2 }, { minGainDbic: 0, maxVswr: 2 }],
    ['a request for a beamwidth', { aim: 'beamwidth', leastGainDbic: 14 }, {}],
    ['a band for another antenna', { frequencyHz: 430e6, upToHz: 440e6, leastGainDbic: 14 }, {}],
  ])('follow %s', (_, request, expected) => {
    expect(limitsOf(settingsWith(request))).toEqual({ ...NONE, ...expected });
  });

  it('stay the same object over the whole Frequency slider, and vanish in a lesson', () => {
    const at = (frequencyHz) => limitsOf(settingsWith(BAND, { design: { ...DESIGN, frequencyHz } }));
    expect(at(0.7 * 2400e6).bandHz).toEqual([2300e6, 2500e6]);
    expect(at(1.3 * 2400e6)).toBe(at(0.7 * 2400e6));
    expect(limitsOf(settingsWith(BAND, { lesson: 'pitch' }))).toEqual(NONE);
  });

  it('are in the link with the span, and a reversed span is dropped with a notice', () => {
    const settings = {
      ...DEFAULT_SETTINGS,
      request: { ...DEFAULT_SETTINGS.request, leastGainDbic: 12, maxVswr: 1.5 },
      span: { startHz: 500e6, stopHz: 900e6, points: 41 },
    };
    expect(readLink(writeLink(settings))).toEqual({ settings, notice: null });
    const reversed = readLink(writeLink({ ...settings, span: { ...settings.span, stopHz: 400e6 } }));
    expect(reversed.settings.span).toEqual({ startHz: null, stopHz: null, points: 41 });
    expect(reversed.notice).toContain('its stop is not above its start');
  });
});

describe('the verdict', () => {
  const request = { ...BAND, leastGainDbic: 12 };
  const FLAGGED = { warnings: [{ code: 'thick-wire', message: 'the wire is thicker than λ/25' }] };
  const atUpperEdge = (values) => ({ change: (hz) => (hz === 2500e6 ? values : {}) });

  it('passes only if every frequency does, including the exact edges', () => {
    expect(noteOf(request)).toMatch(/^Pass: 13\.0 dBic or more in the band \(minimum 12\)\./);
    expect(noteOf(request, atUpperEdge({ gainDbic: 12 }))).toMatch(/^Pass: 12\.0 dBic/);
    expect(noteOf(request, atUpperEdge({ gainDbic: 11.996 }))).toMatch(/^Fail: 11\.996 dBic at 2500 MHz/);
  });

  it('is at the design frequency without a band, and gives only the worst value without a limit', () => {
    expect(noteOf({ leastGainDbic: 14 })).toMatch(/^Fail: 13\.0 dBic at 2400 MHz \(minimum 14\)\./);
    expect(noteOf(BAND)).toMatch(/^No limit is set: 13\.0 dBic or more in the band\./);
  });

  it.each([
    ['a flagged value', request, atUpperEdge(FLAGGED), /^Uncertain: .*thicker than λ\/25/],
    ['a flagged failure', request, atUpperEdge({ ...FLAGGED, gainDbic: 5 }), /^Uncertain: 5\.0 dBic at 2500/],
    ['a drag', { ...BAND, leastGainDbic: 1 }, { userBandSweep: null }, /^Checking: about/],
    ['no results', request, { userBandSweep: null, sweep: null, point: null }, /^Checking…/],
    ['a stale point', { leastGainDbic: 1 }, { point: { result: POINT, stale: true } }, /^Checking: about/],
    [
      'an interpolated point',
      { leastGainDbic: 1 },
      { point: { result: POINT, stale: false, isInterpolated: true } },
      /^Checking: about/,
    ],
    ['a failed solver', request, { hasFailed: true }, /^Not checked: the solver failed/],
    // C/λ = 3 at 3 c / (π × 43 mm) = 6658 MHz.
    [
      'a band that is partly refused',
      { ...request, upToHz: 7000e6 },
      {},
      /^Not checked: above 66[345]\d MHz, C\/λ/,
    ],
  ])('is not a pass with %s', (_, each, rest, expected) => {
    expect(noteOf(each, rest)).toMatch(expected);
  });

  it('on the VSWR waits for the matching line, and is uncertain if the line has a warning', () => {
    const scene = {
      ...sceneWith({ ...BAND, maxVswr: 20 }),
      lineOhm: 50,
      network: matchOf(DESIGN, POINT, 'mm').network,
    };
    expect(vswrFigure(scene).note).toMatch(/^Pass: /);
    expect(vswrFigure({ ...scene, isNetworkStale: true }).note).toMatch(/^Checking/);
    expect(vswrFigure({ ...scene, network: null, point: null }).note).toMatch(/^Checking/);
    expect(vswrFigure({ ...scene, hasNetworkWarning: true }).note).toMatch(/^Uncertain/);
  });

  it('is in a saved picture, and the axes include the band and the limit', () => {
    const { savedNote, x, y } = gainFigure(sceneWith({ ...BAND, upToHz: 4500e6, leastGainDbic: 25 }));
    expect(savedNote).toMatch(/^Fail: /);
    expect(x.range[1]).toBeGreaterThan(4500);
    expect(y.range[1]).toBeGreaterThan(25);
  });

  it('changes from pass to fail at the worst values that the Design view gives', () => {
    const bandHz = [2300e6, 2500e6];
    const { design, gainDbic, axialRatioDb, vswr } = runToCompletion(
      matchAndCheck(
        { ...DESIGN, turns: 2 },
        { ...designConstraintsOf(DEFAULT_SETTINGS), bandHz, prefersBend: false, leastGainDbic: null },
      ),
    );
    const plan = planBand(design, bandHz);
    const [point] = solve(design, [design.frequencyHz]);
    const solved = {
      design,
      point: { design, result: point, stale: false },
      userBandSweep: { ...plan, result: solve(design, plan.frequenciesHz) },
      network: matchOf(design, point, 'mm').network,
      lineOhm: 50,
    };
    const verdicts = (slack) => {
      const scene = sceneWith(
        {
          ...BAND,
          leastGainDbic: gainDbic.worst - slack,
          worstAxialRatioDb: axialRatioDb.worst + slack,
          maxVswr: vswr.worst + slack,
        },
        solved,
      );
      return [gainFigure, axialRatioFigure, vswrFigure].map((figure) => figure(scene).note.split(':')[0]);
    };
    expect(verdicts(0)).toEqual(['Pass', 'Pass', 'Pass']);
    expect(verdicts(-1e-6)).toEqual(['Fail', 'Fail', 'Fail']);
  });
});

describe('the span', () => {
  const span = { startHz: 2000e6, stopHz: 2200e6, points: 5 };
  const plottedMhz = (figure, name) =>
    toTable(figure)
      .filter(([series]) => series === name)
      .map(([, mhz]) => mhz);

  it('needs no further solve unless it is set or the band lies beyond the automatic sweep', () => {
    expect(sceneWith(BAND).spanSweep).toBeNull();
    expect(sceneWith({ ...BAND, upToHz: 5000e6 }).spanSweep.frequenciesHz.at(-1)).toBe(5000e6);
  });

  it('gives the axis and the exact points of every model, and a drag does not move it', () => {
    const scene = sceneWith({}, { span });
    for (const figure of [gainFigure(scene), beamwidthFigure(scene)]) {
      expect(figure.x.range).toEqual([2000, 2200]);
      expect(heldAxes(figure, figure).x.range).toEqual([2000, 2200]);
      for (const name of ['Full-wave', 'King & Wong'])
        expect(plottedMhz(figure, name)).toEqual([2000, 2050, 2100, 2150, 2200]);
    }
    expect(gainFigure(scene).note).toContain('The design frequency is outside your span.');
    expect(gainFigure(scene).summary).toBe(gainFigure(sceneWith({})).summary);
  });

  it('rises from a start that is above the automatic sweep', () => {
    const scene = sceneWith({}, { span: { startHz: 5000e6 } });
    expect(gainFigure(scene).x.range).toEqual([5000, 6250]);
    expect(scene.spanSweep.frequenciesHz).toHaveLength(201);
  });

  it('keeps the points that the solver accepts, and names the cause for the others', () => {
    const part = gainFigure(sceneWith({}, { span: { startHz: 5000e6, stopHz: 8000e6, points: 4 } }));
    expect(plottedMhz(part, 'Full-wave')).toEqual([5000, 6000]);
    expect(part.note).toContain('Part of your span cannot be solved: above 6000 MHz, C/λ is above');
    const whole = gainFigure(sceneWith({}, { span: { startHz: 10e6, stopHz: 20e6 } }));
    expect(whole.note).toMatch(/^Your span cannot be solved: C\/λ is below.* The automatic sweep is shown\./);
    expect(whole.x).toEqual(gainFigure(sceneWith({})).x);
  });
});

it('draws a pin’s axial ratio, and groups each model’s and each pin’s series for the legend', () => {
  const scene = sceneWith(
    {},
    {
      pins: [{ slot: 1, name: 'Mine', design: DESIGN }],
      solvedPins: new Map([[DESIGN, { sweep: SWEEP, point: { design: DESIGN, result: POINT } }]]),
    },
  );
  const pinned = axialRatioFigure(scene).series.find(({ name }) => name === 'Mine');
  expect(pinned.y).toEqual(SWEPT.map(({ axialRatioDb }) => axialRatioDb));
  const { series } = gainFigure(scene);
  const groupOf = (entry) => {
    const { group } = series.find(({ name }) => name === entry);
    return series.filter((each) => each.group === group).map(({ name }) => name);
  };
  expect(groupOf('Full-wave')).toEqual(['Full-wave', 'This design, solved', 'Peak']);
  expect(groupOf('Mine, Full-wave')).toEqual([
    'Mine, King & Wong',
    'Mine, Full-wave',
    'Mine, Full-wave, as pinned',
  ]);
});
