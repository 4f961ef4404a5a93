import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newDevice, newProfile } from '../../electron/contract/equipment';
import SETTINGS from '../fixtures/settings-1.json';
import { homeWith } from '../support/homes';
import { scratchFolder } from '../support/scratch';
import { sweptInspection } from '../support/sweep';
import { openConsole } from './console';

test('an old dive is put right, and the next goes to a new inspection and then to another disk', async () => {
  const home = homeWith({ Spring: await sweptInspection({ fixes: { 0: 0, 10: 5000 } }) });
  const dvl = newDevice('DVL', 'pd6', { kind: 'serial', path: '/dev/forebay-none', baud: 9600 });
  const preferences = { ...SETTINGS.preferences, units: 'metric' };
  const profiles = [newProfile('Bench', [dvl])];
  writeFileSync(
    join(home, 'settings.json'),
    JSON.stringify({ ...SETTINGS, preferences, profiles, realInspection: 'Spring' }),
  );
  const ui = await openConsole([], home);
  const { page } = ui;
  const enter = async (name, text) => {
    const field = page.getByRole('textbox', { name, exact: true });
    await field.fill(text);
    await field.press('Enter');
  };
  const second = () => page.getByRole('button', { name: /^F2/ }).innerText();

  await ui.click('Findings');
  await ui.click('Dives');
  await page.getByText('This is not on the dam').waitFor();
  await enter('Fix at 0:10', '4');
  await enter('Pool level', '101');
  await expect.poll(second).toMatch('station 6.0, elevation 96.0');

  await ui.click('Home');
  await ui.click('New inspection');
  await page.getByLabel('Name', { exact: true }).fill('Summer');
  await ui.choose('Dam', 'Test dam, as in Spring');
  await enter('Its pool level', '97');
  await expect.poll(() => ui.status('Destination')).toMatch(/Next dive goes to\s+Summer/);

  await ui.click('Review');
  await page.getByRole('button', { name: 'Replay the dive of 12 May 2026' }).click();
  await ui.click('Open its inspection');
  await page.getByRole('button', { name: 'Edit F2' }).waitFor();
  expect(await ui.status('Destination')).toMatch('Summer');

  writeFileSync(join(home, 'inspections/Summer/dives'), '');
  await ui.click('Pilot');
  await enter('Pool level now', '96.5');
  await expect.poll(() => ui.status('Destination')).toMatch(/This dive goes to\s+Summer/);
  await ui.click('End dive');
  const disk = scratchFolder();
  await page.getByLabel('Other folder').fill(disk);
  await ui.click('Save there');
  await expect.poll(ui.alerts).toMatch(`saved in ${join(disk, 'Summer')}`);
  expect(await page.getByRole('textbox', { name: 'Pool level now' }).inputValue()).toBe('96.5');
});
