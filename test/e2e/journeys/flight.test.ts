import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { systemClock } from '../../../native-bridge/clock';
import { SerialLink } from '../../../native-bridge/links/serial';
import { NmeaEmulator } from '../../../native-bridge/nmea/emulator';
import { running } from '../../support/driver-bench';
import { serialCable } from '../../support/pseudo-terminal';
import { openConsole } from '../console';

test('from the checklist through arming and wall hold to a survey, and then its replay', async () => {
  const ui = await openConsole(['--demo']);
  await expect.poll(() => ui.status('Wall status')).toMatch('Tracking');
  expect(await ui.page.getByRole('button', { name: 'Arm', exact: true }).isDisabled()).toBe(true);
  await ui.arm();

  await ui.click('Wall hold');
  await expect
    .poll(async () => Math.abs((await ui.readout('Distance'))[2] - 1.5))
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
  await ui.page.keyboard.press('Escape');
  await expect.poll(() => ui.status('Vehicle')).toMatch('Disarmed');
  expect(await ui.status('Recorder')).toMatch('● REC');

  await ui.click('End dive');
  await ui.click('Review');
  await ui.click('Replay');
  await ui.click('Pause');
  await ui.page.getByRole('button', { name: /Survey$/ }).click();
  await expect.poll(async () => (await ui.readout('Distance'))[0]).toBeLessThan(1.7);
  await expect.poll(() => ui.page.locator('[data-camera]').innerText()).toMatch('ms old');
  await ui.click('Rerun');
  await ui.choose('Method', 'default');
  await ui.click('Run again');
  expect(readFileSync(await ui.download('Rerun CSV'), 'utf8')).toMatch(
    /^time_s,distance_m[^]+tracking\n$/,
  );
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
