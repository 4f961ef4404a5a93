import { countsBetween, type Counts, type EncoderEmulatorOptions } from './counts';

const BOOT_S = 0.5;

/** What polled controllers share: counters that start from zero, and deafness while they boot. */
export abstract class PolledEmulator {
  readonly #options: EncoderEmulatorOptions;
  #origin: Counts = { left: 0, right: 0 };
  #readyS = -Infinity;

  constructor(options: EncoderEmulatorOptions) {
    this.#options = options;
  }

  start(): void {
    const { link, clock } = this.#options;
    link.open({
      onBytes: (bytes) => {
        if (clock.nowS() < this.#readyS) return;
        for (const byte of bytes) {
          const reply = this.take(byte, clock.nowS());
          if (reply) link.write(reply);
        }
      },
    });
  }

  reboot(): void {
    this.#origin = { ...this.#options.counts() };
    this.#readyS = this.#options.clock.nowS() + BOOT_S;
  }

  stop(): void {
    this.#options.link.close();
  }

  protected get counters(): Counts {
    return countsBetween(this.#origin, this.#options.counts());
  }

  /** Returns the reply, if this byte ends a request that has one. */
  protected abstract take(byte: number, nowS: number): Uint8Array | undefined;
}
