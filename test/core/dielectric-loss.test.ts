// The current is analytic in the complex permittivity. So if ε(1 + δ) changes ln I by w, then ε(1 − jδ) changes it by
// −jw (Cauchy–Riemann): a loss tangent damps by as many nepers as the same fraction of ε delays in radians.
import { expect, it } from 'vitest';
import { complex, divide, magnitude, multiply, subtract, type Complex } from '../../src/core/complex.ts';
import { simulate, type Antenna } from '../../src/core/index.ts';

const SHARE = 1e-3;
const HELIX: Antenna = {
  diameterM: 0.04,
  pitchDeg: 12.5,
  turns: 6,
  wireDiameterM: 0.003,
  feedHeightM: 0.005,
  reflector: { kind: 'infinite' },
};

/** A material's constants, given its permittivity. */
type Material = (permittivity: number) => { permittivity: number; lossTangent: number };
const tube = (innerDiameterM: number, outerDiameterM: number, material: ReturnType<Material>) =>
  ({ kind: 'tube', innerDiameterM, outerDiameterM, lengthM: 0.175, ...material }) as const;
const ribs = (count: number, material: ReturnType<Material>) =>
  ({ ...tube(0.01, 0.048, material), kind: 'ribs', count, thicknessM: 0.003 }) as const;

const CASES: [string, (of: Material) => Partial<Antenna>][] = [
  ['a pipe that touches the wire', (of) => ({ dielectrics: [tube(0.033, 0.037, of(2.8))] })],
  ['a pipe clear of the wire', (of) => ({ dielectrics: [tube(0.03, 0.034, of(2.8))] })],
  ['a dense pipe', (of) => ({ dielectrics: [tube(0.035, 0.037, of(6))] })],
  [
    'a pipe over a disc',
    (of) => ({ dielectrics: [tube(0.033, 0.037, of(2.8))], reflector: { kind: 'disc', diameterM: 0.12 } }),
  ],
  ['a rod', (of) => ({ dielectrics: [tube(0, 0.037, of(2.1))] })],
  ['a radome', (of) => ({ dielectrics: [tube(0.056, 0.06, of(2.8))] })],
  ['a radome that touches the wire', (of) => ({ dielectrics: [tube(0.043, 0.047, of(2.8))] })],
  ['three ribs', (of) => ({ dielectrics: [ribs(3, of(2.7))] })],
  ['four ribs', (of) => ({ dielectrics: [ribs(4, of(2.7))] })],
  ['eight ribs', (of) => ({ dielectrics: [ribs(8, of(2.7))] })],
  ['tape on a pipe', (of) => ({ tapeWidthM: 0.006, dielectrics: [tube(0.036, 0.04, of(2.8))] })],
  ['tape on a thin, dense pipe', (of) => ({ tapeWidthM: 0.006, dielectrics: [tube(0.039, 0.04, of(6))] })],
  ['tape on a rod', (of) => ({ tapeWidthM: 0.002, dielectrics: [tube(0, 0.04, of(2.1))] })],
  ['thin insulation', (of) => ({ insulation: { thicknessM: 0.0002, ...of(3) } })],
  [
    'thick insulation near the floor',
    (of) => ({ insulation: { thicknessM: 0.001, ...of(3) }, feedHeightM: 0.003, pitchDeg: 7 }),
  ],
  [
    'insulation against a pipe without loss',
    (of) => ({
      wireDiameterM: 0.002,
      insulation: { thicknessM: 0.0005, ...of(3) },
      dielectrics: [tube(0.033, 0.037, { permittivity: 2.8, lossTangent: 0 })],
    }),
  ],
];

const norm = (values: Complex[]): number => Math.hypot(...values.map(magnitude));

it.each(CASES)('loses as much as it delays: %s', async (_, partsOf) => {
  const solve = async (more: number, lossTangent: number) => {
    const antenna = {
      ...HELIX,
      ...partsOf((epsilon) => ({ permittivity: epsilon * (1 + more), lossTangent })),
    };
    const [result] = await simulate(antenna, [2200e6], { currents: true });
    return { ...result!, currentsA: result!.currents!.map(({ currentA }) => currentA) };
  };
  const [plain, denser, lossy, very] = [
    await solve(0, 0),
    await solve(SHARE, 0),
    await solve(0, SHARE),
    await solve(0, 0.05),
  ];
  const change = ({ currentsA }: typeof plain): Complex[] =>
    currentsA.map((now, i) => subtract(now, plain.currentsA[i]!));
  const [delay, damping] = [change(denser), change(lossy)];

  // Along the whole wire, in size and in phase.
  const misses = damping.map((value, i) => subtract(value, multiply(complex(0, -1), delay[i]!)));
  // And in the travelling wave, three quarters of the way up.
  const at = Math.round(0.75 * delay.length);
  const ratio = divide(damping[at]!, plain.currentsA[at]!).re / divide(delay[at]!, plain.currentsA[at]!).im;
  expect(norm(misses) / norm(delay)).toBeLessThan(0.05);
  expect(Math.abs(ratio - 1)).toBeLessThan(0.05);

  expect(very.efficiency).toBeLessThan(lossy.efficiency);
  expect(Math.abs(very.powerBalance - 1)).toBeLessThan(0.005);
});
