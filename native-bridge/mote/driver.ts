import { every, type Cancel } from '../clock';
import type { Driver, DriverContext } from '../driver';
import {
  decodeMessage,
  encodeMessage,
  SEQUENCE_WRAP,
  type HostMessage,
  type MoteView,
  type NodeMessage,
} from './messages';
import { NodeRecord, type NodeHealth } from './node-record';
import { BROADCAST, encodeFrame, SerialDecoder, type SerialFrame } from './serial';

/** Where a node saw the marker. `x` and `y` are normalised and undistorted, not pixels. */
export interface MoteDetection extends MoteView {
  readonly node: number;
  /** When the picture was taken, on the host's clock. */
  readonly timeS: number;
}

export interface MoteContext extends DriverContext {
  readonly onSighting: (sighting: MoteDetection) => void;
}

const HOST_ADDRESS = 0;
const POLL_S = 0.05;
const BEACON_PERIOD_S = 1;
/** Answers to older beacons than these are ignored. */
const KEPT_BEACONS = 4;
/** Time enough for a switch to go out and its answer to come back. */
const REPEAT_S = 0.25;
/** As TinyOS's own host tools wait. */
const ACK_TIMEOUT_S = 1;
const MISSED_ACKS_TO_REPORT = 3;
/** A stamp further from now than these is from a clock that has restarted since it was fitted. */
const OLDEST_S = 5;
const AHEAD_S = 0.1;
const NO_ACK_ADVICE =
  'The base station does not answer. Check that the mote on this port runs BaseStation, and the ' +
  'baud rate: 115200 for a TelosB, 57600 for a MicaZ or an IRIS.';

/** Speaks to camera nodes through a TinyOS base station, with one frame in flight at a time. */
export class MoteDriver implements Driver {
  readonly #context: MoteContext;
  readonly #nodes = new Map<number, NodeRecord>();
  #beacons = [{ beacon: 0, sentS: -Infinity }];
  #sequence = 0;
  #awaitedSinceS?: number;
  #missedAcks = 0;
  #stopPolling?: Cancel;

  constructor(context: MoteContext) {
    this.#context = context;
  }

  /** Every node that has been heard or commanded, by address. */
  get nodes(): NodeHealth[] {
    return [...this.#nodes.values()].map(({ health }) => health).sort((a, b) => a.node - b.node);
  }

  /** Repeated until the node confirms it, and again if the node ever says otherwise. */
  setOn(node: number, isOn: boolean): void {
    if (!Number.isInteger(node) || node < 0 || node >= BROADCAST) {
      throw new RangeError(
        `A node's address is a whole number from 0 to ${BROADCAST - 1}, not ${node}.`,
      );
    }
    this.#recordOf(node).want(isOn);
  }

  start(): void {
    const { link, clock, onDamage, onFault } = this.#context;
    let decoder = new SerialDecoder(onDamage);
    link.open({
      onUp: () => {
        decoder = new SerialDecoder(onDamage);
        this.#halt();
        this.#stopPolling = every(clock, POLL_S, this.#sendNext.bind(this));
      },
      onBytes: (bytes) => {
        for (const frame of decoder.push(bytes)) this.#onFrame(frame);
      },
      onFault: (advice) => {
        this.#halt();
        onFault?.(advice);
      },
    });
  }

  stop(): void {
    this.#halt();
    this.#context.link.close();
  }

  #halt(): void {
    this.#stopPolling?.();
    this.#awaitedSinceS = undefined;
    this.#missedAcks = 0;
  }

  #onFrame(frame: SerialFrame): void {
    const { link, onMessage, onDamage } = this.#context;
    onMessage?.();
    if (frame.kind === 'ack') {
      if (frame.sequence !== this.#sequence) return;
      this.#awaitedSinceS = undefined;
      this.#missedAcks = 0;
      return;
    }
    const { packet, sequence } = frame;
    if (sequence !== undefined) link.write(encodeFrame({ kind: 'ack', sequence }));
    const message = decodeMessage(packet);
    if (message === 'garbled') onDamage?.();
    else if (message && 'ticks' in message) this.#onNodeMessage(packet.source, message);
  }

  #onNodeMessage(node: number, message: NodeMessage): void {
    const nowS = this.#context.clock.nowS();
    const record = this.#recordOf(node);
    if (!record.hear(message, nowS)) return;
    if (message.kind === 'status') {
      const answered = this.#beacons.find(({ beacon }) => beacon === message.beacon);
      if (answered && nowS - answered.sentS < OLDEST_S)
        record.clock.add(message.ticks, answered.sentS);
      return;
    }
    const { ticks, x, y, pose } = message;
    const timeS = record.clock.hostTimeS(ticks);
    if (timeS === undefined || timeS < nowS - OLDEST_S || timeS > nowS + AHEAD_S) return;
    this.#context.onSighting({ node, timeS: Math.min(timeS, nowS), x, y, ...(pose && { pose }) });
  }

  /** Nothing is queued: a beacon is stamped as it leaves, and a switch is always the latest wish. */
  #sendNext(): void {
    const nowS = this.#context.clock.nowS();
    if (this.#awaitedSinceS !== undefined) {
      if (nowS - this.#awaitedSinceS < ACK_TIMEOUT_S) return;
      this.#awaitedSinceS = undefined;
      if (++this.#missedAcks === MISSED_ACKS_TO_REPORT) this.#context.onFault?.(NO_ACK_ADVICE);
    }

    const last = this.#beacons[this.#beacons.length - 1];
    if (nowS - last.sentS >= BEACON_PERIOD_S) {
      const beacon = (last.beacon + 1) % SEQUENCE_WRAP;
      this.#beacons = [...this.#beacons.slice(1 - KEPT_BEACONS), { beacon, sentS: nowS }];
      this.#send({ kind: 'beacon', beacon }, BROADCAST);
      return;
    }

    let next: { node: number; record: NodeRecord; isOn: boolean } | undefined;
    for (const [node, record] of this.#nodes) {
      const { unconfirmed: isOn, commandedS } = record;
      const isFirst = commandedS < (next?.record.commandedS ?? nowS - REPEAT_S);
      if (isOn !== undefined && isFirst) next = { node, record, isOn };
    }
    if (!next) return;
    next.record.commandedS = nowS;
    this.#send({ kind: 'switch', isOn: next.isOn }, next.node);
  }

  #send(message: HostMessage, destination: number): void {
    const { link, clock } = this.#context;
    const sequence = (this.#sequence = (this.#sequence + 1) & 0xff);
    this.#awaitedSinceS = clock.nowS();
    link.write(
      encodeFrame({
        kind: 'packet',
        sequence,
        packet: encodeMessage(message, HOST_ADDRESS, destination),
      }),
    );
  }

  #recordOf(node: number): NodeRecord {
    const record = this.#nodes.get(node) ?? new NodeRecord(node);
    this.#nodes.set(node, record);
    return record;
  }
}
