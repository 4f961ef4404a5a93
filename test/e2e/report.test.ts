import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pdfText } from '../support/pdf';
import { openConsole } from './console';

test('a finding is marked, measured, described and exported, and its text is in the PDF', async () => {
  const ui = await openConsole(['--demo']);
  const { page } = ui;
  await expect.poll(() => page.locator('[data-readout="Station"]').innerText()).toMatch('±');
  await page.locator('.scale').waitFor();
  await page.keyboard.press('KeyM');
  await expect.poll(() => ui.status('Last finding')).toBe('F1 marked');
  await ui.click('End dive');

  await ui.click('Findings');
  await page.getByRole('button', { name: /^F1/ }).click();
  await page.getByLabel('Type').fill('crack');
  await ui.choose('Grade', 'moderate');
  await page.getByLabel('Notes').fill('=1+1 <b>Трещина</b> by the joint');
  const still = page.getByRole('application', { name: 'The still' });
  for (const x of [300, 500]) await still.click({ position: { x, y: 300 } });
  await ui.click('Finish');
  await expect.poll(() => page.locator('[data-mark]').innerText()).toMatch(/\d+ ± \d+ mm/);
  const size = /\d+ ± \d+ mm/.exec(await page.locator('[data-mark]').innerText())[0];

  await ui.click('Report');
  await page.getByLabel('Client').fill('Δήμος & Co');
  await page.frameLocator('iframe').getByText('Δήμος & Co').first().waitFor();
  const text = (await pdfText(readFileSync(await ui.download('PDF'))))
    .join(' ')
    .replaceAll(/\s+/g, ' ');
  for (const words of [
    '=1+1 <b>Трещина</b> by the joint',
    'Δήμος & Co',
    'moderate',
    size,
    'SIMULATED',
  ]) {
    expect(text).toContain(words);
  }
});
