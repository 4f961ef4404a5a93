import { setTimeout as pause } from 'node:timers/promises';
import { SerialPort } from 'serialport';
import type { Link, LinkListener } from './link';

const RETRY_MS = 1000;
/** A SonTek instrument wants 300 ms, and the others take any length. */
const BREAK_MS = 350;
/** Past this, writes are lost: a command that arrives late is worse than none. */
const MAX_QUEUED_BYTES = 1 << 14;
/** How long a last command, such as to stop a motor, may hold up closing. */
const FLUSH_MS = 250;
/** Opening a port discards what it still holds, so that command is given time to leave. */
const REST_MS = 150;

/** By path. A link that replaces another waits its turn, or it would find the port in use. */
const closings = new Map<string, Promise<unknown>>();

/** A serial line of 8 bits and no parity, that keeps trying to open until it is closed. */
export class SerialLink implements Link {
  readonly #settings: { path: string; baudRate: number; stopBits: 1 | 2 };
  #listener?: LinkListener;
  #port?: SerialPort;
  #retry?: NodeJS.Timeout;
  #rateChange?: Promise<unknown>;

  constructor(
    path: string,
    readonly baudRate: number,
    stopBits: 1 | 2 = 1,
  ) {
    this.#settings = { path, baudRate, stopBits };
  }

  open(listener: LinkListener): void {
    this.#listener = listener;
    void this.#connect(listener);
  }

  write(bytes: Uint8Array): void {
    if (this.#port?.isOpen && this.#port.writableLength < MAX_QUEUED_BYTES) this.#port.write(bytes);
  }

  /** An adapter that cannot make the rate stays at the one that it had. */
  setBaudRate(baudRate: number): void {
    const port = this.#port;
    if (!port?.isOpen) {
      this.#settings.baudRate = baudRate;
      return;
    }
    this.#rateChange = new Promise((resolve) => {
      port.update({ baudRate }, resolve);
    });
  }

  /** Pseudo-terminals and some adapters refuse a break, and the device may manage without. */
  async sendBreak(): Promise<void> {
    await this.#rateChange;
    const port = this.#port;
    if (!port) return;
    const refusal = await new Promise((resolve) => {
      port.set({ brk: true }, resolve);
    });
    if (!refusal) await pause(BREAK_MS);
    // Even after a refusal, which may have come once the break had begun.
    await new Promise((resolve) => {
      port.set({ brk: false }, resolve);
    });
  }

  close(): void {
    clearTimeout(this.#retry);
    this.#listener = undefined;
    this.#release();
  }

  async #connect(listener: LinkListener): Promise<void> {
    const { path } = this.#settings;
    await closings.get(path);
    if (this.#listener !== listener) return;

    let port: SerialPort | undefined;
    const fail = (advice: string): void => {
      if (this.#port !== port || this.#listener !== listener) return;
      this.#release();
      this.#retry = setTimeout(() => void this.#connect(listener), RETRY_MS);
      listener.onFault?.(advice);
    };
    try {
      port = this.#port = new SerialPort(this.#settings);
    } catch (error) {
      fail(serialAdvice(path, String(error)));
      return;
    }
    port.on('open', () => {
      if (this.#port === port) listener.onUp?.();
    });
    port.on('data', (bytes: Buffer) => {
      if (this.#port === port) listener.onBytes(bytes);
    });
    port.on('error', (error) => {
      fail(serialAdvice(path, error.message));
    });
    port.on('close', () => {
      fail(unplugged(path));
    });
  }

  #release(): void {
    if (this.#port) closings.set(this.#settings.path, flushAndClose(this.#port));
    this.#port = undefined;
  }
}

async function flushAndClose(port: SerialPort): Promise<void> {
  if (port.opening)
    await new Promise((resolve) => port.once('open', resolve).once('error', resolve));
  if (!port.isOpen) return;
  const flushed = new Promise((resolve) => port.write(new Uint8Array(0), resolve));
  await Promise.race([flushed, pause(FLUSH_MS, undefined, { ref: false })]);
  await new Promise((resolve) => {
    port.close(resolve);
  });
  await pause(REST_MS);
}

function unplugged(path: string): string {
  return `${path} was unplugged. Plug it in again.`;
}

/** serialport gives no error codes, only each system's own words. */
export function serialAdvice(path: string, message: string): string {
  // Windows denies access to a port that is in use.
  if (/cannot lock|busy|access denied/i.test(message)) {
    return `${path} is in use. Close the program that has it open.`;
  }
  if (/permission denied|not permitted/i.test(message)) {
    return (
      `No permission to open ${path}. On Linux, join the dialout group ` +
      '(sudo usermod -aG dialout $USER), then log out and in again.'
    );
  }
  if (/no such file|file not found/i.test(message)) {
    return `There is no port ${path}. Plug the device in, or choose another port.`;
  }
  if (/no such device|input\/output|i\/o error/i.test(message)) return unplugged(path);
  return `Cannot use ${path} (${message}). Check that it is a serial port, and its baud rate.`;
}
