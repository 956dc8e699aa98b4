// A design that has a dish: its polarisation, its band, the position of its feed, and the files that name it.
import { describe, expect, it } from 'vitest';
import { isSameDesign, scaledToFrequency } from '../../src/core/design/design.ts';
import { familyOf } from '../../src/core/design/family.ts';
import { PRESETS } from '../../src/core/design/presets.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { dishPolarisationOf, withDish } from '../../src/core/dish/dish.ts';
import { solveFeed } from '../../src/core/dish/feed.ts';
import { opticsOf } from '../../src/core/dish/geometry.ts';
import { mountingOf } from '../../src/core/dish/mounting.ts';
import {
  dishBand,
  dishOfDesign,
  dishWarnings,
  feedOnDish,
  feedProblem,
} from '../../src/core/dish/performance.ts';
import { designDeck } from '../../src/core/formats/design-deck.ts';
import { dishFaults, reversedWinding } from '../../src/core/review/dish-check.ts';
import { simulate } from '../../src/core/library/simulate.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings/settings.ts';
import { describeDesign } from '../../src/core/formats/design-label.ts';

const presetNamed = (start) => PRESETS.find(({ name }) => name.startsWith(start)).design;
const [FORWARD, BACKFIRE] = [presetNamed('HRPT'), presetNamed('Backfire')];
const onDish = (design, dish = {}) =>
  withDish(design, { ...DEFAULT_SETTINGS.spareDish, diameterM: 1.2, focalRatio: 0.4, ...dish });

describe.each([
  ['forward', FORWARD],
  ['backfire', BACKFIRE],
])('a %s feed', (_, helix) => {
  it.each(['right', 'left'])(
    'with a %s-hand winding suits only the signal of the opposite sense to its field',
    async (handedness) => {
      const design = { ...helix, handedness };
      const [{ pattern }] = await simulate(antennaOf(design), [design.frequencyHz], { pattern: true });
      const pole = pattern.peak.thetaDeg > 90 ? 180 : 0;
      const [own, reflected] =
        pattern.rightDbic[0][pole] > pattern.leftDbic[0][pole] ? ['right', 'left'] : ['left', 'right'];
      expect(dishPolarisationOf(onDish(design))).toBe(reflected === 'right' ? 'RHCP' : 'LHCP');
      expect(dishFaults({ design: onDish(design, { signal: reflected }) })).toEqual([]);
      expect(dishFaults({ design: onDish(design, { signal: own, isGrid: true }) })).toEqual([]);
      expect(dishFaults({ design })).toEqual([]);

      const wrong = onDish(design, { signal: own });
      expect(dishFaults({ design: wrong })).toMatchObject([{ code: 'wrong-polarisation' }]);
      const fixed = reversedWinding(wrong).design;
      expect(dishFaults({ design: fixed })).toEqual([]);
      expect(runToCompletion(feedOnDish(fixed)).efficiency).toBeCloseTo(
        runToCompletion(feedOnDish(wrong)).efficiency,
        4,
      );
    },
  );

  it('works just inside each edge of its band, and fails just outside', () => {
    const design = onDish(helix);
    const centre = runToCompletion(feedOnDish(design));
    const works = (frequencyHz) => {
      const feed = runToCompletion(solveFeed({ ...design, frequencyHz }, opticsOf(design.dish), 1, centre));
      expect(feed.phaseCentreM).toBeCloseTo(centre.phaseCentreM, 9);
      return feed.efficiency >= 10 ** -0.1 * centre.efficiency && feed.axialRatioDb <= 3;
    };
    const { low, high } = runToCompletion(dishBand(design, 3));
    expect([low.isFound, high.isFound]).toEqual([true, true]);
    const probesHz = [
      low.frequencyHz - 5e6,
      low.frequencyHz,
      1700e6,
      high.frequencyHz,
      high.frequencyHz + 5e6,
    ];
    expect(probesHz.map(works)).toEqual([false, true, true, true, false]);
    expect(runToCompletion(dishBand(design, centre.axialRatioDb - 0.01))).toBeNull();
  });
});

it('places the feed of an offset dish on the line that bisects the rim', () => {
  // The part of the parabola x² = 4fz from x = 0.05 m to 0.85 m.
  const [f, low, high] = [0.5, 0.05, 0.85];
  const z = (x) => (x * x) / 4 / f;
  const heightM = Math.hypot(high - low, z(high) - z(low));
  const depthM = (((z(low) + z(high)) / 2 - z((low + high) / 2)) * (high - low)) / heightM;
  const mounting = mountingOf(onDish(FORWARD, { diameterM: high - low, heightM, depthM }).dish, 0.07);
  const near = (point) => point.map((value) => expect.closeTo(value, 9));
  expect([mounting.bottomRim, mounting.topRim]).toEqual([low, high].map((x) => near([z(x), x])));

  const towards = ([along, above]) => [along - f, above].map((value) => value / Math.hypot(along - f, above));
  const [toLow, toHigh] = [low, high].map((x) => towards([z(x), x]));
  const axis = towards([f + toLow[0] + toHigh[0], toLow[1] + toHigh[1]]);
  expect(mounting.groundPlane).toEqual(near([f - 0.07 * axis[0], -0.07 * axis[1]]));
  const fraction = mounting.aimFromBottomM / heightM;
  expect(towards([z(low) + fraction * (z(high) - z(low)), low + fraction * (high - low)])).toEqual(
    near(axis),
  );
});

it('flags a dish that is too small or too close, and refuses what cannot be solved', () => {
  const codes = (dish) => {
    const design = onDish(FORWARD, dish);
    return dishWarnings(dishOfDesign(design), runToCompletion(feedOnDish(design))).map(({ code }) => code);
  };
  expect(codes({})).toEqual([]);
  expect(codes({ diameterM: 0.8, focalRatio: 0.6 })).toEqual(['small-dish']);
  expect(codes({ diameterM: 0.9, focalRatio: 0.2 })).toEqual(['near-dish']);
  expect(feedProblem(onDish(FORWARD))).toBeNull();
  expect(feedProblem(onDish({ ...FORWARD, reflector: 'infinite' }))).toMatch(/infinite ground plane/);
  expect(feedProblem(onDish(FORWARD, { heightM: 2 }))).toMatch(/needs its width and its depth/);
  expect(feedProblem(onDish({ ...FORWARD, wireDiameterM: 0.05 }))).toMatch(/cannot be solved/);
});

it('a dish is part of the design, but is not scaled and does not change the helix’s solves', () => {
  const design = onDish(FORWARD);
  expect([isSameDesign(FORWARD, design), isSameDesign(design, FORWARD)]).toEqual([false, false]);
  expect(isSameDesign(design, onDish(FORWARD))).toBe(true);
  expect(isSameDesign(design, onDish(FORWARD, { isGrid: true }))).toBe(false);
  expect(scaledToFrequency(design, 2400e6).dish).toEqual(design.dish);
  expect(familyOf(design)).toEqual(familyOf(FORWARD));
});

it('saved files name the dish', () => {
  expect(describeDesign(onDish(FORWARD), 'mm')).toContain(
    '1200 mm dish with f/D 0.4 (RHCP after reflection)',
  );
  const deck = designDeck(onDish(FORWARD, { isGrid: true }), null, 'mm');
  expect(deck).toMatch(/^CM Not modelled: the 1200 mm grid dish with f\/D 0.4.\nCM .* linear.\nCE$/m);
  expect(designDeck(FORWARD, null, 'mm')).not.toContain('dish');
});
