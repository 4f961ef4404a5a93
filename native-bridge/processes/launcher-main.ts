/** The process that starts others for its parent, and ends them all when its parent has gone. */
import type { ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import type { LaunchOrder, LaunchReport } from './launcher';
import { spawnHere } from './spawn';

const children = new Set<ChildProcess>();

function report(message: LaunchReport, socket?: Socket): void {
  // A parent that has gone is heard of by `disconnect`.
  process.send?.(message, socket, undefined, () => undefined);
}

async function launch({ id, program }: LaunchOrder): Promise<void> {
  try {
    const { child, pid, channel, ended } = await spawnHere(program);
    children.add(child);
    // Node holds the second message back until the socket has been taken, and closed here.
    report({ id, type: 'channel' }, channel);
    report({ id, type: 'started', pid });
    report({ id, type: 'ended', how: await ended });
    children.delete(child);
  } catch (error) {
    report({ id, type: 'ended', how: (error as Error).message });
  }
}

process.on('message', (order: LaunchOrder) => void launch(order));
process.on('disconnect', () => {
  for (const child of children) child.kill('SIGKILL');
  process.exit();
});
