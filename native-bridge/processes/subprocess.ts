import { framed, readFramed, writeFramed } from './framing';
import { Launcher } from './launcher';
import { spawnHere, type Program, type Started } from './spawn';

export interface SubprocessListener<Heard> {
  readonly onMessage: (message: Heard) => void;
  /** Called once, after the last message, with a clause such as "stopped unexpectedly (SIGSEGV)". */
  readonly onEnd: (cause: string) => void;
}

let launcher: Launcher | undefined;

/**
 * For a process that must never be held up: from now on, a launcher starts its subprocesses.
 * Windows cannot hand a pipe from one process to another, so there this does nothing.
 */
export function useLauncher(script: string): void {
  if (process.platform !== 'win32') launcher ??= new Launcher(script);
}

/** A script in a process of its own. Nothing that befalls it, or its start, throws in this one. */
export class Subprocess<Said, Heard> {
  readonly #gone: Promise<void>;
  #unsent: Buffer[] = [];
  #started?: Started;
  #isKilled = false;

  constructor(program: Program, listener: SubprocessListener<Heard>) {
    this.#gone = this.#run(program, listener).then(listener.onEnd);
  }

  /** Undefined until it has started, and once it has ended. */
  get pid(): number | undefined {
    return this.#started?.pid;
  }

  send(message: Said): void {
    if (this.#isKilled) return;
    if (this.#started) writeFramed(this.#started.channel, framed(message));
    else this.#unsent.push(...framed(message));
  }

  /** Resolves once it is gone, and so can write no more files. */
  kill(): Promise<void> {
    this.#isKilled = true;
    try {
      if (this.#started) process.kill(this.#started.pid, 'SIGKILL');
    } catch {
      // It has only just ended.
    }
    return this.#gone;
  }

  async #run(program: Program, { onMessage }: SubprocessListener<Heard>): Promise<string> {
    let started: Started;
    try {
      started = await (launcher ? launcher.spawn(program) : spawnHere(program));
    } catch (error) {
      return `could not be run (${(error as Error).message})`;
    }
    const { channel, ended } = started;
    // A broken channel closes, and how the process ended says more than the error would.
    channel.on('error', () => undefined);
    if (!channel.destroyed) {
      this.#started = started;
      readFramed(channel, (message) => {
        if (!this.#isKilled) onMessage(message as Heard);
      });
      if (this.#isKilled) void this.kill();
      else writeFramed(channel, this.#unsent.splice(0));
      await new Promise((resolve) => channel.on('close', resolve));
    }
    [this.#started, this.#unsent, this.#isKilled] = [undefined, [], true];
    return `stopped unexpectedly (${await ended})`;
  }
}
