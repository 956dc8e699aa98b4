// The plastic's terms, each against a closed form or Laplace's equation.
import { expect, it } from 'vitest';
import { simulate } from '../../src/core/index.ts';
import { wallProximityCorrection } from '../../src/core/solver/dielectric/proximity-effect.ts';
import { layersOf } from '../../src/core/solver/dielectric/layers.ts';
import { staticKernelOf } from '../../src/core/solver/dielectric/static-kernel.ts';
import { acquireHeap } from '../../src/core/solver/heap.ts';
import { steps } from '../paper-antenna.js';
import { potentialCoefficient } from './laplace.js';

const layerOf = (part) => layersOf({ dielectrics: [{ lengthM: 1, ...part }] }, 1)[0];

it.each([
  ['a bare wire', 1, undefined],
  ['a coated wire', 1.5, { radius: 1.5, permittivity: 2 }],
])('crowds the charge of %s towards a thin wall as Laplace’s equation says', (_, outer, coat) => {
  const [wall, distance, contrast] = [1, 1.1 * outer, 0.6];
  const images = Array.from({ length: 20 }, (_, n) => [
    n === 0 ? -contrast : (1 - contrast ** 2) * contrast ** (2 * n - 1),
    2 * (distance + n * wall),
  ]);
  const ofFilament = images.reduce((sum, [strength, far]) => sum - 2 * strength * Math.log(far), 0);
  const expected = potentialCoefficient(images, coat) - potentialCoefficient([], coat) - ofFilament;
  const layer = layerOf({
    kind: 'tube',
    innerDiameterM: 2000 - 2 * wall,
    outerDiameterM: 2000,
    permittivity: 4,
  });
  const ours = wallProximityCorrection(layer, 1000 + distance, { radius: 1, coat: coat ?? null });
  expect(ours.re / expected).toBeCloseTo(1, 2);
});

it('smears ribs as capacitors in parallel and in series, with ε″ = ε′ tan δ', () => {
  const ribs = { kind: 'ribs', count: 4, thicknessM: Math.PI / 4, innerDiameterM: 1, outerDiameterM: 4 };
  // Half of the circle of radius 1 is plastic.
  const { inPlane, azimuthal } = layerOf({ ...ribs, permittivity: 3, lossTangent: 0.001 }).at(1);
  expect([inPlane.re, inPlane.im, azimuthal.re]).toEqual(
    [2, -0.0015, 1.5].map((value) => expect.closeTo(value, 5)),
  );
});

it('gives the wave on three ribs the space harmonic of Floquet’s theorem, three cycles a turn behind it', async () => {
  const turns = 16;
  const helix = { diameterM: 0.04, pitchDeg: 12.5, turns, wireDiameterM: 0.001, feedHeightM: 0.004 };
  const ribs = { kind: 'ribs', count: 3, thicknessM: 0.004, innerDiameterM: 0.03, outerDiameterM: 0.046 };
  const dielectrics = [{ ...ribs, lengthM: 0.46, permittivity: 3 }];
  const antenna = { ...helix, dielectrics, reflector: { kind: 'infinite' } };
  const [{ currents }] = await simulate(antenna, [2200e6], { currents: true });
  const turnM = (Math.PI * 0.04) / Math.cos((12.5 * Math.PI) / 180);
  /** The strongest wave, in cycles of lag for each turn, under a Hann window. */
  function strongest(from, to) {
    const lags = steps(from, to, 101);
    const sizes = lags.map((lag) => {
      let [re, im] = [0, 0];
      currents.slice(1).forEach(({ distanceM, currentA }, i) => {
        const turn = distanceM / turnM;
        const weight = (distanceM - currents[i].distanceM) * Math.sin((Math.PI * turn) / turns) ** 2;
        const [cos, sin] = [Math.cos(2 * Math.PI * lag * turn), Math.sin(2 * Math.PI * lag * turn)];
        re += weight * (currentA.re * cos - currentA.im * sin);
        im += weight * (currentA.re * sin + currentA.im * cos);
      });
      return Math.hypot(re, im);
    });
    const size = Math.max(...sizes);
    return { size, lag: lags[sizes.indexOf(size)] };
  }
  const [wave, harmonic] = [strongest(0.9, 1.4), strongest(-2.3, -1.5)];
  expect(harmonic.lag).toBeCloseTo(wave.lag - 3, 1);
  // On a line of C̄ (1 + u cos 3φ) it is u |ββ′| / 2(β′² − β²) of the wave. u is greatest if a rib multiplies C by
  // all of ε. These ribs hold only part of the field, so this checks the order of the ripple and not its size.
  const added = (3 * 0.004 * (3 - 1)) / (Math.PI * 0.04);
  const most = ((added / (1 + added)) * -wave.lag * harmonic.lag) / (harmonic.lag ** 2 - wave.lag ** 2);
  expect(harmonic.size / wave.size).toBeLessThan(most);
  expect(harmonic.size / wave.size).toBeGreaterThan(most / 4);
});

it('adds (1/ε − 1)/R to the potential of a charge deep inside plastic', () => {
  const heap = acquireHeap();
  const layer = layerOf({ kind: 'tube', innerDiameterM: 0, outerDiameterM: 400, permittivity: 2 });
  const kernel = staticKernelOf(heap, [layer], 1, { radius: 0.01, coat: null }, 0.2, 4);
  heap.release();
  const [near, ...others] = [
    [1, 0.5],
    [0, 0.4],
    [-1, 0.7],
    [1, 1.4],
  ].map(([cosine, rise]) => {
    const [squared, out] = [2 - 2 * cosine + rise ** 2, new Float64Array(2)];
    kernel.addAt(squared, cosine, rise, 1, out);
    return { ours: out[0], exact: (1 / 2 - 1) / Math.sqrt(squared) };
  });
  // Differences alone: a constant in the kernel acts equally on a charge and its image, and cancels.
  for (const { ours, exact } of others)
    expect(Math.abs((ours - near.ours) / (exact - near.exact) - 1)).toBeLessThan(0.01);
});
