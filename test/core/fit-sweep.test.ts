// Tests of the search's accuracy run the whole fit. Tests of what follows from a fit replay a stored search.
import { describe, expect, it, vi } from 'vitest';
import { scaledAntenna } from '../../src/core/antenna/antenna.ts';
import { complex, divide, magnitude, subtract } from '../../src/core/complex.ts';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { PRESETS } from '../../src/core/design/presets.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { impedanceFrom } from '../../src/core/formats/reflection.ts';
import { fitSweep, simulate } from '../../src/core/index.ts';
import { reflection, throughLine } from '../../src/core/match/transmission-line.ts';
import { linspace } from '../../src/core/numbers.ts';
import { simulation } from '../../src/core/solver/simulate.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { asBuilt } from '../../src/core/tuning/as-built.ts';
import { sweepFit } from '../../src/core/tuning/fit-sweep.ts';
import { costOf } from '../../src/core/tuning/least-squares.ts';
import { samplesOf } from '../../src/core/tuning/samples.ts';
import { estimateNoise } from '../../src/core/tuning/spread.ts';
import { advisedSpanHz } from '../../src/core/tuning/sweep-advice.ts';
import { withDeprecatedNames } from '../../src/core/tuning/deviation.ts';
import { feedDelaysS } from '../../src/core/tuning/echoes.ts';
import { toSeries, twoPortFitter } from '../../src/core/tuning/two-port.ts';
import { measure, seeded, sweepOf } from '../analyser.ts';
import reference from '../fixtures/built-sweeps.json';
import misleading from '../fixtures/misleading-sweeps.json';
import { storedSearches } from '../stored-fits.ts';
import { randomBuild, topOf } from '../random-builds.ts';

vi.mock('../../src/core/solver/simulate.ts', async (importOriginal) =>
  (await import('../cached-tasks.ts')).withCachedTasks(await importOriginal()),
);
vi.mock('../../src/core/solver/main-beam.ts', async (importOriginal) =>
  (await import('../cached-tasks.ts')).withCachedTasks(await importOriginal()),
);

const STORED = storedSearches('sweep');
const storedFit = (name, antenna, points) => runToCompletion(sweepFit(antenna, points, STORED.search(name)));

/** Runs the whole fit, and checks that the stored search of this name still has the same result. */
async function checkedFit(name, antenna, points, options?) {
  const fit = await fitSweep(antenna, points, options);
  if (STORED.isUpdating) storedFit(name, antenna, points);
  const { logScale, deviation, spread } = STORED.record(name);
  const near = (value) => expect.closeTo(value, 4);
  expect(fit, 'If the search is meant to have changed, run UPDATE_FITS=1 npm test').toMatchObject({
    scale: near(Math.exp(logScale)),
    deviation: Object.fromEntries(Object.entries(deviation).map(([key, value]) => [key, near(value)])),
    spread: near(spread.even),
    unevenSpread: near(spread.uneven),
  });
  return fit;
}

const pointsOf = ({ hzAndS11 }) =>
  hzAndS11.map(([frequencyHz, re, im]) => ({
    frequencyHz,
    impedanceOhm: impedanceFrom({ re, im }, complex(50)),
  }));

/** As the reference defines it: where gain, going up, first falls 3 dB under its highest so far. */
async function referenceTopHz(antenna, fromHz) {
  const sweep = await simulate(antenna, linspace([fromHz, 1.75 * fromHz], 151));
  let highest = -Infinity;
  const at = sweep.findIndex(({ gainDbic }) => gainDbic < (highest = Math.max(highest, gainDbic)) - 3);
  const [before, after] = [sweep[at - 1], sweep[at]];
  const part = (before.gainDbic - highest + 3) / (before.gainDbic - after.gainDbic);
  return before.frequencyHz + part * (after.frequencyHz - before.frequencyHz);
}

const [FIRST] = reference.cases;
const SHORT = { ...FIRST.drawn, turns: 5 };
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

const referenceFits = new Map();
/** The whole fit of a reference sweep, with the progress that it reported. Each runs once, for all its tests. */
function referenceFit(each) {
  if (!referenceFits.has(each)) {
    const progress = [];
    const running = checkedFit(each.name, each.drawn, pointsOf(each), {
      onProgress: (done) => progress.push(done),
    });
    referenceFits.set(
      each,
      running.then((fit) => ({ fit, progress })),
    );
  }
  return referenceFits.get(each);
}

