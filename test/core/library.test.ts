// The library's functions on designs. `test/e2e/agreement.spec.ts` compares them with the page and the command.
import { describe, expect, it } from 'vitest';
import * as library from '../../src/core/index.ts';
import { readLink } from '../../src/core/link/link.ts';
import { DEFAULT_STUDY } from '../../src/core/study/study.ts';
import { sweepOf } from '../analyser.ts';
import { gainOf, meanGain, readCuts, readFfs } from '../far-field-readers.js';
import { solveStudy } from '../solved-study.ts';

const { adviseTuning, buildDimensions, createDesign, evaluate, exportDesign, readMeasurements } = library;
const { recommendMatch, searchDesigns, searchFeeds, simulate, sweep, toAntenna, toLink } = library;

const BARE = {
  version: 1,
  frequencyHz: 2400e6,
  diameterM: 0.042,
  pitchDeg: 13,
  turns: 5,
  conductor: { material: 'copper', diameterM: 0.002 },
  feed: { heightM: 0.005 },
  reflector: { kind: 'disc', sizeM: 0.12 },
};
const MATCHED = { ...BARE, match: { line: { kind: 'section' } } };
const OVER_PLANE = { ...MATCHED, reflector: { kind: 'infinite' } };
const BACKFIRE = { ...BARE, frequencyHz: 2000e6, diameterM: 0.04, reflector: { kind: 'disc', sizeM: 0.05 } };
const UNSOLVABLE = { ...BARE, conductor: { diameterM: 0.03 } };

const codesOf = (list) => list.map(({ code }) => code);
const bytesOf = (text) => new TextEncoder().encode(text);
function vswrOf({ re, im }) {
  const reflected = Math.hypot(re - 50, im) / Math.hypot(re + 50, im);
  return (1 + reflected) / (1 - reflected);
}
async function rowsOf(design, options) {
  const rows = [];
  for await (const row of sweep(design, options)) rows.push(row);
  return rows;
}

it('exports these functions, and no others', () => {
  const released = 'fitSweep optimise predict readTouchstone simulate toNec toStl';
  const onDesigns =
    'InputError adviseTuning buildDimensions createDesign evaluate exportDesign fromLink readDesign readMeasurements recommendMatch searchDesigns searchFeeds sweep toAntenna toLink';
  expect(Object.keys(library).sort()).toEqual(`${released} ${onDesigns}`.split(' ').sort());
});

describe('createDesign', () => {
  it('gives a matched helix that passes the design checks, with the chosen options', async () => {
    const design = await createDesign(1296e6, { length: 'short', handedness: 'left', workshopUnit: 'in' });
    expect(design).toMatchObject({ frequencyHz: 1296e6, turns: 5, handedness: 'left', workshopUnit: 'in' });
    const { problems, vswr, polarisation } = await evaluate(design);
    expect({ problems, polarisation }).toEqual({ problems: [], polarisation: 'LHCP' });
    expect(vswr).toBeLessThan(1.3);
  });

  it.each([
    [2400, {}, 'frequencyHz'],
    ['2400e6', {}, 'frequencyHz'],
    [2400e6, { length: 'huge' }, 'options.length'],
    [2400e6, { hand: 'left' }, 'options.hand'],
  ])('rejects %j with %j', (frequencyHz, options, field) =>
    expect(createDesign(frequencyHz, options)).rejects.toMatchObject({ field }),
  );
});

