import type { NetworkFix } from '../../../contract/network';
import { clamp } from '../../../geometry/plane';
import {
  addSquare,
  determinant3,
  diagonal,
  inverse,
  sum,
  type Symmetric,
} from '../../../geometry/matrix';
import type { Pace } from './pace';
import type { Viewpoint } from './viewpoint';

interface Node {
  readonly view: Viewpoint;
  state: 'on' | 'off';
  switchedS: number;
  battery: number;
  /** Having been on and seen nothing, it is not tried again before this. */
  restsUntilS: number;
}

interface Offer {
  readonly node: Node;
  readonly information?: Symmetric;
}

/** A switch is judged by the belief this far ahead, by when it has had its effect. */
export const LOOK_AHEAD_S = 0.56;
/** A step is one frame, but no shorter than a radio command takes. */
const SHORTEST_STEP_S = 0.1;
/** A camera is taken to be blind after this many frames with nothing, and this long besides. */
const BLIND_FRAMES = 3;
const BLIND_SLACK_S = 0.1;
const REST_S = 2;
/** Below this charge the cost rises no further. */
const LEAST_BATTERY = 0.1;
/** In nats. A switch must gain this much, so that a camera near its cost does not flicker. */
const MARGIN = 0.05;

/** `active`, section 5: one switch a step, the one whose entropy gain most exceeds its cost. */
export class Selection {
  readonly #nodes: ReadonlyMap<string, Node>;
  readonly #pace: Pace;
  readonly #cost: number;
  readonly #fewest: number;
  #on: readonly string[];
  #nextStepS = -Infinity;

  /** `fewest` cameras are needed for a fix, and are kept on at any cost. */
  constructor(views: readonly Viewpoint[], pace: Pace, cost: number, fewest: number) {
    const start = {
      state: 'on',
      switchedS: -Infinity,
      battery: 1,
      restsUntilS: -Infinity,
    } as const;
    this.#nodes = new Map(views.map((view) => [view.id, { view, ...start }]));
    this.#pace = pace;
    this.#cost = cost;
    this.#fewest = fewest;
    this.#on = [...this.#nodes.keys()];
  }

  get camerasOn(): readonly string[] {
    return this.#on;
  }

  isOn(camera: string): boolean {
    return this.#nodes.get(camera)?.state === 'on';
  }

  setBattery(camera: string, share: number): void {
    const node = this.#nodes.get(camera);
    if (node && Number.isFinite(share)) node.battery = clamp(share, LEAST_BATTERY, 1);
  }

  /** With no fresh fix there is no telling which camera will see the target. */
  wakeAll(timeS: number): void {
    this.#nextStepS = timeS + this.#pace.frameS;
    if (this.#on.length === this.#nodes.size) return;
    for (const node of this.#nodes.values()) {
      if (node.state === 'off') Object.assign(node, { state: 'on', switchedS: timeS });
    }
    this.#on = [...this.#nodes.keys()];
  }

  isDue(timeS: number): boolean {
    return timeS >= this.#nextStepS;
  }

  /** Equation 16, from the predicted belief and the cameras' geometry alone. */
  step(timeS: number, ahead: NetworkFix): void {
    this.#nextStepS = timeS + Math.max(SHORTEST_STEP_S, 0.9 * this.#pace.frameS);
    const offers = [...this.#nodes.values()].map((node) => ({
      node,
      information: this.#expectedOf(node, timeS, ahead),
    }));
    const working = offers.filter(
      ({ node, information }) => information && this.#hasReported(node),
    );
    const node =
      working.length < this.#fewest
        ? this.#rescuer(offers)
        : this.#mostProfitable(offers, ahead, working.length === this.#fewest ? working : []);
    if (node) this.#toggle(node, timeS);
  }

  /** Short of a fix, the prediction cannot be relied on to say who sees: all are woken in turn. */
  #rescuer(offers: readonly Offer[]): Node | undefined {
    const likely = offers.filter(({ information }) => information);
    return [...likely, ...offers].find(({ node }) => node.state === 'off')?.node;
  }

  #mostProfitable(
    offers: readonly Offer[],
    ahead: NetworkFix,
    needed: readonly Offer[],
  ): Node | undefined {
    let total = inverse(ahead.covarianceM2.flat());
    for (const { node, information } of offers) {
      if (information && this.#hasReported(node)) total = sum(total, information);
    }

    let best: { node?: Node; profit: number } = { profit: MARGIN };
    for (const offer of offers) {
      const { node, information } = offer;
      const isOnTrial = node.state === 'on' && information && !this.#hasReported(node);
      if (isOnTrial || needed.includes(offer)) continue;
      // Equation 15. Switching off loses the information and saves the cost.
      const sign = node.state === 'on' ? -1 : 1;
      const after = information ? sum(total, information, sign) : total;
      const gain = Math.log(determinant3(after) / determinant3(total)) / 2;
      const profit = gain - (sign * this.#cost) / node.battery;
      if (profit > best.profit) best = { node, profit };
    }
    return best.node;
  }

  /** A camera that has just been woken is not counted on until it has shown that it sees. */
  #hasReported({ view, state, switchedS }: Node): boolean {
    return state === 'on' && this.#pace.lastOf(view.id) >= switchedS;
  }

  /** Hᵀ Q⁻¹ H for the camera's next detection, or undefined if none is expected. */
  #expectedOf(node: Node, timeS: number, ahead: NetworkFix): Symmetric | undefined {
    if (node.state === 'on' ? this.#isBlind(node, timeS) : timeS < node.restsUntilS)
      return undefined;
    const gradient = node.view.expectedGradient(ahead.positionM);
    if (!gradient) return undefined;
    const information = diagonal([0, 0, 0]);
    for (const row of gradient) addSquare(information, row, 1 / node.view.trust.sigmaPx ** 2);
    return information;
  }

  #isBlind({ view: { id }, switchedS }: Node, timeS: number): boolean {
    const silentS = timeS - Math.max(switchedS, this.#pace.lastOf(id));
    return silentS > BLIND_FRAMES * this.#pace.frameOf(id) + BLIND_SLACK_S;
  }

  #toggle(node: Node, timeS: number): void {
    if (node.state === 'on' && this.#isBlind(node, timeS)) node.restsUntilS = timeS + REST_S;
    node.state = node.state === 'on' ? 'off' : 'on';
    node.switchedS = timeS;
    this.#on = [...this.#nodes.keys()].filter((id) => this.isOn(id));
  }
}
