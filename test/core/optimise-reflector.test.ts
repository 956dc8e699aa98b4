import { expect, it } from 'vitest';
import { shapeOf } from '../../src/core/antenna/reflector.ts';
import { windingOf } from '../../src/core/antenna/winding.ts';
import { optimise, simulate } from '../../src/core/index.ts';
import reference from '../fixtures/best-antennas.json';
import { steps } from '../paper-antenna.js';
import { openRecording } from '../search-steps.ts';

const recording = openRecording('optimise-reflector');

const { request, gainDbic } = reference.cases[1];

async function sweepInBox(asked) {
  const { antenna } = await optimise(asked);
  const { rimDiameterM, depthM } = shapeOf(antenna.reflector);
  expect(rimDiameterM).toBeLessThanOrEqual(asked.widestM);
  expect(Math.max(depthM, windingOf(antenna).end.heightM)).toBeLessThanOrEqual(asked.longestM);
  return simulate(antenna, steps(asked.lowHz, asked.highHz, 21));
}

it('reaches the reference’s cone inside the box, as a direct solve confirms', async () => {
  recording.useInOptimise();
  const sweep = await sweepInBox(request);
  expect(Math.min(...sweep.map((point) => point.gainDbic))).toBeGreaterThan(gainDbic - 0.15);
  expect(Math.max(...sweep.map((point) => point.axialRatioDb))).toBeLessThanOrEqual(2);
  expect(sweep.flatMap(({ warnings }) => warnings)).toEqual([]);
}, 300_000);

it.each([0, -1, NaN, Infinity, '0.3', null, 0.02])(
  'refuses a width of %s before any trial',
  async (widestM) => {
    const onProgress = () => expect.unreachable();
    await expect(optimise({ ...request, widestM }, { onProgress })).rejects.toMatchObject({
      field: 'widestM',
    });
  },
);

it('names the minimum width, and fits an antenna in it', async () => {
  recording.useInOptimise();
  const short = { ...request, longestM: 0.04, worstAxialRatioDb: undefined };
  const { nearest } = await optimise({ ...short, widestM: 0.02 }).catch((error) => error);
  await expect(optimise({ ...short, widestM: 0.99 * nearest })).rejects.toMatchObject({ nearest });
  await sweepInBox({ ...short, widestM: nearest });
}, 60_000);
