import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { NEUTRAL } from '../../../electron/contract/piloting';
import { Publisher } from '../../../electron/topside/publisher';
import { SteppedClock } from '../../../native-bridge/clock';
import { ROOT } from '../../support/built';
import { scratchFile } from '../../support/scratch';
import { openTopside, windowOn } from '../../support/topside';

test.each([
  ['toString', {}, 'no such command'],
  ['dive.scan', { rangeM: NaN }, 'The range must be a number.'],
  ['dive.scan', { rangeM: 5 }, 'no dive'],
  ['dive.connect', {}, 'Add a device'],
  ['review.openUploads', { uploads: [99] }, 'no longer held'],
  ['review.openRecording', { inspection: '..', file: 'settings.json' }, 'no longer in'],
  ['inspection.create', { name: '../elsewhere' }, 'cannot hold'],
])('%s %j is refused with its cause', async (command, args, reason) => {
  await expect(windowOn(await openTopside()).ask(command, args)).rejects.toThrow(reason);
});

test('a window that stops reading is sent nothing more, and is brought up to date when it wakes', () => {
  const clock = new SteppedClock();
  const publisher = new Publisher(clock);
  const sent = [];
  const subscription = publisher.subscribe((message) => sent.push(message));
  clock.advance(10);
  sent.length = 0;
  publisher.live.show({ kind: 'depth', timeS: 1, depthM: 4 });
  clock.advance(60);
  expect(sent).toEqual([]);

  subscription.keepUp();
  expect(sent[1]).toMatchObject({ stage: 'live', isFresh: true, samples: [{ depthM: 4 }] });
});

test('one window has control; another can only disarm, until the first is closed', async () => {
  const topside = await openTopside();
  const [pilot, guest] = [windowOn(topside), windowOn(topside)];
  await pilot.ask('dive.simulate', { scenario: 'straight dam' });
  await pilot.ask('pilot.take');
  const sticks = setInterval(() => pilot.ask('pilot.sticks', NEUTRAL).catch(() => {}), 30);
  const checked = pilot.state.controls.checklist;
  try {
    await expect.poll(() => pilot.last('live', 'vehicle')).toBeDefined();
    await expect(pilot.ask('pilot.arm', { checked: checked.slice(1) })).rejects.toThrow(
      `Not checked: ${checked[0]}`,
    );
    await expect.poll(() => pilot.ask('pilot.arm', { checked })).toBeUndefined();

    await expect(pilot.ask('dive.end')).rejects.toThrow('Disarm');
    for (const [command, args] of [
      ['pilot.take'],
      ['pilot.sticks', NEUTRAL],
      ['pilot.lights', { by: 1 }],
      ['dive.scan', {}],
    ]) {
      await expect(guest.ask(command, args)).rejects.toThrow('control');
    }
    await guest.ask('pilot.disarm');
    await expect.poll(() => guest.last('live', 'vehicle').isArmed).toBe(false);
  } finally {
    clearInterval(sticks);
  }
  await pilot.connection.close();
  await expect(guest.ask('pilot.take')).resolves.toBe(guest.state.control ?? 2);
});

test('a window that its host says is hidden cannot fly, but can disarm', async () => {
  const window = windowOn(await openTopside());
  await window.ask('dive.simulate', { scenario: 'straight dam' });
  await window.ask('pilot.take');
  await expect.poll(() => window.last('live', 'vehicle')).toBeDefined();

  window.connection.setHidden(true);
  await expect(window.ask('pilot.sticks', NEUTRAL)).rejects.toThrow('out of sight');
  await expect(window.ask('pilot.hold', { standOffM: 2 })).rejects.toThrow('out of sight');
  await window.ask('pilot.disarm');
  await expect
    .poll(() => window.all('live', 'command'))
    .toContainEqual(expect.objectContaining({ command: 'lose input', args: { cause: 'hidden' } }));
  window.connection.setHidden(false);
  await expect(window.ask('pilot.sticks', NEUTRAL)).resolves.toBeUndefined();
});

describe('settings', () => {
  const released = readFileSync(`${ROOT}test/fixtures/settings-1.json`, 'utf8');

  test('of version 1 open whole, and a change is there at the next start', async () => {
    const home = dirname(scratchFile(released, 'settings.json'));
    await windowOn(await openTopside(home)).ask('setup.preferences', { palette: 'grey' });
    const { preferences, profiles, controls } = JSON.parse(released);
    expect(windowOn(await openTopside(home)).state).toMatchObject({
      preferences: { ...preferences, palette: 'grey' },
      profiles,
      controls,
      // Saved devices are not contacted until the user asks.
      dive: { kind: 'none' },
    });
  });

  test.each([
    [released.slice(0, 40), 'JSON'],
    [released.replace('"version": 1', '"version": 99'), 'newer Forebay'],
  ])('that cannot be read raise an alarm, and are not written over', async (content, cause) => {
    const home = dirname(scratchFile(content, 'settings.json'));
    const window = windowOn(await openTopside(home));
    await window.ask('setup.preferences', { theme: 'dark' });
    expect(window.state.alarms[0].text).toMatch(cause);
    expect(readFileSync(join(home, 'settings.json'), 'utf8')).toBe(content);
  });
});
