import { rmSync } from 'node:fs';
import { mkdir, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { uptime } from 'node:os';
import { join } from 'node:path';

const PREFIX = '.in-use-by-';
const claims = new Set<string>();

/**
 * Keeps every other process out of a home until this one ends, or throws if one is there first.
 * A claim is an empty file named for its process, so a crash leaves nothing to wait for, and a
 * process that is asleep or stopped keeps it. Each claims before it looks, so two cannot both win.
 */
export async function claimHome(home: string): Promise<void> {
  const own = join(home, `${PREFIX}${process.pid}`);
  // A disk that takes nothing must not keep the crew from flying. Saving raises its own alarms.
  await mkdir(home, { recursive: true })
    .then(() => writeFile(own, ''))
    .catch(() => undefined);
  if (claims.size === 0) process.once('exit', releaseAll);
  claims.add(own);

  for (const name of await readdir(home).catch(() => [])) {
    const [path, pid] = [join(home, name), Number(name.slice(PREFIX.length))];
    if (!name.startsWith(PREFIX) || !(pid > 0) || path === own) continue;
    if (isRunning(pid) && (await isOfThisBoot(path))) {
      release(own);
      throw new Error(
        `another Forebay (process ${pid}) is using ${home}. Use or close that one, or give this one a FOREBAY_HOME of its own. If none is running, delete ${path}`,
      );
    }
    await rm(path, { force: true }).catch(() => undefined);
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** After a power cut, the number of the process may have gone to another program. */
function isOfThisBoot(path: string): Promise<boolean> {
  return stat(path).then(
    ({ mtimeMs }) => mtimeMs >= Date.now() - 1000 * uptime(),
    () => false,
  );
}

function releaseAll(): void {
  claims.forEach(release);
}

function release(path: string): void {
  try {
    rmSync(path);
  } catch {
    // Whoever comes next sees that this process has gone.
  }
}
