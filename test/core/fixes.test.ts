import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { isBackfire } from '../../src/core/antenna/beam-direction.ts';
import { describeChanges } from '../../src/core/design/changes.ts';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { woundOn } from '../../src/core/design/fit-dielectric.ts';
import { starterDesign } from '../../src/core/design/starter.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { scalingFix } from '../../src/core/review/fix-search.ts';
import { clearsProblem, erasesTypedValue } from '../../src/core/review/fix.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { CONSTRAINTS, advice, afterFix, checked } from '../design-checks.js';
import { designOf } from '../pipe-helices.js';

vi.mock('../../src/core/solver/main-beam.ts', async (importOriginal) =>
  (await import('../cached-tasks.ts')).withCachedTasks(await importOriginal()),
);

const STARTER = starterDesign(1296e6, 'mm');
const SHORT = { ...STARTER, turns: 6 };
const TALL_FEED =
  '#v=2&d=0.074&a=13&n=10&f=1296000000&reflector=disc&size=0.4&boom=false&wire=0.002&feed=0.065&net=none';

describe('the rule for a fix', () => {
  it('asks that the problem is gone and that no other is added', () => {
    const before = ['too-long', 'unmatched'];
    expect(clearsProblem('too-long', before, ['unmatched'])).toBe(true);
    expect(clearsProblem('too-long', before, ['too-long'])).toBe(false);
    expect(clearsProblem('too-long', before, ['flagged'])).toBe(false);
  });

  it('tells an erased value from a changed one', () => {
    expect(erasesTypedValue(STARTER, { ...STARTER, feedHeightM: null })).toBe(true);
    expect(erasesTypedValue(STARTER, { ...STARTER, feedHeightM: 0.01, boomDiameterM: 0.01 })).toBe(false);
  });
});

describe('a fix for a refusal', () => {
  it.each([
    ['reflectorSizeM', 0.02, /^Set reflector width to \d+ mm$/],
    ['feedHeightM', 0.0005, /^Set feed height to [\d.]+ mm$/],
    ['wireDiameterM', 0.06, /^Set wire diameter to [\d.]+ mm$/],
  ])('of %s = %d gives a forward antenna with no problem', (name, metres, label) => {
    const [fix, ...others] = advice({ ...STARTER, [name]: metres }, 'refused').fixes;
    expect(others).toEqual([]);
    expect(fix.label).toMatch(label);
    expect(fix.design).toEqual({ ...STARTER, [name]: fix.design[name] });
    expect(afterFix(fix).codes).toEqual([]);
    expect(isBackfire(antennaOf(fix.design))).toBe(false);
  });

  it('does not settle for a reflector so small that the helix works as a backfire one', () => {
    const design = { ...starterDesign(2400e6, 'mm'), turns: 5, pitchDeg: 9, reflectorSizeM: 0.01 };
    expect(advice(design, 'refused').fixes.map((fix) => isBackfire(antennaOf(fix.design)))).toEqual([false]);
  });

  it('says so when it changes the direction of the beam', () =>
    expect(advice({ ...SHORT, reflectorSizeM: 0.02 }, 'refused').fixes[0].note).toBe(
      'The beam becomes forward, with right-hand polarisation.',
    ));

  it('sets a frequency in the band, not the last one that the solver takes', () => {
    const [fix] = advice({ ...SHORT, frequencyHz: 5800e6 }, 'refused').fixes;
    expect(fix.label).toMatch(/^Set frequency to/);
    expect(afterFix(fix).codes).toEqual([]);
  });

  it('lists every value, when one change is not enough', () => {
    const design = { ...SHORT, reflectorSizeM: 0.02, feedHeightM: 0.0005, hasBoom: true, boomDiameterM: 0.2 };
    const [fix] = advice(design, 'refused').fixes;
    for (const words of ['feed height to', 'reflector width to', 'boom diameter to'])
      expect(`${fix.label} ${fix.note}`).toContain(words);
    expect(afterFix(fix).codes).toEqual([]);
  });

  it('is not offered if it would reveal a problem that has no fix, and that problem is named instead', () => {
    const { fixes, cause } = advice({ ...SHORT, feedHeightM: 0.0005 }, 'refused', {
      worstAxialRatioDb: 0.001,
    });
    expect(fixes).toEqual([]);
    expect(cause).toMatch(/^Setting feed height to [\d.]+ mm would meet this limit.*The axial ratio is/);
  });

  it('does not list the sizes of a bend or a strip that it removes', () => {
    const withStrip = { ...SHORT, flatTurns: 0.25, flatPitchRatio: 0, stripTurns: 0.2, stripWidthM: 0.011 };
    expect(describeChanges(withStrip, SHORT, 'mm')).toEqual([
      'flat section turns to 0',
      'strip length in turns to 0',
    ]);
    expect(describeChanges(SHORT, withStrip, 'mm')).toContain('strip width to 11 mm');
  });
});

