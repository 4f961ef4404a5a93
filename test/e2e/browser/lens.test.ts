import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newDevice, newProfile } from '../../../electron/contract/equipment';
import { DEFAULT_CONTROLS } from '../../../electron/contract/piloting';
import { DEFAULT_PREFERENCES } from '../../../electron/contract/preferences';
import { BARREL, boardsAcross, jpegOf, picturesOf } from '../../support/chessboards';
import { pdfText } from '../../support/pdf';
import { scratchFolder } from '../../support/scratch';
import { openConsole } from '../console';

const ROS_FISHEYE = `image_width: 960
image_height: 600
camera_matrix: {rows: 3, cols: 3, data: [400, 0, 479.5, 0, 400, 299.5, 0, 0, 1]}
distortion_model: equidistant
distortion_coefficients: {rows: 1, cols: 4, data: [0, 0, 0, 0]}
`;

/** A home whose one camera plays a film of a board. */
async function homeWithCamera() {
  const [home, path] = [scratchFolder(), join(scratchFolder(), 'board.mjpeg')];
  const pictures = picturesOf(BARREL, boardsAcross(19, 0.3, 0.17));
  const jpegs = await Promise.all(pictures.map((picture) => jpegOf(picture).toBuffer()));
  const round = jpegs.flatMap((jpeg) => new Array(5).fill(jpeg));
  writeFileSync(path, Buffer.concat(new Array(10).fill(round).flat()));
  const profile = newProfile('ROV', [newDevice('Bow', 'camera', { kind: 'file', path })]);
  const settings = {
    preferences: DEFAULT_PREFERENCES,
    controls: DEFAULT_CONTROLS,
    profiles: [profile],
    realInspection: null,
  };
  writeFileSync(
    join(home, 'settings.json'),
    JSON.stringify({ format: 'forebay-settings', version: 1, ...settings }),
  );
  return home;
}

test('a camera is calibrated from its live picture, or given a lens from a file', async () => {
  const ui = await openConsole([], await homeWithCamera());
  const { page } = ui;
  await ui.click('Set-up');
  await ui.click('Lens');
  expect(await ui.status('Lens in use')).toMatch('Not calibrated');
  expect(readFileSync(await ui.download('Save a board to print'), 'utf8')).toMatch('9x6');

  await ui.click('Connect');
  await ui.click('Start');
  await expect.poll(() => page.locator('[data-progress]').innerText()).toMatch(/Pictures: [7-9]/);
  expect(await page.locator('[data-wanted]').count()).toBeLessThan(12);
  await ui.click('Fit');
  await ui.click('Save to the camera');
  // The true lens sees 67.3 degrees.
  await expect.poll(() => ui.status('Lens in use')).toMatch(/6[678]° wide, 480 × 320/);

  await page.getByLabel('Technician').fill('A. Ström');
  await page.getByRole('img', { name: 'Signature' }).dragTo(page.getByLabel('Technician'));
  const [certificate] = await pdfText(readFileSync(await ui.download('Certificate')));
  expect(certificate).toMatch(/A\. Ström[^]*pictures of a chessboard of 9 × 6/);
  expect(certificate).not.toMatch('and the date');

  const choose = (text) =>
    page
      .locator('input[data-for="Import a lens…"]')
      .setInputFiles({ name: 'bow.yaml', mimeType: 'text/yaml', buffer: Buffer.from(text) });
  await choose(ROS_FISHEYE.replace(/image_.*/g, ''));
  await expect.poll(ui.alerts).toMatch('bow.yaml: it has no size');
  await choose(ROS_FISHEYE);
  await expect.poll(() => ui.status('Lens in use')).toMatch('Fisheye model, 138° wide');
  await expect.poll(() => readFileSync(join(ui.home, 'settings.json'), 'utf8')).toMatch('fisheye');
});
