import type { Clock } from '../../native-bridge/clock';
import type { Link } from '../../native-bridge/links/link';
import { memoryLinks } from '../../native-bridge/links/memory';

/** A line between a driver and an emulator, which takes time and can be cut. */
export class Wire {
  isCut = false;
  readonly hostEnd: Link;
  readonly deviceEnd: Link;

  /** The delay applies each way. */
  constructor(clock: Clock, delayS: number) {
    [this.hostEnd, this.deviceEnd] = memoryLinks(clock, delayS).map((end): Link => ({
      ...end,
      write: (bytes) => {
        if (!this.isCut) end.write(bytes);
      },
    }));
  }
}