describe('a fix for a solved design', () => {
  it('names a tall feed as the cause of a low band, and offers a lower one first', () => {
    const { fixes, cause } = advice(designOf(TALL_FEED), 'outside-band');
    expect(cause).toMatch(/feed height is 65 mm \(0.28 λ\)/);
    expect(fixes[0].label).toBe('Set feed height to 12 mm: 12.7 dBic');
    expect(afterFix(fixes[0]).codes).toEqual(['unmatched']);
  });

  it('clears the solver’s warnings', () => {
    const { fixes } = advice({ ...SHORT, feedHeightM: 0.0035 }, 'flagged');
    expect(fixes.map(({ label }) => label.replace(/ to .*/, ''))).toEqual([
      'Set feed height',
      'Set wire diameter',
    ]);
    for (const fix of fixes) expect(afterFix(fix).point.warnings).toEqual([]);
  });

  it('never makes a typed feed position automatic to shrink the helix', () => {
    const design = { ...SHORT, feedRadiusM: 0.038, frequencyHz: 2000e6 };
    const { fixes, cause } = advice(design, 'outside-band');
    expect(fixes).toEqual([]);
    expect(cause).toMatch(/circumference is 1\.6\d λ/);
  });

  it('is offered for the band alone, when the band explains the other faults of the pattern', () => {
    const design = { ...SHORT, frequencyHz: 2000e6 };
    expect(checked(design).codes).toEqual(expect.arrayContaining(['outside-band', 'off-axis']));
    expect(advice(design, 'off-axis')).toEqual({ fixes: [], cause: '' });
  });

  it('never ends a backfire beam for the sake of its former', () => {
    const design = designOf(
      '#v=2&d=0.036&a=14&n=5&f=2200000000&reflector=disc&size=0.033&boom=false&wire=0.001&feed=0.004&feed.r=0&net=none&core=printed&rib.n=3&rib.t=0.0005',
    );
    const { fixes } = advice(design, 'not-printable');
    expect(fixes.map((fix) => isBackfire(antennaOf(fix.design)))).toEqual([true]);
  });
});

describe('scaling a helix to a distant frequency', () => {
  it('keeps its gain', () => {
    const fix = runToCompletion(
      scalingFix({ ...PAPER_DESIGN, turns: 5, frequencyHz: 2400e6 }, 950e6, CONSTRAINTS),
    );
    const { point, codes } = afterFix(fix);
    expect(codes).toEqual([]);
    expect(point.gainDbic).toBeCloseTo(checked({ ...PAPER_DESIGN, turns: 5 }).point.gainDbic, 3);
  });

  it('also thickens ribs that would become too thin to print, and says so', () => {
    const design = { ...SHORT, turns: 4, core: 'printed', ribThicknessM: 0.002, frequencyHz: 2400e6 };
    const fix = runToCompletion(scalingFix(design, 1296e6, CONSTRAINTS));
    expect(fix.note).toMatch(/rib thickness to/);
    expect(afterFix(fix).codes).not.toContain('not-printable');
  });
});

