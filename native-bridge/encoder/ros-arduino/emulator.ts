import { PolledEmulator } from '../polled-emulator';
import { ROS_ARDUINO_BAUD_RATE } from './driver';

const RETURN = 0x0d;

/** The ros_arduino_bridge firmware, as far as its encoders go. */
export class RosArduinoEmulator extends PolledEmulator {
  /** The line's first character, whatever it is. */
  #command = '';

  protected take(byte: number): Uint8Array | undefined {
    if (byte !== RETURN) {
      this.#command ||= String.fromCharCode(byte);
      return undefined;
    }
    const reply = this.#replyTo(this.#command);
    this.#command = '';
    return Buffer.from(`${reply}\r\n`);
  }

  #replyTo(command: string): string {
    if (command === 'b') return String(ROS_ARDUINO_BAUD_RATE);
    const { left, right } = this.counters;
    return command === 'e' ? `${left} ${right}` : 'Invalid Command';
  }
}
