import { degrees } from '../angles';
import { every, type Cancel, type Clock } from '../clock';
import type { Link } from '../links/link';
import { encodeSentence } from './sentence';

/** What is left out is not reported. */
export interface NmeaSense {
  readonly headingRad?: number;
  readonly depthM?: number;
  readonly latitudeRad?: number;
  readonly longitudeRad?: number;
}

export interface NmeaEmulatorOptions {
  readonly link: Link;
  readonly clock: Clock;
  readonly sense: () => NmeaSense;
}

/** Together these fit a line at 4800 baud. */
const SENSOR_PERIOD_S = 0.2;
const FIX_PERIOD_S = 1;
const MINUTE_PARTS = 1e5;

/** A gyrocompass, a depth gauge and a differential receiver on one line. */
export class NmeaEmulator {
  readonly #options: NmeaEmulatorOptions;
  #timers: Cancel[] = [];

  constructor(options: NmeaEmulatorOptions) {
    this.#options = options;
  }

  start(): void {
    const { link, clock } = this.#options;
    link.open({ onBytes: () => undefined });
    this.#timers = [
      every(clock, SENSOR_PERIOD_S, this.#sendSensors.bind(this)),
      every(clock, FIX_PERIOD_S, this.#sendFix.bind(this)),
    ];
  }

  /** As after a dip in power: a sentence is cut off, and the line carries on with the next. */
  reboot(): void {
    this.#options.link.write(Buffer.from('$HEHDT,1'));
  }

  stop(): void {
    for (const cancel of this.#timers) cancel();
    this.#options.link.close();
  }

  #sendSensors(): void {
    const { link, sense } = this.#options;
    const { headingRad, depthM } = sense();
    if (headingRad !== undefined) {
      const hundredths = ((Math.round(100 * degrees(headingRad)) % 36000) + 36000) % 36000;
      link.write(encodeSentence('HEHDT', (hundredths / 100).toFixed(2), 'T'));
    }
    if (depthM !== undefined) {
      link.write(encodeSentence('YXDBS', '', 'f', depthM.toFixed(3), 'M', '', 'F'));
    }
  }

  #sendFix(): void {
    const { link, clock, sense } = this.#options;
    const { latitudeRad, longitudeRad } = sense();
    if (latitudeRad === undefined || longitudeRad === undefined) return;
    const time = new Date(clock.nowS() * 1000).toISOString().slice(11, 22).replaceAll(':', '');
    const place = [coordinate(latitudeRad, 2, 'NS'), coordinate(longitudeRad, 3, 'EW')];
    link.write(encodeSentence('GPGGA', time, ...place, '2,12,1.0,,M,,M,,'));
  }
}

function coordinate(angleRad: number, degreeDigits: number, letters: string): string {
  const minutes = Math.round(Math.abs(degrees(angleRad)) * 60 * MINUTE_PARTS) / MINUTE_PARTS;
  const packed = 100 * Math.floor(minutes / 60) + (minutes % 60);
  return `${packed.toFixed(5).padStart(degreeDigits + 8, '0')},${letters[angleRad < 0 ? 1 : 0]}`;
}
