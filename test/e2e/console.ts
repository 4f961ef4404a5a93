import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { _electron } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { OFFLINE_FLAGS, openBrowser } from '../support/browser';
import { ROOT, serve } from '../support/built';
import { scratchFolder } from '../support/scratch';

const FRAME_MS = 200;
/** What a busy machine can bring about, by holding up the window or a tracker. */
const HOLD_UPS = /has stopped: .*(not answering|silent|picture|does not have the wall)/;

async function inBrowser(args, home) {
  const served = await serve(args, home);
  const page = await openBrowser();
  // At its full rate, drawing in software leaves nothing for the dive under test.
  await page.addInitScript((frameMs) => {
    window.requestAnimationFrame = (draw) => setTimeout(() => draw(performance.now()), frameMs);
    window.cancelAnimationFrame = (request) => clearTimeout(request);
  }, FRAME_MS);
  const saveNextTo = async (path) => (await page.waitForEvent('download')).saveAs(path);
  return { page, load: () => page.goto(served.url), saveNextTo, ...served };
}

async function onDesktop(args, home) {
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const app = await _electron.launch({
    executablePath: process.env.FOREBAY_ELECTRON ?? createRequire(import.meta.url)('electron'),
    args: [...asRoot, ...OFFLINE_FLAGS, `--user-data-dir=${scratchFolder()}`, ROOT, ...args],
    env: { ...process.env, FOREBAY_HOME: home },
  });
  onTestFinished(() => app.close());
  const page = await app.firstWindow();
  const saveNextTo = (path) =>
    app.evaluate(
      ({ session }, to) =>
        new Promise((resolve) => {
          session.defaultSession.once('will-download', (_, item) => {
            item.setSavePath(to);
            item.once('done', () => resolve());
          });
        }),
      path,
    );
  return { page, load: () => page.waitForLoadState(), saveNextTo, app };
}

/** The console in this run's host. The test fails if the page throws or breaks its policy. */
export async function openConsole(args = [], home = scratchFolder()) {
  const host = await (process.env.FOREBAY_TEST_HOST === 'desktop' ? onDesktop : inBrowser)(
    args,
    home,
  );
  const { page } = host;
  const errors = [];
  page.setDefaultTimeout(45_000);
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  onTestFinished(() => expect(errors).toEqual([]));
  await host.load();

  return {
    ...host,
    home,
    errors,
    click: (name) => page.getByRole('button', { name, exact: true }).first().click(),
    choose: (name, label) => page.getByLabel(name, { exact: true }).selectOption({ label }),
    status: (name) => page.getByRole('status', { name, exact: true }).innerText(),
    alerts: async () => (await page.getByRole('alert').allInnerTexts()).join('\n'),
    /** The numbers in a read-out: its figure, its two sigma and the simulator's truth. */
    async readout(name) {
      const text = await page.locator(`[data-readout="${name}"]`).innerText();
      return (text.replaceAll('−', '-').match(/-?\d+(\.\d+)?/g) ?? []).map(Number);
    },
    /** Of the mosaic that grows on the face. */
    paintedPixels: () =>
      page.locator('[data-mosaic]').evaluate((canvas) => {
        const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        return data.filter((alpha, i) => i % 4 === 3 && alpha > 0).length;
      }),
    async arm() {
      const boxes = page.getByRole('checkbox', { disabled: false });
      await boxes.first().waitFor();
      // All at once, since the vehicle drifts until it is flown.
      await boxes.evaluateAll(async (all) => {
        for (const box of all) await box.click();
      });
      await page.getByRole('button', { name: 'Arm', exact: true }).click();
      await page.getByRole('button', { name: 'Disarm' }).waitFor();
    },
    /** Waits for a survey to end. It is resumed after a hold-up, and any other stop is a failure. */
    async finishSurvey() {
      const survey = page.getByRole('status', { name: 'Survey', exact: true });
      for (let words; (words = (await survey.allInnerTexts())[0]); await sleep(1000)) {
        if (!words.startsWith('Paused')) continue;
        const why = (await page.getByRole('alert').allInnerTexts()).join('\n');
        expect(why).toMatch(HOLD_UPS);
        await page.getByRole('button', { name: 'Resume' }).evaluateAll(([it]) => it?.click());
      }
    },
    /** Presses a button, and returns the path of the file that it saves. */
    async download(name) {
      const path = join(scratchFolder(), 'saved');
      await Promise.all([
        host.saveNextTo(path),
        page.getByRole('button', { name, exact: true }).click(),
      ]);
      return path;
    },
    openFiles: (...paths) =>
      page.locator('input[data-for="Open log…"]').first().setInputFiles(paths),
    async dropFile(...paths) {
      const dataTransfer = await page.evaluateHandle(
        (files) => {
          const transfer = new DataTransfer();
          for (const [base64, name] of files)
            transfer.items.add(
              new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name),
            );
          return transfer;
        },
        paths.map((path) => [readFileSync(path, 'base64'), basename(path)]),
      );
      await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
    },
  };
}
