import { every, SteppedClock } from '../../native-bridge/clock';
import type { Driver } from '../../native-bridge/driver';
import type { DvlMotion } from '../../native-bridge/dvl/emulator';
import { WaterLinkedSerialEmulator } from '../../native-bridge/dvl/water-linked/emulator';
import type { Link } from '../../native-bridge/links/link';
import type { BodyPoint } from '../../native-bridge/readings';
import { Ping360Emulator } from '../../native-bridge/sonar/ping/emulator';
import { SeaNetEmulator } from '../../native-bridge/sonar/seanet/emulator';
import type { VehicleSense } from '../../native-bridge/vehicle/emulated-streams';
import { ArduSubEmulator } from '../../native-bridge/vehicle/emulator';
import type { Inspection } from '../contract/inspection';
import type { Device, Profile } from '../contract/profile';
import type { TruthSample } from '../contract/samples';
import type { Scenario } from '../contract/scenarios';
import type { Site } from '../contract/site';
import { radians, toFrame, wrap } from '../geometry/plane';
import type { CameraListener, Wiring } from '../rig/wiring';
import type { WorkerPool } from '../workers/pool';
import { Body, type BodyOptions } from './body';
import { SimulatedCamera } from './camera';
import { Dam, type DamOptions } from './dam';
import type { FaceCameraOptions, LensPose } from './face/face-camera';
import type { TrueLens } from './face/optics';
import { dvlMount, Fitting, MOUNTS } from './fittings';
import { startMotes } from './network/motes';
import { Random } from './random';
import type { Rehearsal } from './rehearsal';
import { siteFrameOf, setupOf, type ScenarioSetup } from './scenarios';
import { simulatedInspection, simulatedProfile } from './site';
import { SiteDam } from './site-dam/site-dam';
import { SonarModel, type SonarOptions } from './sonar';
import { Wire } from './wire';

export interface WorldOptions extends BodyOptions {
  readonly seed?: number;
  readonly scenario?: Scenario;
  /** By what share the DVL reads high, if not by a seeded few parts in a thousand. */
  readonly dvlScaleError?: number;
  /** A quarter turn makes the DVL face the wall. */
  readonly dvlPitchRad?: number;
  /** It is vertical, on a level bed, unless these say otherwise. */
  readonly dam?: DamOptions & Pick<Site, 'section' | 'sections' | 'foundation'>;
  /** In place of that. */
  readonly rehearsal?: Rehearsal;
  /** ArduSub's, where they are not as usual. */
  readonly parameters?: Readonly<Record<string, number>>;
  /** A Ping360, unless told otherwise. */
  readonly sonarModel?: keyof typeof SONARS;
  readonly sonar?: SonarOptions;
  /** Each way, on every link. */
  readonly latencyS?: number;
  /** In place of that. The head waits to be asked for its beams, so a delay also slows its sweep. */
  readonly sonarLatencyS?: number;
  /** How far steel pulls the compass at each station. */
  readonly compassPullRad?: (stationM: number) => number;
  /** Without this, the vehicle has no camera. */
  readonly camera?: {
    readonly pool: Pick<WorkerPool, 'open'>;
    readonly rateHz: number;
    readonly width?: number;
    /** In place of that. The profile has it too. */
    readonly lens?: TrueLens;
  };
}

const SONARS = { ping360: Ping360Emulator, seanet: SeaNetEmulator };
const FAN_HEIGHTS_RAD = { ping360: radians(25), seanet: radians(40) };
/** What a Water Linked DVL gives for a beam that meets nothing. */
const NO_RANGE_M = -1;
const PHYSICS_STEP_S = 0.01;
const NOISE = {
  headingRad: radians(0.3),
  yawRateRadps: 0.003,
  velocityMps: 0.01,
  depthM: 0.008,
  dvlScale: 0.004,
} as const;
const BATTERY = { fullV: 16.6, emptyV: 13.4, lifeS: 12 * 3600, currentA: 6 } as const;

