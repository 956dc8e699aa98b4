import { describe, expect, it } from 'vitest';
import { withStrip } from '../../src/core/design/bend.ts';
import { starterDesign } from '../../src/core/design/starter.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { simulate } from '../../src/core/index.ts';
import { findLineMatch } from '../../src/core/match/line-match.ts';
import { describeMatch } from '../../src/core/match/names.ts';
import { worstCaseVswr } from '../../src/core/match/outcome.ts';
import { compareMatches } from '../../src/core/match/recommend.ts';
import { findStripMatch } from '../../src/core/match/strip-match.ts';
import { memoise } from '../../src/core/memoise.ts';
import { adviceFor } from '../../src/core/review/fix-search.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { DEFAULT_FORMER_OPTIONS } from '../../src/core/workshop/former/options.ts';

const THIN = { ...starterDesign(2400e6, 'mm'), turns: 5, wireDiameterM: 0.001 };
const asking = (design, more = {}) => ({ design, halfBand: 0.025, unit: 'mm', ...more });
const UNMATCHED = { ...THIN, network: 'none' };
const comparisonOf = memoise((design) => runToCompletion(compareMatches(asking(design))));

async function worstVswr(antenna) {
  const points = await simulate(antenna, [2340e6, 2400e6, 2460e6]);
  const size = Math.max(
    ...points.map(({ impedanceOhm: z }) => Math.hypot(z.re - 50, z.im) / Math.hypot(z.re + 50, z.im)),
  );
  return (1 + size) / (1 - size);
}

describe('the strip that Match finds', { timeout: 60_000 }, () => {
  it('is in round sizes, beats its neighbours, and says what half a millimetre does', async () => {
    const { design, nominal, errors } = comparisonOf(UNMATCHED).found.strip;
    const antenna = antennaOf(design);
    const { strip, feedHeightM } = antenna;
    for (const steps of [strip.widthM / 0.0005, (feedHeightM - 0.0005) / 0.0005, 100 * strip.turns])
      expect(steps).toBeCloseTo(Math.round(steps), 6);
    expect(nominal.worstVswr).toBeLessThan(1.3);
    expect(nominal.warnings).toEqual([]);
    expect(nominal.worstVswr).toBeCloseTo(await worstVswr(antenna), 1);

    const cut = (sizes) => ({ ...antenna, strip: { ...strip, ...sizes } });
    const turnsOut = 0.0005 / (Math.PI * design.diameterM);
    const built = {
      higher: { ...antenna, feedHeightM: feedHeightM + 0.0005 },
      lower: { ...antenna, feedHeightM: feedHeightM - 0.0005 },
      longer: cut({ turns: strip.turns + turnsOut }),
      shorter: cut({ turns: strip.turns - turnsOut }),
      wider: cut({ widthM: strip.widthM + 0.0005 }),
      narrower: cut({ widthM: strip.widthM - 0.0005 }),
    };
    expect(errors.map(({ change }) => change)).toEqual(Object.keys(built));
    for (const { change, outcome } of errors) {
      const direct = await worstVswr(built[change]);
      expect(outcome.worstVswr, change).toBeCloseTo(direct, 2);
      expect(direct, change).toBeGreaterThan(nominal.worstVswr - 0.03);
    }
  });

  it('clears a fat boom and a near feed, and is not offered on tape', () => {
    const widest = (more) => runToCompletion(findStripMatch(asking({ ...THIN, ...more }))).design.stripWidthM;
    expect(widest({ hasBoom: true, boomDiameterM: 0.028 })).toBeLessThan(THIN.diameterM - 0.028);
    expect(widest({ feedRadiusM: THIN.diameterM / 2 - 0.004 }) / 2).toBeLessThan(0.004 - 0.0005);
    expect(runToCompletion(findStripMatch(asking({ ...THIN, tapeWidthM: 0.004 })))).toBeNull();
  });
});

it('gives a quarter wave of wire the VSWR of its own errors', () => {
  // 98 Ω needs a line of 70 Ω. For 4 mm wire its centre is 3.52 mm up, and at 3.02 mm it is 58.3 Ω.
  const design = {
    ...THIN,
    wireDiameterM: 0.004,
    feedHeightM: 0.008,
    network: 'quarterWave',
    medium: 'wire',
  };
  const point = { frequencyHz: 2400e6, impedanceOhm: { re: 98, im: 0 }, warnings: [] };
  const match = findLineMatch(design, [point], 'mm');
  expect(match.errors).toHaveLength(4);
  expect(worstCaseVswr(match)).toBeCloseTo(50 / (58.3 ** 2 / 98), 1);
});

describe('the recommendation', { timeout: 60_000 }, () => {
  it('is a strip for thin wire, in Match, in Design and in the review', () => {
    const design = UNMATCHED;
    const { found, ranked } = comparisonOf(design);
    expect(ranked[0]).toBe('strip');
    for (const other of [found.bend, found.line])
      expect(worstCaseVswr(found.strip)).toBeLessThan(worstCaseVswr(other));
    const hasty = runToCompletion(compareMatches(asking(design, { isWinnerOnly: true })));
    expect(hasty.found[hasty.ranked[0]].design).toEqual(found.strip.design);
    const standard = { longestM: null, worstAxialRatioDb: 3, printing: DEFAULT_FORMER_OPTIONS, unit: 'mm' };
    expect(runToCompletion(adviceFor(design, 'unmatched', standard)).fixes).toMatchObject([
      { label: 'Match with a soldered strip', design: found.strip.design },
    ]);
  });

  it('gives each kind alone, whatever the design had', () => {
    const both = withStrip(THIN, { gapM: 0.001, turns: 0.3, widthM: 0.004, endWidthM: 0.002 });
    expect(describeMatch(both)).toBe('a soldered strip and a line section made of air microstrip');
    const { found } = runToCompletion(compareMatches(asking(both)));
    expect(Object.values(found).map(({ design }) => describeMatch(design))).toEqual([
      'a bend',
      'a soldered strip',
      'a line section made of air microstrip',
    ]);
  });
});

it('tape, which takes no strip, gets a bend, with a warning that its edge is close to the ground plane', async () => {
  const taped = { ...THIN, tapeWidthM: 0.006, feedHeightM: 0.007 };
  const { unmatched, found } = runToCompletion(compareMatches(asking(taped)));
  expect(found.bend.bend.startHeightM).toBeLessThan(0.75 * taped.tapeWidthM);
  expect(found.bend.nominal.warnings.map(({ code }) => code)).toEqual(['close-wire']);
  expect(await worstVswr(antennaOf(found.bend.design))).toBeLessThan(Math.min(1.5, unmatched.worstVswr));
}, 60_000);
