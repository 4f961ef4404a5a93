import type { Socket } from 'node:net';
import { deserialize, serialize } from 'node:v8';

/** The file descriptor of a child's line to its parent. */
export const CHANNEL_FD = 3;
const LENGTH_BYTES = 4;

/** Takes whatever can be structurally cloned, and copies it at once. */
export function framed(message: unknown): Buffer[] {
  const [length, body] = [Buffer.alloc(LENGTH_BYTES), serialize(message)];
  length.writeUInt32BE(body.length);
  return [length, body];
}

export function writeFramed(socket: Socket, parts: readonly Buffer[], onSent?: () => void): void {
  socket.cork();
  parts.forEach((part, i) => socket.write(part, i === parts.length - 1 ? onSent : undefined));
  socket.uncork();
}

/** A message that cannot be read destroys the socket. */
export function readFramed(socket: Socket, onMessage: (message: unknown) => void): void {
  const length = Buffer.alloc(LENGTH_BYTES);
  let [part, filled] = [length, 0];
  socket.on('data', (chunk: Buffer) => {
    for (let at = 0; at < chunk.length;) {
      const copied = chunk.copy(part, filled, at);
      [at, filled] = [at + copied, filled + copied];
      if (filled < part.length) return;

      const whole = part;
      let message: unknown;
      try {
        // Never from Node's shared pool, because the message's typed arrays are views of it.
        part = whole === length ? Buffer.allocUnsafeSlow(length.readUInt32BE()) : length;
        filled = 0;
        if (whole === length) continue;
        message = deserialize(whole);
      } catch {
        socket.destroy();
        return;
      }
      onMessage(message);
    }
  });
}
