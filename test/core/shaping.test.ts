import { describe, expect, it } from 'vitest';
import { windingOf } from '../../src/core/antenna/winding.ts';
import {
  PAPER_DESIGN,
  constructionOf,
  isSameDesign,
  scaledToFrequency,
} from '../../src/core/design/design.ts';
import { withProfile, toKnotTable, knotChange, withKnotAdded } from '../../src/core/design/reshape.ts';
import { performanceOf } from '../../src/core/design/performance.ts';
import { correctedFields, correctionFor } from '../../src/core/design/correction.ts';
import { starterDesign } from '../../src/core/design/starter.ts';
import { antennaOf, refusalOf, windingOfDesign } from '../../src/core/design/to-antenna.ts';
import { familyOf, memberOf } from '../../src/core/design/family.ts';
import { simulate } from '../../src/core/index.ts';
import { uniformDesign } from '../../src/core/search/request.ts';
import { readLink, writeLink } from '../../src/core/link/link.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings/settings.ts';

const PLAIN = {
  ...PAPER_DESIGN,
  diameterM: 0.08,
  pitchDeg: 12,
  turns: 8,
  frequencyHz: 1.2e9,
  reflector: 'infinite',
  hasBoom: false,
  wireDiameterM: 0.002,
  feedHeightM: 0.005,
};
const BUILT = {
  ...PLAIN,
  flatTurns: 0.25,
  flatPitchRatio: 0.25,
  taperTurns: 2,
  taperRatio: 0.6,
  material: 'steel',
  insulation: 'pvc',
};
const TABLE = { ...BUILT, ...toKnotTable(BUILT) };
const rows = (design) =>
  antennaOf(design).profile.map(({ turn, diameterM, pitchDeg }) => [turn, diameterM, pitchDeg]);

function expectSameWire(one, other) {
  expect(one.turns).toBe(other.turns);
  for (let turn = 0; turn <= one.turns; turn += 0.125)
    one.pointAt(turn).forEach((metres, axis) => expect(metres).toBeCloseTo(other.pointAt(turn)[axis], 9));
}

describe('a shaped design', () => {
  it('adds nothing to an antenna by default, and starts in copper', () => {
    for (const name of ['profile', 'conductivitySPerM', 'insulation'])
      expect(antennaOf(PAPER_DESIGN)).not.toHaveProperty(name);
    expect(antennaOf(starterDesign(1296e6, 'mm')).conductivitySPerM).toBe(5.8e7);
  });

  it('scales with the sliders, while the flat part and the taper keep their turns', () => {
    expect(rows(BUILT)).toEqual([
      [0, 0.08, 3],
      [0.25, 0.08, 3],
      [0.25, 0.08, 12],
      [6, 0.08, 12],
      [8, 0.048, 12],
    ]);
    expect(rows({ ...BUILT, diameterM: 0.1, pitchDeg: 16, turns: 12 })).toEqual([
      [0, 0.1, 4],
      [0.25, 0.1, 4],
      [0.25, 0.1, 16],
      [10, 0.1, 16],
      [12, 0.06, 16],
    ]);
    expect(rows({ ...TABLE, turns: 12 }).map(([turn]) => turn)).toEqual([0, 0.25, 0.25, 9, 12]);
    expect(rows({ ...PLAIN, taperTurns: 2, taperRatio: 0.5, turns: 1 })).toEqual([
      [0, 0.08, 12],
      [1, 0.04, 12],
    ]);
  });

  it('rises on a cone as its mean diameter says', () => {
    expect(windingOfDesign({ ...PLAIN, coneRatio: 0.5 }).end.heightM).toBeCloseTo(
      0.005 + 8 * Math.PI * 0.06 * Math.tan((12 * Math.PI) / 180),
      10,
    );
  });

  it('keeps its wire when it becomes a table, and when a knot is added', () => {
    const cone = { ...BUILT, coneRatio: 0.8 };
    const table = { ...cone, ...toKnotTable(cone) };
    expectSameWire(windingOfDesign(table), windingOfDesign(cone));
    expectSameWire(windingOfDesign({ ...table, knots: withKnotAdded(table.knots) }), windingOfDesign(cone));
  });

  it.each([
    [
      [
        [0, 0.09, 0],
        [1.5, 0.085, 2],
        [1.5, 0.085, 30],
        [9, 0.05, 7],
      ],
    ],
    [
      [
        [2, 0.07, 2],
        [3, 0.07, 3],
      ],
    ],
    [[[0, 0.07, 2]]],
    [[[0, 0.07, 13]]],
  ])('takes any profile, through a link too: %j', (knots) => {
    const profile = knots.map(([turn, diameterM, pitchDeg]) => ({ turn, diameterM, pitchDeg }));
    const antenna = { ...antennaOf(PLAIN), turns: 7, profile };
    const { settings, notice } = readLink(
      writeLink({ ...DEFAULT_SETTINGS, design: withProfile(BUILT, antenna) }),
    );
    expect(notice).toBeNull();
    expectSameWire(windingOfDesign(settings.design), windingOf(antenna));
  });

  it('moves both knots of a step in pitch to a new diameter', () => {
    const stepped = {
      ...PLAIN,
      knots: [0.5, 1].map((pitchRatio) => ({ share: 0.5, diameterRatio: 1, pitchRatio })),
    };
    expect(rows({ ...stepped, ...knotChange(stepped, 0, 'diameterM', 0.06) })).toEqual([
      [4, 0.06, 6],
      [4, 0.06, 12],
    ]);
  });

  it('compares tables by value, and rescales its insulation', () => {
    expect(isSameDesign(TABLE, structuredClone(TABLE))).toBe(true);
    expect(isSameDesign(TABLE, { ...TABLE, ...knotChange(TABLE, 1, 'pitchDeg', 9) })).toBe(false);
    expect(antennaOf(scaledToFrequency(BUILT, 2.4e9)).insulation.thicknessM).toBe(0.00035);
  });

  it.each([{ taperTurns: 2 }, { flatTurns: 0.75 }, { insulation: 'enamel' }])(
    'is not what the paper describes: %j',
    (change) => {
      const design = { ...PAPER_DESIGN, ...change };
      const [paper] = performanceOf(design, { point: null, sweep: null, hasFailed: false }).gainDbic;
      expect(paper.warnings.map(({ code }) => code)).toContain('other-winding');
    },
  );

  it('gives a search its wire and not its shape', () => {
    const shape = { pitchDeg: 13, turns: 6, c: 1 };
    const antenna = antennaOf(uniformDesign(shape, 1e9, constructionOf(TABLE)));
    expect(antenna).toMatchObject({ conductivitySPerM: 1.39e6, insulation: { permittivity: 3.2 } });
    expect(antenna.profile).toBeUndefined();
  });
});

