import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { jpegSize } from '../../../native-bridge/video/images';
import { FOREBAY } from '../../support/built';
import { bowFilm, diveAgain } from '../../support/deliverables';
import { inspectionWith } from '../../support/inspections';
import { filmFile } from '../../support/video';
import { openConsole } from '../console';

/** Calls a method of the window, as its title bar would. */
const toWindow = ({ app }, method, ...args) =>
  app.evaluate(
    ({ BrowserWindow }, [name, rest]) => void BrowserWindow.getAllWindows()[0][name](...rest),
    [method, args],
  );
const toPowerMonitor = ({ app }, event) =>
  app.evaluate(({ powerMonitor }, name) => void powerMonitor.emit(name), event);

test('assistance stops when the window is out of sight, and closing in a dive asks first', async () => {
  const ui = await openConsole(['--demo']);
  await expect.poll(() => ui.status('Wall status')).toMatch('Tracking');
  await ui.arm();
  const hold = (pressed) => ui.page.getByRole('button', { name: 'Wall hold', pressed });

  // A display for tests has no window manager to minimise with, and cannot lock or sleep.
  for (const [away, back] of [
    [() => toWindow(ui, 'hide'), () => toWindow(ui, 'show')],
    [() => toWindow(ui, 'emit', 'minimize'), () => toWindow(ui, 'emit', 'restore')],
    [() => toPowerMonitor(ui, 'lock-screen'), () => toPowerMonitor(ui, 'unlock-screen')],
    [() => toPowerMonitor(ui, 'suspend'), () => toPowerMonitor(ui, 'resume')],
  ]) {
    // It is refused until the sticks have been heard again.
    await expect
      .poll(async () => (await hold(true).count()) || (await ui.page.keyboard.press('KeyH')), {
        interval: 1000,
      })
      .toBe(1);
    await away();
    await expect.poll(ui.alerts).toMatch('Wall hold has stopped: the pilot screen is out of sight');
    await hold(false).waitFor();
    await back();
  }

  await ui.app.evaluate(({ dialog }) => {
    globalThis.questions = [];
    dialog.showMessageBox = (_, { message }) =>
      new Promise((resolve) => globalThis.questions.push({ message, resolve }));
  });
  const questions = () => ui.app.evaluate(() => globalThis.questions.map(({ message }) => message));
  const answer = (response) =>
    ui.app.evaluate(
      (_, chosen) => globalThis.questions.pop().resolve({ response: chosen }),
      response,
    );

  await toWindow(ui, 'close');
  await expect.poll(ui.alerts).toMatch('The vehicle is armed');
  expect(await questions()).toEqual([]);
  await ui.page.keyboard.press('Escape');
  await expect.poll(() => ui.status('Vehicle')).toMatch('Disarmed');

  await toWindow(ui, 'close');
  await expect.poll(questions).toEqual(['End the dive and quit?']);
  await answer(0);
  expect(await ui.status('Source')).toMatch('SIMULATED');
  await toWindow(ui, 'close');
  await expect.poll(questions).toHaveLength(1);
  await Promise.all([ui.app.waitForEvent('close'), answer(1)]);
});

test('H.264 is shown, tracked and photographed, with no complaint from GLib', async () => {
  const { path } = await filmFile('clip.mp4');
  const ui = await openConsole();
  let complaints = '';
  ui.app.process().stderr.on('data', (text) => (complaints += text));

  await ui.click('Set up devices');
  await ui.choose('Add a device…', 'Camera');
  await ui.choose('Link', 'Video file');
  await ui.page.getByLabel('Path').fill(path);
  await ui.choose('Tracks', 'pipeline');
  await ui.click('Connect');
  await ui.click('Pilot');
  const width = () => ui.page.locator('[data-camera] canvas').evaluate((canvas) => canvas.width);
  await expect.poll(width).toBe(162);
  await expect.poll(() => ui.page.locator('[data-camera]').innerText()).toMatch('ms old');

  await ui.page.keyboard.press('KeyM');
  // The tracker's process decodes with FFmpeg, and encodes this picture with sharp.
  await ui.choose('Show', 'gradient');
  await expect.poll(width).not.toBe(162);
  const still = () =>
    readdirSync(ui.home, { recursive: true }).find((name) => name.endsWith('F1.jpg'));
  await expect.poll(still).toBeDefined();
  expect(await jpegSize(readFileSync(join(ui.home, still())))).toMatchObject({ width: 162 });
  expect(complaints).not.toMatch(/GLib-GObject|Sharp/);
});

test("a large picture is encoded in the shell's own processes without ending them", async () => {
  const folder = await inspectionWith();
  await diveAgain(folder, await bowFilm({ count: 3, width: 1280, height: 960 }));
  const electron = process.env.FOREBAY_ELECTRON ?? createRequire(import.meta.url)('electron');
  const args = ['export', 'video', folder, '--burn-in', '--out', join(folder, 'dive.mp4')];
  const { status, stderr } = spawnSync(
    electron,
    ['-e', `require(${JSON.stringify(FOREBAY)})`, ...args],
    {
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
      encoding: 'utf8',
    },
  );
  expect(status, stderr).toBe(0);
  expect(stderr.includes('smaller than it was filmed')).toBe(process.platform === 'linux');
});
