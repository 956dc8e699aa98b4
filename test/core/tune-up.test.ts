// The whole loop in simulation: build a helix with an error, sweep it, fit it, apply the advised fix and solve the result.
import { describe, expect, it, vi } from 'vitest';
import { windingOf } from '../../src/core/antenna/winding.ts';
import { withBend, withStrip } from '../../src/core/design/bend.ts';
import { withCore, woundOn } from '../../src/core/design/fit-dielectric.ts';
import { PRESETS } from '../../src/core/design/presets.ts';
import { starterDesign } from '../../src/core/design/starter.ts';
import { antennaOf, windingOfDesign } from '../../src/core/design/to-antenna.ts';
import { vswr } from '../../src/core/match/transmission-line.ts';
import { beamSimulation } from '../../src/core/solver/main-beam.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { asBuilt } from '../../src/core/tuning/as-built.ts';
import { bandChanges } from '../../src/core/tuning/band-changes.ts';
import { bandFixes, solveWithMargins } from '../../src/core/tuning/band-fixes.ts';
import { sweepFit } from '../../src/core/tuning/fit-sweep.ts';
import { diagnoseMatch } from '../../src/core/tuning/match-trim.ts';
import { measuredVswr } from '../../src/core/tuning/measured-vswr.ts';
import { cutBy, stretchedBy } from '../../src/core/tuning/rework.ts';
import { findingSentence, matchSentence, noTrimSentence } from '../../src/core/tuning/tune-up-text.ts';
import { tuneUp } from '../../src/core/tuning/tune-up.ts';
import { measure, sweepOf } from '../analyser.ts';
import largerPipe from '../fixtures/larger-pipe-fit.json';
import { storedSearches } from '../stored-fits.ts';
import { designOf } from '../pipe-helices.js';
import { antennaFrom, buildOf, reworked, trimmed } from '../workbench.ts';

vi.mock('../../src/core/solver/simulate.ts', async (importOriginal) =>
  (await import('../cached-tasks.ts')).withCachedTasks(await importOriginal()),
);
vi.mock('../../src/core/solver/main-beam.ts', async (importOriginal) =>
  (await import('../cached-tasks.ts')).withCachedTasks(await importOriginal()),
);

const STORED = storedSearches('tune-up');
const STARTER = starterDesign(2.4e9, 'mm');
/** On a 40 mm mandrel. Gain peaks at 2706 MHz with 6 turns, at 2627 with 8 and at 2515 with 12. */
const inAir = (turns, mhz) => ({ ...STARTER, turns, frequencyHz: mhz * 1e6 });
/** Gain peaks at 2495 MHz. */
const onPipe = (rest) =>
  woundOn({ ...withCore(inAir(5, 2500), 'pipe'), coreWallM: 0.0019, wireDiameterM: 0.0015, ...rest }, 0.04);
const BACKFIRE = PRESETS.find(({ name }) => name.startsWith('Backfire')).design;
const CABLE = { delayS: 4e-9, lossDb: 0.4, strayF: 0.1e-12, line: { ohm: 85, hz: 2.6e9 }, noise: 0.002 };

const solved = (antenna, { frequencyHz }) => runToCompletion(beamSimulation(antenna, [frequencyHz]))[0];
const gainOf = (build, design) => solved(antennaFrom(build), design).gainDbic;
const kindsOf = ({ fixes }) => fixes.map(({ change }) => change.kind);

function tuned(name, design, build, { spanHz = [1.4e9, 3.4e9], unit = 'mm' } = {}) {
  const points = sweepOf(antennaFrom(build), spanHz, CABLE);
  const fit = runToCompletion(sweepFit(antennaOf(design), points, STORED.search(name)));
  expect(fit.warnings).toEqual([]);
  return runToCompletion(tuneUp({ design, fit, points, unit }));
}

/** Checks on the faulty build that every fix that claims to be enough is so, and that every predicted gain is close. */
function loop(design, errors, options) {
  const build = { ...buildOf(design), ...errors };
  const result = tuned(`${design.turns} turns with ${JSON.stringify(errors)}`, design, build, options);
  const nominalDbic = solved(antennaOf(design), design).gainDbic;
  for (const { change, expected, shortfall } of result.fixes) {
    const after = solved(antennaFrom(reworked(build, change)), design);
    expect(Math.abs(expected.gainDbic - after.gainDbic)).toBeLessThan(0.3);
    if (shortfall !== null) continue;
    expect(after.gainDbic).toBeGreaterThan(nominalDbic - 0.5);
    expect(after.beamOnAxis).toBe(true);
  }
  return { build, result, best: result.fixes[0], lossDb: nominalDbic - gainOf(build, design) };
}

