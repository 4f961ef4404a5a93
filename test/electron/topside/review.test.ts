import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { TABLES } from '../../../electron/trackers/registry';
import { forebay, rowsOf } from '../../support/built';
import { beamTable } from '../../support/log-files';
import { readSamples } from '../../support/recordings';
import { scratchFile, scratchFolder } from '../../support/scratch';
import { openTopside, windowOn } from '../../support/topside';
import { fly } from '../../support/wall-dive';

describe('a log', () => {
  const log = beamTable(fly(12));
  const open = async (window, name, content) =>
    window.ask('review.openUploads', { uploads: [await window.upload(name, content)] });

  test('plays to the numbers that the command line gives', async () => {
    const window = windowOn(await openTopside());
    await open(window, 'dive.csv', log);
    await window.ask('review.play', { speed: 16 });
    const rows = rowsOf(forebay('track', 'wall', scratchFile(log)).stdout);

    await expect.poll(() => window.all('replay', 'wall').length).toBe(rows.length);
    expect(window.state.playback).toEqual({ phase: 'ended', speed: 16, progress: 1 });
    expect(
      window.all('replay', 'wall').map(({ distanceM }) => distanceM?.toFixed(4) ?? ''),
    ).toEqual(rows.map((row) => row.distance_m));
  });

  test('holds still while paused, and leaves no copy behind when closed', async () => {
    const [home, temporary] = [scratchFolder(), scratchFolder()];
    vi.stubEnv('TMPDIR', temporary);
    onTestFinished(vi.unstubAllEnvs);
    const window = windowOn(await openTopside(home));
    await open(window, '../../dive.csv', log);
    await expect.poll(() => window.replay.length).toBeGreaterThan(0);
    await window.ask('review.play', { isPaused: true });
    await sleep(200);
    const shown = window.replay.length;
    await sleep(200);
    expect(window.replay).toHaveLength(shown);

    expect(readdirSync(temporary)).toHaveLength(1);
    await window.ask('review.close');
    expect(readdirSync(temporary)).toEqual([]);
  });

  test('with damage raises one warning, which stays dismissed', async () => {
    const window = windowOn(await openTopside());
    await open(window, 'dive.csv', log.replace(/\n.{9}/, '\nspilt tea'));
    await expect
      .poll(() => window.state.alarms)
      .toMatchObject([{ text: expect.stringMatching('dive.csv: skipped 1 .* line 2') }]);
    await window.ask('window.dismissAlarm', { cause: window.state.alarms[0].cause });
    await window.ask('review.play', { speed: 16 });
    await expect.poll(() => window.state.playback.phase).toBe('ended');
    expect(window.state.alarms).toEqual([]);
  });
});

describe('a recording', () => {
  const tableOf = (estimates) => TABLES.wall.header + estimates.map(TABLES.wall.rows).join('');

  test('of a dive at real pace replays, reruns and tracks to exactly what was seen live', async () => {
    const window = windowOn(await openTopside());
    await window.ask('dive.simulate', { scenario: 'arch dam' });
    await expect
      .poll(() => window.all('live', 'wall').filter(({ status }) => status === 'tracking').length)
      .toBeGreaterThan(30);
    const live = window.all('live', 'wall');
    const { path } = window.state.recorder;
    await window.ask('dive.end');

    await window.ask('review.openRecording', (await window.ask('review.list'))[0]);
    await window.ask('review.play', { speed: 16 });
    await window.ask('review.rerun', {
      tracker: 'wall',
      method: 'default',
      lookRad: 0,
      aids: 'heading and DVL',
    });
    await expect
      .poll(() => [window.state.playback?.phase, window.state.rerun.phase])
      .toEqual(['ended', 'done']);
    await expect.poll(() => window.all('replay', 'wall').slice(0, live.length)).toEqual(live);
    const again = window.state.rerun.result[0].again.slice(0, live.length);
    expect(again.map(({ value }) => value)).toEqual(live.map(({ distanceM }) => distanceM));

    const exported = String(
      await window.fetch(await window.ask('review.export', { run: 'again' })),
    );
    expect(exported.startsWith(tableOf(live))).toBe(true);
    expect(forebay('track', 'wall', path).stdout).toBe(exported);
    await expect(window.ask('pilot.disarm')).rejects.toThrow('no dive');
  });

  test.each([
    ['pipeline', 'pipeline', { tracker: 'pipeline', method: 'default', camera: 'Down' }],
    ['vessels by day', 'vessels', { tracker: 'vessel', method: 'default', camera: 'Shore' }],
    ['camera network', 'marker', { tracker: 'network', method: 'eif' }],
  ])('of %s is run again beside the original', async (scenario, kind, settings) => {
    const window = windowOn(await openTopside());
    await window.ask('dive.simulate', { scenario });
    await expect
      .poll(() => window.all('live', kind).filter(({ status }) => status === 'tracking').length)
      .toBeGreaterThan(8);
    await window.ask('dive.end');
    await window.ask('review.openRecording', (await window.ask('review.list'))[0]);
    await window.ask('review.rerun', settings);
    await expect.poll(() => window.state.rerun).toMatchObject({ phase: 'done' });

    const [{ recorded, again, unit }] = window.state.rerun.result;
    const last = (line) => line.findLast(({ value }) => value !== undefined).value;
    expect(Math.abs(last(again) - last(recorded))).toBeLessThan(unit === 'px' ? 15 : 1.5);
  });

  test(
    'that was simulated is the same for a seed, can be sought in, and lists its events',
    { tags: 'long' },
    async () => {
      const home = scratchFolder();
      const [path, again] = ['a', 'b'].map((name) =>
        forebay(
          'simulate',
          '--out',
          join(home, 'inspections', name),
          '--seconds',
          '40',
          '--seed',
          '3',
          '--no-video',
        ).stdout.trim(),
      );
      expect(await readSamples(again)).toEqual(await readSamples(path));
      expect(forebay('simulate', '--out', home).stderr).toMatch('not empty');

      const window = windowOn(await openTopside(home));
      await window.ask('review.openRecording', { inspection: 'a', file: basename(path) });
      await window.ask('review.play', { isPaused: true });
      for (const timeS of [33.3, 15]) {
        await window.ask('review.seek', { timeS });
        await expect
          .poll(() => Math.abs(window.last('replay', 'sonar')?.timeS - timeS))
          .toBeLessThan(0.1);
        expect(window.last('replay', 'settings')).toBeDefined();
      }
      await expect
        .poll(() => window.state.overview.result?.events.map(({ text }) => text))
        .toEqual(expect.arrayContaining(['Armed', 'Survey']));

      await window.ask('review.rerun', {
        tracker: 'wall',
        method: 'paper',
        lookRad: 0,
        aids: 'none',
      });
      await window.ask('review.cancel', { job: 'rerun' });
      expect(window.state.rerun).toEqual({ phase: 'idle' });

      await window.ask('review.openUploads', {
        uploads: [await window.upload('from a client', readFileSync(path))],
      });
      expect(window.state.replay).toMatchObject({
        kind: 'recording',
        isSimulated: true,
        durationS: expect.closeTo(40, 0),
      });
    },
  );
});
