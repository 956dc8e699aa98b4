// The page's weight, and its frame time during a drag against the same page at rest.
import { chromium } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromiumOptions, serveSite } from '../browser.js';
import { report } from './report.js';

const FRAMES = 180;
const site = await serveSite();
const browser = await chromium.launch(chromiumOptions());
const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
const page = await context.newPage();

const scripts = new Set();
context.on(
  'request',
  (request) => request.url().endsWith('.js') && scripts.add(request.url().slice(site.url.length)),
);
await page.goto(site.url);
await page.locator('.main-svg').nth(11).waitFor();
await page.waitForTimeout(2000);
const bytes = [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(`dist/site/${path}`)).length, 0);
report('First view, gzipped JavaScript', bytes / 1000, 'kB', { atMost: 550 });

/** Runs in the page. Records the outline of the beam, which is the only stroked path on a canvas with so many points. */
function watchBeam() {
  const context = CanvasRenderingContext2D.prototype;
  const { beginPath, lineTo, stroke } = context;
  let [points, total] = [0, 0];
  context.beginPath = function () {
    [points, total] = [0, 0];
    beginPath.call(this);
  };
  context.lineTo = function (x, y) {
    [points, total] = [points + 1, total + x + y * y];
    lineTo.call(this, x, y);
  };
  context.stroke = function (...path) {
    if (points === 182 || points === 362) window.beamOutline = total;
    stroke.apply(this, path);
  };
}

/**
 * Runs in the page. Moves a slider on every frame, as a pointer that never rests would, between 10 % and 90 % of its
 * range. Counts the frames in which the value changed, and those of them in which each result changed too.
 */
async function timeFrames([label, frames]) {
  const slider = label && document.querySelector(`input[type=range][aria-label="${label}"]`);
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;
  const paths = (figure) =>
    [...(figure?.querySelectorAll('.trace path') ?? [])]
      .map((path) => path.getAttribute('d') + path.getAttribute('transform'))
      .join();
  // In a drag the painter keeps Plotly's data in step with the strokes.
  const curve = (id) =>
    document
      .querySelector(`[data-figure="${id}"] .js-plotly-plot`)
      ?.data.find(({ name }) => name === 'Full-wave');
  const values = (trace) => `${trace?.x[0]} ${trace?.y.join()}`;
  const readers = {
    value: () => slider?.value,
    figure: () => paths(document.querySelector('.plot')),
    gain: () => values(curve('gain')),
    beamwidth: () => values(curve('beamwidth')),
    readouts: () =>
      [...document.querySelectorAll('.reading[data-source=fullWave]')].map((at) => at.textContent).join(),
    beam: () => window.beamOutline,
  };
  const read = () => Object.entries(readers).map(([name, reader]) => [name, reader()]);
  const counts = Object.fromEntries([...Object.keys(readers), 'accurate'].map((name) => [name, 0]));
  const [min, max, rest] = slider ? [slider.min, slider.max, slider.value].map(Number) : [];
  const move = (value) => {
    setValue.call(slider, value);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
  };
  if (slider) slider.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
  await new Promise(requestAnimationFrame);
  let last = Object.fromEntries(read());
  const start = performance.now();
  for (let frame = 0; frame < frames; frame++) {
    if (slider) move(min + (max - min) * (0.1 + 0.8 * Math.abs(((frame / 45) % 2) - 1)));
    await new Promise(requestAnimationFrame);
    const now = Object.fromEntries(read());
    if (now.value !== last.value) {
      for (const name in now) if (now[name] !== last[name]) counts[name]++;
      // A draft is drawn faint.
      if (curve('gain')?.opacity === 1) counts.accurate++;
    }
    last = now;
  }
  const meanMs = (performance.now() - start) / frames;
  if (slider) {
    move(rest);
    slider.dispatchEvent(new PointerEvent('pointerup', { bubbles: true }));
  }
  return { meanMs, counts };
}

await page.locator('[data-figure="peak-gain"] progress').waitFor({ state: 'detached', timeout: 300_000 });
await page.waitForTimeout(5000);
const idle = await page.evaluate(timeFrames, [null, FRAMES]);
report('Frame time at rest', idle.meanMs, 'ms');

async function drag(label, where = '', waitMs = 1500) {
  await page.waitForTimeout(waitMs);
  const { meanMs, counts } = await page.evaluate(timeFrames, [label, FRAMES]);
  report(
    `Dragging ${label}${where}, against rest`,
    meanMs / idle.meanMs,
    '×',
    { atMost: 1.35 },
    `first figure redrawn in ${counts.figure} of ${counts.value} frames`,
  );
  return counts;
}

const FOLLOWERS = { gain: 'gain curve', beamwidth: 'beamwidth curve', readouts: 'readouts', beam: 'beam' };
const DESIGNS = {
  'the first page': '',
  'a new helix, with its strip':
    '#v=2&d=0.0425&a=13.07128&n=10&f=2400000000&reflector=disc&boom=false&wire=0.0025&feed=0.00425&size=0.12&metal=copper&flat.n=0.19&flat.a=0&strip.n=0.19&strip.w=0.007&net=none',
};
await page.addInitScript(watchBeam);
for (const [name, link] of Object.entries(DESIGNS)) {
  for (const label of ['Diameter', 'Pitch angle', 'Turns']) {
    await page.goto('about:blank');
    await page.goto(site.url + link);
    const counts = await drag(label, ` 5 s after loading ${name}`, 5000);
    const percent = (count) => (100 * count) / counts.value;
    for (const [key, part] of Object.entries(FOLLOWERS))
      report(`  Frames with a change in the ${part}`, percent(counts[key]), '%', { atLeast: 90 });
    report('  Frames with an interpolated or exact curve, not a draft', percent(counts.accurate), '%');
  }
}

