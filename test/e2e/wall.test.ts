import { expect, test } from 'vitest';
import { degrees } from '../../electron/geometry/plane';
import { beamTable, gironaText, navigationTable } from '../support/log-files';
import { scratchFile } from '../support/scratch';
import { fly } from '../support/wall-dive';
import { openConsole } from './console';

const flown = fly(12, {
  route: () => ({ stationM: 0, standOffM: 6, depthM: 4, yawRad: -0.2 }),
});
const { truth } = flown.at(-1);

async function expectEndOfFlight(ui) {
  await ui.page.getByRole('button', { name: 'Replay' }).waitFor();
  expect(await ui.status('Source')).toMatch(/REPLAY/);
  await expect.poll(() => ui.status('Wall status')).toMatch('Tracking');
  expect(Math.abs((await ui.readout('Distance'))[0] - truth.distanceM)).toBeLessThan(0.1);
  expect(Math.abs((await ui.readout('Angle'))[0] - degrees(truth.angleRad))).toBeLessThan(3);
}

async function expectRulerToAgreeWithRings(ui) {
  await ui.choose('Range', '20 m');
  const centreOf = async (text) => {
    const box = await ui.page
      .locator('.fan text', { hasText: new RegExp(`^\\s*${text}\\s*$`) })
      .boundingBox();
    return [box.x + box.width / 2, box.y + box.height / 2];
  };
  const [near, far] = [await centreOf('5 m'), await centreOf('15 m')];
  await ui.page.mouse.click(...near);
  await ui.page.mouse.click(...far);
  // The vehicle drifts a little between the clicks, and the first end stays with the water.
  expect(Math.abs(parseFloat((await ui.status('Ruler')).split(' ')[1]) - 10)).toBeLessThan(0.5);
}

test('the demo locks on the wall near the truth, keeps its look over a reload, and gives way to a log', async () => {
  const ui = await openConsole(['--demo']);
  await expect.poll(() => ui.status('Source')).toMatch('SIMULATED');
  await expect.poll(async () => (await ui.readout('Angle'))[1]).toBeLessThan(1.2);

  const [standOffM, , trueStandOffM] = await ui.readout('Stand-off');
  const [angleDeg, , trueAngleDeg] = await ui.readout('Angle');
  expect(await ui.status('Wall status')).toMatch('Tracking');
  expect(Math.abs(standOffM - trueStandOffM)).toBeLessThan(0.06);
  expect(Math.abs(angleDeg - trueAngleDeg)).toBeLessThan(2);
  expect(await ui.page.getByText('needs WebGL').count()).toBe(0);
  expect(await ui.page.evaluate(() => document.documentElement.scrollHeight <= innerHeight)).toBe(
    true,
  );

  await expect.poll(ui.paintedPixels).toBeGreaterThan(0);
  await ui.click('Enlarge Sonar');
  await expectRulerToAgreeWithRings(ui);
  await ui.click('Light theme');
  await ui.page.getByRole('button', { name: 'Dark theme' }).waitFor();
  await ui.page.reload();
  await ui.page.getByRole('button', { name: 'Enlarge Camera' }).waitFor();
  expect(await ui.page.locator('html').getAttribute('data-theme')).toBe('light');

  await ui.openFiles(scratchFile('eggs\nflour\n', 'shopping.txt'));
  await expect.poll(ui.alerts).toMatch(/shopping\.txt: .* no known format/);
  expect(await ui.status('Source')).toMatch('SIMULATED');

  await ui.openFiles(
    scratchFile(navigationTable(flown), 'nav.csv'),
    scratchFile(beamTable(flown), '<b>dive & 1.csv'),
  );
  await ui.choose('Speed', '8×');
  await expectEndOfFlight(ui);
  expect(await ui.status('Source')).toMatch('<b>dive & 1.csv');
  expect(await ui.readout('Heading')).toHaveLength(1);
});

test('a dropped log that lacks its range asks for it', async () => {
  const ui = await openConsole();
  await expect.poll(() => ui.status('Source')).toMatch('IDLE');
  await ui.dropFile(scratchFile(gironaText(flown), 'tank.txt'));
  await ui.page.getByLabel('Range of the last bin').fill('10.04');
  await ui.click('Play');
  await ui.choose('Speed', '8×');
  await expectEndOfFlight(ui);
});
