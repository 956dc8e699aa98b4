// The wire's terms, each against a closed form or Laplace's equation.
import { expect, it } from 'vitest';
import { simulate } from '../../src/core/index.ts';
import { meshAntenna } from '../../src/core/solver/packed-mesh.ts';
import { prepareWire } from '../../src/core/solver/wire/wire-matrix.ts';
import { potentialCoefficient } from './laplace.js';

const { sin, cos, tan, sqrt, hypot, log, log10, PI } = Math;
const [C0, ETA, MU] = [299_792_458, 376.730313, 1.25663706e-6];
const solve = async (antenna, hz, options) => (await simulate(antenna, [hz], options))[0];

it('has the gain that its currents and their image radiate, for the power that it takes', async () => {
  const [radiusM, pitch, hz] = [0.05, (13 * PI) / 180, 900e6];
  const helix = { diameterM: 0.1, pitchDeg: 13, turns: 2, wireDiameterM: 0.0005, feedHeightM: 0.01 };
  const lossy = { ...helix, conductivitySPerM: 1e4, reflector: { kind: 'infinite' } };
  const { currents, impedanceOhm, gainDbic, efficiency } = await solve(lossy, hz, { currents: true });
  const k = (2 * PI * hz) / C0;
  // On axis the RHCP component of N is (Nx + jNy)/√2 = ∫ I 2j sin kz · j e^(jφ) a dφ / √2.
  const parts = currents
    .filter(({ distanceM }) => distanceM > 0.01 - 1e-9)
    .map(({ currentA: { re, im }, positionM: { z } }) => {
      const phi = (z - 0.01) / (radiusM * tan(pitch));
      const size = sqrt(2) * radiusM * sin(k * z);
      return [phi, size * (re * cos(phi) - im * sin(phi)), size * (re * sin(phi) + im * cos(phi))];
    });
  const integral = (of) =>
    parts.slice(1).reduce((sum, to, i) => sum + ((to[0] - parts[i][0]) * (to[of] + parts[i][of])) / 2, 0);
  const conductanceS = impedanceOhm.re / hypot(impedanceOhm.re, impedanceOhm.im) ** 2;
  const gain = (ETA * (k * hypot(integral(1), integral(2))) ** 2) / (4 * PI * conductanceS);
  expect(efficiency).toBeLessThan(0.8);
  expect(Math.abs(gainDbic - 10 * log10(gain))).toBeLessThan(0.02);
});

/** Half a turn, 1 m across, that runs parallel to the ground plane: an open line of an eighth of a wavelength. */
const RADIUS_M = 0.0005;
const LINE_HZ = C0 / (4 * PI);
const lineAt = (radii, change) => ({
  turns: 0.5,
  wireDiameterM: 2 * RADIUS_M,
  feedHeightM: radii * RADIUS_M,
  reflector: { kind: 'infinite' },
  profile: [0, 0.5].map((turn) => ({ turn, diameterM: 1 + turn / 5000, pitchDeg: 0 })),
  ...change,
});

/** A round wire's resistance and reactance over its DC resistance, from the power series of Kelvin's functions. */
function skinFactor(radiusOverDepth) {
  const [i0, i1] = [0, 1].map((order) => {
    const sum = [0, 0];
    for (let n = 0, term = 1; n < 200; term *= radiusOverDepth ** 2 / 2 / ++n / (n + order))
      sum[n % 2] += n % 4 < 2 ? term : -term;
    return sum;
  });
  return [i0[0] * i1[0] + i0[1] * i1[1], i0[1] * i1[0] - i0[0] * i1[1]].map(
    (part) => part / hypot(...i1) ** 2,
  );
}

