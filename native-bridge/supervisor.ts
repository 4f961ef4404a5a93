import { every, type Cancel, type Clock } from './clock';
import type { Driver, DriverContext } from './driver';
import type { LinkHealth } from './link-health';
import type { Link } from './links/link';
import type { Reading } from './readings';

export interface SupervisorOptions<Kind extends Driver> {
  readonly clock: Clock;
  readonly health: LinkHealth;
  /** Longer than the driver's own timeouts and handshake, which get the first chance. */
  readonly patienceS: number;
  readonly createLink: () => Link;
  readonly createDriver: (context: DriverContext) => Kind;
  readonly onReading: (reading: Reading) => void;
  readonly onBytes: (direction: 'in' | 'out', bytes: Uint8Array) => void;
}

/** Keeps one device talking. When it falls silent, it gets a new link and a new driver. */
export class Supervisor<Kind extends Driver = Driver> implements Driver {
  readonly #options: SupervisorOptions<Kind>;
  #driver?: Kind;
  #heardS = 0;
  #stopWatching?: Cancel;

  constructor(options: SupervisorOptions<Kind>) {
    this.#options = options;
  }

  /** The one of the moment: do not keep it. */
  get driver(): Kind | undefined {
    return this.#driver;
  }

  start(): void {
    const { clock, health } = this.#options;
    this.#launch();
    this.#stopWatching = every(clock, 1, () => {
      if (clock.nowS() - this.#heardS < this.#options.patienceS) return;
      health.restarts += 1;
      this.#driver?.stop();
      this.#launch();
    });
  }

  stop(): void {
    this.#stopWatching?.();
    this.#driver?.stop();
    this.#driver = undefined;
  }

  #launch(): void {
    const { clock, health, createLink, createDriver, onReading } = this.#options;
    this.#heardS = clock.nowS();
    this.#driver = createDriver({
      link: this.#tapped(createLink()),
      clock,
      onReading,
      onMessage: () => {
        this.#heardS = clock.nowS();
        health.heard();
      },
      onDamage: () => (health.errors += 1),
      onFault: health.faulted.bind(health),
      onWarning: health.warned.bind(health),
    });
    this.#driver.start();
  }

  #tapped(link: Link): Link {
    const { health, onBytes } = this.#options;
    const tap = (direction: 'in' | 'out', bytes: Uint8Array): void => {
      health.carried(direction, bytes);
      onBytes(direction, bytes);
    };
    return {
      open(listener) {
        link.open({
          onUp: () => {
            health.faulted(undefined);
            listener.onUp?.();
          },
          onFault: (advice) => {
            health.faulted(advice);
            listener.onFault?.(advice);
          },
          onBytes: (bytes) => {
            tap('in', bytes);
            listener.onBytes(bytes);
          },
        });
      },
      write(bytes) {
        tap('out', bytes);
        link.write(bytes);
      },
      baudRate: link.baudRate,
      setBaudRate: link.setBaudRate?.bind(link),
      sendBreak: link.sendBreak?.bind(link),
      keepSender: link.keepSender?.bind(link),
      close: link.close.bind(link),
    };
  }
}
