import type { Attitude, Velocity } from '../../native-bridge/readings';
import type { FaceEstimate } from '../contract/odometry';
import type { Measured, Place } from '../contract/place';
import type { Mount } from '../contract/profile';
import type { Sample } from '../contract/samples';
import type { Site, Spot } from '../contract/site';
import { Face } from '../geometry/face';
import { levelVelocity, UPRIGHT, type Tilt } from '../geometry/level';
import { into, outOf, type Turns } from '../geometry/mount';
import { radians, type Point } from '../geometry/plane';
import { CameraIntake } from './camera-intake';
import { DepthFilter } from './depth-filter';
import { CLOSING_SPEED, FaceFilter, FACING, RIGHT, RIGHT_SPEED, STAND_OFF } from './face-filter';
import { localPoint } from './geodesy';
import { WALL_INFLATION, WallIntake, type Bearings } from './wall-intake';

/** How long each source is believed after its last word. */
const FRESH_S = { heading: 1.5, velocity: 3, camera: 1.5, speed: 1.2 } as const;
const DRAWN_FACING_SIGMA_RAD = radians(10);
/** An outside fix's errors last for many fixes, so most of them say nothing new. */
const POSITION = { periodS: 10, wildSigmas: 4, wildRunning: 3, maxShiftM: 0.5 } as const;
/** Beyond this, a station would be a guess. */
const MAX_STATION_SIGMA_M = 5;
/** With no measured speed, a station is good only just after a fix. */
const BLIND_STATION_S = 10;
/** About how old a reading is by the time that it arrives. */
const LATENCY_S = 0.2;

