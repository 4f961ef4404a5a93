import axe from 'axe-core';
import { expect, test } from 'vitest';
import { openConsole } from '../console';

/** Tabs to a control and presses a key on it, as someone with no mouse would. */
async function reach(page, control, key = 'Enter') {
  await control.waitFor();
  for (let tabs = 0; !(await control.evaluate((it) => it === document.activeElement)); tabs++) {
    if (tabs > 150) throw new Error(`Tab never reaches ${control}`);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press(key);
}

async function audit(page) {
  await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() => window.axe.run({ iframes: false }));
  expect(passes.map(({ id }) => id)).toContain('color-contrast');
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
    [],
  );
}

test('a finding goes from dive to report by keyboard alone, on screens that pass an audit in both themes', async () => {
  const ui = await openConsole();
  const { page } = ui;
  const press = (name) => reach(page, page.getByRole('button', { name }).first());
  async function auditBothThemes() {
    for (let theme = 0; theme < 2; theme++) {
      await audit(page);
      const swap = page.getByRole('button', { name: /theme$/ });
      const before = await swap.innerText();
      await swap.dispatchEvent('click');
      await expect.poll(() => swap.innerText()).not.toBe(before);
    }
  }

  await press('Straight dam');
  await page.locator('.scale').waitFor();
  for (const box of await page.getByRole('checkbox').all()) await reach(page, box, 'Space');
  await press(/^Arm$/);
  await page.getByRole('button', { name: 'Disarm' }).waitFor();
  await page.keyboard.press('KeyM');
  await expect.poll(() => ui.status('Last finding')).toBe('F1 marked');
  await auditBothThemes();
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Arm', exact: true }).waitFor();
  await press('End dive');

  await press('Findings');
  await press(/^F1/);
  await reach(page, page.getByRole('application'), 'Space');
  for (const key of ['ArrowRight', 'ArrowRight', 'Space', 'Enter']) await page.keyboard.press(key);
  await expect.poll(() => page.locator('[data-mark]').innerText()).toMatch(/\d+ ± \d+ mm/);
  await auditBothThemes();

  await press('Report');
  await Promise.all([page.waitForEvent('download'), press('CSV')]);
  await auditBothThemes();

  await press('Review');
  await press('Replay');
  await page.getByRole('img', { name: 'Sonar picture' }).waitFor();
  await auditBothThemes();

  await press('Set-up');
  await auditBothThemes();

  await press('Bench');
  await press('Use a simulated robot');
  await press('Next: Defocus');
  await auditBothThemes();
});
