import { every, type Cancel } from '../../clock';
import { countsBetween, type Counts, type EncoderEmulatorOptions } from '../counts';
import { encode1047, encode1057, MAX_CHANGE, REPORT_PERIOD_S, type PhidgetWiring } from './reports';

export type PhidgetEmulatorOptions = EncoderEmulatorOptions & PhidgetWiring;

/** A 1047, or a pair of 1057s. */
export class PhidgetEmulator {
  readonly #options: PhidgetEmulatorOptions;
  #reported: Counts = { left: 0, right: 0 };
  #enabledMask = 0;
  #cancel?: Cancel;

  constructor(options: PhidgetEmulatorOptions) {
    this.#options = options;
  }

  start(): void {
    const options = this.#options;
    this.reboot();
    options.link.open({ onBytes: (report) => (this.#enabledMask = report[0]) });
    if (options.model === '1057') options.rightLink.open({ onBytes: () => undefined });
    this.#cancel = every(options.clock, REPORT_PERIOD_S, this.#report.bind(this));
  }

  /** A 1047 comes back with its channels turned off. */
  reboot(): void {
    this.#enabledMask = 0;
    this.#reported = { ...this.#options.counts() };
  }

  stop(): void {
    this.#cancel?.();
    this.#options.link.close();
    if (this.#options.model === '1057') this.#options.rightLink.close();
  }

  #report(): void {
    const options = this.#options;
    const owed = countsBetween(this.#reported, options.counts());
    const [left, right] = [owed.left, owed.right].map((change) =>
      Math.max(-MAX_CHANGE, Math.min(MAX_CHANGE, change)),
    );
    this.#reported = { left: this.#reported.left + left, right: this.#reported.right + right };
    if (options.model === '1057') {
      options.link.write(encode1057(left, options.clock.nowS()));
      options.rightLink.write(encode1057(right, options.clock.nowS()));
    } else {
      const isOn = (channel: number): boolean => (this.#enabledMask & (1 << channel)) !== 0;
      options.link.write(encode1047([isOn(0) ? left : undefined, isOn(1) ? right : undefined]));
    }
  }
}
