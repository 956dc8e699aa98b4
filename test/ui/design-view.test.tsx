// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, it, vi } from 'vitest';
import { starterDesign } from '../../src/core/design/starter.ts';
import { undo } from '../../src/store/design-actions.ts';
import { editDish } from '../../src/store/dish-actions.ts';
import { getInitialState, getState, setState } from '../../src/store/store.ts';
import { CandidateCard } from '../../src/ui/design/CandidateCard.tsx';
import { Candidates } from '../../src/ui/design/Candidates.tsx';
import { DishFeed } from '../../src/ui/design/DishFeed.tsx';
import { LoadButton } from '../../src/ui/design/LoadButton.tsx';
import { DISH_SEARCH, SEARCH } from '../../src/ui/design/search-controls.ts';
import { POOL } from '../../src/worker/shared-pool.ts';
import { setupOf } from '../search-steps.ts';

vi.mock('../../src/worker/shared-pool.ts', async () => ({
  POOL: (await import('../thread-pool.ts')).runningPool(),
}));
vi.mock('../../src/core/search/trade-off.ts', () => ({ traceTradeOff: async () => undefined }));
vi.mock('../../src/ui/plot/FigureCard.tsx', () => ({ FigureCard: () => null }));

afterEach(cleanup);

const STARTER = starterDesign(2400e6, 'mm');
const patient = { timeout: 110_000 };

function open(design, settings) {
  setState({ ...getInitialState(), design }, true);
  setState({ view: 'design', ...settings });
}

it('a fix is one step, and the search that follows offers the design that proved it, even if stopped at once', async () => {
  const design = { ...STARTER, reflector: 'infinite', feedHeightM: 0.0005 };
  open(design, { request: { ...getInitialState().request, leastGainDbic: 9, longestM: 0.1 } });
  render(<Candidates />);
  const button = await screen.findByRole('button', { name: /^Set feed height to/ }, patient);
  expect(screen.getByRole('alert').textContent).toContain(
    'The feed height, 0.5 mm, is too low for 2.5 mm wire',
  );
  expect(screen.queryByRole('article')).toBeNull();

  const { knownSolution } = getState().search.advice.fix;
  fireEvent.click(button);
  act(SEARCH.stop);
  await screen.findByRole('button', { name: 'Search again' }, patient);
  expect(screen.queryByRole('alert')).toBeNull();
  expect(screen.getByRole('button', { name: /^Load/ })).toBeDefined();
  expect(getState().search.candidates.highest.design).toEqual(knownSolution.matched.design);
  setState({ view: 'build' });
  undo();
  expect(getState().design).toEqual(design);
});

it('a backfire result says which way its beam points, and what it radiates', () => {
  const design = { ...STARTER, handedness: 'left', reflectorSizeM: 0.035, feedRadiusM: 0 };
  const candidate = {
    goal: 'highest',
    design,
    gainDbic: 9,
    hpbwDeg: 60,
    axialRatioDb: 1,
    lengthM: 0.3,
    usableHz: null,
    unmet: [],
  };
  const card = (change) =>
    render(
      <CandidateCard
        candidate={{ ...candidate, design: { ...design, ...change } }}
        goals={['highest']}
        pictureScale={{ scale: 1000, height: 100 }}
        request={setupOf(design).request}
      />,
    ).container.textContent;
  expect(card({})).toMatch(
    /backfire antenna: its beam points backwards.*left-hand winding and radiates RHCP/,
  );
  expect(card({ reflectorSizeM: 0.12 })).not.toContain('backfire');
});

it.each([
  [{ matchHz: 2450e6 }, 2400e6, /match is now designed for 2400 MHz instead of 2450 MHz/],
  [{}, 2425e6, /frequency has changed from 2400 MHz to 2425 MHz/],
  [{ matchHz: 2400e6 }, 2400e6, /^$/],
])(
  'Load on a page with %j, of a result for %d Hz, names any frequency that it replaces',
  (page, frequencyHz, notice) => {
    setState({ ...getInitialState(), design: { ...STARTER, ...page } }, true);
    render(
      <LoadButton matched={{ design: { ...STARTER, turns: 7, frequencyHz }, faults: [] }} name="Shortest" />,
    );
    fireEvent.click(screen.getByRole('button'));
    expect(getState().notice ?? '').toMatch(notice);
  },
);

it('a dish search carries on in another view, and after one of its results is loaded', async () => {
  const run = vi.spyOn(POOL, 'run');
  const started = () => run.mock.calls.filter(([, , { priority }]) => priority === 'background');
  open(STARTER, { purpose: 'dish' });
  const view = render(<DishFeed />);
  await screen.findByRole('article', { name: 'Feed' }, patient);
  view.unmount();
  setState({ view: 'build' });
  const { progress } = DISH_SEARCH.getState();
  await vi.waitFor(() => expect(DISH_SEARCH.getState().progress).toBeGreaterThan(progress + 0.02), patient);

  setState({ view: 'design' });
  render(<DishFeed />);
  fireEvent.click(screen.getByRole('button', { name: 'Load: Dish feed' }));
  expect(DISH_SEARCH.getState().progress).toBeGreaterThan(progress + 0.02);
  expect(started().map(([name, , { signal }]) => [name, signal.aborted])).toEqual(
    ['findStandardFeed', 'searchFeed', 'searchFeed'].map((name) => [name, false]),
  );

  // A dish that cannot be fed ends the search.
  act(() => editDish({ heightM: 1 }));
  expect(started().at(-1)[2].signal.aborted).toBe(true);
});
