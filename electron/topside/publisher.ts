import { every, type Cancel, type Clock } from '../../native-bridge/clock';
import type { StationMessage } from '../contract/messages';
import type { Sample } from '../contract/samples';
import { INITIAL_STATE, type StationState } from '../contract/state';
import { Stage } from './sample-stream';

export type Send = (message: StationMessage) => void;

/** One window's subscription. */
export interface Watch {
  /** The window has shown that it is still reading. */
  keepUp(): void;
  cancel(): void;
}

const FEED_PERIOD_S = 0.025;
/** Five seconds' worth. A frozen window then gets nothing, so that no queue to it can grow. */
const MAX_UNREAD_FEEDS = 200;

/** What the station shows, and the windows that are watching it. */
export class Board {
  readonly live = new Stage('live');
  readonly replay = new Stage('replay');
  readonly #watchers = new Map<Send, { unread: number }>();
  readonly #stopFeeding: Cancel;
  #state = INITIAL_STATE;
  #isHurrying = false;

  constructor(clock: Clock) {
    this.#stopFeeding = every(clock, FEED_PERIOD_S, this.#feed.bind(this));
  }

  get state(): StationState {
    return this.#state;
  }

  watch(send: Send): Watch {
    const keepUp = (): void => {
      const watcher = this.#watchers.get(send);
      if (watcher) {
        watcher.unread = 0;
        return;
      }
      this.#feed();
      send({ type: 'state', state: this.#state });
      send(this.live.recap());
      send(this.replay.recap());
      this.#watchers.set(send, { unread: 0 });
    };
    keepUp();
    return { keepUp, cancel: () => this.#watchers.delete(send) };
  }

  set(state: Partial<StationState>): void {
    this.#state = { ...this.#state, ...state };
    for (const send of this.#watchers.keys()) send({ type: 'state', state });
  }

  /** The pilot flies by the wall, so its estimate does not wait for the next feed. */
  showLive(sample: Sample): void {
    this.live.show(sample);
    if (sample.kind !== 'wall' || this.#isHurrying) return;
    this.#isHurrying = true;
    queueMicrotask(() => {
      this.#isHurrying = false;
      const feed = this.live.takeNews();
      for (const send of this.#watchers.keys()) send(feed);
    });
  }

  close(): void {
    this.#stopFeeding();
  }

  #feed(): void {
    const feeds = [this.live.takeNews(), this.replay.takeNews()];
    for (const [send, watcher] of this.#watchers) {
      if (++watcher.unread > MAX_UNREAD_FEEDS) this.#watchers.delete(send);
      else feeds.forEach(send);
    }
  }
}
