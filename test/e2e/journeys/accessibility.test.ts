import { expect, test } from 'vitest';
import { auditBothThemes } from '../audit';
import { openConsole } from '../console';
import { reach } from '../hands';

/** From the vehicle, 60 pixels up and 80 across, which is 100 on the scale of the range rings. */
async function measureOnTheSonar({ page, status }) {
  await reach(page, page.getByRole('application', { name: 'Sonar picture' }), 'Space');
  for (const key of [...Array(6).fill('ArrowUp'), ...Array(8).fill('ArrowRight'), 'Space'])
    await page.keyboard.press(key);
  const [near, far] = await page.locator('.fan text', { hasText: /\d m/ }).evaluateAll((labels) =>
    labels.map((label) => ({
      x: Number(label.getAttribute('x')),
      y: Number(label.getAttribute('y')),
      rangeM: parseFloat(label.textContent),
    })),
  );
  const metresAPixel = (far.rangeM - near.rangeM) / Math.hypot(far.x - near.x, far.y - near.y);
  expect(parseFloat((await status('Ruler')).split(' ')[1])).toBeCloseTo(100 * metresAPixel, 1);
}

/** In a paused replay, where nothing but the keys changes the picture. */
async function turnTheScene(page) {
  const scene = page.getByRole('application', { name: 'in 3D' });
  await reach(page, scene, 'Shift');
  let last;
  async function isChanged() {
    const before = last;
    last = await scene.screenshot();
    return !before?.equals(last);
  }
  await expect.poll(isChanged).toBe(false);
  for (const key of ['ArrowLeft', 'ArrowDown', '+']) {
    await page.keyboard.press(key);
    expect(await isChanged(), key).toBe(true);
  }
}

test('a finding goes from dive to report by keyboard alone, on screens that pass an audit in both themes', async () => {
  const ui = await openConsole();
  const { page } = ui;
  const press = (name) => reach(page, page.getByRole('button', { name }).first());

  await page.getByRole('button', { name: 'Straight dam' }).waitFor();
  await auditBothThemes(page);
  await press('Straight dam');
  await page.locator('.scale').waitFor();
  await press('Keys');
  await page.keyboard.press('KeyH');
  await expect.poll(ui.alerts).toMatch('disarmed');
  await auditBothThemes(page);
  await press('Set-up');
  await press('Checks');
  await page.getByRole('row', { name: 'Failsafes' }).waitFor();
  await auditBothThemes(page);
  await press('Devices');
  await press('Pilot');
  for (const box of await page.getByRole('checkbox').all()) await reach(page, box, 'Space');
  await press(/^Arm$/);
  await page.getByRole('button', { name: 'Disarm' }).waitFor();
  await page.keyboard.press('KeyM');
  await expect.poll(() => ui.status('Last finding')).toBe('F1 marked');
  await auditBothThemes(page);
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Arm', exact: true }).waitFor();
  await press('End dive');

  await press('Home');
  await page.getByRole('button', { name: 'Replay the dive' }).waitFor();
  await auditBothThemes(page);

  await press('Findings');
  await auditBothThemes(page);
  await press(/^F1/);
  await reach(page, page.getByRole('application', { name: 'The still' }), 'Space');
  for (const key of ['+', 'ArrowRight', 'ArrowRight', 'Space', 'Enter'])
    await page.keyboard.press(key);
  const still = page.getByRole('application', { name: 'The still' });
  const [, , shownWidth] = (await still.getAttribute('viewBox')).split(' ');
  expect(shownWidth / (await still.locator('image').getAttribute('width'))).toBeCloseTo(0.8);
  await expect.poll(() => page.locator('[data-mark]').innerText()).toMatch(/\d+ ± \d+ mm/);
  await auditBothThemes(page);

  await press('Report');
  await Promise.all([page.waitForEvent('download'), press('CSV')]);
  await auditBothThemes(page);

  await press('Review');
  await page.getByRole('button', { name: 'Replay the dive' }).waitFor();
  await auditBothThemes(page);
  await press('Replay the dive');
  await expect.poll(() => ui.status('Wall status')).toMatch('Tracking');
  await press('Step back');
  await press('Enlarge Rerun');
  await auditBothThemes(page);
  await press('Enlarge Pose');
  await turnTheScene(page);
  await press('Enlarge Sonar');
  await measureOnTheSonar(ui);
  await auditBothThemes(page);

  await press('Set-up');
  await auditBothThemes(page);
  for (const name of ['Lens', 'Site', 'Controls', 'Camera network']) {
    await press(name);
    await auditBothThemes(page);
  }

  await press('Bench');
  await auditBothThemes(page);
  await press('Use a simulated robot');
  await press('Next: Defocus');
  await auditBothThemes(page);
}, 600_000);
