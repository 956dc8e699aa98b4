// The dish's terms, against rays traced with vectors. The focus is the origin, and +z points at the vertex.
import { expect, it } from 'vitest';
import { PAPER_DESIGN, constructionOf } from '../../src/core/design/design.ts';
import { illuminationOf } from '../../src/core/dish/aperture.ts';
import { focalRatioOf } from '../../src/core/dish/geometry.ts';
import { scanFeeds } from '../../src/core/search/dish-search.ts';
import { runToCompletion } from '../../src/core/task.ts';

const { sin, cos, tan, atan, atan2, sqrt, hypot, PI } = Math;
const radians = (degrees) => (degrees * PI) / 180;
const polar = (size, angle) => ({ re: size * cos(angle), im: size * sin(angle) });

/** Directivity 6 cos² θ at a wavelength of 1 m, with a given phase, and a fraction of its power in the opposite polarisation. */
const feedOf = (phaseAt, { hand = 'right', cross = 0, blockageDiameterM = null } = {}) => ({
  handedness: hand,
  wavelengthM: 1,
  phaseCentreRangeM: [-1, 3],
  blockageDiameterM,
  field: (theta, phi) => ({
    [hand]: polar(sqrt(6 * (1 - cross)) * cos(theta), phaseAt(theta, phi)),
    [hand === 'right' ? 'left' : 'right']: polar(sqrt(6 * cross) * cos(theta), 0),
  }),
});

it.each([
  ['right', 1],
  ['left', -1],
])('turns the phase of a %s-handed wave as a mirror does, on an offset dish', (hand, sign) => {
  const tilt = radians(80);
  const tilted = ([x, y, z]) => [x * cos(tilt) + z * sin(tilt), y, z * cos(tilt) - x * sin(tilt)];
  function reflectedPhase(theta, phi) {
    const [c, s, sag] = [cos(phi), sin(phi), cos(theta) - 1];
    const ray = tilted([sin(theta) * c, sin(theta) * s, cos(theta)]);
    const normal = [ray[0], ray[1], ray[2] + 1];
    // The x part of each of Ludwig's axes, once reflected.
    const [x, y] = [
      [1 + sag * c * c, sag * s * c, -sin(theta) * c],
      [sag * s * c, 1 + sag * s * s, -sin(theta) * s],
    ].map((axis) => {
      const field = tilted(axis);
      const along = field.reduce((sum, part, i) => sum + part * normal[i], 0);
      return field[0] - (2 * along * normal[0]) / hypot(...normal) ** 2;
    });
    return atan2(-sign * y, x);
  }
  const evened = feedOf((theta, phi) => -reflectedPhase(theta, phi), { hand });
  expect(illuminationOf(evened, { rimDeg: 60, tiltDeg: 80, focalM: null }).phase).toBeCloseTo(1, 4);
});

it('is aimed at the beam of a feed that stands to one side', () => {
  const beside = feedOf((theta, phi) => 2 * PI * 0.15 * sin(theta) * sin(phi));
  expect(illuminationOf(beside, { rimDeg: 45, tiltDeg: 0, focalM: null }).phase).toBeGreaterThan(0.999);
});

it('catches 1 − cos³ θ of the power, whatever its hand', () => {
  const lit = illuminationOf(
    feedOf(() => 0, { cross: 0.2 }),
    { rimDeg: 60, tiltDeg: 0, focalM: null },
  );
  expect(lit.spillover).toBeCloseTo(7 / 8, 3);
});

it('loses the part of an offset aperture that the tilted reflector hides', () => {
  const [focalM, radiusM, behindM, tilt, rim] = [4, 1.5, 1, radians(35), radians(70)];
  const [low, high] = [tilt - rim, tilt + rim].map((angle) => 2 * focalM * tan(angle / 2));
  function fieldOver(centre, halfWidth, halfHeight) {
    let sum = 0;
    for (let r = 0.005; r < 1; r += 0.01)
      for (let j = 0; j < 60; j++) {
        const [x, y] = [centre + halfWidth * r * cos((PI * j) / 30), halfHeight * r * sin((PI * j) / 30)];
        const z = focalM - (x * x + y * y) / 4 / focalM;
        sum += (r * (x * sin(tilt) + z * cos(tilt))) / (x * x + y * y + z * z);
      }
    return sum * halfWidth * halfHeight;
  }
  const hidden =
    fieldOver(-behindM * sin(tilt), radiusM * cos(tilt), radiusM) /
    fieldOver((low + high) / 2, (high - low) / 2, (high - low) / 2);
  const feed = feedOf((theta) => 2 * PI * behindM * cos(theta), { blockageDiameterM: 2 * radiusM });
  const { blockage } = illuminationOf(feed, { rimDeg: 70, tiltDeg: 35, focalM });
  expect((1 - sqrt(blockage)) / hidden).toBeCloseTo(1, 2);
});

it('gives an offset dish the f/D of a centre-fed one with the same rim angle', () => {
  // Cut from z = x²/4, between its vertex and x = 2, where the focus sees it at a right angle.
  const dish = { diameterM: 2, heightM: sqrt(5), depthM: 0.5 / sqrt(5) };
  expect(4 * atan(1 / (4 * focalRatioOf(dish)))).toBeCloseTo(PI / 2, 9);
});

it('counts every loss in a feed’s efficiency', () => {
  const construction = {
    ...constructionOf(PAPER_DESIGN),
    reflector: 'disc',
    hasBoom: false,
    material: 'copper',
  };
  const [feed] = runToCompletion(
    scanFeeds(1700e6, { rimDeg: 80, tiltDeg: 0, focalM: 0.4 }, { construction }),
  );
  const efficiencies = ['spillover', 'polarisation', 'taper', 'phase', 'blockage', 'radiationEfficiency'].map(
    (key) => feed[key],
  );
  expect(Math.max(...efficiencies)).toBeLessThan(1 - 1e-5);
  expect(feed.efficiency).toBeCloseTo(
    efficiencies.reduce((product, each) => product * each),
    9,
  );
});
