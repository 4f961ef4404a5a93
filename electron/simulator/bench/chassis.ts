import type { SimulatedRobotState } from '../../contract/bench';
import { yawOf } from '../../derived/conic-sensor';
import { fromFrame, polar, toFrame, type Point, type Pose } from '../../geometry/plane';
import type { Random } from '../random';

type Mount = SimulatedRobotState['truth'];

/** What the paper found for its robot. */
export const PAPER_MOUNT: Mount = { phiRad: -3.11, rhoM: 0.074, thetaRad: -1.58 };

const SPEED_MPS = 0.25;
/** Driving well is a figure of eight beside the light, which stands at the origin. */
const EIGHT = { fromLightM: 1.25, halfWidthM: 0.32, halfLengthM: 0.85 } as const;
const PURSUIT = { aheadM: 0.2, stepRad: 0.001, gainPerS: 2.5, maxRadps: 1.5 } as const;
/** Driving badly is going to and fro on one line. */
const SHUTTLE_S = 6;

/** A two-wheeled robot with a sensor on it. Angles are anticlockwise. */
export class Chassis {
  style: SimulatedRobotState['style'] = 'stop';
  pose: Pose = { xM: EIGHT.fromLightM, yM: 0, headingRad: 1 };
  /** How far the wheels have turned, which is not quite how far they have gone. */
  readonly wheels = { leftM: 0, rightM: 0 };
  #drivenS = 0;
  /** How far round the eight the point that it steers for has got. */
  #aimRad = 0;

  /** `slipM` is the sigma of a wheel's slip after a metre. */
  constructor(
    readonly mount: Mount,
    private readonly wheelbaseM: number,
    private readonly random: Random,
    private readonly slipM = 0.001,
  ) {}

  get sensorPose(): Pose {
    const place = fromFrame(this.pose, polar(this.mount.rhoM, this.mount.phiRad));
    return { ...place, headingRad: this.pose.headingRad + yawOf(this.mount) };
  }

  /** As on a turntable under the mirror's axis: the wheels do not turn. */
  swivel(angleRad: number): void {
    const { xM, yM } = this.sensorPose;
    const headingRad = this.pose.headingRad + angleRad;
    const centre = fromFrame({ xM, yM, headingRad }, polar(-this.mount.rhoM, this.mount.phiRad));
    this.pose = { ...centre, headingRad };
  }

  step(stepS: number): void {
    if (this.style === 'stop') return;
    this.#drivenS += stepS;
    if (this.style === 'well') this.roll(SPEED_MPS * stepS, this.#pursuitRadps() * stepS);
    else this.roll((Math.floor(this.#drivenS / SHUTTLE_S) % 2 ? -1 : 1) * SPEED_MPS * stepS, 0);
  }

  roll(forwardM: number, turnRad: number): void {
    const { pose, wheels, random } = this;
    const chordM = turnRad === 0 ? forwardM : (2 * forwardM * Math.sin(turnRad / 2)) / turnRad;
    const place = fromFrame(pose, polar(chordM, turnRad / 2));
    this.pose = { ...place, headingRad: pose.headingRad + turnRad };
    const counted = (m: number): number => m + random.normal(this.slipM * Math.sqrt(Math.abs(m)));
    wheels.leftM += counted(forwardM - (turnRad * this.wheelbaseM) / 2);
    wheels.rightM += counted(forwardM + (turnRad * this.wheelbaseM) / 2);
  }

  #pursuitRadps(): number {
    const aim = (): Point =>
      toFrame(this.pose, {
        xM: EIGHT.fromLightM + EIGHT.halfWidthM * Math.sin(2 * this.#aimRad),
        yM: EIGHT.halfLengthM * Math.sin(this.#aimRad),
      });
    while (Math.hypot(aim().xM, aim().yM) < PURSUIT.aheadM) this.#aimRad += PURSUIT.stepRad;
    const radps = PURSUIT.gainPerS * Math.atan2(aim().yM, aim().xM);
    return Math.min(PURSUIT.maxRadps, Math.max(-PURSUIT.maxRadps, radps));
  }
}
