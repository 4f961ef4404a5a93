import { every, SteppedClock, type Cancel } from '../../../native-bridge/clock';
import type { Driver } from '../../../native-bridge/driver';
import { RoboClawEmulator } from '../../../native-bridge/encoder/roboclaw/emulator';
import type { Link } from '../../../native-bridge/links/link';
import { memoryLinks } from '../../../native-bridge/links/memory';
import { NEW_SENSOR, type SimulatedRobotState } from '../../contract/bench';
import { newDevice, newProfile } from '../../contract/equipment';
import type { Device } from '../../contract/profile';
import type { CameraListener, Wiring } from '../../rig/wiring';
import { LiveTracker } from '../../workers/live';
import type { WorkerPool } from '../../workers/pool';
import { Random } from '../random';
import { Chassis, PAPER_MOUNT } from './chassis';

export const FRAME_PERIOD_S = 0.1;
const PHYSICS_STEP_S = 0.001;
const SEED = 1;

/** A robot in a room, which the bench reaches only through JPEG and the RoboClaw's protocol. */
export class SimulatedRobot implements Wiring {
  readonly clock = new SteppedClock();
  readonly profile = newProfile('Simulated robot', [
    newDevice('Camera', 'camera'),
    newDevice('Encoders', 'roboclaw'),
  ]);
  readonly chassis = new Chassis(PAPER_MOUNT, NEW_SENSOR.wheels.wheelbaseM, new Random(SEED));
  /** It comes in focus, as a new camera does. */
  defocus = 0;
  readonly #pool: Pick<WorkerPool, 'open'>;
  readonly #hostEnd: Link;
  #turnedRad = 0;
  #renderer?: LiveTracker<'mirror camera'>;

  constructor(pool: Pick<WorkerPool, 'open'>) {
    const { clock, chassis } = this;
    const { countsPerTurn, diameterM } = NEW_SENSOR.wheels;
    const perM = countsPerTurn / (Math.PI * diameterM);
    const [hostEnd, link] = memoryLinks(clock);
    this.#pool = pool;
    this.#hostEnd = hostEnd;
    new RoboClawEmulator({
      link,
      clock,
      counts: () => ({ left: perM * chassis.wheels.leftM, right: perM * chassis.wheels.rightM }),
    }).start();
    every(clock, PHYSICS_STEP_S, () => {
      chassis.step(PHYSICS_STEP_S);
    });
  }

  /** For showing. Its truth must never reach a tracker. */
  get state(): SimulatedRobotState {
    const { style, mount: truth } = this.chassis;
    return { style, truth, defocus: this.defocus, turnedRad: this.#turnedRad };
  }

  turn(angleRad: number): void {
    this.#turnedRad += angleRad;
    this.chassis.swivel(angleRad);
  }

  /** Lives through one frame's time, and resolves once that frame has been delivered. */
  async advance(): Promise<void> {
    this.clock.advance(FRAME_PERIOD_S);
    await this.#renderer?.settled();
  }

  link(): Link {
    return this.#hostEnd;
  }

  camera({ name: camera }: Device, { onPacket }: CameraListener): Driver {
    const renderer = (this.#renderer = new LiveTracker({
      pool: this.#pool,
      tracker: 'mirror camera',
      options: { seed: SEED },
      maxWaiting: 1,
      // A dead renderer shows as a silent camera.
      onHealth: () => undefined,
      onOutput: ({ timeS, bytes }) => {
        onPacket({ kind: 'video', timeS, camera, codec: 'jpeg', isKey: true, bytes });
      },
    }));
    const shoot = (): void => {
      const { clock, chassis, defocus } = this;
      renderer.push({ timeS: clock.nowS(), pose: chassis.sensorPose, defocus });
    };
    let stopShooting: Cancel | undefined;
    return {
      start: () => {
        stopShooting = every(this.clock, FRAME_PERIOD_S, shoot);
      },
      stop: () => {
        stopShooting?.();
        renderer.close();
      },
    };
  }
}
