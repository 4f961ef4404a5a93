import type { DriverContext } from '../../driver';
import { viewOf } from '../../links/frame-scanner';
import { PolledDriver, type Answer, type Exchange } from '../polled-driver';
import { Command, decodeReply, DEFAULT_ADDRESS, type Check } from './packet';

export interface RoboClawContext extends DriverContext {
  /** From 0x80 to 0x87. Over USB any will do. */
  readonly address?: number;
}

/** A count and its status byte. */
const ONE_COUNT_BYTES = 5;
const TWO_COUNTS_BYTES = 8;

/** Reads the encoders of a RoboClaw in packet serial mode. */
export class RoboClawDriver extends PolledDriver {
  constructor(context: RoboClawContext) {
    const address = context.address ?? DEFAULT_ADDRESS;
    super(context, {
      settleS: 0,
      probe: readVersion(address),
      noReplyAdvice:
        'The RoboClaw does not reply. Check its power and its baud rate, and that it is in ' +
        `packet serial mode at address ${address}.`,
    });
  }
}

/** How the reply ends tells old firmware from new. */
function readVersion(address: number): Exchange {
  const request = Uint8Array.of(address, Command.readVersion);
  return {
    request,
    read(reply) {
      const textBytes = reply.indexOf(0) + 1;
      if (textBytes === 0) return 'incomplete';
      const text = decodeReply(request, reply, textBytes, 'crc');
      if (text !== 'garbled') return text === 'incomplete' ? text : { next: readBoth(address) };
      const oldText = decodeReply(request, reply, textBytes, 'sum');
      return typeof oldText === 'string' ? oldText : { next: readEach(address) };
    },
  };
}

function readBoth(address: number): Exchange {
  return exchange([address, Command.readBoth], TWO_COUNTS_BYTES, 'crc', (data) => ({
    counters: { left: data.getInt32(0), right: data.getInt32(4) },
    next: readBoth(address),
  }));
}

function readEach(address: number): Exchange {
  return exchange([address, Command.readLeft], ONE_COUNT_BYTES, 'sum', (left) => ({
    next: exchange([address, Command.readRight], ONE_COUNT_BYTES, 'sum', (right) => ({
      counters: { left: left.getInt32(0), right: right.getInt32(0) },
      next: readEach(address),
    })),
  }));
}

function exchange(
  bytes: readonly number[],
  dataBytes: number,
  check: Check,
  answer: (data: DataView) => Answer,
): Exchange {
  const request = Uint8Array.from(bytes);
  return {
    request,
    read(reply) {
      const data = decodeReply(request, reply, dataBytes, check);
      return typeof data === 'string' ? data : answer(viewOf(data));
    },
  };
}
