import { getEventListeners } from 'node:events';
import { expect, it, onTestFinished, vi } from 'vitest';
import { estimateBytes } from '../../src/worker/task-scheduler.ts';
import { threadPool } from '../thread-pool.ts';

const job = (turns) => [
  {
    antenna: {
      diameterM: 0.1,
      pitchDeg: 13,
      turns,
      wireDiameterM: 0.002,
      feedHeightM: 0.01,
      reflector: { kind: 'infinite' },
    },
    frequenciesHz: [950e6],
  },
];
const runningTurns = ({ workers }) =>
  workers.flatMap(({ running }) => running?.args[0].antenna.turns ?? []).sort();

it('keeps a worker from background jobs, and pauses them for more urgent ones', async () => {
  // With the clock stopped, every job takes one time slice, so the order does not depend on the machine's speed.
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  onTestFinished(() => clock.mockRestore());
  const machine = threadPool(3);
  const done = [];
  const run = (turns, priority) =>
    machine.pool.run('solution', job(turns), { priority }).then(() => done.push(turns));
  run(1, 'background');
  run(2, 'background');
  run(6, 'background');
  expect(runningTurns(machine)).toEqual([1, 2]);
  run(3, 'view');
  run(4, 'view');
  run(5, 'present');
  expect(runningTurns(machine)).toContain(5);
  expect(runningTurns(machine)).not.toContain(1);
  await machine.until(() => done.length === 6);
  expect(done.slice(-3).sort()).toEqual([1, 2, 6]);
});

it('runs background jobs on both of two workers, until the present design needs one', () => {
  const machine = threadPool(2);
  for (const turns of [1, 2]) machine.pool.run('solution', job(turns), { priority: 'background' });
  expect(runningTurns(machine)).toEqual([1, 2]);
  machine.pool.run('solution', job(3), { priority: 'present' });
  expect(runningTurns(machine)).toEqual([3]);
});

it.each([
  [2, 1],
  [4, 2],
  [32, 7],
])('on %i cores runs %i background jobs while the page animates', (cores, count) => {
  const machine = threadPool(cores);
  for (let turns = 1; turns < 10; turns++)
    machine.pool.run('solution', job(turns), { priority: 'background' });
  machine.pool.setAnimating(true);
  expect(runningTurns(machine)).toHaveLength(count);
});

it('solves once for two callers, goes on when one leaves, and remembers the result', async () => {
  const machine = threadPool();
  const leaving = new AbortController();
  const first = machine.pool.run('solution', job(1), { signal: leaving.signal });
  let result;
  machine.pool.run('solution', job(1)).then((solved) => (result = solved));
  leaving.abort();
  await expect(first).rejects.toThrow('cancelled');
  await machine.until(() => result);
  expect(await machine.pool.run('solution', job(1))).toBe(result);
  expect(machine.started()).toHaveLength(1);
});

it('passes on a refusal', async () => {
  const machine = threadPool();
  let message;
  machine.pool.run('solution', job(-1)).catch((error) => (message = error.message));
  await machine.until(() => message);
  expect(message).toMatch(/turns/);
});

it('evicts the least recently used results to stay within its memory limit', async () => {
  async function solveAll(machine, turnCounts) {
    for (const turns of turnCounts) {
      let isDone = false;
      machine.pool.run('solution', job(turns)).then(() => (isDone = true));
      await machine.until(() => isDone);
    }
    return [1, 2, 3].filter((turns) => machine.pool.has('solution', job(turns)));
  }
  const unlimited = threadPool();
  expect(await solveAll(unlimited, [1, 2, 3])).toEqual([1, 2, 3]);
  const entryBytes =
    estimateBytes(await unlimited.pool.run('solution', job(1))) + estimateBytes(JSON.stringify(job(1)));
  expect(await solveAll(threadPool(2, Math.round(2.5 * entryBytes)), [1, 2, 1, 3])).toEqual([1, 3]);
  expect(await solveAll(threadPool(2, Math.round(0.5 * entryBytes)), [1])).toEqual([]);
});

it('lets go of a signal once its job is done', async () => {
  const machine = threadPool(2);
  const { signal } = new AbortController();
  let isDone = false;
  machine.pool.run('solution', job(1), { signal }).then(() => (isDone = true));
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  await machine.until(() => isDone);
  expect(getEventListeners(signal, 'abort')).toHaveLength(0);
});
