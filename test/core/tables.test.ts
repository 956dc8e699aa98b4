import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { returnLossDb, vswr } from '../../src/core/match/transmission-line.ts';
import { readMeasurementFile } from '../../src/core/formats/read-measurements.ts';
import { measurementsOf } from '../../src/core/formats/table-measurements.ts';
import {
  measuredAgainstFrequency,
  measuredGain,
  measuredOnSmith,
} from '../../src/figures/measured-series.ts';

const read = (text) => readMeasurementFile(new TextEncoder().encode(text), 'a.csv');
const fixture = (name) => readMeasurementFile(readFileSync(`test/fixtures/measurements/${name}`), name);
const ohms = ([{ points }]) => points.map(({ impedanceOhm }) => impedanceOhm);
const codes = ([{ warnings }]) => warnings.map(({ code }) => code);
const near = (re, im) => ({ re: expect.closeTo(re, 2), im: expect.closeTo(im, 2) });
const peak = ({ x, levelDb }) => [x[levelDb.indexOf(Math.max(...levelDb))], Math.max(...levelDb)];
const summary = ([{ cuts }]) => cuts.map((cut) => [cut.label, cut.x.length, ...peak(cut)]);
const steps = (from, to, step) => Array.from({ length: (to - from) / step + 1 }, (_, i) => from + i * step);
const rows = (values, row) => values.map(row).join('\n');
/** A beam of `peakDb` at 0°. */
const beam = (deg, peakDb) => peakDb - Math.min(Math.abs(deg), 360 - Math.abs(deg)) / 10;

describe('a table of impedance', () => {
  it('is read from R and X under headings with another separator', () =>
    expect(fixture('r-and-x.csv')).toMatchObject([
      {
        warnings: [],
        points: [
          { frequencyHz: 2.3e9, impedanceOhm: { re: 131.2, im: -42.1 } },
          { frequencyHz: 2.4e9, impedanceOhm: { re: 138, im: -35.4 } },
          { frequencyHz: 2.5e9, impedanceOhm: { re: 144.3, im: -40 } },
        ],
      },
    ]));

  // Each is 100 + j50 Ω. On 50 Ω, S11 is 0.4 + j0.2, or −6.9897 dB at 26.565°.
  it.each([
    ['Resistance (Ω),Reactance (Ω)', '100,50'],
    ['SWR,Xs,Rs,|Z|,Theta', '2.618,50,100,111.8,26.6'],
    ['"re(Z(1,1)) []","im(Z(1,1)) []"', '100,50'],
    ['Real (ohm),Imag (ohm)', '100,50'],
    ['|Z| (ohm),Phase (deg)', '111.8034,26.565'],
    ['S11(REAL),S11(IMAG)', '0.4,0.2'],
    ['reS21,imS21,reS11,imS11', '0.1,0.1,0.4,0.2'],
    ['re:Trc1_S11,im:Trc1_S11', '0.4,0.2'],
    ['Re,Im', '0.4,0.2'],
    ['S22(DB),S22(DEG),S11(DB),S11(DEG),S21(DB),S21(DEG)', '-3,0,-6.9897,26.565,-30,0'],
    ['Return loss (dB),Phase (rad)', '6.9897,0.463648'],
    ['magS11,angS11', '0.447214,26.565'],
  ])('is read from %s', (headings, values) =>
    expect(ohms(read(`Freq (MHz),${headings}\n1200,${values}\n1300,${values}`))).toEqual([
      near(100, 50),
      near(100, 50),
    ]),
  );

  it('takes the reference that is stated, and says when none is', () => {
    const text = 'MHz,Re S11,Im S11\n1,0.2,0\n2,0.2,0';
    expect([ohms(read(`! Z0 = 75 ohm\n${text}`))[0], codes(read(`! Z0 = 75 ohm\n${text}`))]).toEqual([
      near(112.5, 0),
      [],
    ]);
    expect(codes(read(text))).toEqual(['unknown-reference']);
  });

  it('is read from Keysight’s CSV', () => {
    const block = (name) =>
      `BEGIN CH1_DATA\nFreq(Hz),${name}(REAL),${name}(IMAG)\n1e9,0.4,0.2\n2e9,0.4,0.2\nEND\n\n`;
    const file = read(
      `!CSV A.01.01\n!Date: Monday, May 4, 2026 10:00:00\n\n${block('"A,1"')}${block('S21')}`,
    );
    expect([file.length, ohms(file)]).toEqual([1, [near(100, 50), near(100, 50)]]);
    expect(codes(file)).toEqual(['first-block', 'unknown-reference', 'receiver']);
  });

  it('may hold a gain as well', () =>
    expect(read('MHz,Gain (dBic),R,X\n1,12,100,50\n2,13,100,50').map(({ against }) => against)).toEqual([
      'impedance',
      'frequency',
    ]));

  it.each([
    'S21(REAL),S21(IMAG)',
    'Rp,Xp',
    'R,|X|',
    'R (kohm),X (kohm)',
    'Re(Y),Im(Y)',
    'S11,Other',
    'SWR before,SWR after',
    '"A,1"(REAL),"A,1"(IMAG),"R1,1"(REAL),"R1,1"(IMAG)',
  ])('is asked about when headed %s', (headings) => {
    const values = headings.includes('R1') ? '0.4,0.2,1,0' : '0.4,0.2';
    expect(read(`MHz,${headings}\n1,${values}\n2,${values}`).stated).toMatchObject({
      axisUnit: 'mhz',
      levelUnit: undefined,
    });
  });

  it('can be declared when it has no headings', () => {
    const meaning = {
      axisColumn: 0,
      axisUnit: 'mhz',
      levelColumn: 1,
      secondColumn: 2,
      levelUnit: 'ohms',
      decimalMark: '.',
    };
    expect(ohms(measurementsOf(read('1 100 50\n2 90 40').table, meaning))).toEqual([
      near(100, 50),
      near(90, 40),
    ]);
  });
});

