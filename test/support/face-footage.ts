// A flight past a textured plane, drawn with geometry of its own: it shares none with the product.

export const [WIDTH, HEIGHT] = [480, 270];
const [TEXEL_M, SIDE] = [0.005, 2048];
const FOCAL_PX = 290;

function randomOf(seed) {
  let state = seed * 7919 + 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

const textures = new Map();
/** Blotches from 1 to 30 cm, about a mean of 0. It repeats after ten metres. */
function textureOf(seed) {
  if (textures.has(seed)) return textures.get(seed);
  const [random, texture] = [randomOf(seed), new Float32Array(SIDE * SIDE)];
  for (const cell of [4, 8, 16, 64]) {
    const n = SIDE / cell;
    const knots = Float32Array.from({ length: n * n }, () => random() - 0.5);
    for (let y = 0; y < SIDE; y++) {
      const [j, v] = [Math.floor(y / cell), (y % cell) / cell];
      const [upper, lower] = [j * n, ((j + 1) % n) * n];
      for (let x = 0; x < SIDE; x++) {
        const i = Math.floor(x / cell);
        const next = (i + 1) % n;
        const u = (x % cell) / cell;
        texture[y * SIDE + x] +=
          (1 - v) * ((1 - u) * knots[upper + i] + u * knots[upper + next]) +
          v * ((1 - u) * knots[lower + i] + u * knots[lower + next]);
      }
    }
  }
  return textures.set(seed, texture).get(seed);
}

/** Through `[timeS, stationM, depthM]` corners, wobbling as a small vehicle does. */
export function pathThrough(corners, standOffM = 1.2) {
  return (timeS) => {
    const next = Math.max(
      1,
      corners.findIndex(([at], i) => at >= timeS || i === corners.length - 1),
    );
    const [a, b] = [corners[next - 1], corners[next]];
    const along = (k) => a[k] + ((b[k] - a[k]) * (timeS - a[0])) / (b[0] - a[0]);
    return {
      stationM: along(1),
      depthM: along(2),
      standOffM: standOffM + 0.08 * Math.sin(0.7 * timeS),
      yawRad: 0.15 + 0.06 * Math.sin(0.9 * timeS),
      pitchRad: 0.04 * Math.sin(1.7 * timeS + 1),
      rollRad: 0.04 * Math.sin(1.3 * timeS),
    };
  };
}

/** Along, down, and back. */
export const TWO_LANES = pathThrough([
  [0, 0, 5],
  [7, 2.1, 5],
  [9, 2.1, 5.6],
  [16, 0, 5.6],
]);

/** Turns a vector about one axis of forward, starboard and down. */
function turn(v, axis, angle) {
  const [i, j] = [(axis + 1) % 3, (axis + 2) % 3];
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return v.with(i, cos * v[i] - sin * v[j]).with(j, sin * v[i] + cos * v[j]);
}

/**
 * `clarity(timeS)` is 1 in clear water and 0 in silt. `marks(stationM, downM)` darkens the face by
 * a share. `fish(timeS)` gives its middle in pixels, if there is one.
 */
export function footage({
  path = TWO_LANES,
  seconds = 16,
  rateHz = 10,
  seed = 1,
  leanRad = 0,
  tiltRad = 0,
  bend = -0.15,
  contrast = 0.12,
  clarity = () => 1,
  marks = undefined,
  snow = 0,
  hasText = false,
  fish = () => undefined,
} = {}) {
  const texture = textureOf(1);
  const [cx, cy] = [(WIDTH - 1) / 2, (HEIGHT - 1) / 2];
  const [xs, ys, lamp] = [0, 0, 0].map(() => new Float32Array(WIDTH * HEIGHT));
  for (let at = 0; at < xs.length; at++) {
    const [x, y] = [((at % WIDTH) - cx) / FOCAL_PX, (Math.floor(at / WIDTH) - cy) / FOCAL_PX];
    let by = 1;
    for (let n = 0; n < 12; n++) {
      const r2 = (x * x + y * y) * by * by;
      by = 1 / (1 + bend * r2 + 1.3 * bend * bend * r2 * r2);
    }
    xs[at] = x * by;
    ys[at] = y * by;
    lamp[at] = 40 + 130 * Math.exp(-((x - 0.1) ** 2 + y * y) / 0.4);
  }

  function frame(index) {
    const timeS = index / rateHz;
    const at = path(timeS);
    const random = randomOf(1000 * seed + index + 17);
    random();
    const inFace = (v) =>
      turn(
        turn(turn(turn(turn(v, 1, tiltRad), 0, at.rollRad), 1, at.pitchRad), 2, at.yawRad),
        1,
        leanRad,
      );
    const [ahead, right, down] = [0, 1, 2].map((k) => inFace([0, 0, 0].with(k, 1)));
    const footM = (at.depthM + at.standOffM * Math.sin(leanRad)) / Math.cos(leanRad);
    const clear = clarity(timeS);
    let grain = Math.floor(2 ** 31 * random());
    const grey = new Uint8ClampedArray(xs.length);
    for (let i = 0; i < grey.length; i++) {
      const range = at.standOffM / (ahead[0] + xs[i] * right[0] + ys[i] * down[0]);
      const stationM = at.stationM + range * (ahead[1] + xs[i] * right[1] + ys[i] * down[1]);
      const downM = footM + range * (ahead[2] + xs[i] * right[2] + ys[i] * down[2]);
      const column = Math.round(stationM / TEXEL_M + 300 * seed) & (SIDE - 1);
      const texel = texture[(Math.round(downM / TEXEL_M) & (SIDE - 1)) * SIDE + column];
      const shade = contrast * texel - (marks ? marks(stationM, downM) : 0);
      grain = (Math.imul(grain, 1664525) + 1013904223) | 0;
      grey[i] = lamp[i] * (1 + clear * shade) + (grain >> 16) / 13000;
    }

    const paint = (left, top, width, height, levelAt) => {
      for (let y = Math.max(0, top); y < Math.min(HEIGHT, top + height); y++)
        for (let x = Math.max(0, left); x < Math.min(WIDTH, left + width); x++)
          grey[y * WIDTH + x] = levelAt(x - left, y - top) ?? grey[y * WIDTH + x];
    };
    // Flakes keep their places in the water, and so drift together, faster than the face.
    const flake = randomOf(seed + 5);
    for (let n = 0; n < snow; n++) {
      const x = (((flake() * WIDTH - 3 * FOCAL_PX * at.stationM) % WIDTH) + WIDTH) % WIDTH;
      paint(Math.round(x), Math.floor(flake() * HEIGHT), 3, 3, () => 230);
    }
    const fishAt = fish(timeS)?.map(Math.round);
    if (fishAt) {
      paint(fishAt[0] - 110, fishAt[1] - 50, 220, 100, (x, y) =>
        Math.hypot(x / 110 - 1, y / 50 - 1) < 1 ? 90 + 90 * texture[y * SIDE + x] : undefined,
      );
    }
    for (const top of hasText ? [8, 40, HEIGHT - 30] : [])
      paint(10, top, 300, 18, (x, y) => (texture[(top + y) * SIDE + 2 * x] > 0 ? 255 : 0));

    const rgb = new Uint8Array(3 * grey.length);
    for (let i = 0; i < grey.length; i++) {
      rgb[3 * i] = grey[i] / 2;
      rgb[3 * i + 1] = rgb[3 * i + 2] = grey[i];
    }
    return { index, timeS, width: WIDTH, height: HEIGHT, rgb };
  }

  const count = Math.round(seconds * rateHz);
  const noise = randomOf(seed + 99);
  const about = (value, sigma) => value + sigma * Math.sqrt(12) * (noise() - 0.5);
  const truth = Array.from({ length: count }, (_, i) => ({
    timeS: i / rateHz,
    ...path(i / rateHz),
  }));
  return {
    truth,
    frame,
    *frames() {
      for (let index = 0; index < count; index++) yield frame(index);
    },
    /** What the vehicle's sensors read at each frame. */
    sensors: truth.map((at) => ({
      timeS: at.timeS,
      depthM: about(at.depthM, 0.01),
      standOffM: about(at.standOffM, 0.025),
      headingRad: about(at.yawRad + 2, 0.01),
      pitchRad: about(at.pitchRad, 0.005),
      rollRad: about(at.rollRad, 0.005),
    })),
    lens: {
      size: { widthPx: WIDTH, heightPx: HEIGHT },
      intrinsics: { fxPx: FOCAL_PX, fyPx: FOCAL_PX, cxPx: cx, cyPx: cy },
      distortion: [bend, 1.3 * bend * bend, 0, 0, 0],
    },
    leanRad,
    tiltRad,
  };
}
