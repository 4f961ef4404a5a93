import { TURN_RAD } from '../../geometry/plane';
import type { Random } from '../random';
import type { FacePoint } from './patch';

/** The truth that findings are judged by. Its station and depth are those of its middle. */
export type Defect = Crack | Blemish;

export interface Crack extends FacePoint {
  readonly type: 'crack';
  /** Straight from end to end. */
  readonly lengthM: number;
  readonly widthM: number;
  readonly ends: readonly [FacePoint, FacePoint];
  readonly path: readonly FacePoint[];
}

export interface Blemish extends FacePoint {
  readonly type: 'spall' | 'exposed reinforcement' | 'honeycombing' | 'efflorescence or staining';
  /** The longer and the shorter side of the upright box round its outline. */
  readonly lengthM: number;
  readonly widthM: number;
  /** At even angles about the middle, starting towards higher stations and turning downwards. */
  readonly outline: readonly FacePoint[];
}

const OUTLINE_POINTS = 64;
const CRACK_STEPS = 48;
/** How far a seed moves a defect from its site, which keeps each clear of the others. */
const JITTER_M = 0.2;

const USUAL_MIDDLE: FacePoint = { stationM: 3, depthM: 5 };
/** Type, station and depth. They lie where a first dive goes, and clear of the pier and intake. */
const SITES = [
  ['spall', -0.9, 4.6],
  ['exposed reinforcement', 3.4, 4.9],
  ['efflorescence or staining', 2.4, 3],
  ['crack', 6.4, 3.2],
  ['honeycombing', 6.2, 6.5],
  ['crack', -1.7, 6.8],
  ['spall', 8.1, 5],
  ['efflorescence or staining', 1.2, 7],
  ['crack', 3.6, 7.1],
  ['exposed reinforcement', -10.8, 6.6],
  ['crack', 16.5, 9],
] as const;

/** The first is a gauge for measurements: a nearly straight crack, 1 m from end to end. */
export function seedDefects(random: Random, about = USUAL_MIDDLE): Defect[] {
  const near = (stationM: number, depthM: number): FacePoint => ({
    stationM:
      stationM + (about.stationM - USUAL_MIDDLE.stationM) + random.uniform(-JITTER_M, JITTER_M),
    depthM: depthM + (about.depthM - USUAL_MIDDLE.depthM) + random.uniform(-JITTER_M, JITTER_M),
  });
  const gauge = crack(random, near(1.1, 5), {
    lengthM: 1,
    widthM: 0.008,
    leanRad: random.uniform(0.35, 0.6),
    wanderM: 0.006,
  });
  const others = SITES.map(([type, stationM, depthM]) => {
    const middle = near(stationM, depthM);
    if (type !== 'crack') return blemish(random, type, middle);
    return crack(random, middle, {
      lengthM: random.uniform(0.7, 1.6),
      widthM: random.uniform(0.004, 0.009),
      leanRad: random.uniform(0.5, 2.6),
      wanderM: 0.016,
    });
  });
  return [gauge, ...others];
}

function crack(
  random: Random,
  middle: FacePoint,
  {
    lengthM,
    widthM,
    leanRad,
    wanderM,
  }: Record<'lengthM' | 'widthM' | 'leanRad' | 'wanderM', number>,
): Crack {
  const walk = [0];
  for (let n = 0; n < CRACK_STEPS; n++) walk.push(0.85 * walk[n] + random.normal(wanderM));
  const [cos, sin] = [Math.cos(leanRad), Math.sin(leanRad)];
  const path = walk.map((offM, n) => {
    const alongM = (n / CRACK_STEPS - 0.5) * lengthM;
    const asideM = offM - (walk[CRACK_STEPS] * n) / CRACK_STEPS;
    return {
      stationM: middle.stationM + alongM * cos - asideM * sin,
      depthM: middle.depthM + alongM * sin + asideM * cos,
    };
  });
  return { type: 'crack', ...middle, lengthM, widthM, ends: [path[0], path[CRACK_STEPS]], path };
}

function blemish(random: Random, type: Blemish['type'], middle: FacePoint): Blemish {
  const meanM = random.uniform(0.22, 0.32);
  const flatness = type === 'efflorescence or staining' ? -0.4 : random.uniform(0.1, 0.25);
  const ripples = [3, 4, 5, 7, 11, 17].map((order) => ({
    order,
    share: random.uniform(0.1, 0.35) / order,
    phaseRad: random.uniform(0, TURN_RAD),
  }));
  const outline = Array.from({ length: OUTLINE_POINTS }, (_, n) => {
    const angleRad = (TURN_RAD * n) / OUTLINE_POINTS;
    const ripple = ripples.reduce(
      (sum, { order, share, phaseRad }) => sum + share * Math.sin(order * angleRad + phaseRad),
      1,
    );
    const radiusM =
      (meanM * ripple) /
      Math.hypot(Math.cos(angleRad) * (1 - flatness), Math.sin(angleRad) / (1 - flatness));
    return {
      stationM: middle.stationM + radiusM * Math.cos(angleRad),
      depthM: middle.depthM + radiusM * Math.sin(angleRad),
    };
  });
  const sidesM = (['stationM', 'depthM'] as const).map((axis) => {
    const values = outline.map((point) => point[axis]);
    return Math.max(...values) - Math.min(...values);
  });
  return { type, ...middle, lengthM: Math.max(...sidesM), widthM: Math.min(...sidesM), outline };
}
