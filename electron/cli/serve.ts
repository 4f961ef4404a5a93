import type { Command } from 'commander';
import { BUILT } from '../files/built';
import { homeFolder } from '../files/home';
import { wholeNumberBetween } from './arguments';

interface Flags {
  readonly port?: number;
  readonly demo?: boolean;
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('the console in a browser on this machine; prints its address')
    .option('--port <n>', 'the port (default: any free one)', wholeNumberBetween(0, 65535))
    .option('--demo', 'start on a simulated dive')
    .action(serve);
}

async function serve({ port = 0, demo }: Flags): Promise<void> {
  // Loaded late, so that the other commands do not wait for the station's libraries.
  const { Station } = await import('../station/station');
  const { serveConsole } = await import('./console-server');

  const station = await Station.open({
    home: homeFolder(),
    workerScript: BUILT.worker,
    videoScript: BUILT.video,
  });
  try {
    const server = await serveConsole(station, BUILT.renderer, port).catch((error: unknown) => {
      if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
      throw new Error(`port ${port} is in use; choose another, or leave --port out`);
    });
    if (demo) await station.simulate();
    process.stdout.write(`${server.url}\n`);
    await new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
    await server.close();
  } finally {
    await station.close();
  }
}
