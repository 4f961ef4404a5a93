import type { Scratch } from '../../files/scratch';
import type { Services } from '../services';
import { Player, type PlayerSettings, type ReplayBatch } from './player';

export const REPLAY_ALARM = 'replay';

/** Something played on the replay stage, which can be started again from elsewhere. */
export abstract class Replay {
  #player?: Player;
  #playing = Promise.resolve();
  #settings: PlayerSettings = { isPaused: false, speed: 1 };

  protected constructor(
    protected readonly services: Services,
    private readonly owned: readonly Scratch[],
  ) {}

  abstract start(): void;

  set(changes: Partial<PlayerSettings>): void {
    this.#settings = { ...this.#settings, ...changes };
    this.#player?.set(this.#settings);
  }

  /** Once this has resolved, it touches the publisher no more. */
  async stop(): Promise<void> {
    this.#player?.stop();
    await this.#playing;
    this.services.alarms.clear(REPLAY_ALARM);
    await Promise.all(this.owned.map((file) => file.remove()));
  }

  /** In place of whatever is playing. Samples up to `startS` are shown at once. */
  protected play(batches: AsyncIterable<ReplayBatch>, startS?: number): void {
    this.#player?.stop();
    const player = (this.#player = new Player(this.services, this.#settings));
    this.#playing = this.#playing
      .then(() => player.play(batches, startS))
      .catch((error: unknown) => {
        this.services.alarms.set(REPLAY_ALARM, 'danger', (error as Error).message);
      });
  }
}
