import type { Cancel } from '../../native-bridge/clock';
import { afterWaiting } from '../../native-bridge/processes/patience';
import { Subprocess } from '../../native-bridge/processes/subprocess';
import type { Reply, Request } from './protocol';

export interface TrackerOrder {
  readonly script: string;
  readonly name: string;
  readonly options: unknown;
  readonly patienceMs?: number;
}

interface Waiting {
  readonly resolve: (outputs: unknown[]) => void;
  readonly reject: (fault: Error) => void;
}

/** One tracker in a process of its own. Once it has failed or been stopped, every push is refused. */
export class TrackerProcess {
  readonly #order: TrackerOrder;
  readonly #process: Subprocess<Request, Reply>;
  readonly #waiting: Waiting[] = [];
  #stopWaiting?: Cancel;
  #fault?: Error;

  constructor(order: TrackerOrder) {
    const { script, name, options } = (this.#order = order);
    this.#process = new Subprocess(
      { script, args: ['tracker', name], stderr: 'inherit' },
      {
        onMessage: this.#take.bind(this),
        onEnd: (cause) => void this.stop(`its process ${cause}`),
      },
    );
    this.#process.send({ type: 'open', options });
  }

  push(inputs: readonly unknown[]): Promise<unknown[]> {
    if (this.#fault) return Promise.reject(this.#fault);
    return new Promise((resolve, reject) => {
      this.#process.send({ type: 'push', inputs });
      if (this.#waiting.push({ resolve, reject }) === 1) this.#awaitNext();
    });
  }

  stop(cause: string): Promise<void> {
    this.#fault ??= new Error(`The ${this.#order.name} tracker failed: ${cause}`);
    this.#stopWaiting?.();
    for (const { reject } of this.#waiting.splice(0)) reject(this.#fault);
    return this.#process.kill();
  }

  #take(reply: Reply): void {
    if (reply.type === 'fault') void this.stop(reply.message);
    if (reply.type !== 'outputs') return;
    this.#waiting.shift()?.resolve(reply.outputs);
    this.#awaitNext();
  }

  #awaitNext(): void {
    const { patienceMs } = this.#order;
    this.#stopWaiting?.();
    if (patienceMs === undefined || this.#waiting.length === 0) return;
    this.#stopWaiting = afterWaiting(patienceMs, () => void this.stop('its process hung'));
  }
}
