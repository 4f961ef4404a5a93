import { Socket } from 'node:net';
import { CHANNEL_FD, framed, readFramed, writeFramed } from './framing';

/**
 * For a script that a `Subprocess` runs, which ends when its parent does.
 * @returns the way to answer
 */
export function listenToParent(
  onMessage: (message: never) => void,
): (message: unknown, onSent?: () => void) => void {
  const channel = new Socket({ fd: CHANNEL_FD });
  // An orderly exit would wait for any thread that is blocked inside a native library.
  const end = (): void => void process.kill(process.pid, 'SIGKILL');
  channel.on('error', end).on('end', end);
  readFramed(channel, onMessage as (message: unknown) => void);
  return (message, onSent) => {
    writeFramed(channel, framed(message), onSent);
  };
}
