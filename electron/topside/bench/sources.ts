import { setTimeout as sleep } from 'node:timers/promises';
import { clockFromNow } from '../../../native-bridge/clock';
import type { Sensor } from '../../contract/bench';
import { MODELS } from '../../contract/models';
import { realWiring } from '../../rig/real-wiring';
import { FRAME_PERIOD_S, SimulatedRobot } from '../../simulator/bench/robot';
import type { Services } from '../services';
import { Session } from './session';

export interface Source {
  readonly kind: 'live' | 'simulated';
  readonly session: Session;
  readonly robot?: SimulatedRobot;
  close(): Promise<void> | void;
}

type Health = (fault?: string) => void;

/** Nobody needs to watch a simulated robot drive at a walk, but a live dive needs the processor. */
const DRIVING_SPEED = 4;

/** The profile's first webcam, or else its first camera, and its first encoders. */
export function liveSource(services: Services, sensor: Sensor, onHealth: Health): Source {
  const { publisher, pool, videoScript } = services;
  const [inUse] = publisher.state.profiles;
  const cameras = inUse.devices.filter(({ model }) => model === 'camera');
  const camera = cameras.find(({ link }) => link.kind === 'webcam') ?? cameras.at(0);
  if (!camera) throw new Error(`"${inUse.name}" has no camera. Add the sensor's in Set-up.`);
  const encoders = inUse.devices.filter(({ model }) => MODELS[model].role === 'encoders');
  const profile = { ...inUse, devices: [camera, ...encoders.slice(0, 1)] };
  const clock = clockFromNow(services.clock);
  const wiring = realWiring(clock, videoScript);
  const session = new Session({ profile, wiring, clock, pool, sensor, onHealth });
  return { kind: 'live', session, close: session.close.bind(session) };
}

/** The robot's time waits for each picture to be looked at, so a slow computer loses none. */
export function simulatedSource(
  { pool, publisher }: Services,
  sensor: Sensor,
  onHealth: Health,
): Source {
  const robot = new SimulatedRobot(pool);
  const { profile, clock } = robot;
  const session = new Session({ profile, wiring: robot, clock, pool, sensor, onHealth });
  const closing = new AbortController();
  async function live(): Promise<void> {
    while (!closing.signal.aborted) {
      const isHurried = robot.chassis.style !== 'stop' && publisher.state.dive.kind !== 'live';
      const speed = isHurried ? DRIVING_SPEED : 1;
      const paced = sleep((1000 * FRAME_PERIOD_S) / speed);
      await robot.advance();
      await session.eye.settled();
      await paced;
    }
  }
  const living = live().catch((error: unknown) => {
    onHealth(`The simulated robot has stopped: ${(error as Error).message}`);
  });
  return {
    kind: 'simulated',
    session,
    robot,
    async close() {
      closing.abort();
      await living;
      session.close();
    },
  };
}
