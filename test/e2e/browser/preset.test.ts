import { expect, test } from 'vitest';
import { openConsole } from '../console';

test("the BlueROV2 preset asks for the DVL's address, and says where to find it", async () => {
  const ui = await openConsole();
  await ui.click('Set up devices');
  await ui.click('Start from a BlueROV2');
  const card = ui.page.getByRole('region', { name: 'DVL', exact: true });
  const address = card.getByLabel('Its address');
  expect(await address.evaluate((input) => input.validity.valueMissing)).toBe(true);
  expect(await card.innerText()).toMatch(/DHCP[^]*192\.168\.194\.95/);
});
