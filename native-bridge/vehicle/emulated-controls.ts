import type { common } from 'node-mavlink';
import {
  BUTTON_PARAMETERS,
  ButtonFunction,
  LEVEL_TILT,
  NEUTRAL,
  sticksOf,
  type Sticks,
} from './ardusub';

export const PILOT_GAIN = 0.5;
const LIGHTS_STEP = 1 / 8;
/** Of its whole travel. */
const TILT_A_SECOND = 0.4;

/** What an autopilot makes of the joystick: sticks and buttons stay as they last were. */
export class EmulatedControls {
  sticks: Sticks = NEUTRAL;
  lights = 0;
  tilt = LEVEL_TILT;
  readonly #parameters: ReadonlyMap<string, number>;
  #held: (number | undefined)[] = [];

  constructor(parameters: ReadonlyMap<string, number>) {
    this.#parameters = parameters;
  }

  /** Returns the functions of the buttons that have just gone down. */
  take(control: common.ManualControl): (number | undefined)[] {
    this.sticks = sticksOf(control, PILOT_GAIN);
    const held = BUTTON_PARAMETERS.filter((_, bit) => control.buttons & (1 << bit)).map((name) =>
      this.#parameters.get(name),
    );
    const pressed = held.filter((each) => !this.#held.includes(each));
    this.#held = held;
    if (pressed.includes(ButtonFunction.brighter)) this.lights = inRange(this.lights + LIGHTS_STEP);
    if (pressed.includes(ButtonFunction.dimmer)) this.lights = inRange(this.lights - LIGHTS_STEP);
    if (pressed.includes(ButtonFunction.centreCamera)) this.tilt = LEVEL_TILT;
    return pressed;
  }

  advance(seconds: number): void {
    const travel = TILT_A_SECOND * seconds;
    if (this.#held.includes(ButtonFunction.tiltUp)) this.tilt = inRange(this.tilt + travel);
    if (this.#held.includes(ButtonFunction.tiltDown)) this.tilt = inRange(this.tilt - travel);
  }

  centre(): void {
    this.sticks = NEUTRAL;
    this.#held = [];
  }
}

function inRange(fraction: number): number {
  return Math.max(0, Math.min(1, fraction));
}
