import { afterEach, beforeEach, expect, it } from 'vitest';
import { starterDesign } from '../../src/core/design/starter.ts';
import { editDesign, loadDesign } from '../../src/store/design-actions.ts';
import { connectSearch } from '../../src/store/search.ts';
import { updateSettings, getInitialState, getState, setState } from '../../src/store/store.ts';
import { threadPool } from '../thread-pool.ts';

const DESIGN = { ...starterDesign(1296e6, 'mm'), reflector: 'infinite' };
let search, until;

beforeEach(() => {
  setState({ ...getInitialState(), design: DESIGN }, true);
  updateSettings('request', { leastGainDbic: 9, longestM: 0.12 });
  const threads = threadPool();
  [search, until] = [connectSearch(threads.pool), threads.until];
});
afterEach(() => search.disconnect());

const now = () => getState().search;

it('a search waits for Design to open, goes on in another view, and is there on return', async () => {
  expect(now()).toBeNull();
  updateSettings('request', { winding: 'pitch' });
  setState({ view: 'design' });
  await until(() => now().progress > 0);
  const { specification, progress } = now();
  setState({ view: 'explore' });
  await until(() => now().candidates.highest?.matched);
  setState({ view: 'design' });
  expect(now().specification).toBe(specification);
  expect(now().progress).toBeGreaterThan(progress);
});

it('loading a result keeps the search, other parts start another, and going back finds the first', async () => {
  updateSettings('request', { stock: 'metric' });
  setState({ view: 'design' });
  await until(() => now().phase === 'done');
  const { specification, candidates } = now();
  loadDesign(candidates.highest.design, 'Highest gain');
  editDesign({ turns: 3 });
  expect(now().specification).toBe(specification);

  editDesign({ handedness: 'left' });
  expect([now().phase, now().candidates]).toEqual(['searching', {}]);
  editDesign({ handedness: 'right' });
  expect([now().phase, now().candidates]).toEqual(['done', candidates]);
});

it('a drag of the frequency starts one search, at its end', () => {
  setState({ view: 'design', dragging: 'frequencyHz' });
  editDesign({ frequencyHz: 1300e6 });
  expect(now()).toBeNull();
  setState({ dragging: null });
  expect(now().specification.request.frequencyHz).toBe(1300e6);
});
