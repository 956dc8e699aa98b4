import { afterEach, beforeEach, expect, it } from 'vitest';
import { pointsOf } from '../../src/core/study/plan.ts';
import { DEFAULT_STUDY } from '../../src/core/study/study.ts';
import { connectBackgroundSolver } from '../../src/store/background-solver.ts';
import { editDesign, loadDesign, undo } from '../../src/store/design-actions.ts';
import { readLink, writeLink } from '../../src/core/link/link.ts';
import { getInitialState, getState, setState, updateSettings } from '../../src/store/store.ts';
import { connectStudy, setStudyStopped, studyStatusOf } from '../../src/store/study.ts';
import { SHORT_HELIX } from '../solved-study.ts';
import { threadPool } from '../thread-pool.ts';

let machine;
let stops;
const status = () => studyStatusOf(getState());
const plan = () => getState().studyRun.plan;
const solved = () => machine.until(() => status() === 'solved');

beforeEach(() => {
  const study = { ...DEFAULT_STUDY, firstSteps: 3, secondSteps: 3 };
  setState({ ...getInitialState(), design: SHORT_HELIX, view: 'design', purpose: 'study', study }, true);
  machine = threadPool();
  stops = [connectBackgroundSolver(machine.pool), connectStudy()];
});
afterEach(() => stops.forEach((stop) => stop()));

it('solves nothing again for a change to its own parameters, its result or the match', async () => {
  await solved();
  editDesign({ pitchDeg: 15, diameterM: 0.1, lineOhm: 75 });
  updateSettings('study', { result: 'axialRatio' });
  expect([status(), machine.started().length]).toEqual(['solved', 9]);
});

it('keeps its plan during a drag of another slider, and starts again on release', async () => {
  await solved();
  setState({ dragging: 'turns' });
  editDesign({ turns: 3 });
  expect([status(), plan().design.turns]).toEqual(['solved', 4]);
  setState({ dragging: null });
  expect([status(), plan().design.turns]).toEqual(['solving', 3]);
});

it('stops and resumes, and solves only while it is on screen', async () => {
  await machine.until(() => machine.started().length === 4);
  setStudyStopped(true);
  expect([status(), machine.pool.isIdle()]).toEqual(['stopped', true]);
  setState({ view: 'build' });
  setStudyStopped(false);
  expect(machine.pool.isIdle()).toBe(true);
  setState({ view: 'design' });
  await solved();
  // Only the solves that were cancelled, one on each worker, are started twice.
  expect(machine.started()).toHaveLength(9 + machine.pool.backgroundWorkers);
});

it('keeps its ranges when a point is loaded, in one Undo step and in the link', async () => {
  updateSettings('study', { second: 'frequency' });
  await solved();
  const [before, { axes }] = [getState(), plan()];
  loadDesign(pointsOf(plan())[0].design, 'Point');
  expect([status(), plan().axes]).toEqual(['solved', axes]);
  const { settings, notice } = readLink(writeLink(getState()));
  expect([settings.study.secondFrom, settings.study.secondTo, notice]).toEqual([...axes[1].range, null]);
  undo();
  expect([getState().design, getState().study, plan().axes]).toEqual([before.design, before.study, axes]);
});
