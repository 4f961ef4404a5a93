import { RunningMean } from '../../estimation/statistics';

/** In intervals. */
const MEMORY = 30;
/** The paper's nodes, which are as slow as any. */
const FIRST_GUESS_S = 0.56;
/** A longer gap is an absence, and says nothing of the frame rate. */
const SLOWEST_FRAME_S = 1.5;

/** How often each camera reports, learned from what it sends. */
export class Pace {
  readonly #all = new RunningMean(MEMORY, FIRST_GUESS_S);
  readonly #each = new Map<string, { lastS: number; frameS?: RunningMean }>();

  /** Of the network as a whole. */
  get frameS(): number {
    return this.#all.value;
  }

  frameOf(camera: string): number {
    return this.#each.get(camera)?.frameS?.value ?? this.frameS;
  }

  lastOf(camera: string): number {
    return this.#each.get(camera)?.lastS ?? -Infinity;
  }

  note(camera: string, timeS: number): void {
    const own = this.#each.get(camera) ?? { lastS: -Infinity };
    this.#each.set(camera, own);
    const gapS = timeS - own.lastS;
    if (gapS <= 0) return;
    own.lastS = timeS;
    if (gapS > SLOWEST_FRAME_S) return;
    own.frameS ??= new RunningMean(MEMORY);
    own.frameS.add(gapS);
    this.#all.add(gapS);
  }
}
