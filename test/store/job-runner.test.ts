import { beforeEach, expect, it } from 'vitest';
import { createJobRunner } from '../../src/store/job-runner.ts';

let runner, started, reports;
const jobs = (keys) => [...keys].map((key) => ({ key }));
const runningKeys = () => runner.running().map(({ key }) => key);
const settle = () => new Promise((resolve) => setTimeout(resolve));

beforeEach(() => {
  [started, reports] = [[], []];
  runner = createJobRunner({
    run: ({ key }, signal) =>
      new Promise((resolve, reject) => started.push({ key, signal, resolve, reject })),
    onResult: ({ key }, result) => reports.push([key, result, runningKeys()]),
    onError: ({ key }, reason) => reports.push([key, reason, runningKeys()]),
  });
});

it('starts jobs in order up to the limit, keeps those still listed, and cancels the rest', () => {
  runner.runOnly(jobs('abc'), 2);
  runner.runOnly(jobs('cdb'), 2);
  expect(started.map(({ key, signal }) => [key, signal.aborted])).toEqual([
    ['a', true],
    ['b', false],
    ['c', false],
  ]);
});

it('removes a job and aborts its signal before it reports the result or the error', async () => {
  runner.runOnly(jobs('ab'));
  started[0].resolve(1);
  started[1].reject(new Error('Out of memory.'));
  await settle();
  expect(reports).toEqual([
    ['a', 1, ['b']],
    ['b', 'Out of memory', []],
  ]);
  expect(started.map(({ signal }) => signal.aborted)).toEqual([true, true]);
});

it('ignores the outcome of a cancelled job, even if its key has been started again', async () => {
  runner.runOnly(jobs('ab'));
  runner.cancel();
  runner.runOnly(jobs('ab'));
  started[0].resolve(1);
  started[1].reject(new Error('cancelled'));
  await settle();
  expect([reports, runningKeys()]).toEqual([[], ['a', 'b']]);
});
