import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compareWithPaper } from '../../src/core/empirical/paper-comparison.ts';
import { predict } from '../../src/core/index.ts';

const C0 = 299_792_458;
const paper = { diameterM: 4.23 * 0.0254, pitchDeg: 12.8, turns: 10 };
const at = (helix, c) => predict(helix, (c * C0) / (Math.PI * helix.diameterM));
const real = (min, max) => fc.double({ min, max, noNaN: true });
const helices = fc.record({ diameterM: real(0.002, 4), pitchDeg: real(4, 20), turns: real(1, 50) });
const codes = (result) => result.warnings.map((warning) => warning.code);

describe('what the paper states', () => {
  const rows = Object.fromEntries(compareWithPaper().map((row) => [row.id, row.model]));

  it.each([
    ['peak-c', [1.155, 1.07], 1e-9],
    ['peak-c-set-a', [1.135, 1.135], 0.005],
    ['peak-gain', [11.05, 13.65, 15.77, 17.81], 0.01],
    ['bandwidth', [42, 21], 0.8],
    ['slope', [2.5, 3, 6], 0.3],
  ])('%s', (id, expected, tolerance) => {
    expected.forEach((value, i) => expect(Math.abs(rows[id][i] - value)).toBeLessThan(tolerance));
  });

  it.each([
    ['beamwidth-factor', 61, 70],
    ['product', 24_000, 31_500],
  ])('%s stays in the stated range and spans most of it', (id, low, high) => {
    expect(rows[id][0]).toBeGreaterThan(low);
    expect(rows[id][1]).toBeLessThan(high);
    expect(rows[id][1] - rows[id][0]).toBeGreaterThan(0.6 * (high - low));
  });

  it('gives the mean gain-beamwidth products within the 5 % to which the paper smoothed them', () => {
    expect(Math.abs(rows['mean-product'][0] / 31_000 - 1)).toBeLessThan(0.05);
    expect(Math.abs(rows['mean-product'][1] / 18_000 - 1)).toBeLessThan(0.05);
  });

  it('meets the top of the gain factor, and has the known miss at its bottom', () => {
    // The top lies on the cap, whose shape the paper leaves open: above eq. 1's value at the peak, within the stated 7.7.
    const peak = at({ ...paper, diameterM: 4.3 * 0.0254, pitchDeg: 12.5, turns: 10.017 }, 1.134);
    expect(rows['gain-factor'][1]).toBeGreaterThan(
      10 ** (peak.peakGainDbic / 10) / (1.134 ** 3 * (30 / 4.3 / Math.PI)),
    );
    expect(rows['gain-factor'][1]).toBeLessThan(7.7);
    expect(rows['gain-factor'][0]).toBeCloseTo(3.6, 1);
  });
});

describe('the gain curve', () => {
  it('has one maximum, which is the peak gain at the peak frequency', () => {
    fc.assert(
      fc.property(helices, (helix) => {
        const { peakFrequencyHz, peakGainDbic } = at(helix, 1);
        const gains = Array.from(
          { length: 81 },
          (_, i) => predict(helix, peakFrequencyHz * (1 + (i - 40) / 500)).gainDbic,
        );
        expect(gains[40]).toBeCloseTo(peakGainDbic, 10);
        expect(gains.slice(1).every((gain, i) => (i < 40 ? gain > gains[i] : gain < gains[i]))).toBe(true);
      }),
    );
  });

  it('is continuous in value and slope, and 0.91 of the peak at both shoulders', () => {
    fc.assert(
      fc.property(helices, fc.constantFrom(1 / 1.04, 1.03), (helix, shoulder) => {
        const { peakFrequencyHz, peakGainDbic } = at(helix, 1);
        const [below, on, above] = [-1e-6, 0, 1e-6].map(
          (d) => predict(helix, peakFrequencyHz * shoulder * (1 + d)).gainDbic,
        );
        expect(10 ** ((on - peakGainDbic) / 10)).toBeCloseTo(0.91, 9);
        expect((above - on) / (on - below)).toBeCloseTo(1, 2);
      }),
    );
  });

  it('is unchanged when size and wavelength scale together', () => {
    fc.assert(
      fc.property(helices, real(0.6, 1.4), real(0.1, 10), (helix, c, scale) => {
        const [one, other] = [at(helix, c), at({ ...helix, diameterM: helix.diameterM * scale }, c)];
        expect(other.gainDbic).toBeCloseTo(one.gainDbic, 8);
        expect(other.hpbwDeg).toBeCloseTo(one.hpbwDeg, 8);
        expect((other.peakFrequencyHz * scale) / one.peakFrequencyHz).toBeCloseTo(1, 10);
      }),
    );
  });

  it('is as wide as eq. 5, but for the rounding of 1.04 × 1.03', () => {
    fc.assert(
      fc.property(helices, fc.constantFrom(2, 3), (helix, drop) => {
        const result = at(helix, 1);
        const { lowHz, highHz } = result[`band${drop}Db`];
        for (const edge of [lowHz, highHz])
          expect(predict(helix, edge).gainDbic).toBeCloseTo(result.peakGainDbic - drop, 8);
        const equation5 = 1.07 * (0.91 * 10 ** (drop / 10)) ** (4 / (3 * Math.sqrt(helix.turns)));
        expect(highHz / lowHz / equation5).toBeCloseTo((1.04 * 1.03) / 1.07, 9);
      }),
    );
  });
});

describe('the textbook formulas', () => {
  const quarterWaveSpacing = { diameterM: 0.1, pitchDeg: (Math.atan(0.25) * 180) / Math.PI, turns: 16 };

  it('gives Kraus for c = 1 and L = 4', () => {
    const { kraus } = at(quarterWaveSpacing, 1);
    expect(10 ** (kraus.gain15Dbi / 10)).toBeCloseTo(60, 9);
    expect(10 ** (kraus.gain12Dbi / 10)).toBeCloseTo(48, 9);
    expect(kraus.hpbwDeg).toBeCloseTo(26, 9);
  });

  it('gives Emerson for L = 5.775', () => {
    expect(at({ diameterM: 0.1, pitchDeg: 45, turns: 5 }, 1).emerson.peakGainDbi).toBeCloseTo(14.874, 3);
  });

  it('warns by each formula’s own range', () => {
    const result = at({ ...paper, pitchDeg: 12.2, turns: 4 }, 1);
    expect([codes(result), codes(result.kraus), codes(result.emerson)]).toEqual([
      ['pitch', 'turns'],
      [],
      ['length'],
    ]);
    expect(codes(at({ ...paper, pitchDeg: 6, turns: 2 }, 0.5).kraus)).toEqual([
      'pitch',
      'turns',
      'circumference',
    ]);
  });
});

describe('input', () => {
  it('warns only outside the measured range', () => {
    expect(codes(at(paper, 0.75))).toEqual([]);
    expect(codes(at(paper, 0.7))).toEqual(['circumference']);
    expect(codes(at(paper, 1.2))).toEqual(['beamwidth']);
  });

  it.each([
    ['turns', 0],
    ['turns', 1e6],
    ['diameterM', NaN],
    ['diameterM', -1],
    ['pitchDeg', 90],
    ['pitchDeg', undefined],
  ])('refuses %s = %s by name', (field, value) => {
    expect(() => predict({ ...paper, [field]: value }, 1e9)).toThrow(`${field} = ${value}`);
  });

  it('refuses an impossible frequency', () => {
    expect(() => predict(paper, Infinity)).toThrow('frequencyHz = Infinity');
  });
});
