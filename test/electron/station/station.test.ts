import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { forebay, ROOT, rowsOf } from '../../support/built';
import { beamTable } from '../../support/log-files';
import { scratchFile, scratchFolder } from '../../support/scratch';
import { openStation, windowOn } from '../../support/station';
import { fly } from '../../support/wall-dive';

test.each([
  ['toString', {}, 'no such command'],
  ['sonar.configure', { rangeM: NaN }, /^rangeM: /],
  ['sonar.configure', { rangeM: 5 }, 'no sonar'],
  ['log.open', { uploads: [99] }, 'no longer held'],
])('%s %j is refused with its cause', async (command, args, reason) => {
  await expect(windowOn(await openStation()).ask(command, args)).rejects.toThrow(reason);
});

describe('a log', () => {
  const log = beamTable(fly(12));

  test('plays to the numbers that the command line gives', async () => {
    const window = windowOn(await openStation());
    await window.ask('log.open', { uploads: [await window.upload('dive.csv', log)] });
    await window.ask('playback.set', { speed: 16 });
    const rows = rowsOf(forebay('track', 'wall', scratchFile(log)).stdout);

    await expect.poll(() => window.all('wall').length).toBe(rows.length);
    expect(window.state.playback).toEqual({ phase: 'ended', speed: 16, progress: 1 });
    expect(window.all('wall').map(({ distanceM }) => distanceM?.toFixed(4) ?? '')).toEqual(
      rows.map((row) => row.distance_m),
    );
  });

  test('holds still while paused, and leaves no copy behind when closed', async () => {
    const home = scratchFolder();
    const temporary = scratchFolder();
    vi.stubEnv('TMPDIR', temporary);
    onTestFinished(vi.unstubAllEnvs);
    const window = windowOn(await openStation(home));
    await window.ask('log.open', { uploads: [await window.upload('../../dive.csv', log)] });
    await expect.poll(() => window.samples.length).toBeGreaterThan(0);
    await window.ask('playback.set', { isPaused: true });
    await sleep(100);
    const shown = window.samples.length;
    await sleep(200);
    expect(window.samples).toHaveLength(shown);

    expect(readdirSync(temporary)).toHaveLength(1);
    await window.ask('source.close');
    expect(readdirSync(temporary)).toEqual([]);
  });

  test('with damage raises one warning, which stays dismissed', async () => {
    const window = windowOn(await openStation());
    const damaged = log.replace(/\n.{9}/, '\nspilt tea');
    await window.ask('log.open', { uploads: [await window.upload('dive.csv', damaged)] });
    await expect
      .poll(() => window.state.alarms)
      .toMatchObject([{ text: expect.stringMatching('dive.csv: skipped 1 .* line 2') }]);
    await window.ask('alarm.dismiss', { cause: window.state.alarms[0].cause });
    await window.ask('playback.set', { speed: 16 });
    await expect.poll(() => window.state.playback.phase).toBe('ended');
    expect(window.state.alarms).toEqual([]);
  });
});

describe('settings', () => {
  const released = readFileSync(`${ROOT}test/fixtures/settings-1.json`, 'utf8');

  test('of version 1 open whole, and a change is there at the next start', async () => {
    const home = dirname(scratchFile(released, 'settings.json'));
    await windowOn(await openStation(home)).ask('preferences.set', { palette: 'grey' });
    expect(windowOn(await openStation(home)).state.preferences).toMatchObject({
      theme: 'light',
      palette: 'grey',
      up: 'north',
    });
  });

  test.each([
    [released.slice(0, 40), 'JSON'],
    [released.replace('"version": 1', '"version": 99'), 'newer Forebay'],
  ])('that cannot be read raise an alarm, and are not written over', async (content, cause) => {
    const home = dirname(scratchFile(content, 'settings.json'));
    const window = windowOn(await openStation(home));
    await window.ask('preferences.set', { theme: 'dark' });
    expect(window.state.alarms[0].text).toMatch(cause);
    expect(readFileSync(join(home, 'settings.json'), 'utf8')).toBe(content);
  });
});
