import type { common } from 'node-mavlink';
import { radians } from '../angles';
import { BUTTON_PARAMETERS, ButtonFunction, NEUTRAL, sticksOf, type Sticks } from './ardusub';

const LIGHTS_STEP = 1 / 8;
const TILT_DEG_A_SECOND = 30;
/** What ArduSub 4.5.6 reports of a reversed servo that no mount drives. */
const IDLE_CAM_TILT = -1.375;

/** What an autopilot makes of the joystick: sticks and buttons stay as they last were. */
export class EmulatedControls {
  sticks: Sticks = NEUTRAL;
  lights = 0;
  #tiltDeg = 0;
  readonly #parameters: ReadonlyMap<string, number>;
  #held: (number | undefined)[] = [];

  constructor(parameters: ReadonlyMap<string, number>) {
    this.#parameters = parameters;
  }

  get gain(): number {
    return this.#parameter('JS_GAIN_DEFAULT');
  }

  /** Above the bow. */
  get tiltRad(): number {
    return radians(this.#tiltDeg);
  }

  get camTilt(): number {
    const [low, high] = this.#travelDeg;
    return this.#hasMount ? 1 - (this.#tiltDeg - low) / (high - low) : IDLE_CAM_TILT;
  }

  /** Returns the functions of the buttons that have just gone down. */
  take(control: common.ManualControl): (number | undefined)[] {
    this.sticks = sticksOf(control, this.gain);
    const held = BUTTON_PARAMETERS.filter((_, bit) => control.buttons & (1 << bit)).map((name) =>
      this.#parameters.get(name),
    );
    const pressed = held.filter((each) => !this.#held.includes(each));
    this.#held = held;
    if (pressed.includes(ButtonFunction.brighter)) this.lights = inRange(this.lights + LIGHTS_STEP);
    if (pressed.includes(ButtonFunction.dimmer)) this.lights = inRange(this.lights - LIGHTS_STEP);
    if (pressed.includes(ButtonFunction.centreCamera)) this.#tiltDeg = 0;
    return pressed;
  }

  advance(seconds: number): void {
    if (!this.#hasMount) return;
    const way =
      +this.#held.includes(ButtonFunction.tiltUp) - +this.#held.includes(ButtonFunction.tiltDown);
    this.#tiltDeg = inRange(this.#tiltDeg + way * TILT_DEG_A_SECOND * seconds, ...this.#travelDeg);
  }

  centre(): void {
    this.sticks = NEUTRAL;
    this.#held = [];
  }

  get #hasMount(): boolean {
    return this.#parameter('MNT1_TYPE') !== 0;
  }

  get #travelDeg(): [low: number, high: number] {
    return [this.#parameter('MNT1_PITCH_MIN'), this.#parameter('MNT1_PITCH_MAX')];
  }

  #parameter(name: string): number {
    return this.#parameters.get(name) ?? 0;
  }
}

function inRange(value: number, least = 0, most = 1): number {
  return Math.max(least, Math.min(most, value));
}
