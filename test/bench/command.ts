import { spawnSync } from 'node:child_process';
import { FOREBAY, ROOT } from '../support/built';

const SAY_USAGE = `${ROOT}test/bench/usage.js`;

/** Runs the built command: how long it took, how many cores it kept busy, and its peak memory. */
export function timed(...args) {
  const startMs = performance.now();
  const run = spawnSync(process.execPath, ['--import', SAY_USAGE, FOREBAY, ...args], {
    encoding: 'utf8',
  });
  const seconds = (performance.now() - startMs) / 1000;
  if (run.status !== 0) throw new Error(run.stderr);
  const lines = run.stdout.trim().split('\n');
  const { busyS, peakKb } = JSON.parse(lines.pop());
  return {
    seconds,
    cores: busyS / seconds,
    megabytes: (peakKb * 1024) / 1e6,
    stdout: lines.join('\n'),
  };
}

/** The part of a row that holds a cost to a stated limit. */
export const under = (limit) => ({ peer: limit, peerName: 'the limit', wanted: 1 });
