/** Tabs to a control and presses a key on it, as someone with no mouse would. */
export async function reach(page, control, key = 'Enter') {
  await control.and(page.locator(':not(:disabled)')).waitFor();
  for (let tabs = 0; !(await control.evaluate((it) => it === document.activeElement)); tabs++) {
    if (tabs > 150) throw new Error(`Tab never reaches ${control}`);
    const isBehind = await control.evaluate(
      (it) =>
        it.compareDocumentPosition(document.activeElement) === Node.DOCUMENT_POSITION_FOLLOWING,
    );
    await page.keyboard.press(isBehind ? 'Shift+Tab' : 'Tab');
  }
  await page.keyboard.press(key);
}

const buttonOf = (page, name) => page.getByRole('button', { name, exact: true }).first();
const menuOf = (page, name) => page.getByRole('combobox', { name, exact: true });

/** The same few acts by either means, so that one walk can be made with each alone. */
export const HANDS = {
  pointer: (page) => ({
    press: (name) => buttonOf(page, name).click(),
    tick: (box) => box.click(),
    // A menu's list is the browser's own, and no test's pointer can reach it.
    choose: (name, label) => menuOf(page, name).selectOption({ label }),
  }),
  keyboard: (page) => ({
    press: (name) => reach(page, buttonOf(page, name)),
    tick: (box) => reach(page, box, 'Space'),
    async choose(name, label) {
      const labels = await menuOf(page, name).locator('option').allInnerTexts();
      await reach(page, menuOf(page, name), 'Space');
      await page.keyboard.press('Home');
      for (let i = labels.findIndex((each) => each.trim() === label); i > 0; i--)
        await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Enter');
    },
  }),
};
