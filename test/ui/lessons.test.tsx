// @vitest-environment happy-dom
// Runs each lesson's explanation over the range of its controls, and checks its claims against the solver's results.
import { describe, expect, it } from 'vitest';
import { magnitude } from '../../src/core/complex.ts';
import { PRESETS } from '../../src/core/design/presets.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { lengthWl, windingLengthM } from '../../src/core/helix.ts';
import { extent, linspace } from '../../src/core/numbers.ts';
import { bandSweep } from '../../src/core/solver/band-sweep.ts';
import { beamSimulation } from '../../src/core/solver/main-beam.ts';
import { summarise } from '../../src/core/solver/sweep-summary.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { isWithinLesson, LESSON_SETUPS } from '../../src/store/lessons.ts';
import { readLink, writeLink } from '../../src/core/link/link.ts';
import { DEFAULT_SETTINGS, LESSON_IDS } from '../../src/core/settings/settings.ts';
import { array } from '../../src/ui/learn/lessons/array.tsx';
import { circumference } from '../../src/ui/learn/lessons/circumference.tsx';
import { pitch } from '../../src/ui/learn/lessons/pitch.tsx';
import { polarisation } from '../../src/ui/learn/lessons/polarisation.tsx';
import { reflector } from '../../src/ui/learn/lessons/reflector.tsx';
import { taper } from '../../src/ui/learn/lessons/taper.tsx';
import { textbook } from '../../src/ui/learn/lessons/textbook.tsx';
import { turns } from '../../src/ui/learn/lessons/turns.tsx';

const LESSONS = { array, circumference, pitch, polarisation, reflector, taper, textbook, turns };
const BACKFIRE = PRESETS.find(({ name }) => name.startsWith('Backfire')).design;

const solve = (design, hertz) =>
  runToCompletion(beamSimulation(antennaOf(design), hertz, { pattern: true, currents: true }));

/** The result and the explanation at each frequency. A number in place of a list spreads that many over the slider. */
function run(id, change = {}, frequencies = undefined) {
  const { design: start, sliderRanges } = LESSON_SETUPS[id];
  const helix = { ...start, ...change };
  const hertz =
    typeof frequencies === 'number'
      ? linspace(sliderRanges.frequencyHz, frequencies)
      : (frequencies ?? [helix.frequencyHz]);
  const references = LESSONS[id].referenceOf ? solve(LESSONS[id].referenceOf(helix), hertz) : [];
  return solve(helix, hertz).map((point, i) => {
    const design = { ...helix, frequencyHz: point.frequencyHz };
    const text = LESSONS[id].explain({ design }, point, references[i]).join('\n');
    expect(text).not.toMatch(/NaN|undefined|Infinity/);
    return { ...point, design, text, reference: references[i] };
  });
}

/** The cases in which a claim is made. There must be some, or the claim would go unchecked. */
function saying(cases, claim) {
  const found = cases.filter(({ text }) => text.includes(claim));
  expect(found.length, claim).toBeGreaterThan(0);
  return found;
}

/** (max − min) / (max + min) of the current over a range of turns. It is 1 for a pure standing wave. */
function rippleOf({ design, currents }, [first, last]) {
  const turnM = windingLengthM(design) / design.turns;
  const [min, max] = extent(
    currents
      .filter(({ distanceM }) => distanceM > first * turnM && distanceM < last * turnM)
      .map(({ currentA }) => magnitude(currentA)),
  );
  return (max - min) / (max + min);
}

const summaryOf = (design) => summarise(runToCompletion(bandSweep(antennaOf(design), false)));

describe('the lesson on circumference', () => {
  it('calls 740 MHz the axial mode, because it has more gain than 1000 MHz', () => {
    const [low, middle] = run('circumference', {}, [740e6, 1000e6]);
    expect(low.gainDbic).toBeGreaterThan(middle.gainDbic);
    for (const { text } of [low, middle]) expect(text).toContain('This is the axial mode');
  });

  it('names each mode only where the pattern shows it', () => {
    const cases = run('circumference', {}, 47);
    const dropDb = ({ pattern, directivityDbi }) => pattern.peak.directivityDbi - directivityDbi;
    for (const each of saying(cases, 'largely cancel on the axis')) expect(dropDb(each)).toBeGreaterThan(6);
    for (const { pattern } of saying(cases, 'This is the normal mode'))
      expect(pattern.peak.thetaDeg).toBeGreaterThan(60);
    for (const each of saying(cases, 'standing wave')) expect(rippleOf(each, [2, 5])).toBeGreaterThan(0.8);
    for (const { gainDbic } of saying(cases, 'This is the axial mode')) expect(gainDbic).toBeGreaterThan(10);
    for (const each of saying(cases, 'This is the conical mode')) {
      expect(each.frequencyHz).toBeGreaterThan(1300e6);
      expect(each.pattern.peak.thetaDeg).toBeGreaterThan(10);
    }
  });
});

