import { fork, type ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { AS_NODE, type Program, type Started } from './spawn';

export interface LaunchOrder {
  readonly id: number;
  readonly program: Program;
}

/** `channel` carries the socket, and `started` says that the launcher no longer reads it. */
export type LaunchReport = { readonly id: number } & (
  | { readonly type: 'channel' }
  | { readonly type: 'started'; readonly pid: number }
  | { readonly type: 'ended'; readonly how: string }
);

interface Launch {
  channel?: Socket;
  readonly onStart: (pid: number) => void;
  readonly onEnd: (how: string) => void;
}

/**
 * Has a small process start others, so that this one is not held up by it. Each child's channel is
 * handed over, so no message passes through the launcher and its death costs no child.
 */
export class Launcher {
  readonly #script: string;
  readonly #launches = new Map<number, Launch>();
  #process?: ChildProcess;
  #count = 0;

  /** `script` is the built `launcher-main.ts`. */
  constructor(script: string) {
    this.#script = script;
    this.#process = this.#fork();
  }

  spawn(program: Program): Promise<Started> {
    return new Promise((resolve, reject) => {
      const launcher = (this.#process ??= this.#fork());
      const id = this.#count++;
      const ended = new Promise<string>((onEnded) => {
        let hasStarted = false;
        const launch: Launch = {
          onStart(pid) {
            hasStarted = launch.channel !== undefined;
            if (launch.channel) resolve({ pid, channel: launch.channel, ended });
          },
          onEnd(how) {
            if (!hasStarted) launch.channel?.destroy();
            reject(new Error(how));
            onEnded(how);
          },
        };
        this.#launches.set(id, launch);
      });
      this.#holdOpen();
      if (launcher.connected) launcher.send({ id, program } satisfies LaunchOrder);
    });
  }

  #fork(): ChildProcess {
    const launcher = fork(this.#script, {
      env: { ...process.env, ...AS_NODE },
      execArgv: [],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    const onGone = (): void => {
      if (this.#process !== launcher) return;
      this.#process = undefined;
      for (const id of this.#launches.keys()) this.#end(id, 'its launcher stopped');
    };
    launcher.on('message', this.#take.bind(this)).on('error', onGone).on('disconnect', onGone);
    launcher.unref();
    launcher.channel?.unref();
    return launcher;
  }

  #take(report: LaunchReport, channel?: Socket): void {
    const launch = this.#launches.get(report.id);
    if (!launch) return;
    if (report.type === 'channel') launch.channel = channel?.on('error', () => undefined);
    else if (report.type === 'started') launch.onStart(report.pid);
    else this.#end(report.id, report.how);
  }

  #end(id: number, how: string): void {
    this.#launches.get(id)?.onEnd(how);
    this.#launches.delete(id);
    this.#holdOpen();
  }

  /** An idle launcher does not keep this process alive. */
  #holdOpen(): void {
    if (this.#launches.size > 0) this.#process?.channel?.ref();
    else this.#process?.channel?.unref();
  }
}
