import { SerialPort } from 'serialport';
import type { Link, LinkListener } from './link';

const RETRY_MS = 1000;

/** A serial line, 8N1, that keeps trying to open until it is closed. */
export class SerialLink implements Link {
  readonly #path: string;
  readonly #baudRate: number;
  #listener?: LinkListener;
  #port?: SerialPort;
  #retry?: NodeJS.Timeout;

  constructor(path: string, baudRate: number) {
    this.#path = path;
    this.#baudRate = baudRate;
  }

  open(listener: LinkListener): void {
    this.#listener = listener;
    this.#connect();
  }

  write(bytes: Uint8Array): void {
    if (this.#port?.isOpen) this.#port.write(bytes);
  }

  close(): void {
    clearTimeout(this.#retry);
    this.#listener = undefined;
    this.#release();
  }

  #connect(): void {
    const port = new SerialPort({ path: this.#path, baudRate: this.#baudRate });
    const fail = (advice: string): void => {
      if (this.#port !== port) return;
      this.#release();
      this.#retry = setTimeout(this.#connect.bind(this), RETRY_MS);
      this.#listener?.onFault?.(advice);
    };
    this.#port = port;
    port.on('open', () => {
      if (this.#port === port) this.#listener?.onUp?.();
      else port.close();
    });
    port.on('data', (bytes: Buffer) => this.#listener?.onBytes(bytes));
    port.on('error', (error) => {
      fail(`${error.message}. Check the cable, the port's name, and that it is free and yours.`);
    });
    port.on('close', () => {
      fail(`${this.#path} was unplugged. Plug it in again.`);
    });
  }

  #release(): void {
    const port = this.#port;
    this.#port = undefined;
    if (port?.isOpen) port.close();
  }
}