it('the lesson on the array follows the phase velocity from end-fire to beyond Hansen–Woodyard', () => {
  const cases = run('array', {}, 16);
  const velocities = ({ text }) => [...text.matchAll(/p = (\d\.\d+)/g)].map(([, value]) => Number(value));
  for (const { frequencyHz } of saying(cases, 'no phase velocity')) expect(frequencyHz).toBeLessThan(750e6);
  for (const [p, ordinary, increased] of saying(cases, 'close to the ordinary').map(velocities))
    expect(Math.abs(p - ordinary)).toBeLessThan(Math.abs(p - increased));
  for (const [p, ordinary, increased] of saying(cases, 'close to the Hansen').map(velocities))
    expect(Math.abs(p - increased)).toBeLessThan(Math.abs(p - ordinary));
  for (const { beamOnAxis } of saying(cases, 'main lobe has gone')) expect(beamOnAxis).toBe(false);
  const speeds = saying(cases, 'speeds up').map((each) => velocities(each)[0]);
  expect(speeds).toEqual(speeds.toSorted());
});

it('doubling the turns adds under 3 dB, narrows the band and lowers the peak’s frequency', () => {
  const summaries = [5, 10, 20].map((count) => summaryOf({ ...LESSON_SETUPS.turns.design, turns: count }));
  summaries.slice(1).forEach(({ peak, band }, i) => {
    expect(peak.gainDbic - summaries[i].peak.gainDbic).toBeLessThan(3);
    expect(peak.frequencyHz).toBeLessThan(summaries[i].peak.frequencyHz);
    expect(band.percent).toBeLessThan(summaries[i].band.percent);
  });
});

it('the lesson on pitch says that the band widens on both sides of the highest peak', () => {
  const cases = [6, 12, 15, 17, 18, 25].map((pitchDeg) => {
    const [point] = run('pitch', { pitchDeg });
    const { peak, band } = summaryOf(point.design);
    return { ...point, peakDb: peak.gainDbic, percent: band.percent };
  });
  const [low, from, best, to, ...steep] = cases;
  expect(saying(cases, 'narrowest near 15°')).toEqual(cases);
  expect([low, from, best].map(({ percent }) => percent)).toEqual(
    [low, from, best]
      .map(({ percent }) => percent)
      .toSorted()
      .reverse(),
  );
  expect([best, to, ...steep].map(({ percent }) => percent)).toEqual(
    [best, to, ...steep].map(({ percent }) => percent).toSorted(),
  );
  for (const { peakDb } of saying(cases, 'within 0.5 dB'))
    expect(Math.abs(best.peakDb - peakDb)).toBeLessThan(0.5);
  for (const { peakDb } of saying(cases, 'lower than at 17°')) expect(peakDb).toBeLessThan(to.peakDb);
  const perLength = ({ peakDb, design }) => 10 ** (peakDb / 10) / lengthWl(design, design.frequencyHz);
  for (const each of saying(cases, 'higher for its length')) {
    expect(each.peakDb).toBeLessThan(from.peakDb);
    expect(perLength(each)).toBeGreaterThan(perLength(from));
    expect(each.axialRatioDb).toBeGreaterThan(from.axialRatioDb);
  }
});

it('the lesson on polarisation quotes only a slow wave, whose lag matches the field’s', () => {
  const cases = run('polarisation', {}, 19);
  for (const each of saying(cases, 'form a standing wave'))
    expect(rippleOf(each, [2, 5])).toBeGreaterThan(0.8);
  for (const { text } of saying(cases, 'roughly matches')) {
    expect(Number(/velocity of ([\d.]+) c/.exec(text)[1])).toBeLessThan(1);
    const [wire, field] = /other (\d+)° roughly matches the (\d+)°/.exec(text).slice(1).map(Number);
    expect(Math.abs(wire / field - 1)).toBeLessThan(0.3);
  }
  expect(run('polarisation', { handedness: 'left' })[0].text).toContain('anticlockwise, which is left-hand');
  expect(run('polarisation', BACKFIRE)[0].text).toContain('LHCP');
});

