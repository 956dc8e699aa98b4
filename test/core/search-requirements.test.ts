import { describe, expect, it } from 'vitest';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import {
  clearOfCore,
  isOnFixedCore,
  withCore,
  withCoreDiameter,
} from '../../src/core/design/fit-dielectric.ts';
import { starterDesign } from '../../src/core/design/starter.ts';
import { antennaOf, overallLengthM } from '../../src/core/design/to-antenna.ts';
import { simulate } from '../../src/core/index.ts';
import { specificationFor } from '../../src/core/search/advice.ts';
import { shortList } from '../../src/core/search/candidates.ts';
import { buildProblem } from '../../src/core/search/finalise.ts';
import { requirementsOf } from '../../src/core/search/specification.ts';
import { steps } from '../paper-antenna.js';
import { candidatesFor, openRecording, setupOf, tapeOnPipe } from '../search-steps.ts';
import { solverHere } from '../solver-here.ts';

const { solver } = openRecording('search-requirements');

const WIRE = { ...starterDesign(1296e6, 'mm'), wireDiameterM: 0.002 };

/** The design that a search in these settings makes of a winding. A held diameter replaces the one given. */
function designFor(setup, shape) {
  const specification = specificationFor(setup);
  const problem = buildProblem(specification, specification.parts[0], { vary: 'uniform' });
  return problem.designOf({ ...shape, diameterM: problem.diameterM ?? shape.diameterM });
}

/** The stronger hand in the strongest direction of the whole pattern, and whether that direction is backwards. */
async function beamOf(design) {
  const [{ pattern }] = await simulate(antennaOf(design), [design.frequencyHz], { pattern: true });
  const { thetaDeg, phiDeg } = pattern.peak;
  const at = (levels) => levels[pattern.phiDeg.indexOf(phiDeg)][pattern.thetaDeg.indexOf(thetaDeg)];
  return { hand: at(pattern.rightDbic) > at(pattern.leftDbic) ? 'right' : 'left', isBackward: thetaDeg > 90 };
}

describe('a result radiates the polarisation of the user’s antenna', { timeout: 120_000 }, () => {
  it('where the width leaves room only for a backfire helix', async () => {
    const setup = setupOf(WIRE, { leastGainDbic: 10, longestM: 0.3, widestM: 0.07 });
    const answers = await candidatesFor(setup, { solver, isStopped: true });
    expect(answers.length).toBeGreaterThan(0);
    for (const { design } of answers)
      expect(await beamOf(design)).toEqual({ hand: 'right', isBackward: true });
  });

  it('where the user’s antenna is backfire and the result is not', async () => {
    const backfire = { ...WIRE, diameterM: 0.066, turns: 6, reflectorSizeM: 0.062, feedRadiusM: 0 };
    expect(await beamOf(backfire)).toEqual({ hand: 'left', isBackward: true });
    const shape = { diameterM: 0.075, pitchDeg: 13, turns: 6, reflector: { kind: 'disc', diameterM: 0.23 } };
    expect(await beamOf(designFor(setupOf(backfire, { widestM: 0.3 }), shape))).toEqual({
      hand: 'left',
      isBackward: false,
    });
  });
});

describe('a pipe or rod of a typed size', () => {
  const shape = { diameterM: 0.044, pitchDeg: 13, turns: 8 };
  const around = (core, diameterM, design = PAPER_DESIGN) =>
    withCoreDiameter(withCore({ ...design, hasBoom: false }, core), diameterM);

  it.each([
    ['tape on a pipe', tapeOnPipe(0.375, PAPER_DESIGN), 0.04],
    ['wire on a pipe', around('pipe', 0.04, { ...PAPER_DESIGN, wireDiameterM: 0.002 }), 0.042],
    ['wire on a rod', around('rod', 0.032, { ...PAPER_DESIGN, wireDiameterM: 0.002 }), 0.034],
  ])('carries the result, although it was typed for a much wider helix: %s', (_, design, diameterM) => {
    expect(isOnFixedCore(design)).toBe(false);
    const result = designFor(setupOf({ ...design, frequencyHz: 2400e6 }), shape);
    expect(result.diameterM).toBeCloseTo(diameterM, 9);
    expect([result.coreDiameterM, isOnFixedCore(result)]).toEqual([design.coreDiameterM, true]);
  });

  it.each([
    ['thin for the new helix too', { ...around('rod', 0.016), frequencyHz: 2400e6 }],
    [
      'put inside a helix for this frequency',
      clearOfCore(around('pipe', 0.032, starterDesign(2400e6, 'mm'))),
    ],
  ])('still stands inside where it is %s', (_, design) =>
    expect(designFor(setupOf(design), shape)).toMatchObject({
      diameterM: 0.044,
      coreDiameterM: design.coreDiameterM,
    }),
  );

  it('gets a feed that clears the tape, if the feed height is automatic', async () => {
    const design = designFor(
      setupOf({ ...tapeOnPipe(0.375, { ...PAPER_DESIGN, diameterM: 0.022 }), frequencyHz: 2400e6 }),
      shape,
    );
    const [{ warnings }] = await simulate(antennaOf({ ...design, turns: 2 }), [2400e6]);
    expect(warnings).toEqual([]);
  });
});

