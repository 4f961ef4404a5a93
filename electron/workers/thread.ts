import type { Reply, Request } from './catalogue';
import type { Runner, RunnerListener } from './runner';

/** One worker. Once it has crashed, hung or been stopped, every call to it gets a fault. */
export class Thread {
  /** How many streams live on it. */
  load = 0;
  readonly #runner: Runner;
  readonly #patienceMs: number;
  readonly #waiting: ((reply: Reply) => void)[] = [];
  #watchdog?: NodeJS.Timeout;
  #fault?: string;

  constructor(start: (listener: RunnerListener) => Runner, patienceMs: number) {
    this.#patienceMs = patienceMs;
    this.#runner = start({
      onReply: (reply) => {
        this.#waiting.shift()?.(reply);
        this.#watch();
      },
      onEnd: (cause) => void this.stop(cause),
    });
  }

  get isAlive(): boolean {
    return this.#fault === undefined;
  }

  tell(request: Request): void {
    if (this.isAlive) this.#runner.send(request);
  }

  ask(request: Request): Promise<Reply> {
    if (this.#fault !== undefined) return Promise.resolve({ fault: this.#fault });
    return new Promise((resolve) => {
      this.#runner.send(request);
      if (this.#waiting.push(resolve) === 1) this.#watch();
    });
  }

  async stop(fault: string): Promise<void> {
    if (!this.isAlive) return;
    this.#fault = fault;
    clearTimeout(this.#watchdog);
    for (const resolve of this.#waiting.splice(0)) resolve({ fault });
    await this.#runner.kill();
  }

  #watch(): void {
    clearTimeout(this.#watchdog);
    if (this.#waiting.length === 0) return;
    this.#watchdog = setTimeout(() => void this.stop('its worker hung'), this.#patienceMs);
  }
}