describe.each(reference.cases)('nec2c’s sweep of a helix: $name', (each) => {
  it('is decisive, places the band’s top within 1 %, and follows the sweep to its noise', async () => {
    const points = pointsOf(each);
    const { fit } = await referenceFit(each);
    expect(fit).toMatchObject({ isDecisive: true, warnings: [] });
    for (const topHz of [fit.topHz, await referenceTopHz(fit.antenna, each.searchFromHz)])
      expect(Math.abs(topHz / each.builtTopHz - 1)).toBeLessThan(0.01);
    expect(fit.nominalTopHz / each.drawnTopHz).toBeCloseTo(1, 2);
    const apart = fit.points.map(({ frequencyHz, impedanceOhm }) => {
      const measured = points.find((point) => point.frequencyHz === frequencyHz).impedanceOhm;
      return magnitude(subtract(reflection(measured, 50), reflection(impedanceOhm, 50)));
    });
    expect(apart.length).toBeGreaterThan(190);
    // Each part has a noise of 0.004.
    expect(Math.hypot(...apart) / Math.sqrt(apart.length)).toBeLessThan(2 * Math.SQRT2 * 0.004);
  });

  it('is not decisive over ±10 %, and says what to sweep', () => {
    const middleHz = each.searchFromHz / 0.85;
    const fit = storedFit(
      `${each.name}, over ±10 %`,
      each.drawn,
      pointsOf(each).filter(({ frequencyHz }) => Math.abs(frequencyHz / middleHz - 1) <= 0.1),
    );
    expect(fit.isDecisive).toBe(false);
    const [, low, high] = /sweep (\d+)–(\d+) MHz/.exec(fit.warnings[0].message);
    expect(low * 1e6).toBeLessThan(0.51 * each.drawnTopHz);
    expect(high * 1e6).toBeGreaterThan(1.14 * each.drawnTopHz);
  });
});

describe.each(misleading.cases)('nec2c’s sweep with a false dip: $name', (each) => {
  it('is sure only of the right band, and of that if the sweep holds the resonances', async () => {
    const fit = await (each.hasResonances ? checkedFit : storedFit)(each.name, each.drawn, pointsOf(each));
    expect(codesOf(fit)).toEqual(each.hasResonances ? [] : ['narrow-sweep']);
    if (fit.isDecisive) expect(Math.abs(fit.topHz / topOf(each.built) - 1)).toBeLessThan(0.01);
  });
});

it('is not sure of a sweep with no resonance in it, however clean', () => {
  const points = sweepOf(FIRST.built, [950e6, 1900e6], { noise: 0.0002 });
  expect(codesOf(storedFit('no resonance', FIRST.drawn, points))).toEqual(['narrow-sweep']);
});

it.each([
  ['four turns', { turns: 4 }],
  ['a steep winding', { turns: 5, pitchDeg: 24 }],
])('advises a span that holds resonances of %s, though built 8 %% large', async (_, change) => {
  const drawn = { ...FIRST.drawn, ...change };
  const [lowHz] = advisedSpanHz(drawn, topOf(drawn));
  const start = await simulate(scaledAntenna(drawn, 1.08), linspace([lowHz, 1.04 * lowHz], 5));
  // An open line that hardly radiates sends most of the wave back.
  for (const { impedanceOhm } of start) expect(magnitude(reflection(impedanceOhm, 140))).toBeGreaterThan(0.6);
});

it.each(['disc', 'strip', 'pipe'])('places the band of a random build (%s) within 1 %', async (kind) => {
  const { drawn, built, path } = randomBuild(kind, 1);
  const fit = await fitSweep(
    drawn,
    sweepOf(built, advisedSpanHz(drawn, topOf(drawn)), { ...path, points: 101 }),
  );
  expect(fit.isDecisive).toBe(true);
  expect(Math.abs(topOf(fit.antenna) / topOf(built) - 1)).toBeLessThan(0.01);
});

