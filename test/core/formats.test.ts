import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readMeasurementFile } from '../../src/core/formats/read-measurements.ts';
import { measurementsOf } from '../../src/core/formats/table-measurements.ts';
import { toTouchstone } from '../../src/core/formats/touchstone.ts';
import { readTouchstone } from '../../src/core/index.ts';
import { decimate } from '../../src/figures/measured-series.ts';

const utf8 = (text) => new TextEncoder().encode(text);
const readMeasurement = (bytes, name) => {
  const reading = readMeasurementFile(bytes, name);
  return reading[0] ?? reading;
};
const read = (text, name = 'a.s1p') => readTouchstone(utf8(text), name);

/** Ways in which people save a file whose cells are separated by single spaces. */
const AS_SAVED = {
  'a byte-order mark': (text) => utf8(`\uFEFF${text}`),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'Latin-1': (text) => Buffer.from(`! Größe bei 23 °C\n${text}`, 'latin1'),
  CRLF: (text) => utf8(text.replaceAll('\n', '\r\n')),
  CR: (text) => utf8(text.replaceAll('\n', '\r')),
  tabs: (text) => utf8(text.replaceAll(' ', '\t')),
  commas: (text) => utf8(text.replaceAll(' ', ',')),
  'commas and spaces': (text) => utf8(text.replaceAll(' ', ', ')),
  'decimal commas': (text) => utf8(text.replaceAll('.', ',')),
  'semicolons and decimal commas': (text) =>
    utf8(text.replaceAll('.', ',').replaceAll(' ', ';').replaceAll('\n', ';;\n')),
  'quoted decimal commas': (text) =>
    utf8(
      text
        .replaceAll('.', ',')
        .replace(/[^ \n]+/g, '"$&"')
        .replaceAll(' ', ','),
    ),
  'upper case': (text) => utf8(text.toUpperCase()),
  'odd spacing': (text) => utf8(text.replaceAll(' ', '  \u00A0').replace(/^/gm, '  ')),
  'a title': (text) => utf8(`Helix 2, second trim\n2026-03-01\n\n${text}`),
  'blank rows': (text) => utf8(text.replaceAll('\n', '\n \n')),
  'true minus signs': (text) => utf8(text.replaceAll('-', '−')),
};

