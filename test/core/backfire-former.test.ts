// The printed former of a backfire feed, whose reflector is narrower than its ribs.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isBackfire } from '../../src/core/antenna/beam-direction.ts';
import { PRESETS } from '../../src/core/design/presets.ts';
import { starterDesign } from '../../src/core/design/starter.ts';
import { antennaOf, refusalOf } from '../../src/core/design/to-antenna.ts';
import { writeStl } from '../../src/core/formats/stl.ts';
import { simulate, toStl } from '../../src/core/index.ts';
import { routeOf } from '../../src/core/match/route.ts';
import { formerRefusalOf } from '../../src/core/review/former-refusal.ts';
import { feedSpace } from '../../src/core/search/dish-space.ts';
import { ownPartsOf } from '../../src/core/search/stock.ts';
import { buildFormer } from '../../src/core/workshop/former/build.ts';
import { DEFAULT_FORMER_OPTIONS as OPTIONS } from '../../src/core/workshop/former/options.ts';
import { checkFormer } from '../../src/core/workshop/former/plan.ts';
import { reflectorPatternOf } from '../../src/core/workshop/reflector-pattern.ts';
import { readLink } from '../../src/core/link/link.ts';
import { areaOf, insideTest, readStl, topologyOf } from './stl-reader.js';
import { around, polar, wireOf, wireRadiusOf } from './wire-geometry.js';

const FEED = readLink(
  '#v=2&d=0.036&a=14&n=5&f=2200000000&reflector=disc&size=0.033&boom=false&wire=0.001&feed=0.004&feed.r=0&net=none&core=printed&rib.n=3',
).settings.design;
const PRESET = { ...PRESETS.find(({ name }) => name.startsWith('Backfire')).design, core: 'printed' };

const steps = (from, to, count) =>
  Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);
const circle = ([x, y], radius, z) =>
  steps(0.1, 6, 15).map((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle), z]);