describe('the shortest result', { timeout: 300_000 }, () => {
  async function expectMargin(design, leastDbic) {
    const sweep = await simulate(
      antennaOf(design),
      steps(0.99 * design.frequencyHz, 1.01 * design.frequencyHz, 9),
    );
    expect(Math.min(...sweep.map(({ gainDbic }) => gainDbic))).toBeGreaterThanOrEqual(leastDbic);
    expect(Math.max(...sweep.map(({ axialRatioDb }) => axialRatioDb))).toBeLessThanOrEqual(3);
  }

  it('for a new helix at 2400 MHz keeps its gain and axial ratio 1 % each way, with its match', async () => {
    const { listed } = shortList(await candidatesFor(setupOf(starterDesign(2400e6, 'mm')), { solver }));
    expect(listed.flatMap(({ goals }) => goals)).toContain('shortest');
    for (const { candidate } of listed) {
      await expectMargin(candidate.design, 12);
      expect(candidate.usableHz[0]).toBeLessThanOrEqual(2376e6);
      expect(candidate.usableHz[1]).toBeGreaterThanOrEqual(2424e6);
    }
  });

  it('passes over a strip that would lose the margin that the bare winding has', async () => {
    const design = { ...starterDesign(2400e6, 'mm'), turns: 4, diameterM: 0.038 };
    const requirements = requirementsOf(specificationFor(setupOf(design, { leastGainDbic: 10 })));
    const withStrip = await solverHere.matchAndCheck(design, requirements);
    const [bare] = await simulate(antennaOf(design), [2376e6]);
    expect(withStrip.design.stripTurns).toBeGreaterThan(0);
    const leastGainDbic = (bare.gainDbic + withStrip.withMargin.gainDbic) / 2;
    const matched = await solverHere.matchAndCheck(design, { ...requirements, leastGainDbic });
    expect(matched.skippedMatch).toEqual({ kind: 'strip', cause: 'margin' });
    await expectMargin(matched.design, leastGainDbic);
  });

  it('is still short when the review rejects the search’s own, and says why that was rejected', async () => {
    // A stand-in for a match or a former that only a steep winding allows.
    const fault = { code: 'unmatched', message: 'It is too flat.' };
    const matchAndCheck = async (design, requirements) => {
      const real = await solver.matchAndCheck(design, requirements);
      return design.pitchDeg < 9 ? { ...real, faults: [fault] } : real;
    };
    const setup = setupOf({ ...WIRE, reflector: 'infinite' }, { leastGainDbic: 10, longestM: 0.35 });
    const answers = await candidatesFor(setup, { solver: { ...solver, matchAndCheck } });
    const { design, lengthM, rejected } = shortList(answers).listed.find(({ goals }) =>
      goals.includes('shortest'),
    ).candidate;
    await expectMargin(design, 10);
    expect(rejected).toEqual({ lengthM: expect.any(Number), faults: [fault] });
    expect(rejected.lengthM).toBeLessThan(lengthM);
    const textbook = { ...setup.design, diameterM: 0.08, pitchDeg: 12, turns: 3 };
    const gainDbic = async () => (await simulate(antennaOf(textbook), [0.99 * 1296e6]))[0].gainDbic;
    while ((await gainDbic()) < 10) textbook.turns += 0.25;
    expect(lengthM).toBeLessThan(overallLengthM(textbook));
  });

  it('of 1/4 in tape on a 40 mm pipe is no longer than the 9.4 in that is known to pass', async () => {
    const design = { ...tapeOnPipe(0.25), feedHeightM: 0.00508 };
    const { listed } = shortList(
      await candidatesFor(setupOf(design, { longestM: 14 * 0.0254 }, 'in'), { solver }),
    );
    const { candidate } = listed.find(({ goals }) => goals.includes('shortest'));
    await expectMargin(candidate.design, 12);
    expect(candidate.lengthM).toBeLessThan(9.4 * 0.0254);
  });
});
