// Files whose numbers do not mean what they appear to mean.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readMeasurementFile } from '../../src/core/formats/read-measurements.ts';
import { readTouchstone } from '../../src/core/index.ts';
import { measuredVswr } from '../../src/core/tuning/measured-vswr.ts';

const utf8 = (text) => new TextEncoder().encode(text);
const textOf = (path) => readFileSync(`test/fixtures/${path}`, 'utf8');
const read = (text, name = 'a.csv') => readMeasurementFile(utf8(text), name);
const fixture = (name) => read(textOf(`measurements/${name}`), name);
const ohms = ({ points }) => points.map(({ impedanceOhm }) => impedanceOhm);
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const notes = ({ warnings }) => warnings.map(({ message }) => message).join('. ');
const kinds = (file) => file.map(({ against }) => against);
const near = (re, im, digits = 1) => ({ re: expect.closeTo(re, digits), im: expect.closeTo(im, digits) });
const vswrAt = (sweep, hz) => measuredVswr(sweep, 50, hz).here.vswr;
/** A table with the same values at three frequencies. */
const repeated = (headings, values) => [headings, ...[1, 2, 3].map((mhz) => `${mhz},${values}`)].join('\n');

describe('a NEC listing with a current source', () => {
  const listing = textOf('listings/current-source.out');

  it('gives the impedance that NEC prints for the feed segment', () =>
    expect(read(listing, 'a.out')[0].points[1]).toEqual({
      frequencyHz: 1296e6,
      impedanceOhm: near(213.9, -23.9),
    }));

  // An input admittance of 100 − j20 S is an impedance of 0.009615 + j0.001923 Ω.
  const fortran = (network) =>
    [
      ' FREQUENCY= 1.2960E+03 MHZ',
      ' - - - NETWORK DATA - - -',
      network,
      ' - - - ANTENNA INPUT PARAMETERS - - -',
      '     7    40 1.00000E+00 0.00000E+00 1.00000E+02-2.00000E+01 9.61538E-03 1.92308E-03 1.00000E+02-2.00000E+01 5.00000E+01',
    ].join('\n');
  const ZERO = '0.0000E+00 0.0000E+00';
  it.each([
    ['any tag', `7 40 1 1 ${ZERO} 0.0000E+00 1.0000E+00 ${ZERO}`, near(100, -20)],
    ['the ports swapped', `1 1 7 40 ${ZERO} 0.0000E+00-1.0000E+00 ${ZERO}`, near(100, -20)],
    ['another scale', `7 40 1 1 ${ZERO} 0.0000E+00 2.0000E+00 ${ZERO}`, near(25, -5)],
  ])('is recognised with %s', (_, network, expected) =>
    expect(ohms(read(fortran(network), 'a.out')[0])).toEqual([expected]),
  );

  it.each([
    ['a quarter-wave transformer', `7 40 1 1 ${ZERO} 0.0000E+00 1.0000E-02 ${ZERO}`],
    ['a series element', '7 40 1 1 0.0000E+00-1.0000E+00 0.0000E+00 1.0000E+00 0.0000E+00-1.0000E+00'],
    ['a transmission line', `7 40 1 1 ${ZERO} 0.0000E+00 1.0000E+00 ${ZERO} STRAIGHT`],
    ['a network elsewhere', `8 41 1 1 ${ZERO} 0.0000E+00 1.0000E+00 ${ZERO}`],
  ])('is not confused with %s', (_, network) =>
    expect(ohms(read(fortran(network), 'a.out')[0])).toEqual([near(0.009615, 0.001923, 5)]),
  );

  it('is refused if the network data have been cut out', () =>
    expect(() => read(listing.replaceAll(/.*NETWORK DATA.*/g, ''), 'a.out')).toThrow(
      /line 191: wire 9901 is the dummy wire of a current source/,
    ));
});

