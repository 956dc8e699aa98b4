// All that a file holds is drawn, offered or named, and a gap in it costs one row.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readMeasurementFile } from '../../src/core/formats/read-measurements.ts';
import { measurementsOf } from '../../src/core/formats/table-measurements.ts';
import { readTouchstone } from '../../src/core/index.ts';
import { vswr } from '../../src/core/match/transmission-line.ts';
import {
  measuredAxialRatio,
  measuredGain,
  frequenciesToIncludeHz,
} from '../../src/figures/measured-series.ts';

const utf8 = (text) => new TextEncoder().encode(text);
const read = (text, name = 'a.csv') => readMeasurementFile(utf8(text), name);
const fixture = (name) => readMeasurementFile(readFileSync(`test/fixtures/measurements/${name}`), name);
const notes = ({ warnings }) => warnings.map(({ message }) => message);
const near = (...values) => values.map((value) => expect.closeTo(value, 3));
const kinds = (file) => file.map(({ against, isDrawn }) => (isDrawn === false ? `${against}?` : against));
const ticked = (file) => file.map((each) => ({ ...each, isDrawn: true }));

describe('a table of several quantities', () => {
  it('gives its impedance with no question, offers its gains, and names the rest', () => {
    const [match, ...gains] = fixture('impedance-and-gains.csv');
    expect(match.points.map(({ impedanceOhm }) => vswr(impedanceOhm, 50))).toEqual(near(2, 3, 1.25));
    expect(notes(match)).toEqual(['the columns “vswr” and “gain_max_theta” are not used']);
    expect(gains).toMatchObject([
      {
        label: 'gain_max',
        isDrawn: false,
        levelDb: near(11.5, 11.8, 12.1),
        warnings: [{ code: 'unit-assumed' }],
      },
      { label: 'gain_net', isDrawn: false, levelDb: near(10.988, 10.551, 12.046) },
    ]);
  });

  it('draws an offer only once it is taken up', () => {
    const file = fixture('impedance-and-gains.csv');
    expect([measuredGain(file, 'frequency', 0), frequenciesToIncludeHz(file, 'frequency')([1, 2])]).toEqual([
      [],
      [],
    ]);
    expect(measuredGain(ticked(file), 'frequency', 0)).toHaveLength(2);
  });

  it.each([
    ['SWR,Gain (dBic),AR (dB)', ['reflection', 'frequency', 'axialRatio']],
    ['SWR,RHCP (dBic),LHCP (dBic)', ['reflection', 'frequency?', 'frequency?']],
    ['S11 (dB),S21 (dB),Axial ratio', ['reflection', 'frequency?', 'axialRatio?']],
    ['Gain,AR (dB),Note', ['axialRatio', 'frequency?']],
  ])('headed %s gives %j', (headings, expected) =>
    expect(kinds(read(`MHz,${headings}\n1,2,3,4\n2,3,4,5`))).toEqual(expected),
  );

  it('takes a gain as a ratio when its heading says so', () =>
    expect(read('MHz,SWR,gain_max (ratio)\n1,2,10\n2,2,100')[1].levelDb).toEqual([10, 20]));

  it('keeps the match when the question is answered with the gain', () => {
    const { table, stated } = read('Frequency,R,X,Gain,Temperature\n1,50,0,12,20\n2,60,0,13,21');
    const file = measurementsOf(table, { ...stated, axisUnit: 'ghz', levelColumn: 3, levelUnit: 'gainDb' });
    expect([kinds(file), notes(file[0])]).toEqual([
      ['frequency', 'impedance'],
      ['the column “Temperature” is not used'],
    ]);
  });

  it('names what a pattern leaves out, but not what tells its cuts apart', () => {
    const rows = [0, 90].flatMap((phi) =>
      [-20, -10, 0, 10, 20].map((theta) => `2.4,${phi},${theta},9,${theta}.5`),
    );
    expect(notes(read(`GHz,Phi,Theta,dBic,AR (dB)\n${rows.join('\n')}`)[0])).toEqual([
      'the column “AR (dB)” is not used',
    ]);
  });

  it('does not lose its impedance to a fault in its gain', () => {
    const file = read('MHz,R,X,dBic\n1,50,5,12\n2,60,0,oops\n3,70,0,13');
    expect([kinds(file), file[0].points.length]).toEqual([['impedance'], 3]);
    expect(notes(file[0])[0]).toMatch(/“dBic” cannot be read.*line 3: “oops”/);
  });
});

