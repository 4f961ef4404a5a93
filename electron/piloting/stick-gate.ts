import { NEUTRAL, STICK_AXES, type PilotState, type Sticks } from '../contract/piloting';

export const STICK_LIFE_S = 0.3;
/** The window applies the dead band, so this need only allow for rounding. */
const CENTRED = 0.02;

export function isMoved(value: number): boolean {
  return Math.abs(value) > CENTRED;
}

/** Lets the pilot's sticks through only while they are fresh, and after any gap only from centre. */
export class StickGate {
  #sticks = NEUTRAL;
  #timeS = -Infinity;
  #mustCentre = true;

  put(sticks: Sticks, timeS: number): void {
    if (this.ageS(timeS) > STICK_LIFE_S) this.#mustCentre = true;
    if (!STICK_AXES.some((axis) => isMoved(sticks[axis]))) this.#mustCentre = false;
    this.#sticks = sticks;
    this.#timeS = timeS;
  }

  /** As after a gap. */
  interrupt(): void {
    this.#mustCentre = true;
  }

  ageS(nowS: number): number {
    return nowS - this.#timeS;
  }

  stateAt(nowS: number): PilotState['input'] {
    if (this.ageS(nowS) > STICK_LIFE_S) return 'absent';
    return this.#mustCentre ? 'must centre' : 'ready';
  }

  at(nowS: number): Sticks {
    return this.stateAt(nowS) === 'ready' ? this.#sticks : NEUTRAL;
  }

  /** Whether the pilot is pushing this axis, even if that is not being let through. */
  isPushing(axis: keyof Sticks, nowS: number): boolean {
    return this.ageS(nowS) <= STICK_LIFE_S && isMoved(this.#sticks[axis]);
  }
}
