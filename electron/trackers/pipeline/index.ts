import type { Frame } from '../../../native-bridge/video/frame';
import type {
  PipeFix,
  PipelineMethod,
  PipelineOutput,
  PipelineStage,
  Pixel,
} from '../../contract/pipeline';
import type { Tracker } from '../tracker';
import { turnedTowards } from './imaging/hough';
import { PipeImage } from './imaging/picture';
import type { Method } from './method';
import { PaperMethod } from './paper/tracker';
import { RobustMethod } from './robust/tracker';

export interface PipelineOptions {
  readonly method?: PipelineMethod;
  /** Adds a picture of this stage to each output. */
  readonly stage?: PipelineStage;
}

/** A smaller picture has no room for two edges and the bed beside them. */
const LEAST_SIDE_PX = 16;

/** A frame in, an estimate out. A change in the frames' size starts the search afresh. */
export function createPipelineTracker({ method = 'default', stage }: PipelineOptions = {}): Tracker<
  Frame,
  PipelineOutput
> {
  let current: { width: number; height: number; picture: PipeImage; follower: Method } | undefined;
  let unlocked: 'searching' | 'lost' = 'searching';

  return {
    step({ index, timeS, width, height, rgb }) {
      if (rgb.length !== 3 * width * height) {
        throw new Error(
          `frame ${index} has ${rgb.length} bytes, which is not ${width} by ${height} in RGB`,
        );
      }
      const frame = { timeS, frame: index, width, height };
      if (Math.min(width, height) < LEAST_SIDE_PX) return { ...frame, status: unlocked };
      if (current?.width !== width || current.height !== height) {
        const picture = new PipeImage({ width, height });
        const follower = method === 'paper' ? new PaperMethod(picture) : new RobustMethod(picture);
        current = { width, height, picture, follower };
      }

      const { picture, follower } = current;
      picture.load(rgb);
      const sighting = follower.step(timeS);
      const shown = stage && { stageImage: follower.show(stage) };
      if (!sighting) return { ...frame, status: unlocked, ...shown };
      unlocked = 'lost';
      return {
        ...frame,
        status: sighting.status,
        ...inFrame(sighting.pipe, picture.factor),
        ...shown,
      };
    },
  };
}

/** At the frame's own scale, and with the angle within a quarter turn of image-up. */
function inFrame(pipe: PipeFix, factor: number): PipeFix {
  // A tenth of a pixel is enough to draw with, and keeps recordings small.
  const scaled = (value: number): number =>
    Math.round(10 * ((value + 0.5) * factor - 0.5)) / 10 + 0;
  const pixel = ({ x, y }: Pixel): Pixel => ({ x: scaled(x), y: scaled(y) });
  const { offset, angleRad, sign } = turnedTowards(
    { offset: pipe.offsetPx, angleRad: pipe.angleRad },
    0,
  );
  const [left, right] = pipe.edges.map((edge) => edge.map(pixel));
  return {
    offsetPx: factor * offset,
    angleRad,
    offsetSigmaPx: factor * pipe.offsetSigmaPx,
    angleSigmaRad: pipe.angleSigmaRad,
    widthPx: factor * pipe.widthPx,
    edges: sign > 0 ? [left, right] : [right.reverse(), left.reverse()],
    normals: pipe.normals.map(({ from, to, found }) => ({
      from: pixel(from),
      to: pixel(to),
      ...(found && { found: pixel(found) }),
    })),
  };
}
