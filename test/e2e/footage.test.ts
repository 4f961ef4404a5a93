import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { flightFiles, OFFSET_S } from '../support/footage-files';
import { pdfText } from '../support/pdf';
import { openConsole } from './console';

test('a video and a log are dropped on the window, and become a report', async () => {
  const { log, video } = flightFiles({ seconds: 12 });
  const ui = await openConsole();
  const { page } = ui;
  page.setDefaultTimeout(170_000);
  await ui.dropFile(await video(), log);
  await ui.click('Follow the face');
  const offset = await page.getByLabel('Video begins at').inputValue();
  expect(Math.abs(offset - OFFSET_S)).toBeLessThan(0.1);
  await ui.click('Make inspection');

  await page.getByRole('button', { name: 'Findings', pressed: true }).waitFor();
  await ui.click('Report');
  const text = (await pdfText(readFileSync(await ui.download('PDF'))))
    .join(' ')
    .replaceAll(/\s+/g, ' ');
  for (const words of [
    'imported from dive.mp4',
    `begins ${offset}`,
    'scale from its changes of depth',
  ])
    expect(text).toContain(words);
});
