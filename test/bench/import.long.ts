import { linkSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { flightFiles } from '../support/footage-files';
import { timed } from './command';

/** `FOREBAY_MINUTES=1,2` tries it short. */
const MINUTES = (process.env.FOREBAY_MINUTES ?? '5,50').split(',').map(Number);
const RATE_HZ = 30;
/** The face's texture repeats after this far, so one clip of it can be flown on and on. */
const CLIP = { seconds: 30, lengthM: 10.24 };

function path(timeS) {
  const wave = (turns) => Math.sin((2 * Math.PI * turns * timeS) / CLIP.seconds);
  // Plain waves would fit a log at any offset, so each hurries and slows.
  const wobble = (turns) =>
    Math.sin((2 * Math.PI * turns * timeS) / CLIP.seconds + 4 * wave(1) + 2 * wave(2));
  return {
    stationM: (CLIP.lengthM * timeS) / CLIP.seconds,
    depthM: 5 + 0.4 * wave(1) + 0.1 * wave(3),
    standOffM: 1.5 + 0.08 * wave(4),
    yawRad: 0.04 * wobble(5),
    pitchRad: 0.03 * wobble(13),
    rollRad: 0.03 * wobble(9),
  };
}

export async function rows() {
  const seconds = 60 * Math.max(...MINUTES);
  const { folder, log, lens, video } = flightFiles({ path, seconds, rateHz: RATE_HZ, enlarged: 4 });
  const clip = await video('clip.mp4', 0, RATE_HZ * CLIP.seconds);
  const parts = Array.from({ length: seconds / CLIP.seconds }, (_, i) => join(folder, `${i}.mp4`));
  for (const part of parts) linkSync(clip, part);

  const runs = MINUTES.map((minutes) => {
    const [videos, out] = [parts.slice(0, (60 * minutes) / CLIP.seconds), join(folder, 'out')];
    const run = timed('import', ...videos, '--telemetry', log, '--lens', lens, '--out', out);
    // A run that placed nothing would be quick, and mean nothing.
    const { area } = JSON.parse(readFileSync(join(out, 'mosaic', 'mosaic.json'), 'utf8'));
    if (area.toStationM - area.fromStationM < 0.9 * CLIP.lengthM * videos.length)
      throw new Error(`the mosaic of ${minutes} minutes is not whole`);
    rmSync(out, { recursive: true });
    return { minutes, ...run };
  });
  return runs.flatMap(({ minutes, seconds: ours, megabytes }, i) => [
    {
      name: `Import with mosaic, ${minutes} min of 1080p at 30 Hz`,
      unit: 's',
      ours,
      peer: 60 * minutes,
      peerName: 'playing it',
      wanted: 1,
    },
    {
      name: 'Its memory',
      unit: 'MB',
      ours: megabytes,
      ...(i > 0 && { peer: runs[0].megabytes, peerName: `that of ${MINUTES[0]} min`, wanted: 0.8 }),
    },
  ]);
}
