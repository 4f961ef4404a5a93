import { diagonal, dot } from '../../../geometry/matrix';
import type { Evidence } from '../matching/ties';
import type { BlockSystem } from './block-system';
import { homographyBetween, POSE_SIZE, STAND_OFF, type Pose } from './pose';

export interface Node {
  readonly id: number;
  pose: Pose;
}

/** A belief about each of a pose's six numbers. An infinite sigma says nothing of that one. */
export interface Belief {
  readonly values: readonly number[];
  readonly sigmas: readonly number[];
}

/** Two pictures that were matched. */
export interface Link<End extends Node = Node> {
  readonly from: End;
  readonly to: End;
  evidence: Evidence;
}

const NUDGE = 1e-6;
/** A sensor that is further out than this pulls no harder. */
const WILD_SIGMAS = 2;

// Each of these adds its equations, linearised about the poses as they are, and gives its chi square.

export function addBelief(system: BlockSystem, node: Node, { values, sigmas }: Belief): number {
  const weights = sigmas.map((sigma) => sigma ** -2);
  system.add(
    [node.id],
    diagonal(weights),
    weights.map((weight, i) => weight * values[i]),
  );
  return weights.reduce((sum, weight, i) => sum + weight * (values[i] - node.pose[i]) ** 2, 0);
}

/** A belief about how far it is from one pose to another. */
export function addStep(system: BlockSystem, from: Node, to: Node, step: Belief): number {
  return addPairs(system, [from, to], step.sigmas, (i) => ({
    slopes: [-1, 1],
    miss: step.values[i] - (to.pose[i] - from.pose[i]),
  }));
}

/** What a sensor would read at a pose. The sonar's bias is a share, and the others' are added. */
export function biased(pose: Pose, bias: Pose): number[] {
  return pose.map((value, i) => (i === STAND_OFF ? value * (1 + bias[i]) : value + bias[i]));
}

export function addReadings(system: BlockSystem, node: Node, bias: Node, read: Belief): number {
  const expected = biased(node.pose, bias.pose);
  return addPairs(system, [node, bias], read.sigmas, (i) => ({
    slopes: i === STAND_OFF ? [1 + bias.pose[i], node.pose[i]] : [1, 1],
    miss: read.values[i] - expected[i],
  }));
}

/** Equations that each join the same one of two nodes' numbers, under Huber's loss. */
function addPairs(
  system: BlockSystem,
  nodes: readonly [Node, Node],
  sigmas: readonly number[],
  equation: (i: number) => { slopes: readonly [number, number]; miss: number },
): number {
  const size = 2 * POSE_SIZE;
  const [matrix, values] = [new Float64Array(size * size), new Float64Array(size)];
  let cost = 0;
  for (const [i, sigma] of sigmas.entries()) {
    if (sigma === Infinity) continue;
    const { slopes, miss } = equation(i);
    const share = Math.min(1, (WILD_SIGMAS * sigma) / Math.abs(miss));
    const weight = share / sigma ** 2;
    const target = miss + slopes[0] * nodes[0].pose[i] + slopes[1] * nodes[1].pose[i];
    for (const [a, slope] of slopes.entries()) {
      const row = POSE_SIZE * a + i;
      values[row] += weight * slope * target;
      matrix[row * size + i] += weight * slope * slopes[0];
      matrix[row * size + POSE_SIZE + i] += weight * slope * slopes[1];
    }
    cost += weight * (2 - share) * miss ** 2;
  }
  system.add([nodes[0].id, nodes[1].id], matrix, values);
  return cost;
}

export function missOf({ from, to, evidence }: Link, leanRad: number): number {
  const h = homographyBetween(from.pose, to.pose, leanRad);
  return dot(h, weighed(evidence, h));
}

export function addLink(system: BlockSystem, link: Link, leanRad: number, weight = 1): void {
  const { from, to, evidence } = link;
  const at = [...from.pose, ...to.pose];
  const { matrix, values } = linearised(evidence, at, weight, (both) =>
    homographyBetween(both.slice(0, POSE_SIZE), both.slice(POSE_SIZE), leanRad),
  );
  system.add([from.id, to.id], matrix, values);
}

/** The normal equations, about `at`, for the unknowns that a homography depends on. */
export function linearised(
  evidence: Evidence,
  at: readonly number[],
  weight: number,
  homographyAt: (unknowns: number[]) => readonly number[],
): { matrix: Float64Array; values: Float64Array } {
  const [n, h] = [at.length, homographyAt([...at])];
  const slopes = at.map((value, i) =>
    homographyAt(at.with(i, value + NUDGE)).map((term, k) => (term - h[k]) / NUDGE),
  );
  const [matrix, values] = [new Float64Array(n * n), new Float64Array(n)];
  for (let i = 0; i < n; i++) {
    const pull = weighed(evidence, slopes[i]);
    for (let j = 0; j < n; j++) matrix[n * i + j] = weight * dot(pull, slopes[j]);
    values[i] = dot(at, matrix, n * i) - weight * dot(pull, h);
  }
  return { matrix, values };
}

function weighed(evidence: Evidence, h: readonly number[]): number[] {
  return h.map((_, i) => dot(h, evidence, 9 * i));
}
