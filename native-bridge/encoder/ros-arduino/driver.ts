import type { DriverContext } from '../../driver';
import { PolledDriver, type Answer, type Exchange } from '../polled-driver';

export const ROS_ARDUINO_BAUD_RATE = 57600;

/** Many boards restart when their port is opened. */
const BOOT_S = 1;

export const readCounts: Exchange = exchange('e', /^(-?\d{1,10}) (-?\d{1,10})$/, (match) => ({
  counters: { left: Number(match[1]) | 0, right: Number(match[2]) | 0 },
  next: readCounts,
}));

const readBaudRate = exchange('b', /^\d+$/, () => ({ next: readCounts }));

/** Reads the encoders of a board that runs the ros_arduino_bridge firmware. */
export class RosArduinoDriver extends PolledDriver {
  constructor(context: DriverContext) {
    super(context, {
      settleS: BOOT_S,
      probe: readBaudRate,
      noReplyAdvice:
        'The board does not report its encoders. Check that it runs ros_arduino_bridge with ' +
        `its base controller turned on, and the baud rate, usually ${ROS_ARDUINO_BAUD_RATE}.`,
    });
  }
}

function exchange(letter: string, shape: RegExp, answer: (match: string[]) => Answer): Exchange {
  return {
    // A return alone: the firmware would take a line feed for the next command.
    request: Buffer.from(`${letter}\r`),
    read(reply) {
      const text = String.fromCharCode(...reply);
      if (!text.includes('\n')) return 'incomplete';
      const match = shape.exec(text.trimEnd());
      return match ? answer(match) : 'garbled';
    },
  };
}
