import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readMeasurementFile } from '../../src/core/formats/read-measurements.ts';
import { FileError } from '../../src/core/formats/text.ts';

const fixture = (name) => readFileSync(`test/fixtures/listings/${name}`, 'utf8');
const [NEC2C, FORTRAN, FAR_FIELD, LAST_Z, FEKO] = [
  'nec2c.out',
  'fortran.out',
  'eznec-far-field.txt',
  'eznec-lastz.txt',
  'feko.out',
].map(fixture);
const read = (text, name = 'a.txt') => readMeasurementFile(new TextEncoder().encode(text), name);
const kind = (text, against) => read(text).find((each) => each.against === against);
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const ohms = (text) =>
  kind(text, 'impedance').points.map(({ frequencyHz, impedanceOhm: { re, im } }) => [frequencyHz, re, im]);
const cut = (text, label) => {
  const { x, levelDb } = kind(text, 'angle').cuts.find((each) => each.label === label);
  return Object.fromEntries(x.map((deg, i) => [deg, levelDb[i]]));
};

describe('the output of nec2c', () => {
  it('gives impedance against frequency, and says that it is a simulation', () => {
    expect(ohms(NEC2C)).toEqual([
      [2.3e9, 170.09, -42.707],
      [2.4e9, 165.84, -22.311],
    ]);
    expect(codes(read(NEC2C)[0])).toEqual(['simulated']);
  });

  it('gives each hand the gain that the printed fields have', () => {
    const rows = NEC2C.split('RADIATION PATTERNS')[1]
      .split('\n')
      .filter((line) => /RIGHT|LEFT|LINEAR/.test(line));
    expect(rows).toHaveLength(16);
    for (const row of rows) {
      const [theta, phi, , , , , , , eTheta, thetaPhase, ePhi, phiPhase] = row.trim().split(/ +/).map(Number);
      for (const [hand, sign] of [
        ['RHCP', 1],
        ['LHCP', -1],
      ]) {
        // |Eθ ± jEφ|² / 2, and G = 4π |E|² / (2 η P) with the listing's input power.
        const turning = 2 * eTheta * ePhi * Math.sin(((thetaPhase - phiPhase) * Math.PI) / 180);
        const gain = (Math.PI * (eTheta ** 2 + ePhi ** 2 + sign * turning)) / (376.73 * 2.7652e-3);
        const levelDb = cut(NEC2C, `${hand}, φ ${phi % 180}°, 2300 MHz`)[phi < 180 ? theta : -theta];
        expect(Math.abs(levelDb - 10 * Math.log10(gain))).toBeLessThan(0.02);
      }
    }
  });

  it('keeps frequencies apart, and gives the gain on the axis against them', () => {
    expect(kind(NEC2C, 'angle').cuts).toHaveLength(8);
    const { x, levelDb } = kind(NEC2C, 'frequency');
    expect(x).toEqual([2.3e9, 2.4e9]);
    expect(levelDb).toEqual([2300, 2400].map((mhz) => cut(NEC2C, `RHCP, φ 0°, ${mhz} MHz`)[0]));
  });

  it('is refused when it stops short, with the line', () => {
    expect(() => read(NEC2C.slice(0, NEC2C.indexOf('DATA CARD')))).toThrow(/no impedance and no pattern/);
    expect(() => read(NEC2C.slice(0, NEC2C.indexOf('55.74')))).toThrow(
      /line \d+: this row has 6 numbers, but 11/,
    );
    expect(() => read(NEC2C.replace('1.7009E+02', 'oops'))).toThrow(/line \d+: “oops” is not a number/);
  });
});

