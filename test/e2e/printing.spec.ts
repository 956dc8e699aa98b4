import { expect } from '@playwright/test';
import { pagesIn, test } from './fixtures.ts';
import { settled } from './views.ts';

const CUP = 'reflector=cup&size=0.09&rim=0.16&depth=0.03&boom=true&wire=0.006&feed=0.004&net=taper&unit=in';
/** Designs with cautions, doubts and the longest lists. */
const LONG_SHEETS = {
  'a close winding of thick wire':
    'd=0.043&a=6&n=2.5&f=2400000000&reflector=square&boom=true&wire=0.006&feed=0.004&net=taper&unit=in',
  'a flared cup far below its band': `d=0.043&a=13&n=2&f=1200000000&hand=left&medium=wire&z0=25&${CUP}`,
  'a flared cup above its band': `d=0.043&a=6&n=2.5&f=3200000000&hand=left&medium=microstrip&${CUP}`,
  'a flared cup with a taper on a board': `d=0.043&a=6&n=2.5&f=2400000000&medium=microstrip&${CUP}`,
};

for (const [name, link] of Object.entries(LONG_SHEETS)) {
  test(`the sheet for ${name} prints within the margins, on three pages at most`, async ({ page, site }) => {
    await page.goto(`${site}#v=1&view=build&${link}`);
    const sheet = page.getByRole('article', { name: 'Build sheet' });
    await expect(sheet).toContainText('Diameter +', { timeout: 90_000 });
    await settled(page);
    await expect(sheet).toContainText('Check this design before you cut');
    await expect(sheet).toContainText('≈ Outside the validated range');
    await page.emulateMedia({ media: 'print' });
    expect(await sheet.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
    for (const format of ['A4', 'Letter']) expect(await pagesIn(page, format)).toBeLessThanOrEqual(3);
  });
}

test('a bend and a taper are both drawn, and a fix prints as text', async ({ page, site }) => {
  await page.goto(
    `${site}#v=1&view=build&d=0.0431&a=12.7&n=4&f=2400000000&reflector=disc&boom=false&wire=0.0016&metal=copper&core=printed&feed=0.0019&flat.n=0.17&flat.a=0.2&net=taper&z0=110`,
  );
  const sheet = page.getByRole('article', { name: 'Build sheet' });
  await expect(sheet).toContainText('Diameter +', { timeout: 90_000 });
  await settled(page);
  await page.emulateMedia({ media: 'print' });
  await expect(sheet.getByRole('img', { name: /unrolled/ })).toHaveCount(2);
  await expect(sheet.getByRole('list', { name: 'Design checks' }).getByRole('button').first()).toHaveCSS(
    'border-style',
    'none',
  );
});

test('a strip on a pipe has a slot, and its outline prints at full size', async ({ page, site }) => {
  await page.goto(
    `${site}#v=1&view=build&d=0.04&a=12.5&n=4&f=2400000000&reflector=cup&boom=false&wire=0.002&metal=copper&core=pipe&feed=0.003&flat.n=0.25&flat.a=0.1&strip.n=0.22&strip.w=0.007&strip.end=0.003&net=taper&z0=110`,
  );
  const sheet = page.getByRole('article', { name: 'Build sheet' });
  await expect(sheet).toContainText('Diameter +', { timeout: 90_000 });
  await settled(page);
  await page.emulateMedia({ media: 'print' });
  await expect(sheet).toContainText('Slot the pipe for the strip');
  const outline = await page.getByRole('img', { name: /^Matching strip/ }).boundingBox();
  expect((outline.width * 25.4) / 96).toBeCloseTo(186, 1);
});

test('the sheet for a design that the solver refuses says why once', async ({ page, site }) => {
  await page.goto(`${site}#v=1&view=build&d=0.043&a=6&n=2.5&f=3600000000&${CUP}`);
  const sheet = page.getByRole('article', { name: 'Build sheet' });
  await expect(sheet).toContainText(/\d–\d+ MHz/, { timeout: 90_000 });
  await settled(page);
  await expect(sheet.getByText('too thick for the thin-wire method')).toHaveCount(1);
});
