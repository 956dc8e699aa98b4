// A section of stock coaxial cable, for a reflector that has no room for a line.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { designDeck } from '../../src/core/formats/design-deck.ts';
import { simulate } from '../../src/core/index.ts';
import { withBestLine } from '../../src/core/match/choose-line.ts';
import { findLineMatch } from '../../src/core/match/line-match.ts';
import { matchFor, matchOf, ownMatchOf, vswrThrough } from '../../src/core/match/match.ts';
import { describeMatch } from '../../src/core/match/names.ts';
import { toOwnLine } from '../../src/core/match/own-line.ts';
import { matchAndCheck } from '../../src/core/search/matched-design.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { DEFAULT_FORMER_OPTIONS } from '../../src/core/workshop/former/options.ts';
import { reflectorPatternOf } from '../../src/core/workshop/reflector-pattern.ts';
import { readLink, writeLink } from '../../src/core/link/link.ts';
import { getInitialState } from '../../src/store/store.ts';

const IN_AIR = readLink(
  '#v=2&d=0.036&a=14&n=5&f=2200000000&reflector=disc&size=0.033&boom=false&wire=0.001&feed=0.004&feed.r=0&net=none',
).settings.design;
const CABLED = { ...IN_AIR, network: 'cable' };
const LOAD = { re: 145, im: -27 };
const pointAt = (frequencyHz, impedanceOhm = LOAD) => ({ frequencyHz, impedanceOhm, warnings: [] });

/** The textbook's Z (Z_L + jZ tan βl) / (Z + jZ_L tan βl), as a VSWR. */
function textbookVswr({ re, im }, { ohm, velocityFactor }, lengthM, frequencyHz, lineOhm = 50) {
  const t = Math.tan((2 * Math.PI * frequencyHz * lengthM) / (299_792_458 * velocityFactor));
  const [a, b, c, d] = [re, im + ohm * t, ohm - im * t, re * t];
  const [r, x] = [a * c + b * d, b * c - a * d].map((part) => (ohm * part) / (c * c + d * d));
  const reflected = Math.hypot(r - lineOhm, x) / Math.hypot(r + lineOhm, x);
  return (1 + reflected) / (1 - reflected);
}

describe('a cable section', () => {
  it.each([
    // A quarter wave of Z matches Z² / 50. In the cable it is 74.95 mm at 1 GHz, times the velocity factor.
    [93 ** 2 / 50, 'RG-62', 0.063],
    [75 ** 2 / 50, 'RG-59B, solid dielectric', 0.0495],
  ])('for %f Ω is a quarter wave of %s', (re, name, lengthM) => {
    const { part } = matchFor({ ...CABLED, frequencyHz: 1e9 }, { re, im: 0 }, 'mm');
    expect(part).toMatchObject({ cable: { name }, lengthM, warnings: [] });
  });

  it('has the best length for any load, and is long enough to make', () => {
    const whole = (min, max) => fc.integer({ min, max });
    const cases = fc.tuple(whole(25, 300), whole(-120, 120), whole(300, 3000), fc.constantFrom(50, 75, 110));
    fc.assert(
      fc.property(fc.noBias(cases), ([re, im, mhz, lineOhm]) => {
        const { network, part } = matchFor({ ...CABLED, frequencyHz: 1e6 * mhz, lineOhm }, { re, im }, 'mm');
        const vswrAt = (metres) => textbookVswr({ re, im }, part.cable, metres, 1e6 * mhz, lineOhm);
        const least = Math.min(...Array.from({ length: 500 }, (_, i) => vswrAt((0.3 * i) / mhz)));
        expect(vswrAt(part.lengthM) / least).toBeLessThan(1.02);
        expect(vswrThrough(network, lineOhm, pointAt(1e6 * mhz, { re, im }))).toBeCloseTo(
          vswrAt(part.lengthM),
          6,
        );
        expect(part.lengthM).toBeGreaterThan(0.018);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  it('is cut for the frequency under “Match at”', () => {
    const held = matchFor({ ...CABLED, matchHz: 1100e6 }, LOAD, 'mm');
    expect(held.part.lengthM / matchFor(CABLED, LOAD, 'mm').part.lengthM).toBeCloseTo(2, 1);
  });

  it('is flagged, and not offered, where the cable is too thick for the wavelength', () => {
    const design = { ...CABLED, frequencyHz: 5800e6, diameterM: 0.014, reflectorSizeM: 0.013 };
    expect(matchFor(design, LOAD, 'mm').part.warnings.map(({ code }) => code)).toEqual(['line-large']);
    expect(withBestLine(design, [pointAt(5800e6)], 'mm')).toBeNull();
  });

  it('is not offered where a line on the reflector matches', () => {
    const roomy = { ...IN_AIR, reflectorSizeM: 0.12 };
    expect(describeMatch(withBestLine(roomy, [pointAt(2200e6)], 'mm'))).toBe(
      'a line section made of air microstrip',
    );
  });

  it('becomes the user’s own cable unchanged', () => {
    const { network, part } = matchFor(CABLED, LOAD, 'mm');
    expect(ownMatchOf({ ...CABLED, ...toOwnLine(CABLED, part, LOAD, 'mm') }).network).toEqual(network);
  });

  it('reaches the link, the deck and the reflector’s pattern', () => {
    expect(readLink(writeLink({ ...getInitialState(), design: CABLED })).settings.design).toEqual(CABLED);
    const design = { ...CABLED, feedRadiusM: 0.005 };
    const { part } = matchFor(design, LOAD, 'mm');
    expect(designDeck(design, part, 'mm')).toMatch(
      /CM Cable of 93 ohm, 25\.\d mm long, velocity factor 0\.84/,
    );
    expect(reflectorPatternOf(design, part, null).pieces[0].holes[0].at[0]).toBe(5);
  });
});

describe('a backfire feed on a 33 mm disc', () => {
  it.each([
    ['in air', IN_AIR],
    ['on three printed ribs', { ...IN_AIR, core: 'printed', ribCount: 3 }],
  ])('is matched by 93 Ω cable %s', async (_, bare) => {
    const points = await simulate(antennaOf(bare), [2145e6, 2200e6, 2255e6]);
    const { design, nominal, errors } = findLineMatch(bare, points, 'mm');
    const { cable, lengthM } = matchOf(design, points[1], 'mm').part;
    const vswrAt = (metres, { impedanceOhm, frequencyHz } = points[1]) =>
      textbookVswr(impedanceOhm, cable, metres, frequencyHz);
    expect([describeMatch(design), cable.ohm]).toEqual(['a cable section', 93]);
    expect(nominal.vswr).toBeCloseTo(vswrAt(lengthM), 6);
    expect(Math.abs(nominal.vswr - 1.14)).toBeLessThan(bare === IN_AIR ? 0.02 : 0.06);
    expect(errors.map(({ change }) => change)).toEqual(['longer', 'shorter']);
    expect(errors[0].outcome.worstVswr).toBeCloseTo(
      Math.max(...points.map((at) => vswrAt(lengthM + 5e-4, at))),
      6,
    );
  });

  it('is a result of Design with its cable, and passes the design checks', () => {
    const offer = runToCompletion(
      matchAndCheck(IN_AIR, {
        bandHz: [2200e6, 2200e6],
        prefersBend: false,
        leastGainDbic: null,
        longestM: null,
        worstAxialRatioDb: 3,
        printing: DEFAULT_FORMER_OPTIONS,
        unit: 'mm',
      }),
    );
    expect([offer.design, offer.faults]).toEqual([CABLED, []]);
  });
});
