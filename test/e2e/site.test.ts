import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { plain } from '../support/inspections';
import { openConsole } from './console';

test('a dam is described from a type, a DXF file and a picture, and is kept', async () => {
  const ui = await openConsole();
  const { page } = ui;
  const enter = async (label, value) => {
    await page.getByLabel(label, { exact: true }).fill(value);
    await page.keyboard.press('Tab');
  };
  const bring = (label, file) => page.locator(`input[data-for="${label}"]`).setInputFiles(file);
  await ui.click('New inspection');
  await page.getByLabel('Name', { exact: true }).fill('Spring');
  await ui.click('Create');
  await expect.poll(() => ui.status('Destination')).toMatch('Spring');
  await ui.click('Describe the site');
  await ui.click('Describe the dam');
  await ui.click('Sections');
  await ui.click('arch');
  await ui.click('rockfill');
  await expect.poll(() => ui.status('Shape')).toMatch('leans back by 54.5°');
  await enter('Section 1, offset 2', '-8');
  await expect.poll(() => ui.status('Shape')).toMatch('overhangs by 14.0°');
  await ui.click('Remove this section');

  await ui.click('Import');
  await bring(
    'Import DXF or CSV…',
    join(import.meta.dirname, '../electron/drawings/elevation.dxf'),
  );
  await enter('Pool level on this face', '410');
  await ui.click('Use this outline');
  await expect.poll(ui.alerts).toMatch('area is off the dam');
  const area = {
    'To station': 130,
    'From station': 110,
    'To elevation': 409,
    'From elevation': 400,
  };
  for (const [label, value] of Object.entries(area)) await enter(label, String(value));

  const buffer = await plain(800, 400, 'tan').png().toBuffer();
  await bring('Choose a picture…', { name: 'sheet.png', mimeType: 'image/png', buffer });
  const picture = page.getByRole('img', { name: 'The drawing' });
  await picture.waitFor();
  const { width } = await picture.boundingBox();
  for (const [i, stationM] of [110, 170].entries()) {
    await picture.click({ position: { x: (width * (stationM - 100)) / 80, y: width / 8 } });
    await enter(`Station of point ${i + 1}`, String(stationM));
    await enter(`Elevation of point ${i + 1}`, '402');
  }
  await ui.click('Lay it under the face');
  await page.getByRole('region', { name: 'Elevation' }).locator('image').waitFor();
  await ui.click('Save');
  await ui.click('Foundation');

  const kept = () =>
    JSON.parse(readFileSync(join(ui.home, 'inspections/Spring/inspection.json'), 'utf8'));
  await expect.poll(() => kept().site?.crestM).toBe(412);
  const { site, underlay } = kept();
  expect(site.joints.map(({ name }) => name)).toEqual(['É1', 'CJ-2', 'J3']);
  expect(Math.abs(underlay.points[1].x - 700)).toBeLessThan(3);
});