describe('Touchstone', () => {
  // Each is 100 + j50 Ω at 1.5 GHz: on 50 Ω, S is 0.4 + j0.2.
  it.each([
    '# GHz S RI R 50\n1.5 0.4 0.2',
    '#\n1.5 0.4472136 26.565051',
    '# db khz\n1.5e6 -6.9897 26.565051 ! a comment',
    '# R 100 RI MHz\n1500 0.05882353 0.23529412',
    '# MHz Z RI R 25\n1500 4 2',
    '# MHz Y RI R 50\n1500 0.4 -0.2',
    '# MHz S RI\n# GHz Z MA\nfreq re im\n1500 0.4 0.2',
    '[Version] 2.0\n# MHz Z RI R 25\n[Number of Ports] 1\n[Number of Frequencies] 1\n[Network Data]\n1500 100 50\n[End]\nrubbish',
    '[Version] 2.1\n# MHz Y RI\n[number of ports] 1\n[Begin Information]\n1 2\n[End Information]\n[Network Data]\n1500\n0.008 -0.004',
    '[Version] 2.0\n# MHz S RI R 50\n[Number of Ports] 1\n[Reference]\n100\n[Network Data]\n1500 0.05882353 0.23529412',
  ])('reads %j', (text) => {
    expect(read(text)).toEqual({
      points: [
        { frequencyHz: 1.5e9, impedanceOhm: { re: expect.closeTo(100, 3), im: expect.closeTo(50, 3) } },
      ],
      warnings: [],
    });
  });

  const clean = '# MHz S RI R 50.0\n1290.5 0.25 -0.125\n1296 -0.05 0\n1300 1.5e-2 0.5\n';
  it.each(Object.entries(AS_SAVED))('reads the same with %s', (_, save) =>
    expect(readTouchstone(save(clean), 'a.s1p')).toEqual(read(clean)),
  );

  it.each([
    ['1 0.5 0', 'no-options'],
    ['#\n1 0.5 0 7 8', 'extra-columns'],
    ['#\n1 1.01 10', 'active'],
    ['#\n1 0.5 0\n1 0.5 0', 'repeated-frequency'],
  ])('warns about %j', (text, code) =>
    expect(read(text).warnings.map((warning) => warning.code)).toEqual([code]),
  );

  it('keeps an open circuit finite', () =>
    expect(read('#\n1 1 0').points[0].impedanceOhm.re).toBeLessThan(Infinity));

  it.each([
    ['', /no data/],
    ['# MHz S XY\n1 0 0', /line 1: “xy” is not/],
    ['# MHz S RI R -5\n1 0 0', /line 1: R must/],
    ['# MHz S XY\n# GHz S RI\n1 0 0', /line 1: “xy” is not/],
    ['# MHz H RI\n1 0 0', /line 1: G and H parameters are not supported/],
    ['#\n1 0.5 0\n\n2 0.5 oops', /line 4: “oops” is not a number/],
    ['#\n1 NaN 0', /line 2: “NaN”/],
    ['#\n1O0 0.5 0', /line 2: “1O0”/],
    ['#\n1 0.5 0\n2 0.5', /line 3: a row needs/],
    ['#\n2 0.5 0\n1 0.5 0', /line 3: frequencies must be in ascending order/],
    ['#\n1 0 0 0 0 0 0 0 0 0 0', /line 2: .*more than two ports/],
    ['[Version] 2.0\n#\n[Number of Ports] 3', /line 3: .*ports/],
    [
      '[Version] 2.0\n#\n[Number of Frequencies] 2\n1 0 0',
      /line 3: the header declares 2 frequencies, but the file contains 1/,
    ],
  ])('refuses %j with the line and the cause', (text, message) => expect(() => read(text)).toThrow(message));

  it('refuses a four-port file, a binary file and one over 20 MB', () => {
    expect(() => read('#\n1 0 0', 'a.S4P')).toThrow(/4-port/);
    expect(() => readTouchstone(Uint8Array.from([80, 75, 3, 4, 20, 0, 0, 8, 8, 8, 9, 9]), 'a.s1p')).toThrow(
      /not a text file/,
    );
    expect(() => readTouchstone(new Uint8Array(21e6), 'a.s1p')).toThrow(/limit of 20 MB/);
  });

  it('reads back what it writes', () => {
    const ohms = fc.record({
      re: fc.integer({ min: 1, max: 5000 }),
      im: fc.integer({ min: -5000, max: 5000 }),
    });
    fc.assert(
      fc.property(ohms, fc.constantFrom(50, 75.5), (impedanceOhm, referenceOhm) => {
        const [point] = read(
          toTouchstone([{ frequencyHz: 869_525_000, impedanceOhm }], referenceOhm, 'two\nlines'),
        ).points;
        expect(point).toEqual({
          frequencyHz: 869_525_000,
          impedanceOhm: { re: expect.closeTo(impedanceOhm.re, 5), im: expect.closeTo(impedanceOhm.im, 5) },
        });
      }),
    );
  });
});

