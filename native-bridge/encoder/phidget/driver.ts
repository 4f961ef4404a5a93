import type { Driver, DriverContext } from '../../driver';
import type { Link } from '../../links/link';
import { ENABLE_TWO_CHANNELS, PhidgetDecoder, type Changes, type PhidgetWiring } from './reports';

export type PhidgetContext = DriverContext & PhidgetWiring;

type Side = 'left' | 'right';

const ENABLE_RETRY_S = 0.25;

/** Adds up the changes that Phidgets encoders report. What turns while one is unplugged is lost. */
export class PhidgetDriver implements Driver {
  readonly #context: PhidgetContext;
  readonly #total = { left: 0, right: 0 };
  /** A reading waits for both, or a wheel that had fallen silent would seem to stand still. */
  readonly #heard = new Set<Side>();
  #enabledS = -Infinity;

  constructor(context: PhidgetContext) {
    this.#context = context;
  }

  start(): void {
    const context = this.#context;
    if (context.model === '1057') {
      this.#listen(context.link, ['left']);
      this.#listen(context.rightLink, ['right']);
    } else {
      this.#listen(context.link, ['left', 'right']);
    }
  }

  stop(): void {
    this.#context.link.close();
    if (this.#context.model === '1057') this.#context.rightLink.close();
  }

  #listen(link: Link, channels: readonly Side[]): void {
    const { model = '1047', onFault } = this.#context;
    const decoder = new PhidgetDecoder(model);
    link.open({
      onUp: () => {
        if (model === '1047') this.#enable();
      },
      onBytes: (bytes) => {
        for (const changes of decoder.push(bytes)) this.#onReport(changes, channels);
      },
      onFault,
    });
  }

  #onReport(changes: Changes, channels: readonly Side[]): void {
    const { clock, onMessage, onReading } = this.#context;
    const timeS = clock.nowS();
    channels.forEach((side, channel) => {
      const change = changes[channel];
      if (change !== undefined) {
        this.#total[side] += change;
        this.#heard.add(side);
      } else if (timeS - this.#enabledS >= ENABLE_RETRY_S) {
        this.#enable();
      }
    });
    onMessage?.();
    if (this.#heard.size < 2) return;
    this.#heard.clear();
    onReading({
      kind: 'wheels',
      timeS,
      leftCounts: this.#total.left,
      rightCounts: this.#total.right,
    });
  }

  #enable(): void {
    this.#enabledS = this.#context.clock.nowS();
    this.#context.link.write(ENABLE_TWO_CHANNELS);
  }
}
