import type { Clock } from '../../../native-bridge/clock';
import { handlingOf, type Parameters } from '../../../native-bridge/vehicle/parameters';
import { CENTRED, faceCamerasOf, USUAL_LOW_VOLTAGE_V } from '../../contract/equipment';
import { MODELS } from '../../contract/models';
import type { Measured, Place } from '../../contract/place';
import type { Profile } from '../../contract/profile';
import type { Alarm, Sample, SampleOf } from '../../contract/samples';
import type { Site } from '../../contract/site';
import { Face } from '../../geometry/face';
import type { InspectionFolder } from '../../inspection/folder';
import { paintView, viewOf, type Bearing } from '../../inspection/seeing';
import { Navigator } from '../../navigation/navigator';
import { SafetyAlarms } from '../../piloting/safety-alarms';
import { Senses } from '../../piloting/senses/senses';
import type { Situation } from '../../piloting/situation';

export interface MonitorOptions {
  readonly clock: Clock;
  readonly inspection: InspectionFolder;
  readonly profile: Profile;
  readonly parameters: () => Parameters | undefined;
}

/** Views more often than this would paint nothing new. */
const VIEW_PERIOD_S = 0.09;
/** A picture is judged by the one before it, since nothing may wait for the tracker. */
const VERDICT_S = 1.5;
/** Places come ten times a second, and are kept for five. */
const [LATE_S, KEPT_BEARINGS] = [0.08, 50];

/** Follows where the vehicle is, what its cameras have seen, and what endangers it. */
export class Monitor {
  readonly latest: { [Kind in Sample['kind']]?: SampleOf<Kind> } = {};
  /** Set when the coverage grows, for whoever shows and saves it to clear. */
  hasSeenMore = false;
  senses: Senses;
  readonly #options: MonitorOptions;
  readonly #navigator = new Navigator(undefined, CENTRED);
  readonly #safety = new SafetyAlarms();
  readonly #viewedS = new Map<string, number>();
  /** For each camera, the time of the latest picture that was judged, if it showed the face. */
  readonly #clearS = new Map<string, number>();
  #bearings: (Bearing & { readonly timeS: number })[] = [];
  #profile: Profile;
  #site?: Site;
  #face?: Face;

  constructor(options: MonitorOptions) {
    this.#options = options;
    this.#profile = options.profile;
    this.senses = new Senses(options.profile);
  }

  get place(): Place {
    this.#followSettings();
    return this.#navigator.placeAt(this.#options.clock.nowS());
  }

  get placeSample(): SampleOf<'place'> {
    const timeS = this.#options.clock.nowS();
    return { kind: 'place', timeS, ...this.place, tetherTurns: this.#safety.tetherTurns };
  }

  get situation(): Situation {
    const { clock, parameters } = this.#options;
    return this.senses.situation({
      timeS: clock.nowS(),
      place: this.place,
      disputeM: this.#navigator.disputeM,
      site: this.#site,
      handling: handlingOf(parameters()),
    });
  }

  get face(): Face | undefined {
    this.#followSettings();
    return this.#face;
  }

  get facingRad(): number | undefined {
    return this.#navigator.facingRad;
  }

  /** It stands in for a DVL's reading, with which the wall tracker bridges a look to the side. */
  get velocityByCamera(): SampleOf<'velocity'> | undefined {
    return this.#navigator.velocityByCamera(this.#options.clock.nowS());
  }

  /** What was learnt of the devices before no longer holds. */
  equip(profile: Profile): void {
    this.#profile = profile;
    this.senses = new Senses(profile);
    this.#navigator.forgetWall();
  }

  fix(station: Measured): void {
    this.#followSettings();
    this.#navigator.fix(this.#options.clock.nowS(), station);
  }

  alarms(): Alarm[] {
    return this.#safety.check(
      this.situation,
      this.#site,
      this.#profile.lowVoltageV ?? USUAL_LOW_VOLTAGE_V,
    );
  }

  /** For a picture of the face, returns where it was taken from. */
  step(sample: Sample): SampleOf<'view'> | undefined {
    Object.assign(this.latest, { [sample.kind]: sample });
    if (sample.kind === 'marker' && sample.status === 'tracking') {
      const [[xM, yM], [[north], [, east]]] = [sample.positionM, sample.covarianceM2];
      const slackM = this.#options.inspection.content.network?.slackM ?? 0;
      this.#navigator.absorbPoint(
        sample.timeS,
        { xM, yM },
        Math.sqrt(Math.max(north, east) + slackM ** 2),
      );
    }
    if (sample.kind === 'place') {
      const bearing = { timeS: sample.timeS, ...this.#bearingOf(sample) };
      this.#bearings = [...this.#bearings.slice(1 - KEPT_BEARINGS), bearing];
    }
    if (sample.kind === 'face') this.#onFace(sample);
    this.#navigator.step(sample);
    this.senses.step(sample);
    this.#safety.step(sample);
    return sample.kind === 'video' ? this.#viewOf(sample) : undefined;
  }

  #onFace(sample: SampleOf<'face'>): void {
    this.#clearS.set(sample.camera, sample.isClear ? sample.timeS : -Infinity);
    const camera = faceCamerasOf(this.#profile).at(0);
    if (camera?.name === sample.camera) this.#navigator.seeFace(sample, camera.mount);
  }

  #followSettings(): void {
    const { inspection } = this.#options;
    const sonar = this.#profile.devices.find(({ model }) => MODELS[model].role === 'sonar');
    this.#navigator.sonarMount = sonar?.mount ?? CENTRED;
    if (inspection.content.site === this.#site) return;
    this.#site = inspection.content.site;
    this.#face = this.#site && new Face(this.#site);
    this.#navigator.setSite(this.#site);
  }

  /** A picture that a busy machine has held up belongs where the vehicle was, and not where it is. */
  #bearingAt(timeS: number): Bearing | undefined {
    if (this.#options.clock.nowS() - timeS <= LATE_S) return this.#bearingOf(this.place);
    return this.#bearings.find((each) => Math.abs(each.timeS - timeS) <= LATE_S);
  }

  #bearingOf(place: Place): Bearing {
    return { place, attitude: this.latest.attitude, tilt: this.latest.vehicle?.tilt };
  }

  #viewOf({ camera: name, timeS }: SampleOf<'video'>): SampleOf<'view'> | undefined {
    const { inspection } = this.#options;
    const cameras = faceCamerasOf(this.#profile);
    const camera = cameras.find((device) => device.name === name);
    if (!camera || timeS - (this.#viewedS.get(name) ?? -Infinity) < VIEW_PERIOD_S) return undefined;

    const bearing = this.#bearingAt(timeS);
    const tilt = camera === cameras[0] ? bearing?.tilt : undefined;
    const seen = bearing && viewOf(camera, timeS, { ...bearing, tilt }, this.#face);
    if (!seen) return undefined;

    const isClear = timeS - (this.#clearS.get(name) ?? -Infinity) <= VERDICT_S;
    const view = isClear ? seen : { ...seen, isObscured: true };
    this.#viewedS.set(name, timeS);
    this.latest.view = view;
    const { survey } = inspection.content;
    if (survey && paintView(inspection.coverage, view, survey)) this.hasSeenMore = true;
    return view;
  }
}
