import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from './fixtures.ts';

const MANUAL = 'dist/site/manual';
const read = (name) => readFileSync(join(MANUAL, name), 'utf8');
const pages = () => readdirSync(MANUAL).filter((name) => name.endsWith('.html'));

test('the contents list every page of the manual, and every link and picture in it resolves', () => {
  expect(pages()).toHaveLength(readdirSync('docs').filter((name) => name.endsWith('.md')).length);
  expect(pages().filter((name) => !read('index.html').includes(`href="${name}"`))).toEqual([]);
  const links = pages().flatMap((name) =>
    [...read(name).matchAll(/(?:href|src)="(?!https:)([^"#]*)#?([^"]*)"/g)].map(([, path, id]) => ({
      from: name,
      path: path || name,
      id: decodeURIComponent(id),
    })),
  );
  expect(links.filter(({ path }) => !existsSync(join(MANUAL, path)))).toEqual([]);
  expect(links.filter(({ path, id }) => id && !read(path).includes(`id="${id}"`))).toEqual([]);
});

test('on a phone, the header says what the app is for and links to a readable manual', async ({
  page,
  context,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(
    page.getByRole('banner').getByText('Design, match and build helical antennas.'),
  ).toBeInViewport();
  const [manual] = await Promise.all([
    context.waitForEvent('page'),
    page.getByRole('banner').getByRole('link', { name: 'Manual' }).click(),
  ]);
  await page.close();
  await manual.setViewportSize({ width: 390, height: 844 });
  await manual.getByRole('link', { name: 'Getting started' }).first().click();
  await expect(manual.getByRole('heading', { level: 1 })).toHaveText('Getting started');
  expect((await new AxeBuilder({ page: manual }).analyze()).violations).toEqual([]);
  for (const name of pages()) {
    await manual.goto(new URL(name, manual.url()).href);
    expect(await manual.evaluate(() => document.documentElement.scrollWidth), name).toBe(390);
  }
});
