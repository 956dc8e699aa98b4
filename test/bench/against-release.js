// The solver, and the wait for its curve in the page, against the first release.
import { chromium } from '@playwright/test';
import { pathToFileURL } from 'node:url';
import { simulate } from '../../dist/lib/core/index.js';
import { chromiumOptions, serveSite } from '../browser.js';
import { overPlane, paperAntenna, steps } from '../paper-antenna.js';
import { RELEASE } from './release.js';
import { median, report } from './report.js';

const released = await import(pathToFileURL(`${RELEASE}/dist/lib/core/index.js`));
const SWEEP = steps(650e6, 1100e6, 101);
const onDisc = { ...overPlane(paperAntenna(16)), pitchDeg: 9, reflector: { kind: 'disc', diameterM: 0.32 } };
let serial = 0;

async function timed(action) {
  const start = performance.now();
  const result = await action();
  return { result, ms: performance.now() - start };
}

// The two take turns, so that both meet the same noise. The first runs warm the compilers up.
for (const [name, antenna, frequencies, runs, atLeast] of [
  ['10 turns, cavity and tube, one frequency', paperAntenna(10), [900e6], 60, 2],
  ['The same, a sweep', paperAntenna(10), SWEEP, 12, 3],
  ['16 turns at 9° over a disc, a sweep', onDisc, SWEEP, 12, 3],
  ['35 turns over a plane, a sweep', overPlane(paperAntenna(35)), SWEEP, 9, 3],
  ['35 turns, cavity and tube, a sweep', paperAntenna(35), SWEEP, 3, 4],
]) {
  const all = [];
  for (let run = 0; run < runs; run++) {
    const fresh = { ...antenna, pitchDeg: antenna.pitchDeg + 1e-4 * ++serial };
    all.push([
      await timed(() => released.simulate(fresh, frequencies)),
      await timed(() => simulate(fresh, frequencies)),
    ]);
  }
  const [before, now] = [0, 1].map((which) => median(all.slice(runs / 3).map((pair) => pair[which].ms)));
  const errors = all.flatMap(([one, other]) =>
    one.result.map(({ gainDbic }, i) => Math.abs(gainDbic - other.result[i].gainDbic)),
  );
  report(name, before / now, '×', { atLeast }, `${now.toFixed(1)} ms against ${before.toFixed(1)} ms`);
  report('  Greatest change of gain', Math.max(...errors), 'dB', { atMost: 0.1 });
}

/** Runs in the page: one step of Turns, and the time until the gain figure has a new curve that is not stale. */
async function stepMs() {
  const slider = document.querySelector('input[type=range][aria-label="Turns"]');
  const curve = () => document.querySelector('.js-plotly-plot').data.find(({ name }) => name === 'Full-wave');
  const before = curve().y.join();
  const start = performance.now();
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(
    slider,
    Number(slider.value) + 0.25,
  );
  slider.dispatchEvent(new Event('input', { bubbles: true }));
  while (curve().opacity < 1 || curve().y.join() === before) await new Promise(requestAnimationFrame);
  return performance.now() - start;
}

const browser = await chromium.launch(chromiumOptions());
for (const turns of [10, 35]) {
  const times = [];
  for (const folder of [`${RELEASE}/dist/site`, 'dist/site']) {
    const site = await serveSite(folder);
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
    await page.goto(`${site.url}#v=1&d=0.107442&a=12.8&n=${turns}&f=950e6`);
    await page
      .getByText('Solved · power balance')
      .or(page.locator('[data-solver="solved"]'))
      .waitFor({ timeout: 60_000 });
    const waits = [];
    for (let step = 0; step < (turns > 20 ? 3 : 7); step++) {
      await page.waitForTimeout(700);
      waits.push(await page.evaluate(stepMs));
    }
    times.push(median(waits));
    await page.close();
    site.close();
  }
  const [before, now] = times;
  report(
    `Wait for the curve after a step, ${turns} turns`,
    now / before,
    '×',
    { atMost: 1 / 3 },
    `${now.toFixed(0)} ms against ${before.toFixed(0)} ms`,
  );
}
await browser.close();
