import type { EncoderEmulatorOptions } from '../counts';
import { PolledEmulator } from '../polled-emulator';
import { Command, DEFAULT_ADDRESS, encodeReply, type Check } from './packet';

export interface RoboClawEmulatorOptions extends EncoderEmulatorOptions {
  readonly check?: Check;
}

/** A gap this long ends a packet. */
const GAP_S = 0.01;

/** A RoboClaw at its first address, as far as its encoders go. */
export class RoboClawEmulator extends PolledEmulator {
  readonly #check: Check;
  #addressedS = -Infinity;

  constructor(options: RoboClawEmulatorOptions) {
    super(options);
    this.#check = options.check ?? 'crc';
  }

  protected take(byte: number, nowS: number): Uint8Array | undefined {
    const data = nowS - this.#addressedS <= GAP_S ? this.#dataFor(byte) : undefined;
    this.#addressedS = byte === DEFAULT_ADDRESS ? nowS : -Infinity;
    return data && encodeReply(Uint8Array.of(DEFAULT_ADDRESS, byte), data, this.#check);
  }

  #dataFor(command: number): Uint8Array | undefined {
    const { left, right } = this.counters;
    switch (command) {
      case Command.readVersion:
        return Buffer.from('Emulated RoboClaw\n\0');
      case Command.readLeft:
        return Uint8Array.of(...bigEndian(left), 0);
      case Command.readRight:
        return Uint8Array.of(...bigEndian(right), 0);
      case Command.readBoth:
        if (this.#check === 'sum') return undefined;
        return Uint8Array.of(...bigEndian(left), ...bigEndian(right));
      default:
        return undefined;
    }
  }
}

function bigEndian(count: number): number[] {
  return [24, 16, 8, 0].map((shift) => (count >> shift) & 0xff);
}