describe('the output of a Fortran engine', () => {
  it('parts columns that run together, and passes over a network’s rows', () =>
    expect(ohms(FORTRAN)).toEqual([[1296e6, 120, -40]]));

  it('places negative theta, splits a linear field evenly, and floors a null', () => {
    // An axial ratio of 2 has 0.9 of its power in one hand.
    expect(cut(FORTRAN, 'LHCP, φ 0°, 1296 MHz')).toEqual({
      '-180': -100,
      '-90': -8.01,
      0: 12,
      90: -2.46,
      180: -100,
    });
    expect(cut(FORTRAN, 'RHCP, φ 0°, 1296 MHz')).toMatchObject({ '-90': -8.01, 0: -100, 90: -12 });
  });

  it('notes an average gain that is off', () =>
    expect(kind(FORTRAN, 'angle').warnings.at(-1).message).toMatch(/1\.0 dB above/));

  it('notes a second source, and a second run at one frequency', () => {
    const twoSources = FORTRAN.replace(/^ {5}1 {5}1 .*\n/m, (row) => row + row.replace('1.20000', '3.00000'));
    const twoRuns = FORTRAN + FORTRAN.replace('1.20000', '3.00000');
    expect(
      [twoSources, twoRuns, FORTRAN + FORTRAN].map((text) => [ohms(text), codes(read(text)[0])]),
    ).toEqual(
      [['simulated', 'several-sources'], ['simulated', 'several-runs'], ['simulated']].map((notes) => [
        [[1296e6, 120, -40]],
        notes,
      ]),
    );
  });
});

describe('EZNEC’s reports', () => {
  const slice = (heading, rows) =>
    `Frequency = 435 MHz\n${heading}\nDeg V dB H dB Tot dB\n${rows.map(([deg, db]) => `${deg} 0 0 ${db}`).join('\n')}`;

  it('turn elevation into the angle from the zenith, and linear parts into hands', () => {
    // Equal parts 60° apart have (1 ± sin 60°) times the power of one.
    expect(cut(FAR_FIELD, 'co-polar, φ 0°, 435.5 MHz')).toEqual({
      '-90': -99.99,
      '-30': 6.01,
      0: 12.01,
      30: 6.71,
      90: -10.01,
    });
    expect(cut(FAR_FIELD, 'cross-polar, φ 0°, 435.5 MHz')).toMatchObject({ 0: -100, 30: -4.73 });
  });

  it('take decimal commas, and a reference other than 0 dBi', () => {
    expect(read(FAR_FIELD.replace(/(\d)\.(\d)/g, '$1,$2'))).toEqual(read(FAR_FIELD));
    expect(cut(FAR_FIELD.replace('= 0 dBi', '= 2.15 dBi'), 'co-polar, φ 0°, 435.5 MHz')[0]).toBe(14.16);
  });

  it('find the axis of a helix that lies along y', () => {
    const text = slice('Azimuth Pattern  Elevation angle = 0 deg.', [
      [0, -5],
      [60, 7],
      [90, 12],
      [120, 6],
      [270, -9],
    ]);
    expect(cut(text, 'total, horizontal plane, 435 MHz')).toEqual({
      '-180': -9,
      '-90': -5,
      '-30': 7,
      0: 12,
      30: 6,
      180: -9,
    });
    expect(codes(read(text)[0])).toEqual(['simulated', 'total-gain', 'axis-from-beam']);
  });

  it('never pass a ring around the axis off as a cut through it', () => {
    const ring = [0, 90, 180, 270].map((deg) => [deg, deg === 0 ? 3 : 2]);
    for (const elevation of [0, 45])
      expect(() => read(slice(`Azimuth Pattern  Elevation angle = ${elevation} deg.`, ring))).toThrow(
        /no cut through/,
      );
  });

  it('refuse angles and units that would be misread', () => {
    expect(() => read(FAR_FIELD.replace('Azimuth angle', 'Bearing'))).toThrow(/line 11: .*compass bearing/);
    expect(() => read(FAR_FIELD.replaceAll(' dB ', ' mV/m '))).toThrow(/line 12: .*in dBi/);
  });

  it('give impedance from a sweep and from source data', () => {
    expect(ohms(LAST_Z)).toEqual([
      [430e6, 150, -0.5],
      [435.5e6, 100, 50],
    ]);
    const source = (mhz, ohm) =>
      `Frequency = ${mhz} MHz\n\nSource 1  Voltage = 140 V at -9 deg.\n  Impedance = ${ohm} ohms\n`;
    expect(ohms(`--- SOURCE DATA ---\n${source(440, '138.2 - J 21.5')}${source(430, '120 + J 4')}`)).toEqual([
      [430e6, 120, 4],
      [440e6, 138.2, -21.5],
    ]);
  });
});

