import type { Clock } from '../../native-bridge/clock';
import type { Link } from '../../native-bridge/links/link';
import { memoryLinks } from '../../native-bridge/links/memory';
import type { Random } from './random';

/** The mean of what buffers and a busy computer add to each message. */
const JITTER_S = 0.003;

/** A line between a driver and an emulator, which takes an uneven time and can be cut. */
export class Wire {
  isCut = false;
  readonly hostEnd: Link;
  readonly deviceEnd: Link;

  /** The delay applies each way. Bytes keep their order. */
  constructor(clock: Clock, delayS: number, random: Random) {
    [this.hostEnd, this.deviceEnd] = memoryLinks(clock).map((end): Link => {
      const underWay: Uint8Array[] = [];
      return {
        ...end,
        write: (bytes) => {
          if (this.isCut) return;
          underWay.push(bytes);
          clock.after(delayS + JITTER_S * random.exponential(), () => {
            for (const first of underWay.splice(0, 1)) end.write(first);
          });
        },
      };
    });
  }
}