describe('evaluate', () => {
  it('gives the impedance before the line, and the VSWR after it', async () => {
    const [bare, matched] = [await evaluate(BARE), await evaluate(MATCHED)];
    expect(matched.impedanceOhm).toEqual(bare.impedanceOhm);
    expect(bare.vswr).toBeCloseTo(vswrOf(bare.impedanceOhm), 9);
    expect(bare.realisedGainDbic - bare.gainDbic).toBeCloseTo(
      10 * Math.log10((4 * bare.vswr) / (1 + bare.vswr) ** 2),
      9,
    );
    expect(codesOf(bare.problems)).toEqual(['unmatched']);
    expect(matched.vswr).toBeLessThan(1.1);
  });

  it('puts the band’s edges 3 dB below the peak', async () => {
    const { band, peak } = await evaluate(BARE);
    for (const { gainDbic } of await simulate(toAntenna(BARE), [band.lowHz, band.highHz]))
      expect(peak.gainDbic - gainDbic).toBeCloseTo(3, 1);
  });

  it('gives the backward beam of a backfire helix', async () => {
    const [{ backward }] = await simulate(toAntenna(BACKFIRE), [BACKFIRE.frequencyHz]);
    const result = await evaluate(BACKFIRE);
    expect(result).toMatchObject({ isBackfire: true, polarisation: 'LHCP' });
    expect(result.gainDbic).toBeCloseTo(backward.gainDbic, 9);
  });

  it('checks the design against its own requirements', async () => {
    const { problems } = await evaluate({
      ...MATCHED,
      requirements: { maxLengthM: 0.1, maxAxialRatioDb: 0.1 },
    });
    expect(codesOf(problems)).toEqual(['not-circular', 'too-long']);
  });

  it('gives a dish the gain of its aperture, and checks its polarisation', async () => {
    const { dish, problems } = await evaluate({
      ...MATCHED,
      turns: 3,
      dish: { diameterM: 0.9, focalRatio: 0.6 },
    });
    const apertureGain = ((Math.PI * 0.9 * 2400e6) / 299_792_458) ** 2;
    expect(dish.gainDb).toBeCloseTo(10 * Math.log10(dish.apertureEfficiency * apertureGain), 9);
    expect(dish.polarisation).toBe('LHCP');
    expect(codesOf(problems)).toContain('wrong-polarisation');
  });

  it('does not pass a design whose dish cannot be fed', async () => {
    const { dish, problems } = await evaluate({
      ...MATCHED,
      dish: { diameterM: 0.9, depthM: 0.1, heightM: 0.5, polarisation: 'LHCP' },
    });
    expect([dish, codesOf(problems)]).toEqual([undefined, ['invalid-dish']]);
  });

  it('rejects a design that cannot be solved, with the field and a value that can', async () => {
    const withDisc = (sizeM) => ({ ...BARE, reflector: { kind: 'disc', sizeM } });
    const { field, message, nearest } = await evaluate(withDisc(0.03)).catch((error) => error);
    expect([field, message]).toEqual([
      'reflector.sizeM',
      expect.stringMatching(/cannot be solved: .*smaller than the helix/),
    ]);
    expect((await evaluate(withDisc(nearest))).isBackfire).toBe(true);
  });

  it('reports progress that never falls, and can be cancelled', async () => {
    const seen = [];
    await evaluate(MATCHED, { onProgress: (done) => seen.push(done) });
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    expect(seen.at(-1)).toBe(1);
    const controller = new AbortController();
    const cancelled = evaluate(MATCHED, {
      signal: controller.signal,
      onProgress: () => controller.abort('enough'),
    });
    await expect(cancelled).rejects.toBe('enough');
  });
});

