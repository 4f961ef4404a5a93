import type { Clock } from './clock';
import type { Link } from './links/link';
import type { Reading } from './readings';

/** What every driver is given. */
export interface DriverContext {
  readonly link: Link;
  readonly clock: Clock;
  readonly onReading: (reading: Reading) => void;
  /** A well-formed message came, with a reading or without: the device is there. */
  readonly onMessage?: () => void;
  /** A message was garbled, or a run of bytes belonged to none. */
  readonly onDamage?: () => void;
  /** Something is wrong that a person can mend, and this says how. */
  readonly onFault?: (advice: string) => void;
}

/**
 * Speaks one protocol over a link, which it opens and closes. It is started once: a device that
 * falls silent is given a new link and a new driver, and so its whole set-up again.
 */
export interface Driver {
  start(): void;
  stop(): void;
}