/** A pitch that has not been solved yet, so that the tables are filling in as the drag starts. */
async function restartTables(pitchDeg) {
  const field = page.getByRole('textbox', { name: 'Pitch angle, exact value' });
  await field.fill(String(pitchDeg));
  await field.press('Enter');
  await page.locator('[data-figure="peak-gain"] progress').waitFor();
}

await page.goto('about:blank');
await page.goto(site.url);
for (const [i, label] of ['Diameter', 'Pitch angle', 'Turns', 'Frequency'].entries()) {
  await restartTables(12.9 + i / 10);
  await drag(label, ', tables filling in', 500);
}
await page.getByRole('link', { name: 'Paper' }).click();
await page.locator('.js-plotly-plot').first().waitFor();
await drag('Pitch angle', ' in Paper', 5000);
await page.getByRole('link', { name: 'Explore' }).click();
await page.getByText('Formulas', { exact: true }).click();
await page.getByRole('checkbox', { name: /Kraus/ }).check();
await page.getByRole('checkbox', { name: /Emerson/ }).check();
for (let pin = 0; pin < 4; pin++) await page.getByRole('button', { name: 'Pin', exact: true }).click();
await drag('Turns', ' with overlays and 4 pins');

await page.getByRole('link', { name: 'Radiation' }).click();
await page.locator('[data-figure="pattern-3d"] canvas').first().waitFor();
await drag('Frequency', ' in Radiation');
await drag('Turns', ' in Radiation');

async function secondsFor(action, done) {
  const start = performance.now();
  await action();
  await done();
  return (performance.now() - start) / 1000;
}

await page.goto(`${site.url}#v=1&view=match&d=0.107442&a=12.8&n=10&f=950e6`);
const rows = Array.from(
  { length: 100_000 },
  (_, i) =>
    `${6e8 + 5e3 * i} ${(0.3 * Math.sin(i / 3e3)).toFixed(9)} ${(0.3 * Math.cos(i / 2e3)).toFixed(9)}`,
);
const file = {
  name: 'long.s1p',
  mimeType: 'text/plain',
  buffer: Buffer.from(`# Hz S RI R 50\n${rows.join('\n')}`),
};
await page.waitForTimeout(3000);
report(
  'Opening 100,000 points',
  await secondsFor(
    () => page.getByLabel('Measurement file').setInputFiles(file),
    () => page.getByText('Measured: long.s1p').first().waitFor(),
  ),
  's',
);
await drag('Turns', ' in Match over them');

await page.goto(`${site.url}#v=1&view=radiation&d=0.107442&a=12.8&n=10&f=950e6`);
await page.getByRole('button', { name: 'Remove long.s1p' }).click();
const cutRows = Array.from({ length: 50_000 }, (_, i) => {
  const [cut, deg] = [Math.floor(i / 1000), 0.36 * (i % 1000) - 180];
  return `${900 + 2 * cut},${deg.toFixed(2)},${(13 - cut / 10 - Math.abs(deg) / 6 + Math.sin(deg)).toFixed(3)}`;
});
const chamber = {
  name: 'chamber.csv',
  mimeType: 'text/csv',
  buffer: Buffer.from(`Frequency (MHz),Theta (deg),Gain (dBic)\n${cutRows.join('\n')}`),
};
await page.locator('[data-figure="pattern-3d"] canvas').first().waitFor();
await page.waitForTimeout(3000);
report(
  'Opening 50 cuts in 50,000 rows',
  await secondsFor(
    () => page.getByLabel('Measurement file').setInputFiles(chamber),
    () => page.getByText('Measured: chamber.csv').first().waitFor(),
  ),
  's',
);
for (let cut = 0; cut < 3; cut++) await page.getByLabel('Add a cut').selectOption({ index: 10 });
await drag('Frequency', ' in Radiation over four of them');

const confirmed = page.getByRole('button', { name: 'Try shaped windings' });
report(
  'Designing for 14 dBic within a metre',
  await secondsFor(
    () =>
      page.goto(
        `${site.url}#v=1&view=design&d=0.107442&a=12.8&n=10&f=950e6&want.f=1296e6&want.gain=14&want.length=1`,
      ),
    () => confirmed.waitFor(),
  ),
  's',
);

await page.goto('about:blank');
const firstS = await secondsFor(
  () =>
    page.goto(
      `${site.url}#v=2&view=design&d=0.04&a=12.8&n=6&f=2425e6&boom=false&wire=0.0016&feed=0.005&metal=copper&want.f=2400e6&want.to=2450e6&want.length=0.25&want.width=0.3`,
    ),
  () => page.getByText('Best so far').first().waitFor(),
);
report('Choosing the reflector too: a first solved answer', firstS, 's', { atMost: 5 });
const restS = await secondsFor(
  () => undefined,
  () => confirmed.waitFor({ timeout: 300_000 }),
);
report('  All three confirmed', firstS + restS, 's', { atMost: 60 });

await browser.close();
site.close();
