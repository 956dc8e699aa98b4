// The figures of a beam, from far fields whose figures have closed forms.
import { expect, it } from 'vitest';
import { beamOf } from '../../src/core/solver/beam.ts';
import { patternOf } from '../../src/core/solver/pattern.ts';

const { sin, cos, acos, log10, PI } = Math;

/** A far field with this total power, of which the fraction `left` is LHCP. */
const fieldOf = (power, { left = 0, isHalfSpace = false } = {}) => ({
  bandwidth: 60,
  isHalfSpace,
  powers(intervals, azimuths) {
    const angles = 1 + (isHalfSpace ? intervals / 2 : intervals);
    const [circular, means] = [new Float64Array(2 * azimuths * angles), new Float64Array(angles)];
    for (let at = 0; at < azimuths * angles; at++) {
      const total = power(((at % angles) * PI) / intervals, (2 * PI * Math.floor(at / angles)) / azimuths);
      circular.set([(1 - left) * total, left * total], 2 * at);
      means[at % angles] += total / azimuths;
    }
    return { angles, circular, means };
  },
});
const cosine = (theta, n) => Math.max(0, cos(theta)) ** n;

it('averages the widths of a fan beam over its two planes, in total power', () => {
  const fan = (theta, phi) => cosine(theta, 6) * cos(phi) ** 2 + cosine(theta, 20) * sin(phi) ** 2;
  const widthDeg = (level) => ((acos(level ** (1 / 6)) + acos(level ** (1 / 20))) * 180) / PI;
  const beam = beamOf(fieldOf(fan, { left: 0.1 }));
  expect(beam.hpbwDeg).toBeCloseTo(widthDeg(0.5), 2);
  expect(beam.beamwidth10DbDeg).toBeCloseTo(widthDeg(0.1), 2);
  // cosⁿ θ has a directivity of 2(n + 1), and fields of 3 to 1 trace an ellipse of 2 to 1.
  expect(beam.right + beam.left).toBeCloseTo(2 / (1 / 14 + 1 / 42), 4);
  expect(beam.axialRatioDb).toBeCloseTo(20 * log10(2), 9);
});

it('gives a short monopole a mean power of a third of its peak', () => {
  expect(beamOf(fieldOf((theta) => sin(theta) ** 2, { isHalfSpace: true })).meanPower).toBeCloseTo(1 / 3, 9);
});

it.each([
  [0.9, true],
  [1.1, false],
])('with a lobe %f dB over the axis, has its beam on the axis: %s', (overDb, isOnAxis) => {
  const field = fieldOf((theta) => 1 + (10 ** (overDb / 10) - 1) * sin(theta) ** 2);
  expect(beamOf(field).isOnAxis).toBe(isOnAxis);
});

it('finds the 13.26 dB sidelobe of a uniform aperture, and the level straight behind', () => {
  const sinc = (x) => (x === 0 ? 1 : sin(x) / x);
  const power = (theta) => sinc(9 * sin(theta)) ** 2 * (theta > PI / 2 ? 0.01 : 1);
  const { sidelobeDb, frontToBackDb } = patternOf(fieldOf(power), 0.02);
  expect(sidelobeDb).toBeCloseTo(-13.26, 1);
  expect(frontToBackDb).toBeCloseTo(20, 9);
});
