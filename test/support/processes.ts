import { execFileSync } from 'node:child_process';
import { vi } from 'vitest';
import { needs } from './needs';

/** All that is running, but for those that have ended and wait only to be reaped. */
export function processes() {
  const table = execFileSync('ps', ['-Aww', '-o', 'pid=,ppid=,stat=,args='], { encoding: 'utf8' });
  return [...table.matchAll(/^\s*(\d+)\s+(\d+)\s+[^Z\s]\S*\s+(.*)$/gm)].map(
    ([, pid, parent, command]) => ({ pid: Number(pid), parent: Number(parent), command }),
  );
}

export function descendantsOf(ancestor = process.pid, all = processes()) {
  return all
    .filter(({ parent }) => parent === ancestor)
    .flatMap((child) => [child, ...descendantsOf(child.pid, all)]);
}

/** Waits for a descendant whose command line holds `words`, and gives its id. */
export function pidOf(words, ancestor = process.pid) {
  needs(process.platform !== 'win32', 'ps and signals');
  const find = () => descendantsOf(ancestor).find(({ command }) => command.includes(words))?.pid;
  return vi.waitUntil(find, { timeout: 60_000, interval: 100 });
}