describe('a fix for the band, applied to the faulty build', () => {
  it('leaves a helix whose error costs little', () => {
    const { result, lossDb } = loop(inAir(6, 2400), { mandrelM: 0.0412 });
    expect(lossDb).toBeLessThan(0.2);
    expect(kindsOf(result)).toEqual(['leave']);
    // 1.2 mm on 42.5 mm is 2.8 %.
    expect(Math.abs(result.shift + 0.028)).toBeLessThan(0.01);
    expect(findingSentence(result)).toMatch(
      /^The band is \d\.\d % too low\. The estimated gain at 2400 MHz is 1\d\.\d dBic, compared with/,
    );
    expect(noTrimSentence(result)).toBeNull();
    expect(structuredClone(result)).toEqual(result);
  });

  it('cuts a long helix that is a little too wide', () => {
    const { best, lossDb } = loop(inAir(12, 2710), { mandrelM: 0.0407 });
    expect(lossDb).toBeGreaterThan(0.5);
    expect(best).toMatchObject({ change: { kind: 'cut' }, shortfall: null });
    expect(best.design.turns).toBeCloseTo(12 - best.change.turns, 0);
    expect(best.label).toMatch(
      /^Cut [\d.]+ turns \(\d+ mm\) off the tip\. The expected gain is 13\.\d dBic\.$/,
    );
  });

  it('stretches one wound too closely, and a second sweep then finds it right', () => {
    const design = inAir(8, 2680);
    const { build, best, lossDb } = loop(design, { spacingM: 0.026, mandrelM: 0.0405 });
    expect(lossDb).toBeGreaterThan(0.5);
    expect(best).toMatchObject({ change: { kind: 'stretch' }, shortfall: null });
    const second = tuned('after a stretch', best.design, reworked(build, best.change));
    expect(kindsOf(second)).toEqual(['leave']);
    expect(Math.abs(second.shift)).toBeLessThan(0.01);
  });

  it('winds one that is far too narrow again, in inches, and says that no trim can', () => {
    const { result, best, lossDb } = loop(inAir(6, 2400), { mandrelM: 0.0368 }, { unit: 'in' });
    expect(lossDb).toBeGreaterThan(0.5);
    expect(best).toMatchObject({ change: { kind: 'rewind', on: 'mandrel' }, shortfall: null });
    expect(Math.abs(best.change.widerM - 0.0032)).toBeLessThan(0.0006);
    expect(noTrimSentence(result)).toMatch(/^No cut or stretch can/);
    expect(best.label).toMatch(
      /on a mandrel that is 0\.1\d* in wider \(1\.\d\d? in, if yours had the design’s size\)/,
    );
  });

  it('fixes one with its insulation left on, and does not name the cause', () => {
    const { result, best, lossDb } = loop(inAir(6, 2700), { coatM: 0.0007 });
    expect(lossDb).toBeGreaterThan(1);
    expect(best.shortfall).toBeNull();
    const sentences = [findingSentence(result), ...result.fixes.map(({ label }) => label)];
    expect(sentences.join(' ')).not.toMatch(/diameter|insulation|plastic/);
  });

  it('spreads the turns on a denser pipe that has no room for a stretch', () => {
    const { result, best, lossDb } = loop(onPipe({}), { permittivity: 4.2 }, { spanHz: [1.4e9, 3.2e9] });
    expect(lossDb).toBeGreaterThan(0.5);
    expect(best).toMatchObject({ change: { kind: 'respace' }, shortfall: null });
    expect(result.isBeyondTrimming).toBe(true);
  });

  it('judges a backfire feed along its own beam, given its true sizes', () => {
    const build = { ...buildOf(BACKFIRE), mandrelM: 0.0477 };
    const { diameterM, pitchDeg } = antennaFrom(build);
    const helix = {
      nominal: BACKFIRE,
      built: { ...BACKFIRE, diameterM, pitchDeg },
      shift: -0.075,
      unit: 'mm' as const,
    };
    const nominal = runToCompletion(solveWithMargins(BACKFIRE, 0));
    const [best] = runToCompletion(bandFixes(helix, nominal, 0));
    const leastDbic = solved(antennaOf(BACKFIRE), BACKFIRE).gainDbic - 0.5;
    expect(nominal.expected.gainDbic).toBeGreaterThan(3);
    expect(gainOf(build, BACKFIRE)).toBeLessThan(leastDbic);
    expect(best.shortfall).toBeNull();
    expect(gainOf(reworked(build, best.change), BACKFIRE)).toBeGreaterThan(leastDbic);
  });

  it('offers no change, and says so, when nothing reaches the drawn gain', () => {
    const design = inAir(8, 2600);
    const helix = { nominal: design, built: { ...design, turns: 4 }, shift: 0.08, unit: 'mm' as const };
    const fixes = runToCompletion(bandFixes(helix, runToCompletion(solveWithMargins(design, 0)), 0));
    expect(fixes).toMatchObject([{ change: { kind: 'leave' }, shortfall: 'gain' }]);
    expect(noTrimSentence({ isBeyondTrimming: true, fixes })).toMatch(/^No cut, stretch or rewinding can/);
  });

  it('refuses a fit that is not decisive', () => {
    const design = inAir(6, 2400);
    const points = sweepOf(antennaOf(design), [2.39e9, 2.41e9], { points: 11 });
    const fit = runToCompletion(sweepFit(antennaOf(design), points));
    expect(() => runToCompletion(tuneUp({ design, fit, points, unit: 'mm' }))).toThrow(/fit\.isDecisive/);
  });
});

