import { encodeJpeg } from '../../../native-bridge/video/images';
import type { BatchTracker } from '../../workers/catalogue';
import { createMirrorRenderer, type MirrorExposure } from './mirror-renderer';

const JPEG_QUALITY = 90;

/** Renders and compresses in the pool, so that no image library enters the topside. */
export function createMirrorCamera(options: {
  seed: number;
}): BatchTracker<MirrorExposure, { timeS: number; bytes: Uint8Array }> {
  const studio = createMirrorRenderer(options);
  return {
    stepAll: (shots) =>
      Promise.all(
        shots
          .flatMap((shot) => studio.step(shot) ?? [])
          .map(async ({ timeS, rgb, width, height }) => ({
            timeS,
            bytes: await encodeJpeg(rgb, width, height, JPEG_QUALITY),
          })),
      ),
  };
}
