import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/scratch';
import { openConsole } from '../console';
import { HANDS, reach } from '../hands';

/** Each puts points on the still, given in steps right and down from its middle. */
const POINT = {
  pointer: (_, still) => async (points) => {
    const { width, height } = await still.boundingBox();
    for (const [right, down] of points)
      await still.click({ position: { x: width / 2 + 14 * right, y: height / 2 + 14 * down } });
  },
  keyboard(page, still) {
    let at = [0, 0];
    const keys = (steps, more, less) => Array(Math.abs(steps)).fill(steps > 0 ? more : less);
    return async (points) => {
      await reach(page, still, 'Shift');
      for (const point of points) {
        const across = keys(point[0] - at[0], 'ArrowRight', 'ArrowLeft');
        for (const key of [...across, ...keys(point[1] - at[1], 'ArrowDown', 'ArrowUp'), 'Space'])
          await page.keyboard.press(key);
        at = point;
      }
    };
  },
};

test.each(Object.keys(HANDS))(
  'a dive is reviewed, and its finding measured and exported, from an empty home by %s alone',
  async (means) => {
    const ui = await openConsole();
    const { page } = ui;
    const { press, choose } = HANDS[means](page);
    const put = POINT[means](page, page.getByRole('application', { name: 'The still' }));
    const marks = () => page.locator('[data-mark]').allInnerTexts();
    const station = () => page.getByRole('textbox', { name: 'Station' }).inputValue();

    await press('Straight dam');
    await page.locator('.scale').waitFor();
    await press('Mark finding');
    await expect.poll(() => ui.status('Last finding')).toMatch('F1 marked');
    await press('End dive');
    await press('Home');
    await press(/^Replay the dive/);
    await expect.poll(() => ui.status('Source')).toMatch(/replay/i);

    await press('Edit F1');
    await choose('Usual defects', 'spall');
    await choose('Grade', 'advanced');
    await choose('Priority', 'high');
    await page.locator('[data-scale-bar]').waitFor();
    await put([
      [-6, 0],
      [-2, 0],
    ]);
    await press('Finish');
    await expect.poll(marks).toEqual([expect.stringMatching(/\d ± [\d.]+ m/)]);
    const placed = await station();

    await press('Area');
    await put([
      [2, 0],
      [6, 0],
      [2, 3],
      [6, 3],
    ]);
    await expect.poll(ui.alerts).toMatch('The outline crosses itself');
    expect(await page.getByRole('button', { name: 'Finish' }).isDisabled()).toBe(true);
    await press('Back a point');
    await press('Finish');
    await expect.poll(marks).toHaveLength(2);
    expect(await station()).toBe(placed);
    await press('Place');
    await put([[4, 1]]);
    await expect.poll(async () => Number(await station())).toBeGreaterThan(Number(placed) + 0.1);
    const pinned = Number(await station());

    await press('Other frames…');
    await press('Sharpest');
    await expect.poll(() => ui.status('Frame')).toMatch('sharpness 100 %');
    // The sharpest may be the very frame that was marked.
    if (await page.getByRole('button', { name: 'Add as a still' }).isDisabled())
      await press('The frame after');
    await press('Add as a still');
    await page.getByRole('button', { name: 'Still 2' }).waitFor();

    await press('Report');
    const path = join(scratchFolder(), 'findings.csv');
    await Promise.all([ui.saveNextTo(path), press('CSV')]);
    const [row] = parse(readFileSync(path), { bom: true, columns: true });
    expect(row).toMatchObject({ type: 'spall', grade: 'advanced' });
    expect(Number(row.station_m)).toBeCloseTo(pinned, 1);
  },
  400_000,
);
