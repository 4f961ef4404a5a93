import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { findProgram } from '../../scripts/programs.js';
import { needs } from './needs';
import { scratchFolder } from './scratch';

/** Two serial ports joined by a cable that can be pulled out and plugged in again. */
export async function serialCable() {
  needs(findProgram('socat'), 'socat');
  const folder = scratchFolder();
  const ends = [join(folder, 'host'), join(folder, 'device')];
  let socat;
  const cable = {
    host: ends[0],
    device: ends[1],
    async plug() {
      socat = spawn(
        'socat',
        ends.map((end) => `pty,raw,echo=0,link=${end}`),
      );
      await vi.waitUntil(() => ends.every(existsSync), { timeout: 10_000 });
    },
    async unplug() {
      if (socat.kill()) await once(socat, 'exit');
    },
  };
  onTestFinished(cable.unplug);
  await cable.plug();
  return cable;
}
