import { expect } from '@playwright/test';

export const VIEWS = ['Explore', 'Radiation', 'Match', 'Design', 'Build', 'Paper', 'Learn'];

/** Waits until the view has loaded, its solvers are done and its figures are drawn. */
export async function settled(page) {
  await expect(page.getByText('Loading…')).toHaveCount(0);
  await expect(page.getByRole('progressbar')).toHaveCount(0, { timeout: 90_000 });
  await expect(page.locator('.plot > div:not(.js-plotly-plot)')).toHaveCount(0);
}
