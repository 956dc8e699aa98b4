import { describe, expect, it } from 'vitest';
import {
  COMMON_BANDS,
  STARTER_LENGTHS,
  starterDesign,
  starterOptionsOf,
} from '../../src/core/design/starter.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { simulate } from '../../src/core/index.ts';
import { ownMatchOf } from '../../src/core/match/match.ts';
import { matchTolerances } from '../../src/core/match/sensitivity.ts';
import { checkedMatches } from '../../src/core/review/checked-matches.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { roundedDesign } from '../../src/core/workshop/rounded-design.ts';
import { CONSTRAINTS, advice, afterFix, checked } from '../design-checks.js';

function newHelix(frequencyHz, unit, options) {
  const design = starterDesign(frequencyHz, unit, options);
  const matches = runToCompletion(
    checkedMatches({ design, halfBand: 0.025, unit }, { ...CONSTRAINTS, unit }),
  );
  return matches.found[matches.recommended].design;
}

function vswrOf({ re, im }) {
  const reflected = Math.hypot(re - 50, im) / Math.hypot(re + 50, im);
  return (1 + reflected) / (1 - reflected);
}

it('gives the tolerance of a quarter-wave wire line that the closed form gives', () => {
  // A 1 mm wire with a 0.5 mm gap has Z = 60 arcosh(2) = 79 Ω, which matches 124.7 Ω. The VSWR with another Z is
  // the square of the ratio of the two, so it reaches 2 at 55.8 Ω. The gap is then 0.233 mm, an error of 0.267 mm.
  const line = { network: 'own', medium: 'wire', ownWidthM: 0.001, ownGapM: 0.0005, ownLengthM: 0.0749481 };
  const design = { ...starterDesign(1e9, 'mm'), ...line };
  const [gap, length] = runToCompletion(
    matchTolerances(design, { re: 124.7, im: 0 }, ownMatchOf(design), 'mm'),
  );
  expect(gap).toEqual({ part: 'line', size: 'gap', vswr: null, allowedErrorM: 0.00025 });
  expect(length).toMatchObject({ size: 'length', vswr: expect.closeTo(1.01, 2), allowedErrorM: 0.0005 });
});

it('gives the VSWR of a strip that is built with each error', async () => {
  const design = newHelix(5800e6, 'mm');
  const antenna = antennaOf(design);
  async function worst(change) {
    const built = await Promise.all(
      [0.0005, -0.0005].map((errorM) => simulate({ ...antenna, ...change(errorM) }, [5800e6])),
    );
    return Math.max(...built.map(([{ impedanceOhm }]) => vswrOf(impedanceOhm)));
  }
  const stated = Object.fromEntries(checked(design).tolerances.map(({ size, vswr }) => [size, vswr]));
  expect(stated.gap).toBeCloseTo(await worst((errorM) => ({ feedHeightM: antenna.feedHeightM + errorM })), 6);
  expect(stated.width).toBeCloseTo(
    await worst((errorM) => ({ strip: { ...antenna.strip, widthM: antenna.strip.widthM + errorM } })),
    6,
  );
});

describe('a match that a 0.5 mm error takes past VSWR 2', () => {
  it('fails a design check, and is fixed by a better match', () => {
    const design = starterDesign(5800e6, 'mm');
    expect(checked(design).codes).toEqual(['sensitive-match']);
    const { fixes } = advice(design, 'sensitive-match');
    expect(fixes.map(({ label }) => label)).toEqual(['Match with a soldered strip']);
    expect(afterFix(fixes[0]).codes).toEqual([]);
  });

  it('is replaced by a less sensitive one where none passes, and is then left alone', () => {
    const design = starterDesign(10368e6, 'mm');
    const [fix] = advice(design, 'sensitive-match').fixes;
    expect(fix.note).toMatch(/To keep the VSWR under 2/);
    expect(afterFix(fix).tolerances[0].allowedErrorM).toBeGreaterThan(
      checked(design).tolerances[0].allowedErrorM,
    );
    expect(advice(fix.design, 'sensitive-match')).toEqual({
      fixes: [],
      cause: expect.stringMatching(/^No bend, strip or line/),
    });
  });

  it('is still offered to an unmatched antenna', () => {
    const [fix] = advice({ ...starterDesign(10368e6, 'mm'), network: 'none' }, 'unmatched').fixes;
    expect(afterFix(fix).codes).toEqual(['sensitive-match']);
  });
});

describe.each(['mm', 'in'])('a new helix in %s', (unit) => {
  it.each(COMMON_BANDS.map(({ frequencyHz }) => frequencyHz))(
    'is ready to build at %d Hz, at every length',
    (frequencyHz) => {
      const gains = STARTER_LENGTHS.map((length, i) => {
        const options = { length, handedness: i === 1 ? 'right' : 'left' };
        const design = newHelix(frequencyHz, unit, options);
        expect(starterOptionsOf(design, unit)).toEqual(options);
        expect(roundedDesign(design, unit)).toBe(design);
        const { point, faults, tolerances } = checked(design, { unit });
        // At 10 GHz the whole gap under a match is less than 1 mm.
        if (frequencyHz > 10e9)
          expect(faults.map(({ message }) => message)).toEqual([
            expect.stringMatching(/to within ±0\.\d+ (mm|in)/),
          ]);
        else {
          expect(faults).toEqual([]);
          expect(tolerances.length).toBeGreaterThan(0);
          for (const { vswr } of tolerances) expect(vswr ?? Infinity).toBeLessThan(2);
        }
        return point.gainDbic;
      });
      expect(gains).toEqual(gains.toSorted((one, other) => one - other));
    },
  );
});
