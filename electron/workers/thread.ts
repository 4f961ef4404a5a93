import { Worker } from 'node:worker_threads';
import type { Reply, Request } from './catalogue';

/** One worker thread. Once it has crashed, hung or been stopped, every call to it gets a fault. */
export class Thread {
  /** How many streams live on it. */
  load = 0;
  readonly #worker: Worker;
  readonly #patienceMs: number;
  readonly #waiting: ((reply: Reply) => void)[] = [];
  #watchdog?: NodeJS.Timeout;
  #fault?: string;

  constructor(script: string, patienceMs: number) {
    this.#patienceMs = patienceMs;
    this.#worker = new Worker(script)
      .on('message', (reply: Reply) => {
        this.#waiting.shift()?.(reply);
        this.#watch();
      })
      .on('error', (error) => void this.stop(`its worker crashed: ${error.message}`))
      .on('exit', () => void this.stop('its worker stopped'));
  }

  get isAlive(): boolean {
    return this.#fault === undefined;
  }

  tell(request: Request): void {
    if (this.isAlive) this.#worker.postMessage(request);
  }

  ask(request: Request): Promise<Reply> {
    if (this.#fault !== undefined) return Promise.resolve({ fault: this.#fault });
    return new Promise((resolve) => {
      this.#worker.postMessage(request);
      if (this.#waiting.push(resolve) === 1) this.#watch();
    });
  }

  async stop(fault: string): Promise<void> {
    if (!this.isAlive) return;
    this.#fault = fault;
    clearTimeout(this.#watchdog);
    for (const resolve of this.#waiting.splice(0)) resolve({ fault });
    await this.#worker.terminate();
  }

  #watch(): void {
    clearTimeout(this.#watchdog);
    if (this.#waiting.length === 0) return;
    this.#watchdog = setTimeout(() => void this.stop('its worker hung'), this.#patienceMs);
  }
}