describe('sweep', () => {
  it('gives every combination in order, with the frequency varying fastest', async () => {
    const vary = { turns: [3, 4], 'reflector.sizeM': [0.1, 0.15] };
    const rows = await rowsOf(BARE, { frequenciesHz: [2300e6, 2500e6], vary });
    expect(
      rows.map(({ varied, frequencyHz }) => [varied.turns, varied['reflector.sizeM'], frequencyHz]),
    ).toEqual(
      [3, 4].flatMap((turns) =>
        [0.1, 0.15].flatMap((size) => [2300e6, 2500e6].map((hz) => [turns, size, hz])),
      ),
    );
    const alone = await evaluate({
      ...BARE,
      turns: 4,
      frequencyHz: 2500e6,
      reflector: { kind: 'disc', sizeM: 0.1 },
    });
    for (const name of ['gainDbic', 'hpbwDeg', 'axialRatioDb', 'vswr'])
      expect(rows[5][name]).toBeCloseTo(alone[name], 3);
  });

  it('keeps the sizes of the matching line, and each row’s design has that line', async () => {
    const rows = await rowsOf(MATCHED, { vary: { 'feed.heightM': [0.005, 0.012] } });
    expect(rows[0].vswr).toBeCloseTo((await evaluate(MATCHED)).vswr, 9);
    expect(rows[1].vswr).toBeGreaterThan(rows[0].vswr + 0.1);
    expect(rows[1].vswr).toBeCloseTo((await evaluate(rows[1].design)).vswr, 9);
  });

  it.each([
    ['gain', 'gainDbic'],
    ['sidelobe', 'sidelobeDb'],
    ['bandwidth', 'bandwidthPercent'],
  ])('gives the page’s study of %s, with the length held', async (result, name) => {
    const study = {
      ...DEFAULT_STUDY,
      result,
      plot: 'curve',
      first: 'pitch',
      firstFrom: 10,
      firstTo: 14,
      firstSteps: 2,
      holds: 'length',
    };
    const { cells } = solveStudy(readLink(toLink(OVER_PLANE)).settings.design, study);
    const include = name === 'gainDbic' ? [] : [name];
    const rows = await rowsOf(OVER_PLANE, { vary: { pitchDeg: [10, 14] }, hold: 'length', include });
    expect(rows.map((row) => row[name])).toEqual(cells.map(({ results }) => results[result].value));
    const tan = (deg) => Math.tan((deg * Math.PI) / 180);
    expect(rows[0].varied.turns).toBeCloseTo((5 * tan(13)) / tan(10), 4);
  });

  it('lists the diameter when the helix follows its pipe', async () => {
    const onPipe = {
      ...BARE,
      former: { kind: 'pipe', material: 'pvc', diameterM: 0.04 },
      frequencyHz: 2100e6,
    };
    const rows = await rowsOf(onPipe, { vary: { 'conductor.diameterM': [0.001, 0.003] } });
    expect(rows.map(({ varied }) => varied.diameterM)).toEqual([0.041, 0.043]);
  });

  it('covers the band by default, and blames the design if that cannot be solved', async () => {
    const [rows, { band }] = [await rowsOf(BARE), await evaluate(BARE)];
    expect(rows[0].frequencyHz).toBeLessThan(band.lowHz);
    expect(rows.at(-1).frequencyHz).toBeGreaterThan(band.highHz);
    await expect(rowsOf(UNSOLVABLE)).rejects.toThrow(/the design cannot be solved/);
  });

  it('says why a design or a frequency cannot be solved, and goes on', async () => {
    const rows = await rowsOf(BARE, {
      frequenciesHz: [2400e6, 40e9],
      vary: { 'conductor.diameterM': [-1, 0.03, 0.002] },
    });
    expect(rows.map(({ gainDbic }) => gainDbic !== null)).toEqual([false, false, false, false, true, false]);
    expect(rows[0].warnings[0].message).toMatch(/^conductor\.diameterM must be from/);
    expect(rows[2].warnings[0].message).toMatch(/wire/);
    expect(rows[5].warnings[0].message).toMatch(/C\/λ/);
  });

  it.each([
    [{ vary: { 'former.wallM': [0.002] } }, /former\.wallM.*can vary are diameterM, pitchDeg, turns/],
    [{ vary: { turns: [] } }, /vary\.turns/],
    [{ vary: { turns: ['3'] } }, /vary\.turns\.0/],
    [{ vary: { turns: [3] }, hold: 'length' }, /cannot be held/],
    [{ vary: { turns: Array(1001).fill(3), pitchDeg: Array(1000).fill(13) } }, /over the limit of 1000000/],
    [{ frequenciesHz: [0] }, /frequenciesHz\.0/],
    [{ frequencies: [1e9] }, /options\.frequencies.*unknown/],
  ])('rejects bad options before it solves anything: %#', (options, message) =>
    expect(sweep(BARE, options).next()).rejects.toThrow(message),
  );
});

it('recommends a match whose design has the VSWR that it states', async () => {
  const { recommended, matches, band } = await recommendMatch({
    ...BARE,
    requirements: { band: { lowHz: 2300e6, highHz: 2500e6 } },
  });
  expect(matches.map(({ kind }) => kind).sort()).toEqual(['bend', 'line', 'strip']);
  expect(band.lowHz / 2300e6).toBeCloseTo(1, 3);
  for (const { design, vswr } of matches) expect((await evaluate(design)).vswr).toBeCloseTo(vswr, 2);
  expect((await evaluate(recommended.design)).problems).toEqual([]);
});

