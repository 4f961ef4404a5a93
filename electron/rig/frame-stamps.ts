import { frameIdOf, timeOfFrame, type VideoPacket } from '../../native-bridge/video/packet';

/** Frames that arrive in one burst are set this far apart. */
const LEAST_STEP_NS = 1000;

/** For one camera: gives each frame a time of its own, which a recording keeps exactly. */
export function frameStamper(): (packet: VideoPacket) => VideoPacket {
  let lastId = -Infinity;
  return (packet) => {
    lastId = Math.max(frameIdOf(packet), lastId + LEAST_STEP_NS);
    return { ...packet, timeS: timeOfFrame(lastId) };
  };
}
