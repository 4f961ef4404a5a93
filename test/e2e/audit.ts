import axe from 'axe-core';
import { expect } from 'vitest';

/** Fails with whatever axe finds on the page as it stands, in each theme. It moves no focus. */
export async function auditBothThemes(page) {
  await page.evaluate(axe.source);
  const themeNow = () => page.locator('html').getAttribute('data-theme');
  for (let turn = 0; turn < 2; turn++) {
    const { violations, passes } = await page.evaluate(() => window.axe.run({ iframes: false }));
    expect(passes.map(({ id }) => id)).toContain('color-contrast');
    expect(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    ).toEqual([]);
    const before = await themeNow();
    await page.locator('button[aria-label$=" theme"]').dispatchEvent('click');
    await expect.poll(themeNow).not.toBe(before);
  }
}
