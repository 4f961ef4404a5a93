import { every, type Cancel, type Clock } from '../../clock';
import { FrameScanner } from '../../links/frame-scanner';
import type { Link } from '../../links/link';
import { FRESH_WATER_SOUND_SPEED_MPS } from '../../readings';
import type { Ping } from '../scan-settings';
import { encodeAlive } from './alive';
import { Control, decodeHeadCommand, FULL_GAIN, type HeadParameters } from './head-command';
import { encodeHeadData } from './head-data';
import { decodePacket, encodePacket, MessageId, seaNetFraming, type Packet } from './packet';
import { AHEAD, bearingRadOf, metresATick, STEPS_A_TURN } from './units';

export interface SeaNetEmulatorOptions {
  readonly link: Link;
  readonly clock: Clock;
  readonly echo: (ping: Ping) => Uint8Array;
  readonly linesARequest?: 1 | 2;
}

const ALIVE_PERIOD_S = 1;
const CENTRING_S = 0.5;
/** What a line of 400 bins takes at 115200 baud. */
const MIN_LINE_PERIOD_S = 0.04;
const MOTOR_STEP_S = 0.008;
/** A head remembers one request beyond the one that it is serving. */
const MAX_REQUESTS = 2;

/** The head's side of the SeaNet protocol. */
export class SeaNetEmulator {
  readonly #options: SeaNetEmulatorOptions;
  readonly #scanner = new FrameScanner(seaNetFraming);
  #parameters?: HeadParameters;
  #bootedS = 0;
  #position = AHEAD;
  #direction: 1 | -1 = 1;
  #linesOwed = 0;
  #cancelLine?: Cancel;
  #cancelAlive?: Cancel;

  constructor(options: SeaNetEmulatorOptions) {
    this.#options = options;
  }

  start(): void {
    const { link, clock } = this.#options;
    link.open({
      onBytes: (bytes) => {
        for (const frame of this.#scanner.push(bytes)) this.#obey(decodePacket(frame.bytes));
      },
    });
    this.reboot();
    this.#cancelAlive = every(clock, ALIVE_PERIOD_S, this.#sendAlive.bind(this));
  }

  /** As after a dip in power: the head forgets its parameters and centres itself. */
  reboot(): void {
    this.#cancelLine?.();
    this.#linesOwed = 0;
    this.#parameters = undefined;
    this.#position = AHEAD;
    this.#bootedS = this.#options.clock.nowS();
  }

  stop(): void {
    this.#cancelLine?.();
    this.#cancelAlive?.();
    this.#options.link.close();
  }

  #obey({ id, payload }: Packet): void {
    if (id === MessageId.reboot) {
      this.reboot();
    } else if (id === MessageId.headCommand) {
      this.#parameters = decodeHeadCommand(payload) ?? this.#parameters;
    } else if (id === MessageId.sendData && this.#parameters) {
      const lines = this.#options.linesARequest ?? 2;
      const wasIdle = this.#linesOwed === 0;
      this.#linesOwed = Math.min(this.#linesOwed + lines, MAX_REQUESTS * lines);
      if (wasIdle) this.#ping(this.#parameters);
    }
  }

  #ping(head: HeadParameters): void {
    const { clock, link, echo } = this.#options;
    const rangeM = head.binCount * head.sampleTicks * metresATick(FRESH_WATER_SOUND_SPEED_MPS);
    const listeningS = (2 * rangeM) / FRESH_WATER_SOUND_SPEED_MPS;

    this.#cancelLine = clock.after(Math.max(MIN_LINE_PERIOD_S, listeningS + MOTOR_STEP_S), () => {
      this.#step(head);
      const bearingRad = bearingRadOf(this.#position);
      const bins = echo({
        bearingRad,
        rangeM,
        binCount: head.binCount,
        gain: head.gain / FULL_GAIN,
      });
      link.write(
        encodePacket('head', MessageId.headData, encodeHeadData(head, this.#position, bins)),
      );
      this.#linesOwed -= 1;
      if (this.#linesOwed > 0) this.#ping(this.#parameters ?? head);
    });
  }

  #step({ control, step, leftLimit, rightLimit }: HeadParameters): void {
    // From the sector's middle, because its limits may lie either side of astern.
    const half = ((rightLimit - leftLimit + STEPS_A_TURN) % STEPS_A_TURN) / 2;
    const off = ((this.#position - leftLimit - half + 2.5 * STEPS_A_TURN) % STEPS_A_TURN) - AHEAD;
    if (control & Control.continuous) this.#direction = 1;
    else if (off + step > half) this.#direction = -1;
    else if (off - step < -half) this.#direction = 1;
    this.#position = (this.#position + this.#direction * step + STEPS_A_TURN) % STEPS_A_TURN;
  }

  #sendAlive(): void {
    const upS = this.#options.clock.nowS() - this.#bootedS;
    const alive = encodeAlive({
      headTimeMs: Math.round(upS * 1000),
      position: this.#position,
      isCentred: upS >= CENTRING_S,
      hasParameters: this.#parameters !== undefined,
    });
    this.#options.link.write(encodePacket('head', MessageId.alive, alive));
  }
}
