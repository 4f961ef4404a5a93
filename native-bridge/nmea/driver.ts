import type { Driver, DriverContext } from '../driver';
import { NmeaInterpreter, type DepthSentence } from './interpreter';
import { NmeaDecoder } from './sentence';

export interface NmeaContext extends DriverContext {
  /** The sentence in which a depth gauge reports, if not DBS. */
  readonly depthSentence?: DepthSentence;
}

/** Listens to a compass, a depth gauge or a position receiver. It never writes. */
export class NmeaDriver implements Driver {
  readonly #context: NmeaContext;

  constructor(context: NmeaContext) {
    this.#context = context;
  }

  start(): void {
    const { link, clock, depthSentence, onReading, onMessage, onDamage, onFault } = this.#context;
    const interpreter = new NmeaInterpreter(depthSentence);
    let decoder = new NmeaDecoder(onDamage);
    link.open({
      onUp() {
        // Half a sentence from before an unplug must not be joined to half of one from after.
        decoder = new NmeaDecoder(onDamage);
      },
      onBytes(bytes) {
        for (const sentence of decoder.push(bytes)) {
          onMessage?.();
          for (const reading of interpreter.read(sentence, clock.nowS(), onDamage)) {
            onReading(reading);
          }
        }
      },
      onFault,
    });
  }

  stop(): void {
    this.#context.link.close();
  }
}
