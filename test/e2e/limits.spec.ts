import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import {
  enter,
  exported,
  exportMenu,
  figure,
  openView,
  savedFigure,
  slider,
  test,
  unfold,
} from './fixtures.ts';

const HELIX = '#v=2&d=0.043&a=13&n=5&f=2400000000&reflector=infinite&boom=false&wire=0.002';
const field = (scope, name) => scope.getByRole('textbox', { name, exact: true });

test('the band and limits are checked on the plots, shared with Design, and undone', async ({
  page,
  site,
}) => {
  await page.goto(site + HELIX);
  await unfold(page, 'Band and limits');
  await enter(page, 'Lower edge', '2300');
  await enter(page, 'Upper edge', '2.5 GHz');
  await enter(page, 'Minimum gain', '8');
  await enter(page, 'Maximum VSWR', '1.01');
  const gain = figure(page, 'gain');
  await expect(gain).toContainText(/Pass: \d+\.\d dBic or more in the band \(minimum 8\)/);
  expect(String(await savedFigure(page, 'gain', 'SVG'))).toContain('or more in the band (minimum 8)');
  const { violations } = await new AxeBuilder({ page })
    .include('aside')
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'])
    .analyze();
  expect(violations).toEqual([]);

  await enter(page, 'Minimum gain', '20');
  await expect(gain).toContainText(/Fail: \d+\.\d dBic at \d+/);
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(gain).toContainText('Pass: ');

  const { x, y, width, height } = await slider(page, 'Pitch angle').boundingBox();
  await page.mouse.move(x + 0.33 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.36 * width, y + height / 2, { steps: 3 });
  await expect(gain).toContainText('Checking: about');
  await page.mouse.up();
  await expect(gain).toContainText('Pass: ');

  for (const name of ['Full-wave', '3 dB band', 'Your band'])
    await gain.getByRole('button', { name }).click();
  const visibleNames = () =>
    gain
      .locator('.js-plotly-plot')
      .evaluate(({ data }) => [
        ...new Set(
          data.filter(({ y, visible }) => visible !== false && y.some(Boolean)).map(({ name }) => name),
        ),
      ]);
  await expect.poll(visibleNames).toEqual(['Frequency', expect.stringContaining('Wong'), 'This design']);

  await page.reload();
  await openView(page, 'Match');
  await expect(figure(page, 'vswr')).toContainText(/Fail: 1\.\d\d at \d+ MHz \(maximum 1\.01\)/);
  await openView(page, 'Design');
  await expect(field(page.getByRole('main'), 'Minimum gain')).toHaveValue('8');
  await expect(field(page.getByRole('main'), 'Upper frequency')).toHaveValue('2500');
});

test('the plots and exports use the chosen points, from one solve', async ({ page, site }) => {
  await page.goto(site + HELIX);
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    window.spanSolves = 0;
    Worker.prototype.postMessage = function (request, ...rest) {
      if (request.args?.[0]?.frequenciesHz?.length === 5) window.spanSolves++;
      return postMessage.call(this, request, ...rest);
    };
  });
  await unfold(page, 'Band and limits');
  await enter(page, 'Start', '1000');
  await enter(page, 'Stop', '900');
  await expect(page.getByRole('alert')).toHaveText('The stop must be above the start, 1000 MHz.');
  await enter(page, 'Stop', '5000');
  await enter(page, 'Points', '5000');
  await expect(page.getByRole('alert')).toContainText('a whole number from 2 to 1001');
  await enter(page, 'Points', '5');

  const expectedMhz = [1000, 2000, 3000, 4000, 5000];
  const numbers = (file, pattern) => [...String(file).matchAll(pattern)].map(([, text]) => Number(text));
  expect(numbers(await savedFigure(page, 'gain', 'CSV'), /^Full-wave,([\d.]+),/gm)).toEqual(expectedMhz);

  expect(await page.evaluate(() => window.spanSolves)).toBe(1);

  expect(numbers(await exported(page, 'Sweep (.csv)'), /^([\d.]+),/gm)).toEqual(expectedMhz);
  expect(numbers(await exported(page, 'Feed impedance'), /^(\d+)000000 /gm)).toEqual(expectedMhz);
  expect(String(await exported(page, 'NEC-2 deck'))).toContain('\nFR 0 5 0 0 1000 1000\n');
  await page.keyboard.press('Escape');

  await enter(page, 'Stop', '30000');
  await enter(page, 'Start', '20000');
  await expect(page.getByRole('main')).toContainText('Your span cannot be solved: C/λ is above');
  const menu = await exportMenu(page);
  await menu.getByRole('button', { name: 'Sweep (.csv)' }).click();
  await expect(menu.getByRole('status')).toContainText(
    'The file was not saved.The span cannot be solved: C/λ is above',
  );
  await page.getByRole('button', { name: 'Clear the sweep' }).click();
  expect(String(await exported(page, 'NEC-2 deck'))).toContain('\nFR 0 1 0 0 2400 0\n');
});
