import type { SonarBeam } from '../../../native-bridge/readings';
import type { Handling } from '../../../native-bridge/vehicle/parameters';
import { CENTRED, faceCamerasOf, tiltRadOf } from '../../contract/equipment';
import { MODELS } from '../../contract/models';
import type { Place } from '../../contract/place';
import type { Profile } from '../../contract/profile';
import type { Sample, SampleOf } from '../../contract/samples';
import type { Site } from '../../contract/site';
import { levelPoint, levelVelocity, UPRIGHT } from '../../geometry/level';
import { BeamProfile } from '../../trackers/wall/robust/beam-profile';
import { findEchoes } from '../../trackers/wall/robust/echoes';
import type { Situation } from '../situation';
import { DepthCheck } from './depth-check';
import { Flanks } from './flanks';
import { Floor } from './floor';
import { Handedness } from './handedness';
import { hazardAt, roomBeforeEchoes, roomBeforeZones } from './room';
import type { Vantage } from './vantage';
import { WallCheck } from './wall-check';

/** What is known by other means than samples. */
export interface Context {
  readonly timeS: number;
  readonly place: Place;
  readonly disputeM?: number;
  readonly site?: Site;
  readonly handling: Handling;
}

/** Attitude comes many times a second, so it shows a dead link well before the heartbeat does. */
const SILENT_AFTER_S = {
  attitude: 1,
  vehicle: 3,
  video: 3,
  pipeline: 1.5,
  velocity: 1.2,
  depth: 1.5,
} as const;
const USUAL_GAIN = 0.5;
const RATE_BEAMS = 40;
/** Fainter echoes than this may be speckle. */
const MIN_CONTRAST = 5;
/** From one place to the next, no vehicle goes further than this. */
const JUMP = { m: 0.35, mps: 1 } as const;

/** Gathers the samples of one vehicle into what assistance must know of it. */
export class Senses {
  readonly #profile: Profile;
  readonly #latest: { [Kind in Sample['kind']]?: SampleOf<Kind> } = {};
  readonly #beam = new BeamProfile();
  readonly #beamTimesS: number[] = [];
  readonly #flanks: Flanks;
  readonly #wallCheck: WallCheck;
  readonly #floor = new Floor();
  readonly #handedness = new Handedness();
  readonly #depthCheck = new DepthCheck();
  #askedMode?: string;
  #travelM = 0;
  #turnedRad = 0;
  #jumpS = -Infinity;
  #unaskedModeS = -Infinity;

  constructor(profile: Profile) {
    this.#profile = profile;
    const sonar = profile.devices.find(({ model }) => MODELS[model].role === 'sonar');
    this.#flanks = new Flanks(sonar?.mount ?? CENTRED);
    this.#wallCheck = new WallCheck(sonar?.mount ?? CENTRED);
  }

  expectMode(mode: string): void {
    this.#askedMode = mode;
  }

  step(sample: Sample): void {
    if (!this.#isOwn(sample)) return;
    const tilt = this.#latest.attitude ?? UPRIGHT;
    if (sample.kind === 'sonar') this.#onBeam(sample);
    else if (sample.kind === 'place') this.#onPlace(sample);
    else if (sample.kind === 'attitude') this.#onAttitude(sample);
    else if (sample.kind === 'vehicle') this.#onStatus(sample);
    else if (sample.kind === 'velocity')
      this.#depthCheck.step(
        levelVelocity(sample, tilt),
        this.#fresh('depth', sample.timeS)?.depthM,
      );
    else if (sample.kind === 'ranges')
      this.#floor.hear(
        sample.points.map((point) => levelPoint(point, tilt)),
        this.#vantage(sample.timeS),
      );
    Object.assign(this.#latest, { [sample.kind]: sample });
  }