describe('the reference impedance of a table', () => {
  it('is read from CST’s columns', () => {
    const [sweep] = fixture('reference-in-a-column.txt');
    expect(ohms(sweep)).toEqual(Array(5).fill(near(75, 25)));
    expect(vswrAt(sweep, 2.4e9)).toBeCloseTo(1.77, 2);
    expect(codes(sweep)).toEqual(['reference-column']);
  });

  // S11 = 0.2 is an impedance of 1.5 Z₀.
  it.each([
    ['MHz,S11 re,S11 im,Z0', '0.2,0,100', near(150, 0)],
    ['MHz,Reference impedance (ohm),S11 re,S11 im', '100,0.2,0', near(150, 0)],
    ['MHz,S11 re,S11 im,Zref (ohm)', '0.2,0,100', near(150, 0)],
    ['MHz,re(S11),im(S11),re(Zo(1)),im(Zo(1))', '0.2,0,100,-10', near(150, -15)],
    ['MHz,S11 [Mag],S11 [Phase deg],Ref.Imp. [Mag],Ref.Imp. [Phase]', '0.2,0,100,30', near(129.9, 75)],
    ['MHz,S11 [Re],S11 [Im],Ref.Imp. [Im],Ref.Imp. [Re]', '0.2,0,-10,100', near(150, -15)],
    ['MHz,S22 re,S22 im,Z0,S11 re,S11 im,Z0', '0.1,0,30,0.2,0,100', near(150, 0)],
    ['Z0 = 75\nMHz,S11 re,S11 im,Z0', '0.2,0,100', near(150, 0)],
    ['MHz,S11 re (100 ohm),S11 im (100 ohm)', '0.2,0', near(150, 0)],
    ['Reference: 100 ohm\nMHz,S11 re,S11 im', '0.2,0', near(150, 0)],
    ['MHz,S11 re,S11 im,Z/Z0', '0.2,0,1.5', near(75, 0)],
    ['#Parameters = {z0=10; r=3}\nMHz,S11 re,S11 im', '0.2,0', near(75, 0)],
    ['MHz,R,X,Z0', '60,5,100', near(60, 5)],
  ])('is right under %j', (headings, values, expected) =>
    expect(ohms(read(repeated(headings, values))[0])).toEqual(Array(3).fill(expected)),
  );

  it('may change from row to row, and holds until it does', () =>
    expect(ohms(read('MHz,S11 re,S11 im,Z0\n1,0.2,0,100\n2,0.2,0,\n3,0.2,0,120')[0])).toEqual([
      near(150, 0),
      near(150, 0),
      near(180, 0),
    ]));

  it('gets a note if it is complex, or if a magnitude cannot be converted from it', () => {
    expect(codes(read(repeated('MHz,S11 re,S11 im,Z0 re,Z0 im', '0.2,0,50,-9'))[0])).toEqual([
      'complex-reference',
    ]);
    expect(notes(read(repeated('MHz,S11 (dB),Z0', '-12,75'))[0])).toMatch(/relative to 75 Ω/);
    expect(codes(read(repeated('MHz,S11 (dB),Z0', '-12,50'))[0])).toEqual([]);
  });

  it.each([
    ['a.csv', repeated('MHz,S11 re,S11 im,Z0', '0.2,0.1,75'), 75],
    ['a.csv', repeated('Z0 = 75\nMHz,SWR', '1.5'), 75],
    ['a.s1p', '# MHz S RI R 75\n1 0.2 0.1', 75],
    ['a.csv', repeated('MHz,SWR', '1.5'), undefined],
    ['a.s1p', '# MHz Z RI R 75\n1 0.2 0.1', undefined],
  ])('is kept with the sweep, if S11 has one: %s, %j', (name, text, ohm) =>
    expect(read(text, name)[0].referenceOhm).toBe(ohm),
  );

  it('must be above zero', () =>
    expect(() => read(repeated('MHz,S11 re,S11 im,Z0', '0.2,0,0'))).toThrow(/line 2: a reference impedance/));
});

describe('a placeholder for S11', () => {
  it('is not drawn as a perfect match', () => {
    const file = fixture('placeholder-s11.s2p');
    expect(file).toMatchObject([{ against: 'frequency', label: 'S21' }]);
    expect(notes(file[0])).toContain('S11 was not measured');
    expect(codes(readTouchstone(utf8(textOf('measurements/placeholder-s11.s2p')), 'a.s2p'))).toContain(
      'no-s11',
    );
  });

  const twoPort = (format, s11, s21) =>
    [`# MHz S ${format}`, ...[1, 2, 3].map((mhz) => `${mhz} ${s11} ${s21} ${s11} 0.3 0.${mhz}`)].join('\n');
  it.each([
    ['DB', '-200 45'],
    ['DB', '-99.99 0'],
    ['DB', '-inf 0'],
    ['DB', '0 0'],
    ['MA', '1e-10 0'],
    ['RI', '1e-15 1e-15'],
  ])('is recognised in %s as %s', (format, filler) => {
    expect(kinds(read(twoPort(format, filler, '0.1 0.1'), 'a.s2p'))).toEqual(['frequency']);
    expect(() => read(twoPort(format, filler, filler), 'a.s2p')).toThrow('S11 was not measured');
    expect(() => read(`# MHz S ${format}\n1 ${filler}\n2 ${filler}`, 'a.s1p')).toThrow(
      'S11 was not measured',
    );
  });

  it('is recognised in a table', () => {
    for (const [headings, values] of [
      ['MHz,S11 (dB)', '-200'],
      ['MHz,Return loss (dB)', '200'],
      ['MHz,S11(REAL),S11(IMAG)', '0,0'],
    ])
      expect(() => read(repeated(headings, values))).toThrow('S11 was not measured');
    const file = read(repeated('MHz,S11(DB),S11(DEG),S21(DB)', '-200,0,-40'));
    expect([kinds(file), notes(file[0])]).toEqual([
      ['frequency'],
      expect.stringContaining('S11 was not measured'),
    ]);
  });

  it('is not confused with a very good load', () =>
    expect(kinds(read('# MHz S DB\n1 -101 10\n2 -104 -70\n3 -100 150', 'a.s1p'))).toEqual(['impedance']));

  it('is not offered as a gain when it stands for S21', () =>
    expect(
      kinds(read('# MHz S DB\n1 -9 5 -200 0 -200 0 -200 0\n2 -8 9 -200 0 -200 0 -200 0', 'a.s2p')),
    ).toEqual(['impedance']));
});

