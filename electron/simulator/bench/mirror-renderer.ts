import { radians, TURN_RAD } from '../../../native-bridge/angles';
import type { Frame } from '../../../native-bridge/video/frame';
import { NEW_SENSOR } from '../../contract/bench';
import type { Mirror } from '../../contract/conic';
import { visibleBand } from '../../derived/conic-sensor';
import { toFrame, type Point, type Pose } from '../../geometry/plane';
import type { Tracker } from '../../trackers/tracker';
import { Random } from '../random';

export interface MirrorExposure {
  readonly timeS: number;
  /** The sensor's, in the room, with angles anticlockwise. */
  readonly pose: Pose;
  /** From 0, which is sharp, to 1. */
  readonly defocus: number;
}

interface Lamp extends Point {
  /** Above the mirror. */
  readonly heightM: number;
  readonly colour: readonly number[];
  readonly power: number;
}

/** A little off the picture's centre, as a real one is. */
export const TRUE_MIRROR: Mirror = {
  xPx: 323.4,
  yPx: 236.7,
  radiusPx: 226,
  width: 640,
  height: 480,
};

export const LAMPS = {
  red: { xM: 0, yM: 0, heightM: 0.2, colour: [1, 0.1, 0.08], power: 1 },
  green: { xM: 3.6, yM: -2.4, heightM: 0.75, colour: [0.1, 1, 0.2], power: 0.6 },
  blue: { xM: -2.2, yM: -3.8, heightM: 0.4, colour: [0.1, 0.2, 1], power: 0.75 },
  ceiling: { xM: -6, yM: 5, heightM: 2.4, colour: [1, 0.97, 0.9], power: 4 },
  window: { xM: 8, yM: 4, heightM: 2.15, colour: [0.92, 0.96, 1], power: 4 },
} satisfies Record<string, Lamp>;

const BAND = visibleBand(NEW_SENSOR.coneRad, NEW_SENSOR.viewRad);
const RAYS = 2048;
const BLUR_PX = { sharp: 1.3, range: 7 } as const;
/** A light's peak level times the square of its blur: defocus spreads it and adds nothing. */
const FLUX = 4200;
/** A cone stretches a light round the circle. */
const STRETCH = 1.3;
/** The share of a full channel's excess that spills into the others. */
const SPILL = 0.25;
const NOISE_LEVELS = 2;
const SURROUND_LEVEL = 6;

/** A webcam looking up at a cone, in a tracker's shape so that it can run in the pool. */
export function createMirrorRenderer({ seed }: { seed: number }): Tracker<MirrorExposure, Frame> {
  const { xPx, yPx, radiusPx, width, height } = TRUE_MIRROR;
  const random = new Random(seed);
  const room = roomPanorama(random);
  const grain = Float32Array.from({ length: 1 << 16 }, () => random.normal(NOISE_LEVELS));
  const rayOf = new Uint16Array(width * height);
  const cover = new Float32Array(width * height);
  rayOf.forEach((_, i) => {
    const [dx, dy] = [(i % width) - xPx, Math.floor(i / width) - yPx];
    // Seen from below, anticlockwise in the room is clockwise in the picture.
    rayOf[i] = Math.round(RAYS * (1 + Math.atan2(dy, dx) / TURN_RAD)) % RAYS;
    cover[i] = Math.min(1, Math.max(0, 0.5 + (radiusPx - Math.hypot(dx, dy)) / 3));
  });

  let index = 0;
  return {
    step({ timeS, pose, defocus }) {
      const levels = new Uint8ClampedArray(3 * width * height);
      const turn = Math.round((RAYS * pose.headingRad) / TURN_RAD);
      const offset = Math.floor(random.uniform(0, grain.length));
      for (let i = 0; i < rayOf.length; i++) {
        const ray = 3 * ((rayOf[i] + turn) & (RAYS - 1));
        const base = SURROUND_LEVEL + grain[(i + offset) & (grain.length - 1)];
        for (let c = 0; c < 3; c++) levels[3 * i + c] = base + cover[i] * room[ray + c];
      }
      const blurPx = BLUR_PX.sharp + BLUR_PX.range * defocus;
      for (const lamp of Object.values(LAMPS)) paintLamp(levels, lamp, pose, blurPx);
      return { index: index++, timeS, width, height, rgb: new Uint8Array(levels.buffer) };
    },
  };
}

/** Far walls, doors and furniture, as a colour for each direction. */
function roomPanorama(random: Random): Float32Array {
  const things = Array.from({ length: 22 }, () => ({
    towardsRad: random.uniform(0, TURN_RAD),
    halfRad: radians(random.uniform(3, 25)),
    shade: random.normal(8),
    tint: [random.normal(2), random.normal(1), random.normal(2)],
  }));
  return Float32Array.from({ length: 3 * RAYS }, (_, i) =>
    things.reduce((level, { towardsRad, halfRad, shade, tint }) => {
      const offRad = Math.acos(Math.cos((TURN_RAD * Math.floor(i / 3)) / RAYS - towardsRad));
      return level + (shade + tint[i % 3]) / (1 + Math.exp((offRad - halfRad) / radians(0.7)));
    }, 52),
  );
}

function paintLamp(levels: Uint8ClampedArray, lamp: Lamp, pose: Pose, blurPx: number): void {
  const { xPx, yPx, radiusPx, width, height } = TRUE_MIRROR;
  const { xM, yM } = toFrame(pose, lamp);
  const rangeM = Math.hypot(xM, yM);
  const offAxisRad = Math.atan2(lamp.heightM, rangeM) - BAND.lowRad;
  const outPx = (radiusPx * Math.tan(offAxisRad)) / Math.tan(BAND.highRad - BAND.lowRad);
  if (!(outPx > 0 && outPx < radiusPx)) return;

  const [cos, sin] = [xM / rangeM, yM / rangeM];
  const [cx, cy] = [xPx + outPx * cos, yPx + outPx * sin];
  const reach = Math.ceil(4 * STRETCH * blurPx);
  for (let y = Math.max(0, Math.round(cy) - reach); y < Math.min(height, cy + reach); y++) {
    for (let x = Math.max(0, Math.round(cx) - reach); x < Math.min(width, cx + reach); x++) {
      const along = (x - cx) * cos + (y - cy) * sin;
      const across = ((y - cy) * cos - (x - cx) * sin) / STRETCH;
      // The paper's (2).
      const spread = Math.exp(-(along ** 2 + across ** 2) / (2 * blurPx ** 2)) / blurPx ** 2;
      const level = FLUX * lamp.power * spread;
      const spill = SPILL * Math.max(0, level - 255);
      lamp.colour.forEach((share, c) => (levels[3 * (y * width + x) + c] += share * level + spill));
    }
  }
}
