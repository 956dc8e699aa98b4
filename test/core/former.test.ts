import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import loadModeller from 'manifold-3d';
import { describe, expect, test } from 'vitest';
import { writeStl } from '../../src/core/formats/stl.ts';
import { write3mf } from '../../src/core/formats/three-mf.ts';
import { toStl } from '../../src/core/index.ts';
import { InputError } from '../../src/core/input-error.ts';
import { buildFormer } from '../../src/core/workshop/former/build.ts';
import { checkFormer } from '../../src/core/workshop/former/plan.ts';
import { areaOf, insideTest, readStl, topologyOf, volumeOf } from './stl-reader.js';
import { around, polar, wireOf, wireRadiusOf } from './wire-geometry.js';

const RIBS = {
  kind: 'ribs',
  count: 4,
  thicknessM: 0.003,
  innerDiameterM: 0.044,
  outerDiameterM: 0.066,
  lengthM: 0.26,
  permittivity: 2.7,
};
const antennaWith = (changes = {}, ribs = {}) => ({
  diameterM: 0.056,
  pitchDeg: 13,
  turns: 6,
  wireDiameterM: 0.002,
  feedHeightM: 0.005,
  reflector: { kind: 'disc', diameterM: 0.18 },
  dielectrics: [{ ...RIBS, ...ribs }],
  ...changes,
});
const TAPER = [
  { turn: 0, diameterM: 0.058, pitchDeg: 4 },
  { turn: 2, diameterM: 0.058, pitchDeg: 4 },
  { turn: 2, diameterM: 0.058, pitchDeg: 10 },
  { turn: 6, diameterM: 0.04, pitchDeg: 16 },
];
const CASES = {
  'right hand': antennaWith(),
  'left hand, three ribs': antennaWith({ handedness: 'left' }, { count: 3 }),
  shaped: antennaWith({ profile: TAPER }, { innerDiameterM: 0.03, lengthM: 0.18 }),
  'shaped, left hand, insulated': antennaWith(
    { profile: TAPER, handedness: 'left', insulation: { thicknessM: 0.0007, permittivity: 3 } },
    { innerDiameterM: 0.03, lengthM: 0.18, count: 5 },
  ),
  'low feed': antennaWith({ feedHeightM: 0.0013 }),
  'a boom that the ribs touch': antennaWith({ boomDiameterM: 0.025 }, { innerDiameterM: 0.025, count: 3 }),
  'ribs from the axis': antennaWith({}, { innerDiameterM: 0 }),
  'wire that ends in a rib': antennaWith({ turns: 5.125 }),
  '5.8 GHz': antennaWith(
    { diameterM: 0.0165, wireDiameterM: 0.001, feedHeightM: 0.002 },
    { innerDiameterM: 0.011, outerDiameterM: 0.021, lengthM: 0.078, thicknessM: 0.0016, count: 3 },
  ),
};

describe.each(Object.entries(CASES))('%s', (_, antenna) => {
  const [ribs] = antenna.dielectrics;
  const sense = antenna.handedness === 'left' ? -1 : 1;
  let facets;
  const facetsOf = () => (facets ??= toStl(antenna).then(readStl));

  test('is one closed body, in mm, that stands on the floor', async () => {
    const facets = await facetsOf();
    expect(topologyOf(facets)).toEqual({ badEdges: 0, bodies: 1 });
    const heights = facets
      .flat()
      .map((corner) => corner[2])
      .sort((a, b) => a - b);
    expect(heights[0]).toBe(0);
    expect(heights.at(-1)).toBeCloseTo(1000 * ribs.lengthM, 3);
    const nearest = facets.flat().reduce((least, [x, y]) => Math.min(least, Math.hypot(x, y)), Infinity);
    expect(nearest).toBeGreaterThanOrEqual(500 * (antenna.boomDiameterM ?? 0));
  });

  test('leaves the wire and its clearance open, with plastic all round it at every rib', async () => {
    const isInside = insideTest(await facetsOf());
    const holeRadius = wireRadiusOf(antenna) + 0.25;
    const wire = wireOf(antenna, 60 * ribs.count);
    expect(wire.flatMap((place) => around(place, holeRadius - 0.02, sense)).filter(isInside)).toEqual([]);
    const atRibs = wire.filter((_, i) => i % 60 === 30);
    expect(atRibs.length).toBeGreaterThanOrEqual(5 * ribs.count);
    for (const wall of [0.05, 0.75])
      expect(
        atRibs
          .flatMap((place) => around(place, holeRadius + wall, sense))
          .filter((point) => !isInside(point)),
      ).toEqual([]);
  });

  test('keeps the base and the struts 2 mm from the wire between the ribs', async () => {
    const isInside = insideTest(await facetsOf());
    const between = wireOf(antenna, 60 * ribs.count).filter((_, i) => Math.abs((i % 60) - 30) > 12);
    expect(
      between.flatMap((place) => around(place, wireRadiusOf(antenna) + 2, sense)).filter(isInside),
    ).toEqual([]);
  });

  test('overhangs by more than 45° only in the holes', async () => {
    const wire = wireOf(antenna, 720).map(({ radius, angle, z }) => polar(radius, angle, z));
    const reach = wireRadiusOf(antenna) + 0.25 + 1000 * ribs.thicknessM;
    const hanging = (await facetsOf()).filter((facet) => {
      const area = areaOf(facet);
      const [x, y, z] = facet[0];
      if (z === 0 || Math.hypot(...area) < 1e-3 || -area[2] <= Math.SQRT1_2 * Math.hypot(...area))
        return false;
      return !wire.some((point) => Math.hypot(point[0] - x, point[1] - y, point[2] - z) < reach);
    });
    expect(hanging).toEqual([]);
  });
});