describe('a reflection with no phase', () => {
  const drawn = (file, value, lineOhm = 50) =>
    measuredAgainstFrequency(file, [2200, 2600], value.name, lineOhm, value);

  it('lies over VSWR and return loss, but not on the Smith chart or the impedance', () => {
    const file = fixture('return-loss.csv');
    expect(drawn(file, vswr)[0]).toMatchObject({ x: [2200, 2300, 2400, 2500, 2600] });
    expect(drawn(file, vswr)[0].y[2]).toBeCloseTo(1.31, 2);
    expect(drawn(file, returnLossDb, 75)[0].y[2]).toBeCloseTo(17.5, 9);
    expect([...measuredOnSmith(file, [2200, 2600], 50), ...drawn(file, (ohm) => ohm.re, null)]).toEqual([]);
  });

  it.each([
    ['Return loss (dB)', -9.5424],
    ['ReturnLoss', 9.5424],
    ['RL(dB)', 9.5424],
    ['S11 (dB)', 9.5424],
    ['"dB(S(1,1)) []"', -9.5424],
    ['S11 Log Mag', -9.5424],
    ['|S11|', 0.33333],
    ['VSWR', 2],
    ['SWR(50)', 2],
  ])('is a VSWR of 2 under %s at %d', (heading, value) =>
    expect(drawn(read(`Freq [GHz],${heading}\n2.3,${value}\n2.4,${value}`), vswr)[0].y[0]).toBeCloseTo(2, 3),
  );

  it('keeps a point above 0 dB, and a perfect match', () => {
    const file = read('MHz,S11 dB\n1,0.2\n2,-inf\n3,-10');
    expect([file[0].levelDb, codes(file)]).toEqual([[0.2, -200, -10], ['active']]);
  });

  it('refuses an SWR below 1', () =>
    expect(() => read('MHz,SWR\n1,1.2\n2,0.8')).toThrow(/line 3: VSWR cannot/));
});