it.each([4, 27, 30])(
  'has the internal impedance of a round wire whose radius is %f skin depths',
  async (depths) => {
    const perfect = (await solve(lineAt(20), LINE_HZ)).impedanceOhm;
    const conductivitySPerM = (depths / RADIUS_M) ** 2 / (PI * LINE_HZ * MU);
    const { impedanceOhm, currents } = await solve(lineAt(20, { conductivitySPerM }), LINE_HZ, {
      currents: true,
    });
    // To first order, the input gains Z′ ∫ |I / I₀|² ds.
    const squared = ({ currentA: { re, im } }) =>
      (re * re + im * im) * hypot(impedanceOhm.re, impedanceOhm.im) ** 2;
    const lengthM = currents
      .slice(1)
      .reduce(
        (sum, to, i) =>
          sum + ((to.distanceM - currents[i].distanceM) * (squared(to) + squared(currents[i]))) / 2,
        0,
      );
    const [re, im] = skinFactor(depths).map(
      (factor) => (factor * lengthM) / (conductivitySPerM * PI * RADIUS_M ** 2),
    );
    expect(Math.abs((impedanceOhm.re - perfect.re) / re - 1)).toBeLessThan(0.01);
    expect(Math.abs((impedanceOhm.im - perfect.im) / im - 1)).toBeLessThan(0.01);
  },
);

it.each([
  [20, 3, 4],
  [2, 1.5, 4],
])(
  'is a line as Laplace’s equation says, %f radii up in a coat of %f radii',
  async (radii, radius, permittivity) => {
    const reactanceOhm = (coat) => {
      const [inAir, coated] = [undefined, coat].map((each) => potentialCoefficient([[-1, 2 * radii]], each));
      return sqrt(inAir * coated) / tan((PI / 4) * sqrt(inAir / coated));
    };
    const insulation = { thicknessM: (radius - 1) * RADIUS_M, permittivity };
    const [bare, coated] = [
      await solve(lineAt(radii), LINE_HZ),
      await solve(lineAt(radii, { insulation }), LINE_HZ),
    ];
    const expected = reactanceOhm({ radius, permittivity }) / reactanceOhm();
    expect(Math.abs(coated.impedanceOhm.im / bare.impedanceOhm.im / expected - 1)).toBeLessThan(0.01);
  },
);

it.each([
  ['bare', 1, 1],
  ['coated', 2, 4],
])('holds the energy of an evenly charged tube on a %s feed wire', (_, outer, permittivity) => {
  const [a, length, k] = [0.02, 1, 1e-4];
  const { heap, wire, packed } = meshAntenna(
    {
      diameterM: 2,
      pitchDeg: 12,
      turns: 1,
      wireDiameterM: 2 * a,
      feedHeightM: length,
      insulation: { thicknessM: (outer - 1) * a, permittivity },
      reflector: { kind: 'infinite' },
    },
    1,
    4,
  );
  const size = wire.feedSpans + 3;
  const at = heap.allocate(2 * size * size);
  prepareWire(heap, wire, packed.wire, 1, wire.feedSpans)(k, at, size);
  const M = heap.doubles(at, 2 * size * size).slice();
  heap.release();
  // The means of each cubic's three inner knots make the current I = z, whose charge is even.
  const knots = [0, 0, ...wire.spans.slice(0, wire.feedSpans).map(({ z }) => z[0]), length, length, length];
  const current = (i) => (knots[i] + knots[i + 1] + knots[i + 2]) / 3;
  let energy = 0;
  for (let i = 0; i < size; i++)
    for (let j = 0; j <= i; j++)
      energy -= (i === j ? 1 : 2) * k * current(i) * current(j) * M[2 * (i * size + j)];
  // ∬ dz dz′ / R on a long tube. The coat binds 1 − 1/ε of the charge to its own surface.
  const ofTube = (r) => 2 * length * (log((2 * length) / r) - 1) + (8 * r) / PI - (r * r) / length;
  const expected = ofTube(a) / permittivity + (1 - 1 / permittivity) * ofTube(outer * a);
  expect(Math.abs(energy / expected - 1)).toBeLessThan(0.0005);
});