describe('FEKO’s listing', () => {
  it('gives impedance against frequency, and says that it is a simulation', () => {
    expect(ohms(FEKO)).toEqual([
      [2.4e9, 120, -45],
      [2.45e9, 131, 18],
    ]);
    expect(read(FEKO)[0].warnings).toEqual([{ code: 'simulated', message: expect.stringContaining('FEKO') }]);
  });

  // An efficiency of 0.8 is −0.97 dB. An axial ratio of 2 has 0.9 of its power, −0.46 dB, in one hand.
  it('gives each hand’s gain, less the losses', () => {
    expect(cut(FEKO, 'RHCP, φ 0°, 2400 MHz')).toEqual({ 0: 12.03, 30: 7.57, 60: -5.98, 90: -17.97 });
    expect(cut(FEKO, 'LHCP, φ 0°, 2400 MHz')).toEqual({ 0: -100, 30: -1.97, 60: -5.98, 90: -8.43 });
    expect(kind(FEKO, 'frequency')).toMatchObject({ x: [2.4e9, 2.45e9], levelDb: [12.03, 12.53] });
  });

  it('takes no losses from a table of gain, and says when it has only directivity', () => {
    const texts = [FEKO.replaceAll('directivity in', 'gain in'), FEKO.replace(/.*a factor of.*/g, '')];
    expect(texts.map((text) => [kind(text, 'frequency').levelDb, codes(kind(text, 'angle'))])).toEqual([
      [[13, 13.5], ['simulated']],
      [
        [13, 13.5],
        ['simulated', 'directivity'],
      ],
    ]);
  });

  it('is the same with a terminal’s colours', () =>
    expect(read(FEKO.replace(/THETA {4}PHI.*/g, '\x1b[32m$&\x1b[0m'))).toEqual(read(FEKO)));

  it('gives the first of several sources', () => {
    const text = FEKO.replace(
      /.*Impedance in.*\n/g,
      '$&DATA OF THE VOLTAGE SOURCE NO. 2\nImpedance in Ohm 3 4 5 53.13\n',
    );
    expect([ohms(text), codes(read(text)[0])]).toEqual([ohms(FEKO), ['simulated', 'several-sources']]);
  });

  it.each([
    ['stops before its results', FEKO.slice(0, FEKO.indexOf('EXCITATION'))],
    ['stops in a row', FEKO.slice(0, FEKO.indexOf('RIGHT') - 20)],
    ['has no frequency', FEKO.replace(/.*FREQ.*/g, '')],
    ['has a damaged number', FEKO.replace('1.2000E+02', '1.2OOOE+02')],
    [
      'is of a radar’s echo',
      FEKO.replace(/.*Impedance.*/g, '').replaceAll('directivity in dB', 'scattering cross sect.'),
    ],
  ])('is refused by name if it %s', (_, text) => expect(() => read(text, 'a.out')).toThrow(/FEKO/));

  it('is not seen in a table or a sweep that FEKO exported', () =>
    expect(
      [
        'Altair Feko Solver\nMHz,R,X\n1,75,0\n2,75,0',
        '! Altair Feko Solver\n# MHz S RI R 50\n1 0.2 0\n2 0.2 0',
      ].map((text) => codes(read(text)[0])),
    ).toEqual([[], []]));
});

describe('a result that is not finite', () => {
  const skipped = (text) => read(text)[0].warnings.find(({ code }) => code === 'skipped-line').message;
  const lineOf = (text, mark) => text.slice(0, text.indexOf(mark)).split('\n').length;

  it.each([
    ['nec2c', NEC2C, '1.7009E+02', '-nan'],
    ['EZNEC', LAST_Z, '150,', 'NaN,'],
    ['FEKO', FEKO, '1.2000E+02', 'Infinity'],
    ['FEKO', FEKO, '1.2000E+02', '**********'],
  ])('costs %s one impedance (%#)', (_, whole, value, gap) => {
    const text = whole.replace(value, gap);
    expect(ohms(text)).toEqual(ohms(whole).slice(1));
    expect(skipped(text)).toMatch(`line ${lineOf(whole, value)} has no finite value`);
  });

  it.each([
    ['nec2c', NEC2C, '55.74'],
    ['FEKO', FEKO, '9.0000 '],
    ['FEKO', FEKO, '30.00'],
  ])('costs %s one direction (%#)', (_, whole, value) => {
    const text = whole.replace(value, ' NaN ');
    const without = whole
      .split('\n')
      .toSpliced(lineOf(whole, value) - 1, 1)
      .join('\n');
    expect(kind(text, 'angle').cuts).toEqual(kind(without, 'angle').cuts);
    expect(skipped(text)).toMatch(`line ${lineOf(whole, value)} `);
  });

  it('is left out of EZNEC’s source data and pattern', () => {
    const source = (mhz, ohm) => `Frequency = ${mhz} MHz\nImpedance = ${ohm} ohms\n`;
    expect(ohms(`--- SOURCE DATA ---\n${source(430, 'NaN + J NaN')}${source(440, '120 + J 4')}`)).toEqual([
      [440e6, 120, 4],
    ]);
    expect(skipped(FAR_FIELD.replace(/^( *\d+\s+)-?[\d.]+(?=\s)/m, '$1-1.#IND'))).toMatch(/^line \d+ has/);
  });

  it('is the cause that is given when no result is left', () =>
    expect(() => read(LAST_Z.replace(/,1,\d+/g, ',1,NaN'))).toThrow(
      /line 5: .*EZNEC listing are not finite/,
    ));
});

