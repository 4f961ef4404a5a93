import type { Cancel, Clock } from '../clock';
import { BUTTON_PARAMETERS, ButtonFunction, type Done } from './ardusub';
import type { Parameters } from './parameters';

export interface Press {
  /** Ends the sentence "No button is set to ...". */
  readonly aim: string;
  readonly function: number;
  /** For how many stick messages the button is down. */
  readonly holds: number;
  /** The named value that shows the effect. */
  readonly valueName: string;
  isMet(before: number, now: number): boolean;
}

/** Enough that one lost datagram hides neither a press nor a release. */
const TAP = 3;
/** The camera moves while the button is held: about a quarter of a second at 25 Hz. */
const TILT_HOLD = 6;
const TIMEOUT_S = 2.5;
const MAX_WAITING = 8;
/** Less than any step, and more than the rounding of a servo's pulse. */
const SAME = 0.005;
const NEAR_LEVEL = 0.05;

interface Pressing {
  readonly press: Press;
  readonly done: Done;
  readonly before: number;
  readonly cancelTimeout: Cancel;
  sent: number;
}

/**
 * Presses the vehicle's joystick buttons in turn. A press is never repeated, since it might count
 * twice, and never guessed, since on another vehicle the same button may arm.
 */
export class Buttons {
  readonly #clock: Clock;
  readonly #valueOf: (name: string) => number | undefined;
  readonly #functions: Parameters;
  readonly #waiting: { press: Press; done: Done }[] = [];
  #pressing?: Pressing;

  constructor(clock: Clock, parameters: Parameters, valueOf: (name: string) => number | undefined) {
    this.#clock = clock;
    this.#functions = parameters;
    this.#valueOf = valueOf;
  }

  /** The first set of lights, unless only the second has buttons. */
  get lightsName(): string {
    const has = (wanted: number): boolean => this.#maskFor(wanted) !== 0;
    const isSecond = !has(ButtonFunction.brighter) && has(ButtonFunction.secondBrighter);
    return isSecond ? 'Lights2' : 'Lights1';
  }

  stepLights(step: 1 | -1, done: Done): void {
    const { brighter, dimmer, secondBrighter, secondDimmer } = ButtonFunction;
    const valueName = this.lightsName;
    const [up, down] =
      valueName === 'Lights1' ? [brighter, dimmer] : [secondBrighter, secondDimmer];
    const aim = step > 0 ? 'brighten the lights' : 'dim the lights';
    const isMet = (before: number, now: number): boolean => step * (now - before) > SAME;
    this.#add({ aim, function: step > 0 ? up : down, holds: TAP, valueName, isMet }, done);
  }

  /** `level` is the CamTilt of a level camera. */
  stepTilt(step: 1 | -1 | 0, level: number, done: Done): void {
    const { centreCamera, tiltUp, tiltDown } = ButtonFunction;
    const press: Omit<Press, 'valueName'> =
      step === 0
        ? {
            aim: 'centre the camera',
            function: centreCamera,
            holds: TAP,
            isMet: (_, now) => Math.abs(now - level) < NEAR_LEVEL,
          }
        : {
            aim: step > 0 ? 'tilt the camera up' : 'tilt the camera down',
            function: step > 0 ? tiltUp : tiltDown,
            holds: TILT_HOLD,
            // Either way will do: a vehicle may have the input for its tilt reversed.
            isMet: (before, now) => Math.abs(now - before) > SAME,
          };
    this.#add({ ...press, valueName: 'CamTilt' }, done);
  }

  /** The buttons that the next stick message carries. */
  nextMask(): number {
    const pressing = this.#pressing;
    if (!pressing) return 0;
    pressing.sent += 1;
    return pressing.sent <= pressing.press.holds ? this.#maskFor(pressing.press.function) : 0;
  }

  onValue(name: string, value: number): void {
    if (this.#pressing?.press.valueName !== name) return;
    const { press, before, sent } = this.#pressing;
    if (sent >= press.holds + TAP && press.isMet(before, value)) this.#finish();
  }

  /** Gives up every press. */
  reset(refusal: string): void {
    this.#finish(refusal);
  }

  #add(press: Press, done: Done): void {
    if (this.#waiting.length >= MAX_WAITING) {
      done('The vehicle has yet to confirm the earlier presses.');
      return;
    }
    this.#waiting.push({ press, done });
    this.#begin();
  }

  #begin(): void {
    const next = this.#pressing ? undefined : this.#waiting.shift();
    if (!next) return;
    const { press, done } = next;
    const before = this.#valueOf(press.valueName);
    const hasButton = this.#maskFor(press.function) !== 0;
    if (hasButton && before !== undefined) {
      const cancelTimeout = this.#clock.after(TIMEOUT_S, this.#onTimeout.bind(this));
      this.#pressing = { press, done, before, cancelTimeout, sent: 0 };
      return;
    }
    done(
      hasButton || BUTTON_PARAMETERS.some((name) => !this.#functions.has(name))
        ? 'The vehicle has not yet reported its buttons, lights and camera. Try again.'
        : `No button is set to ${press.aim}. Set a spare BTNn_FUNCTION to ${press.function}.`,
    );
    this.#begin();
  }

  #onTimeout(): void {
    if (!this.#pressing) return;
    const { press, sent } = this.#pressing;
    this.#finish(
      sent < press.holds + TAP
        ? `Buttons travel with the sticks, which are not being sent. Take control to ${press.aim}.`
        : `The vehicle did not ${press.aim}. It may be at its limit.`,
    );
  }

  /** A refusal also ends the presses that wait, which would otherwise act long after they were made. */
  #finish(refusal?: string): void {
    const pressing = this.#pressing;
    const dropped = refusal === undefined ? [] : this.#waiting.splice(0);
    this.#pressing = undefined;
    pressing?.cancelTimeout();
    pressing?.done(refusal);
    for (const { press, done } of dropped) {
      done(press.aim === pressing?.press.aim ? refusal : 'The press before this one failed.');
    }
    this.#begin();
  }

  #maskFor(wanted: number): number {
    const bit = BUTTON_PARAMETERS.findIndex((name) => this.#functions.get(name) === wanted);
    return bit === -1 ? 0 : 1 << bit;
  }
}
