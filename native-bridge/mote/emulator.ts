import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { every, type Cancel, type Clock } from '../clock';
import type { Link } from '../links/link';
import {
  decodeMessage,
  encodeMessage,
  SEQUENCE_WRAP,
  TICKS_PER_S,
  TICKS_WRAP,
  type HostMessage,
  type MoteView,
  type NodeMessage,
} from './messages';
import { BROADCAST, encodeFrame, SerialDecoder, type SerialFrame } from './serial';

export interface MoteNetworkOptions {
  readonly link: Link;
  readonly clock: Clock;
  /** The motes' addresses. */
  readonly nodes: readonly number[];
  /** What a node's camera finds now, normalised. It is not asked while the camera is off. */
  readonly see: (node: number) => MoteView | undefined;
  readonly frameS?: number;
  /** The share of radio packets that is lost, each way. */
  readonly loss?: number;
  /** Each crystal is out by up to this share. */
  readonly skew?: number;
  /** How long a full battery lasts with the camera on. */
  readonly batteryS?: number;
  readonly seed?: number;
}

interface Mote {
  readonly address: number;
  readonly rate: number;
  /** When its counter read zero. */
  bootS: number;
  sequence: number;
  isOn: boolean;
  battery: number;
}

interface Span {
  readonly least: number;
  readonly most: number;
}

type Unnumbered<Each> = Each extends unknown ? Omit<Each, 'sequence'> : never;

const BASE_ADDRESS = 0;
/** Finding the marker, and waiting for a clear channel. */
const REPORT_DELAY_S = { least: 0.01, most: 0.05 };
/** From the host's write to a node's stamp: USB, the serial line and the radio's back-off. */
const DOWNLINK_DELAY_S = { least: 0.002, most: 0.006 };
/** What the radio alone draws, as a share of the draw with the camera on. */
const IDLE_DRAW = 0.05;

/** A base station, and the camera nodes within its reach. */
export class MoteNetworkEmulator {
  readonly #options: Required<MoteNetworkOptions>;
  readonly #generator: ReturnType<typeof xoroshiro128plus>;
  readonly #motes: Mote[];
  readonly #timers = new Set<Cancel>();

  constructor({
    frameS = 0.2,
    loss = 0,
    skew = 50e-6,
    batteryS = 8 * 3600,
    seed = 1,
    ...rest
  }: MoteNetworkOptions) {
    this.#options = { ...rest, frameS, loss, skew, batteryS, seed };
    this.#generator = xoroshiro128plus(seed);
    this.#generator.jump();
    this.#motes = rest.nodes.map((address) => ({
      address,
      rate: 1 + this.#draw({ least: -skew, most: skew }),
      bootS: rest.clock.nowS() - this.#draw({ least: 0, most: TICKS_WRAP / TICKS_PER_S }),
      sequence: 0,
      isOn: true,
      battery: 1,
    }));
  }

  /** The truth, to judge a driver by. */
  get nodes(): { node: number; isOn: boolean; battery: number; skew: number }[] {
    return this.#motes.map(({ address, isOn, battery, rate }) => ({
      node: address,
      isOn,
      battery,
      skew: rate - 1,
    }));
  }

  start(): void {
    const { link, clock, frameS } = this.#options;
    const decoder = new SerialDecoder();
    link.open({
      onBytes: (bytes) => {
        for (const frame of decoder.push(bytes)) this.#relay(frame);
      },
    });
    for (const mote of this.#motes) {
      this.#after({ least: 0, most: frameS }, () => {
        this.#timers.add(every(clock, frameS / mote.rate, this.#look.bind(this, mote)));
      });
    }
  }

  /** As when its battery is changed: its clock and its numbering start again, and it is on. */
  reboot(node: number): void {
    const fresh = { bootS: this.#options.clock.nowS(), sequence: 0, isOn: true, battery: 1 };
    for (const mote of this.#motes) if (mote.address === node) Object.assign(mote, fresh);
  }

  stop(): void {
    for (const cancel of this.#timers) cancel();
    this.#timers.clear();
    this.#options.link.close();
  }

  #relay(frame: SerialFrame): void {
    if (frame.kind === 'ack') return;
    const { packet, sequence } = frame;
    if (sequence !== undefined) this.#options.link.write(encodeFrame({ kind: 'ack', sequence }));
    const message = decodeMessage(packet);
    if (typeof message !== 'object' || 'ticks' in message) return;
    this.#after(DOWNLINK_DELAY_S, () => {
      for (const mote of this.#motes) {
        const isAddressed = [BROADCAST, mote.address].includes(packet.destination);
        if (isAddressed && mote.battery > 0 && this.#getsThrough()) this.#obey(mote, message);
      }
    });
  }

  #obey(mote: Mote, message: HostMessage): void {
    if (message.kind === 'switch') mote.isOn = message.isOn;
    const { isOn, battery } = mote;
    const beacon = message.kind === 'beacon' ? message.beacon : undefined;
    this.#report(mote, { kind: 'status', ticks: this.#ticksOf(mote), beacon, isOn, battery });
  }

  #look(mote: Mote): void {
    const { see, frameS, batteryS } = this.#options;
    mote.battery = Math.max(0, mote.battery - ((mote.isOn ? 1 : IDLE_DRAW) * frameS) / batteryS);
    if (mote.battery === 0) mote.isOn = false;
    const view = mote.isOn ? see(mote.address) : undefined;
    if (view) this.#report(mote, { ...view, kind: 'measurement', ticks: this.#ticksOf(mote) });
  }

  /** Numbered as it leaves, so that the numbers are in the order of the air. */
  #report(mote: Mote, message: Unnumbered<NodeMessage>): void {
    this.#after(REPORT_DELAY_S, () => {
      mote.sequence = (mote.sequence + 1) % SEQUENCE_WRAP;
      const packet = encodeMessage(
        { ...message, sequence: mote.sequence },
        mote.address,
        BASE_ADDRESS,
      );
      if (this.#getsThrough()) this.#options.link.write(encodeFrame({ kind: 'packet', packet }));
    });
  }

  #ticksOf({ bootS, rate }: Mote): number {
    return Math.floor((this.#options.clock.nowS() - bootS) * rate * TICKS_PER_S) % TICKS_WRAP;
  }

  #getsThrough(): boolean {
    return uniformFloat64(this.#generator) >= this.#options.loss;
  }

  #draw({ least, most }: Span): number {
    return least + (most - least) * uniformFloat64(this.#generator);
  }

  #after(delayS: Span, action: () => void): void {
    const cancel = this.#options.clock.after(this.#draw(delayS), () => {
      this.#timers.delete(cancel);
      action();
    });
    this.#timers.add(cancel);
  }
}