describe('a file in an unsupported format', () => {
  it.each([
    ['a.xlsx', 'PK\x03\x04\0\0[Content_Types].xml'],
    ['a.s1p', '\x1f\x8b\x08\0\0\0\0\0\x02\x03'],
    ['a.png', '\x89PNG\r\n\x1a\n\0\0\0\rIHDR'],
    ['a.svg', '<?xml version="1.0"?>\n<svg>'],
    ['a.html', '\n<!DOCTYPE html>\n<html>'],
    ['a.json', '{ "gain": [1, 2] }'],
    ['a.bin', '\x7fELF\x02\x01\x01\0\x03\x04'],
  ])('is refused with the list of supported formats: %s', (name, text) =>
    expect(() => readMeasurementFile(Buffer.from(text, 'latin1'), name)).toThrow(
      new RegExp(`^${name}: the file is not in a supported format.*Touchstone.*CSV.*nec2c`),
    ),
  );

  it('is known by its contents, so a table that an instrument called .xls opens', () =>
    expect(read('BM test\nFrequency (MHz)\tGain (dBi)\n2400\t12\n2500\t13', 'a.xls')[0].levelDb).toEqual([
      12, 13,
    ]));
});

describe('any bytes', () => {
  const numbersIn = (value) =>
    typeof value === 'number'
      ? [value]
      : typeof value === 'object'
        ? Object.values(value).flatMap(numbersIn)
        : [];
  function expectResultOrMessage(bytes) {
    let reading;
    try {
      reading = readMeasurementFile(bytes, 'a.out');
    } catch (error) {
      expect(error).toBeInstanceOf(FileError);
      expect(error.message).toMatch(/^a\.out(, line \d+)?: .+\.$/s);
      return;
    }
    if (!Array.isArray(reading)) return;
    expect(reading.length).toBeGreaterThan(0);
    expect(numbersIn(reading).every(Number.isFinite)).toBe(true);
  }

  it('give a result or a clear message', () =>
    fc.assert(fc.property(fc.uint8Array({ maxLength: 400 }), expectResultOrMessage), {
      seed: 1980,
      numRuns: 300,
    }));

  it('spliced into a listing give a result or a clear message', () => {
    const scrap = fc.oneof(
      fc.string({ maxLength: 4 }),
      fc.constantFrom('\n', '-', '9999', 'E+99', 'E+999', '*****', 'NaN', ','),
    );
    const splices = fc.array(fc.tuple(fc.nat(9999), fc.nat(30), scrap), { minLength: 1, maxLength: 3 });
    const results = NEC2C.slice(NEC2C.indexOf('- FREQUENCY -'));
    fc.assert(
      fc.property(fc.constantFrom(results, FORTRAN, FAR_FIELD, LAST_Z, FEKO), splices, (whole, edits) => {
        const text = edits.reduce((so, [place, length, insert]) => {
          const at = place % (so.length + 1);
          return so.slice(0, at) + insert + so.slice(at + (length > 20 ? length * 3 : length % 4));
        }, whole);
        expectResultOrMessage(new TextEncoder().encode(text));
      }),
      { seed: 1980, numRuns: 1500 },
    );
  });
});
