import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { scratchFolder } from './scratch';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const FOREBAY = `${ROOT}out/main/forebay.cjs`;
export const WORKER = `${ROOT}out/main/worker.cjs`;

/** Runs the built command to its end. */
export function forebay(...args) {
  return spawnSync(process.execPath, [FOREBAY, ...args], { encoding: 'utf8', maxBuffer: 1 << 28 });
}

export function rowsOf(csv) {
  const [header, ...lines] = csv.trimEnd().split('\n');
  const names = header.split(',');
  return lines.map((line) =>
    Object.fromEntries(line.split(',').map((cell, i) => [names[i], cell])),
  );
}

/** `forebay serve`, for as long as the test lasts. */
export async function serve(args = [], home = scratchFolder(), command = FOREBAY) {
  const server = spawn(process.execPath, [command, 'serve', ...args], {
    env: { ...process.env, FOREBAY_HOME: home },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = once(server, 'exit');
  onTestFinished(async () => {
    server.kill();
    await exited;
  });
  const [url, guestUrl] = await Promise.all(
    [server.stdout, server.stderr].map(async (stream) => {
      const line = String(await once(stream, 'data'));
      return /http:\S+/.exec(line)?.[0] ?? Promise.reject(new Error(line));
    }),
  );
  server.stderr.pipe(process.stderr, { end: false });
  return { url, guestUrl, server, exited };
}
