import { every, SteppedClock } from '../../native-bridge/clock';
import { memoryLinks } from '../../native-bridge/links/memory';
import type { Reading } from '../../native-bridge/readings';
import { DEFAULT_SCAN, type ScanSettings } from '../../native-bridge/sonar/scan-settings';
import { SeaNetDriver } from '../../native-bridge/sonar/seanet/driver';
import { SeaNetEmulator } from '../../native-bridge/sonar/seanet/emulator';
import type { Wall } from '../contract/estimates';
import { radians, wrap, type Pose } from '../contract/geometry';
import { Current } from './current';
import { Dam, type DamOptions } from './dam';
import { Random } from './random';
import { Rov } from './rov';
import { steer, surveyRoute, type Route } from './scripted-pilot';
import { SonarModel, type SonarOptions } from './sonar';

export interface DiveOptions {
  readonly seed?: number;
  readonly dam?: DamOptions;
  readonly route?: Route;
  readonly currentMps?: number;
  readonly sonar?: SonarOptions;
  readonly scan?: ScanSettings;
  /** Called as each reading is made, while `truth` is still that of the reading's own time. */
  readonly onReading: (reading: Reading) => void;
}

const PHYSICS_STEP_S = 0.01;
const NAVIGATION_PERIOD_S = 0.125;
const NOISE = { headingRad: radians(0.4), velocityMps: 0.012, depthM: 0.01 } as const;

/** A vehicle flown along a dam. Its beams come through the SeaNet driver, as real ones do. */
export class SimulatedDive {
  readonly dam: Dam;
  readonly launchPose: Pose;
  readonly #clock = new SteppedClock();
  readonly #rov: Rov;
  readonly #driver: SeaNetDriver;

  constructor(options: DiveOptions) {
    const {
      seed = 1,
      route = surveyRoute,
      currentMps = 0.1,
      scan = DEFAULT_SCAN,
      onReading,
    } = options;
    const clock = this.#clock;
    const random = new Random(seed);
    const dam = (this.dam = new Dam(options.dam));
    const start = route(0);
    const square = dam.poseAt(start.stationM, start.standOffM);
    this.launchPose = { ...square, headingRad: wrap(square.headingRad + start.yawRad) };
    const rov = (this.#rov = new Rov(this.launchPose, start.depthM));

    const current = new Current(dam, currentMps, random.fork());
    every(clock, PHYSICS_STEP_S, () => {
      current.step(PHYSICS_STEP_S);
      const thrust = steer(rov, dam, route(clock.nowS()));
      rov.step(PHYSICS_STEP_S, thrust, current.at(rov.pose, rov.depthM));
    });

    const sensorRandom = random.fork();
    every(clock, NAVIGATION_PERIOD_S, () => {
      navigationReadings(rov, clock.nowS(), sensorRandom).forEach(onReading);
    });

    const sonar = new SonarModel(dam, random.fork(), options.sonar);
    const [hostEnd, headEnd] = memoryLinks(clock);
    const head = new SeaNetEmulator({
      link: headEnd,
      clock,
      echo: (ping) => sonar.echo(ping, clock.nowS(), rov.pose, rov.depthM),
    });
    this.#driver = new SeaNetDriver({ link: hostEnd, clock, scan, onReading });
    head.start();
    this.#driver.start();
  }

  /** For judging and showing. It must never reach a tracker. */
  get truth(): Wall {
    return this.dam.wallFrom(this.#rov.pose);
  }

  configure(scan: ScanSettings): void {
    this.#driver.configure(scan);
  }

  advance(seconds: number): void {
    this.#clock.advance(seconds);
  }
}

function navigationReadings(
  { pose, velocity, depthM }: Rov,
  timeS: number,
  random: Random,
): Reading[] {
  return [
    { kind: 'heading', timeS, headingRad: wrap(pose.headingRad + random.normal(NOISE.headingRad)) },
    {
      kind: 'velocity',
      timeS,
      surgeMps: velocity.surge + random.normal(NOISE.velocityMps),
      swayMps: velocity.sway + random.normal(NOISE.velocityMps),
    },
    { kind: 'depth', timeS, depthM: depthM + random.normal(NOISE.depthM) },
  ];
}