describe('a sweep without phase', () => {
  it('is read as magnitudes, with a note', () => {
    const [sweep] = fixture('zero-phase.s1p');
    expect([sweep.against, sweep.x.length, sweep.x[0]]).toEqual(['reflection', 201, 1300e6]);
    expect(sweep.levelDb[0]).toBeCloseTo(-1.218, 9);
    expect(notes(sweep)).toContain('the file has no phase');
  });

  it('still gives the library its points', () => {
    const file = readTouchstone(utf8('# MHz S MA\n1 0.2 0\n2 0.5 0\n3 0.6 0'));
    expect([ohms(file), codes(file)]).toEqual([[near(75, 0), near(150, 0), near(200, 0)], ['no-phase']]);
  });

  it.each([
    ['a.s1p', '# MHz S RI\n1 0.2 0\n2 0.5 0\n3 0.6 0'],
    ['a.s1p', '# MHz S MA\n1 0.2 180\n2 0.5 -180\n3 0.6 180'],
    ['a.s1p', '# MHz Z RI R 50\n1 1.5 0\n2 3 0\n3 4 0'],
    ['a.csv', 'MHz,|S11|,Phase (deg)\n1,0.2,0\n2,0.5,0\n3,0.6,0'],
    ['a.csv', 'MHz,R,X\n1,75,0\n2,150,0\n3,200,0'],
  ])('is recognised in %s: %j', (name, text) => {
    const [sweep] = read(text, name);
    expect([sweep.against, codes(sweep)]).toEqual(['reflection', ['no-phase']]);
    expect([1e6, 2e6, 3e6].map((hz) => vswrAt(sweep, hz))).toEqual(
      [1.5, 3, 4].map((each) => expect.closeTo(each, 9)),
    );
  });

  it('names a reference other than 50 Ω', () =>
    expect(notes(read('# MHz S MA R 75\n1 0.2 0\n2 0.5 0\n3 0.6 0', 'a.s1p')[0])).toMatch(
      /relative to 75 Ω/,
    ));

  it.each(['1 0.2 0\n2 0.2 0\n3 0.2 0', '1 0.2 0\n2 0.5 0.01\n3 0.6 0'])(
    'is not confused with a resistor, or with a small phase: %j',
    (rows) => expect(kinds(read(`# MHz S MA\n${rows}`, 'a.s1p'))).toEqual(['impedance']),
  );
});

describe('an SWR written as a ratio', () => {
  it('is read as VSWR', () => {
    const [sweep] = fixture('swr-as-ratio.csv');
    expect([sweep.x.length, vswrAt(sweep, 2.4e9), codes(sweep)]).toEqual([5, expect.closeTo(1.77, 9), []]);
  });

  it.each([
    [',', '1.77 : 1'],
    [',', '"1.77:1.0"'],
    [',', '1:1.77'],
    [';', '1,77:1'],
    ['\t', '1:1,77'],
    [' ', '1.77 : 1'],
  ])('is read after %j as %s', (separator, cell) => {
    const text = [
      ['MHz', 'VSWR'],
      [2300, cell],
      [2400, cell],
    ]
      .map((row) => row.join(separator))
      .join('\n');
    expect(vswrAt(read(text)[0], 2.4e9)).toBeCloseTo(1.77, 9);
  });

  it.each(['3:2', '1:05'])('is not guessed from %s', (cell) =>
    expect(() => read(`MHz,SWR\n1,1.5\n2,${cell}\n3,1.5\n4,1.5`)).toThrow(
      `line 3: “${cell}” is not a number`,
    ),
  );
});

it('asks whether 2.300 between semicolons is 2300, unless another number settles it', () => {
  expect(read('MHz;S11 (dB)\n2.300;-12\n2.400;-15').stated.decimalMark).toBeUndefined();
  expect(read('MHz;SWR\n2.300;1,77:1\n2.400;1,5:1')[0].x).toEqual([2.3e9, 2.4e9]);
  expect(read('GHz;SWR\n2.300;1.77\n2.400;1.5')[0].x).toEqual([2.3e9, 2.4e9]);
});
