import { expect, test } from 'vitest';
import { openConsole } from '../console';

test('the window is confined, binds no piloting key, and draws without a GPU', async () => {
  const { app, page, errors, status } = await openConsole();
  await expect.poll(() => status('Source')).toMatch('IDLE');

  const preferences = await app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
  });
  expect(await page.evaluate('[typeof require, typeof process]')).toEqual([
    'undefined',
    'undefined',
  ]);

  const ranInline = await page.evaluate(() => {
    const script = Object.assign(document.createElement('script'), { text: 'window.ran = true' });
    document.head.append(script);
    return 'ran' in window;
  });
  expect(ranInline).toBe(false);
  await expect.poll(() => errors.splice(0).join()).toMatch('Content Security Policy');

  expect(await page.evaluate(() => window.open('about:blank'))).toBeNull();
  expect(app.windows()).toHaveLength(1);

  const shortcuts = await app.evaluate(({ Menu }) =>
    Menu.getApplicationMenu()
      .items.flatMap(({ submenu }) => submenu.items)
      .map((item) => item.accelerator ?? item.getDefaultRoleAccelerator() ?? ''),
  );
  expect(shortcuts).toContain('F11');
  expect(shortcuts.filter((keys) => /\+[WQRMH]$/.test(keys))).toEqual([]);

  // Electron 25 falls back to software by itself, and later ones only with the switch.
  expect(
    await app.evaluate((the) => the.app.commandLine.hasSwitch('enable-unsafe-swiftshader')),
  ).toBe(true);
  expect(await page.evaluate(() => !!document.createElement('canvas').getContext('webgl2'))).toBe(
    true,
  );
});
