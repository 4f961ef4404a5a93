import type { Feed, StreamName } from '../contract/messages';
import type { Sample } from '../contract/samples';
import { RecentVideo } from '../derived/recent-video';

/** About a minute of a dive, for a window that opens late or reloads. */
const BACKLOG_SAMPLES = 10_000;

/** One stream of samples for the windows: the dive's, or the replay's. */
export class SampleStream {
  /** The stream's own clock, which stands still while a replay is paused. */
  nowS = 0;
  video = new RecentVideo();
  #backlog: Sample[] = [];
  #unsent: Sample[] = [];
  #isFresh = false;

  constructor(readonly name: StreamName) {}

  /** Without the video. */
  get recent(): readonly Sample[] {
    return this.#backlog;
  }

  show(sample: Sample): void {
    if (sample.kind === 'raw') return;
    if (sample.kind === 'video') this.video.add(sample);
    else if (this.#backlog.push(sample) > 1.25 * BACKLOG_SAMPLES)
      this.#backlog = this.#backlog.slice(-BACKLOG_SAMPLES);
    this.#unsent.push(sample);
  }

  /** Has every window forget the samples so far. */
  wipe(): void {
    this.video = new RecentVideo();
    this.#backlog = [];
    this.#unsent = [];
    this.#isFresh = true;
    this.nowS = 0;
  }

  /** What has been shown since the last call. */
  takeNews(): Feed {
    const news = this.#feed(this.#isFresh, this.#unsent);
    this.#unsent = [];
    this.#isFresh = false;
    return news;
  }

  /** For a window that is new, or has fallen behind. Call it straight after `takeNews`. */
  recap(): Feed {
    return this.#feed(true, [...this.#backlog, ...this.video.all()]);
  }

  #feed(isFresh: boolean, samples: Sample[]): Feed {
    return { type: 'feed', stage: this.name, isFresh, nowS: this.nowS, samples };
  }
}
