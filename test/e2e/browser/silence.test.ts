import { expect, test } from 'vitest';
import { openConsole } from '../console';

test('a frozen topside makes every figure look stale, until it answers again', async () => {
  const ui = await openConsole(['--demo']);
  await expect.poll(() => ui.status('Wall status')).toMatch('Tracking');

  ui.server.kill('SIGSTOP');
  try {
    await expect.poll(ui.alerts).toMatch('not answering');
    expect(await ui.status('Wall status')).toMatch('Stale');
    expect(await ui.readout('Stand-off')).toEqual([]);
  } finally {
    ui.server.kill('SIGCONT');
  }
  await expect.poll(() => ui.status('Wall status')).toMatch('Tracking');
});
