import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Socket } from 'node:net';
import { CHANNEL_FD } from './framing';

export interface Program {
  readonly script: string;
  /** They say in a list of processes what this one is for. */
  readonly args: readonly string[];
  readonly stderr: 'inherit' | 'ignore';
}

export interface Started {
  readonly pid: number;
  readonly channel: Socket;
  /** How it ended: a signal's name, or its exit code in words. */
  readonly ended: Promise<string>;
}

/** Under Electron, the executable is Node only when it is told to be. */
export const AS_NODE = { ELECTRON_RUN_AS_NODE: '1' } as const;

/** Holds this process up while the system copies it, which takes tens of milliseconds. */
export async function spawnHere({
  script,
  args,
  stderr,
}: Program): Promise<Started & { readonly child: ChildProcess }> {
  const child = spawn(process.execPath, [script, ...args], {
    env: { ...process.env, ...AS_NODE },
    stdio: ['ignore', 'ignore', stderr, 'overlapped'],
    windowsHide: true,
  });
  const ended = new Promise<string>((resolve) => {
    child.on('exit', (code, signal) => {
      resolve(signal ?? `exit code ${String(code)}`);
    });
  });
  const { pid } = child;
  if (pid === undefined) throw (await once(child, 'error'))[0];
  return { child, pid, channel: child.stdio[CHANNEL_FD] as Socket, ended };
}
