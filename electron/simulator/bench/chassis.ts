import { radians, wrap } from '../../../native-bridge/angles';
import type { SimulatedRobotState } from '../../contract/bench';
import { yawOf } from '../../contract/conic';
import { fromFrame, polar, type Pose } from '../../contract/geometry';
import type { Random } from '../random';

type Mount = SimulatedRobotState['truth'];

/** What the paper found for its robot. */
export const PAPER_MOUNT: Mount = { phiRad: -3.11, rhoM: 0.074, thetaRad: -1.58 };

const SPEED_MPS = 0.25;
/** Driving well is weaving round the light, which stands at the origin. */
const WEAVE = { orbitM: 1.4, swingRad: radians(65), periodS: 8, gainPerS: 2, maxRadps: 1.2 } as const;
/** Driving badly is going to and fro on one line. */
const SHUTTLE_S = 6;

/** A two-wheeled robot with a sensor on it. Angles are anticlockwise. */
export class Chassis {
  style: SimulatedRobotState['style'] = 'stop';
  pose: Pose = { xM: WEAVE.orbitM, yM: 0, headingRad: Math.PI / 2 };
  /** How far the wheels have turned, which is not quite how far they have gone. */
  readonly wheels = { leftM: 0, rightM: 0 };
  #drivenS = 0;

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
    if (this.style === 'well') this.roll(SPEED_MPS * stepS, this.#weaveRadps() * stepS);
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

  #weaveRadps(): number {
    const { xM, yM, headingRad } = this.pose;
    const roundRad = Math.atan2(yM, xM) + Math.PI / 2;
    const inwardRad = Math.atan(Math.hypot(xM, yM) - WEAVE.orbitM);
    const swingRad = WEAVE.swingRad * Math.sin((2 * Math.PI * this.#drivenS) / WEAVE.periodS);
    const radps = WEAVE.gainPerS * wrap(roundRad + inwardRad + swingRad - headingRad);
    return Math.min(WEAVE.maxRadps, Math.max(-WEAVE.maxRadps, radps));
  }
}