test('the volume is that of the solver’s ribs, less the holes, and the little that it leaves out', async () => {
  const { whole, volumeMm3, unmodelledMm3 } = await buildFormer(antennaWith(), { printerHeightM: 0.3 });
  const holes = (24 * Math.PI * 1.25 ** 2 * 3) / Math.cos((13 * Math.PI) / 180);
  expect(volumeOf(readStl(writeStl(whole)))).toBeCloseTo(volumeMm3, 0);
  expect(Math.abs(volumeMm3 - unmodelledMm3 - (4 * 11 * 3 * 260 - holes))).toBeLessThan(0.02 * holes);
  expect(unmodelledMm3 / volumeMm3).toBeLessThan(0.15);
});

test.each(['right hand', '5.8 GHz'])(
  'the base of %s has its mounting holes and the connector’s opening',
  async (name) => {
    const { whole, mountingHolesMm } = await buildFormer(CASES[name], { connectorOpeningM: 0.01 });
    const isInside = insideTest(readStl(writeStl(whole)));
    const ring = ([x, y], radius) =>
      Array.from({ length: 12 }, (_, i) => [x + radius * Math.cos(i / 2), y + radius * Math.sin(i / 2), 1]);
    expect(mountingHolesMm.length).toBeGreaterThanOrEqual(3);
    for (const centre of mountingHolesMm) {
      expect(ring(centre, 1.69).some(isInside)).toBe(false);
      expect(ring(centre, 2.5).every(isInside)).toBe(true);
    }
    expect(ring([500 * CASES[name].diameterM, 0], 4.99).some(isInside)).toBe(false);
  },
);

describe.each([
  ['right hand', 0.07],
  ['left hand, three ribs', 0.06],
  ['shaped', 0.08],
  ['ribs from the axis', 0.1],
])('sections of %s for a printer of %f m', (name, printerHeightM) => {
  const antenna = CASES[name];
  const { count } = antenna.dielectrics[0];

  test('are closed, fit the printer, and keep every hole whole', async () => {
    const { sections } = await buildFormer(antenna, { printerHeightM });
    expect(sections.length).toBeGreaterThan(2);
    for (const section of sections) {
      const facets = readStl(writeStl(section, { onBed: true }));
      expect(topologyOf(facets)).toEqual({ badEdges: 0, bodies: 1 });
      expect(facets.flat().every(([, , z]) => z >= 0 && z <= 1000 * printerHeightM)).toBe(true);
    }
    const tests = sections.map((section) => insideTest(readStl(writeStl(section))));
    const sense = antenna.handedness === 'left' ? -1 : 1;
    for (const place of wireOf(antenna, 60 * count).filter((_, i) => i % 60 === 30)) {
      expect(tests.some((isInside) => around(place, 1.23, sense).some(isInside))).toBe(false);
      expect(tests.filter((isInside) => around(place, 2, sense).every(isInside))).toHaveLength(1);
    }
  });

  test('seat only in order, unturned, and without slipping round', async () => {
    const { sections } = await buildFormer(antenna, { printerHeightM });
    const modeller = await loadModeller();
    modeller.setup();
    const { Manifold, Mesh } = modeller;
    const solids = sections.map(
      ({ positionsMm, triangles }) =>
        new Manifold(new Mesh({ numProp: 3, vertProperties: positionsMm, triVerts: triangles })),
    );
    const clashMm3 = (lower, upper, degrees) => {
      const riseMm = sections[lower + 1].bottomMm - sections[upper].bottomMm;
      return solids[lower].intersect(solids[upper].rotate(0, 0, degrees).translate(0, 0, riseMm)).volume();
    };
    for (let lower = 0; lower < sections.length - 1; lower++) {
      for (let upper = 1; upper < sections.length; upper++) {
        for (let shift = 0; shift < count && upper !== lower; shift++) {
          const clash = clashMm3(lower, upper, (360 * shift) / count);
          if (upper === lower + 1 && shift === 0) expect(clash).toBeLessThan(0.01);
          else expect(clash).toBeGreaterThan(1);
        }
      }
      for (const degrees of [-2, 2]) expect(clashMm3(lower, lower + 1, degrees)).toBeGreaterThan(0.1);
    }
  });
});

