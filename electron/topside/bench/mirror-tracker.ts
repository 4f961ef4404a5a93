import { decodeImage, encodeJpeg, type Frame } from '../../../native-bridge/video/images';
import { newestFrame } from '../../../native-bridge/video/newest-frame';
import type { VideoPacket } from '../../../native-bridge/video/packet';
import { PacketDecoder } from '../../../native-bridge/video/packet-decoder';
import type { LightBearings } from '../../contract/conic';
import { hueNear } from '../../trackers/conic/bearing/colours';
import { createBearingTracker, type BearingOptions } from '../../trackers/conic/bearing/tracker';
import type { BatchTracker } from '../../workers/catalogue';

/** The settings go with each packet, so that a change does not cost the decoder its key frame. */
export interface MirrorInput {
  readonly packet: VideoPacket;
  readonly settings: BearingOptions;
  /** Changes whenever the settings do. */
  readonly revision: number;
}

export interface MirrorOutput extends Pick<Frame, 'width' | 'height'> {
  readonly revision: number;
  /** A JPEG, which stands alone as a frame of H.264 does not. */
  readonly picture: VideoPacket;
  /** Absent if the mirror was measured in a picture of another size. */
  readonly sighting?: LightBearings;
}

/** High enough that a light's colour can be taught from it. */
const PICTURE_QUALITY = 90;

/** Runs the bearing tracker on compressed video. When behind, it looks only at the newest frame. */
export function createMirrorTracker(): BatchTracker<MirrorInput, MirrorOutput> {
  const decoder = new PacketDecoder();
  let current: { revision: number; tracker: ReturnType<typeof createBearingTracker> } | undefined;
  return {
    async stepAll(inputs) {
      const frame = await newestFrame(
        decoder,
        inputs.map(({ packet }) => packet),
      );
      if (!frame) return [];
      const { packet, settings, revision } = inputs[inputs.length - 1];
      if (current?.revision !== revision)
        current = { revision, tracker: createBearingTracker(settings) };

      const { rgb, width, height } = frame;
      const { mirror = frame } = settings;
      const fits = mirror.width === width && mirror.height === height;
      const sighting = fits ? current.tracker.step(frame) : undefined;
      const bytes =
        packet.codec === 'jpeg'
          ? packet.bytes
          : await encodeJpeg(rgb, width, height, PICTURE_QUALITY);
      const picture: VideoPacket = { ...packet, codec: 'jpeg', isKey: true, bytes };
      return [{ revision, width, height, picture, sighting }];
    },
  };
}

export async function hueInPicture(click: {
  readonly jpeg: Uint8Array;
  readonly xPx: number;
  readonly yPx: number;
}): Promise<number | undefined> {
  return hueNear(await decodeImage(click.jpeg), click.xPx, click.yPx);
}
