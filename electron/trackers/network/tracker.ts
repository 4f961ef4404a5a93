import type { Detection, NetworkEstimate, NetworkInput } from '../../contract/network';
import type { Tracker } from '../tracker';
import { FilteredFusion } from './fusion/filtered';
import type { Fusion } from './fusion/fusion';
import { LikelihoodFusion } from './fusion/likelihood';
import { Pace } from './fusion/pace';
import { LOOK_AHEAD_S, Selection } from './fusion/selection';
import { Viewpoint } from './fusion/viewpoint';
import { DEFAULT_COST, motionOf, type NetworkOptions } from './options';

/** A fix is fresh for a little over one frame of the paper's nodes. */
const FRESH_S = 0.75;
const COAST_S = 3;
/** A detection that comes later than this says too little about the present to use. */
const LATEST_S = 1.5;

/** Detections in, in the order that they arrive. Time in the estimates never goes back. */
export class NetworkTracker implements Tracker<NetworkInput, NetworkEstimate> {
  readonly #views: ReadonlyMap<string, Viewpoint>;
  readonly #ids: readonly string[];
  readonly #pace = new Pace();
  readonly #fusion: Fusion;
  readonly #selection?: Selection;
  readonly #previous = new Map<string, Detection>();
  #timeS = -Infinity;
  #supportedS = -Infinity;
  #measurements = 0;

  constructor(options: NetworkOptions) {
    const { cameras, method = 'eif', cost = DEFAULT_COST, planeZM } = options;
    const views = cameras.map((camera) => new Viewpoint(camera));
    this.#views = new Map(views.map((view) => [view.id, view]));
    this.#ids = [...this.#views.keys()];
    if (this.#ids.length < cameras.length) throw new Error('Two cameras have the same id.');

    const motion = motionOf(options);
    this.#fusion =
      method === 'ml' ? new LikelihoodFusion(motion, this.#pace) : new FilteredFusion(motion);
    if (method === 'active') {
      this.#selection = new Selection(views, this.#pace, cost, planeZM === undefined ? 2 : 1);
    }
  }

  step(input: NetworkInput): NetworkEstimate | undefined {
    if (input.kind === 'battery') {
      this.#selection?.setBattery(input.camera, input.share);
      return undefined;
    }
    if (!Number.isFinite(input.timeS)) return undefined;
    if (input.timeS > this.#timeS) this.#advanceTo(input.timeS);
    if (input.kind !== 'tick') this.#consume(input);
    return this.#estimate();
  }

  /** Switches come before a moment's detections, so that none depends on their order. */
  #advanceTo(timeS: number): void {
    this.#timeS = timeS;
    this.#measurements = 0;
    if (timeS - this.#supportedS > COAST_S) this.#fusion.forget();

    const selection = this.#selection;
    if (!selection?.isDue(timeS)) return;
    const isOverdue = timeS - this.#supportedS > FRESH_S + 2 * this.#pace.frameS;
    const ahead = isOverdue ? undefined : this.#fusion.fixAt(timeS + LOOK_AHEAD_S);
    if (ahead) selection.step(timeS, ahead);
    else selection.wakeAll(timeS);
  }

  #consume(detection: Detection): void {
    const { camera, timeS } = detection;
    const view = this.#views.get(camera);
    if (!view || this.#selection?.isOn(camera) === false) return;
    if (isRepeat(detection, this.#previous.get(camera))) return;
    this.#previous.set(camera, detection);
    this.#measurements += 1;
    if (timeS < this.#timeS - LATEST_S) return;

    this.#pace.note(camera, timeS);
    const ray = view.rayOf(detection);
    if (ray && this.#fusion.add(ray)) this.#supportedS = Math.max(this.#supportedS, timeS);
  }

  #estimate(): NetworkEstimate {
    const timeS = this.#timeS;
    const measurements = this.#measurements;
    const camerasOn = this.#selection?.camerasOn ?? this.#ids;
    const fix = this.#fusion.fixAt(timeS);
    if (!fix) {
      const status = this.#supportedS === -Infinity ? 'searching' : 'lost';
      return { timeS, status, measurements, camerasOn };
    }
    const status = timeS - this.#supportedS <= FRESH_S ? 'tracking' : 'coasting';
    return { timeS, status, measurements, camerasOn, ...fix };
  }
}

function isRepeat({ timeS, xPx, yPx }: Detection, previous: Detection | undefined): boolean {
  return previous?.timeS === timeS && previous.xPx === xPx && previous.yPx === yPx;
}
