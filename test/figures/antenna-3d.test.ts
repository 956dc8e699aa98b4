import { expect, test } from 'vitest';
import { wirePathM } from '../../src/core/antenna/winding.ts';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { PALETTES } from '../../src/figures/palette.ts';
import { geometryOf } from '../../src/figures/geometry/antenna-geometry.ts';
import { antennaTraces } from '../../src/figures/radiation/antenna-traces.ts';
import { tubeMesh } from '../../src/figures/geometry/meshes.ts';

const tracesOf = (changes) =>
  Object.fromEntries(
    antennaTraces(geometryOf({ ...PAPER_DESIGN, ...changes }), 1, PALETTES.light).map((trace) => [
      trace.name,
      trace,
    ]),
  );
const near = (values) => values.map((value) => expect.closeTo(value, 9));

test.each([
  ['right', 1],
  ['left', -1],
])('a %s-handed wire rises from the feed and turns its own way', (handedness, side) => {
  // At 45° a turn rises by its circumference.
  const path = wirePathM({ diameterM: 2, pitchDeg: 45, turns: 2.25, feedHeightM: 0.5, handedness });
  expect(path.slice(0, 2)).toEqual([near([1, 0, 0]), near([1, 0, 0.5])]);
  expect(Math.sign(path[2][1])).toBe(side);
  expect(path.at(-1)).toEqual(near([0, side, 0.5 + 4.5 * Math.PI]));
});

test('a tube keeps its radius along any path, and its triangles use its own vertices', () => {
  const path = [
    [0, 0, 0],
    [1, 0, 0],
    [1, 2, 0],
    [1, 2, 3],
    [0, 0, 4],
  ];
  const { x, y, z, i, j, k } = tubeMesh(path, 0.1);
  x.forEach((_, n) => {
    const centre = path[Math.floor((n * path.length) / x.length)];
    expect(Math.hypot(x[n] - centre[0], y[n] - centre[1], z[n] - centre[2])).toBeCloseTo(0.1, 9);
  });
  expect(new Set([...i, ...j, ...k])).toEqual(new Set(x.keys()));
});

test('a square has the side that was entered, and a cup its depth and rim', () => {
  const square = tracesOf({ reflector: 'square', reflectorSizeM: 0.3 }).Reflector;
  expect([square.x, square.y, square.z].map((all) => Math.max(...all))).toEqual(near([0.15, 0.15, 0]));
  const cup = tracesOf({
    reflector: 'cup',
    reflectorSizeM: 0.3,
    cupDepthM: 0.1,
    rimDiameterM: 0.5,
  }).Reflector;
  expect([Math.hypot(cup.x.at(-1), cup.y.at(-1)), cup.z.at(-1)]).toEqual(near([0.25, 0.1]));
});

test('a boom is drawn only where there is one', () => {
  expect(Object.keys(tracesOf({ hasBoom: true }))).toEqual(['Winding', 'Feed', 'Boom', 'Reflector']);
  expect(Object.keys(tracesOf({ hasBoom: false }))).toEqual(['Winding', 'Feed', 'Reflector']);
});