describe('the curves against turns', () => {
  it.each([BUILT, TABLE])('keep their family as Turns and Frequency move', (design) => {
    expect(JSON.stringify(familyOf({ ...design, turns: 3.25, frequencyHz: 1e9 }))).toBe(
      JSON.stringify(familyOf(design)),
    );
  });

  it('solve what the Turns slider would give, loss included', async () => {
    const [real] = await simulate(antennaOf({ ...BUILT, turns: 4 }), [1.2e9]);
    const [unit] = await simulate(memberOf(familyOf(BUILT), 4), [1.2e9 * 0.08]);
    expect(real.efficiency).toBeLessThan(0.99);
    expect(unit.efficiency).toBeCloseTo(real.efficiency, 5);
    expect(unit.gainDbic).toBeCloseTo(real.gainDbic, 3);
  });
});

describe('remedies', () => {
  it.each([
    [BUILT, 'profile.1.pitchDeg', 5, { name: 'flatPitchDeg' }],
    [BUILT, 'profile.4.diameterM', 0.06, { name: 'tipDiameterM' }],
    [{ ...PLAIN, coneRatio: 0.5 }, 'profile.1.diameterM', 0.06, { name: 'topDiameterM' }],
    [TABLE, 'profile.4.diameterM', 0.06, { name: 'knot', index: 2 }],
  ])('trace a knot to its control: %#', (design, field, value, expected) => {
    const correction = correctionFor(design, field, value);
    expect(correction).toMatchObject(expected);
    const [, index, part] = field.split('.');
    expect(antennaOf({ ...design, ...correctedFields(design, correction) }).profile[index][part]).toBeCloseTo(
      value,
      6,
    );
  });

  it.each([
    { insulationThicknessM: 0.004, feedHeightM: 0.002 },
    { insulationThicknessM: 0.03, feedHeightM: 0.04 },
    { flatPitchRatio: 5 },
    { flatTurns: 1.5, flatPitchRatio: 0 },
    { hasBoom: true, boomDiameterM: 0.045 },
    { knots: [1, 0.7].map((diameterRatio) => ({ share: 0.5, diameterRatio, pitchRatio: 1 })) },
  ])('lead to a design that is solved: %j', (change) => {
    let design = { ...BUILT, ...change };
    expect(refusalOf(design)).not.toBeNull();
    for (let clicks = 0; clicks < 3 && refusalOf(design)?.correction; clicks++)
      design = { ...design, ...correctedFields(design, refusalOf(design).correction) };
    expect(refusalOf(design)).toBeNull();
  });
});

describe('links', () => {
  it('carry wire and shape in the design, the pins and a design set aside', () => {
    const design = { ...TABLE, material: 'other', conductivitySPerM: 2e7, insulationLossTangent: 0 };
    const settings = {
      ...DEFAULT_SETTINGS,
      design,
      pins: [{ slot: 0, name: 'A', design: TABLE }],
      beforeLesson: { design: BUILT, centre: DEFAULT_SETTINGS.centre },
    };
    expect(readLink(writeLink(settings))).toEqual({ settings, notice: null });
  });

  it.each(['', '0_1', '0_1_1_1', '0_1_x', '1_1_1*0_1_1', '0_0_1', Array(65).fill('0_1_1').join('*')])(
    'name a damaged table: %#',
    (text) => {
      const { settings, notice } = readLink(`#v=1&d=0.08&a=12&n=8&f=1e9&knots=${text}`);
      expect(settings.design.knots).toBeNull();
      expect(notice).toContain('the table of knots');
    },
  );
});
