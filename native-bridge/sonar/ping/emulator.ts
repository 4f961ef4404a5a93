import type { Cancel, Clock } from '../../clock';
import { FrameScanner } from '../../links/frame-scanner';
import type { Link } from '../../links/link';
import { FRESH_WATER_SOUND_SPEED_MPS } from '../../readings';
import type { Ping } from '../scan-settings';
import { ping360BearingRad } from './decoder';
import {
  AUTO_BAUD_BYTE,
  decodePacket,
  encodeMention,
  encodePacket,
  MessageId,
  PING360_DEVICE_TYPE,
  pingFraming,
  type Packet,
} from './packet';
import {
  decodeTransducer,
  encodeDeviceData,
  gradiansBetween,
  HIGHEST_GAIN,
  listeningS,
  MOTOR_S_A_GRADIAN,
  rangeMOf,
  type Transducer,
} from './transducer';

export interface Ping360EmulatorOptions {
  readonly link: Link;
  readonly clock: Clock;
  readonly echo: (ping: Ping) => Uint8Array;
}

/** What a reply takes to cross a fast link. */
const REPLY_S = 0.02;

const ANSWERS = new Map<number, number[]>([
  [MessageId.protocolVersion, [1, 1, 0, 0]],
  [MessageId.deviceInformation, [PING360_DEVICE_TYPE, 1, 3, 3, 8, 0]],
]);

/** The head's side of the Ping protocol. Like a serial head, it is deaf until its rate is set. */
export class Ping360Emulator {
  readonly #options: Ping360EmulatorOptions;
  #scanner?: FrameScanner;
  #gradians = 0;
  #cancelPing?: Cancel;

  constructor(options: Ping360EmulatorOptions) {
    this.#options = options;
  }

  start(): void {
    this.#options.link.open({
      onBytes: (bytes) => {
        if (bytes[0] === AUTO_BAUD_BYTE) this.#scanner ??= new FrameScanner(pingFraming);
        for (const frame of this.#scanner?.push(bytes) ?? []) this.#obey(decodePacket(frame.bytes));
      },
    });
  }

  /** As after a dip in power: the head forgets the baud rate and turns to its zero. */
  reboot(): void {
    this.#cancelPing?.();
    this.#scanner = undefined;
    this.#gradians = 0;
  }

  stop(): void {
    this.#cancelPing?.();
    this.#options.link.close();
  }

  #obey({ id, payload }: Packet): void {
    const { link } = this.#options;
    const answer = id === MessageId.generalRequest && ANSWERS.get(payload[0]);
    const transducer = id === MessageId.transducer && decodeTransducer(payload);
    if (answer) link.write(encodePacket(payload[0], answer));
    else if (transducer) this.#ping(transducer);
    else link.write(encodeMention(id === MessageId.motorOff ? MessageId.ack : MessageId.nack, id));
  }

  #ping(transducer: Transducer): void {
    const { clock, link, echo } = this.#options;
    const turnS =
      Math.abs(gradiansBetween(this.#gradians, transducer.gradians)) * MOTOR_S_A_GRADIAN;
    this.#cancelPing?.();
    this.#cancelPing = clock.after(turnS + listeningS(transducer) + REPLY_S, () => {
      this.#gradians = transducer.gradians;
      const samples = echo({
        bearingRad: ping360BearingRad(transducer.gradians),
        rangeM: rangeMOf(transducer, FRESH_WATER_SOUND_SPEED_MPS),
        binCount: transducer.sampleCount,
        gain: transducer.gain / HIGHEST_GAIN,
      });
      link.write(encodeDeviceData(transducer, samples));
    });
  }
}
