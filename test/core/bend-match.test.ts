import { describe, expect, it } from 'vitest';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { starterDesign } from '../../src/core/design/starter.ts';
import { antennaOf, windingOfDesign } from '../../src/core/design/to-antenna.ts';
import { simulate } from '../../src/core/index.ts';
import { withBend } from '../../src/core/design/bend.ts';
import { wireOhm } from '../../src/core/match/line-sizes.ts';
import { findBendMatch } from '../../src/core/match/bend-match.ts';
import { memoise } from '../../src/core/memoise.ts';
import { runToCompletion } from '../../src/core/task.ts';

const SLOW_MS = 120_000;
const STARTER = starterDesign(2400e6, 'mm');
const find = memoise((design) => runToCompletion(findBendMatch({ design, halfBand: 0.025, unit: 'mm' })));

async function solvedVswr(design, ratio = 1) {
  const [{ impedanceOhm: z }] = await simulate(antennaOf(design), [ratio * design.frequencyHz]);
  const size = Math.hypot(z.re - 50, z.im) / Math.hypot(z.re + 50, z.im);
  return (1 + size) / (1 - size);
}
const vswrsAcrossBand = (design) => Promise.all([0.975, 1, 1.025].map((ratio) => solvedVswr(design, ratio)));
const worstVswr = async (design) => Math.max(...(await vswrsAcrossBand(design)));

it('gives 79 Ω for a wire whose centre is one diameter up', () => {
  expect(wireOhm(0.002, 0.002)).toBeCloseTo(60 * Math.log(2 + Math.sqrt(3)), 0);
});

it('bends a cone to the heights asked for', () => {
  const bend = { startHeightM: 0.003, endHeightM: 0.0045, turns: 0.3 };
  const winding = windingOfDesign(withBend({ ...STARTER, coneRatio: 0.5 }, bend));
  expect(winding.start.heightM).toBe(0.003);
  expect(winding.at(0.3).heightM).toBeCloseTo(0.0045, 8);
});

describe('the bend that is found', { timeout: SLOW_MS }, () => {
  it.each([
    ['a first helix', STARTER],
    ['the paper’s helix', PAPER_DESIGN],
    [
      'a tapered, insulated, left-handed helix',
      {
        ...STARTER,
        frequencyHz: 2100e6,
        turns: 7.5,
        handedness: 'left',
        wireDiameterM: 0.0014,
        insulation: 'pvc',
        taperTurns: 2,
      },
    ],
  ])('matches %s, by a direct solve', async (_, design) => {
    const match = find(design);
    const [low, centre, high] = await vswrsAcrossBand(match.design);
    const worst = Math.max(low, centre, high);
    expect(worst).toBeLessThan(1.5);
    expect(await worstVswr(design)).toBeGreaterThan(2);
    expect(match.nominal.worstVswr).toBeGreaterThan(worst - 0.005);
    expect(match.nominal.vswr).toBeCloseTo(centre, 2);
    expect(match.shortfall).toBeNull();
  });

  it('is in round sizes, beats its neighbours, and says what half a millimetre does', async () => {
    const { bend, design, errors, nominal } = find(STARTER);
    for (const heightM of [bend.startHeightM, bend.endHeightM]) {
      const tenths = (heightM - STARTER.wireDiameterM / 2) * 1e4;
      expect(tenths).toBeCloseTo(Math.round(tenths), 4);
    }
    for (const turns of [bend.turns - 0.05, bend.turns + 0.05])
      expect(await worstVswr(withBend(STARTER, { ...bend, turns }))).toBeGreaterThan(
        nominal.worstVswr - 0.02,
      );
    const lifted = { ...design, feedHeightM: design.feedHeightM + 0.0005 };
    const [point] = await simulate(antennaOf(lifted), [design.frequencyHz]);
    const { impedanceOhm } = errors.find(({ change }) => change === 'higher').outcome.centre;
    expect(impedanceOhm.re).toBeCloseTo(point.impedanceOhm.re, 2);
    expect(impedanceOhm.im).toBeCloseTo(point.impedanceOhm.im, 2);
  });

  it('says when the wire cannot go low enough, and flags a bend under one diameter', () => {
    // A quarter wave from 140 Ω to 10 Ω is a line of 37 Ω, with its centre 0.6 diameters up.
    const { bend, nominal, shortfall } = find({ ...STARTER, turns: 4, lineOhm: 10 });
    expect(shortfall).toBe('height');
    expect(bend.startHeightM).toBeLessThan(STARTER.wireDiameterM);
    expect(nominal.warnings.map(({ code }) => code)).toContain('close-wire');
  });
});
