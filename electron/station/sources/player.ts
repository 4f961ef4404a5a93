import type { Sample } from '../../contract/samples';
import type { PlaybackState } from '../../contract/state';
import type { Services } from './source';

/** Samples in time order, and how far through the whole they reach, from 0 to 1. */
export interface Reel {
  readonly samples: readonly Sample[];
  readonly progress: number;
}

const TICK_S = 0.02;
/** A longer silence in the data is skipped, and so is a step back in time. */
const MAX_GAP_S = 2;
const PROGRESS_STEP = 0.002;

/** Puts samples on the board at their own pace, or faster or slower. */
export class Player {
  readonly #services: Services;
  #state: PlaybackState;
  #isStopped = false;
  #tickedS = 0;

  constructor(services: Services, speed = 1) {
    this.#services = services;
    this.#state = { phase: 'playing', speed, progress: 0 };
  }

  get speed(): number {
    return this.#state.speed;
  }

  /** Resolves at the end, or soon after `stop`. */
  async play(reels: AsyncIterable<Reel>): Promise<void> {
    const { board, clock } = this.#services;
    this.#update({});
    this.#tickedS = clock.nowS();
    let shownS = NaN;
    try {
      for await (const { samples, progress } of reels) {
        const from = this.#state.progress;
        for (const [i, sample] of samples.entries()) {
          if (this.#isStopped) return;
          if (!(Math.abs(sample.timeS - shownS) <= MAX_GAP_S)) board.nowS = sample.timeS;
          if (!(await this.#reach(sample.timeS))) return;
          board.show(sample);
          shownS = sample.timeS;
          const reached = from + ((progress - from) * (i + 1)) / samples.length;
          if (reached - this.#state.progress >= PROGRESS_STEP) this.#update({ progress: reached });
        }
      }
      this.#update({ progress: 1 });
    } finally {
      if (!this.#isStopped && !Number.isNaN(shownS)) board.nowS = shownS;
      this.#update({ phase: 'ended' });
    }
  }

  set({ isPaused, speed = this.#state.speed }: { isPaused?: boolean; speed?: number }): void {
    const { phase } = this.#state;
    const asked = isPaused ? 'paused' : 'playing';
    this.#update({ speed, phase: isPaused === undefined || phase === 'ended' ? phase : asked });
  }

  stop(): void {
    this.#isStopped = true;
  }

  /** Waits for the dive's clock to reach a time. False if it was stopped first. */
  async #reach(timeS: number): Promise<boolean> {
    const { board, clock } = this.#services;
    while (board.nowS < timeS || this.#state.phase === 'paused') {
      await new Promise<void>((resolve) => clock.after(TICK_S, resolve));
      if (this.#isStopped) return false;
      // Where the data comes slower than asked, the clock waits for it.
      const elapsedS = Math.min(clock.nowS() - this.#tickedS, 5 * TICK_S);
      this.#tickedS = clock.nowS();
      if (this.#state.phase === 'playing') board.nowS += elapsedS * this.#state.speed;
    }
    return true;
  }

  #update(changes: Partial<PlaybackState>): void {
    if (this.#isStopped) return;
    this.#state = { ...this.#state, ...changes };
    this.#services.board.set({ playback: this.#state });
  }
}
