import { every, type Cancel, type Clock } from '../../native-bridge/clock';
import type { StationMessage } from '../contract/messages';
import type { Sample } from '../contract/samples';
import type { StationState } from '../contract/state';

export type Watcher = (message: StationMessage) => void;

const FEED_PERIOD_S = 0.025;
/** About a minute of a dive, for a window that opens late or reloads. */
const BACKLOG_SAMPLES = 8000;

/** What the station shows, and the windows that are watching it. */
export class Board {
  /** The dive's clock, which stands still while a replay is paused. */
  nowS = 0;
  readonly #watchers = new Set<Watcher>();
  readonly #stopFeeding: Cancel;
  #state: StationState;
  #backlog: Sample[] = [];
  #unsent: Sample[] = [];
  #isFresh = false;

  constructor(clock: Clock, state: StationState) {
    this.#state = state;
    this.#stopFeeding = every(clock, FEED_PERIOD_S, this.#feed.bind(this));
  }

  get state(): StationState {
    return this.#state;
  }

  watch(watcher: Watcher): Cancel {
    watcher({ type: 'state', state: this.#state });
    watcher({ type: 'feed', isFresh: true, nowS: this.nowS, samples: [...this.#backlog] });
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }

  set(state: Partial<StationState>): void {
    this.#state = { ...this.#state, ...state };
    this.#tell({ type: 'state', state });
  }

  show(sample: Sample): void {
    this.#unsent.push(sample);
  }

  /** Has every window forget the samples so far. */
  wipe(): void {
    this.#backlog = [];
    this.#unsent = [];
    this.#isFresh = true;
    this.nowS = 0;
  }

  close(): void {
    this.#stopFeeding();
  }

  #feed(): void {
    const samples = this.#unsent;
    this.#tell({ type: 'feed', isFresh: this.#isFresh, nowS: this.nowS, samples });
    this.#backlog = this.#backlog.concat(samples).slice(-BACKLOG_SAMPLES);
    this.#unsent = [];
    this.#isFresh = false;
  }

  #tell(message: StationMessage): void {
    for (const watcher of this.#watchers) watcher(message);
  }
}
