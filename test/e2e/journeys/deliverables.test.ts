import { unzipSync } from 'fflate';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readFrames } from '../../../native-bridge/video/read-frames';
import { ROOT } from '../../support/built';
import { bowFilm, diveAgain, filesIn } from '../../support/deliverables';
import { addMosaic, inspectionWith } from '../../support/inspections';
import { scratchFolder } from '../../support/scratch';
import { openConsole } from '../console';

test('a drawing, a part of a dive and the package are made from the Report screen', async () => {
  const [folder, home, stick] = [await inspectionWith(), scratchFolder(), scratchFolder()];
  await Promise.all([addMosaic(folder), diveAgain(folder, await bowFilm())]);
  cpSync(folder, join(home, 'inspections', 'Spring'), { recursive: true });
  const settings = JSON.parse(readFileSync(`${ROOT}test/fixtures/settings-1.json`, 'utf8'));
  writeFileSync(
    join(home, 'settings.json'),
    JSON.stringify({ ...settings, realInspection: 'Spring' }),
  );
  const ui = await openConsole([], home);
  const { page } = ui;
  await ui.click('Report');
  await ui.click('Deliverables');

  expect(Object.keys(unzipSync(readFileSync(await ui.download('Drawing'))))).toEqual([
    'Spring drawing-mosaic-1.jpg',
    'Spring drawing.dxf',
  ]);

  await page.getByLabel('From', { exact: true }).fill('5:00');
  await expect.poll(ui.alerts).toMatch('The dive ends at 0:11');
  await page.getByLabel('From', { exact: true }).fill('0:09,95');
  const timesS = [];
  for await (const { timeS } of readFrames(await ui.download('Make the video'))) timesS.push(timeS);
  expect(timesS).toHaveLength(20);

  await ui.choose('Save', 'Into a folder');
  await page.getByLabel('Folder on the computer').fill(stick);
  await ui.click('Make the package');
  await expect.poll(() => ui.status('Delivery')).toMatch('Saved in');
  expect(filesIn(stick)).toEqual(
    expect.arrayContaining(
      ['index.html', 'clips/F1.mp4', 'dives/dive-1.mp4'].map((file) => `Spring package/${file}`),
    ),
  );
});