it('does not shrink a cup with the helix that was wound too narrow in it', async () => {
  const design = {
    ...PAPER_DESIGN,
    diameterM: 0.074,
    turns: 7,
    hasBoom: false,
    wireDiameterM: 0.002,
    feedHeightM: 0.01,
    reflectorSizeM: 0.22,
    cupDepthM: 0.075,
  };
  const [drawn, built] = [design, { ...design, diameterM: 0.0705 }].map(antennaOf);
  const fit = await fitSweep(drawn, sweepOf(built, advisedSpanHz(drawn, topOf(drawn)), { points: 101 }));
  // The fit scales the wire with the winding, although this build keeps its wire. That error of the model, with the
  // cup's size as one more unknown, takes the spread just past its limit, so the fit is correct but not decisive.
  expect(codesOf(fit)).toEqual(['band-unsettled']);
  expect(Math.abs(fit.topHz / topOf(built) - 1)).toBeLessThan(0.005);
  const taken = asBuilt(design, fit);
  expect(Math.abs(taken.reflectorSizeM / design.reflectorSizeM - 1)).toBeLessThan(0.02);
  expect(Math.abs(topOf(antennaOf(taken)) / fit.topHz - 1)).toBeLessThan(0.002);
});

it('finds the feed behind a match whose echo is weaker than the tip’s', async () => {
  const design = {
    ...PAPER_DESIGN,
    diameterM: 0.0675,
    pitchDeg: 11.5,
    turns: 17.75,
    reflector: 'infinite',
    hasBoom: false,
    material: 'copper',
    wireDiameterM: 0.005,
    feedHeightM: 0.009,
    flatTurns: 0.19,
    flatPitchRatio: 0,
    stripTurns: 0.19,
    stripWidthM: 0.018,
  };
  const [drawn, built] = [design, { ...design, diameterM: 0.065, pitchDeg: 11.9 }].map(antennaOf);
  const points = sweepOf(built, advisedSpanHz(drawn, topOf(drawn)), { delayS: 2e-9, noise: 0.002 });
  expect(feedDelaysS(samplesOf(points, [0, 3e9]), 60e-9)[0]).toBeGreaterThan(20e-9);
  const fit = await fitSweep(drawn, points);
  expect(codesOf(fit)).toEqual([]);
  expect(Math.abs(fit.topHz / topOf(built) - 1)).toBeLessThan(0.01);
});

it('fits a backfire feed on the axis, whose sweep needs few solves', async () => {
  const drawn = antennaOf(PRESETS.find(({ name }) => name.startsWith('Backfire')).design);
  // A task steps once for each solve, and once for each result.
  expect([...simulation(drawn, linspace([1200e6, 2300e6], 101))].length - 101).toBeLessThan(30);
  const built = scaledAntenna(drawn, 1.04);
  const fit = await fitSweep(drawn, sweepOf(built, advisedSpanHz(drawn, topOf(drawn)), { delayS: 3e-9 }));
  expect(Math.abs((1.04 * fit.topHz) / fit.nominalTopHz - 1)).toBeLessThan(0.01);
});

const flatPart = (pitchRatio) => ({ flatTurns: 0.18, flatPitchRatio: pitchRatio });
const knotsWithStep = (pitchRatio) => ({
  knots: [
    { share: 0, diameterRatio: 1, pitchRatio },
    { share: 0.0225, diameterRatio: 1, pitchRatio },
    { share: 0.0225, diameterRatio: 1, pitchRatio: 1 },
    { share: 1, diameterRatio: 1, pitchRatio: 1 },
  ],
});

it.each([
  ['a flat part', flatPart, checkedFit],
  // The antenna is the same as with a flat part, so only the design that is made from the fit differs.
  ['a table of knots', knotsWithStep, storedFit],
])(
  'does not take a bend that rises too steeply for a band that has moved: %s',
  async (_, bendAt, fitWith) => {
    const design = {
      ...PAPER_DESIGN,
      diameterM: 0.078,
      pitchDeg: 13.1,
      turns: 8,
      reflector: 'disc',
      reflectorSizeM: 0.23,
      hasBoom: false,
      material: 'copper',
      wireDiameterM: 0.005,
      feedHeightM: 0.0051,
      ...bendAt(0),
    };
    const [drawn, built] = [design, { ...design, feedHeightM: 0.006, ...bendAt(0.4) }].map(antennaOf);
    const fit = await fitWith(
      'a steep bend',
      drawn,
      sweepOf(built, advisedSpanHz(drawn, topOf(drawn)), { noise: 0.002 }),
    );
    expect(Math.abs(fit.topHz / topOf(built) - 1)).toBeLessThan(0.01);
    // The page's design has that bend too, and the fixes are solved on it.
    const taken = antennaOf(asBuilt(design, fit));
    expect(Math.abs(taken.profile[0].pitchDeg - built.profile[0].pitchDeg)).toBeLessThan(2);
    expect(Math.abs(topOf(taken) / fit.topHz - 1)).toBeLessThan(0.002);
  },
);