describe('stacked cuts', () => {
  const angles = steps(-90, 90, 10);

  it('are told apart by their hand', () => {
    const file = fixture('stacked-cuts.csv');
    expect(summary(file)).toEqual([
      ['RHCP', 45, expect.any(Number), 13],
      ['LHCP', 45, expect.any(Number), -6],
    ]);
    expect(measuredGain(file, 'angle', 10).map(({ name }) => name)).toEqual([
      'Measured: stacked-cuts.csv, RHCP',
      'Measured: stacked-cuts.csv, LHCP',
    ]);
  });

  const first = rows(angles, (deg) => `${deg},${beam(deg, 13)}`);
  const second = (at = angles) => rows(at, (deg) => `${deg},${beam(deg, 5)}`);
  it.each([
    ['the angle starting again', `Theta (deg),dBic\n${first}\n${second()}`, ['cut 1', 'cut 2']],
    ['a swing back', `Theta (deg),dBic\n${first}\n${second(angles.toReversed())}`, ['cut 1', 'cut 2']],
    [
      'titles',
      `Phi = 0\nTheta (deg),dBic\n${first}\n\nPhi = 90\nTheta (deg),dBic\n${second()}`,
      ['Phi = 0', 'Phi = 90'],
    ],
    ['comments', `# E plane\n# Theta (deg),dBic\n${first}\n# H plane\n${second()}`, ['E plane', 'H plane']],
    [
      'titles beneath the headings',
      `Theta (deg),dBic\nPhi = 0\n${first}\nPhi = 90\n${second()}`,
      ['Phi = 0', 'Phi = 90'],
    ],
    ['new headings', `Theta,RHCP dBic\n${first}\nTheta,LHCP dBic\n${second()}`, ['RHCP dBic', 'LHCP dBic']],
    [
      'interleaved planes',
      `Phi,Theta,dBic\n${rows(angles, (deg) => `0,${deg},${beam(deg, 13)}\n90,${deg},${beam(deg, 5)}`)}`,
      ['φ 0°', 'φ 90°'],
    ],
    [
      'frequency',
      `Freq (GHz),Angle,dBic\n${first.replace(/^/gm, '2.3,')}\n${second().replace(/^/gm, '2.4,')}`,
      ['2.3 GHz', '2.4 GHz'],
    ],
    [
      'a label written once',
      `Plane,Angle,dBic\nE${first.replace(/^/gm, ',')}\nH${second().replace(/^/gm, ',')}`,
      ['E', 'H'],
    ],
    [
      'a column each',
      `Theta,RHCP (dBic),LHCP (dBic),Axial ratio (dB)\n${rows(angles, (deg) => `${deg},${beam(deg, 13)},${beam(deg, 5)},1`)}`,
      ['RHCP (dBic)', 'LHCP (dBic)'],
    ],
  ])('are told apart by %s', (_, text, [one, other]) =>
    expect(summary(read(text))).toEqual([
      [one, 19, 0, 13],
      [other, 19, 0, 5],
    ]),
  );

  it.each([
    ['wraps', [...steps(0, 180, 10), ...steps(-170, -10, 10)]],
    ['closes on its start', [...steps(0, 350, 10), 0]],
    ['jitters', [...steps(-90, 0, 10), -0.1, ...steps(10, 90, 10)]],
    ['is in no order', [0, 30, -30, 60, -60, 10, -10]],
  ])('are not seen in one cut that %s', (_, at) =>
    expect(summary(read(`Angle (deg),dBic\n${second(at)}`))).toEqual([['', at.length, 0, 5]]),
  );

  it('join the two halves of each plane of a sphere, and start from the strongest of many', () => {
    const sphere = rows(steps(0, 330, 30), (phi) =>
      rows(steps(0, 180, 10), (deg) => `${deg} ${phi} ${phi === 240 && deg === 10 ? 14 : beam(deg, 13)}`),
    );
    const file = read(`Theta [deg.]  Phi   [deg.]  Abs(Dir.)[dBi   ]\n${sphere}`);
    expect([file[0].cuts.length, file[0].picked, summary(file)[2]]).toEqual([6, [2], ['φ 60°', 37, -10, 14]]);
  });

  it('are refused if their headings change their meaning', () =>
    expect(() => read(`Theta,dBic\n${first}\nTheta,Phase (deg)\n${second()}`)).toThrow(
      /line 21: the headings change/,
    ));

  it('forgive a label’s spelling, and leave out a total with a note', () => {
    const file = read(
      'Cut,Theta,dBic\nRHCP,-10,9\nrhcp,0,13\nRHCP.,10,9\nLHCP,-10,-7\nLHCP,0,-6\nTotal,-10,18',
    );
    expect(summary(file)).toEqual([
      ['RHCP', 3, 0, 13],
      ['LHCP', 2, 0, -6],
    ]);
    expect(file[0].warnings).toEqual([{ code: 'stray-rows', message: expect.stringContaining('line 7') }]);
  });

  it('have their like against frequency', () =>
    expect(read('Hand,MHz,dBic\nLHCP,1,-5\nLHCP,2,-6\nRHCP,1,12\nRHCP,2,13')).toMatchObject([
      { label: 'LHCP', levelDb: [-5, -6] },
      { label: 'RHCP', levelDb: [12, 13] },
    ]));

  it('are turned and aligned together', () => {
    const [pattern] = read(
      `Angle,Co (dBm),Cross (dBm)\n${rows(steps(0, 330, 30), (deg) => `${deg},${beam(deg - 180, -40)},${beam(deg - 150, -60)}`)}`,
    );
    const drawn = measuredGain([{ ...pattern, isTurned: true }], 'angle', 12);
    expect(drawn.map(({ x, y }) => peak({ x, levelDb: y }))).toEqual([
      [0, 12],
      [-30, -8],
    ]);
    expect(drawn[0].name).toBe('Measured, peaks aligned, rotated: a.csv, Co (dBm)');
  });
});

