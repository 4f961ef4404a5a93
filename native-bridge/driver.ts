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
  /** The device cannot be heard, and this says what a person can do about it. */
  readonly onFault?: (advice: string) => void;
  /** The same, of a device that goes on talking. It is repeated every few seconds while it lasts. */
  readonly onWarning?: (advice: string) => void;
}

/**
 * Speaks one protocol over a link, which it opens and closes. It is started once: a device that
 * falls silent is given a new link and a new driver, and so its whole set-up again.
 */
export interface Driver {
  start(): void;
  stop(): void;
}
