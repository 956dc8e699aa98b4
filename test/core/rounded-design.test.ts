import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { woundOn } from '../../src/core/design/fit-dielectric.ts';
import { antennaOf, refusalOf } from '../../src/core/design/to-antenna.ts';
import { connectorFor } from '../../src/core/workshop/bought-parts.ts';
import { roundedDesign } from '../../src/core/workshop/rounded-design.ts';

const OPTIONS = [
  {},
  { reflector: 'square', hasBoom: false, core: 'pipe', hasRadome: true },
  { reflector: 'disc', hasBoom: false, flatTurns: 0.2, flatPitchRatio: 0.13, insulation: 'enamel' },
  { reflector: 'disc', hasBoom: false, taperTurns: 2, core: 'printed' },
];

const designs = fc
  .record({
    diameterM: fc.integer({ min: 15_000, max: 300_000 }).map((microns) => microns / 1e6),
    pitchDeg: fc.integer({ min: 900, max: 1800 }).map((hundredths) => hundredths / 100),
    turns: fc.integer({ min: 3000, max: 15_000 }).map((thousandths) => thousandths / 1000),
    options: fc.constantFrom(...OPTIONS),
  })
  .map(({ options, ...helix }) => ({
    ...PAPER_DESIGN,
    ...helix,
    ...options,
    frequencyHz: 9.5e7 / helix.diameterM,
  }))
  .filter((design) => !refusalOf(design));

it.each([
  ['mm', 0.00005],
  ['in', 0.0000254],
])('rounds to sizes that can be measured in %s, close to the design, and only once', (unit, stepM) =>
  fc.assert(
    fc.property(designs, (design) => {
      const rounded = roundedDesign(design, unit);
      const { diameterM, pitchDeg, wireDiameterM, insulation } = antennaOf(rounded);
      const mandrelM = diameterM - wireDiameterM - 2 * (insulation?.thicknessM ?? 0);
      for (const metres of [mandrelM, Math.PI * diameterM * Math.tan((pitchDeg * Math.PI) / 180)])
        expect(metres / stepM).toBeCloseTo(Math.round(metres / stepM), 1);
      expect(Math.abs(diameterM / design.diameterM - 1)).toBeLessThan(0.003);
      expect(Math.abs(pitchDeg / design.pitchDeg - 1)).toBeLessThan(0.01);
      expect(refusalOf(rounded)).toBeNull();
      expect(roundedDesign(rounded, unit)).toBe(rounded);
    }),
    { seed: 28, numRuns: 60 },
  ),
);

it('keeps the size of a pipe and a wire that the user has', () => {
  const design = woundOn({ ...PAPER_DESIGN, hasBoom: false, core: 'pipe', wireDiameterM: 0.00173 }, 0.10163);
  expect(roundedDesign(design, 'mm')).toMatchObject({
    coreDiameterM: 0.10163,
    wireDiameterM: 0.00173,
    diameterM: design.diameterM,
  });
});

it.each([
  [435e6, 0.6, 'Type N'],
  [1296e6, 0.06, 'SMA'],
  [5800e6, 0.1, 'SMA'],
  [24e9, 0.02, '2.92 mm'],
])('at %d Hz on a reflector of %d m suggests %s', (frequencyHz, reflectorSizeM, name) => {
  expect(connectorFor({ ...PAPER_DESIGN, frequencyHz, reflectorSizeM }).name).toBe(name);
});