test('a 3MF holds each section as an object, in mm, on the bed', async () => {
  const { sections } = await buildFormer(antennaWith(), { printerHeightM: 0.1 });
  const files = unzipSync(write3mf(sections));
  expect(Object.keys(files)).toEqual(['[Content_Types].xml', '_rels/.rels', '3D/3dmodel.model']);
  const model = strFromU8(files['3D/3dmodel.model']);
  expect(model).toContain('unit="millimeter"');
  const numbers = (text, name) =>
    [...text.matchAll(new RegExp(`<${name} \\w+="(.*?)" \\w+="(.*?)" \\w+="(.*?)"`, 'g'))].map((match) =>
      match.slice(1).map(Number),
    );
  const lifts = [...model.matchAll(/transform=".* (\S+)"/g)].map((match) => Number(match[1]));
  const objects = model.split('<object ').slice(1);
  expect(objects).toHaveLength(3);
  objects.forEach((object, i) => {
    const vertices = numbers(object, 'vertex');
    const facets = numbers(object, 'triangle').map((corners) => corners.map((corner) => vertices[corner]));
    expect(topologyOf(facets)).toEqual({ badEdges: 0, bodies: 1 });
    expect(volumeOf(facets)).toBeCloseTo(sections[i].volumeMm3, 0);
    expect(Math.min(...vertices.map((vertex) => vertex[2])) + lifts[i]).toBeCloseTo(0, 5);
  });
});

test.each([
  [/no ribs/, antennaWith({ dielectrics: undefined })],
  [/one set of ribs/, antennaWith({ dielectrics: [RIBS, RIBS] })],
  [/too thin to print/, antennaWith({}, { thicknessM: 0.0006 })],
  [/whole number/, antennaWith({}, { count: 3.5 })],
  [/holes overlap/, antennaWith({ pitchDeg: 1 }), { holeClearanceM: 0.0015 }],
  [/wall between them is too thin/, antennaWith({ pitchDeg: 1 })],
  [/wall outside a hole is too thin/, antennaWith({}, { outerDiameterM: 0.059 })],
  [/wall inside a hole is too thin/, antennaWith({}, { innerDiameterM: 0.053 })],
  [/wall above the top hole is too thin/, antennaWith({}, { lengthM: 0.2455 })],
  [/wire runs outside the ribs/, antennaWith({}, { outerDiameterM: 0.05 })],
  [/ribs are too short/, antennaWith({}, { lengthM: 0.1 })],
  [/overlap the boom/, antennaWith({ boomDiameterM: 0.02 }, { innerDiameterM: 0.01 })],
  [/would separate the base/, antennaWith(), { connectorOpeningM: 0.08 }],
  [/more than 20 sections/, antennaWith({}, { lengthM: 0.6 }), { printerHeightM: 0.03 }],
  [
    /too narrow for the keys/,
    antennaWith({
      dielectrics: [
        { ...RIBS, innerDiameterM: 0.0516, outerDiameterM: 0.0602 },
        { kind: 'tube', innerDiameterM: 0.061, outerDiameterM: 0.064, lengthM: 0.27, permittivity: 3 },
      ],
    }),
  ],
  [/holeClearanceM/, antennaWith(), { holeClearanceM: -1 }],
])('refuses with %s', async (cause, antenna, options = {}) => {
  expect(() => checkFormer(antenna, options)).toThrow(cause);
  await expect(buildFormer(antenna, options)).rejects.toThrow(InputError);
});

test('any former that passes the check is closed, and so is each section', async () => {
  let built = 0;
  const mmOf = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((tenths) => tenths / 1e4);
  const sizes = fc.record({
    diameterM: mmOf(16, 120),
    wireDiameterM: mmOf(0.5, 3),
    feedHeightM: mmOf(2, 10),
    thicknessM: mmOf(1.2, 5),
    insideM: mmOf(5, 60),
    outsideM: mmOf(5, 16),
    printerHeightM: mmOf(50, 200),
    pitchDeg: fc.integer({ min: 6, max: 20 }),
    count: fc.integer({ min: 2, max: 8 }),
    handedness: fc.constantFrom('left', 'right'),
    hasBoom: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.noBias(sizes),
      async ({ thicknessM, insideM, outsideM, printerHeightM, count, hasBoom, ...helix }) => {
        const innerDiameterM = Math.max(0, helix.diameterM - insideM);
        const lengthM =
          helix.feedHeightM +
          3 * Math.PI * helix.diameterM * Math.tan((helix.pitchDeg * Math.PI) / 180) +
          0.005;
        const antenna = antennaWith(
          { ...helix, turns: 3, boomDiameterM: (hasBoom && 0.7 * innerDiameterM) || undefined },
          { count, thicknessM, innerDiameterM, outerDiameterM: helix.diameterM + outsideM, lengthM },
        );
        const former = await buildFormer(antenna, { printerHeightM }).catch((error) => {
          if (!(error instanceof InputError)) throw error;
        });
        if (!former) return;
        built++;
        for (const solid of new Set([former.whole, ...former.sections]))
          expect(topologyOf(readStl(writeStl(solid)))).toEqual({ badEdges: 0, bodies: 1 });
      },
    ),
    { seed: 1, numRuns: 30, endOnFailure: true },
  );
  expect(built).toBeGreaterThan(15);
});
