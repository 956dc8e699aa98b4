import { expect } from '@playwright/test';
import { enter, openView, savedFigure, slider, test } from './fixtures.ts';
import { settled } from './views.ts';

test('the findings, the table and the list of figures share the first screen', async ({ page }) => {
  await openView(page, 'Paper');
  for (const part of [
    page.getByText('A longer helix has less bandwidth.', { exact: true }),
    page.getByRole('main').getByRole('table'),
    page.getByRole('navigation', { name: 'The figures' }),
  ])
    await expect(part).toBeInViewport({ ratio: 1 });
});

test('a jump takes the focus to its figure and back, and leaves the address alone', async ({ page }) => {
  await enter(page, 'Turns, exact value', '17');
  await openView(page, 'Paper');
  await expect(page).toHaveURL(/n=17.*paper|paper.*n=17/);
  const address = page.url();
  const list = page.getByRole('navigation', { name: 'The figures' });
  // Twelve figures, four patterns and the mountings.
  await expect(list.getByRole('button')).toHaveCount(17);
  for (const button of await list.getByRole('button').all()) {
    const target = page.getByRole('group', { name: await button.textContent(), exact: true });
    await button.press('Enter');
    await expect(target).toBeFocused();
    await expect(target).toBeInViewport({ ratio: 0.99 });
    await page.keyboard.press('Tab');
    await expect(target.getByRole('button', { name: 'Download' })).toBeFocused();
    await target.getByRole('button', { name: 'All figures' }).press('Enter');
    await expect(list).toBeFocused();
  }
  expect(page.url()).toBe(address);
});

test('the keyboard loads a labelled curve, and a saved picture keeps the labels', async ({ page }) => {
  await openView(page, 'Paper');
  await page.locator('#paper-fig-6').getByRole('button', { name: 'Load 22 turns' }).press('Enter');
  await expect(slider(page, 'Turns')).toHaveValue('22');
  const svg = await savedFigure(page, 'paper-fig-6', 'SVG');
  expect(svg.toString()).toContain('>22 turns<');
});

test('no label touches other text or leaves its figure, on a desk or a phone', async ({ page }) => {
  test.slow();
  await openView(page, 'Paper');
  await settled(page);
  const faults = () =>
    page.locator('.plot').evaluateAll((plots) =>
      plots.flatMap((plot) => {
        const frame = plot.getBoundingClientRect();
        const texts = [...plot.querySelectorAll('text')];
        return texts
          .filter((label) => {
            if (!label.matches('.annotation-text')) return false;
            const box = label.getBoundingClientRect();
            const touches = (other) =>
              box.left < other.right &&
              other.left < box.right &&
              box.top < other.bottom &&
              other.top < box.bottom;
            return (
              box.right > frame.right ||
              box.top < frame.top ||
              box.bottom > frame.bottom ||
              texts.some((other) => other !== label && touches(other.getBoundingClientRect()))
            );
          })
          .map((label) => `${plot.parentElement.dataset.figure}: ${label.textContent}`);
      }),
    );
  const widths = () =>
    page
      .locator('.plot')
      .evaluateAll((plots) => plots.map((plot) => plot.querySelector('svg').clientWidth - plot.clientWidth));
  for (const width of [1440, 390]) {
    await page.setViewportSize({ width, height: 900 });
    await expect.poll(widths).toEqual(Array(17).fill(0));
    // 53 in the ten shaded families, 2 bandwidths, 8 patterns and 4 mountings.
    await expect(page.locator('.annotation-text')).toHaveCount(67);
    expect(await faults()).toEqual([]);
  }
});