describe('a pattern against elevation', () => {
  const peakingAt = (deg) =>
    read(`Elevation (deg),dBi\n${rows(steps(-90, 90, 15), (each) => `${each},${beam(each - deg, 13)}`)}`);

  it('has its axis at the zenith or at zero, as its peak shows, and says so', () => {
    for (const file of [fixture('elevation.csv'), peakingAt(0)])
      expect([peak(file[0].cuts[0]), codes(file)]).toEqual([[0, 13], ['elevation']]);
  });

  it('is asked about if its peak does not show it', () => {
    const { table, stated } = peakingAt(45);
    expect(stated).toHaveProperty('boresightDeg', undefined);
    expect(peak(measurementsOf(table, { ...stated, boresightDeg: 90 })[0].cuts[0])).toEqual([45, 13]);
  });
});

describe('headings', () => {
  it('survive doubled tabs', () =>
    expect(fixture('double-tab.txt')).toMatchObject([
      { against: 'frequency', x: [2.3e9, 2.4e9, 2.5e9], levelDb: [12.1, 12.8, 13] },
    ]));

  it('survive padding', () => expect(summary(fixture('padded-headings.txt'))).toEqual([['', 5, 0, 12]]));

  const names = [
    ['Frequency (MHz)', 'Realised gain (dBic)'],
    ['"Frequency, MHz"', '"Gain, dBic"'],
    ['Freq   [MHz  ]', 'Abs(Gain )[dBi   ]'],
    ['f / MHz', 'Gain in dBi'],
    ["'Freq MHz'", "'Gain_dBi'"],
  ];
  const separators = ['\t', '\t\t', ';', ',', ', ', ' | ', '    ', ' '];
  it.each(names)('%s and %s survive any separator over any other', (...pair) => {
    for (const above of separators.filter((each) => each !== ' ' || !pair[0].startsWith("'")))
      for (const between of separators)
        expect(
          read(`${pair.join(above)}\n1200${between}12.5\n1300${between}13.5`),
          JSON.stringify([above, between]),
        ).toMatchObject([{ x: [1.2e9, 1.3e9], levelDb: [12.5, 13.5] }]);
  });

  it('survive tabs that line columns up', () =>
    expect(read('MHz\t\tdBi\n900\t\t12\n1000.125\t13\n1100\t\t14')).toMatchObject([
      { levelDb: [12, 13, 14] },
    ]));
});
