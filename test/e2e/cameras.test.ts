import { expect, test } from 'vitest';
import { pixelOf } from '../../electron/geometry/placed-camera';
import { toFrame } from '../../electron/geometry/plane';
import { Dam } from '../../electron/simulator/dam';
import { siteFrameOf, setupOf } from '../../electron/simulator/scenarios';
import { ARCH_RADIUS_M } from '../../electron/simulator/site';
import { openConsole } from './console';

test('the pipe is outlined, a stage of its tracker is shown, and the vehicle follows it', async () => {
  const ui = await openConsole();
  await ui.click('Pipeline');
  await ui.arm();
  await expect.poll(() => ui.status('Pipe')).toMatch(/● Pipe .* px/);
  await ui.click('Follow pipe');
  expect(await ui.page.locator('.overlay .outline').count()).toBe(2);
  expect(await ui.page.getByRole('heading', { name: /^(Face|Last minute)$/ }).count()).toBe(0);
  await expect.poll(() => ui.status('Pipe')).toMatch(/px, [+−]?[0-3]°/);
  await ui.page.getByRole('button', { name: 'Follow pipe', pressed: true }).waitFor();

  const width = () => ui.page.locator('[data-camera] canvas').evaluate((canvas) => canvas.width);
  await ui.choose('Show', 'gradient');
  await expect.poll(width).toBeLessThan(640);
});

test('vessels are boxed, and one that nears a zone drawn on the picture raises the alarm', async () => {
  const ui = await openConsole();
  await ui.click('Vessels by day');
  await ui.click('No zone');
  await expect.poll(() => ui.status('Vessels')).toMatch('in view');
  expect(await ui.page.locator('.overlay rect').count()).toBeGreaterThan(0);

  await ui.click('Draw zone');
  const pad = ui.page.getByRole('application', { name: 'Click points' });
  const { width, height } = await pad.boundingBox();
  for (const [x, y] of [
    [0.02, 0.3],
    [0.98, 0.3],
    [0.98, 0.85],
    [0.02, 0.85],
  ])
    await pad.click({ position: { x: x * width, y: y * height } });
  await ui.click('Keep zone');
  await expect.poll(ui.alerts).toMatch('the guard zone on Shore');
});

test('the camera network tracks the marker, and a camera is placed by clicking surveyed points', async () => {
  const ui = await openConsole();
  await ui.click('Camera network');
  await ui.click('Enlarge Network');
  await expect.poll(() => ui.status('Marker status')).toMatch('Tracking');
  await expect
    .poll(() => ui.page.getByRole('table').innerText())
    .toMatch(/○ off\s+\d+ %\s+[\d.]+ ms\s+\d+ %/);

  await ui.click('Set-up');
  await ui.click('Camera network');
  const dam = new Dam({ radiusM: ARCH_RADIUS_M });
  const { camera } = setupOf('camera network', dam, 1).cameras[1].scene;
  await ui.click('Forget Crest');
  const pad = ui.page.getByRole('application', { name: 'Click points' });
  const scale = (await pad.boundingBox()).width / camera.size.widthPx;
  for (const [stationM, outM] of [
    [-4, 2],
    [4, 2],
    [6, 9],
    [-6, 9],
  ]) {
    const { xM, yM } = toFrame(siteFrameOf(dam), dam.poseAt(stationM, outM));
    const { xPx, yPx } = pixelOf(camera, [xM, yM, 0]);
    await pad.click({ position: { x: (xPx + 0.5) * scale, y: (yPx + 0.5) * scale } });
    const row = ui.page.locator('[data-point]').last();
    await row.getByLabel('Station').fill(String(stationM));
    await row.getByLabel('Out').fill(String(outM));
  }
  await ui.click('Place it');
  await ui.page.getByRole('button', { name: 'Forget Crest' }).waitFor();
  await expect
    .poll(async () =>
      parseFloat(
        /([\d.]+) px/.exec(await ui.page.locator('[data-point]').first().innerText())?.[1],
      ),
    )
    .toBeLessThan(3);
});
