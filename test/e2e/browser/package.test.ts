import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { openBrowser } from '../../support/browser';
import { forebay } from '../../support/built';
import { AWKWARD, bowFilm, diveAgain } from '../../support/deliverables';
import { addMosaic, crack, inspectionWith, SITE } from '../../support/inspections';
import { scratchFolder } from '../../support/scratch';

const NOTES = '</script><img src=x onerror="document.title=1"> {{ 1 + 1 }} <!--';

test('a client opens the package from a disk, moves about the mosaic, and plays a clip', async () => {
  const findings = [crack(1, -3, { timeS: 6, type: AWKWARD, notes: NOTES }), crack(2, 6)];
  const folder = await inspectionWith({ findings, site: { ...SITE, name: '</title><i>Dam' } });
  await Promise.all([addMosaic(folder), diveAgain(folder, await bowFilm())]);
  const out = join(scratchFolder(), 'For #1 & 100%');
  expect(forebay('export', 'package', folder, '--out', out, '--no-dives').status).toBe(0);

  const page = await openBrowser();
  const [troubles, loaded] = [[], []];
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('console', (message) => message.type() === 'error' && troubles.push(message.text()));
  page.on('request', (request) => loaded.push(request.url()));
  await page.goto(pathToFileURL(join(out, 'index.html')).href);
  await page.getByRole('heading', { name: '</title><i>Dam' }).waitFor();

  // The second crack is 1 m long, and the pointer holds on to the face as it zooms and drags.
  const mark = page.getByRole('application').getByRole('link', { name: /^F2/ }).locator('.mark');
  const line = () => mark.evaluate((path) => ({ ...path.getBoundingClientRect().toJSON() }));
  const place = async () =>
    (await page.locator('[data-place]').innerText()).match(/\d+\.\d+/g).map(Number);
  await expect.poll(async () => (await line()).width).toBeGreaterThan(20);
  const before = await line();
  await page.mouse.move(before.x, before.y);
  await page.mouse.wheel(0, -300);
  await expect.poll(async () => (await line()).width / before.width).toBeGreaterThan(1.5);
  await page.mouse.down();
  await page.mouse.move(before.x + 40, before.y + 60, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await line()).x - before.x).toBeCloseTo(40, -0.5);
  expect(await place()).toEqual([expect.closeTo(5.5, 1), expect.closeTo(95, 1)]);

  await page.getByRole('button', { name: 'Inspected part' }).click();
  await page.getByRole('application').getByText('F1', { exact: true }).click();
  const sheet = page.getByRole('article', { name: 'F1' });
  expect(await sheet.innerText()).toContain(NOTES);
  await expect.poll(() => sheet.locator('img').evaluate((img) => img.naturalWidth)).toBe(400);
  await sheet.locator('video').evaluate((video) => {
    video.currentTime = 9.6;
    return video.play();
  });
  await expect.poll(() => sheet.locator('video').evaluate((video) => video.ended)).toBe(true);
  await expect
    .poll(() => page.locator('[data-caption]').innerText())
    .toMatch(/^Station 21\.25 m .*\nF1 =<b>x<\/b>/);

  expect(await page.title()).toBe('</title><i>Dam');
  expect(troubles).toEqual([]);
  expect(loaded).toContainEqual(expect.stringMatching('mosaic/0-1-0.webp'));
  const elsewhere = (url) => !url.startsWith(pathToFileURL(out).href) && !url.startsWith('data:');
  expect(loaded.filter(elsewhere)).toEqual([]);
});
