import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { awaitsMatch, editDesign, loadStarterDesign, redo, undo } from '../../src/store/design-actions.ts';
import { readLink } from '../../src/core/link/link.ts';
import { connectNewHelixMatch } from '../../src/store/new-helix-match.ts';
import { getInitialState, getState, setState } from '../../src/store/store.ts';
import { runningPool } from '../thread-pool.ts';

const pool = runningPool();
const matched = () => vi.waitFor(() => expect(awaitsMatch(getState())).toBe(false), { timeout: 60_000 });
const STRIP = { network: 'none', stripTurns: expect.closeTo(0.2, 1) };

beforeEach(() => setState(getInitialState(), true));

it('adds the recommended match within the step that creates the helix', async () => {
  onTestFinished(connectNewHelixMatch(pool));
  loadStarterDesign(5800e6);
  await matched();
  expect(getState().design).toMatchObject(STRIP);
  undo();
  expect(getState().design).toBe(getInitialState().design);
  redo();
  expect(getState().design).toMatchObject(STRIP);
});

it('matches the helix as it is, if the user changes it or undoes it while waiting', async () => {
  onTestFinished(connectNewHelixMatch(pool));
  loadStarterDesign(5800e6);
  editDesign({ turns: 6 });
  await matched();
  expect(getState().design).toMatchObject({ ...STRIP, turns: 6 });
  undo();
  await matched();
  expect(getState().design).toMatchObject({ ...STRIP, turns: 10 });
  expect(getState().history.future).toHaveLength(1);
});

it('leaves a match that the user has chosen, and the match of a link', () => {
  loadStarterDesign(5800e6);
  editDesign({ network: 'taper' });
  expect(awaitsMatch(getState())).toBe(false);
  const { settings } = readLink('#v=2&d=0.0174&a=12.88042&n=10&f=5800000000&reflector=disc&boom=false');
  expect([settings.design.network, awaitsMatch(settings)]).toEqual(['section', false]);
});

it('keeps the line and says so if the search fails', async () => {
  onTestFinished(connectNewHelixMatch({ run: () => Promise.reject(new Error('Out of memory.')) }));
  loadStarterDesign(5800e6);
  await matched();
  expect(getState()).toMatchObject({
    design: { network: 'section' },
    notice: expect.stringContaining('Out of memory'),
  });
});
