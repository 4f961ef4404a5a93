import type { RgbImage } from '../../native-bridge/video/images';
import type { Survey } from '../contract/site';
import { Projection, type CameraView } from '../geometry/projection';
import { isOverlaid, type Overlay } from './overlay';
import { boxAround, cornersOf, warped, type Bounds, type Warp, type Xy } from './warp';

/** How a frame was taken, and how much of it counts as seen. */
export interface Shot {
  readonly view: CameraView;
  readonly limits: Pick<Survey, 'maxRangeM' | 'maxIncidenceRad'>;
}

/**
 * A frame's plane is the face, in station and elevation from the camera's. A still has no shot,
 * and its plane is itself, in pixels from its middle.
 */
export interface Outline {
  readonly width: number;
  readonly height: number;
  readonly shot?: Shot;
  /** What that hides is taken from other frames, or left out. */
  readonly overlay?: Overlay;
}

/** A frame or a still, evenly lit and waiting on disk. */
export interface Source extends Outline {
  readonly file: string;
  readonly featuresFile: string;
  /** What it shows of its plane. */
  readonly box: Bounds;
  /** The size, in its plane, of a pixel of the copy in which features were found. */
  readonly grain: number;
  readonly thumbnail: RgbImage;
}

export interface Layer {
  readonly picture: Source;
  readonly warp: Warp;
}

/** Where a point of the plane is, from 0 to 1, and how well it is seen there: 0 for not at all. */
export type Sampler = (point: Xy) => { x: number; y: number; weight: number };

const hump = (share: number): number => Math.max(0, 4 * share * (1 - share));
/** A frame fades out over this share of each limit. */
const FADE = 0.1;
const OUTLINE_STEPS = 48;

export function samplerOf({ width, height, shot, overlay }: Outline): Sampler {
  if (!shot) {
    return ([u, v]) => {
      const [x, y] = [0.5 + u / width, 0.5 + v / height];
      return { x, y, weight: hump(x) * hump(y) };
    };
  }
  const { view, limits } = shot;
  const projection = new Projection(view);
  const minCos = Math.cos(limits.maxIncidenceRad);
  return ([rightM, downM]) => {
    const at = projection.toPicture({ rightM, upM: -downM });
    if (!at) return { x: NaN, y: NaN, weight: 0 };
    if (overlay && isOverlaid(overlay, at.x, at.y)) return { x: at.x, y: at.y, weight: 0 };
    const margin = Math.min(FADE, 1 - at.rangeM / limits.maxRangeM, at.incidenceCos - minCos);
    const weight = (hump(at.x) * hump(at.y) * Math.max(0, margin / FADE)) / view.standOffM;
    return { x: at.x, y: at.y, weight };
  };
}

/** Undefined for a frame that shows nothing within its limits. */
export function seenBy(shot: Shot): Bounds | undefined {
  const { view, limits } = shot;
  const reach = new Projection(view).reach(limits.maxRangeM, limits.maxIncidenceRad);
  if (!reach) return undefined;
  const [acrossM, downM] = [(2 * reach.acrossM) / OUTLINE_STEPS, (2 * reach.upM) / OUTLINE_STEPS];
  const lens = samplerOf({ width: 1, height: 1, shot });
  const seen: Xy[] = [];
  for (let i = 0; i <= OUTLINE_STEPS; i++) {
    for (let j = 0; j <= OUTLINE_STEPS; j++) {
      const point = [
        i * acrossM - reach.acrossM,
        j * downM - reach.upM - reach.middle.upM,
      ] as const;
      if (lens(point).weight > 0) seen.push(point);
    }
  }
  if (seen.length === 0) return undefined;
  const { left, top, right, bottom } = boxAround(seen);
  return { left: left - acrossM, top: top - downM, right: right + acrossM, bottom: bottom + downM };
}

export function boxOf(layers: readonly Layer[]): Bounds {
  return boxAround(
    layers.flatMap(({ picture, warp }) => cornersOf(picture.box).map((at) => warped(warp, at))),
  );
}

/** Adds the colour at a point, from 0 to 1 each way, times a weight, to three of `sums`. */
export function addColour(
  { width, height, rgb }: RgbImage,
  x: number,
  y: number,
  weight: number,
  sums: Float64Array,
  at: number,
): void {
  const u = Math.max(0, Math.min(width - 1.001, x * width - 0.5));
  const v = Math.max(0, Math.min(height - 1.001, y * height - 0.5));
  const across = u - (u | 0);
  const down = v - (v | 0);
  for (let k = 0, i = 3 * ((v | 0) * width + (u | 0)); k < 3; k++, i++) {
    const j = i + 3 * width;
    const upper = rgb[i] + across * (rgb[i + 3] - rgb[i]);
    const lower = rgb[j] + across * (rgb[j + 3] - rgb[j]);
    sums[at + k] += weight * (upper + down * (lower - upper));
  }
}