describe('an axial ratio', () => {
  it('is drawn in dB against frequency', () =>
    expect(measuredAxialRatio(fixture('axial-ratio.csv'))).toMatchObject([
      { name: 'Measured: axial-ratio.csv', x: [2300, 2350, 2400, 2450], y: [2.2, 1.3, 0.7, 1.8] },
    ]));

  // Axes of 2 to 1 are 6.0206 dB.
  it.each([
    ['"dB(AxialRatioValue) []"', 6.0206],
    ['AR_dB', 6.0206],
    ['ARdB', 6.0206],
    ['axial_ratio_db', 6.0206],
    ['AXIAL RATIO [DB]', -6.0206],
    ['Ax. Ratio / dB', 6.0206],
    ['Ellipticity (dB)', 6.0206],
    ['AxialRatioValue []', 2],
    ['Axial ratio (linear)', 2],
    ['AR (ratio)', 2],
    ['Axial ratio (Minor/Major)', -0.5],
  ])('is read under %s from %d', (heading, value) =>
    expect(read(`MHz,${heading}\n1,${value}\n2,${value}`)).toMatchObject([
      { against: 'axialRatio', levelDb: near(6.0206, 6.0206) },
    ]),
  );

  it.each(['Axial ratio', 'AR', 'axial-ratio', 'AxialRatio'])(
    'under a bare %s is asked about, unless it crosses 1',
    (heading) => {
      expect(read(`MHz,${heading}\n1,1.2\n2,1.5`).stated).toMatchObject({
        levelColumn: 1,
        levelUnit: undefined,
      });
      expect(read(`MHz,${heading}\n1,0.8\n2,1.5`)[0].levelDb).toEqual([0.8, 1.5]);
    },
  );

  it('is never taken for a pattern', () =>
    expect(() => read('Theta (deg),AR (dB)\n0,1\n10,2')).toThrow(
      /axial ratio can only be plotted against frequency/,
    ));
});

describe('a two-port’s transmission', () => {
  it('is offered as relative gain, beside the match', () => {
    const file = fixture('range.s2p');
    expect(kinds(file)).toEqual(['impedance', 'frequency?']);
    expect(file[0].points.map(({ impedanceOhm }) => impedanceOhm.re)).toEqual(near(100, 46.154, 25));
    expect(measuredGain(ticked(file), 'frequency', 12)).toMatchObject([
      { name: 'Measured, peaks aligned: range.s2p, S21', y: near(9.5, 12, 10.5) },
    ]);
  });

  it('leaves the library’s result as it was', () =>
    expect(readTouchstone(readFileSync('test/fixtures/measurements/range.s2p'), 'range.s2p')).toEqual({
      points: fixture('range.s2p')[0].points,
      warnings: [{ code: 'two-port', message: 'this is a two-port file, and only S11 is used' }],
    }));

  const version2 = (keyword) =>
    `[Version] 2.0\n# MHz S RI\n[Number of Ports] 2\n${keyword}\n[Network Data]\n`;
  it.each([
    ['# MHz S RI\n1 0.2 0 0.06 0.08 0.5 0 0 0', 'S21'],
    ['# MHz S MA\n1 0.2 0 0.1 77', 'S21'],
    ['# MHz S RI\n1 0.2 0 0 0 0.1 0 0 0', 'S12'],
    [`${version2('[Two-Port Data Order] 12_21')}1 0.2 0 0.5 0 0.1 0 0 0`, 'S21'],
    [`${version2('[Two-Port Data Order] 21_12')}1 0.2 0 0.1 0 0.5 0 0 0`, 'S21'],
    [`${version2('[Matrix Format] Upper')}1 0.2 0 0.1 0 0.5 0`, 'S21'],
  ])('is −20 dB in %j', (text, label) =>
    expect(read(text, 'a.s2p')[1]).toMatchObject({ label, levelDb: near(-20) }),
  );

  it('is not offered if it was not measured, and is drawn at once if nothing else was', () =>
    expect([fixture('s11-only.s2p'), read('# MHz S RI\n1 0 0 0.1 0 0 0 0 0', 'a.s2p')].map(kinds)).toEqual([
      ['impedance'],
      ['frequency'],
    ]));
});

