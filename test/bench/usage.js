// Preloaded into a command, to print what it and all the processes that it started have used.
import { readFileSync } from 'node:fs';

const SAMPLE_MS = 100;
const TICKS_A_SECOND = 100;

/** Empty for a process that has just ended. */
function read(path) {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

function childrensKb(parent) {
  return (read(`/proc/${parent}/task/${parent}/children`).match(/\d+/g) ?? [])
    .map(
      (pid) =>
        Number(/VmHWM:\s*(\d+)/.exec(read(`/proc/${pid}/status`))?.[1] ?? 0) + childrensKb(pid),
    )
    .reduce((sum, each) => sum + each, 0);
}

let mostKb = 0;
setInterval(() => (mostKb = Math.max(mostKb, childrensKb(process.pid))), SAMPLE_MS).unref();

process.on('exit', () => {
  // User and system time, and then the same of the children that have ended.
  const ticks = read('/proc/self/stat').split(') ').at(-1).split(' ').slice(11, 15);
  const busyS = ticks.reduce((sum, each) => sum + Number(each), 0) / TICKS_A_SECOND;
  console.log(JSON.stringify({ busyS, peakKb: process.resourceUsage().maxRSS + mostKb }));
});