describe('what is not this helix is not decisive', () => {
  const SPAN = [780e6, 1900e6];
  const PATH = { delayS: 9e-9, lossDb: 1, strayF: 2e-13 };
  const load = (ohmAt, path = PATH) =>
    measure(
      linspace(SPAN, 201).map((frequencyHz) => ({ frequencyHz, impedanceOhm: ohmAt(frequencyHz) })),
      path,
    );
  const series = (ohm, q) => (hz) => complex(ohm, ohm * q * (hz / 1296e6 - 1296e6 / hz));
  it.each([
    ['a dummy load', () => load(() => complex(50), {})],
    ['a perfect load', () => load(() => complex(50), { noise: 0 })],
    ['an open cable', () => load(() => complex(1e9))],
    ['a shorted cable', () => load(() => complex(0.01))],
    ['a dipole', () => load(series(73, 5))],
    ['a patch', () => load((hz) => divide(complex(1), series(1 / 60, 40)(hz)))],
    ['a mismatch behind the wrong cable', () => load((hz) => throughLine(complex(140), 75, hz * 3e-8))],
    ['a helix of twice the turns', () => sweepOf({ ...SHORT, turns: 10 }, SPAN, PATH)],
    ['a helix for another band', () => sweepOf({ ...SHORT, diameterM: 0.1 }, SPAN, PATH)],
    ['a sweep of another band', () => sweepOf(SHORT, [100e6, 400e6], PATH)],
  ])('%s', async (name, points) => {
    const fit = storedFit(name, SHORT, points());
    expect(fit.isDecisive).toBe(false);
    expect(fit.warnings[0].message).toMatch(/sweep \d+–\d+ MHz/);
    await expect(simulate(fit.antenna, [1296e6])).resolves.toHaveLength(1);
  });
});

it('takes points in any order, repeated, by the thousand and from DC', async () => {
  const built = { ...SHORT, diameterM: 1.03 * SHORT.diameterM };
  const points = sweepOf(built, [700e6, 2000e6], { points: 1201, delayS: 150e-9 });
  const fit = await fitSweep(
    SHORT,
    [...points, ...points, { frequencyHz: 0, impedanceOhm: complex(1e300) }].reverse(),
  );
  expect(codesOf(fit)).toEqual([]);
  expect(Math.abs(fit.topHz / topOf(built) - 1)).toBeLessThan(0.01);
  expect(fit.delayS * 1e9).toBeCloseTo(150, -0.5);
});

it.each([
  ['a coat', { insulation: 'none' }, { insulation: 'pvc', insulationThicknessM: 3e-4 }],
  ['a pipe', { core: 'pipe', coreDiameterM: 0.0753 }, { corePermittivity: 3.6 }],
  ['a tapered end and a bend', { taperTurns: 1.5, flatTurns: 0.25 }, { diameterM: 0.08, turns: 5.1 }],
])('the page’s design behaves as the fitted antenna does, with %s', (name, parts, fault) => {
  const design = {
    ...PAPER_DESIGN,
    ...SHORT,
    reflector: 'infinite',
    hasBoom: false,
    frequencyHz: 1296e6,
    ...parts,
  };
  const drawn = antennaOf(design);
  const fit = storedFit(
    name,
    drawn,
    sweepOf(antennaOf({ ...design, ...fault }), advisedSpanHz(drawn, topOf(drawn))),
  );
  expect(Math.abs(fit.topHz / fit.nominalTopHz - 1)).toBeGreaterThan(0.015);
  expect(Math.abs(topOf(antennaOf(asBuilt(design, fit))) / fit.topHz - 1)).toBeLessThan(0.002);
});

