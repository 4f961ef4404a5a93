import { createSocket, type RemoteInfo, type Socket } from 'node:dgram';
import { isIPv6 } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import type { Link, LinkListener } from './link';

/** A peer to speak to first, or a port at which to wait for one: on loopback unless told. */
export type UdpAddress =
  | { readonly host: string; readonly port: number }
  | { readonly listenPort: number; readonly listenHost?: string };

const RETRY_MS = 1000;
/** Past this, writes are lost: a command that arrives late is worse than none. */
const MAX_QUEUED_BYTES = 1 << 16;
/** What BlueOS's serial bridge is given to make its line break. */
const BRIDGE_BREAK_MS = 200;

/** Datagrams to and from one device. A listener answers whoever spoke last, until one is kept. */
export class UdpLink implements Link {
  readonly #host: string;
  readonly #port: number;
  readonly #role: 'speaks first' | 'listens';
  #listener?: LinkListener;
  #socket?: Socket;
  #send?: (bytes: Uint8Array) => void;
  #answer?: (bytes: Uint8Array) => void;
  #retry?: NodeJS.Timeout;

  constructor(address: UdpAddress) {
    const listens = 'listenPort' in address;
    this.#role = listens ? 'listens' : 'speaks first';
    this.#host = listens ? (address.listenHost ?? '127.0.0.1') : address.host;
    this.#port = listens ? address.listenPort : address.port;
  }

  open(listener: LinkListener): void {
    this.#listener = listener;
    this.#connect();
  }

  write(bytes: Uint8Array): void {
    const send = this.#send ?? this.#answer;
    if (this.#socket && this.#socket.getSendQueueSize() < MAX_QUEUED_BYTES) send?.(bytes);
  }

  keepSender(): void {
    if (this.#role === 'listens') this.#send = this.#answer;
  }

  /** An empty datagram, which a serial bridge takes as a request for a break. */
  async sendBreak(): Promise<void> {
    this.write(new Uint8Array(0));
    await pause(BRIDGE_BREAK_MS);
  }

  close(): void {
    clearTimeout(this.#retry);
    this.#listener = undefined;
    this.#release();
  }

  #connect(): void {
    const socket = createSocket(isIPv6(this.#host) ? 'udp6' : 'udp4');
    const fail = (error: NodeJS.ErrnoException | null): void => {
      if (!error || this.#socket !== socket) return;
      this.#release();
      this.#retry = setTimeout(this.#connect.bind(this), RETRY_MS);
      this.#listener?.onFault?.(this.#advice(error));
    };
    this.#socket = socket;
    socket.on('error', fail);
    socket.on('message', (bytes: Buffer, { port, address }: RemoteInfo) => {
      if (this.#role === 'listens' && port !== 0) {
        this.#answer = (reply) => {
          socket.send(reply, port, address, fail);
        };
      }
      this.#listener?.onBytes(bytes);
    });
    socket.on('connect', () => {
      this.#send = (bytes) => {
        socket.send(bytes, fail);
      };
      this.#listener?.onUp?.();
    });
    try {
      if (this.#role === 'speaks first') socket.connect(this.#port, this.#host);
      else socket.bind(this.#port, this.#host, () => this.#listener?.onUp?.());
    } catch (error) {
      process.nextTick(fail, error);
    }
  }

  #release(): void {
    this.#socket?.close();
    this.#socket = this.#send = this.#answer = undefined;
  }

  #advice({ code, message }: NodeJS.ErrnoException): string {
    const [host, port] = [this.#host, `UDP port ${this.#port}`];
    switch (code) {
      case 'ECONNREFUSED':
        return `Nothing listens at ${port} of ${host}. Check the port, and that the device is on.`;
      case 'EADDRINUSE':
        return `${port} is in use. Close the program that has it, or choose another port.`;
      case 'EADDRNOTAVAIL':
        return `${host} is not an address of this computer. Check the tether's network settings.`;
      case 'EACCES':
        return `No permission to use ${port} of ${host}. Check the firewall, or use a port over 1023.`;
      case 'EHOSTUNREACH':
      case 'ENETUNREACH':
        return `${host} is unreachable. Check the tether, and that this computer is on its network.`;
      default:
        return `Cannot use ${port} of ${host} (${message}). Check the address and the port.`;
    }
  }
}
