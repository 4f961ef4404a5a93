import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { footage, HEIGHT, pathThrough, WIDTH } from './face-footage';
import { tlog } from './log-files';
import { scratchFolder } from './scratch';
import { film } from './video';

export const LOG_STARTS_S = 1.75e9;
/** How long the vehicle had been logging when the video began. It is not a whole frame. */
export const OFFSET_S = 6.43;

const CORNERS = [
  [-7, -0.4, 3],
  [-2, 0, 5],
  [1, 0, 5],
  [4, 0.9, 5],
  [5.5, 0.9, 5.5],
  [8, 1.6, 5.5],
  [9, 1.6, 5.2],
  [12, 0.8, 5.2],
  [13.5, 0.8, 5.7],
  [30, 0.2, 5.7],
];

/** With a wobble that never repeats, as a real one does not. */
function unsteady(path) {
  return (timeS) => ({
    ...path(timeS),
    rollRad: 0.03 * Math.sin(2 * timeS + 3 * Math.sin(0.5 * timeS)),
    pitchRad: 0.02 * Math.sin(3 * timeS + 2 * Math.cos(0.7 * timeS)),
  });
}

function lumaOf({ rgb }, enlarged) {
  const width = enlarged * WIDTH;
  const luma = new Uint8Array(width * enlarged * HEIGHT);
  for (let y = 0, at = 0; y < enlarged * HEIGHT; y++) {
    const row = WIDTH * Math.floor(y / enlarged);
    for (let x = 0; x < width; x++)
      luma[at++] = 16 + (219 * rgb[3 * (row + Math.floor(x / enlarged)) + 1]) / 255;
  }
  return luma;
}

/**
 * What a crew brings: a lens file, a tlog on a clock of its own that outlasts the flight, and
 * `video(name, from, to)`, which writes some of its frames as H.264 with B-frames.
 */
export function flightFiles({
  corners = CORNERS,
  path = unsteady(pathThrough(corners)),
  seconds = 15,
  rateHz = 10,
  enlarged = 1,
  ...options
} = {}) {
  const flight = footage({ path, seconds, rateHz, ...options });
  const folder = scratchFolder();
  const [log, lens] = [join(folder, 'dive.tlog'), join(folder, 'lens.json')];
  const states = Array.from({ length: 10 * (seconds + 12) }, (_, i) => {
    const at = path(i / 10 - OFFSET_S);
    return { ...at, timeS: LOG_STARTS_S + i / 10, headingRad: at.yawRad + 2 };
  });
  writeFileSync(log, tlog(states));
  const { fxPx, fyPx, cxPx, cyPx } = flight.lens.intrinsics;
  const matrix = [fxPx, 0, cxPx, 0, fyPx, cyPx, 0, 0, 1];
  const { distortion } = flight.lens;
  writeFileSync(lens, JSON.stringify({ size: [WIDTH, HEIGHT], camera_matrix: matrix, distortion }));

  async function video(name = 'dive.mp4', from = 0, to = flight.truth.length) {
    const file = join(folder, name);
    const size = { width: enlarged * WIDTH, height: enlarged * HEIGHT };
    const luma = (index) => lumaOf(flight.frame(from + index), enlarged);
    await film({ path: file, count: to - from, bFrames: 2, rateHz, keyEvery: 250, luma, ...size });
    return file;
  }
  return { path, folder, log, lens, video };
}