it('also gives each renamed result under its deprecated name', async () => {
  const { nominalTopHz, drawnTopHz, deviation } = (await referenceFit(FIRST)).fit;
  expect(nominalTopHz).toBeGreaterThan(0);
  expect(drawnTopHz).toBe(nominalTopHz);
  const numbered = { slowWaveChange: 1, pitchChange: 2, extraTurns: 3, cupSizeChange: 4 };
  const aliases = { slowing: 1, steeper: 2, moreTurns: 3, largerCup: 4 };
  expect(withDeprecatedNames(numbered)).toEqual({ ...numbered, ...aliases });
  expect(deviation).toEqual(withDeprecatedNames(deviation));
});

it('reports progress that rises to 1, and can be cancelled', async () => {
  const { progress: done } = await referenceFit(FIRST);
  expect(done).toEqual(done.toSorted((a, b) => a - b));
  expect([done[0] < 0.1, done.some((each) => each > 0.3 && each < 0.7), done.at(-1)]).toEqual([
    true,
    true,
    1,
  ]);

  const controller = new AbortController();
  setTimeout(() => controller.abort(new Error('enough')));
  await expect(fitSweep(FIRST.drawn, pointsOf(FIRST), { signal: controller.signal })).rejects.toThrow(
    'enough',
  );
});

it.each([
  ['points', FIRST.drawn, null],
  ['points.length', FIRST.drawn, []],
  ['points.1', FIRST.drawn, [pointsOf(FIRST)[0], undefined]],
  ['points.0.frequencyHz', FIRST.drawn, [{ frequencyHz: -1, impedanceOhm: complex(50) }]],
  ['points.0.impedanceOhm', FIRST.drawn, [{ frequencyHz: 1e9 }]],
  ['points.0.impedanceOhm.im', FIRST.drawn, [{ frequencyHz: 1e9, impedanceOhm: complex(50, NaN) }]],
  ['antenna', undefined, pointsOf(FIRST)],
  ['turns', { ...FIRST.drawn, turns: -2 }, pointsOf(FIRST)],
])('refuses bad input by its field: %s', async (field, antenna, points) => {
  const error = await fitSweep(antenna, points).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(RangeError);
  expect(error.field).toBe(field);
});

describe('the unknown two-port', () => {
  const { uniform, normal } = seeded(2);
  const loads = linspace([1e9, 2e9], 101).map((frequencyHz) => ({
    frequencyHz,
    impedanceOhm: complex(uniform(60, 300), uniform(-100, 100)),
  }));

  it('is found exactly for a change of reference behind a cable', () => {
    const samples = samplesOf(measure(loads, { delayS: 12e-9, noise: 0 }), [0, 3e9]);
    const { residual } = twoPortFitter(
      samples,
      12e-9,
    )(toSeries(loads.map(({ impedanceOhm }) => reflection(impedanceOhm, 140))));
    expect(costOf({ residual })).toBeLessThan(1e-12);
    expect(feedDelaysS(samples, 0)[0] * 1e9).toBeCloseTo(12, 0);
  });

  it('is refined until only the noise is left, behind a line and a faint ripple', async () => {
    const helix = await simulate(FIRST.built, linspace([950e6, 1650e6], 201));
    const path = { line: { ohm: 85, hz: 1296e6 }, strayF: 3e-13, delayS: 4e-9, noise: 0.004 };
    const gammas = toSeries(helix.map(({ impedanceOhm }) => reflection(impedanceOhm, 140)));
    const [linear, refined] = [0, 3].map((steps) =>
      costOf(twoPortFitter(samplesOf(measure(helix, path), [0, 3e9]), path.delayS, steps)(gammas)),
    );
    expect(refined).toBeLessThan(linear);
    expect(refined / (2 * helix.length * path.noise ** 2)).toBeLessThan(1.1);
  });

  it('leaves a residual whose noise is told from a smooth misfit', () => {
    const residual = Float64Array.from({ length: 4000 }, (_, i) => 0.01 * normal() + 0.2 * Math.sin(i / 100));
    expect(estimateNoise(residual) / 0.01).toBeCloseTo(1, 1);
  });
});