describe('a row that is not finite', () => {
  const GAPS = [
    'NaN',
    '-nan',
    '-nan(ind)',
    '1.#QNAN',
    '-1.#IND',
    'inf',
    '+Infinity',
    '∞',
    '1e999',
    '9.91E+37',
  ];
  const withRow = (rows, at, row) => rows.toSpliced(at, 0, row).join('\n');
  const values = (file) => file.map(({ points, x, levelDb, cuts }) => ({ points, x, levelDb, cuts }));

  describe.each([
    ['a.s1p', '# MHz S RI R 50', '0.2 0.1', ' ', []],
    ['a.s1p', '# MHz S DB R 50', '-9 40', ' ', []],
    ['a.csv', 'MHz,R,X', '75,5', ',', ['#N/A', '#DIV/0!', '-inf']],
    ['a.csv', 'MHz;Re;Im', '0,2;0,1', ';', []],
    ['a.csv', 'MHz\tReturn loss (dB)', '12', '\t', ['-inf']],
    ['a.csv', 'MHz SWR', '1.5', ' ', []],
    ['a.csv', 'MHz,Gain (dBic)', '12', ',', ['-inf']],
    ['a.csv', 'MHz,AR (dB)', '1.5', ',', []],
    ['a.csv', 'Angle (deg),dBic', '12', ',', []],
  ])('in %s under %j', (name, head, cells, between, more) => {
    const rows = [head, ...[10, 20, 30].map((x) => x + between + cells)];
    it('is left out with its line, wherever it stands', () => {
      for (const gap of [...GAPS, ...more])
        for (const at of [1, 2, 4]) {
          const whole = [10 * at - 5, ...cells.split(between)];
          for (const row of [...whole.map((_, i) => whole.with(i, gap)), whole.map(() => gap)]) {
            const file = read(withRow(rows, at, row.join(between)), name);
            expect(values(file), row.join()).toEqual(values(read(rows.join('\n'), name)));
            expect(notes(file[0]).join(), row.join()).toMatch(`line ${at + 1} has no finite`);
          }
        }
    });
  });

  it.each(['', 'NA'])('may be written as %j, and costs only the curve that needs it', (gap) => {
    const [match, gain] = read(`MHz,R,X,dBic\n1,50,5,12\n2,60,0,${gap}\n3,70,0,13`);
    expect([match.points.length, gain.levelDb, notes(gain)]).toEqual([
      3,
      [12, 13],
      ['line 3 has no finite “dBic”, and was skipped'],
    ]);
  });

  it('may fill most of the last column, or all of it', () => {
    const file = (gain) => read(`MHz,R,X,dBic\n1,50,5,\n2,60,0,${gain}\n3,70,0,`);
    expect(file('')).toMatchObject([{ points: { length: 3 } }]);
    expect(file(12)).toMatchObject([{ points: { length: 3 } }, { x: [2e6], levelDb: [12] }]);
  });

  it('hands on its label', () =>
    expect(read('Hand,MHz,dBic\nRHCP,1,12\n,2,13\n,3,14\nLHCP,1,NaN\n,2,-6\n,3,-5')).toMatchObject([
      { label: 'RHCP', levelDb: [12, 13, 14] },
      { label: 'LHCP', levelDb: [-6, -5] },
    ]));

  it('costs a two-port only the parameter that lacks it', () => {
    const [match, gain] = read(
      '# MHz S RI\n1 NaN 0 0.1 0 0 0 0 0\n2 0.2 0 NaN 0 0 0 0 0\n3 0.2 0 0.1 0 0 0 NaN 0',
      'a.s2p',
    );
    expect([match.points.map(({ frequencyHz }) => frequencyHz), gain.x]).toEqual([
      [2e6, 3e6],
      [1e6, 3e6],
    ]);
  });

  it('still counts as an announced frequency, and keeps its port impedance', () => {
    const text = `!Data is not renormalized\n[Version] 2.0\n# MHz S RI\n[Number of Frequencies] 2\n1 NaN NaN\n! Port Impedance 100 0\n2 0.2 0\n! Port Impedance 120 0`;
    expect(readTouchstone(utf8(text))).toMatchObject({
      points: [{ impedanceOhm: { re: expect.closeTo(180, 9) } }],
      warnings: [{ code: 'skipped-line' }],
    });
  });

  it('is the cause that is given when no row is left', () =>
    expect(() => read('MHz,SWR\n1,NaN\n2,inf')).toThrow(/line 2: “SWR” has no finite number/));
});
