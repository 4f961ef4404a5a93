import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { radians } from '../../../electron/geometry/plane';
import { TRUE_MIRROR } from '../../../electron/simulator/bench/mirror-renderer';
import { forebay } from '../../support/built';
import { missOf } from '../../support/conic';
import { pdfText } from '../../support/pdf';
import { scratchFolder } from '../../support/scratch';
import { auditBothThemes } from '../audit';
import { openConsole } from '../console';
import { HANDS, reach } from '../hands';

async function middleOf(control) {
  const { x, y, width, height } = await control.first().boundingBox();
  return [x + width / 2, y + height / 2];
}

/** What the two means do in different ways. */
const WAYS = {
  pointer: (page) => ({
    async moveCentre() {
      await page.locator('[data-grip=centre]').hover();
      const [x, y] = await middleOf(page.locator('[data-grip=centre]'));
      await page.mouse.down();
      await page.mouse.move(x + 20, y);
      await page.mouse.up();
    },
    defocus: () => page.getByLabel('Simulated lens').click(),
    // The strongest light is drawn first, and is the red one beside the robot.
    teach: async () => page.mouse.click(...(await middleOf(page.locator('circle.untaught')))),
  }),
  keyboard: (page) => ({
    async moveCentre() {
      await reach(page, page.getByLabel('Centre, across'), 'ControlOrMeta+a');
      await page.keyboard.type(`${TRUE_MIRROR.xPx + 20}\n`);
    },
    async defocus() {
      await reach(page, page.getByLabel('Simulated lens'), 'Home');
      for (let steps = 0; steps < 10; steps++) await page.keyboard.press('ArrowRight');
    },
    teach: () => reach(page, page.getByRole('button', { name: 'Teach the red light' })),
  }),
};

test.each(Object.keys(HANDS))(
  'six steps recover a simulated robot’s mount, by %s alone',
  async (means) => {
    const ui = await openConsole();
    const { page } = ui;
    const { press } = HANDS[means](page);
    const { moveCentre, defocus, teach } = WAYS[means](page);
    const says = (name, text) => expect.poll(() => ui.status(name)).toMatch(text);
    const centreMiss = async () =>
      Math.abs((await page.getByLabel('Centre, across').inputValue()) - TRUE_MIRROR.xPx);
    async function download(name) {
      const path = join(scratchFolder(), 'saved');
      await Promise.all([ui.saveNextTo(path), press(name)]);
      return path;
    }
    async function next(name) {
      expect(await page.getByRole('main').innerText()).not.toMatch(/paper|\brad\b/);
      // Once is enough, since both walks show the same screens.
      if (means === 'pointer') await auditBothThemes(page);
      await press(name);
    }

    await press('Bench');
    await next('Use a simulated robot');
    await says('Source', 'SIMULATED');

    await expect.poll(centreMiss).toBeLessThan(0.5);
    await page.getByText('Waiting for the camera').waitFor({ state: 'hidden' });
    await moveCentre();
    await expect.poll(centreMiss).toBeGreaterThan(10);
    await press('Find it again');
    await expect.poll(centreMiss).toBeLessThan(0.5);
    await press('Check the handedness');
    await press('Turn the robot 30° left');
    await says('Handedness', 'is mirrored');

    await next('Next: Defocus');
    await says('Lens', 'Defocus more');
    await defocus();
    await says('Lens', 'is right');

    await next('Next: Colours');
    await teach();
    await expect.poll(() => page.getByRole('group', { name: 'red' }).innerText()).toMatch(/\bseen/);

    await next('Next: Precision');
    for (let marks = 1; marks <= 4; marks++) {
      await press('Turn the robot there and mark');
      await says('Precision found', marks < 4 ? `${marks} marked` : 'good enough');
    }

    await next('Next: Drive');
    await press('Start recording');
    await press('Drive well');
    await expect
      .poll(async () => (await ui.readout('Driven'))[0], { timeout: 120_000 })
      .toBeGreaterThan(5);
    await says('Cue', 'Converged');
    await press('End the drive');
    await says('Cue', 'Go on to save');
    const [[rhoMm], [phiDeg]] = [await ui.readout('rho'), await ui.readout('phi')];

    await next('Next: Save');
    await press('Save the calibration');
    await says('Saving', 'in use');
    await page.getByText('from the robot’s heading').waitFor();
    const { mount } = JSON.parse(readFileSync(await download('Calibration file'), 'utf8'));
    expect(1000 * mount.rhoM).toBeCloseTo(rhoMm, 0);
    expect(Math.cos(mount.phiRad - radians(phiDeg))).toBeCloseTo(1, 4);
    expect(missOf(mount).positionM).toBeLessThan(0.01);
    expect(missOf(mount).yawRad).toBeLessThan(radians(1));

    // The certificate's text is optional, and a pointer cannot type it.
    if (means === 'keyboard') {
      await reach(page, page.getByLabel('Serial number'), 'Home');
      await page.keyboard.type('CS-0042');
    }
    const pages = await pdfText(readFileSync(await download('Certificate')));
    expect(pages).toEqual([expect.stringContaining(`${rhoMm.toFixed(1)} mm`)]);
    expect(pages[0]).toMatch('SIMULATED');
    expect(pages[0]).toMatch(means === 'keyboard' ? /PASS[^]*CS-0042/ : 'PASS');
    const offline = forebay(
      'calibrate',
      'conic',
      await download('Recorded run'),
      '--wheelbase',
      '0.35',
    );
    expect(JSON.parse(offline.stdout).rho_m).toBeCloseTo(mount.rhoM, 3);
  },
  400_000,
);
