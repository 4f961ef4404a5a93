import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { serve } from '../support/built';
import { scratchFolder } from '../support/scratch';
import { socketWindow } from '../support/socket-window';
import { timed, under } from './command';
import { waitUntil } from './lifetime';

async function secondsOf(action) {
  const startMs = performance.now();
  await action();
  return (performance.now() - startMs) / 1000;
}

/** Opens it in a served console, seeks about, and waits for the timeline, which reads all of it. */
async function replay(home, recording, durationS) {
  const { url, server } = await serve([], home);
  let shownS = -1;
  const window = await socketWindow(url, ({ kind, timeS }) => kind === 'sonar' && (shownS = timeS));
  const openS = await secondsOf(async () => {
    await window.ask('review.openRecording', { inspection: 'Dive', file: basename(recording) });
    await window.ask('review.seek', { timeS: 20 });
    await waitUntil(() => shownS > 19);
  });
  const seeksS = [];
  const restS = await secondsOf(async () => {
    for (const timeS of [0.9, 0.1, 0.5, 0.99, 0.3].map((share) => share * durationS)) {
      const seek = async () => {
        await window.ask('review.seek', { timeS });
        await waitUntil(() => Math.abs(shownS - timeS) < 1);
      };
      seeksS.push(await secondsOf(seek));
    }
    await waitUntil(() => window.state.overview.phase === 'done', { timeout: 1_800_000 });
  });
  const [, peakKb] = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${server.pid}/status`, 'utf8'));
  return {
    openS,
    seekS: Math.max(...seeksS),
    seconds: openS + restS,
    megabytes: (peakKb * 1024) / 1e6,
  };
}

async function dive(hours) {
  const home = scratchFolder();
  const folder = join(home, 'inspections', 'Dive');
  const record = timed('simulate', '--out', folder, '--seconds', 3600 * hours, '--no-video');
  return {
    record,
    replay: await replay(home, record.stdout, 3600 * hours),
    track: timed('track', 'wall', record.stdout, '--out', join(home, 'wall.csv')),
    report: timed('report', folder, '--out', join(home, 'report.pdf')),
  };
}

/** It needs Linux, for the topside's peak memory, and some 5 GB of disk. */
export async function rows() {
  const [hour, day] = [await dive(1), await dive(10)];
  return [
    ...Object.keys(day).flatMap((job) => [
      {
        name: `Ten hours: ${job}`,
        unit: 's',
        ours: day[job].seconds,
        peer: 10 * hour[job].seconds,
        peerName: 'ten of one hour',
        wanted: 0.8,
      },
      {
        name: 'Its memory',
        unit: 'MB',
        ours: day[job].megabytes,
        peer: hour[job].megabytes,
        peerName: 'one hour',
        wanted: 0.85,
      },
    ]),
    { name: 'Ten hours: open', unit: 's', ours: day.replay.openS, ...under(1) },
    {
      name: 'Ten hours: the slowest of five seeks',
      unit: 's',
      ours: day.replay.seekS,
      ...under(1),
    },
  ];
}
