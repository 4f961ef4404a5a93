import { every, type Cancel, type Clock } from '../../native-bridge/clock';
import type { TopsideMessage } from '../contract/messages';
import type { Sample } from '../contract/samples';
import { INITIAL_STATE, type TopsideState } from '../contract/state';
import { SampleStream } from './sample-stream';

export type Send = (message: TopsideMessage) => void;

/** One window's subscription. */
export interface Subscription {
  /** The window has shown that it is still reading. */
  keepUp(): void;
  cancel(): void;
}

const FEED_PERIOD_S = 0.025;
/** Five seconds' worth. A frozen window then gets nothing, so that no queue to it can grow. */
const MAX_UNREAD_FEEDS = 200;

/** What the topside shows, and the windows that are watching it. */
export class Publisher {
  readonly live = new SampleStream('live');
  readonly replay = new SampleStream('replay');
  readonly #subscribers = new Map<Send, { unread: number }>();
  readonly #stopFeeding: Cancel;
  #state = INITIAL_STATE;
  #isHurrying = false;

  constructor(clock: Clock) {
    this.#stopFeeding = every(clock, FEED_PERIOD_S, this.#feed.bind(this));
  }

  get state(): TopsideState {
    return this.#state;
  }

  subscribe(send: Send): Subscription {
    const keepUp = (): void => {
      const subscriber = this.#subscribers.get(send);
      if (subscriber) {
        subscriber.unread = 0;
        return;
      }
      this.#feed();
      send({ type: 'state', state: this.#state });
      send(this.live.recap());
      send(this.replay.recap());
      this.#subscribers.set(send, { unread: 0 });
    };
    keepUp();
    return { keepUp, cancel: () => this.#subscribers.delete(send) };
  }

  set(state: Partial<TopsideState>): void {
    this.#state = { ...this.#state, ...state };
    for (const send of this.#subscribers.keys()) send({ type: 'state', state });
  }

  /** The pilot flies by the wall, so its estimate does not wait for the next feed. */
  showLive(sample: Sample): void {
    this.live.show(sample);
    if (sample.kind !== 'wall' || this.#isHurrying) return;
    this.#isHurrying = true;
    queueMicrotask(() => {
      this.#isHurrying = false;
      const feed = this.live.takeNews();
      for (const send of this.#subscribers.keys()) send(feed);
    });
  }

  close(): void {
    this.#stopFeeding();
  }

  #feed(): void {
    const feeds = [this.live.takeNews(), this.replay.takeNews()];
    for (const [send, subscriber] of this.#subscribers) {
      if (++subscriber.unread > MAX_UNREAD_FEEDS) this.#subscribers.delete(send);
      else feeds.forEach(send);
    }
  }
}