describe('the searches', () => {
  it('find designs that meet the requirements when they are evaluated again', async () => {
    const requirements = { minGainDbic: 10, maxLengthM: 0.15 };
    const { isMet, designs } = await searchDesigns({ ...OVER_PLANE, requirements });
    expect(isMet).toBe(true);
    expect(designs.flatMap(({ goals }) => goals).sort()).toEqual([
      'conventional',
      'highest',
      'shortest',
      'widest',
    ]);
    for (const { design, gainDbic } of designs.filter(({ unmet }) => unmet.length === 0)) {
      const result = await evaluate(design);
      expect(design.requirements).toEqual(requirements);
      expect(result.gainDbic).toBeCloseTo(gainDbic, 2);
      expect(result.gainDbic).toBeGreaterThanOrEqual(10);
      expect(result.problems).toEqual([]);
    }
  });

  it.each([
    [{ requirements: { maxWidthM: 0.02 } }, /^requirements\.maxWidthM = 0\.02: .*no room/],
    [{ conductor: { diameterM: 0.05 } }, /no helix can be made of these parts: .*too thick/],
    [{ requirements: { band: { lowHz: 1e9, highHz: 3e9 } } }, /^requirements\.band\.highHz .*octave/],
  ])('say why nothing can be searched with %j', (change, message) =>
    expect(searchDesigns({ ...BARE, ...change })).rejects.toThrow(message),
  );

  it('can be cancelled by a timer', async () => {
    const search = searchDesigns(
      { ...BARE, requirements: { minGainDbic: 16, winding: 'both' } },
      { signal: AbortSignal.timeout(100) },
    );
    await expect(search).rejects.toMatchObject({ name: 'TimeoutError' });
  });

  it('find feeds that give the dish the signal’s polarisation', async () => {
    const feeds = await searchFeeds({
      ...MATCHED,
      dish: { diameterM: 0.9, focalRatio: 0.4, polarisation: 'RHCP' },
    });
    expect(feeds.map(({ dish }) => dish.polarisation)).toEqual(['RHCP', 'RHCP', 'RHCP']);
    const { dish, problems } = await evaluate(feeds[0].design);
    expect(problems).toEqual([]);
    expect(dish.gainDb).toBeCloseTo(feeds[0].dish.gainDb, 1);
    await expect(searchFeeds(MATCHED)).rejects.toMatchObject({ field: 'dish' });
  });
});

it('gives the dimensions of the rounded design', async () => {
  const { design, winding, conductor, match, problems } = await buildDimensions({
    ...MATCHED,
    diameterM: 0.04203,
  });
  const spacingM = Math.PI * design.diameterM * Math.tan((design.pitchDeg * Math.PI) / 180);
  expect(design.diameterM).toBe(0.042);
  expect(winding.mandrelDiameterM).toBeCloseTo(0.04, 9);
  expect(winding.spacingM).toBeCloseTo(spacingM, 9);
  expect(winding.quarterTurns).toHaveLength(21);
  expect(winding.quarterTurns[4].heightM).toBeCloseTo(0.005 + spacingM, 9);
  expect(conductor.lengthToCutM).toBeCloseTo(1.05 * (0.005 + 5 * Math.hypot(Math.PI * 0.042, spacingM)), 9);
  expect(match.line).toMatchObject({ medium: 'strip', sections: [{ fromConnectorM: 0 }] });
  expect(match.tolerances.map(({ size }) => size).sort()).toEqual(['gap', 'length', 'width']);
  expect(problems).toEqual((await evaluate(design)).problems);
});

it('gives the dimensions of a former and a radome', async () => {
  const plastic = {
    former: { kind: 'pipe', material: 'fibreglass', diameterM: 0.04, wallM: 0.001 },
    radome: { material: 'abs', diameterM: 0.06, wallM: 0.002 },
  };
  expect(await buildDimensions({ ...OVER_PLANE, turns: 3, ...plastic })).toMatchObject({
    former: {
      kind: 'pipe',
      material: 'fibreglass',
      innerDiameterM: expect.closeTo(0.038, 9),
      outerDiameterM: expect.closeTo(0.04, 9),
    },
    radome: { material: 'abs', innerDiameterM: expect.closeTo(0.056, 9), outerDiameterM: 0.06 },
  });
});

