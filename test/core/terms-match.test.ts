// Checks each of the matching formulas against an independent calculation.
import { expect, it } from 'vitest';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { bendLineSections, deembedLoad, inputImpedance } from '../../src/core/match/line-model.ts';
import { stripLine } from '../../src/core/match/line-sizes.ts';
import { matchFor } from '../../src/core/match/match.ts';
import { paperTaper, quarterWave, throughNetwork } from '../../src/core/match/network.ts';
import { vswr } from '../../src/core/match/transmission-line.ts';
import { solvedStripOhm } from './laplace.js';

const C0 = 299_792_458;
const { cos, sin, acosh, hypot, PI } = Math;

/** Integrates the telegrapher's equations, dV/dθ = jZI and dI/dθ = jV/Z, from the load at 1 to the connector at 0. */
function telegrapher(load, ohmAt, angleRad) {
  const STEPS = 20_000;
  const step = angleRad / STEPS;
  let [vRe, vIm, iRe, iIm] = [load.re, load.im, 1, 0];
  for (let i = STEPS - 0.5; i > 0; i--) {
    const ohm = ohmAt(i / STEPS);
    [vRe, vIm] = [vRe - step * ohm * iIm, vIm + step * ohm * iRe];
    [iRe, iIm] = [iRe - (step * vIm) / ohm, iIm + (step * vRe) / ohm];
  }
  const size = iRe ** 2 + iIm ** 2;
  return { re: (vRe * iRe + vIm * iIm) / size, im: (vIm * iRe - vRe * iIm) / size };
}
const miss = (one, other) => hypot(one.re - other.re, one.im - other.im) / hypot(other.re, other.im);
const LOAD = { re: 130, im: -60 };

it('carries a load through a taper as the telegrapher’s equations do', () => {
  const taper = { connectorEndOhm: 50, antennaEndOhm: 140, airLengthM: 0.7 };
  const expected = telegrapher(LOAD, (x) => 50 + 90 * x, 2 * PI * 0.7);
  expect(miss(throughNetwork(LOAD, taper, C0), expected)).toBeLessThan(0.002);
});

it('carries a load down a rising wire, and back, as the telegrapher’s equations do', () => {
  const line = { wireDiameterM: 0.01, circumferenceM: 1, slope: 0.2, topM: 0.06 };
  const bend = { startHeightM: 0.02, endHeightM: 0.06, turns: 0.1 };
  const ohmAt = (x) => 59.9585 * acosh((0.02 + 0.04 * x) / 0.005);
  const expected = telegrapher(LOAD, ohmAt, 2 * PI * hypot(0.1, 0.04));
  const sections = bendLineSections(line, bend);
  expect(miss(inputImpedance(sections, LOAD, C0), expected)).toBeLessThan(0.002);
  expect(miss(deembedLoad(sections, expected, C0), LOAD)).toBeLessThan(0.002);
});

it('picks the quarter wave that reflects least from a reactive load', () => {
  const { antennaEndOhm } = quarterWave(LOAD, 50, C0);
  const through = (ohm) => {
    const [size, angle] = [ohm ** 2 / hypot(LOAD.re, LOAD.im), -Math.atan2(LOAD.im, LOAD.re)];
    return vswr({ re: size * cos(angle), im: size * sin(angle) }, 50);
  };
  for (const factor of [0.99, 1.01])
    expect(through(antennaEndOhm)).toBeLessThan(through(factor * antennaEndOhm));
});

it('scales the paper’s taper with the helix', () => {
  expect(paperTaper(0.05, 50).airLengthM / paperTaper(0.1, 50).airLengthM).toBeCloseTo(0.5, 12);
});

it('cuts a quarter wave for the frequency that it is asked to match', () => {
  const design = { ...PAPER_DESIGN, network: 'quarterWave', medium: 'wire', matchHz: C0 / 0.4 };
  expect(matchFor(design, LOAD, 'mm').part.lengthM).toBeCloseTo(0.1, 9);
});

it('gives a taper on a board the delay of the widths along it', () => {
  const design = { ...PAPER_DESIGN, network: 'taper', medium: 'microstrip', boardPermittivity: 4.4 };
  const { network, part } = matchFor(design, LOAD, 'mm');
  const slowness = ({ widthM, heightM }) => Math.sqrt(stripLine(widthM / heightM, 4.4).effectivePermittivity);
  const delayM = part.stations.slice(1).reduce((sum, to, i) => {
    const from = part.stations[i];
    return sum + ((to.fromConnectorM - from.fromConnectorM) * (slowness(from) + slowness(to))) / 2;
  }, 0);
  expect(network.airLengthM / delayM).toBeCloseTo(1, 3);
});

// Hammerstad and Jensen's effective permittivity is good to 0.2 %, which is 0.1 % of impedance.
it.each([
  [20, 1],
  [30, 9.8],
])(
  'gives a wide strip, of w/h %f on permittivity %f, the impedance of Laplace’s equation',
  (ratio, permittivity) => {
    expect(
      Math.abs(stripLine(ratio, permittivity).ohm / solvedStripOhm(ratio, permittivity) - 1),
    ).toBeLessThan(0.001);
  },
);
