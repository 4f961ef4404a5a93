import { SEQUENCE_WRAP, type NodeMessage } from './messages';
import { NodeClock } from './node-clock';

/** What is known of one node. Whatever it has not yet said is absent. */
export interface NodeHealth {
  readonly node: number;
  /** When it was last heard, on the host's clock. */
  readonly heardS?: number;
  /** The share of its recent packets that did not come. */
  readonly loss?: number;
  readonly clockErrorS?: number;
  readonly skew?: number;
  /** From 0 to 1. */
  readonly battery?: number;
  /** As the node itself last said, which may not yet be what was asked of it. */
  readonly isOn?: boolean;
}

/** In packets. */
const LOSS_MEMORY = 200;
/** A longer jump in the numbering is a restart, and not a run of losses. */
const LONGEST_RUN = 2000;

/** The host's account of one node. */
export class NodeRecord {
  readonly clock = new NodeClock();
  /** When a switch was last sent to it. */
  commandedS = -Infinity;
  readonly #node: number;
  #heard?: { timeS: number; sequence: number };
  #status?: { isOn: boolean; battery: number };
  #order?: { isOn: boolean; isConfirmed: boolean };
  #arrived = 0;
  #sent = 0;

  constructor(node: number) {
    this.#node = node;
  }

  get health(): NodeHealth {
    const { errorS: clockErrorS, skew } = this.clock;
    return {
      node: this.#node,
      ...(this.#heard && { heardS: this.#heard.timeS, loss: 1 - this.#arrived / this.#sent }),
      ...(clockErrorS !== undefined && { clockErrorS }),
      ...(skew !== undefined && { skew }),
      ...this.#status,
    };
  }

  /** The state that it must be told to take, until it says that it has. */
  get unconfirmed(): boolean | undefined {
    return this.#order?.isConfirmed === false ? this.#order.isOn : undefined;
  }

  /** A change is sent even to a node that seems to agree: its answer to the last may have been lost. */
  want(isOn: boolean): void {
    if (this.#order?.isOn === isOn) return;
    this.#order = { isOn, isConfirmed: false };
    this.commandedS = -Infinity;
  }

  /** False for a packet that the radio has delivered twice. */
  hear(message: NodeMessage, timeS: number): boolean {
    const { sequence } = message;
    const step = this.#heard
      ? (sequence - this.#heard.sequence + SEQUENCE_WRAP) % SEQUENCE_WRAP
      : 1;
    if (step === 0) return false;
    const sent = step > LONGEST_RUN ? 1 : step;
    const kept = Math.exp(-sent / LOSS_MEMORY);
    this.#arrived = kept * this.#arrived + 1;
    this.#sent = kept * this.#sent + sent;
    this.#heard = { timeS, sequence };

    if (message.kind === 'status') {
      this.#status = { isOn: message.isOn, battery: message.battery };
      if (this.#order) this.#order.isConfirmed = this.#order.isOn === message.isOn;
    }
    return true;
  }
}
