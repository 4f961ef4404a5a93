import { readdirSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { newDevice, newProfile } from '../../electron/contract/equipment';
import { makeDeliverable } from '../../electron/deliverables/make';
import { Recorder } from '../../electron/recording/recorder';
import { SteppedClock } from '../../native-bridge/clock';
import { DEFAULT_SCAN } from '../../native-bridge/sonar/scan-settings';
import { SITE } from './inspections';
import { scratchFolder } from './scratch';
import { film } from './video';

/** What would be markup, a code, a formula or a new record in one format or another. */
export const AWKWARD = '=<b>x</b>&lt;{\\an8}%%d^J\\U+0041\n0\nEOF\r</script>裂';

/** A straight, upright dam that has been described, and so is no stand-in. */
export const DAM = { ...SITE, startStationM: -50, stretches: [{ lengthM: 100 }] };

/** Runs the job in this process, and gives the path of its main file. */
export async function made(folder, deliverable, name, units = undefined) {
  const into = scratchFolder();
  const warnings = await makeDeliverable({ folder, deliverable, into, name, units }, () => {});
  return { path: join(into, name), into, warnings };
}

export function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(folder, join(parentPath, name)).replaceAll('\\', '/'))
    .sort();
}

export const BOW = newDevice('Bow', 'camera', { kind: 'file', path: 'bow.mp4' });

/** A test film as the camera "Bow" gives it, at ten pictures a second from the dive's start. */
export async function bowFilm(options = {}) {
  const packets = await film({ count: 120, ...options });
  return packets.map((packet, i) => ({ ...packet, camera: 'Bow', timeS: i / 10 }));
}

/** Gives an inspection a new dive, in which the station is ten more than the time, 5 m down. */
export async function diveAgain(folder, samples, { devices, file = 'dive.mcap' } = {}) {
  const path = join(folder, 'dives', file);
  rmSync(path, { force: true });
  const profile = newProfile('Test ROV', devices ?? [BOW]);
  const places = Array.from({ length: 240 }, (_, i) => i / 20).flatMap((timeS) => [
    { kind: 'depth', timeS, depthM: 5 },
    { kind: 'heading', timeS, headingRad: -Math.PI / 2 },
    {
      kind: 'place',
      timeS,
      tetherTurns: 0,
      station: { valueM: 10 + timeS, sigmaM: 0.1 },
      elevation: { valueM: 95, sigmaM: 0.02 },
    },
  ]);
  let nowS = 0;
  const clock = Object.assign(new SteppedClock(), { nowS: () => nowS });
  const label = { startedMs: Date.UTC(2026, 4, 12, 9), isSimulated: false };
  const recorder = new Recorder({ path, label, clock });
  const settings = { kind: 'settings', timeS: 0, profile, scan: DEFAULT_SCAN };
  for (const sample of [settings, ...places, ...samples].sort((a, b) => a.timeS - b.timeS)) {
    if (Math.floor(sample.timeS) > nowS) await recorder.flush();
    nowS = sample.timeS;
    recorder.record(sample);
  }
  await recorder.close();
}

/** The record of that dive as footage that was dated only by its file, and has no known scale. */
export const IMPORTED = {
  recording: 'dive.mcap',
  levels: [],
  resets: [],
  footage: {
    ...{ videos: [], matches: [], durationS: 12, datedBy: 'file', lens: 'fitted' },
    ...{ leanRad: 0, tiltRad: 0 },
    parts: [{ spansS: [[0, 12]], scale: 'unknown', scaleSigmaShare: 0, hasDepth: true }],
  },
};

/** The record of that dive, after its fix was found to be 100 m short and the pool 2 m higher. */
export const CORRECTED = {
  recording: 'dive.mcap',
  levels: [{ timeS: 0, poolLevelM: 100 }],
  resets: [{ timeS: -5, by: 'fix', toM: 10 }],
  poolLevelM: 102,
  corrections: [{ reset: 0, stationM: 110 }],
};