const logRange = (low, high) => fc.integer({ min: 0, max: 100 }).map((i) => low * (high / low) ** (i / 100));
const times = (name, low, high, base = (design) => design[name]) =>
  logRange(low, high).map((factor) => (design) => ({
    ...design,
    [name]: Number((factor * base(design)).toPrecision(3)),
  }));
const diameter = ({ diameterM }) => diameterM;
const adding = (parts, mistake) => mistake.map((make) => (design) => make({ ...design, ...parts }));

const SOUND_PARTS = fc.constantFrom(
  (design) => design,
  (design) => ({ ...design, reflector: 'cup', handedness: 'left' }),
  (design) => ({ ...design, reflector: 'infinite', taperTurns: 2 }),
  (design) => ({ ...design, tapeWidthM: design.wireDiameterM * 1.5 }),
  (design) => woundOn({ ...design, core: 'pipe' }, Number((0.85 * design.diameterM).toFixed(3))),
  (design) => ({ ...design, core: 'printed' }),
);
const MISTAKES = fc.oneof(
  times('feedHeightM', 0.05, 0.6),
  times('feedHeightM', 7, 15),
  times('wireDiameterM', 2, 15),
  times('reflectorSizeM', 0.05, 0.45),
  times('frequencyHz', 0.4, 0.65),
  times('frequencyHz', 1.35, 4),
  times('tapeWidthM', 0.2, 1, diameter),
  times('feedRadiusM', 0.55, 1, diameter),
  adding({ hasBoom: true }, times('boomDiameterM', 0.75, 2, diameter)),
  adding({ hasRadome: true }, times('radomeDiameterM', 1.02, 1.12, diameter)),
  adding({ stripTurns: 0.25, flatTurns: 0.25, flatPitchRatio: 0 }, times('stripWidthM', 0.5, 2, diameter)),
  adding({ core: 'printed' }, times('ribThicknessM', 0.002, 0.01, diameter)),
  fc.constant((design) => ({ ...design, network: 'none' })),
);
const FAULTY = fc
  .record({
    frequencyHz: fc.constantFrom(869.525e6, 1296e6, 2400e6),
    turns: fc.integer({ min: 4, max: 6 }),
    parts: SOUND_PARTS,
    mistakes: fc.array(MISTAKES, { minLength: 1, maxLength: 2 }),
    lengthFraction: fc.constantFrom(null, null, null, 0.8),
  })
  .map(({ frequencyHz, turns, parts, mistakes, lengthFraction }) => {
    const sound = parts({ ...starterDesign(frequencyHz, 'mm'), turns });
    return {
      design: mistakes.reduce((design, mistake) => mistake(design), sound),
      limits: { longestM: lengthFraction && lengthFraction * turns * 0.75 * sound.diameterM },
    };
  });

it('every fix offered for a random faulty design clears its problem, adds none and erases nothing', () => {
  const count = 12;
  let pressed = 0;
  for (const { design, limits } of fc.sample(FAULTY, { seed: 25, numRuns: count })) {
    const before = checked(design, limits);
    const mayRemain = before.codes.includes('refused') && design.network === 'none' ? ['unmatched'] : [];
    for (const code of before.codes) {
      const { fixes, cause } = advice(design, code, limits);
      const isSymptom = ['off-axis', 'not-circular'].includes(code) || (code !== 'refused' && !before.point);
      if (fixes.length === 0 && !isSymptom) expect(cause, code).not.toBe('');
      for (const fix of fixes) {
        const { codes } = afterFix(fix, limits);
        expect(codes, fix.label).not.toContain(code);
        expect([...before.codes, ...mayRemain], fix.label).toEqual(expect.arrayContaining(codes));
        const erased = Object.keys(design).filter(
          (name) => design[name] !== null && fix.design[name] === null,
        );
        expect(erased, fix.label).toEqual([]);
        pressed++;
      }
    }
  }
  expect(pressed).toBeGreaterThan(count / 2);
}, 300_000);
