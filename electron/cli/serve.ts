import { InvalidArgumentError, type Command } from 'commander';
import { isIPv4 } from 'node:net';
import type { TopsideState } from '../contract/state';
import { BUILT } from '../files/built';
import { homeFolder } from '../files/home';
import type { Topside } from '../topside/topside';
import { wholeNumberBetween } from './arguments';
import { warn } from './output';

interface Flags {
  readonly port?: number;
  readonly host: string;
  readonly demo?: boolean;
}

const LOOPBACK = '127.0.0.1';

/** One address, because requests are checked against it. */
function parseHost(text: string): string {
  if (isIPv4(text) && text !== '0.0.0.0') return text;
  throw new InvalidArgumentError('Give one IPv4 address of this computer.');
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('the console in a browser; prints its address')
    .option('--port <n>', 'the port (default: any free one)', wholeNumberBetween(0, 65535))
    .option(
      '--host <address>',
      "another of this computer's addresses, for a trusted network",
      parseHost,
      LOOPBACK,
    )
    .option('--demo', 'start on a simulated dive')
    .action(serve);
}

async function serve({ port = 0, host, demo }: Flags): Promise<void> {
  // Loaded late, so that the other commands do not wait for the topside's libraries.
  const { Topside } = await import('../topside/topside');
  const { serveConsole } = await import('./console-server');

  const topside = await Topside.open({
    home: homeFolder(),
    workerScript: BUILT.worker,
    videoScript: BUILT.video,
  });
  try {
    const server = await serveConsole(topside, BUILT.renderer, { host, port }).catch(
      (error: unknown) => {
        const { code } = error as NodeJS.ErrnoException;
        if (code === 'EADDRNOTAVAIL') throw new Error(`${host} is not an address of this computer`);
        if (code !== 'EADDRINUSE') throw error;
        throw new Error(`port ${port} is in use; choose another, or leave --port out`);
      },
    );
    if (demo) await topside.simulate();
    process.stdout.write(`${server.url}\n`);
    process.stderr.write(`To watch only: ${server.guestUrl}\n`);
    if ((await nextSignal()) === 'SIGINT' && (await holdsUnsaved(topside))) {
      const again = nextSignal();
      warn(
        'part of the work is only in memory. Save it from the console, or interrupt again to lose it',
      );
      await again;
    }
    await server.close();
  } finally {
    await topside.close();
  }
}

function nextSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    const take = (signal: NodeJS.Signals): void => {
      process.off('SIGINT', take).off('SIGTERM', take);
      resolve(signal);
    };
    process.on('SIGINT', take).on('SIGTERM', take);
  });
}

/** By the state that any new window is sent. */
async function holdsUnsaved(topside: Topside): Promise<boolean> {
  const state: Partial<TopsideState> = {};
  await topside
    .connect((message) => {
      if (message.type === 'state') Object.assign(state, message.state);
    }, 'guest')
    .close();
  const { backlog, recorder, alarms = [] } = state;
  return (
    Boolean(backlog) ||
    recorder?.isWriting === false ||
    alarms.some(({ cause }) => cause === 'saving')
  );
}
