import { radians } from '../../../geometry/plane';
import { BlockSystem } from './block-system';
import {
  addBelief,
  addLink,
  addReadings,
  addStep,
  type Belief,
  type Link,
  type Node,
} from './factors';
import { STAND_OFF } from './pose';
import { biasBelief, usualBelief } from './readings';

export interface WindowOptions {
  readonly leanRad: number;
  readonly tiltRad: number;
  readonly focalSigmaShare: number;
}

/** All that is known of a key frame as it comes. */
export interface Entry {
  readonly node: Node;
  readonly readings: Belief;
  readonly links: readonly Link[];
  /** Where the first one is; or how far one is from the last, when no picture joins them. */
  readonly start?: Belief;
  readonly step?: Belief & { readonly from: Node };
}

const SIZE = 8;
const STEPS = 2;
/** How far a key frame that has left the window may be out, in stand-offs and radians. */
const SETTLED_SIGMAS = [0.01, 0.01, 0.01, radians(0.5), radians(0.5), radians(0.3)];
const BIAS_ID = -1;

/** Adjusts the latest key frames together. What older ones said is kept, but they no longer move. */
export class Window {
  readonly bias: Node = { id: BIAS_ID, pose: [0, 0, 0, 0, 0, 0] };
  /** Of every length, as a share. */
  scaleSigmaShare = Infinity;
  readonly #options: WindowOptions;
  readonly #past = new BlockSystem();
  #entries: Entry[] = [];

  constructor(options: WindowOptions) {
    this.#options = options;
    addBelief(this.#past, this.bias, biasBelief(options.focalSigmaShare));
  }

  holds(node: Node): boolean {
    return this.#entries.some((entry) => entry.node === node);
  }

  add(entry: Entry): void {
    this.#entries.push(entry);
    if (this.#entries.length > SIZE) this.#retire();
    const nodes = [this.bias, ...this.#entries.map(({ node }) => node)];
    for (let step = 0; step < STEPS; step++) {
      const system = this.#past.copy();
      this.#addAll(system, this.#entries);
      const { values, variances } = system.solve(entry.node.id);
      for (const node of nodes) node.pose = moved(node, values.get(node.id), node !== this.bias);
      this.scaleSigmaShare = Math.sqrt(variances[STAND_OFF]) / entry.node.pose[STAND_OFF];
    }
  }

  /** Folds the oldest key frame, and all that touches it, into the past. */
  #retire(): void {
    const [oldest, ...rest] = this.#entries;
    const touches = ({ from }: { from: Node }): boolean => from === oldest.node;
    const settled = this.#addAll(this.#past, [oldest]);
    this.#entries = rest.map(({ links, step, ...entry }) => {
      for (const link of links.filter(touches)) addLink(this.#past, link, this.#options.leanRad);
      if (step && touches(step)) addStep(this.#past, step.from, entry.node, step);
      const others = links.filter((link) => !touches(link));
      return { ...entry, links: others, step: step && !touches(step) ? step : undefined };
    });
    for (const { id } of [...settled, oldest.node]) this.#past.eliminate(id);
  }

  /** Returns the settled key frames that these link to. */
  #addAll(system: BlockSystem, entries: readonly Entry[]): Set<Node> {
    const settled = new Set<Node>();
    for (const { node, readings, links, start, step } of entries) {
      addBelief(system, node, usualBelief(this.#options.tiltRad));
      addReadings(system, node, this.bias, readings);
      if (start) addBelief(system, node, start);
      if (step) addStep(system, step.from, node, step);
      for (const link of links) {
        addLink(system, link, this.#options.leanRad);
        if (!this.holds(link.from)) settled.add(link.from);
      }
    }
    for (const node of settled) {
      const standOffM = node.pose[STAND_OFF];
      const sigmas = SETTLED_SIGMAS.map((sigma, i) => (i <= STAND_OFF ? sigma * standOffM : sigma));
      addBelief(system, node, { values: node.pose, sigmas });
    }
    return settled;
  }
}

/** A step that would put a camera through the face, or nowhere, is not taken. */
export function moved(node: Node, solved: Float64Array | undefined, isCamera: boolean): number[] {
  const isSound = solved?.every(Number.isFinite) && (!isCamera || solved[STAND_OFF] > 0);
  return solved && isSound ? [...solved] : node.pose;
}
