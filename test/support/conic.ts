import { radians, wrap } from '../../native-bridge/angles';
import { Chassis, PAPER_MOUNT } from '../../electron/simulator/bench/chassis';
import { Random } from '../../electron/simulator/random';

export const WHEELBASE_M = 0.35;

/** A run round a light at the origin, with bearings by the paper's own equation (7). */
export function drive({
  seed = 1,
  mount = PAPER_MOUNT,
  seconds = 36,
  rateHz = 10,
  style = 'well',
  move = (chassis, stepS) => chassis.step(stepS),
  noiseRad = radians(0.1),
  slipM = 0.001,
  missed = 0,
  wrong = 0,
  jitter = 0,
} = {}) {
  const random = new Random(seed);
  const chassis = Object.assign(new Chassis(mount, WHEELBASE_M, random.fork(), slipM), { style });
  const samples = [];
  for (let timeS = 0; timeS < seconds;) {
    const { xM, yM, headingRad } = chassis.pose;
    const d = Math.hypot(xM, yM);
    const turned = headingRad - Math.atan2(yM, xM) + mount.phiRad;
    const betaRad =
      Math.atan2(-mount.rhoM * Math.sin(turned), -d - mount.rhoM * Math.cos(turned)) -
      turned -
      mount.thetaRad;
    const seenRad = random.chance(wrong)
      ? random.uniform(-4, 4)
      : betaRad + random.normal(noiseRad);
    samples.push({
      timeS,
      ...chassis.wheels,
      bearingRad: random.chance(missed) ? undefined : wrap(seenRad),
    });
    const stepS = (1 + jitter * random.uniform(-1, 1)) / rateHz;
    move(chassis, stepS);
    timeS += stepS;
  }
  return samples;
}

export function missOf(found, truth = PAPER_MOUNT) {
  const place = ({ phiRad, rhoM }) => [rhoM * Math.cos(phiRad), rhoM * Math.sin(phiRad)];
  const [[x, y], [trueX, trueY]] = [place(found), place(truth)];
  return {
    positionM: Math.hypot(x - trueX, y - trueY),
    yawRad: Math.abs(wrap(found.phiRad + found.thetaRad - truth.phiRad - truth.thetaRad)),
  };
}
