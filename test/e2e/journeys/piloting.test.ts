import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openConsole } from '../console';
import { HANDS } from '../hands';

/** Two corners, in pixels from the middle of the simulator's own area, which is 12 m wide. */
const CORNERS = [
  [-100, -60],
  [-20, -30],
];

const DRAW = {
  async pointer({ mouse }, [x, y]) {
    const [from, to] = CORNERS.map(([right, down]) => [x + right, y + down]);
    await mouse.move(...from);
    await mouse.down();
    await mouse.move(...to, { steps: 3 });
    await mouse.up();
  },
  async keyboard({ keyboard }) {
    const times = (count, key) => Array(count).fill(key);
    const first = [...times(10, 'ArrowLeft'), ...times(6, 'ArrowUp'), 'Space'];
    for (const key of [...first, ...times(8, 'ArrowRight'), ...times(3, 'ArrowDown'), 'Space'])
      await keyboard.press(key);
  },
};

/** What the one inspection in a home has on disk, in the first file whose name ends so. */
function kept(home, ending) {
  const name = readdirSync(home, { recursive: true }).find((each) => each.endsWith(ending));
  return name && JSON.parse(readFileSync(join(home, name), 'utf8'));
}

test.each(Object.keys(HANDS))(
  'an inspection is piloted from an empty home by %s alone',
  async (means) => {
    const ui = await openConsole();
    const { page } = ui;
    const { press, tick, choose } = HANDS[means](page);
    const isLit = async (name) =>
      (await page.getByRole('button', { name, exact: true }).getAttribute('aria-pressed')) ===
      'true';

    await press('Straight dam');
    await expect.poll(() => ui.status('Wall status')).toMatch('Tracking');
    await choose('I am at joint', 'J8');
    await expect.poll(() => ui.status('Last fix')).toMatch('0.00 m');

    await press('Enlarge Face');
    await press('Draw area');
    await page.getByRole('status', { name: 'Area' }).waitFor();
    const { x, y, width, height } = await page.locator('rect.area').boundingBox();
    const usual = kept(ui.home, 'inspection.json').survey.area;
    const metresAPixel = (usual.toStationM - usual.fromStationM) / width;
    await DRAW[means](page, [x + width / 2, y + height / 2]);
    const near = (valueM) => expect.closeTo(valueM, 0.6);
    const [stationM, elevationM] = [
      usual.fromStationM + usual.toStationM,
      usual.lowM + usual.highM,
    ];
    await expect
      .poll(() => kept(ui.home, 'inspection.json').survey.area)
      .toEqual({
        fromStationM: near(stationM / 2 + CORNERS[0][0] * metresAPixel),
        toStationM: near(stationM / 2 + CORNERS[1][0] * metresAPixel),
        highM: near(elevationM / 2 - CORNERS[0][1] * metresAPixel),
        lowM: near(elevationM / 2 - CORNERS[1][1] * metresAPixel),
      });
    await press('Enlarge Camera');

    for (const box of await page.getByRole('checkbox').all()) await tick(box);
    await press('Arm');
    await press('Wall hold');
    await expect.poll(() => isLit('Wall hold')).toBe(true);
    await press('Plan survey');
    await expect.poll(ui.paintedPixels).toBeGreaterThan(0);
    const paintedBefore = await ui.paintedPixels();
    await press('Fly survey');
    await expect.poll(() => ui.status('Assistance')).toMatch('Flying the survey');
    expect(await isLit('Manual')).toBe(false);

    await press('Mark finding');
    await expect.poll(() => ui.status('Last finding')).toBe('F1 marked');
    // Each of these letters would move a stick, and so stop the survey.
    const notes = means === 'keyboard' ? 'wet seeps' : '';
    if (notes) for (const key of ['n', ...notes, 'Enter']) await page.keyboard.press(key);
    await choose('Kind of finding', 'spall');
    await expect.poll(() => kept(ui.home, 'F1.json')).toMatchObject({ type: 'spall', notes });

    await ui.finishSurvey();
    expect(await ui.status('Assistance')).toMatch('Holding the wall');
    expect(parseFloat(await ui.status('Coverage'))).toBeGreaterThan(95);
    expect(await ui.paintedPixels()).toBeGreaterThan(paintedBefore);

    await press('Disarm');
    await expect.poll(() => isLit('Manual')).toBe(true);
    await press('End dive');
    await press('Review');
    await press(/^Replay the dive/);
    await expect.poll(ui.paintedPixels).toBeGreaterThan(0);
  },
  400_000,
);