describe('readMeasurements', () => {
  it.each([
    [
      'a.s1p',
      '# MHz S RI R 50\n100 0.2 0\n200 0 0.2\n',
      {
        kind: 'impedance',
        points: [{ frequencyHz: 1e8, impedanceOhm: { re: expect.closeTo(75), im: 0 } }, {}],
      },
    ],
    [
      'a.csv',
      'Frequency (MHz),VSWR\n100,3\n200,2\n',
      { kind: 'reflection', points: [{ frequencyHz: 1e8, s11Db: expect.closeTo(-6.02) }, {}] },
    ],
    [
      'a.csv',
      'Frequency (GHz);Gain (dBic)\n1;9,5\n2;10,5\n',
      { kind: 'gain', isRelative: false, points: [{ frequencyHz: 1e9, levelDb: 9.5 }, {}] },
    ],
    [
      'a.csv',
      'Frequency (GHz),Axial ratio (dB)\n1,2\n2,3\n',
      { kind: 'axialRatio', points: [{ frequencyHz: 1e9, axialRatioDb: 2 }, {}] },
    ],
  ])('reads %s: %j', (name, text, curve) =>
    expect(readMeasurements(bytesOf(text), name)).toMatchObject([curve]),
  );

  it('names what a table without headings needs, and reads it with the answers', () => {
    const bytes = bytesOf([-40, -20, 0, 20, 40].map((deg) => `${deg} ${-Math.abs(deg) / 4}`).join('\n'));
    expect(() => readMeasurements(bytes, 'cut.txt')).toThrow(
      /^cut\.txt: .* Give .*columns\.axisUnit.*columns\.quantity/,
    );
    const columns = { axisColumn: 0, axisUnit: 'deg', valueColumn: 1, quantity: 'relativeDb' };
    const [{ kind, points }] = readMeasurements(bytes, 'cut.txt', columns);
    expect([kind, points[0]]).toEqual(['pattern', { angleDeg: -40, levelDb: -10 }]);
    expect(() => readMeasurements(bytes, 'cut.txt', { ...columns, valueColumn: 2 })).toThrow(
      /columns\.valueColumn = 2/,
    );
  });
});

describe('adviseTuning', () => {
  it('finds that a helix built 4 % too large has its band 4 % too low', async () => {
    const built = toAntenna({
      ...OVER_PLANE,
      diameterM: 1.04 * 0.042,
      feed: { heightM: 1.04 * 0.005 },
      conductor: { material: 'copper', diameterM: 1.04 * 0.002 },
    });
    const { advice } = await adviseTuning(OVER_PLANE, sweepOf(built, [1.4e9, 3.4e9], { delayS: 3e-9 }));
    expect(Math.abs(advice.bandShift - (1 / 1.04 - 1))).toBeLessThan(0.005);
    expect(advice.sentences[0]).toMatch(/^The band is [34]\.\d % too low/);
    expect((await evaluate(advice.fixes[0].design)).gainDbic).toBeCloseTo(advice.fixes[0].gainDbic, 1);
  });

  it('gives no advice for an inconclusive sweep, and says why', async () => {
    const { advice, warnings } = await adviseTuning(
      OVER_PLANE,
      sweepOf(toAntenna(OVER_PLANE), [2.39e9, 2.41e9], { points: 5 }),
    );
    expect([advice, codesOf(warnings)]).toEqual([null, ['few-points']]);
  });
});

