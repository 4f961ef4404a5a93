import { common, minimal } from 'node-mavlink';
import { every, type Cancel, type Clock } from '../clock';
import type { VehicleStatus } from '../readings';
import { MODE_NUMBERS, type Done, type PilotMode } from './ardusub';

export interface Order {
  /** Ends the sentence "The vehicle refused to ...". */
  readonly aim: string;
  readonly command: common.MavCmd;
  readonly parameters: readonly [number, number];
  /** Repeated whatever the answer, which may have been meant for the order that it cancelled. */
  readonly isInsistent?: boolean;
  isMetBy(status: VehicleStatus): boolean;
}

export function armingOrder(isArmed: boolean): Order {
  return {
    aim: isArmed ? 'arm' : 'disarm',
    command: common.MavCmd.COMPONENT_ARM_DISARM,
    parameters: [isArmed ? 1 : 0, 0],
    isInsistent: !isArmed,
    isMetBy: (status) => status.isArmed === isArmed,
  };
}

export function modeOrder(mode: PilotMode): Order {
  return {
    aim: `change to ${mode} mode`,
    command: common.MavCmd.DO_SET_MODE,
    parameters: [minimal.MavModeFlag.CUSTOM_MODE_ENABLED, MODE_NUMBERS[mode]],
    isMetBy: (status) => status.mode === mode,
  };
}

const RETRY_S = 0.5;
/** Three heartbeats. */
const TIMEOUT_S = 3.5;
/** By now a heartbeat cannot have left the vehicle before the order reached it. */
const ROUND_TRIP_S = 1;

const REFUSALS = new Map([
  [common.MavResult.DENIED, 'it is not allowed now'],
  [common.MavResult.UNSUPPORTED, 'its firmware does not know the command'],
  [common.MavResult.FAILED, 'it gave no reason'],
]);

interface Attempt {
  readonly order: Order;
  readonly done: Done;
  readonly startS: number;
  readonly cancelTimer: Cancel;
  answer: 'none' | 'accepted' | { readonly refusal: string };
  warning?: string;
}

/** Sees one order at a time through, until a heartbeat shows it done. A new one cancels the last. */
export class CommandSlot {
  readonly #clock: Clock;
  readonly #send: (order: Order, repeats: number) => void;
  #attempt?: Attempt;

  constructor(clock: Clock, send: (order: Order, repeats: number) => void) {
    this.#clock = clock;
    this.#send = send;
  }

  give(order: Order, done: Done): void {
    const cancelled = this.#attempt;
    cancelled?.cancelTimer();
    let repeats = 0;
    const attempt: Attempt = {
      order,
      done,
      startS: this.#clock.nowS(),
      answer: 'none',
      cancelTimer: every(this.#clock, RETRY_S, () => {
        this.#followUp(attempt, ++repeats);
      }),
    };
    this.#attempt = attempt;
    this.#send(order, 0);
    cancelled?.done(`A later order to ${order.aim} took its place.`);
  }

  onAck({ command, result }: common.CommandAck): void {
    const attempt = this.#attempt;
    if (attempt?.order.command !== command) return;
    const refusal = REFUSALS.get(result);
    if (refusal !== undefined) attempt.answer = { refusal };
    else if (result === common.MavResult.ACCEPTED) attempt.answer = 'accepted';
  }

  /** The vehicle gives its reasons as text, just before or just after its answer. */
  onWarning(text: string): void {
    if (this.#attempt) this.#attempt.warning ??= text;
  }

  onHeartbeat(status: VehicleStatus): void {
    const attempt = this.#attempt;
    if (!attempt?.order.isMetBy(status)) return;
    if (attempt.answer === 'accepted' || status.timeS - attempt.startS >= ROUND_TRIP_S) {
      this.settle();
    }
  }

  /** Gives up any order but an insistent one, which is as good for a vehicle that has restarted. */
  interrupt(cause: string): void {
    if (!this.#attempt?.order.isInsistent) this.settle(cause);
  }

  settle(refusal?: string): void {
    const attempt = this.#attempt;
    this.#attempt = undefined;
    attempt?.cancelTimer();
    attempt?.done(refusal);
  }

  #followUp({ order, answer, warning }: Attempt, repeats: number): void {
    const isLate = repeats * RETRY_S >= TIMEOUT_S;
    if (typeof answer === 'object' && (isLate || !order.isInsistent)) {
      this.settle(`The vehicle refused to ${order.aim}: ${warning ?? answer.refusal}.`);
    } else if (isLate && answer === 'accepted') {
      const cause = warning === undefined ? '' : `: ${warning}`;
      this.settle(`The vehicle agreed to ${order.aim}, but has not shown it done${cause}.`);
    } else if (isLate) {
      this.settle(
        `The vehicle did not answer the order to ${order.aim}, but may have obeyed. Check the tether.`,
      );
    } else if (answer === 'none' || order.isInsistent) {
      this.#send(order, repeats);
    }
  }
}
