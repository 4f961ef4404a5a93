import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { isIP } from 'node:net';
import type { EncodedFrame } from '../messages';
import { Depacketiser } from './depacketiser';

interface ReceiverOptions {
  readonly port: number;
  readonly listenAddress: string;
  readonly onPicture: (picture: EncodedFrame) => void;
  readonly onWarning: (advice: string) => void;
}

/** A key frame comes as one burst, which overflows the usual buffer. */
const SOCKET_BUFFER_BYTES = 4 << 20;
/** Less than a camera's patience, so that the warning also shows this process to be alive. */
const WARNING_PERIOD_MS = 2000;

/**
 * Listens until the socket fails or `onPicture` throws. FFmpeg has no part in it, so no picture
 * waits on a probe.
 */
export async function receiveRtp({
  port,
  listenAddress,
  onPicture,
  onWarning,
}: ReceiverOptions): Promise<never> {
  if (!Number.isInteger(port) || port < 1 || port > 65535) {
    throw new Error(`${port} is not a UDP port. Enter one from 1 to 65535`);
  }
  if (!isIP(listenAddress)) throw new Error(`${listenAddress} is not an IP address to listen on`);
  const socket = createSocket(isIP(listenAddress) === 6 ? 'udp6' : 'udp4');
  const depacketiser = new Depacketiser();
  const refusal = new AbortController();
  let fruitlessSinceMs: number | undefined;
  socket.on('message', (datagram) => {
    fruitlessSinceMs ??= performance.now();
    try {
      for (const picture of depacketiser.push(datagram)) {
        fruitlessSinceMs = undefined;
        onPicture(picture);
      }
    } catch (error) {
      // Thrown from here, it would end the process with no word of why.
      refusal.abort(error);
    }
    if (fruitlessSinceMs === undefined || performance.now() - fruitlessSinceMs < WARNING_PERIOD_MS)
      return;
    fruitlessSinceMs = undefined;
    onWarning(
      `Data is coming to UDP port ${port}, but no whole H.264 key frame. ` +
        'Set the camera to H.264 with a key frame every second, or lower its bit rate.',
    );
  });
  socket.bind(port, listenAddress, () => {
    try {
      socket.setRecvBufferSize(SOCKET_BUFFER_BYTES);
    } catch {
      // Some systems refuse what others silently cap. The usual size still works.
    }
  });

  const [{ code, message }] = (await once(socket, 'error', { signal: refusal.signal }).catch(() => {
    socket.close();
    throw refusal.signal.reason;
  })) as [NodeJS.ErrnoException];
  const advice: Partial<Record<string, string>> = {
    EADDRINUSE: `UDP port ${port} is in use. Close the other program that shows this video`,
    EADDRNOTAVAIL: `this computer does not have the address ${listenAddress}. Check the tether`,
    EACCES: `listening on UDP port ${port} is not permitted. Choose a port above 1023`,
  };
  throw new Error(advice[code ?? ''] ?? `cannot listen on UDP port ${port} (${message})`);
}