describe('tables', () => {
  const table = (text) => readMeasurement(utf8(text), 'a.csv');
  const clean = 'Frequency(MHz) Gain(dBic)\n1290.5 13.25\n1296 -1\n1300 14.5\n';
  const expected = {
    against: 'frequency',
    x: [1290.5e6, 1296e6, 1300e6],
    levelDb: [13.25, -1, 14.5],
    isRelative: false,
  };

  it.each(Object.entries(AS_SAVED))('read the same with %s', (_, save) =>
    expect(readMeasurement(save(clean), 'a.csv')).toMatchObject(expected),
  );

  it.each([
    '   Frequency / GHz      Realized Gain,Phi=0.0\n--------\n 1.2905  13.25\n 1.296  -1\n 1.3  14.5',
    'Gain dBi;Note;f [MHz]\n14,5;ok;1.300\n13,25;ok;1.290,5\n-1;odd;1.296\nEnd of data',
    'Frequency,Gain\nMHz,dBi\n"1,290.5",13.25\n"1,296",-1\n"1,300",14.5',
  ])('take their meaning from %j', (text) =>
    expect(table(text)).toMatchObject({ ...expected, x: expected.x.map((hz) => expect.closeTo(hz, 0)) }),
  );

  it.each([
    ['-90 -57\n0 -40\n90 -55', ['axisColumn', 'axisUnit', 'levelColumn', 'levelUnit']],
    ['Frequency,Gain dBi\n1.2,13\n1.3,14', ['axisUnit']],
    ['MHz,Gain\n1200,13\n1300,14', ['levelUnit']],
    ['MHz,RHCP dBic,LHCP dBic\n1200,13,-5\n1300,14,-6', ['levelColumn', 'levelUnit']],
    ['MHz;dBi\n1,200;13\n1,300;14', ['decimalMark']],
  ])('ask what %j leaves open', (text, open) => {
    expect(
      Object.entries(table(text).stated)
        .filter(([, value]) => value === undefined)
        .map(([name]) => name),
    ).toEqual(open);
  });

  it('fold angles round the axis, once told what they are', () => {
    const meaning = { axisColumn: 0, axisUnit: 'deg', levelColumn: 1, levelUnit: 'ratio', decimalMark: '.' };
    expect(measurementsOf(table('0 100\n90 1\n350 10').table, meaning)[0].cuts[0]).toMatchObject({
      x: [-10, 0, 90],
      levelDb: [10, 20, 0],
    });
  });

  it.each([
    ['MHz,dBi\n1200,13\n1300,oops\n1400,12\n1500,11', /line 3: “oops” is not a number/],
    ['MHz,dBi\n1200,oops\n1300,13\n1400,12', /line 2: “oops”/],
    ['Dear diary', /not in a supported format/],
  ])('refuse %j', (text, message) => expect(() => table(text)).toThrow(message));

  it('say so when they leave out a first row that may be data', () => {
    expect(table('MHz,dBi\nn/a,13\n1300,12\n1400,11')).toMatchObject({
      x: [1.3e9, 1.4e9],
      warnings: [{ code: 'skipped-line' }],
    });
  });

  it('know an analyser’s file by its option line', () =>
    expect(table('# MHz S RI R 50\n1 0 0').against).toBe('impedance'));
});

describe('a Latin-1 table', () => {
  const latin1 = (text) => readMeasurementFile(Buffer.from(text, 'latin1'), 'a.csv');

  it.each([
    'Angle (°),Gain (dBic)\n-2,10\n0,12\n2,11',
    'Theta°,Gain (dBic)\n-2,10\n0,12\n2,11',
    'Angle;Gain\n°;dBic\n-2;10\n0;12\n2;11',
    'Phi = 0°\nTheta/°,dBic\n-2,10\n0,12\n2,11\nPhi = 90°\n-2,9\n0,12\n2,8',
    'MHz,|S11|,S11 [°]\n1,0.2,3\n2,0.3,4',
    'MHz,SWR,Temperature (°C)\n1,1.5,20\n2,1.6,21',
    'MHz,Level (dBµV)\n1,40\n2,41',
    'Fréquence (MHz);Directivité (dBi)\n2\u00A0300,5;12,1\n2\u00A0400,5;12,8',
    'MHz,Réflexion,X\n1,0.5,3\n2,0.6,4',
  ])('has the same meaning as in UTF-8: %j', (text) => {
    const meaningOf = (result) => result.stated ?? result;
    expect(meaningOf(latin1(text))).toEqual(meaningOf(readMeasurementFile(utf8(text), 'a.csv')));
  });

  it('is refused if a minus sign may have been lost', () =>
    // 0x96 is an en dash in Windows-1252.
    expect(() => latin1('Angle (deg),dBic\n\x9620,9\n\x9610,11\n0,12\n10,11')).toThrow(
      /line 2: .*minus sign\. Save the file as UTF-8/,
    ));
});

it('thins 100,000 points without losing a one-point dip', () => {
  const x = [...Array(100_000).keys()];
  const { y } = decimate(
    x,
    x.map((i) => (i === 54_321 ? -30 : Math.sin(i))),
  );
  expect([y.length < 700, Math.min(...y)]).toEqual([true, -30]);
});
