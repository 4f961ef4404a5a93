import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openConsole } from './console';

test('a site takes numbers as people type them, explains mistakes beside them, and loses no edit', async () => {
  const ui = await openConsole();
  const { page } = ui;
  const field = (name) => page.getByRole('textbox', { name, exact: true });
  async function type(texts) {
    for (const [name, text] of Object.entries(texts)) {
      await field(name).clear();
      await field(name).pressSequentially(text);
      await page.keyboard.press('Tab');
    }
  }
  const besideIt = (name) =>
    field(name).evaluate(
      (input) => document.getElementById(input.getAttribute('aria-describedby'))?.innerText,
    );
  const kept = () =>
    JSON.parse(readFileSync(join(ui.home, 'inspections/Spring/inspection.json'), 'utf8'));

  await ui.click('New inspection');
  await type({ Name: 'Spring/1' });
  expect(await besideIt('Name')).toMatch('cannot hold');
  await type({ Name: 'Spring' });
  await ui.click('Create');
  await ui.click('Describe the site');
  await ui.click('Describe the dam');
  await type({ Crest: '1 245', 'Pool level': '1240,5', Toe: '1,200' });
  await ui.click('1200 m');
  await type({ 'Stand-off': '0,8', 'To station': '0+045' });
  expect(await besideIt('To elevation')).toMatch('off the dam, which rises from 1200.0 m');
  await ui.click('Save');
  await type({ 'To elevation': '1240', 'From elevation': '1230' });

  await ui.click('Controls');
  await ui.click('Home');
  await ui.click('Describe the site');
  expect(kept().site).toBeUndefined();
  await ui.click('Save');
  await expect.poll(kept).toMatchObject({
    site: { crestM: 1245, poolLevelM: 1240.5, toeM: 1200 },
    survey: { standOffM: 0.8, area: { toStationM: 45 } },
  });

  await ui.choose('Units', 'US');
  await expect.poll(() => field('Within').inputValue()).toBe('9.84');
  await type({ 'Stand-off': '40', 'To station': '1+20' });
  await ui.click('Save');
  expect(await besideIt('Stand-off')).toMatch('It must be at most 32.8 ft.');
  await type({ 'Stand-off': `4' 6"` });
  expect(await ui.alerts()).toBe('');
  await ui.click('Save');
  await expect.poll(() => kept().survey.standOffM).toBeCloseTo(1.3716);
  expect(kept().survey).toMatchObject({
    maxRangeM: 3,
    area: { toStationM: expect.closeTo(36.576) },
  });

  await ui.openFiles({ name: 'notes.txt', mimeType: 'text/plain', buffer: Buffer.from('no log') });
  await expect.poll(ui.alerts).toMatch('notes.txt');
  await ui.click('Bench');
  expect(await ui.alerts()).toBe('');
});