describe('a fix on stock pipe, for a helix that was wound on a larger pipe than drawn', () => {
  const { fit } = largerPipe;
  const nominal = designOf(largerPipe.link);
  const shift = fit.topHz / fit.nominalTopHz - 1;
  const helix = { nominal, built: asBuilt(nominal, fit), shift, unit: 'mm' as const };
  const onNamedPipe = { ...buildOf(nominal), mandrelM: 0.032, wallM: 0.0018 };

  it('is solved on the pipe that it names', () => {
    const { design } = bandChanges(helix)
      .flat()
      .find(({ change }) => 'wallM' in change && change.mandrelM === 0.032);
    expect(antennaOf(design).dielectrics[0]).toMatchObject({
      outerDiameterM: expect.closeTo(0.032, 7),
      innerDiameterM: expect.closeTo(0.0284, 7),
    });
    expect(Math.abs(solved(antennaOf(design), design).gainDbic - gainOf(onNamedPipe, nominal))).toBeLessThan(
      0.1,
    );
  });

  it('is not offered, because that pipe does not restore the gain', () => {
    const nominalBeam = runToCompletion(solveWithMargins(nominal, 0));
    expect(gainOf(onNamedPipe, nominal)).toBeLessThan(nominalBeam.expected.gainDbic - 0.5);
    const fixes = runToCompletion(bandFixes(helix, nominalBeam, 0));
    expect(fixes.find(({ change }) => change.kind === 'rewind').change).toMatchObject({ on: 'tube' });
  });
});

describe('the margin under the upper band edge', () => {
  // Eight turns have more gain than the four that were nominal, so only the margin can fall short.
  const nominal = inAir(4, 2400);
  const lossDb = (design, ratio) =>
    solved(antennaOf(design), design).gainDbic -
    solved(antennaOf(design), { frequencyHz: ratio * design.frequencyHz }).gainDbic;
  const shortfallOf = (built) =>
    runToCompletion(
      bandFixes({ nominal, built, shift: 0, unit: 'mm' }, runToCompletion(solveWithMargins(nominal, 0)), 0),
    ).at(-1).shortfall;

  it('falls short if 2 % more frequency costs over 1 dB, although 1.5 % does not', () => {
    const built = inAir(8, 2870);
    expect(lossDb(built, 1.015)).toBeLessThan(1);
    expect(lossDb(built, 1.02)).toBeGreaterThan(1);
    expect(shortfallOf(built)).toBe('band-edge');
  });

  it('is enough if 2 % more frequency costs under 1 dB, although 2.5 % does not', () => {
    const built = inAir(8, 2848);
    expect(lossDb(built, 1.02)).toBeLessThan(1);
    expect(lossDb(built, 1.025)).toBeGreaterThan(1);
    expect(shortfallOf(built)).toBeNull();
  });
});

describe('the changes that a builder can make to a winding', () => {
  const offered = (design) =>
    new Set(
      bandChanges({ nominal: design, built: design, shift: -0.05, unit: 'mm' })
        .flat()
        .map(({ change }) => ('on' in change ? change.on : change.kind)),
    );

  it('stretches neither tape nor a printed former', () => {
    expect(offered(inAir(8, 2400))).toEqual(new Set(['cut', 'stretch', 'mandrel']));
    expect(offered(withCore(inAir(8, 2400), 'printed'))).toEqual(new Set(['cut', 'former']));
    expect(offered(onPipe({ tapeWidthM: 0.004 }))).toEqual(new Set(['cut', 'respace', 'stockPipe', 'tube']));
  });

  it.each([
    ['in air', inAir(8, 2400), 'turns'],
    [
      'above a bend',
      withBend(inAir(8, 2400), { startHeightM: 0.002, endHeightM: 0.003, turns: 0.25 }),
      'turns',
    ],
    [
      'with a tapered end',
      { ...inAir(8, 2400), taperTurns: 2, wireDiameterM: null, reflectorSizeM: null },
      'turns',
    ],
    ['on a long pipe', onPipe({ coreOverhangM: 0.05 }), 'diameterM'],
  ])('keeps the wire, the feed and the reflector in a stretch %s', (_, design, kept) => {
    const [before, after] = [design, stretchedBy(design, 0.03)].map(antennaOf);
    const [from, to] = [before, after].map(windingOf);
    expect(to.end.heightM - from.end.heightM).toBeCloseTo(0.03, 4);
    expect(to.end.distanceM / from.end.distanceM).toBeCloseTo(1, 3);
    expect(to.at(design.flatTurns).heightM).toBeCloseTo(from.at(design.flatTurns).heightM, 6);
    for (const name of [kept, 'wireDiameterM', 'reflector']) expect(after[name]).toEqual(before[name]);
    expect(after.dielectrics?.[0].lengthM ?? 0).toBeCloseTo(before.dielectrics?.[0].lengthM ?? 0, 5);
  });

  it('does not stretch a winding off the end of its pipe', () => {
    expect(stretchedBy(onPipe({ coreOverhangM: 0.02 }), 0.03)).toBeNull();
  });

  it('cuts a cone and a tapered end where they were wound', () => {
    const design = { ...inAir(8, 2400), coneRatio: 0.9, taperTurns: 2, flatTurns: 0.25 };
    const [whole, cut] = [design, cutBy(design, 1)].map(windingOfDesign);
    expect(cut.turns).toBe(7);
    for (const turn of [0.2, 3, 6, 6.5, 7])
      cut.pointAt(turn).forEach((metres, i) => expect(metres).toBeCloseTo(whole.pointAt(turn)[i], 7));
  });
});

