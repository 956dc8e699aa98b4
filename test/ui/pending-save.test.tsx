// @vitest-environment happy-dom
import { act, cleanup, render } from '@testing-library/react';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { PendingSave } from '../../src/ui/plot/SaveMenu.tsx';
import { POOL } from '../../src/worker/shared-pool.ts';

const figureWith = (...names) => ({ series: names.map((name) => ({ name, x: [1, 2], y: [3, 4] })) });
const nextCheck = () => act(() => vi.advanceTimersByTime(200));

/** Requests a download, and returns the figures that are saved and a function that draws another figure. */
function requestSave(first) {
  const saved = [];
  const element = (figure) => (
    <PendingSave figure={figure} format="csv" onReady={() => saved.push(figure)} onEnd={() => {}} />
  );
  const { rerender } = render(element(first));
  return { saved, draw: (figure) => rerender(element(figure)) };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  cleanup();
  vi.useRealTimers();
  vi.restoreAllMocks();
});

it('a figure that waits for nothing is saved at once', () => {
  const figure = figureWith('King & Wong', 'Full-wave');
  expect(requestSave(figure).saved).toEqual([figure]);
});

it('a figure is not saved between the end of a solve and the drawing of its result', () => {
  const isSolving = vi.spyOn(POOL, 'isSolving').mockReturnValue(true);
  const { saved, draw } = requestSave(figureWith('King & Wong'));
  nextCheck();
  isSolving.mockReturnValue(false);
  nextCheck();
  expect(saved).toEqual([]);

  const solved = figureWith('King & Wong', 'Full-wave');
  draw(solved);
  nextCheck();
  expect(saved).toEqual([solved]);
});
