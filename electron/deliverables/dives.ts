import type { DiveChoice } from '../contract/deliverables';
import { faceCamerasOf } from '../contract/equipment';
import type { Profile } from '../contract/profile';
import { recordOf } from '../derived/dive-record';
import { openRecording, recordingsIn } from '../inspection/library';
import { only, type Recording } from '../recording/recording';
import type { Evidence } from '../report/evidence';

/** A recording that could be opened, with the number that the report gives it. */
export interface Dive {
  readonly number: number;
  readonly file: string;
  readonly recording: Recording;
  /** When its clock read zero. Absent for footage that no log has dated, whose UTC is a guess. */
  readonly startedMs?: number;
}

/** Settings are recorded every ten seconds. */
export const SETTINGS_SPAN_S = 11;

export function divesOf(evidence: Evidence): Dive[] {
  return [...evidence.recordings].flatMap(([file, recording], i) => {
    if (!recording) return [];
    const datedBy = recordOf(evidence, file)?.footage?.datedBy ?? 'log';
    const startedMs = datedBy === 'log' ? recording.label.startedMs : undefined;
    return { number: i + 1, file, recording, startedMs };
  });
}

/** By its number or its recording's name. An only dive needs neither. */
export function diveCalled(evidence: Evidence, name: string | undefined): Dive {
  const dives = divesOf(evidence);
  if (dives.length === 0) throw new Error('This inspection has no recording that can be read.');
  const dive =
    name === undefined && dives.length === 1
      ? dives[0]
      : dives.find(({ number, file }) => name === String(number) || name === file);
  if (dive) return dive;
  const list = dives.map(({ number, file }) => `${number} (${file})`).join(', ');
  const trouble = name === undefined ? 'Say which dive' : `There is no readable dive ${name}`;
  throw new Error(`${trouble}. The dives are ${list}.`);
}

export function damageOf({ file }: Dive): string {
  return `The recording ${file} is damaged or cut short; what could be read is used`;
}

/** Those that go under water, beginning with the one that findings are marked on. */
export function vehicleCamerasOf(profile: Profile): string[] {
  const downward = profile.devices.filter(({ isDownward }) => isDownward);
  return [...faceCamerasOf(profile), ...downward].map(({ name }) => name);
}

/** A job. A recording that cannot be read is not offered, but keeps its number. */
export async function listDives({ folder }: { folder: string }): Promise<DiveChoice[]> {
  const dives: DiveChoice[] = [];
  for (const [i, file] of (await recordingsIn(folder)).entries()) {
    const recording = await openRecording(folder, file).catch(() => undefined);
    if (!recording) continue;
    dives.push({
      number: i + 1,
      startedMs: recording.label.startedMs,
      durationS: await recording.durationS(),
      cameras: await camerasIn(recording),
    });
  }
  return dives;
}

async function camerasIn(recording: Recording): Promise<string[]> {
  for await (const { samples } of recording.read({ wants: only('settings') })) {
    const profile = samples.at(0)?.profile;
    if (!profile) continue;
    const all = profile.devices.filter(({ model }) => model === 'camera').map(({ name }) => name);
    return [...new Set([...vehicleCamerasOf(profile), ...all])];
  }
  return [];
}