  situation({ timeS, place, disputeM, site, handling }: Context): Situation {
    const { vehicle } = this.#latest;
    const [attitude, pipeline] = [this.#fresh('attitude', timeS), this.#fresh('pipeline', timeS)];
    const arming = vehicle?.isArmed ? 'armed' : 'disarmed';
    const picture = this.#fresh('video', timeS) ? 'live' : 'silent';
    const times = this.#beamTimesS;
    return {
      timeS,
      place,
      disputeM,
      handling,
      travelM: this.#travelM,
      yawRateRadps: attitude?.yawRateRadps ?? 0,
      attitude: attitude ?? UPRIGHT,
      velocity: this.#fresh('velocity', timeS),
      pipe:
        pipeline && 'edges' in pipeline
          ? { offsetShare: pipeline.offsetPx / pipeline.width, angleRad: pipeline.angleRad }
          : undefined,
      vehicle: attitude && this.#fresh('vehicle', timeS) ? arming : 'silent',
      mode: vehicle?.mode ?? '',
      gain: vehicle?.gain ?? USUAL_GAIN,
      failedSensors: vehicle?.failedSensors ?? [],
      isDepthContradicted: this.#depthCheck.isContradicted,
      isWallContradicted: this.#wallCheck.isContradicted,
      sonar: this.#handedness.verdict,
      beamsHz: times.length < 2 ? 0 : (times.length - 1) / (times[times.length - 1] - times[0]),
      camera: this.#profile.devices.some(({ model }) => model === 'camera') ? picture : 'none',
      tiltRad:
        tiltRadOf(vehicle?.tilt ?? 0.5) + (faceCamerasOf(this.#profile).at(0)?.mount.pitchRad ?? 0),
      canTilt: vehicle?.tilt !== undefined,
      room: roomBeforeEchoes(this.#flanks, this.#floor, this.#vantage(timeS)),
      zoneRoom: roomBeforeZones(site, place),
      keepOut: hazardAt(site, place, place.station?.sigmaM ?? 0)?.name,
      jumpS: this.#jumpS,
      unaskedModeS: this.#unaskedModeS,
    };
  }

  /** Nothing that a camera ashore sees may steer the vehicle, and only one that faces the dam counts. */
  #isOwn(sample: Sample): boolean {
    if (sample.kind === 'place' || !('camera' in sample)) return true;
    const cameras =
      sample.kind === 'video'
        ? faceCamerasOf(this.#profile)
        : this.#profile.devices.filter(({ isAshore }) => !isAshore);
    return cameras.some(({ name }) => name === sample.camera);
  }

  #fresh<Kind extends keyof typeof SILENT_AFTER_S>(
    kind: Kind,
    nowS: number,
  ): SampleOf<Kind> | undefined {
    const sample: Sample | undefined = this.#latest[kind];
    return sample && nowS - sample.timeS <= SILENT_AFTER_S[kind]
      ? (sample as SampleOf<Kind>)
      : undefined;
  }

  #vantage(timeS: number): Vantage {
    return {
      timeS,
      travelM: this.#travelM,
      depthM: this.#fresh('depth', timeS)?.depthM,
      wall: this.#latest.place?.wall,
    };
  }

  #onBeam(beam: SonarBeam): void {
    const { timeS, bearingRad } = beam;
    if (this.#beamTimesS.push(timeS) > RATE_BEAMS) this.#beamTimesS.shift();
    this.#beam.load(beam);
    const rangesM = findEchoes(this.#beam)
      .filter(({ contrast }) => contrast >= MIN_CONTRAST)
      .map(({ rangeM }) => rangeM);
    const from = this.#vantage(timeS);
    this.#flanks.hear({ bearingRad, rangesM }, this.#floor.belowM(from), from);
    this.#wallCheck.hear(beam, this.#beam, rangesM, from);
    if (this.#fresh('attitude', timeS))
      this.#handedness.hear(timeS, bearingRad, rangesM.at(0), this.#turnedRad);
  }

  #onAttitude({ timeS, yawRateRadps = 0 }: SampleOf<'attitude'>): void {
    this.#turnedRad += yawRateRadps * (timeS - (this.#fresh('attitude', timeS)?.timeS ?? timeS));
  }

  #onPlace(now: SampleOf<'place'>): void {
    const before = this.#latest.place ?? now;
    const elapsedS = now.timeS - before.timeS;
    this.#travelM += (now.rightMps ?? 0) * elapsedS;
    const hasJumped = (axis: 'station' | 'elevation'): boolean =>
      Math.abs((now[axis]?.valueM ?? NaN) - (before[axis]?.valueM ?? NaN)) >
      JUMP.m + JUMP.mps * elapsedS;
    if (hasJumped('station') || hasJumped('elevation')) this.#jumpS = now.timeS;
  }

  #onStatus({ timeS, mode, isArmed }: SampleOf<'vehicle'>): void {
    const hasChanged = mode !== (this.#latest.vehicle?.mode ?? mode);
    if (hasChanged && isArmed && mode !== this.#askedMode) this.#unaskedModeS = timeS;
    if (mode === this.#askedMode) this.#askedMode = undefined;
  }
}
