import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { systemClock } from '../../../native-bridge/clock';
import { SerialLink } from '../../../native-bridge/links/serial';
import { NmeaEmulator } from '../../../native-bridge/nmea/emulator';
import { running } from '../../support/driver-bench';
import { serialCable } from '../../support/pseudo-terminal';
import { openConsole } from '../console';

test('from the checklist through wall hold at 0,8 to a survey, and then its replay', async () => {
  const ui = await openConsole(['--demo']);
  await expect.poll(() => ui.status('Wall status')).toMatch('Tracking');
  expect(await ui.page.getByRole('button', { name: 'Arm', exact: true }).isDisabled()).toBe(true);
  await ui.arm();

  const standOff = ui.page.getByRole('textbox', { name: 'Stand-off' });
  await standOff.fill('0,8');
  await standOff.press('Enter');
  await ui.click('Wall hold');
  await expect
    .poll(async () => Math.abs((await ui.readout('Stand-off'))[2] - 0.8))
    .toBeLessThan(0.1);
  const before = parseFloat(await ui.status('Coverage'));
  await ui.click('Plan survey');
  await expect.poll(() => ui.status('Survey')).toMatch(/Planned: \d+:\d\d to go/);
  await ui.click('Fly survey');
  await expect
    .poll(async () => parseFloat(await ui.status('Coverage')))
    .toBeGreaterThan(before + 1);

  await ui.page.keyboard.down('KeyS');
  await expect.poll(ui.alerts).toMatch('the stick was moved');
  await ui.page.keyboard.up('KeyS');
  expect(await ui.status('Survey')).toMatch('Paused');
  await ui.page.reload();
  await expect.poll(ui.alerts).toMatch('the window was closed or reloaded');
  await ui.click('Resume');
  await expect.poll(() => ui.status('Survey')).toMatch('Flying');
  await ui.page.keyboard.press('Escape');
  await expect.poll(() => ui.status('Vehicle')).toMatch('Disarmed');
  expect(await ui.status('Recorder')).toMatch('● REC');

  await ui.click('End dive');
  await ui.click('Review');
  await ui.page.getByRole('button', { name: 'Replay the dive' }).click();
  await ui.click('Pause');
  await ui.page
    .getByRole('button', { name: /Survey$/ })
    .first()
    .click();
  await expect.poll(async () => (await ui.readout('Stand-off'))[0]).toBeLessThan(1.9);
  await expect.poll(() => ui.page.locator('[data-camera]').innerText()).toMatch('ms old');
  await ui.click('Enlarge Rerun');
  await ui.choose('Method', 'default');
  await ui.click('Run again');
  expect(readFileSync(await ui.download('Rerun CSV'), 'utf8')).toMatch(
    /^time_s,distance_m[^]+tracking\n$/,
  );
});

test('the video fills the screen and is cleared of haze in the view alone, and both are remembered', async () => {
  const ui = await openConsole(['--demo']);
  const { page } = ui;
  const canvas = page.locator('[data-camera] canvas');
  async function greenOverRed(png) {
    const [red, green] = (await sharp(png).stats()).channels;
    return green.mean / red.mean;
  }
  const clip = { x: 300, y: 200, width: 700, height: 300 };
  const shown = async () => greenOverRed(await page.screenshot({ clip }));

  await expect.poll(shown).toBeGreaterThan(1.4);
  await ui.click('Clear haze');
  await ui.click('Camera in full screen');
  await page.getByRole('region', { name: 'Vehicle' }).waitFor({ state: 'hidden' });
  await page.reload();
  await expect.poll(async () => (await canvas.boundingBox()).width).toBeGreaterThan(1340);
  await expect
    .poll(async () => [await shown(), await page.locator('figcaption').innerText()])
    .toEqual([expect.closeTo(1, 0.7), expect.stringMatching('ms old')]);
  const came = await canvas.evaluate((it) => it.toDataURL().split(',')[1]);
  expect(await greenOverRed(Buffer.from(came, 'base64'))).toBeGreaterThan(1.4);
});

test('a gamepad flies wall hold on and off, and unplugging it hands back control', async () => {
  const ui = await openConsole(['--demo']);
  await ui.page.evaluate(() => {
    window.pad = {
      id: 'pad',
      connected: true,
      axes: [0, 0, 0, 0],
      buttons: Array.from({ length: 16 }, () => ({ pressed: false })),
    };
    navigator.getGamepads = () => [window.pad];
  });
  await expect.poll(() => ui.status('Wall status')).toMatch('Tracking');
  await ui.arm();
  await ui.page.evaluate(() => (window.pad.buttons[2].pressed = true));
  await ui.page.getByRole('button', { name: 'Wall hold', pressed: true }).waitFor();
  await ui.page.evaluate(() => (window.pad = null));
  await expect.poll(ui.alerts).toMatch('Wall hold has stopped: the gamepad is gone');
});

test('a device is added, mounted and connected, and a flat wall begun, in feet', async () => {
  const cable = await serialCable();
  const sense = () => ({ headingRad: Math.PI / 2, depthM: 3.048 });
  running(
    new NmeaEmulator({ link: new SerialLink(cable.device, 4800), clock: systemClock, sense }),
  );
  const ui = await openConsole();
  await ui.click('Set up devices');
  await ui.choose('Units', 'US');
  await ui.choose('Add a device…', 'NMEA compass, depth or GPS');
  await ui.page.getByLabel('Port', { exact: true }).fill(cable.host);
  await ui.page.getByText("Mount, from the vehicle's centre").click();
  await ui.page.getByLabel('Turned to starboard').fill('10');
  await ui.click('Connect');
  await expect.poll(() => ui.status('NMEA health')).toMatch(/\d+ Hz/);

  await ui.click('Pilot');
  expect(await ui.status('Source')).toMatch('LIVE');
  await expect
    .poll(async () => [await ui.readout('Heading'), await ui.readout('Depth')])
    .toEqual([[80], [expect.closeTo(10, 0)]]);
  await ui.click('Flat wall, here is station 0');
  await ui.page.getByLabel('At station').waitFor();
});
