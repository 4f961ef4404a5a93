import type { Cancel } from '../clock';
import type { Driver, DriverContext } from '../driver';
import { concatenate } from '../links/frame-scanner';
import { Odometer, type Counts } from './counts';

/** A request, and how to read the bytes that have come since it was sent. */
export interface Exchange {
  readonly request: Uint8Array;
  read(reply: Uint8Array): 'incomplete' | 'garbled' | Answer;
}

export interface Answer {
  readonly counters?: Counts;
  readonly next: Exchange;
}

export interface PolledProtocol {
  /** How long the controller needs after its port is opened. */
  readonly settleS: number;
  readonly probe: Exchange;
  readonly noReplyAdvice: string;
}

const POLL_PAUSE_S = 0.05;
const REPLY_TIMEOUT_S = 0.5;
const MAX_REPLY_BYTES = 128;
const FAILURES_TO_REPORT = 3;

/**
 * Polls a controller whose replies have no start marker, one request at a time. After anything
 * unexpected it lets the line go quiet and probes again, so that no reply is read from its middle.
 */
export class PolledDriver implements Driver {
  readonly #context: DriverContext;
  readonly #protocol: PolledProtocol;
  readonly #odometer = new Odometer();
  #state: 'stopped' | 'recovering' | 'pausing' | { exchange: Exchange; reply: Uint8Array } =
    'stopped';
  #cancelTimer?: Cancel;
  #failures = 0;

  constructor(context: DriverContext, protocol: PolledProtocol) {
    this.#context = context;
    this.#protocol = protocol;
  }

  start(): void {
    this.#context.link.open({
      onUp: () => {
        this.#failures = 0;
        this.#askAfter(this.#protocol.settleS, 'recovering', this.#protocol.probe);
      },
      onBytes: this.#onBytes.bind(this),
      onFault: (advice) => {
        this.#halt();
        this.#context.onFault?.(advice);
      },
    });
  }

  stop(): void {
    this.#halt();
    this.#context.link.close();
  }

  #onBytes(bytes: Uint8Array): void {
    const state = this.#state;
    if (state === 'stopped' || state === 'recovering') return;
    const answer = state === 'pausing' ? 'garbled' : read(state, bytes);
    if (answer === 'garbled') this.#fail('garbled');
    else if (answer !== 'incomplete') this.#onAnswer(answer);
  }

  #onAnswer({ counters, next }: Answer): void {
    const { clock, onMessage, onReading } = this.#context;
    this.#askAfter(counters ? POLL_PAUSE_S : 0, 'pausing', next);
    onMessage?.();
    if (!counters) return;
    this.#failures = 0;
    const timeS = clock.nowS();
    const { left, right } = this.#odometer.add(counters, timeS);
    onReading({ kind: 'wheels', timeS, leftCounts: left, rightCounts: right });
  }

  #fail(cause: 'garbled' | 'silent'): void {
    this.#askAfter(POLL_PAUSE_S, 'recovering', this.#protocol.probe);
    if (cause === 'garbled') this.#context.onDamage?.();
    if (++this.#failures === FAILURES_TO_REPORT) {
      this.#context.onFault?.(this.#protocol.noReplyAdvice);
    }
  }

  #askAfter(delayS: number, meanwhile: 'recovering' | 'pausing', exchange: Exchange): void {
    const { clock, link } = this.#context;
    this.#cancelTimer?.();
    this.#state = meanwhile;
    this.#cancelTimer = clock.after(delayS, () => {
      const asking = { exchange, reply: new Uint8Array(0) };
      this.#state = asking;
      this.#cancelTimer = clock.after(REPLY_TIMEOUT_S, () => {
        this.#fail(asking.reply.length > 0 ? 'garbled' : 'silent');
      });
      link.write(exchange.request);
    });
  }

  #halt(): void {
    this.#cancelTimer?.();
    this.#state = 'stopped';
  }
}

function read(
  asking: { exchange: Exchange; reply: Uint8Array },
  bytes: Uint8Array,
): ReturnType<Exchange['read']> {
  asking.reply = concatenate([asking.reply, bytes]);
  return asking.reply.length > MAX_REPLY_BYTES ? 'garbled' : asking.exchange.read(asking.reply);
}
