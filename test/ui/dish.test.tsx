// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, it, vi } from 'vitest';
import { PRESETS } from '../../src/core/design/presets.ts';
import { withDish } from '../../src/core/dish/dish.ts';
import { editDesign } from '../../src/store/design-actions.ts';
import { getInitialState, getState, setState } from '../../src/store/store.ts';
import DishBar from '../../src/ui/dish/DishBar.tsx';
import { DishMounting } from '../../src/ui/dish/DishMounting.tsx';
import { DishPerformance } from '../../src/ui/dish/DishPerformance.tsx';
import { YourFeed } from '../../src/ui/dish/YourFeed.tsx';
import { POOL } from '../../src/worker/shared-pool.ts';

vi.mock('../../src/worker/shared-pool.ts', async () => ({
  POOL: (await import('../thread-pool.ts')).runningPool(),
}));

afterEach(cleanup);

const presetNamed = (start) => PRESETS.find(({ name }) => name.startsWith(start)).design;
const solved = () =>
  vi.waitFor(() => expect(document.querySelector('[aria-busy="true"]')).toBeNull(), { timeout: 60_000 });
const fact = (label) =>
  [...document.querySelectorAll('dt')].find((dt) => dt.textContent.startsWith(label))?.nextElementSibling
    .textContent;
const numberIn = (label) => Number(fact(label).match(/[\d.]+/)[0]);

async function show(element, preset, dish = {}) {
  const { spareDish } = getInitialState();
  const design = withDish(presetNamed(preset), { ...spareDish, diameterM: 1.2, focalRatio: 0.4, ...dish });
  setState({ ...getInitialState(), design }, true);
  render(element);
  await solved();
}

it.each([
  ['HRPT', 'open end of the helix', 1],
  ['Backfire', 'back of the ground plane', -1],
])('the printed distances put the phase centre of the %s feed at the focus', async (preset, end, sign) => {
  await show(<DishMounting />, preset);
  // The focal length is 0.4 × 1200 mm, and the depth is D²/16f = 187.5 mm.
  expect(fact('F:')).toBe('480 mm');
  expect(fact('Phase centre')).toContain('from the ground plane, towards the tip');
  expect(numberIn('A:')).toBe(480 + sign * numberIn('Phase centre'));
  expect(Math.abs(numberIn('B:') - Math.hypot(600, numberIn('A:') - 187.5))).toBeLessThan(1);
  const drawing = screen.getByRole('img').textContent;
  for (const letter of 'FAB') expect(drawing).toContain(`${letter} = ${fact(`${letter}:`)}`);
  expect(document.body.textContent).toContain(`Point the ${end} towards the dish`);
  expect(new Set(document.body.textContent.match(/[RL]HCP/g))).toEqual(new Set(['RHCP']));
});

it('a dish of unknown size gets a rule instead of distances', async () => {
  await show(<DishMounting />, 'Backfire', { diameterM: null });
  expect(document.body.textContent).toContain(`A = F − ${numberIn('Phase centre')} mm`);
  expect(screen.getByRole('img').textContent).not.toContain('=');
});

it('the sheet gives a band around the design frequency, and a gain that agrees with its efficiency', async () => {
  await show(<DishPerformance />, 'Backfire');
  const [low, high] = fact('Dish band').match(/\d+/g).map(Number);
  expect([low < 1700, high > 1700]).toEqual([true, true]);
  const uniformDbic = 20 * Math.log10((Math.PI * 1200) / 176.35);
  expect(
    Math.abs(numberIn('Dish gain') - uniformDbic - 10 * Math.log10(numberIn('Aperture') / 100)),
  ).toBeLessThan(0.1);
});

it('a grid dish is linear, and its gain is in dBi', async () => {
  await show(<DishPerformance />, 'Backfire', { isGrid: true, signal: 'left' });
  expect([fact('Dish polarisation'), fact('Dish gain')]).toEqual(['Linear', expect.stringMatching(/ dBi$/)]);
});

it('a feed of the wrong polarisation offers to reverse the winding', async () => {
  await show(<YourFeed />, 'HRPT', { signal: 'left' });
  expect(fact('Dish polarisation')).toBe('RHCP, but the signal is LHCP');
  fireEvent.click(screen.getByRole('button', { name: 'Reverse the winding' }));
  await solved();
  expect([getState().design.handedness, fact('Dish polarisation')]).toEqual(['right', 'LHCP']);
});

it('the bar solves nothing during a drag, and marks its values as stale until it has caught up', async () => {
  await show(<DishBar />, 'HRPT');
  const before = fact('Aperture');
  const run = vi.spyOn(POOL, 'run');
  act(() => setState({ dragging: 'turns' }));
  act(() => editDesign({ turns: 2 }));
  expect([screen.getByRole('region').getAttribute('aria-busy'), fact('Aperture')]).toEqual(['true', before]);
  expect(run).not.toHaveBeenCalled();
  act(() => setState({ dragging: null }));
  await solved();
  expect(fact('Aperture')).not.toBe(before);
});
