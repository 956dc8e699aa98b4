import { expect, it } from 'vitest';
import { windingOf } from '../../src/core/antenna/winding.ts';
import { optimise, simulate } from '../../src/core/index.ts';
import { evolve, seededRandom } from '../../src/core/search/evolution.ts';
import { runToCompletion } from '../../src/core/task.ts';
import reference from '../fixtures/best-windings.json';
import { steps } from '../paper-antenna.js';
import { openRecording } from '../search-steps.ts';

const recording = openRecording('optimise');

const { request, bestDbic } = reference.cases[1];
const SMALL = { ...request, longestM: 0.25, vary: 'uniform' };

it('evolves to the top of a narrow, slanting ridge', () => {
  const height = ([x, y, z]) => -((x + y - 0.7) ** 2) - 400 * (x - y + 0.1) ** 2 - (z - 0.8) ** 2;
  const generations = [];
  function* score(points) {
    generations.push(points);
    yield 0;
    return points.map(height);
  }
  const options = { initialStepSize: 0.2, populationSize: 8, random: seededRandom(1), budget: 101 };
  runToCompletion(evolve([[0.9, 0.1, 0.5]], options, score));
  expect(generations).toHaveLength(101);
  expect(generations[100][0]).toEqual([0.3, 0.4, 0.8].map((value) => expect.closeTo(value, 3)));
});

it.each(['uniform', 'pitch'])(
  'reaches the reference with a %s winding, as a direct solve confirms',
  async (vary) => {
    const progress = [];
    const { antenna } = await optimise({ ...request, vary }, { onProgress: (done) => progress.push(done) });
    const sweep = await simulate(antenna, steps(request.lowHz, request.highHz, 41));
    expect(Math.min(...sweep.map(({ gainDbic }) => gainDbic))).toBeGreaterThan(bestDbic[vary] - 0.15);
    expect(Math.max(...sweep.map(({ axialRatioDb }) => axialRatioDb))).toBeLessThanOrEqual(2);
    expect(sweep.flatMap(({ warnings }) => warnings)).toEqual([]);
    const { end, diametersM, isUniform } = windingOf(antenna);
    expect([end.heightM <= request.longestM, diametersM[0], isUniform]).toEqual([
      true,
      diametersM[1],
      vary === 'uniform',
    ]);
    expect([progress, progress.at(-1)]).toEqual([progress.toSorted((a, b) => a - b), 1]);
  },
  300_000,
);

it('gives one answer to one request, whatever winding its construction brings along', async () => {
  recording.useInOptimise();
  const profile = [{ turn: 0, diameterM: 0.2, pitchDeg: 9 }];
  const construction = { ...SMALL.construction, diameterM: 0.2, pitchDeg: 9, turns: 3, profile };
  expect(await optimise({ ...SMALL, construction })).toEqual(await optimise(SMALL));
});

it('winds on the tube that it is given', async () => {
  recording.useInOptimise();
  const tube = { kind: 'tube', innerDiameterM: 0.194, outerDiameterM: 0.2, lengthM: 0.25, permittivity: 2.8 };
  const { antenna } = await optimise({
    ...SMALL,
    worstAxialRatioDb: undefined,
    construction: { ...SMALL.construction, dielectrics: [tube] },
  });
  expect([antenna.diameterM >= 0.205, antenna.dielectrics]).toEqual([true, [tube]]);
});

it('warns when its beam is not where its gain is given', async () => {
  recording.useInOptimise();
  const { antenna, warnings } = await optimise({
    lowHz: 1260e6,
    highHz: 1300e6,
    longestM: 0.2,
    vary: 'uniform',
    construction: {
      wireDiameterM: 0.002,
      feedHeightM: 0.01,
      feedRadiusM: 0.005,
      reflector: { kind: 'disc', diameterM: 0.06 },
    },
  });
  const sweep = await simulate(antenna, [1260e6, 1280e6, 1300e6]);
  expect(sweep.some(({ beamOnAxis }) => !beamOnAxis)).toBe(true);
  expect(warnings).toEqual([{ code: 'off-axis', message: expect.stringContaining('backfire') }]);
});

it('can be cancelled as it runs', async () => {
  const cancel = new AbortController();
  setTimeout(() => cancel.abort(new Error('enough')));
  await expect(optimise({ ...request, vary: 'both' }, { signal: cancel.signal })).rejects.toThrow('enough');
});

it('names a demand that cannot be met, and the nearest that can', async () => {
  recording.useInOptimise();
  const wide = { ...SMALL, lowHz: 400e6, highHz: 470e6, longestM: 0.15, worstAxialRatioDb: 0.01 };
  const error = await optimise(wide).catch((thrown) => thrown);
  expect(error.field).toBe('worstAxialRatioDb');
  expect((await optimise({ ...wide, worstAxialRatioDb: error.nearest })).axialRatioDb).toBeLessThanOrEqual(
    error.nearest,
  );
});

it.each([
  [{ lowHz: -1 }, 'lowHz'],
  [{ highHz: 100e6 }, 'highHz'],
  [{ highHz: 2e9 }, 'highHz'],
  [{ longestM: 0.02 }, 'longestM'],
  [{ worstAxialRatioDb: NaN }, 'worstAxialRatioDb'],
  [{ vary: 'all' }, 'vary'],
  [{ construction: undefined }, 'construction'],
  [{ construction: { ...request.construction, feedHeightM: 0.001 } }, 'construction.feedHeightM'],
  [{ construction: { ...request.construction, reflector: { kind: 'horn' } } }, 'construction.reflector.kind'],
  [{ construction: { ...request.construction, dielectrics: 3 } }, 'construction.dielectrics'],
  [{ construction: { ...request.construction, insulation: {} } }, 'construction.insulation.thicknessM'],
])('refuses %j by its field', (change, field) =>
  expect(optimise({ ...SMALL, ...change })).rejects.toMatchObject({ field }),
);
