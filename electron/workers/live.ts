import type { InputOf, OptionsOf, OutputOf, TrackerName } from './catalogue';
import type { TrackerStream, WorkerPool } from './pool';

export interface LiveTrackerOptions<Name extends TrackerName> {
  readonly pool: Pick<WorkerPool, 'open'>;
  readonly tracker: Name;
  readonly options: OptionsOf<Name>;
  /** How many inputs may wait for a busy worker. Beyond it, the oldest are dropped. */
  readonly maxWaiting: number;
  readonly onOutput: (output: OutputOf<Name>) => void;
  /** Called with what is wrong, and with nothing once all has been well for a while. */
  readonly onHealth: (fault?: string) => void;
}

/** So that a tracker which fails at once does not spin. */
const RESTART_AFTER_MS = 500;
const WELL_AFTER_MS = 10_000;

/** A tracker on a live stream. It never holds up its caller, and starts afresh after a fault. */
export class LiveTracker<Name extends TrackerName> {
  readonly #options: LiveTrackerOptions<Name>;
  #stream?: TrackerStream<Name>;
  #waiting: InputOf<Name>[] = [];
  #running?: Promise<void>;
  #wellTimer?: NodeJS.Timeout;
  #isClosed = false;

  constructor(options: LiveTrackerOptions<Name>) {
    this.#options = options;
  }

  push(input: InputOf<Name>): void {
    if (this.#isClosed) return;
    if (this.#waiting.push(input) > this.#options.maxWaiting) {
      this.#waiting.shift();
      this.#complain(`The ${this.#options.tracker} tracker cannot keep up, and is skipping data.`);
    }
    this.#running ??= this.#run();
  }

  /** Resolves once all that was pushed has been answered. */
  async settled(): Promise<void> {
    await this.#running;
  }

  close(): void {
    this.#isClosed = true;
    this.#waiting = [];
    this.#stream?.close();
    clearTimeout(this.#wellTimer);
    this.#options.onHealth();
  }

  async #run(): Promise<void> {
    // Inputs that come in the same turn travel as one batch.
    await Promise.resolve();
    while (this.#waiting.length > 0) await this.#send(this.#waiting.splice(0));
    this.#running = undefined;
  }

  async #send(batch: InputOf<Name>[]): Promise<void> {
    const { pool, tracker, options, onOutput } = this.#options;
    try {
      const outputs = await (this.#stream ??= pool.open(tracker, options)).push(batch);
      // An output that its reader cannot take is the tracker's fault too, and must end nothing else.
      if (!this.#isClosed) for (const output of outputs) onOutput(output);
    } catch (fault) {
      if (!this.#isClosed) await this.#restart(fault as Error);
    }
  }

  async #restart({ message }: Error): Promise<void> {
    this.#stream?.close();
    this.#stream = undefined;
    this.#complain(`${message}. It has been restarted.`);
    await new Promise((resolve) => setTimeout(resolve, RESTART_AFTER_MS));
  }

  #complain(fault: string): void {
    const { onHealth } = this.#options;
    onHealth(fault);
    clearTimeout(this.#wellTimer);
    this.#wellTimer = setTimeout(onHealth, WELL_AFTER_MS);
  }
}
