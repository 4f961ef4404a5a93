import { join } from 'node:path';
import sharp from 'sharp';
import { scratchFolder } from './scratch';

// Boards are ray-traced here with none of the product's geometry.

export const [WIDTH, HEIGHT] = [480, 320];
const CENTRE = [243.2, 156.4];

/** Each gives the radius at which an angle off the axis shows. */
export const BARREL = {
  radiusPx: (angle) =>
    400 * (Math.tan(angle) - 0.25 * Math.tan(angle) ** 3 + 0.05 * Math.tan(angle) ** 5),
  mostRad: 0.9,
};
export const EQUISOLID = { radiusPx: (angle) => 2 * 170 * Math.sin(angle / 2), mostRad: 2.2 };

export function truePixel(lens, [x, y, z]) {
  const by = lens.radiusPx(Math.atan2(Math.hypot(x, y), z)) / Math.hypot(x, y);
  return [CENTRE[0] + by * x, CENTRE[1] + by * y];
}

/** For each tenth of a pixel of radius, the angle that shows there. */
function anglesOf(lens) {
  return Array.from({ length: 3100 }, (_, i) => {
    let [low, high] = [0, lens.mostRad];
    while (high - low > 1e-9) {
      if (lens.radiusPx((low + high) / 2) < i / 10) low = (low + high) / 2;
      else high = (low + high) / 2;
    }
    return low;
  });
}

function turn([x, y, z], [pan, tilt, spin = 0]) {
  [x, y] = [x * Math.cos(spin) - y * Math.sin(spin), x * Math.sin(spin) + y * Math.cos(spin)];
  [y, z] = [y * Math.cos(tilt) + z * Math.sin(tilt), z * Math.cos(tilt) - y * Math.sin(tilt)];
  return [x * Math.cos(pan) + z * Math.sin(pan), y, z * Math.cos(pan) - x * Math.sin(pan)];
}

/** A board of 9 by 6 inner corners, `range` squares away towards `aim`, and turned by `lean`. */
export function boardAt(range, aim, lean) {
  const axes = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ].map((axis) => turn(axis, lean));
  const middle = turn([0, 0, range], aim);
  const corners = Array.from({ length: 54 }, (_, i) =>
    middle.map((m, k) => m + ((i % 9) - 4) * axes[0][k] + (Math.floor(i / 9) - 2.5) * axes[1][k]),
  );
  return { axes, middle, corners };
}

/** Nine boards spread over a view, each leaning its own way. */
export function boardsAcross(range, panRad, tiltRad) {
  return Array.from({ length: 9 }, (_, i) => {
    const aim = [((i % 3) - 1) * panRad, (Math.floor(i / 3) - 1) * tiltRad];
    return boardAt(range, aim, [
      aim[0] + 0.45 * Math.cos(2.4 * i),
      aim[1] + 0.45 * Math.sin(2.4 * i),
      0.05 * (i - 4),
    ]);
  });
}

/** With uneven light and a fixed pattern of noise. */
export function picturesOf(lens, boards, { contrast = 70, noise = 4 } = {}) {
  const angles = anglesOf(lens);
  const rays = new Float64Array(12 * WIDTH * HEIGHT);
  const samples = [
    [-0.375, -0.125],
    [0.125, -0.375],
    [0.375, 0.125],
    [-0.125, 0.375],
  ];
  for (let i = 0; i < 4 * WIDTH * HEIGHT; i++) {
    const x = ((i >> 2) % WIDTH) + samples[i & 3][0] - CENTRE[0];
    const y = Math.floor((i >> 2) / WIDTH) + samples[i & 3][1] - CENTRE[1];
    const radius = Math.sqrt(x * x + y * y);
    const k = Math.floor(10 * radius);
    const angle = angles[k] + (10 * radius - k) * (angles[k + 1] - angles[k]);
    rays[3 * i] = (Math.sin(angle) * x) / radius;
    rays[3 * i + 1] = (Math.sin(angle) * y) / radius;
    rays[3 * i + 2] = Math.cos(angle);
  }
  const along = (axis, at, i) => axis[0] * at[i] + axis[1] * at[i + 1] + axis[2] * at[i + 2];
  let state = 1;
  return boards.map(({ axes, middle }) => {
    const [left, top, away] = axes.map((axis) => along(axis, middle, 0));
    const rgb = new Uint8Array(3 * WIDTH * HEIGHT);
    for (let pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
      let shade = 0;
      for (let i = 12 * pixel; i < 12 * pixel + 12; i += 3) {
        const range = away / along(axes[2], rays, i);
        const u = range * along(axes[0], rays, i) - left + 5;
        const v = range * along(axes[1], rays, i) - top + 3.5;
        if (range < 0 || u < -0.6 || v < -0.6 || u > 10.6 || v > 7.6) continue;
        const isBlack =
          u > 0 && v > 0 && u < 10 && v < 7 && (Math.floor(u) + Math.floor(v)) % 2 === 0;
        shade += isBlack ? -0.25 : 0.25;
      }
      state = (state * 48271) % 2147483647;
      const light = 0.7 + (0.5 * (pixel % WIDTH)) / WIDTH;
      const grey = light * (110 + contrast * shade) + noise * ((2 * state) / 2147483647 - 1);
      rgb[3 * pixel] = rgb[3 * pixel + 1] = rgb[3 * pixel + 2] = Math.round(grey);
    }
    return { width: WIDTH, height: HEIGHT, rgb };
  });
}

export function jpegOf({ width, height, rgb }) {
  return sharp(rgb, { raw: { width, height, channels: 3 } }).jpeg({ quality: 90 });
}

export async function folderOf(pictures) {
  const folder = scratchFolder();
  for (const [i, picture] of pictures.entries())
    await jpegOf(picture).toFile(join(folder, `${i}.jpg`));
  return folder;
}
