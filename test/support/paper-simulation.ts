import { radians, wrap } from '../../electron/geometry/plane';
import { Random } from '../../electron/simulator/random';

export const PAPER_NOISE = { rangeSigmaM: 0.3, bearingSigmaRad: radians(5) };

const STEP_S = 0.04;
const RANGE_M = 12;
const BINS = 500;
/** The Girona tank, 16 m by 8 m, as the distance and direction of each wall from its corner. */
const WALLS = [
  [8, 0],
  [16, Math.PI / 2],
  [0, Math.PI],
  [0, -Math.PI / 2],
];

/**
 * Sections III-F to V-A of Kazmi et al.: a robot drifting in a tank by equation 28, and a sonar
 * that is a line sweeping 90 degrees, each of its points corrupted in range and bearing.
 */
export function paperSimulation(seed, seconds = 30) {
  const random = new Random(seed);
  let [x, y, psi] = [3.5, 8, 0.3];
  let [u, v, r] = [0.003, -0.004, -0.02];
  const log = [];
  for (let k = 0; k * STEP_S < seconds; k++) {
    const [du, dv, dr] = [0.0008, 0.0008, 0.008].map((sigma) => random.normal(sigma) * STEP_S);
    x += (u * Math.cos(psi) - v * Math.sin(psi) + du / 2) * STEP_S;
    y += (u * Math.sin(psi) + v * Math.cos(psi) + dv / 2) * STEP_S;
    psi += (r + dr / 2) * STEP_S;
    [u, v, r] = [u + du, v + dv, r + dr];

    const timeS = k * STEP_S;
    const add = (reading) =>
      log.push({
        reading: { timeS, ...reading },
        truth: { distanceM: 8 - x, angleRad: wrap(-psi) },
      });
    if (k % 3 === 0) {
      add({ kind: 'heading', headingRad: psi + random.normal(radians(0.5)) });
      add({
        kind: 'velocity',
        surgeMps: u + random.normal(0.01),
        swayMps: v + random.normal(0.01),
      });
    }

    const bearingRad = radians(1.8 * (Math.abs((k % 100) - 50) - 25));
    const trueRad = psi + bearingRad + random.normal(PAPER_NOISE.bearingSigmaRad);
    const ranges = WALLS.map(
      ([d, a]) => (d - x * Math.cos(a) - y * Math.sin(a)) / Math.cos(trueRad - a),
    );
    const rangeM =
      Math.min(...ranges.filter((range) => range > 0)) + random.normal(PAPER_NOISE.rangeSigmaM);
    const bins = new Uint8Array(BINS);
    bins[Math.floor((rangeM / RANGE_M) * BINS)] = 255;
    add({ kind: 'sonar', bearingRad, rangeM: RANGE_M, bins });
  }
  return log;
}
