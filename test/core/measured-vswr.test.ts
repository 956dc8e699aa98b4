import { expect, it } from 'vitest';
import { complex } from '../../src/core/complex.ts';
import { linspace } from '../../src/core/numbers.ts';
import { measuredVswr, formatVswr } from '../../src/core/tuning/measured-vswr.ts';
import { measure } from '../analyser.ts';

/** 50 Ω in series with a reactance that passes through zero at 1002 MHz, and its VSWR by hand. */
const reactanceOhm = (hz) => (hz - 1002e6) / 1e6;
function exactVswr(hz) {
  const size = Math.abs(reactanceOhm(hz)) / Math.hypot(100, reactanceOhm(hz));
  return (1 + size) / (1 - size);
}
const HZ = linspace([900e6, 1100e6], 41);
const loads = HZ.map((frequencyHz) => ({
  frequencyHz,
  impedanceOhm: complex(50, reactanceOhm(frequencyHz)),
}));
const impedance = (points) => ({ name: 'a', warnings: [], against: 'impedance', points });
const noPhase = (x, vswrs) => ({
  name: 'a',
  warnings: [],
  against: 'reflection',
  x,
  levelDb: vswrs.map((each) => 20 * Math.log10((each - 1) / (each + 1))),
});

it.each([
  ['at the connector', impedance(loads)],
  ['through a cable that turns 90° a step', impedance(measure(loads, { delayS: 50e-9, noise: 0 }))],
  ['with no phase', noPhase(HZ, HZ.map(exactVswr))],
])('reads between points to two decimals, even in the null, %s', (_, sweep) => {
  for (const hz of [900e6, 902e6, 962.5e6, 1002e6, 1003.5e6, 1098e6, 1100e6]) {
    const { here, best } = measuredVswr(sweep, 50, hz);
    expect(here.vswr).toBeCloseTo(exactVswr(hz), 2);
    expect(here.warnings).toEqual([]);
    expect(best.frequencyHz).toBe(1000e6);
    expect(best.vswr).toBeCloseTo(exactVswr(1000e6), 9);
  }
});

it('never reads beyond the sweep, and flags a reading across a wide gap', () => {
  const sweep = noPhase([900e6, 1000e6, 1000e6], [2, 1.5, 1.5]);
  expect([899e6, 1001e6].map((hz) => measuredVswr(sweep, 50, hz).here)).toEqual([null, null]);
  expect(measuredVswr(sweep, 50, 950e6).here.warnings[0].message).toContain('100 MHz apart');
  expect(measuredVswr(sweep, 50, 1000e6).here.warnings).toEqual([]);
});

it('passes over a dip far outside the band', () => {
  const { best } = measuredVswr(noPhase([900e6, 1000e6, 1100e6, 1500e6], [2, 1.5, 1.3, 1.1]), 50, 1000e6);
  expect(best).toEqual({ vswr: expect.closeTo(1.3, 9), frequencyHz: 1100e6, isLocal: true });
});

it('refers an impedance to the feed line, and gives no figure for a load that reflects all', () => {
  const on = (ohm, lineOhm) =>
    formatVswr(
      measuredVswr(impedance([{ frequencyHz: 1e9, impedanceOhm: complex(ohm) }]), lineOhm, 1e9).here.vswr,
    );
  expect([on(150, 50), on(150, 75), on(0, 50), on(-5, 50), on(-50, 50)]).toEqual([
    '3.00',
    '2.00',
    ...Array(3).fill('over 99'),
  ]);
});
