import { fork } from 'node:child_process';
import { Worker } from 'node:worker_threads';
import type { Reply, Request } from './catalogue';

/** Where `worker.ts` is running. */
export interface Runner {
  send(request: Request): void;
  kill(): Promise<unknown>;
}

export interface RunnerListener {
  readonly onReply: (reply: Reply) => void;
  readonly onEnd: (cause: string) => void;
}

export function onThread(
  script: string,
  { onReply, onEnd }: RunnerListener,
  pace?: 'urgent',
): Runner {
  const worker = new Worker(script, { argv: pace ? [pace] : [] })
    .on('message', onReply)
    .on('error', ({ message }) => {
      onEnd(`its worker crashed: ${message}`);
    })
    .on('exit', () => {
      onEnd('its worker stopped');
    });
  return { send: worker.postMessage.bind(worker), kill: worker.terminate.bind(worker) };
}

/** For work that calls a video decoder, whose crash would take a thread's whole process with it. */
export function inProcess(script: string, { onReply, onEnd }: RunnerListener): Runner {
  const child = fork(script, {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  child
    .on('message', onReply)
    .on('error', ({ message }) => {
      onEnd(`its process failed: ${message}`);
    })
    .on('exit', () => {
      onEnd('its process stopped');
    });
  return {
    send: (request) => child.send(request),
    kill: () => Promise.resolve(child.kill('SIGKILL')),
  };
}
