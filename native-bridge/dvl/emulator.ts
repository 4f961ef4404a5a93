import { degrees, TURN_RAD } from '../angles';
import { every, type Cancel, type Clock } from '../clock';
import type { Link } from '../links/link';
import type { BodyPoint } from '../readings';

/** Over the ground, in the instrument's axes: forward, starboard, down. */
export interface DvlMotion {
  readonly surgeMps: number;
  readonly swayMps: number;
  readonly heaveMps: number;
  readonly headingRad: number;
  readonly altitudeM: number;
  /** How far a beam goes in a direction, for the instruments that report each. */
  readonly rangeAlong?: (direction: BodyPoint) => number;
}

export interface DvlEmulatorOptions {
  readonly link: Link;
  readonly clock: Clock;
  /** Undefined without bottom lock. A compass then holds the last heading that it was given. */
  readonly motion: () => DvlMotion | undefined;
}

export interface Measurement {
  readonly motion?: DvlMotion;
  /** From 0 up to 360, in hundredths. */
  readonly headingDeg: number;
  readonly timeS: number;
  readonly sinceLastS: number;
  /** Since the instrument started. */
  readonly count: number;
}

/** Stands for a break, and needs no line ending. */
const SOFT_BREAK = /(\+\+\+|===)$/;
const MAX_COMMAND_CHARACTERS = 256;
const BOOTING_S = 0.5;
/** No real instrument is dead level, and angles that are all zero mean that it has no compass. */
export const TRIM_DEG = 0.01;

/** What all emulated DVLs share: a pace, a command line, and a mode in which they measure. */
export abstract class DvlEmulator {
  protected mode: 'booting' | 'command' | 'measuring' = 'booting';
  protected abstract readonly periodS: number;
  readonly #options: DvlEmulatorOptions;
  #command = '';
  #headingDeg = 0;
  #count = 0;
  #cancelReports?: Cancel;
  #cancelBoot?: Cancel;

  constructor(options: DvlEmulatorOptions) {
    this.#options = options;
  }

  start(): void {
    const { link, clock } = this.#options;
    link.open({ onBytes: this.#hear.bind(this) });
    this.boot();
    this.#cancelReports = every(clock, this.periodS, this.#measure.bind(this));
  }

  /** As after a dip in power. */
  reboot(): void {
    this.mode = 'booting';
    this.#command = '';
    this.#count = 0;
    this.#cancelBoot?.();
    this.#cancelBoot = this.#options.clock.after(BOOTING_S, this.boot.bind(this));
  }

  stop(): void {
    this.#cancelReports?.();
    this.#cancelBoot?.();
    this.#options.link.close();
  }

  protected abstract encode(measurement: Measurement): string | Uint8Array;
  protected abstract obey(command: string): void;

  protected boot(): void {
    this.mode = 'measuring';
  }

  protected send(message: string | Uint8Array): void {
    const bytes = typeof message === 'string' ? new TextEncoder().encode(message) : message;
    this.#options.link.write(bytes);
  }

  #hear(bytes: Uint8Array): void {
    if (this.mode === 'booting') return;
    for (const character of new TextDecoder().decode(bytes)) {
      this.#command = (this.#command + character).slice(-MAX_COMMAND_CHARACTERS);
      const softBreak = SOFT_BREAK.exec(this.#command)?.[0];
      if (!softBreak && character !== '\r' && character !== '\n') continue;
      const command = softBreak ?? this.#command.trim();
      this.#command = '';
      if (command !== '') this.obey(command);
    }
  }

  #measure(): void {
    if (this.mode !== 'measuring') return;
    const motion = this.#options.motion();
    if (motion) {
      const hundredths = Math.round(100 * degrees((motion.headingRad % TURN_RAD) + TURN_RAD));
      this.#headingDeg = (hundredths % 36000) / 100;
    }
    this.#count += 1;
    const timeS = this.#options.clock.nowS();
    const [headingDeg, count, sinceLastS] = [this.#headingDeg, this.#count, this.periodS];
    this.send(this.encode({ motion, headingDeg, timeS, sinceLastS, count }));
  }
}
