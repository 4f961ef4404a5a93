import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exportMosaic } from '../../electron/mosaic/export/export';
import { onFace } from '../support/mosaics';
import { pdfText } from '../support/pdf';
import { scratchFolder } from '../support/scratch';
import { openConsole } from './console';

/** The middle of each 10 cm square that the saved coverage calls seen, with all its neighbours. */
function squaresSeen(folder) {
  const { rows } = JSON.parse(readFileSync(join(folder, 'coverage.json'), 'utf8'));
  const cells = rows.flatMap(([row, runs]) =>
    runs.flatMap(([from, to]) => Array.from({ length: to - from }, (_, i) => [from + i, row])),
  );
  // Matching moves frames by a few centimetres from where they were navigated, and so the rim too.
  const seen = new Set(cells.map(String));
  const isWithin = ([x, y]) =>
    [-1, 0, 1].every((i) => [-1, 0, 1].every((j) => seen.has(String([x + i, y + j]))));
  return cells.filter(isWithin).map(([x, y]) => [(x + 0.5) / 10, (y + 0.5) / 10]);
}

test('a survey is flown in real time and marked, and its mosaic holds all that was seen and is in the PDF', async () => {
  const ui = await openConsole(['--demo']);
  const { page } = ui;
  await expect.poll(() => page.locator('[data-readout="Station"]').innerText()).toMatch('±');
  await ui.click('Set-up');
  await ui.click('Checks');
  await expect
    .poll(() => page.getByRole('row', { name: 'Failsafes' }).innerText())
    .toMatch('Passed');
  await ui.click('Site');
  const area = page.getByRole('region', { name: 'Survey' });
  for (const [label, value] of Object.entries({
    'From station': '-2.5',
    'To station': '1',
    'From elevation': '407.6',
    'To elevation': '409.4',
  }))
    await area.getByLabel(label).fill(value);
  await ui.click('Save');

  await ui.click('Pilot');
  await ui.click('Depth hold');
  await ui.arm();
  await ui.click('Plan survey');
  await ui.click('Fly survey');
  await expect.poll(async () => parseFloat(await ui.status('Coverage'))).toBeGreaterThan(50);
  await page.keyboard.press('KeyM');
  await expect.poll(() => ui.status('Last finding')).toBe('F1 marked');
  await ui.finishSurvey();
  expect(parseFloat(await ui.status('Coverage'))).toBeGreaterThan(97);
  await page.keyboard.press('Escape');
  await ui.click('End dive');

  await ui.click('Findings');
  await ui.click('Build mosaic');
  await page.getByRole('status', { name: 'Frames' }).waitFor({ timeout: 120_000 });
  expect(await ui.status('Frames')).toMatch(
    /made of \d+ frames\. Of the rest, \d+ showed nothing new/,
  );
  expect(await ui.status('Frames')).not.toMatch('damaged');

  const [name] = readdirSync(join(ui.home, 'inspections')).filter((each) =>
    each.startsWith('Simulated'),
  );
  const [folder, out] = [join(ui.home, 'inspections', name), join(scratchFolder(), 'face.png')];
  const at = await onFace(out, (await exportMosaic({ folder, out, format: 'png' }, () => {})).text);
  const squares = squaresSeen(folder);
  expect(squares.length).toBeGreaterThan(630);
  expect(
    squares.filter((square) => at(...square)[3] > 0).length / squares.length,
  ).toBeGreaterThanOrEqual(0.98);

  await ui.click('Report');
  const text = (await pdfText(readFileSync(await ui.download('PDF'))))
    .join(' ')
    .replaceAll(/\s+/g, ' ');
  expect(text).toContain('The findings, on a mosaic of the video.');
  expect(text).toContain('F1');
}, 400_000);
