import { expect, it } from 'vitest';
import { antennasWithErrors } from '../../src/core/design/build-errors.ts';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { toFlatDxf } from '../../src/core/formats/flat-dxf.ts';
import { toFlatSvg } from '../../src/core/formats/flat-svg.ts';
import { coarsestMesh, reflectorPatternOf } from '../../src/core/workshop/reflector-pattern.ts';

const cone = (rimDiameterM, cupDepthM) => ({ ...PAPER_DESIGN, reflectorSizeM: 0.2, rimDiameterM, cupDepthM });
const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Each reader gives the cut outlines, as edges with their true lengths. */
function dxfOutlines(text) {
  const lines = text.split('\n').map((line) => line.trim());
  const entities = [];
  for (let i = 0; i + 1 < lines.length; i += 2) {
    const [code, value, last] = [lines[i], lines[i + 1], entities.at(-1)];
    if (code === '0') entities.push({ type: value, corners: [] });
    else if (last?.type !== 'LWPOLYLINE') continue;
    else if (code === '8') last.layer = value;
    else if (code === '10') last.corners.push([+value, 0, 0]);
    else if (code === '20') last.corners.at(-1)[1] = +value;
    else if (code === '42') last.corners.at(-1)[2] = +value;
  }
  return entities
    .filter(({ layer }) => layer === 'CUT')
    .map(({ corners }) =>
      corners.map((from, i) => {
        const [to, half] = [corners[(i + 1) % corners.length], 2 * Math.atan(from[2])];
        return { from, to, mm: apart(from, to) * (half ? half / Math.sin(half) : 1) };
      }),
    );
}

const svgOutlines = (text) =>
  [...text.split('</g>')[0].matchAll(/ d="([^"]+)"/g)].map(([, data]) => {
    const steps = data.match(/[MLA][^MLAZ]+/g).map((step) => step.slice(1).split(' ').map(Number));
    return steps.slice(1).map((step, i) => {
      const [from, to] = [steps[i].slice(-2), step.slice(-2)];
      const chord = apart(from, to);
      return { from, to, mm: step.length > 2 ? 2 * step[0] * Math.asin(chord / 2 / step[0]) : chord };
    });
  });

const total = (edges) => edges.reduce((sum, { mm }) => sum + mm, 0);

it.each([
  ['a cup', 0.2, 0.1, 2],
  ['a nearly upright cone', 0.20001, 0.1, 2],
  ['a cone', 0.45, 0.15, 2],
  ['a nearly flat cone, with a strap', 0.5, 0.005, 3],
])('the exported pattern rolls up into %s', (_, rimM, depthM, count) => {
  const design = cone(rimM, depthM);
  const { reflector } = antennaOf(design);
  const { pieces } = reflectorPatternOf(design, null, null);
  for (const outlines of [dxfOutlines(toFlatDxf(pieces)), svgOutlines(toFlatSvg(pieces))]) {
    expect(outlines).toHaveLength(count);
    const [floor, wall] = outlines;
    // The outline ends with the rim's eight arcs and the free end. It starts with the foot, five edges to a tab.
    const [rimMm, slantMm] = [total(wall.slice(-9, -1)) / Math.PI, wall.at(-1).mm];
    const tabs = Math.floor((wall.length - 10) / 5);
    // A tab's fold is the chord of an arc twice as long as the gap beside it.
    const footMm = (tabs * (2 * wall[0].mm + 2 * wall[4].mm)) / Math.PI;
    expect(apart(wall[1].from, wall[3].to) / (2 * wall[0].mm)).toBeCloseTo(1, 2);
    expect(total(floor) / Math.PI).toBeCloseTo(1000 * reflector.diameterM, 2);
    expect(footMm).toBeCloseTo(1000 * reflector.diameterM, 1);
    expect(rimMm).toBeCloseTo(1000 * reflector.rimDiameterM, 2);
    const flareMm = (rimMm - total(floor) / Math.PI) / 2;
    expect(Math.sqrt(slantMm ** 2 - flareMm ** 2)).toBeCloseTo(1000 * reflector.depthM, 1);
  }
});

it('puts the connector under the feed, or at the line’s end against the winding', () => {
  const holes = (change, line) =>
    reflectorPatternOf({ ...cone(0.2, 0.1), diameterM: 0.1, ...change }, line, null).pieces[0].holes;
  expect(holes({ hasBoom: true, boomDiameterM: 0.02 }, null)).toMatchObject([
    { name: 'connector', at: [expect.closeTo(50), expect.closeTo(0)] },
    { name: 'boom', at: [0, 0], diameterMm: 20 },
  ]);
  const line = { route: { outwardM: 0.01, radiusM: 0.06, angleRad: Math.PI / 2 } };
  expect(holes({ handedness: 'right' }, line)[0].at).toEqual([expect.closeTo(0), expect.closeTo(-60)]);
  expect(holes({ handedness: 'left' }, line)[0].at).toEqual([expect.closeTo(0), expect.closeTo(60)]);
});

it('cuts a square plate to its side, and names the holes that miss it', () => {
  const base = {
    mountingHolesMm: [
      [90, 90],
      [0, 105],
    ],
    mountingHoleRadiusMm: 1.7,
  };
  const design = { ...cone(null, null), reflector: 'square', hasBoom: false };
  const { pieces, leftOut } = reflectorPatternOf(design, { route: null }, base);
  expect(svgOutlines(toFlatSvg(pieces)).map(total)).toEqual([expect.closeTo(800)]);
  expect(pieces[0].holes).toEqual([{ name: 'former', at: [90, 90], diameterMm: 3.4 }]);
  expect(leftOut).toEqual(['connector', 'former']);
});

it('misbuilds a cone in its width and in its depth', () => {
  const misbuilds = Object.fromEntries(antennasWithErrors(cone(0.4, 0.1)));
  const sizes = ({ reflector }) => [reflector.diameterM, reflector.rimDiameterM, reflector.depthM];
  expect(sizes(misbuilds.width[0])).toEqual([0.204, 0.408, 0.1].map((m) => expect.closeTo(m, 9)));
  expect(sizes(misbuilds.depth[1])).toEqual([0.2, 0.4, 0.095].map((m) => expect.closeTo(m, 9)));
});

it('the coarsest mesh passes 1 %, by the sum of its wires’ Floquet modes', () => {
  const { pitchM, wireM } = coarsestMesh(299792458);
  // The field of a row of line currents, one wire's radius from their plane, at a wavelength of 1 m.
  let reactance = -Math.PI * wireM * 0.5;
  for (let n = 1; n < 200; n++) {
    const decay = Math.sqrt((n / pitchM) ** 2 - 1);
    reactance += Math.exp(-Math.PI * wireM * decay) / decay;
  }
  expect(1 - 1 / (1 + 4 * reactance ** 2)).toBeCloseTo(0.01, 3);
});
