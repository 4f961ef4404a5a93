import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { homeWith } from '../../support/homes';
import { addMosaic, crack, inspectionWith } from '../../support/inspections';
import { scratchFolder } from '../../support/scratch';
import { auditBothThemes } from '../audit';
import { openConsole } from '../console';
import { reach } from '../hands';

async function withMosaic(findings) {
  const folder = await inspectionWith({ findings });
  await addMosaic(folder);
  return folder;
}

test('an inspection is duplicated, renamed, archived and deleted, on screens that pass an audit', async () => {
  const user = scratchFolder();
  vi.stubEnv('HOME', user).stubEnv('XDG_DATA_HOME', join(user, 'data'));
  const ui = await openConsole([], homeWith({ 'Spring 2026': await withMosaic([crack(1, -3)]) }));
  const { page } = ui;
  const cards = () => page.getByRole('article').locator('strong').allInnerTexts();
  await expect
    .poll(() => page.getByRole('article').innerText())
    .toMatch(/Test dam\s+12 May 2026\s+seen\s+98\.7 %\s+findings\s+1/i);

  await ui.click('Duplicate for next year: Spring 2026');
  await auditBothThemes(page);
  await page.getByLabel('Its pool level').fill('97');
  await ui.click('Duplicate');
  await ui.click('Rename Spring 2027');
  await page.keyboard.type('Autumn 2027');
  await page.keyboard.press('Enter');
  await expect.poll(() => ui.status('Destination')).toMatch('Autumn 2027');
  await ui.click('Archive Spring 2026');
  await expect.poll(cards).toEqual(['Autumn 2027']);
  await auditBothThemes(page);

  await ui.click('Archive');
  await ui.click('Delete Spring 2026');
  await ui.click('Move to the trash');
  await expect.poll(cards).toEqual([]);
  expect(readdirSync(join(ui.home, 'inspections'))).toEqual(['Autumn 2027']);

  await ui.click('Findings');
  await page.getByRole('button', { name: /^Earlier F1/ }).waitFor();
  await ui.click('Set-up');
  await ui.click('Start from a BlueROV2');
  await auditBothThemes(page);
  for (const name of ['Controls', 'Site', 'Sections', 'Joints and zones']) {
    await ui.click(name);
    if (name === 'Sections') await ui.click('gravity');
    await auditBothThemes(page);
  }
}, 400_000);

test('earlier findings are on the face and beside today’s, and two mosaics are wiped', async () => {
  const home = homeWith({
    Before: await withMosaic([crack(1, -3), crack(2, 6, { type: 'spall' })]),
    Now: await withMosaic([crack(1, -3, { grade: 'severe' }), crack(2, 1, { grade: 'minor' })]),
  });
  const ui = await openConsole([], home);
  const { page } = ui;
  const rows = page.getByRole('button', { name: /^(Earlier )?F\d/ });
  const face = page.getByRole('application', { name: 'The mosaic' });
  const earlierStill = page.getByRole('application', { name: 'The earlier still' });
  await ui.click('Open Now');
  await expect.poll(() => ui.status('Destination')).toMatch('Now');
  await ui.click('See the findings');
  await ui.choose('Compare with', 'Before');

  await ui.click('Wipe to the earlier');
  const shareOfEarlier = () =>
    face.locator('g:has(> image[href*="/earlier/"])').evaluate((group) => {
      const [own, next] = [group.previousElementSibling, group.nextElementSibling].map(
        (clip) => clip.firstElementChild.width.baseVal.value,
      );
      return own / (own + next);
    });
  expect(await shareOfEarlier()).toBeCloseTo(0.5);
  await reach(page, page.getByRole('slider', { name: 'Wipe' }), 'ArrowRight');
  expect(await shareOfEarlier()).toBeCloseTo(0.55);
  const { x, y, width, height } = await face.boundingBox();
  await page.getByRole('slider', { name: 'Wipe' }).hover();
  await page.mouse.down();
  await page.mouse.move(x + 0.9 * width, y + height / 2);
  await page.mouse.up();
  expect(await shareOfEarlier()).toBeCloseTo(0.9, 1);
  await auditBothThemes(page);

  await face.getByText('Earlier F2').click();
  await page.getByRole('region', { name: 'The same place today' }).waitFor();
  expect(await earlierStill.locator('image').getAttribute('href')).toMatch('earlier/F2.jpg');
  await auditBothThemes(page);

  await ui.choose('Only this grade', 'severe');
  await expect.poll(() => rows.count()).toBe(1);
  await rows.click();
  await page.getByRole('application', { name: 'The still' }).waitFor();
  expect(await earlierStill.locator('image').getAttribute('href')).toMatch('earlier/F1.jpg');
  await page.getByRole('textbox', { name: 'Station' }).fill('−2,5');
  await page.keyboard.press('Enter');
  await expect.poll(() => rows.innerText()).toMatch('station −2.5');
  await auditBothThemes(page);
}, 400_000);
