import { every, type Cancel, type Clock } from '../../../native-bridge/clock';
import { Face } from '../../contract/face';
import { CENTRED, faceCamerasOf, MODELS, USUAL_LOW_VOLTAGE_V } from '../../contract/models';
import type { Measured, Place } from '../../contract/place';
import type { Profile } from '../../contract/profile';
import type { Sample, SampleOf } from '../../contract/samples';
import type { Site } from '../../contract/site';
import type { InspectionFolder } from '../../inspection/folder';
import { paintView, viewOf } from '../../inspection/seeing';
import { Navigator } from '../../navigation/navigator';
import { Lookout } from '../../piloting/lookout';
import type { AlarmScope } from '../alarms';

export interface WatchOptions {
  readonly clock: Clock;
  readonly inspection: InspectionFolder;
  readonly alarms: AlarmScope;
  readonly profile: () => Profile;
  readonly emit: (sample: Sample) => void;
}

const PLACE_PERIOD_S = 0.1;
/** Views more often than this would paint nothing new. */
const VIEW_PERIOD_S = 0.09;
const RATE_BEAMS = 40;

/** Keeps the watch: where the vehicle is, what its cameras have seen, and what endangers it. */
export class Watch {
  readonly latest: { [Kind in Sample['kind']]?: SampleOf<Kind> } = {};
  /** Set when the coverage grows, for whoever shows and saves it to clear. */
  hasSeenMore = false;
  readonly stop: Cancel;
  readonly #options: WatchOptions;
  readonly #navigator = new Navigator(undefined, CENTRED);
  readonly #lookout = new Lookout();
  readonly #viewedS = new Map<string, number>();
  readonly #beamTimesS: number[] = [];
  #site?: Site;
  #face?: Face;

  constructor(options: WatchOptions) {
    this.#options = options;
    this.stop = every(options.clock, PLACE_PERIOD_S, this.#report.bind(this));
  }

  get place(): Place {
    this.#followSettings();
    return this.#navigator.placeAt(this.#options.clock.nowS());
  }

  get face(): Face | undefined {
    this.#followSettings();
    return this.#face;
  }

  get beamsHz(): number {
    const times = this.#beamTimesS;
    return times.length < 2 ? 0 : (times.length - 1) / (times[times.length - 1] - times[0]);
  }

  get facingRad(): number | undefined {
    return this.#navigator.facingRad;
  }

  fix(station: Measured): void {
    this.#followSettings();
    this.#navigator.fix(this.#options.clock.nowS(), station);
  }

  step(sample: Sample): void {
    // Nothing that a camera ashore sees may steer the vehicle, or pass for its own picture.
    const isAshore =
      'camera' in sample &&
      this.#options
        .profile()
        .devices.some(({ name, isAshore: is }) => is && name === sample.camera);
    if (isAshore) return;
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
    this.#navigator.step(sample);
    this.#lookout.step(sample);
    if (sample.kind === 'video') this.#onPicture(sample);
    if (sample.kind === 'sonar' && this.#beamTimesS.push(sample.timeS) > RATE_BEAMS)
      this.#beamTimesS.shift();
  }

  #followSettings(): void {
    const { inspection, profile } = this.#options;
    const sonar = profile().devices.find(({ model }) => MODELS[model].role === 'sonar');
    this.#navigator.sonarMount = sonar?.mount ?? CENTRED;
    if (inspection.content.site === this.#site) return;
    this.#site = inspection.content.site;
    this.#face = this.#site && new Face(this.#site);
    this.#navigator.setSite(this.#site);
  }

  #report(): void {
    const { clock, alarms, profile, emit } = this.#options;
    const [timeS, { place }] = [clock.nowS(), this];
    emit({ kind: 'place', timeS, ...place, tetherTurns: this.#lookout.tetherTurns });
    const troubles = this.#lookout.check(
      timeS,
      place,
      this.#site,
      profile().lowVoltageV ?? USUAL_LOW_VOLTAGE_V,
    );
    for (const [cause, trouble] of Object.entries(troubles))
      alarms.set(cause, trouble?.level ?? 'warning', trouble?.text);
  }

  #onPicture({ camera: name, timeS }: SampleOf<'video'>): void {
    const { inspection, profile, emit } = this.#options;
    const cameras = faceCamerasOf(profile());
    const camera = cameras.find((device) => device.name === name);
    if (!camera || timeS - (this.#viewedS.get(name) ?? -Infinity) < VIEW_PERIOD_S) return;

    const { attitude, vehicle } = this.latest;
    const view = viewOf(
      camera,
      timeS,
      { place: this.place, attitude, tilt: camera === cameras[0] ? vehicle?.tilt : undefined },
      this.#face,
    );
    if (!view) return;

    this.#viewedS.set(name, timeS);
    emit(view);
    const { survey } = inspection.content;
    if (survey && paintView(inspection.coverage, view, survey)) this.hasSeenMore = true;
  }
}