/** Fuses DVL, camera, compass, depth, the wall and fixes into a place against the face. */
export class Navigator {
  /** How far outside fixes keep putting the vehicle from where it is reckoned to be, if they do. */
  disputeM?: number;
  readonly #filter = new FaceFilter();
  readonly #depth = new DepthFilter();
  readonly #wall = new WallIntake(this.#filter);
  readonly #camera = new CameraIntake(this.#filter);
  readonly #last = {
    step: NaN,
    heading: -Infinity,
    velocity: -Infinity,
    fix: -Infinity,
    position: -Infinity,
  };
  #face?: Face;
  #headingRad = 0;
  #tilt: Tilt & Pick<Attitude, 'yawRateRadps'> = UPRIGHT;
  #wildPositions = 0;

  constructor(
    site: Site | undefined,
    public sonarMount: Mount,
  ) {
    this.setSite(site);
  }

  /** The station is kept, unless stations now run the other way. */
  setSite(site: Site | undefined): void {
    const face = site && new Face(site);
    if (face?.rightward !== this.#face?.rightward) this.#last.fix = -Infinity;
    this.#face = face;
  }

  /** For when the sonar or the compass may have been set up differently. */
  forgetWall(): void {
    this.#wall.knowsFacing = false;
  }

  /** The compass bearing of the face, once a wall has been seen. */
  get facingRad(): number | undefined {
    return this.#wall.knowsFacing ? this.#filter.belief.mean[FACING] : undefined;
  }

  step(sample: Sample): void {
    const { timeS } = sample;
    if (sample.kind === 'depth') {
      this.#depth.step(sample);
    } else if (sample.kind === 'heading') {
      this.#headingRad = sample.headingRad;
      this.#last.heading = timeS;
    } else if (sample.kind === 'attitude') {
      this.#tilt = sample;
    } else if (sample.kind === 'velocity' && this.#isOriented(timeS)) {
      this.#predictTo(timeS);
      this.#filter.absorbVelocity(
        levelVelocity(sample, this.#tilt),
        this.#headingRad,
        this.#wall.lean.leanRad,
      );
      this.#last.velocity = timeS;
    } else if (sample.kind === 'wall') {
      this.#wall.hearSonar(sample, this.sonarMount, this.#bearingsAt(timeS));
    } else if (sample.kind === 'ranges') {
      this.#wall.hearRanges(sample.points, this.#bearingsAt(timeS));
    } else if (sample.kind === 'position' && this.#face?.site.origin) {
      this.absorbPoint(timeS, localPoint(sample, this.#face.site.origin), sample.sigmaM);
    }
  }

  /** From the one camera that is navigated by. */
  seeFace(estimate: FaceEstimate, mount: Mount): void {
    this.#predictTo(estimate.timeS);
    const nowS = this.#last.step;
    const { forwardM: inwardM, starboardM: rightM } = outOf(mount, this.#turns);
    const { metresAStation = 1 } = this.#face?.patchAt(this.#footAt(nowS)) ?? {};
    const { yawRateRadps = 0 } = this.#tilt;
    this.#camera.see(estimate, { rightM, inwardM, yawRateRadps, metresAStation }, nowS);
  }

  /** What a DVL would read, by the camera, while none is reading. */
  velocityByCamera(timeS: number): Velocity | undefined {
    const speeds = this.#camera.speeds;
    if (!speeds || timeS - this.#last.velocity <= FRESH_S.speed) return undefined;
    const { leanRad } = this.#wall.lean;
    const downM = this.#depth.at(timeS)?.downMps ?? 0;
    const forwardM = (speeds.closingMps - downM * Math.sin(leanRad)) / Math.cos(leanRad);
    const body = into({ forwardM, starboardM: speeds.rightMps, downM }, this.#turns);
    const { forwardM: surgeMps, starboardM: swayMps, downM: heaveMps } = body;
    return { kind: 'velocity', timeS, surgeMps, swayMps, heaveMps };
  }

  /** The pilot's word: the vehicle is abreast of this station, and any wall before it is the face. */
  fix(timeS: number, { valueM, sigmaM }: Measured): void {
    if (!this.#face) throw new Error('Describe the site first.');
    this.#predictTo(timeS);
    if (!this.#wall.isFresh(timeS)) this.#wall.knowsFacing = false;
    this.#restartAt(this.#face, valueM, sigmaM);
    this.#last.fix = timeS;
  }

  placeAt(timeS: number): Place {
    this.#predictTo(timeS);
    const { belief } = this.#filter;
    const x = belief.mean;
    const depth = this.#depth.at(timeS);
    const measured = (valueM: number, sigmaM: number, speedMps: number): Measured => ({
      valueM,
      sigmaM: Math.hypot(sigmaM, speedMps * LATENCY_S),
    });
    const station = this.#knowsStation(timeS)
      ? measured(
          this.#stationM,
          Math.hypot(belief.sigma(RIGHT), (this.disputeM ?? 0) / 2),
          x[RIGHT_SPEED],
        )
      : undefined;
    const [face, isSpeedMeasured] = [this.#face, this.#isSpeedMeasured(timeS)];
    return {
      station,
      elevation:
        depth &&
        measured((this.#face?.site.poolLevelM ?? 0) - depth.depthM, depth.sigmaM, depth.downMps),
      upMps: depth && -depth.downMps,
      camera: this.#camera.stateAt(timeS),
      joint: face && this.#camera.jointAt(timeS, face.site, face.rightward, station),
      rightMps: this.#knowsSpeed(timeS) ? x[RIGHT_SPEED] : undefined,
      wall: this.#wall.isHeld({ timeS, isSpeedMeasured })
        ? {
            standOff: measured(
              x[STAND_OFF],
              Math.max(this.#wall.sigmaM, belief.sigma(STAND_OFF)),
              x[CLOSING_SPEED],
            ),
            yawRad: this.#filter.yawAt(this.#headingRad),
            yawSigmaRad: WALL_INFLATION * belief.sigma(FACING),
            ...this.#wall.lean,
            closingMps: x[CLOSING_SPEED],
            isSpeedMeasured,
          }
        : undefined,
    };
  }

  get #stationM(): number {
    return (this.#face?.rightward ?? 1) * this.#filter.belief.mean[RIGHT];
  }

  get #turns(): Turns {
    return { ...this.#tilt, yawRad: this.#filter.yawAt(this.#headingRad) };
  }

  #knowsSpeed(timeS: number): boolean {
    const byDvl = timeS - this.#last.velocity <= FRESH_S.velocity;
    return byDvl || timeS - this.#camera.lastS <= FRESH_S.camera;
  }

  #isSpeedMeasured(timeS: number): boolean {
    return timeS - Math.max(this.#last.velocity, this.#camera.lastS) <= FRESH_S.speed;
  }

  #hasHeading(timeS: number): boolean {
    return timeS - this.#last.heading <= FRESH_S.heading;
  }

  #isOriented(timeS: number): boolean {
    return this.#hasHeading(timeS) && (this.#wall.knowsFacing || this.#last.fix > -Infinity);
  }

  /** Until the wall is seen, the drawings say which way it faces. */
  #restartAt(face: Face, stationM: number, sigmaM: number): void {
    this.#wildPositions = 0;
    this.disputeM = undefined;
    this.#camera.untie();
    this.#filter.belief.reset(RIGHT, face.rightward * stationM, sigmaM);
    if (!this.#wall.knowsFacing)
      this.#filter.belief.reset(FACING, face.poseAt(stationM).headingRad, DRAWN_FACING_SIGMA_RAD);
  }

  #knowsStation(timeS: number): boolean {
    const { fix, velocity } = this.#last;
    const isReckoned = timeS - Math.max(fix, velocity, this.#camera.lastS) <= BLIND_STATION_S;
    return fix > -Infinity && isReckoned && this.#filter.belief.sigma(RIGHT) <= MAX_STATION_SIGMA_M;
  }

  #predictTo(timeS: number): void {
    const elapsedS = timeS - this.#last.step;
    if (elapsedS > 0) {
      const levelM = this.#filter.belief.mean[STAND_OFF] * Math.cos(this.#wall.lean.leanRad);
      const outM = levelM + (this.#face?.offsetAt(this.#footAt(timeS)) ?? 0);
      this.#filter.predict(elapsedS, this.#face?.curvatureAt(this.#stationM) ?? 0, outM);
    }
    if (!(elapsedS < 0)) this.#last.step = timeS;
  }

  /** Where the face is nearest. */
  #footAt(timeS: number): Spot {
    const belowM = this.#filter.belief.mean[STAND_OFF] * Math.sin(this.#wall.lean.leanRad);
    const depthM = (this.#depth.at(timeS)?.depthM ?? 0) + belowM;
    return { stationM: this.#stationM, elevationM: (this.#face?.site.poolLevelM ?? 0) - depthM };
  }

  /** It brings the filter up to that time too. */
  #bearingsAt(timeS: number): Bearings {
    this.#predictTo(timeS);
    return {
      timeS,
      headingRad: this.#headingRad,
      tilt: this.#tilt,
      drawnLeanRad: this.#face?.patchAt(this.#footAt(timeS)).leanRad ?? 0,
      isSpeedMeasured: this.#isSpeedMeasured(timeS),
      isFaceWanted: this.#knowsStation(timeS) && this.#hasHeading(timeS),
    };
  }

  /** A fix from outside, such as GPS or the camera network, in metres from the site's start. */
  absorbPoint(timeS: number, point: Point, sigmaM: number): void {
    const face = this.#face;
    if (!face) return;
    const isDue = !this.#knowsSpeed(timeS) || timeS - this.#last.position >= POSITION.periodS;
    if (!isDue) return;
    this.#predictTo(timeS);
    this.#last.position = timeS;

    const filter = this.#filter;
    const rightM = face.rightward * face.stationOf(point);
    const observation = filter.observe(RIGHT, rightM, sigmaM);
    const isWild = filter.belief.surprise(observation) > POSITION.wildSigmas ** 2;
    this.#wildPositions = isWild ? this.#wildPositions + 1 : 0;
    const isInsistent = this.#wildPositions >= POSITION.wildRunning;
    const offM = Math.abs(observation.residual);
    if (!this.#knowsStation(timeS) || (isInsistent && offM <= POSITION.maxShiftM)) {
      this.#restartAt(face, face.rightward * rightM, sigmaM);
    } else if (isWild) {
      // An echo off the dam can mislead a USBL for minutes. Only the pilot can say who is right.
      if (isInsistent) this.disputeM = offM;
      return;
    } else {
      this.disputeM = undefined;
      const floorM = Math.min(filter.belief.sigma(RIGHT), sigmaM / 2);
      filter.belief.correct(observation);
      filter.belief.diffuse(RIGHT, Math.max(0, floorM ** 2 - filter.belief.sigma(RIGHT) ** 2));
    }
    this.#last.fix = timeS;
  }
}
