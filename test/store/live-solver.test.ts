import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { finish } from '../../src/core/task.ts';
import { adjust } from '../../src/store/design-actions.ts';
import { fullWaveOf } from '../../src/store/full-wave.ts';
import { connectSolver } from '../../src/store/live-solver.ts';
import { getState, useStore } from '../../src/store/store.ts';
import { JOBS } from '../../src/worker/jobs.ts';

// The real solver, run when the test says so.
let jobs;
let disconnect;
const lane = (name, args, { signal } = {}) =>
  new Promise((resolve, reject) => {
    jobs.push({
      count: args[1].length,
      signal,
      reject,
      finish: async () => resolve(finish(JOBS[name](...args))),
    });
    signal?.addEventListener('abort', reject);
  });
const job = (index) => vi.waitUntil(() => jobs[index]);
const shown = () => fullWaveOf(getState());

beforeEach(() => {
  useStore.setState(useStore.getInitialState(), true);
  adjust({ turns: 2, reflector: 'infinite', hasBoom: false });
  jobs = [];
  disconnect = connectSolver(lane);
});
afterEach(() => disconnect());

it('solves the present frequency first, then the sweep, which a change of frequency keeps', async () => {
  await (await job(0)).finish();
  await (await job(1)).finish();
  expect([jobs[0].count, jobs[1].count > 100]).toEqual([1, true]);
  adjust({ frequencyHz: 900e6 });
  expect([shown().point.stale, shown().sweep.stale]).toEqual([true, false]);
});

it('cancels the sweep of an older design, and never shows its results as current', async () => {
  await (await job(0)).finish();
  const sweep = await job(1);
  adjust({ turns: 3 });
  expect(sweep.signal.aborted).toBe(true);
  adjust({ turns: 4 });
  await (await job(2)).finish();
  expect(shown().point).toMatchObject({ stale: true, design: { turns: 3 } });
  await (await job(3)).finish();
  expect(shown().point).toMatchObject({ stale: false, design: { turns: 4 } });
});

it('shows nothing for a design that is refused', async () => {
  await (await job(0)).finish();
  adjust({ wireDiameterM: 0.05 });
  expect([shown().point, jobs.length]).toEqual([null, 1]);
});

it('records a failure and stops asking', async () => {
  (await job(0)).reject(new Error('out of memory'));
  await vi.waitUntil(() => getState().solverFailure);
  adjust({ turns: 5 });
  expect([getState().solverFailure, jobs.length]).toEqual(['out of memory', 1]);
});
