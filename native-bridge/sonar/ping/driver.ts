import type { Cancel } from '../../clock';
import { afterBreak } from '../../links/after-break';
import { FRESH_WATER_SOUND_SPEED_MPS } from '../../readings';
import type { ScanSettings, SonarContext, SonarDriver } from '../scan-settings';
import { BaudSearch } from './baud-search';
import { Ping360Decoder } from './decoder';
import {
  AUTO_BAUD_BYTE,
  encodeMention,
  encodePacket,
  MessageId,
  PING360_DEVICE_TYPE,
  type Packet,
} from './packet';
import { Sweep } from './sweep';
import {
  decodeTransducer,
  encodeTransducer,
  listeningS,
  MOTOR_S_A_GRADIAN,
  transducerFor,
} from './transducer';

type State =
  | { readonly name: 'idle' | 'waking' }
  | { readonly name: 'identifying'; readonly awaitedId: number }
  | { readonly name: 'scanning' };

/** Either side of the bytes that set the baud rate. */
const SETTLING_S = 0.02;
/** Beyond turning and listening: ample for a reply and a tether, yet a lost one costs little. */
const REPLY_TIMEOUT_S = 0.5;
/** The maker's limit, needed only while the head may be anywhere or still finding its zero. */
const FIRST_PING_TIMEOUT_S = 4;

/**
 * Scans with a Ping360, one request a ping. The head's automatic mode is not used: old firmware
 * lacks it, and it runs on when the host has gone.
 */
export class Ping360Driver implements SonarDriver {
  readonly #context: SonarContext;
  readonly #soundSpeedMps: number;
  readonly #sweep = new Sweep();
  readonly #baud: BaudSearch;
  #decoder: Ping360Decoder;
  #scan: ScanSettings;
  #state: State = { name: 'idle' };
  #cancelWait?: Cancel;

  constructor(context: SonarContext) {
    this.#context = context;
    this.#scan = context.scan;
    this.#soundSpeedMps = context.soundSpeedMps ?? FRESH_WATER_SOUND_SPEED_MPS;
    // A link that is not serial has no rate to fall back from.
    this.#baud = new BaudSearch(context.link.baudRate ?? 0);
    this.#decoder = this.#newDecoder();
  }

  start(): void {
    const { link, clock, onReading, onFault } = this.#context;
    // An adapter may refuse to open at a rate that it cannot make.
    link.setBaudRate?.(this.#baud.slowest);
    link.open({
      onUp: this.#wake.bind(this),
      onBytes: (bytes) => {
        for (const beam of this.#decoder.push(bytes)) {
          onReading({ kind: 'sonar', timeS: clock.nowS(), ...beam });
        }
      },
      onFault: (advice) => {
        this.#enter({ name: 'idle' });
        onFault?.(advice);
      },
    });
  }

  configure(scan: ScanSettings): void {
    this.#scan = scan;
  }

  /** If the command is lost, the head turns its motor off by itself after 30 s. */
  stop(): void {
    if (this.#state.name !== 'idle') this.#context.link.write(encodePacket(MessageId.motorOff));
    this.#enter({ name: 'idle' });
    this.#context.link.close();
  }

  /** The break also ends an automatic scan that another program left running. */
  #wake(): void {
    const { link, clock } = this.#context;
    const setBaudRate = (): void => {
      link.write(new Uint8Array(10).fill(AUTO_BAUD_BYTE));
      this.#wait({ name: 'waking' }, SETTLING_S, () => {
        this.#ask(MessageId.protocolVersion);
      });
    };
    this.#enter({ name: 'waking' });
    link.setBaudRate?.(this.#baud.rate);
    this.#cancelWait = afterBreak(link, clock, () => {
      this.#wait({ name: 'waking' }, SETTLING_S, setBaudRate);
    });
  }

  #ask(awaitedId: number): void {
    this.#context.link.write(encodeMention(MessageId.generalRequest, awaitedId));
    this.#wait({ name: 'identifying', awaitedId }, REPLY_TIMEOUT_S, () => {
      this.#baud.onSilence();
      this.#wake();
    });
  }

  #onPacket({ id, payload }: Packet): void {
    const { onMessage, onWarning } = this.#context;
    onMessage?.();
    const state = this.#state;
    if (state.name === 'identifying' && id === state.awaitedId) {
      if (id === MessageId.protocolVersion) this.#ask(MessageId.deviceInformation);
      else if (payload[0] !== PING360_DEVICE_TYPE)
        onWarning?.('This is another Ping device, not a Ping360. Choose another port.');
      else if (this.#baud.onAnswer()) this.#ping(FIRST_PING_TIMEOUT_S);
      else this.#wake();
    } else if (state.name === 'scanning' && id === MessageId.nack) {
      const reason = new TextDecoder().decode(payload.subarray(2)).replaceAll('\0', '');
      onWarning?.(`The Ping360 refused to ping (${reason}). Try another range, or restart it.`);
    } else if (state.name === 'scanning' && id === MessageId.deviceData) {
      // A late reply to an earlier request must not put a second request in flight.
      if (decodeTransducer(payload)?.gradians !== this.#sweep.gradians) return;
      this.#baud.onReply();
      this.#ping(REPLY_TIMEOUT_S + this.#sweep.step(this.#scan) * MOTOR_S_A_GRADIAN);
    }
  }

  /** One lost reply is asked for again. Two running mean a head that has rebooted or hung. */
  #ping(timeoutS: number, attempt: 'first' | 'last' = 'first'): void {
    const transducer = transducerFor(this.#scan, this.#sweep.gradians, this.#soundSpeedMps);
    this.#context.link.write(encodeTransducer(transducer));
    this.#wait({ name: 'scanning' }, timeoutS + listeningS(transducer), () => {
      if (this.#baud.onLoss() || attempt === 'last') this.#wake();
      else this.#ping(REPLY_TIMEOUT_S, 'last');
    });
  }

  #wait(state: State, timeoutS: number, onTimeout: () => void): void {
    this.#enter(state);
    this.#cancelWait = this.#context.clock.after(timeoutS, () => {
      // The stump of a reply would swallow the short ones that follow it.
      this.#decoder = this.#newDecoder();
      onTimeout();
    });
  }

  #enter(state: State): void {
    this.#cancelWait?.();
    this.#state = state;
  }

  #newDecoder(): Ping360Decoder {
    const onDamage = (): void => this.#context.onDamage?.();
    return new Ping360Decoder(this.#soundSpeedMps, onDamage, this.#onPacket.bind(this));
  }
}
