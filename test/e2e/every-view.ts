// A walk through the views, for the browsers that Playwright does not drive.
import { expect } from '@playwright/test';

/** Words that a view shows once it has its answer, and how many figures it has while its folds are shut. */
const SHOWN = {
  Radiation: [/Sidelobe level\s*−1\d\.\d dB/, 5],
  Match: [/Recommended[^]*Line width/, 2],
  Build: [/Diameter \+/, 0],
  Design: [/(Match to 50 Ω[^]*){3}/, 1],
  Paper: [/Your helix, placed by C\/λ \(full-wave\)/, 17],
  Learn: [/Short experiments/, 0],
  Explore: [/\d dBicFull-wave/, 4],
};

const SOLVED = { timeout: 180_000 };

/** `evaluate` runs a function in the page, and `openView` clicks a view's link. */
export async function visitEveryView({ evaluate, openView }) {
  for (const [view, [words, plots]] of Object.entries(SHOWN)) {
    await openView(view);
    await expect
      .poll(() => evaluate(() => document.querySelector('main').textContent), { ...SOLVED, message: view })
      .toMatch(words);
    await expect
      .poll(() => evaluate(() => document.querySelectorAll('.js-plotly-plot').length), {
        ...SOLVED,
        message: view,
      })
      .toBe(plots);
  }
  // Explore is the last view. Its power balance checks the solver's arithmetic in this browser.
  await evaluate(() => document.querySelector('main .status-bar summary').click());
  await expect
    .poll(() => evaluate(() => document.querySelector('main').textContent), SOLVED)
    .toMatch(/power balance\)\s*100\.0/);
}