/** Builds the former, and checks its STL against the antenna that is solved. It returns the mounting holes. */
async function expectSoundFormer(design, options = {}) {
  const antenna = antennaOf(design);
  const [ribs] = antenna.dielectrics;
  const { whole, mountingHolesMm } = await buildFormer(antenna, { ...options, printerHeightM: Infinity });
  const facets = readStl(writeStl(whole));
  const isInside = insideTest(facets);
  const sense = design.handedness === 'left' ? -1 : 1;
  expect(topologyOf(facets)).toEqual({ badEdges: 0, bodies: 1 });
  expect(whole.bottomMm).toBe(0);

  // The wire passes freely, and each rib holds it.
  const wireMm = wireRadiusOf(antenna);
  const wire = wireOf(antenna, 600 * ribs.count).filter((_, i) => i % 30 === 0);
  expect(wire.flatMap((place) => around(place, wireMm + 0.2, sense)).filter(isInside)).toEqual([]);
  const atRibs = wire.filter((_, i) => i % 20 === 10);
  expect(atRibs.flatMap((place) => around(place, wireMm + 0.6, sense)).every(isInside)).toBe(true);

  // The ribs have their solved width from the floor up, including any part beyond the reflector's edge.
  const [innerMm, outerMm] = [500 * ribs.innerDiameterM, 500 * ribs.outerDiameterM];
  for (let rib = 0; rib < ribs.count; rib++)
    for (const z of [0.1, 1000 * ribs.lengthM - 0.1])
      for (const radius of [innerMm + 0.1, outerMm - 0.1])
        expect(isInside(polar(radius, (2 * Math.PI * (rib + 0.5)) / ribs.count, z))).toBe(true);

  // The connector's opening and the feed are clear, and nothing lies under the horizontal run.
  const [startMm, topMm] = [500 * design.diameterM, 1000 * antenna.feedHeightM];
  const footMm = design.feedRadiusM === null ? startMm : 1000 * design.feedRadiusM;
  const openingMm = 500 * (options.connectorOpeningM ?? OPTIONS.connectorOpeningM);
  if (footMm < startMm) expect(circle([footMm, 0], 0.99 * openingMm, 1).filter(isInside)).toEqual([]);
  const feed = steps(footMm, startMm, 12).flatMap((x) =>
    steps(0.1, topMm + wireMm, 6).flatMap((z) => circle([x, 0], wireMm + 0.2, z)),
  );
  expect(feed.filter(isInside)).toEqual([]);

  // Each screw passes through both the base and the reflector, with room for its head.
  const edgeMm = 500 * design.reflectorSizeM;
  for (const [x, y] of mountingHolesMm) {
    const reachMm = design.reflector === 'square' ? Math.max(Math.abs(x), Math.abs(y)) : Math.hypot(x, y);
    expect(reachMm + 1.7).toBeLessThan(edgeMm - 0.99);
    expect([...circle([x, y], 1.69, 1), ...circle([x, y], 2.75, 2.5)].filter(isInside)).toEqual([]);
    expect(circle([x, y], 2.5, 1).every(isInside)).toBe(true);
  }
  // The former rests on the reflector on both sides of the axis.
  const cells = steps(-edgeMm, edgeMm, 40);
  const resting = cells
    .flatMap((x) => cells.map((y) => [x + 0.003, y + 0.007, 0.1]))
    .filter((point) => Math.hypot(point[0], point[1]) < edgeMm && isInside(point));
  expect([resting.some(([, y]) => y > 0), resting.some(([, y]) => y < 0)]).toEqual([true, true]);

  // It prints upright without support: only the roofs of the wire's holes overhang.
  const centres = wireOf(antenna, 200).map(({ radius, angle, z }) => polar(radius, angle, z));
  const hanging = facets.filter((facet) => {
    const [area, [x, y, z]] = [areaOf(facet), facet[0]];
    if (z === 0 || Math.hypot(...area) < 1e-2 || -area[2] <= Math.SQRT1_2 * Math.hypot(...area)) return false;
    return !centres.some(
      ([a, b, c]) => Math.hypot(a - x, b - y, c - z) < wireMm + 1 + 1000 * ribs.thicknessM,
    );
  });
  expect(hanging).toEqual([]);
  return mountingHolesMm;
}