describe('an adjustment of the match, applied to the faulty build', () => {
  const plain = { ...inAir(6, 2400), network: 'none' };
  const BEND = withBend(plain, { startHeightM: 0.00255, endHeightM: 0.00255, turns: 0.18 });
  const STRIP = withStrip(plain, { gapM: 0.003, turns: 0.2, widthM: 0.007 });
  const vswrOf = (build) => vswr(solved(antennaFrom(build), plain).impedanceOhm, 50);
  const loadsOf = (build) => sweepOf(antennaFrom(build), [1.5e9, 3.4e9], { noise: 0 });

  it.each([
    [
      'a bend that stands too high',
      BEND,
      { size: 'gap', byM: 0.0015 },
      /lower the whole bend by [\d.]+ mm\.$/,
    ],
    [
      'a strip that is too low',
      STRIP,
      { size: 'gap', byM: -0.0016 },
      /raise the whole strip|trim .* off the strip/,
    ],
  ])('lowers the VSWR of %s, but only from its connector', (name, design, error, words) => {
    const build = trimmed({ ...buildOf(design), mandrelM: 0.0405 }, error);
    const loads = loadsOf(build);
    const points = measure(loads, { noise: 0.002 });
    const fit = runToCompletion(sweepFit(antennaOf(design), points, STORED.search(name)));
    const result = runToCompletion(tuneUp({ design, fit, points, unit: 'mm' }));
    const { match } = result;
    expect(match.vswr).toBeCloseTo(vswrOf(build), 1);
    expect(matchSentence(result, 'mm')).toMatch(words);
    expect(vswrOf(trimmed(build, match))).toBeLessThan(1.5);
    expect(Math.abs(match.expectedVswr - vswrOf(trimmed(build, match)))).toBeLessThan(0.15);

    const behind = (delayS) =>
      runToCompletion(diagnoseMatch(asBuilt(design, fit), measure(loads, { delayS }), 'mm'));
    // A connector's body, then half a period and a whole one, which reads true at 2400 MHz alone, then a metre of cable.
    expect(vswrOf(trimmed(build, behind(0.06e-9)))).toBeLessThan(1.5);
    for (const delayS of [0.5 / 2.4e9, 1 / 2.4e9, 10e-9]) expect(behind(delayS).kind).toBe('uncalibrated');
  });

  it('judges the match by the VSWR that Match shows, in a dip between two points', () => {
    // 50 Ω in series with 1 Ω for each MHz from 2400: matched there, and a VSWR of 1.8 at the nearest points.
    const points = [2430, 2370, 2490].map((mhz) => ({
      frequencyHz: mhz * 1e6,
      impedanceOhm: { re: 50, im: mhz - 2400 },
    }));
    const shown = measuredVswr({ against: 'impedance', points }, 50, 2.4e9).here.vswr;
    expect(runToCompletion(diagnoseMatch(STRIP, points, 'mm'))).toEqual({ kind: 'leave', vswr: shown });
  });

  it('leaves a good match, and says when it has nothing to trim or to go by', () => {
    const trimOf = (design, points) => runToCompletion(diagnoseMatch(design, points, 'mm')).kind;
    const points = loadsOf(buildOf(STRIP));
    expect(trimOf(STRIP, points)).toBe('leave');
    expect(trimOf(STRIP, points.slice(0, 50))).toBe('not-swept');
    expect(trimOf(plain, loadsOf(buildOf(plain)))).toBe('no-part');
  });
});
