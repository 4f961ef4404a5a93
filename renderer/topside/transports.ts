import { decode, encode } from '@msgpack/msgpack';
import type { TopsideMessage, Transport } from '../../electron/contract/messages';

declare global {
  interface Window {
    /** Put there by the desktop shell's preload script. */
    readonly forebayTransport?: Transport;
  }
}

const RETRY_MS = 1000;

export function hostTransport(): Transport {
  const token = location.hash.slice(1);
  return window.forebayTransport ?? socketTransport(`ws://${location.host}/station?token=${token}`);
}

function socketTransport(url: string): Transport {
  let socket: WebSocket | undefined;
  function open(onMessage: (message: TopsideMessage) => void): void {
    socket = new WebSocket(url);
    socket.binaryType = 'arraybuffer';
    socket.onmessage = ({ data }: MessageEvent<ArrayBuffer>) => {
      onMessage(decode(data) as TopsideMessage);
    };
    socket.onclose = () => setTimeout(open, RETRY_MS, onMessage);
  }
  // A new run of the topside on the same port differs only in its token, which reloads nothing.
  addEventListener('hashchange', location.reload.bind(location));
  return {
    open,
    send(request) {
      if (socket?.readyState !== WebSocket.OPEN) throw new Error('The topside is not answering.');
      socket.send(encode(request, { ignoreUndefined: true }));
    },
  };
}
