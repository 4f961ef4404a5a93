import type { Clock } from './clock';
import { concatenate } from './links/frame-scanner';

/** The slowest devices speak once a second. */
const SILENT_AFTER_S = 2.5;
/** A device gets this long to say its first word. */
const PATIENCE_S = 5;
/** Longer than any driver takes to repeat a warning. */
const WARNING_LASTS_S = 12;
const RATE_WINDOW_S = 2;
const TRAFFIC_BYTES = 96;

/** Judges a link by the age of its data, whatever the link itself claims. */
export class LinkHealth {
  errors = 0;
  restarts = 0;
  readonly traffic: Record<'in' | 'out', Uint8Array> = {
    in: new Uint8Array(0),
    out: new Uint8Array(0),
  };
  readonly #clock: Clock;
  readonly #isSerial: boolean;
  readonly #startedS: number;
  readonly #recentS: number[] = [];
  #heardS?: number;
  #bytesS = -Infinity;
  #fault?: string;
  #warning = { advice: '', timeS: -Infinity };

  constructor(clock: Clock, isSerial: boolean) {
    this.#clock = clock;
    this.#isSerial = isSerial;
    this.#startedS = clock.nowS();
  }

  get ageS(): number | undefined {
    return this.#heardS === undefined ? undefined : this.#clock.nowS() - this.#heardS;
  }

  get phase(): 'waiting' | 'up' | 'silent' {
    const { ageS } = this;
    if (ageS !== undefined) return ageS <= SILENT_AFTER_S ? 'up' : 'silent';
    const isDue = this.#fault !== undefined || this.#clock.nowS() - this.#startedS > PATIENCE_S;
    return isDue ? 'silent' : 'waiting';
  }

  get rateHz(): number {
    const sinceS = this.#clock.nowS() - RATE_WINDOW_S;
    return this.#recentS.filter((timeS) => timeS > sinceS).length / RATE_WINDOW_S;
  }

  /** What a person can do about its silence, or about what is wrong while it talks. */
  get advice(): string {
    if (this.phase !== 'silent') {
      const { advice, timeS } = this.#warning;
      return this.#clock.nowS() - timeS <= WARNING_LASTS_S ? advice : '';
    }
    if (this.#fault !== undefined) return this.#fault;
    if (this.#clock.nowS() - this.#bytesS <= SILENT_AFTER_S) {
      const suspects = this.#isSerial ? 'the baud rate' : 'the port number';
      return `Bytes arrive, but make no sense. Check ${suspects} and the kind of device.`;
    }
    const suspects = this.#isSerial
      ? 'its cable and the baud rate'
      : 'its address and the firewall';
    return `There is no reply. Check its power, ${suspects}.`;
  }

  /** A well-formed message has come. */
  heard(): void {
    const nowS = (this.#heardS = this.#clock.nowS());
    this.#fault = undefined;
    this.#recentS.push(nowS);
    while (this.#recentS[0] <= nowS - RATE_WINDOW_S) this.#recentS.shift();
  }

  carried(direction: 'in' | 'out', bytes: Uint8Array): void {
    if (direction === 'in') this.#bytesS = this.#clock.nowS();
    const latest = concatenate([this.traffic[direction], bytes.subarray(-TRAFFIC_BYTES)]);
    this.traffic[direction] = latest.subarray(-TRAFFIC_BYTES);
  }

  faulted(advice: string | undefined): void {
    this.#fault = advice;
  }

  /** Unlike a fault, this outlasts the next message. */
  warned(advice: string): void {
    this.#warning = { advice, timeS: this.#clock.nowS() };
  }
}
