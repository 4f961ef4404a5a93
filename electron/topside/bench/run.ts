import type { RunState, Sensor } from '../../contract/bench';
import type { DriveSample, MountEstimate } from '../../contract/conic';
import { fromFrame, ORIGIN, polar } from '../../geometry/plane';
import type { TrackerStream, WorkerPool } from '../../workers/pool';
import { Odometry } from './odometry';

/** Of both wheels together. The whole drive is fitted afresh each time that they roll this far. */
const SOLVE_EVERY_M = 0.5;
const TRAIL_STEP_M = 0.05;
/** What a window is sent of the trail, and of the history. */
const MAX_POINTS = 300;
/** Minutes of driving, and as much as can be fitted in a second or two. */
const MAX_ROWS = 8000;

/** One calibration drive: its rows, and the mount as they show it so far. */
export class Run {
  readonly samples: DriveSample[] = [];
  readonly odometry: Odometry;
  state: RunState = {
    phase: 'recording',
    estimate: null,
    history: [],
    trail: [ORIGIN],
    pose: ORIGIN,
    light: null,
  };
  readonly #calibrator: TrackerStream<'conic'>;
  readonly #onFault: (fault: string) => void;
  #unsolved = { from: 0, rolledM: 0 };
  #solving?: Promise<void>;

  /** `sensor` is as it was set when the bearings were taken. */
  constructor(
    readonly sensor: Sensor,
    pool: Pick<WorkerPool, 'open'>,
    onFault: (fault: string) => void,
  ) {
    this.#calibrator = pool.open('conic', { wheelbaseM: sensor.wheels.wheelbaseM });
    this.#onFault = onFault;
    this.odometry = new Odometry(sensor.wheels, this.#add.bind(this));
  }

  get isFull(): boolean {
    return this.samples.length >= MAX_ROWS;
  }

  async end(): Promise<void> {
    this.state = { ...this.state, phase: 'solving' };
    await this.#solving;
    await this.#solve();
    this.#calibrator.close();
    this.state = { ...this.state, phase: 'ended' };
  }

  #add(sample: DriveSample): void {
    const last = this.samples.at(-1);
    const [leftM, rightM] = last
      ? [sample.leftM - last.leftM, sample.rightM - last.rightM]
      : [0, 0];
    // Standing still shows nothing new, and would pass one picture's error off as many.
    if (this.state.phase !== 'recording' || (last && leftM === 0 && rightM === 0)) return;
    this.samples.push(sample);

    const turnRad = (rightM - leftM) / this.sensor.wheels.wheelbaseM;
    const { pose: from, trail } = this.state;
    const place = fromFrame(from, polar((leftM + rightM) / 2, turnRad / 2));
    const end = trail[trail.length - 1];
    const isFar = Math.hypot(place.xM - end.xM, place.yM - end.yM) > TRAIL_STEP_M;
    this.state = {
      ...this.state,
      pose: { ...place, headingRad: from.headingRad + turnRad },
      trail: isFar ? [...trail.slice(-MAX_POINTS), place] : trail,
    };

    this.#unsolved.rolledM += Math.abs(leftM) + Math.abs(rightM);
    if (this.#unsolved.rolledM < SOLVE_EVERY_M) return;
    this.#solving ??= this.#solve().finally(() => (this.#solving = undefined));
  }

  async #solve(): Promise<void> {
    const { pose } = this.state;
    const rows = this.samples.slice(this.#unsolved.from);
    this.#unsolved = { from: this.samples.length, rolledM: 0 };
    try {
      const [estimate] = await this.#calibrator.push([rows]);
      const light = estimate.light && fromFrame(pose, estimate.light);
      this.state = { ...this.state, estimate, light, history: this.#historyWith(estimate) };
    } catch (error) {
      this.#onFault(`${(error as Error).message}. The run is kept, and can be calibrated offline.`);
    }
  }

  #historyWith({ distanceM, mount }: MountEstimate): RunState['history'] {
    const earlier = this.state.history.filter((point) => point.distanceM < distanceM);
    const kept = earlier.length < MAX_POINTS ? earlier : earlier.filter((_, i) => i % 2 === 0);
    return mount ? [...kept, { distanceM, mount }] : kept;
  }
}