describe('exportDesign', () => {
  const text = async (...given) => (await exportDesign(...given)).content;
  const SPAN = { startHz: 2200e6, stopHz: 2600e6, points: 5 };

  it('writes S11 at the connector and at the feed, over the given span', async () => {
    const { vswr, impedanceOhm } = await evaluate(MATCHED);
    const [connector, feed] = await Promise.all(
      ['s1p', 's1p-feed'].map(
        async (format) => library.readTouchstone(bytesOf(await text(MATCHED, format, SPAN))).points,
      ),
    );
    expect(connector.map(({ frequencyHz }) => frequencyHz)).toEqual([2.2e9, 2.3e9, 2.4e9, 2.5e9, 2.6e9]);
    expect(vswrOf(connector[2].impedanceOhm)).toBeCloseTo(vswr, 2);
    expect(feed[2].impedanceOhm.re).toBeCloseTo(impedanceOhm.re, 0);
  });

  it('warns of the part of a span that it leaves out, in the file too', async () => {
    const { content, warnings } = await exportDesign(BARE, 's1p', { startHz: 2e9, stopHz: 20e9, points: 10 });
    expect(codesOf(warnings)).toContain('span-cut');
    expect(content).toMatch(/^! .*Warning: part of the span is left out/);
  });

  it('lays out a CST file as CST does, with φ = 360° repeated', async () => {
    const file = readFfs(await text(MATCHED, 'ffs'));
    expect(file.headings.slice(0, 7)).toEqual([
      'CST Farfield Source File',
      'Version:',
      'Data Type',
      '#Frequencies',
      'Position',
      'zAxis',
      'xAxis',
    ]);
    expect(file).toMatchObject({ version: '3.0', counts: [73, 181], frequencyHz: 2400e6, stimulatedW: 0.5 });
    expect(file.directions.slice(-181)).toEqual(
      file.directions.slice(0, 181).map((each) => ({ ...each, phiDeg: 360 })),
    );
    expect(meanGain(file.directions)).toBeCloseTo(file.radiatedW / file.acceptedW, 3);
  });

  it('writes cuts that python-graspfile can split, with the gain on the axis', async () => {
    const { cuts, directions } = readCuts(await text(MATCHED, 'cut'));
    expect(cuts).toHaveLength(36);
    for (const { title, kind } of cuts) {
      expect([title.split(' ')[0], kind]).toEqual(['Field', [2, 1, 2]]);
      expect(title.split(' ')).not.toHaveLength(7);
    }
    const [{ directivityDbi, efficiency }] = await simulate(toAntenna(MATCHED), [2400e6]);
    for (const onAxis of directions.filter(({ thetaDeg }) => thetaDeg === 0))
      expect(10 * Math.log10(gainOf(onAxis) / efficiency)).toBeCloseTo(directivityDbi, 3);
  });

  it('writes a pattern that the page can open again', async () => {
    const cuts = readMeasurements(bytesOf(await text(MATCHED, 'pattern')), 'pattern.csv');
    const onAxis = cuts.map(({ points }) => points.find(({ angleDeg }) => angleDeg === 0).levelDb);
    expect(Math.max(...onAxis)).toBeCloseTo((await evaluate(MATCHED)).gainDbic, 2);
  });

  it.each([
    ['right', 1],
    ['left', -1],
  ])('writes the centre line of a %s-hand helix from its feed point', async (handedness, sense) => {
    const design = { ...BARE, handedness, feed: { heightM: 0.005, radiusM: 0.01 } };
    const points = (await text(design, 'centreline'))
      .trim()
      .split('\r\n')
      .map((row) => row.split(',').map(Number));
    const spacingMm = Math.PI * 42 * Math.tan((13 * Math.PI) / 180);
    expect([points[0], points[8], points[16]]).toEqual([
      [10, 0, 0],
      [10, 0, 5],
      [21, 0, 5],
    ]);
    for (const [x, y, z] of points.slice(16)) {
      const angle = (sense * 2 * Math.PI * (z - 5)) / spacingMm;
      expect(Math.hypot(x - 21 * Math.cos(angle), y - 21 * Math.sin(angle))).toBeLessThan(0.001);
    }
    expect(points.at(-1)[2]).toBeCloseTo(5 + 5 * spacingMm, 3);
  });

  it('writes the former of the rounded design, and passes on its failed checks', async () => {
    const design = { ...BARE, turns: 3, diameterM: 0.04013, former: { kind: 'printed', material: 'petg' } };
    const { content, warnings } = await exportDesign(design, 'stl');
    expect(content).toEqual(await library.toStl(toAntenna((await buildDimensions(design)).design)));
    expect(codesOf(warnings)).toEqual(expect.arrayContaining(['unmatched', 'rounded']));
  });

  it('saves a design that cannot be solved', async () => {
    expect(library.readDesign(bytesOf(await text(UNSOLVABLE, 'json')))).toMatchObject(UNSOLVABLE);
  });

  it.each([
    [BARE, 'stl', {}, /no printed former/],
    [OVER_PLANE, 'dxf', {}, /no flat pattern/],
    [UNSOLVABLE, 'nec', {}, /cannot be solved/],
    [BARE, 'step', {}, /must be one of .*"ffs"/],
    [BARE, 'ffs', SPAN, /applies only to sweep/],
    [BARE, 's1p', { ...SPAN, points: 2002 }, /points = 2002/],
    [BARE, 's1p', { startHz: 2e9, stopHz: 1e9 }, /stopHz/],
    [BARE, 's1p', { startHz: 30e9, stopHz: 40e9 }, /span cannot be solved/],
  ])('rejects a file that cannot be made: %#', (design, format, options, message) =>
    expect(exportDesign(design, format, options)).rejects.toThrow(message),
  );
});
