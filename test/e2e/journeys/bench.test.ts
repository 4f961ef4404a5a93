import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { radians } from '../../../electron/geometry/plane';
import { TRUE_MIRROR } from '../../../electron/simulator/bench/mirror-renderer';
import { forebay } from '../../support/built';
import { missOf } from '../../support/conic';
import { pdfText } from '../../support/pdf';
import { openConsole } from '../console';

test('six steps on the bench recover the mount of a simulated robot', async () => {
  const ui = await openConsole();
  const { page } = ui;
  const says = (name, text) => expect.poll(() => ui.status(name)).toMatch(text);
  const centreMiss = async () =>
    Math.abs((await page.getByLabel('Centre, across').inputValue()) - TRUE_MIRROR.xPx);
  async function middleOf(selector) {
    const { x, y, width, height } = await page.locator(selector).first().boundingBox();
    return [x + width / 2, y + height / 2];
  }
  await ui.click('Bench');
  await ui.click('Use a simulated robot');
  await says('Source', 'SIMULATED');

  await expect.poll(centreMiss).toBeLessThan(0.5);
  await page.getByText('Waiting for the camera').waitFor({ state: 'hidden' });
  await page.locator('[data-grip=centre]').hover();
  const [x, y] = await middleOf('[data-grip=centre]');
  await page.mouse.down();
  await page.mouse.move(x + 20, y);
  await page.mouse.up();
  await expect.poll(centreMiss).toBeGreaterThan(10);
  await ui.click('Find it again');
  await expect.poll(centreMiss).toBeLessThan(0.5);
  await ui.click('Check the handedness');
  await ui.click('Turn the robot 30° left');
  await says('Handedness', 'is mirrored');

  await ui.click('Next: Defocus');
  await says('Lens', 'Defocus more');
  await page.getByLabel('Simulated lens').fill('0.5');
  await says('Lens', 'is right');

  await ui.click('Next: Colours');
  await page.getByLabel('Name', { exact: true }).fill('Beacon');
  // The strongest light is drawn first, and is the red one beside the robot.
  await page.mouse.click(...(await middleOf('circle.untaught')));
  await expect
    .poll(() => page.getByRole('group', { name: 'Beacon' }).innerText())
    .toMatch(/\bseen/);

  await ui.click('Next: Precision');
  for (let marks = 1; marks <= 4; marks++) {
    await ui.click('Turn the robot there and mark');
    await says('Precision found', marks < 4 ? `${marks} marked` : 'good enough');
  }

  await ui.click('Next: Drive');
  await ui.click('Start recording');
  await ui.click('Drive well');
  await expect
    .poll(async () => (await ui.readout('Driven'))[0], { timeout: 120_000 })
    .toBeGreaterThan(5);
  await says('Cue', 'Converged');
  await ui.click('End the drive');
  await says('Cue', 'Go on to save');
  const [rhoMm] = await ui.readout('rho');

  await ui.click('Next: Save');
  await ui.click('Save the calibration');
  await says('Saving', 'in use');
  await page.getByText('from the robot’s heading').waitFor();
  const { mount } = JSON.parse(readFileSync(await ui.download('Calibration file'), 'utf8'));
  expect(1000 * mount.rhoM).toBeCloseTo(rhoMm, 0);
  expect(missOf(mount).positionM).toBeLessThan(0.01);
  expect(missOf(mount).yawRad).toBeLessThan(radians(1));

  await page.getByLabel('Serial number').fill('CS-0042');
  const pages = await pdfText(readFileSync(await ui.download('Certificate')));
  expect(pages).toEqual([expect.stringContaining(`${rhoMm.toFixed(1)} mm`)]);
  expect(pages[0]).toMatch('SIMULATED');
  expect(pages[0]).toMatch(/PASS[^]*CS-0042/);
  const offline = forebay(
    'calibrate',
    'conic',
    await ui.download('Recorded run'),
    '--wheelbase',
    '0.35',
  );
  expect(JSON.parse(offline.stdout).rho_m).toBeCloseTo(mount.rhoM, 3);
});
