import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { placeOf } from '../../../electron/derived/finding-place';
import { flightFiles } from '../../support/footage-files';
import { scratchFile, scratchFolder } from '../../support/scratch';
import { openTopside, windowOn } from '../../support/topside';

const PATIENT = { timeout: 170_000 };

async function add(window, path) {
  const upload = await window.ask('footage.beginUpload', { name: basename(path) });
  await window.ask('window.upload', { upload, bytes: readFileSync(path) });
  await window.ask('footage.add', { upload, modifiedMs: 1.7e12 });
}

test(
  'parts of unknown scale are scaled by the user, and placed by a pin',
  { tags: ['long'] },
  async () => {
    // Level along the face, through silt, and out of it five metres further on.
    const corners = [
      [0, 0, 5],
      [13, 2.6, 5],
      [15, 7.6, 5],
      [19, 8.4, 5],
    ];
    const clarity = (timeS) => (timeS > 13 && timeS < 15 ? 0 : 1);
    const { path, log, lens, video } = flightFiles({ corners, seconds: 19, clarity });
    const home = scratchFolder();
    const window = windowOn(await openTopside(home));
    const settled = async () => {
      await expect.poll(() => window.state.footage.job.phase, PATIENT).not.toBe('running');
      expect(window.state.footage.job).toMatchObject({ phase: 'done' });
    };
    for (const file of [lens, await video(), log]) await add(window, file);
    expect(window.state.footage.files.map(({ role }) => role)).toEqual(['lens', 'video', 'log']);
    await window.ask('footage.place', {
      leanRad: 0,
      tiltRad: 0,
      offsets: [{ name: 'dive.tlog', offsetS: 6.4 }],
    });
    await expect.poll(() => window.state.footage.draft, PATIENT).toBeTruthy();
    await settled();
    const { parts, matches } = window.state.footage.draft;
    expect(matches).toEqual([{ name: 'dive.tlog', offsetS: 6.4, grade: 'given' }]);
    expect(parts.map(({ scale }) => scale)).toEqual(['unknown', 'unknown']);

    // Forty pixels about the middle of the picture, where the lens bends nothing.
    const { timeS } = parts[0].pictures[2];
    const { standOffM, yawRad } = path(timeS);
    const lengthM = standOffM * (Math.tan(yawRad + 20 / 290) - Math.tan(yawRad - 20 / 290));
    const length = { timeS, lengthM, ends: [220, 260].map((x) => ({ x: x / 480, y: 0.5 })) };
    await window.ask('footage.finish', { name: 'Level', parts: [{ length }, { standOffM: 1.2 }] });
    await expect.poll(() => window.state.inspection.name, PATIENT).toBe('Level');
    await window.ask('report.cancel', { job: 'mosaic' });
    expect(existsSync(join(home, '.import'))).toBe(false);

    const [{ recording }] = window.state.inspection.dives;
    await window.ask('review.openRecording', { inspection: 'Level', file: recording });
    await window.ask('review.play', { isPaused: true });
    // The first is further from its key frame than a seek's usual run-up is long.
    for (const markS of [12.8, 17]) {
      await window.ask('review.seek', { timeS: markS + 0.01 });
      await expect.poll(() => window.last('replay', 'video')?.timeS).toBe(markS);
      await window.ask('findings.mark', { stage: 'replay' });
    }
    await expect
      .poll(() => window.state.findings.filter(({ still }) => still), PATIENT)
      .toHaveLength(2);
    const [first, second] = window.state.findings;
    expect(first.view.station.valueM).toBeCloseTo(
      path(first.timeS).stationM - path(parts[0].spansS[0][0]).stationM,
      0.8,
    );
    expect(first.view.elevation.valueM).toBeCloseTo(-5, 1);
    expect(placeOf(second).station).toBeUndefined();
    const reachM = () =>
      0.1 * Math.max(...window.state.coverage.flatMap(([, runs]) => runs.flat()));
    expect(reachM()).toBeLessThan(4.5);

    const stationM = path(parts[1].spansS[0][0]).stationM;
    await window.ask('corrections.pin', { recording, part: 1, pin: { stationM } });
    await expect.poll(reachM, PATIENT).toBeGreaterThan(9);
    expect(window.state.findings[1].view.station.valueM).toBeCloseTo(
      path(second.timeS).stationM,
      1,
    );
    expect(window.state.inspection.survey.area.toStationM).toBeGreaterThan(9);
  },
);

test('a file that is of no use is refused by name, and discarding leaves nothing', async () => {
  const { log } = flightFiles({ seconds: 1 });
  const home = scratchFolder();
  const window = windowOn(await openTopside(home));
  await add(window, log);
  await expect(add(window, scratchFile('Dive 3', 'notes.txt'))).rejects.toThrow(/^notes\.txt: /);
  await expect(
    window.ask('footage.place', { leanRad: 0, tiltRad: 0, offsets: [] }),
  ).rejects.toThrow('Add a video');
  await window.ask('footage.discard');
  await expect.poll(() => window.state.footage.files).toEqual([]);
  expect(existsSync(join(home, '.import'))).toBe(false);
});