describe('a backfire feed’s former', () => {
  it.each([
    ['three ribs on a disc narrower than the helix', FEED, 4],
    ['the backfire preset', PRESET, 3],
    ['five ribs, left-handed', { ...FEED, turns: 2, ribCount: 5, handedness: 'left' }, 4],
    ['two ribs and a tall feed', { ...FEED, turns: 2, ribCount: 2, feedHeightM: 0.018 }, 4],
    ['a feed off the axis', { ...FEED, turns: 2, feedRadiusM: 0.006 }, 4],
    ['a feed that displaces two screws', { ...FEED, turns: 2, feedRadiusM: 0.003, ribCount: 6 }, 3],
    ['a feed under the winding', { ...FEED, turns: 2, feedRadiusM: null, reflectorSizeM: 0.0428 }, 4],
    ['a square plate', { ...FEED, turns: 2, reflector: 'square', reflectorSizeM: 0.032 }, 4],
    ['a disc that does not reach the ribs, glued', { ...FEED, turns: 2, reflectorSizeM: 0.022 }, 0],
    ['twelve ribs, glued', { ...FEED, turns: 2, ribCount: 12 }, 0],
  ])('is sound with %s', async (_, design, screws) => {
    expect(isBackfire(antennaOf(design))).toBe(true);
    expect(refusalOf(design)).toBeNull();
    expect(await expectSoundFormer(design)).toHaveLength(screws);
  });

  it('stands on its ribs at 5.8 GHz, where no base fits inside the winding', async () => {
    const sizes = { diameterM: 0.014, reflectorSizeM: 0.013, feedHeightM: 0.002, frequencyHz: 5800e6 };
    expect(await expectSoundFormer({ ...FEED, ...sizes }, { connectorOpeningM: 0.005 })).toEqual([]);
  });

  it('is sound for the feeds that Design tries for a dish', async () => {
    const share = fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100);
    const feeds = fc.record({
      mhz: fc.constantFrom(869, 1296, 1700),
      ribCount: fc.integer({ min: 2, max: 4 }),
      handedness: fc.constantFrom('left', 'right'),
      point: fc.tuple(
        fc.constant(0.5),
        fc.constant(0.25),
        share,
        share,
        share.map((each) => 0.6 + 0.4 * each),
      ),
    });
    const designs = fc.sample(fc.noBias(feeds), { seed: 1, numRuns: 200 }).map(({ mhz, point, ...parts }) => {
      const start = { ...starterDesign(mhz * 1e6, 'mm'), core: 'printed', ...parts };
      return feedSpace('backfire', mhz * 1e6, 60, ownPartsOf(start, 'mm'), 'mm').designAt(point);
    });
    expect(designs.flatMap((design) => formerRefusalOf(design, OPTIONS) ?? [])).toEqual([]);
    for (const design of designs.slice(0, 6)) await expectSoundFormer(design);
  });

  it('comes in closed sections for a small printer, and from the library as one STL', async () => {
    const { sections } = await buildFormer(antennaOf(FEED), { printerHeightM: 0.1 });
    const files = [...sections.map((section) => writeStl(section)), await toStl(antennaOf(FEED))];
    expect(files.map((file) => topologyOf(readStl(file)))).toEqual(Array(3).fill({ badEdges: 0, bodies: 1 }));
  });

  it('has its screws in the reflector’s pattern', () => {
    const { base } = checkFormer(antennaOf(FEED));
    const { pieces, leftOut } = reflectorPatternOf(FEED, null, base);
    expect(leftOut).toEqual([]);
    expect(pieces[0].holes.map(({ name, at }) => [name, at])).toEqual([
      ['connector', [0, -0]],
      ...base.mountingHolesMm.map((at) => ['former', at]),
    ]);
  });

  it('has a base that would hardly change the solution', async () => {
    const antenna = antennaOf(FEED);
    const [ribs] = antenna.dielectrics;
    // The solver takes the base as a short tube that ends at the ribs, with no slot under the horizontal run.
    const innerDiameterM = checkFormer(antenna).base.radiiMm[0] / 500;
    const base = {
      ...ribs,
      kind: 'tube',
      innerDiameterM,
      outerDiameterM: ribs.innerDiameterM,
      lengthM: 0.002,
    };
    const [[bare], [based]] = await Promise.all(
      [[ribs], [ribs, base]].map((dielectrics) => simulate({ ...antenna, dielectrics }, [FEED.frequencyHz])),
    );
    expect(Math.abs(based.backward.gainDbic - bare.backward.gainDbic)).toBeLessThan(0.1);
    for (const part of ['re', 'im'])
      expect(Math.abs(based.impedanceOhm[part] - bare.impedanceOhm[part])).toBeLessThan(3);
  });

  it('is refused on a disc that reaches neither the base nor the ribs, with a disc that keeps the backfire', () => {
    const options = { ...OPTIONS, connectorOpeningM: 0.002 };
    const { reason, correction } = formerRefusalOf({ ...FEED, reflectorSizeM: 0.005 }, options);
    const fixed = { ...FEED, [correction.size]: correction.metres };
    expect(reason).toMatch(/reflector is too small/);
    expect([formerRefusalOf(fixed, options), isBackfire(antennaOf(fixed))]).toEqual([null, true]);
  });
});

it('gives a matching line no route across a base that lies around the feed', () => {
  const routed = steps(0.03, 0.06, 30).map((reflectorSizeM) => {
    const design = { ...FEED, feedRadiusM: 0.005, reflectorSizeM };
    const hasRoute = routeOf(design, 0.012, 0.002) !== null;
    expect(hasRoute).toBe(checkFormer(antennaOf(design)).base.radiiMm[0] > 18);
    return hasRoute;
  });
  expect(new Set(routed).size).toBe(2);
});
