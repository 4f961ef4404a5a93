import { BlockSystem } from '../../trackers/face/graph/block-system';
import {
  addBelief,
  addLink,
  addReadings,
  missOf,
  type Belief,
  type Link,
  type Node,
} from '../../trackers/face/graph/factors';
import { STAND_OFF } from '../../trackers/face/graph/pose';
import { biasBelief, usualBelief } from '../../trackers/face/graph/readings';
import { moved, type WindowOptions } from '../../trackers/face/graph/window';

/** Key frames that are all joined, and what the sensors say of some of them. */
export interface Graph {
  readonly nodes: readonly Node[];
  readonly links: readonly Link[];
  readonly bias: Node;
  readonly readings: ReadonlyMap<Node, Belief>;
}

/** The chi square at which a link counts half. It narrows, so that a false link lets go. */
export const FROM_A_GUESS = [Infinity, Infinity, 1e4, 1000, 300];
export const FROM_NEARBY = [1000, 300];

/** Adjusts a whole dive at once, by Gauss-Newton. Returns how badly it all fits. */
export function adjust(graph: Graph, options: WindowOptions, rounds: readonly number[]): number {
  const { nodes, bias } = graph;
  for (const forgiveness of rounds) {
    const { values } = equationsOf(graph, options, forgiveness).system.solve(bias.id);
    for (const node of [bias, ...nodes])
      node.pose = moved(node, values.get(node.id), node !== bias);
  }
  return equationsOf(graph, options, rounds[rounds.length - 1]).cost;
}

function equationsOf(
  { nodes, links, bias, readings }: Graph,
  { leanRad, tiltRad, focalSigmaShare }: WindowOptions,
  forgiveness: number,
): { system: BlockSystem; cost: number } {
  const system = new BlockSystem();
  const [first] = nodes;
  // Pictures alone fix neither a place nor a size, so the first key frame keeps its own.
  const sizeSigma = (readings.size > 0 ? 1 : 0.001) * first.pose[STAND_OFF];
  const sigmas = [0.001, 0.001, sizeSigma, Infinity, Infinity, Infinity];
  let cost = addBelief(system, first, { values: first.pose, sigmas });
  cost += addBelief(system, bias, biasBelief(focalSigmaShare));
  for (const node of nodes) addBelief(system, node, usualBelief(tiltRad));
  for (const [node, read] of readings) cost += addReadings(system, node, bias, read);
  for (const link of links) {
    const miss = Math.max(0, missOf(link, leanRad));
    addLink(system, link, leanRad, 1 / (1 + miss / forgiveness));
    cost += forgiveness === Infinity ? miss : forgiveness * Math.log1p(miss / forgiveness);
  }
  return { system, cost };
}
