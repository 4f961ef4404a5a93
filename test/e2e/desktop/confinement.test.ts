import { expect, test } from 'vitest';
import { openConsole } from '../console';

test('the window is isolated, sandboxed and held to its content security policy', async () => {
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
});
