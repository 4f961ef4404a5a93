import { Socket } from 'node:net';
import type { Link, LinkListener } from './link';

const RETRY_MS = 1000;
/** Left to itself, the system waits minutes for a host that is switched off. */
const CONNECT_TIMEOUT_MS = 4000;
/** A device that has rebooted says nothing of its old connection until it is probed. */
const KEEP_ALIVE_MS = 2000;
/** Past this, writes are lost: a command that arrives late is worse than none. */
const MAX_QUEUED_BYTES = 1 << 16;

/** A connection to a device's TCP server, made again and again until it is closed. */
export class TcpLink implements Link {
  readonly #host: string;
  readonly #port: number;
  #listener?: LinkListener;
  #socket?: Socket;
  #retry?: NodeJS.Timeout;

  constructor(host: string, port: number) {
    this.#host = host;
    this.#port = port;
  }

  open(listener: LinkListener): void {
    this.#listener = listener;
    this.#connect();
  }

  write(bytes: Uint8Array): void {
    const socket = this.#socket;
    if (socket?.readyState !== 'open' || socket.writableLength >= MAX_QUEUED_BYTES) return;
    socket.write(bytes);
  }

  close(): void {
    clearTimeout(this.#retry);
    this.#listener = undefined;
    this.#release();
  }

  #connect(): void {
    const socket = new Socket();
    const fail = (error: Partial<NodeJS.ErrnoException>): void => {
      if (this.#socket !== socket) return;
      this.#release();
      this.#retry = setTimeout(this.#connect.bind(this), RETRY_MS);
      this.#listener?.onFault?.(this.#advice(error));
    };
    this.#socket = socket;
    socket.setTimeout(CONNECT_TIMEOUT_MS, () => {
      fail({ code: 'ETIMEDOUT' });
    });
    socket.on('connect', () => {
      socket.setTimeout(0).setNoDelay().setKeepAlive(true, KEEP_ALIVE_MS);
      this.#listener?.onUp?.();
    });
    socket.on('data', (bytes: Buffer) => this.#listener?.onBytes(bytes));
    socket.on('error', fail);
    socket.on('close', () => {
      fail({ code: 'ECONNRESET' });
    });
    try {
      socket.connect(this.#port, this.#host);
    } catch (error) {
      process.nextTick(fail, error);
    }
  }

  #release(): void {
    this.#socket?.destroy();
    this.#socket = undefined;
  }

  #advice({ code, message = 'no reason given' }: Partial<NodeJS.ErrnoException>): string {
    const place = `TCP port ${this.#port} of ${this.#host}`;
    switch (code) {
      case 'ECONNREFUSED':
        return `${place} refused the connection. Check the port, and let the device finish starting.`;
      case 'ECONNRESET':
      case 'EPIPE':
        return `The connection to ${place} was lost. Check the device's power and the tether.`;
      case 'ETIMEDOUT':
      case 'EHOSTUNREACH':
      case 'ENETUNREACH':
        return `${place} is unreachable. Check the address, the tether and the device's power.`;
      default:
        return `Cannot connect to ${place} (${message}). Check the address and the port.`;
    }
  }
}