describe('the lesson on the textbook formula', () => {
  it('blames a short helix only below 4 turns, and its two errors add up to the whole', () => {
    const cases = [1, 2, 4, 5, 10].flatMap((count) => run('textbook', { turns: count }, 4));
    for (const { design } of saying(cases, 'This helix is short')) expect(design.turns).toBeLessThan(4);
    for (const { text } of cases.filter(({ design }) => design.turns >= 4))
      expect(text).toContain('dB too high');
    for (const { text } of saying(cases, 'two assumptions')) {
      const signed = ([, word, db]) => (word === 'lowers' ? -db : +db);
      const parts = [...text.matchAll(/(raises|lowers) its gain by ([\d.]+)/g)].map(signed);
      const [, db = 0, side] = /is ([\d.]+) dB too (high|low)/.exec(text) ?? [];
      const totalDb = parts.reduce((sum, part) => sum + part, 0);
      expect(Math.abs(totalDb - (side === 'low' ? -db : db))).toBeLessThan(side ? 0.16 : 0.6);
    }
  });
});

it.each(['textbook', 'turns'])('the %s lesson quotes no formula for a backfire helix', (id) => {
  const [first] = run(id, BACKFIRE)[0].text.split('\n');
  expect(first).toMatch(/not apply/);
  expect(first).not.toMatch(/model gives|formula gives|adds/);
});

it('the lesson on the reflector compares forward beams, and tells a backfire helix apart', () => {
  const cases = LESSON_SETUPS.reflector.choice.options.flatMap(([, change]) => run('reflector', change, 4));
  for (const { isBackfire, currents, design } of cases) {
    expect(isBackfire).toBeUndefined();
    const strongest = currents.reduce((a, b) => (magnitude(b.currentA) > magnitude(a.currentA) ? b : a));
    expect(strongest.distanceM).toBeLessThan((2 * windingLengthM(design)) / design.turns);
  }
  for (const { pattern } of saying(cases, 'more radiation passes it'))
    expect(pattern.frontToBackDb).toBeLessThan(0);
  expect(run('reflector', { reflectorSizeM: 0.12 })[0].text).toContain('is a backfire antenna');
});

it('the lesson on the taper says which way the axial ratio moved', () => {
  const cases = run('taper', {}, 25);
  const changeDb = ({ axialRatioDb, reference }) => axialRatioDb - reference.axialRatioDb;
  for (const each of saying(cases, 'improves the axial ratio')) expect(changeDb(each)).toBeLessThan(0);
  for (const each of saying(cases, 'axial ratio worse')) expect(changeDb(each)).toBeGreaterThan(0);
  for (const each of saying(cases, 'so less is reflected'))
    expect(rippleOf(each, [4, 5.7])).toBeLessThan(rippleOf({ ...each, ...each.reference }, [4, 5.7]));
  // The low end of the band, where a taper does no harm.
  expect(cases[2].text).not.toContain('worse');
});

it.each(LESSON_IDS)('the %s lesson recognises its own helix from a link, and no other', (lesson) => {
  const { design, sliderRanges, choice } = LESSON_SETUPS[lesson];
  const ends = Object.fromEntries(Object.entries(sliderRanges).map(([name, [, high]]) => [name, high]));
  for (const [, change] of choice?.options ?? [['', {}]]) {
    const link = writeLink({
      ...DEFAULT_SETTINGS,
      view: 'learn',
      lesson,
      design: { ...design, ...ends, ...change },
    });
    expect(isWithinLesson(lesson, readLink(link).settings.design)).toBe(true);
  }
  expect(isWithinLesson(lesson, { ...design, coneRatio: 0.8 })).toBe(false);
  for (const [name, high] of Object.entries(ends))
    expect(isWithinLesson(lesson, { ...design, [name]: 1.01 * high })).toBe(false);
  expect(run(lesson, BACKFIRE)).toHaveLength(1);
});
