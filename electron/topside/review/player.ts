import type { Sample } from '../../contract/samples';
import type { Services } from '../services';

/** Samples in time order, and how far through the whole they reach, from 0 to 1. */
export interface ReplayBatch {
  readonly samples: readonly Sample[];
  readonly progress: number;
}

export interface PlayerSettings {
  readonly isPaused: boolean;
  readonly speed: number;
}

const TICK_S = 0.02;
/** A longer silence in the data is skipped, and so is a step back in time. */
const MAX_GAP_S = 2;
const PROGRESS_STEP = 0.002;

/** Puts samples on the replay stage at their own pace, or faster or slower. It plays once. */
export class Player {
  readonly #services: Services;
  #settings: PlayerSettings;
  #phase: 'running' | 'ended' | 'stopped' = 'running';
  #progress = 0;
  #tickedS = 0;

  constructor(services: Services, settings: PlayerSettings) {
    this.#services = services;
    this.#settings = settings;
  }

  /** Resolves at the end, or soon after `stop`. */
  async play(batches: AsyncIterable<ReplayBatch>, startS = -Infinity): Promise<void> {
    if (this.#isStopped()) return;
    const stage = this.#services.publisher.replay;
    let shownS: number | undefined;
    try {
      for await (const { samples, progress } of batches) {
        if (this.#isStopped()) return;
        // The old picture stays until the new one is ready.
        if (shownS === undefined) this.#begin(startS);
        shownS ??= startS;
        const from = this.#progress;
        for (const [i, sample] of samples.entries()) {
          if (sample.timeS > startS) {
            if (Math.abs(sample.timeS - shownS) > MAX_GAP_S) stage.nowS = sample.timeS;
            if (!(await this.#reach(sample.timeS))) return;
            shownS = sample.timeS;
          }
          stage.show(sample);
          this.#progress = from + ((progress - from) * (i + 1)) / samples.length;
        }
      }
      this.#progress = 1;
    } finally {
      if (!this.#isStopped()) {
        if (shownS !== undefined && Number.isFinite(shownS)) stage.nowS = shownS;
        this.#phase = 'ended';
        this.#publish();
      }
    }
  }

  set(settings: PlayerSettings): void {
    this.#settings = settings;
    this.#publish();
  }

  stop(): void {
    this.#phase = 'stopped';
  }

  #isStopped(): boolean {
    return this.#phase === 'stopped';
  }

  #begin(startS: number): void {
    const { publisher, clock } = this.#services;
    publisher.replay.wipe();
    publisher.replay.nowS = Math.max(0, startS);
    this.#tickedS = clock.nowS();
    this.#publish();
  }

  /** Waits for the stage's clock to reach a time. False if it was stopped first. */
  async #reach(timeS: number): Promise<boolean> {
    const { publisher, clock } = this.#services;
    while (publisher.replay.nowS < timeS && !this.#isStopped()) {
      if (this.#progress - (publisher.state.playback?.progress ?? 0) >= PROGRESS_STEP)
        this.#publish();
      await new Promise<void>((resolve) => clock.after(TICK_S, resolve));
      // Where the data comes slower than asked, the clock waits for it.
      const elapsedS = Math.min(clock.nowS() - this.#tickedS, 5 * TICK_S);
      this.#tickedS = clock.nowS();
      if (!this.#settings.isPaused) publisher.replay.nowS += elapsedS * this.#settings.speed;
    }
    return !this.#isStopped();
  }

  #publish(): void {
    if (this.#isStopped()) return;
    const { isPaused, speed } = this.#settings;
    const phase = this.#phase === 'ended' ? 'ended' : isPaused ? 'paused' : 'playing';
    this.#services.publisher.set({ playback: { phase, speed, progress: this.#progress } });
  }
}
