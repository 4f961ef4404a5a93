import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FindingFiles } from '../../../electron/inspection/findings';
import { InspectionFolder } from '../../../electron/inspection/folder';
import { Recording } from '../../../electron/recording/recording';
import { Random } from '../../../electron/simulator/random';
import { decodeImage } from '../../../native-bridge/video/images';
import { serve } from '../../support/built';
import { readSamples } from '../../support/recordings';
import { scratchFolder } from '../../support/scratch';
import { socketWindow } from '../../support/socket-window';
import { openTopside, windowOn } from '../../support/topside';
import { readFileSync } from 'node:fs';

/** `FOREBAY_KILLS=50` gives the full trial. */
const KILLS = Number(process.env.FOREBAY_KILLS ?? 4);

test.each(Array.from({ length: KILLS }, (_, i) => i + 1))(
  'killed while it records and saves findings, everything opens and a second at most is lost (%i)',
  async (seed) => {
    const { url, server, exited } = await serve(['--demo']);
    const window = await socketWindow(url);
    await expect.poll(() => window.state.recorder).toBeTruthy();

    const confirmed = new Map();
    void (async () => {
      for (;;) {
        const number = await window.ask('findings.mark', { stage: 'live' });
        for (let count = 0; count < 20; count++) {
          await window.ask('findings.edit', {
            number,
            type: '',
            grade: '',
            notes: String(count),
            marks: [],
          });
          confirmed.set(number, count);
        }
      }
    })();
    await sleep(new Random(seed).uniform(700, 2500));
    server.kill('SIGKILL');
    await exited;

    const { inspection, recorder } = window.state;
    expect(window.nowS - (await (await Recording.open(recorder.path)).durationS())).toBeLessThan(1);
    await readSamples(recorder.path, { onDamage: (place) => expect.unreachable(place) });
    expect((await InspectionFolder.open(inspection.path)).content.site).toBeDefined();
    const { findings, faults } = await new FindingFiles(inspection.path).readAll();
    expect(faults).toEqual([]);
    for (const [number, count] of confirmed)
      expect(Number(findings[number - 1].notes)).toBeGreaterThanOrEqual(count);
    for (const { still } of findings.filter((finding) => finding.still)) {
      await decodeImage(readFileSync(join(inspection.path, 'stills', still.file)));
    }
  },
);

test('a step of the system clock moves nothing in a dive', async () => {
  const window = windowOn(await openTopside(scratchFolder()));
  await window.ask('dive.simulate', { scenario: 'straight dam' });
  await expect.poll(() => window.last('live', 'sonar')).toBeDefined();

  onTestFinished(vi.useRealTimers);
  for (const stepMs of [-3_600_000, 7_200_000]) {
    vi.setSystemTime(Date.now() + stepMs);
    const count = window.all('live', 'sonar').length;
    while (window.all('live', 'sonar').length < count + 15) await sleep(50);
  }
  const { path } = window.state.recorder;
  expect(window.state.alarms).toEqual([]);
  await window.ask('dive.end');

  const times = (await readSamples(path))
    .filter(({ kind }) => kind === 'sonar')
    .map(({ timeS }) => timeS);
  expect(times.slice(1).every((timeS, i) => timeS > times[i] && timeS < times[i] + 0.1)).toBe(true);
});
