import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readTouchstone } from '../../src/core/index.ts';

const read = (text, name = 'a.s1p') => readTouchstone(new TextEncoder().encode(text), name);
const fixture = (name) => readTouchstone(readFileSync(`test/fixtures/measurements/${name}`), name);
const ohms = ({ points }) => points.map(({ impedanceOhm }) => impedanceOhm);
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const near = (re, im, digits = 2) => ({ re: expect.closeTo(re, digits), im: expect.closeTo(im, digits) });

describe('port impedances in comments', () => {
  it('are the reference of data that are not renormalised', () => {
    const file = fixture('port-impedance-in-comments.s1p');
    expect([ohms(file), codes(file)]).toEqual([Array(3).fill(near(154.7, 0, 1)), []]);
  });

  // With S = 0.2, Z is 1.5 Z₀. For power waves it is (Z₀* + 0.2 Z₀) / 0.8.
  it.each([
    [
      '# GHz S RI R 50\n1 0.2 0\n! Port Impedance100 0\n2 0.2 0\n! Gamma ! 0 40 ! Port Impedance 120 -8',
      [near(150, 0), near(180, -12)],
    ],
    ['! Port Impedance 100 0\n# GHz S RI R\n1 0.2 0\n2 0.2 0', [near(150, 0), near(150, 0)]],
    [
      '! S-parameter uses the power definition\n# GHz S RI R\n1 0.2 0\n! Port Impedance 120 -8',
      [near(180, 8)],
    ],
    ['# GHz S RI\n1 0.2 0 0 0 0 0 0 0\n! Port Impedance 100 0 30 0', [near(150, 0)]],
  ])('are taken point by point from %j', (text, expected) =>
    expect(ohms(read(`!Data is not renormalized\n${text}`))).toEqual(expected),
  );

  it.each([
    ['# GHz S RI R 50\n1 0.2 0\n! Port Impedance 140 0', []],
    ['# GHz S RI\n1 0.2 0\n! Port Impedance 140 0', ['unknown-reference']],
    ['!Data is not renormalized\n# GHz S RI R 50\n1 0.2 0', ['unknown-reference']],
  ])('leave %j on 50 Ω', (text, warned) =>
    expect([ohms(read(text)), codes(read(text))]).toEqual([[near(75, 0)], warned]),
  );

  it.each([
    ['#\n1 0 0\n! Port Impedance 140 0\n2 0 0', /2 points but 1 port impedances/],
    ['#\n1 0 0\n! Port Impedance 0 30', /line 4: a port impedance needs/],
  ])('are refused in %j', (text, message) =>
    expect(() => read(`!Data is not renormalized\n${text}`)).toThrow(message),
  );
});

describe('a two-port file', () => {
  it('gives S11, with a note', () => {
    const file = fixture('s11-only.s2p');
    expect(ohms(file)).toEqual(Array(3).fill(near(73.08, 15.38)));
    expect(file.warnings).toEqual([{ code: 'two-port', message: expect.stringContaining('only S11') }]);
  });

  // A tee of three 50 Ω arms, ended in 50 Ω, is 50 + 50 ∥ 100 = 83.33 Ω, so S11 is 0.25.
  it.each([
    '# MHz S RI R 50\n1 0.25 0 0.25 0 0.25 0 0.25 0\n! noise\n1 0.7 0.6 69 0.4',
    '# MHz S DB R 50 75\n1 -12.0412 0 -inf 0 -inf 0 -inf 0',
    '# MHz S RI R 50\n1 0.25 0 0.25 0',
    '# MHz Z RI R 50\n1 2 0 1 0 1 0 2 0',
    '# MHz Y RI R 50\n1 0.666667 0 -0.333333 0 -0.333333 0 0.666667 0',
    '[Version] 2.0\n# MHz Z RI\n[Number of Ports] 2\n[Matrix Format] Lower\n[Network Data]\n1 100 0\n50 0 100 0\n[End]',
    '[Version] 2.0\n# MHz S RI R 9\n[Number of Ports] 2\n[Two-Port Data Order] 21_12\n[Reference] 50\n75\n[Network Data]\n1 0.25 0 0 0\n0 0 0 0\n[Noise Data]\n1 2 3 4 5',
  ])('is read from %j', (text) =>
    expect([ohms(read(text, 'a.s2p')), codes(read(text, 'a.s2p'))]).toEqual([[near(83.33, 0)], ['two-port']]),
  );

  it('does not pass off an unmeasured S11 as a perfect match', () =>
    expect(codes(read('# Hz S RI R 50\n1 0 0 0.5 0 0 0 0 0', 'a.s2p'))).toContain('no-s11'));
});

it.each(['R 75 Ohm', 'R 75ohms', 'R 75 Ω', 'R (75+0j)', 'R 75.0-0.0j', 'R=75', 'R 7.5e+01'])(
  'reads the option %j',
  (option) => expect(ohms(read(`# MHz S RI ${option}\n1 0.2 0`))).toEqual([near(112.5, 0)]),
);

it.each([
  ['# MHz S RI R (50+5j)\n1 0 0', /line 1: .*no reactance/],
  ['# MHz S RI R\n1 0 0', /line 1: R must/],
  ['# MHz S RI\n1 -inf 0', /line 2: “-inf”/],
  ['# MHz S DB\n1 inf 0', /line 2: “inf”/],
])('refuses %j', (text, message) => expect(() => read(text)).toThrow(message));

it.each(['-inf', '-Infinity', '-1.#INF'])('takes %s dB as a perfect match', (level) =>
  expect(ohms(read(`# MHz S DB R 50\n1 ${level} 0`))).toEqual([near(50, 0, 9)]),
);

it('finds no fault in a lossless short of any length, however it is rounded', () => {
  const rows = (row) =>
    Array.from({ length: 359 }, (_, i) => `${i + 1} ${row(i + 1, ((i + 1) * Math.PI) / 180)}`).join('\n');
  const files = [
    ...[3, 4, 6, 9, 16].map(
      (places) =>
        `# MHz RI\n${rows((_, rad) => `${Math.cos(rad).toFixed(places)} ${Math.sin(rad).toFixed(places)}`)}`,
    ),
    `# MHz MA\n${rows((deg) => `1.0000001 ${deg}`)}`,
    `# MHz DB\n${rows((deg) => `0 ${deg}`)}`,
  ];
  expect(files.flatMap((text) => codes(read(text)))).toEqual([]);
  expect(['# RI\n1 -1.001 0', '# MA\n1 1.0002 170'].flatMap((text) => codes(read(text)))).toEqual([
    'active',
    'active',
  ]);
});
