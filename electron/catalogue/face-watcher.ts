import { frameIdOf, type VideoPacket } from '../../native-bridge/video/packet';
import { PacketDecoder } from '../../native-bridge/video/packet-decoder';
import type { FaceEstimate } from '../contract/odometry';
import { createFaceTracker } from '../trackers/face';
import type { Circumstances } from '../trackers/face/input';
import type { BatchTracker } from '../workers/catalogue';

/** Only pictures that come with their circumstances are tracked. The rest are needed to decode them. */
export type FacePacket = VideoPacket & { readonly circumstances?: Circumstances };

/** When this far behind, it skips to the newest key frame. */
const MOST_BEHIND_S = 2;

/** Runs the face tracker on a camera's compressed video. */
export function createFaceWatcher(): BatchTracker<FacePacket, FaceEstimate> {
  const [decoder, tracker] = [new PacketDecoder(), createFaceTracker({ findsLines: true })];
  let waiting: FacePacket[] = [];
  return {
    async stepAll(packets) {
      const isBehind = packets[packets.length - 1].timeS - packets[0].timeS > MOST_BEHIND_S;
      const from = isBehind
        ? Math.max(
            0,
            packets.findLastIndex(({ isKey }) => isKey),
          )
        : 0;
      const estimates: FaceEstimate[] = [];
      for (const packet of packets.slice(from)) {
        waiting = [...waiting.filter(({ timeS }) => packet.timeS - timeS < MOST_BEHIND_S), packet];
        for (const frame of await decoder.decode(packet)) {
          const known = waiting.find((each) => frameIdOf(each) === frameIdOf(frame))?.circumstances;
          const estimate = known && tracker.step({ ...frame, ...known });
          if (estimate) estimates.push(estimate);
        }
      }
      return estimates;
    },
  };
}
