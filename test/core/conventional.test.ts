import { describe, expect, it } from 'vitest';
import { starterDesign } from '../../src/core/design/starter.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { simulate } from '../../src/core/index.ts';
import { specificationFor } from '../../src/core/search/advice.ts';
import { estimatesFor, problemFor, shortList } from '../../src/core/search/candidates.ts';
import { finaliseWinding, roundings } from '../../src/core/search/finalise.ts';
import { requirementsOf } from '../../src/core/search/specification.ts';
import { searchWinding } from '../../src/core/search/winding-search.ts';
import { steps } from '../paper-antenna.js';
import { setupOf, tapeOnPipe } from '../search-steps.ts';
import { solverHere } from '../solver-here.ts';

const WIRE = { ...starterDesign(1296e6, 'mm'), wireDiameterM: 0.002 };
const REQUEST = { leastGainDbic: 9, longestM: 0.3 };

function problemOf(design, request, unit = 'mm') {
  const specification = specificationFor(setupOf(design, { ...REQUEST, ...request }, unit));
  return {
    specification,
    problem: problemFor(specification, specification.parts[0], 'conventional', 'uniform'),
  };
}

async function conventionalFor(design, request) {
  const { specification, problem } = problemOf(design, request);
  const { shape } = await searchWinding(problem, solverHere);
  return (await finaliseWinding(problem, shape, requirementsOf(specification), solverHere)).matched;
}

function expectConventional({ pitchDeg }) {
  expect(pitchDeg).toBeGreaterThanOrEqual(12);
  expect(pitchDeg).toBeLessThanOrEqual(14);
}

describe('the conventional winding', { timeout: 120_000 }, () => {
  it.each([
    ['a band', WIRE, { upToHz: 1400e6 }, {}],
    ['a beamwidth', WIRE, { aim: 'beamwidth', hpbwDeg: 55 }, {}],
    ['a chosen reflector', WIRE, { widestM: 0.25, longestM: 0.2 }, {}],
    ['a mandrel', WIRE, { mandrelM: 0.075 }, { diameterM: 0.077 }],
    ['stock pipe', WIRE, { stock: 'metric' }, { diameterM: 0.077 }],
    ['a printed former', { ...WIRE, core: 'printed' }, { longestM: 0.2 }, { core: 'printed' }],
    [
      'tape on a pipe',
      { ...tapeOnPipe(0.25), feedHeightM: 0.00508 },
      { longestM: 0.12 },
      { coreDiameterM: 0.04 },
    ],
  ])(
    'is uniform, within 12° to 14° and passes the design checks, with %s',
    async (_, current, request, parts) => {
      const { design, faults } = await conventionalFor(current, request);
      expectConventional(design);
      expect(design).toMatchObject({ knots: null, coneRatio: 1, ...parts });
      expect(faults).toEqual([]);
    },
  );

  it('has nearly the highest gain of a grid of conventional windings of the same length', async () => {
    const plane = { ...WIRE, reflector: 'infinite' };
    const { design } = await conventionalFor(plane, {});
    const worstDbic = async (antenna) =>
      Math.min(
        ...(await simulate(antenna, [0.99 * 1296e6, 1296e6, 1.01 * 1296e6])).map((each) => each.gainDbic),
      );
    const bare = antennaOf({ ...design, flatTurns: 0, stripTurns: 0 });
    const grid = [];
    for (const pitchDeg of [12, 13, 14])
      for (const diameterM of steps(0.066, 0.094, 15)) {
        const turns = (0.3 - bare.feedHeightM) / (Math.PI * diameterM * Math.tan((pitchDeg * Math.PI) / 180));
        grid.push(await worstDbic({ ...bare, diameterM, pitchDeg, turns }));
      }
    expect(await worstDbic(bare)).toBeGreaterThan(Math.max(...grid) - 0.2);
  });

  it.each(['mm', 'in'])('stays within 12° to 14° when its sizes are rounded in %s', (unit) => {
    const { problem } = problemOf(WIRE, {}, unit);
    for (const pitchDeg of [12, 14])
      for (const diameterM of steps(0.06, 0.09, 31))
        roundings(problem, { diameterM, pitchDeg, turns: 4.1 }, WIRE, unit).forEach(expectConventional);
  });

  it('has an instant estimate', () =>
    expectConventional(
      estimatesFor(problemOf(WIRE, {}).specification).find(({ goal }) => goal === 'conventional').design,
    ));
});

describe('the short list', () => {
  const candidate = (goal, pitchDeg, gainDbic, lengthM, others = {}) => ({
    goal,
    design: { ...WIRE, pitchDeg, turns: 10 * lengthM },
    gainDbic,
    lengthM,
    usableHz: [1200e6, goal === 'widest' ? 1500e6 : 1400e6],
    unmet: [],
    matched: { faults: [] },
    hasMargin: true,
    ...others,
  });
  const [shortest, highest] = [candidate('shortest', 6, 12, 0.3), candidate('highest', 6, 15, 1)];
  const cards = (...candidates) =>
    shortList(candidates).listed.map((each) => `${each.candidate.goal}: ${each.goals.join()}`);

  it('ends with the conventional winding, even if that misses the gain', () => {
    const failing = candidate('conventional', 13, 11, 0.2, { unmet: ['gain'] });
    expect(cards(shortest, highest, failing)).toEqual([
      'shortest: shortest',
      'highest: highest',
      'conventional: conventional',
    ]);
  });

  it('merges it with a conventional winner, unless that has much less gain', () => {
    const conventional = candidate('conventional', 12, 14, 1);
    expect(cards(candidate('widest', 13, 13.9, 1), highest, conventional)).toEqual([
      'widest: widest,conventional',
      'highest: highest',
    ]);
    expect(cards(candidate('widest', 13, 12, 0.5), highest, conventional)).toHaveLength(3);
  });

  it('does not take a shaped winding that starts at 13° as conventional', () => {
    const shaped = { ...highest, design: { ...WIRE, pitchDeg: 13, coneRatio: 0.8 } };
    expect(cards(shaped, candidate('conventional', 12, 14, 1))).toHaveLength(2);
  });

  it('gives it any other goal that it wins', () =>
    expect(cards(shortest, highest, candidate('conventional', 12, 15.5, 1))).toEqual([
      'shortest: shortest',
      'conventional: highest,conventional',
    ]));
});
