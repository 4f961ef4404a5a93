import { KEY_FRAME_SPACING, type VideoPacket } from '../../../native-bridge/video/packet';
import type { Profile } from '../../contract/profile';
import { clockText } from '../../derived/units';
import { only, type Recording } from '../../recording/recording';
import type { Evidence } from '../../report/evidence';
import { damageOf, SETTINGS_SPAN_S, vehicleCamerasOf, type Dive } from '../dives';
import type { OnProgress } from '../progress';
import { TRACKED, TrackPoints } from '../track-points';
import { arrived, type Arrivals, type Span } from './arrivals';
import { Timeline } from './timeline';

/** What one camera has of a stretch. */
export interface Footage extends Arrivals {
  readonly dive: Dive;
  readonly camera: string;
  readonly timeline: Timeline;
}

/** On a busy computer, a picture may be recorded this long after its own time. */
const LATE_S = 5;
/** How far back a key frame is looked for, in turn. Most cameras send one every second or two. */
const LEADS_S = [3, 15, 2 * KEY_FRAME_SPACING.seconds];

/** Reads a stretch once, without decoding it. Throws, with the cause, if it has no video. */
export async function findFootage(
  evidence: Evidence,
  dive: Dive,
  { camera: named, fromS, toS }: Span & { readonly camera?: string },
  onProgress: OnProgress,
): Promise<Footage> {
  const durationS = await dive.recording.durationS();
  if (fromS > durationS) throw new Error(`Dive ${dive.number} ends at ${clockText(durationS)}.`);
  const endS = Math.min(toS, durationS);
  const [points, timeline] = [new TrackPoints(evidence, dive.file), new Timeline()];
  const cameras = new Map<string, Arrivals>();
  let profile: Profile | undefined;

  const batches = dive.recording.read({
    wants: only('settings', 'video', ...TRACKED),
    fromS: fromS - SETTINGS_SPAN_S,
    onDamage: () => {
      evidence.faults.add(damageOf(dive));
    },
  });
  for await (const { samples } of batches) {
    for (const sample of samples) {
      const { timeS } = sample;
      const point = points.add(sample);
      if (point) timeline.add(point);
      if (sample.kind === 'settings' && (!profile || timeS <= fromS)) profile = sample.profile;
      if (sample.kind === 'video' && timeS >= fromS && timeS <= toS)
        cameras.set(sample.camera, arrived(sample, cameras.get(sample.camera)));
    }
    const reachedS = samples.at(-1)?.timeS ?? fromS;
    if (reachedS > toS + LATE_S) break;
    onProgress((reachedS - fromS) / (endS + LATE_S - fromS));
  }

  // A camera ashore films people, and is exported only when it is asked for by name.
  const usual = profile ? vehicleCamerasOf(profile) : [...cameras.keys()];
  const camera = named ?? usual.find((name) => cameras.has(name)) ?? '';
  const own = cameras.get(camera);
  if (!own) {
    const others = cameras.size > 0 ? ` There is some from ${[...cameras.keys()].join(', ')}.` : '';
    const when = `between ${clockText(fromS)} and ${clockText(endS)}`;
    throw new Error(
      `Dive ${dive.number} has no video from ${named ?? 'the vehicle'} ${when}.${others}`,
    );
  }
  return { ...own, dive, camera, timeline };
}

/** From the key frame that its first picture needs, to its last picture or `overrunS` beyond. */
export async function* packetsOf(footage: Footage, overrunS = 0): AsyncGenerator<VideoPacket> {
  const { dive, camera, toS } = footage;
  const fromS = (await keyFrameBefore(footage)) ?? footage.fromS;
  let hasBegun = false;
  for await (const packet of packetsIn(dive.recording, camera, { fromS, toS: toS + overrunS })) {
    hasBegun ||= packet.isKey;
    if (hasBegun) yield packet;
  }
}

async function keyFrameBefore({ dive, camera, fromS }: Footage): Promise<number | undefined> {
  for (const leadS of LEADS_S) {
    let keyS: number | undefined;
    const lead = { fromS: fromS - leadS, toS: fromS };
    for await (const { isKey, timeS } of packetsIn(dive.recording, camera, lead))
      if (isKey) keyS = timeS;
    if (keyS !== undefined) return keyS;
  }
  return undefined;
}

async function* packetsIn(
  recording: Recording,
  camera: string,
  { fromS, toS }: Span,
): AsyncGenerator<VideoPacket> {
  for await (const { samples } of recording.read({ wants: only('video'), fromS })) {
    for (const packet of samples) {
      if (packet.camera !== camera || packet.timeS < fromS) continue;
      if (packet.timeS > toS) return;
      yield packet;
    }
  }
}