/** A dam and a vehicle, which the topside reaches only through its devices' own protocols. */
export class World implements Wiring {
  readonly clock = new SteppedClock();
  readonly dam: Dam | SiteDam;
  readonly body: Body;
  readonly profile: Profile;
  readonly autopilot: ArduSubEmulator;
  readonly wires: Record<'Vehicle' | 'Sonar' | 'DVL' | 'Motes', Wire>;
  hasBottomLock = true;
  /** What a depth sensor that has stuck, and does not know it, goes on reading. */
  stuckDepthM?: number;
  /** Of the latest picture of the face. */
  shotFrom?: LensPose;
  readonly #sonar: Fitting;
  readonly #dvl: Fitting;
  readonly #options: WorldOptions;
  readonly #noise: Random;
  readonly #dvlScale: number;
  readonly #setup: ScenarioSetup;
  readonly #drawings: ReturnType<typeof simulatedInspection>;
  readonly #cameras = new Map<string, SimulatedCamera>();

  constructor(options: WorldOptions = {}) {
    const {
      seed = 1,
      rehearsal,
      sonarModel = 'ping360',
      latencyS = 0,
      sonarLatencyS = latencyS,
    } = (this.#options = options);
    const { clock } = this;
    const random = new Random(seed);
    ({ dam: this.dam, drawings: this.#drawings } = build(options));
    const { launch, cameras, motes } = (this.#setup = setupOf(
      options.scenario ?? 'arch dam',
      this.dam,
      seed,
      {
        width: options.camera?.width,
        lens: options.camera?.lens,
        defectsAbout: rehearsal?.defectsAbout,
      },
    ));
    this.body = new Body(this.dam, random.fork(), {
      launch: rehearsal?.launch ?? launch,
      ...options,
    });
    this.#sonar = new Fitting(this.body, MOUNTS.sonar);
    this.#dvl = new Fitting(this.body, dvlMount(options.dvlPitchRad));
    this.profile = simulatedProfile(
      sonarModel,
      options.camera ? cameras.map(({ device }) => device) : [],
      motes.length > 0,
      dvlMount(options.dvlPitchRad),
    );
    this.#noise = random.fork();
    this.#dvlScale = 1 + (options.dvlScaleError ?? this.#noise.normal(NOISE.dvlScale));
    const wire = (delayS = latencyS): Wire => new Wire(clock, delayS, random.fork());
    const { Vehicle, Sonar, DVL, Motes } = (this.wires = {
      Motes: wire(0),
      Vehicle: wire(),
      Sonar: wire(sonarLatencyS),
      DVL: wire(),
    });

    const { rov } = this.body;
    const sonar = new SonarModel(this.dam, random.fork(), {
      scale: sonarModel === 'ping360' ? 'linear' : 'decibel',
      heightRad: FAN_HEIGHTS_RAD[sonarModel],
      ...options.sonar,
    });
    this.autopilot = new ArduSubEmulator({
      link: Vehicle.deviceEnd,
      clock,
      sense: this.#sense.bind(this),
      parameters: options.parameters,
    });
    this.autopilot.start();
    new WaterLinkedSerialEmulator({
      link: DVL.deviceEnd,
      clock,
      motion: this.#motion.bind(this),
    }).start();
    new SONARS[sonarModel]({
      link: Sonar.deviceEnd,
      clock,
      echo: (ping) => {
        const { pose, depthM } = this.#sonar.place;
        return sonar.echo(ping, clock.nowS(), pose, depthM, this.#sonar);
      },
    }).start();
    if (motes.length > 0)
      startMotes(motes, Motes.deviceEnd, clock, random.fork(), () =>
        toFrame(siteFrameOf(this.dam), rov.pose),
      );
    every(clock, PHYSICS_STEP_S, () => {
      this.body.step(clock.nowS(), PHYSICS_STEP_S, this.autopilot);
    });
  }

  /** The site as its drawings give it, with what the scenario adds. */
  get inspection(): Inspection & ReturnType<typeof simulatedInspection> {
    return { ...this.#setup.inspection, ...this.#drawings };
  }

  /** What the camera at the bow sees, if the scenario has one. */
  get faceScene(): FaceCameraOptions | undefined {
    return this.#setup.cameras.map(({ scene }) => scene).find((scene) => scene.of === 'face');
  }

  /** The vehicle's place, and the wall from its sonar: for judging and showing. It must never reach a tracker. */
  get truth(): TruthSample {
    const { stationM, depthM } = this.body.whereabouts;
    const head = this.#sonar.place;
    const wall = this.dam.wallFrom(
      { ...head.pose, headingRad: this.body.rov.pose.headingRad },
      head.depthM,
    );
    return {
      kind: 'truth',
      timeS: this.clock.nowS(),
      ...wall,
      stationM,
      elevationM: this.dam.poolLevelM - depthM,
    };
  }

  link({ name }: Device): Link {
    return this.wires[name as keyof World['wires']].hostEnd;
  }

  camera({ name }: Device, listener: CameraListener): Driver {
    const [{ camera }, staged] = [
      this.#options,
      this.#setup.cameras.find(({ device }) => device.name === name),
    ];
    if (!camera || !staged) throw new Error(`The simulator has no camera called ${name}.`);
    const { body, autopilot, clock } = this;
    const fitting = new Fitting(body, staged.device.mount);
    const driver = new SimulatedCamera({
      random: this.#noise.fork(),
      ...listener,
      name,
      clock,
      pool: camera.pool,
      rateHz: staged.rateHz ?? camera.rateHz,
      scene: staged.scene,
      view: () => {
        const { place } = fitting;
        const [pitchRad, { rollRad }] = [body.lean.pitchRad + autopilot.tiltRad, body.lean];
        const view = { ...place, tiltRad: pitchRad, rollRad, lights: autopilot.lights };
        if (staged.scene.of === 'face') this.shotFrom = view;
        return view;
      },
    });
    this.#cameras.set(name, driver);
    return driver;
  }

  async settled(): Promise<void> {
    for (const camera of this.#cameras.values()) await camera.settled();
  }

  #sense(): VehicleSense {
    const { pose, velocity, depthM } = this.body.rov;
    const pullRad = this.#options.compassPullRad?.(this.dam.stationOf(pose)) ?? 0;
    const remaining = Math.max(0, 0.95 - this.clock.nowS() / BATTERY.lifeS);
    return {
      ...this.body.lean,
      headingRad: wrap(pose.headingRad + pullRad + this.#noise.normal(NOISE.headingRad)),
      yawRateRadps: velocity.yaw + this.#noise.normal(NOISE.yawRateRadps),
      depthM: (this.stuckDepthM ?? depthM) + this.#noise.normal(NOISE.depthM),
      voltageV: BATTERY.emptyV + remaining * (BATTERY.fullV - BATTERY.emptyV),
      currentA: BATTERY.currentA,
      remaining,
    };
  }

  #motion(): DvlMotion | undefined {
    if (!this.hasBottomLock) return undefined;
    const { pose, depthM } = this.#dvl.place;
    const sound = (direction: BodyPoint): number => {
      const { bearingRad, dipRad } = this.#dvl.aim(direction);
      return this.dam.sound(pose, depthM, bearingRad, dipRad);
    };
    const altitudeM =
      this.dam instanceof Dam && !this.#options.dvlPitchRad
        ? this.dam.bedDepthAt() - depthM
        : sound({ forwardM: 0, starboardM: 0, downM: 1 });
    if (altitudeM === Infinity) return undefined;
    const [surgeMps, swayMps, heaveMps] = this.#dvl.velocity.map(
      (mps) => this.#dvlScale * mps + this.#noise.normal(NOISE.velocityMps),
    );
    return {
      surgeMps,
      swayMps,
      heaveMps,
      headingRad: pose.headingRad,
      altitudeM,
      rangeAlong: (direction) => {
        const rangeM = sound(direction);
        return rangeM === Infinity ? NO_RANGE_M : rangeM;
      },
    };
  }
}

/** The dam, and the drawings of it that the console is given. */
function build({ rehearsal, dam = {} }: WorldOptions): {
  dam: Dam | SiteDam;
  drawings: ReturnType<typeof simulatedInspection>;
} {
  if (rehearsal) {
    const { site, survey } = rehearsal;
    return { dam: new SiteDam(site), drawings: { isSimulated: true, site, survey } };
  }
  const vertical = new Dam(dam);
  const drawings = simulatedInspection(vertical);
  const { section, sections, foundation } = dam;
  if (!section && !sections && !foundation) return { dam: vertical, drawings };
  const site = { ...drawings.site, section, sections, foundation };
  return { dam: new SiteDam(site), drawings: { ...drawings, site } };
}
