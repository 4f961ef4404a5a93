import type { Lens } from '../../contract/lens';
import { radians } from '../../geometry/plane';
import { median } from '../../trackers/estimation/statistics';
import type { Belief, Link, Node } from '../../trackers/face/graph/factors';
import { locate } from '../../trackers/face/graph/locate';
import { DEPTH, STAND_OFF, type Pose } from '../../trackers/face/graph/pose';
import { ReadingMean, type Readings } from '../../trackers/face/graph/readings';
import type { WindowOptions } from '../../trackers/face/graph/window';
import { UNMOVED } from '../../trackers/face/matching/homography';
import { evidenceOf, throughLens, zoomed } from '../../trackers/face/matching/ties';
import type { Part } from '../reconstruction';
import { adjust, FROM_A_GUESS, FROM_NEARBY } from './adjust';
import { scaleByDepth } from './telemetry';
import { marksOf, type TracedFrame } from './trace';

export interface StretchFrame extends TracedFrame {
  readonly node: Node;
  readonly readings: Readings;
}

const MARK_SIGMA_PX = 0.4;
const SONAR_SIGMA_SHARE = 0.02;
/** A stand-off that is known for fewer of the frames than this may be of something else. */
const LEAST_RANGED_SHARE = 0.1;

/** Key frames that are all joined to each other, with the frames between them. */
export class Stretch {
  scale: Pick<Part, 'scale' | 'scaleSigmaShare'> = { scale: 'unknown', scaleSigmaShare: 0 };
  /** The metres in one of the trace's units. */
  metres = 1;
  readonly bias: Node = { id: -1, pose: [0, 0, 0, 0, 0, 0] };
  readings = new Map<Node, Belief>();

  constructor(
    readonly nodes: readonly Node[],
    readonly links: readonly Link[],
    readonly frames: readonly StretchFrame[],
    readonly options: WindowOptions,
  ) {}

  /** Finds its shape by the pictures, then its size by the sensors, and then both by both. */
  solve(lens: Lens): void {
    adjust(this, this.options, FROM_A_GUESS);
    this.#findScale(this.framePoses(lens));
    if (this.scale.scale === 'unknown') return;
    for (const { pose } of this.nodes) for (let i = 0; i <= STAND_OFF; i++) pose[i] *= this.metres;
    this.#takeReadings(this.framePoses(lens));
    adjust(this, this.options, FROM_A_GUESS.slice(-3));
  }

  /** Adjusts it again for a lens that is longer by so much. Returns how badly it then fits. */
  zoom(by: number): number {
    for (const link of this.links) link.evidence = zoomed(link.evidence, by);
    for (const { pose } of this.nodes) pose[STAND_OFF] *= by;
    return adjust(this, this.options, FROM_NEARBY);
  }

  framePoses(lens: Lens): Pose[] {
    const marks = marksOf(lens.size);
    const sureness = [MARK_SIGMA_PX ** -2, 0, MARK_SIGMA_PX ** -2] as const;
    return this.frames.map(({ node: { pose }, marksPx }) => {
      const ties = marks.map((from, i) =>
        throughLens(lens, { from, to: { xPx: marksPx[2 * i], yPx: marksPx[2 * i + 1] }, sureness }),
      );
      const sigmas = pose.map((_, i) => (i <= STAND_OFF ? pose[STAND_OFF] : radians(30)));
      const guess = { values: pose, sigmas };
      return locate(pose, evidenceOf(ties, UNMOVED), guess, this.options.leanRad, 3);
    });
  }

  #findScale(poses: readonly Pose[]): void {
    const byDepth = scaleByDepth(
      this.frames.flatMap(({ timeS, readings: { depthM } }, i) =>
        depthM === undefined ? [] : { timeS, depthM, sunk: poses[i][DEPTH] },
      ),
    );
    const ranged = this.frames.flatMap(({ readings: { standOffM } }, i) =>
      standOffM === undefined ? [] : standOffM / poses[i][STAND_OFF],
    );
    if (byDepth) {
      this.metres = byDepth.metres;
      this.scale = { scale: 'depth', scaleSigmaShare: byDepth.sigmaShare };
    } else if (ranged.length > LEAST_RANGED_SHARE * poses.length) {
      const scaleSigmaShare = Math.hypot(SONAR_SIGMA_SHARE, this.options.focalSigmaShare);
      this.metres = median(ranged);
      this.scale = { scale: 'standOff', scaleSigmaShare };
    }
  }

  #takeReadings(poses: readonly Pose[]): void {
    const means = new Map<Node, ReadingMean>();
    const offsetsM: number[] = [];
    for (const [i, { node, readings }] of this.frames.entries()) {
      const mean = means.get(node) ?? new ReadingMean();
      mean.add(readings, poses[i]);
      means.set(node, mean);
      if (readings.depthM !== undefined) offsetsM.push(readings.depthM - poses[i][DEPTH]);
    }
    this.readings = new Map([...means].map(([node, mean]) => [node, mean.beliefAt(node.pose)]));
    if (offsetsM.length > 0) this.bias.pose[DEPTH] = median(offsetsM);
  }
}
