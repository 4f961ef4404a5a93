import {
  NEUTRAL,
  type PadAction,
  type StickAxis,
  type Sticks,
} from '../../../electron/contract/piloting';

/** By place on the keyboard, whatever its layout. */
const STICK_KEYS: Partial<Record<string, readonly [StickAxis, 1 | -1]>> = {
  KeyW: ['surge', 1],
  KeyS: ['surge', -1],
  KeyD: ['sway', 1],
  KeyA: ['sway', -1],
  KeyF: ['heave', 1],
  KeyR: ['heave', -1],
  KeyE: ['yaw', 1],
  KeyQ: ['yaw', -1],
};

export const ACTION_KEYS: Partial<Record<string, PadAction>> = {
  KeyH: 'wall hold',
  KeyM: 'mark',
  KeyL: 'brighter',
  KeyK: 'dimmer',
  KeyT: 'tilt up',
  KeyG: 'tilt down',
};

export const KEY_LEGEND = [
  ['W S', 'ahead, back'],
  ['A D', 'left, right'],
  ['R F', 'up, down'],
  ['Q E', 'turn'],
  ['K L', 'lights'],
  ['T G', 'tilt'],
  ['H', 'wall hold'],
  ['M', 'mark'],
  ['N', 'its note'],
  ['J', 'fix at the joint'],
  ['Esc', 'disarm'],
] as const;

/** Keys are all or nothing, so they push only part of the way. */
const KEY_PUSH = 0.5;

/** The flying keys that are down. */
export class HeldKeys {
  readonly #down = new Set<string>();

  /** Says whether it was a flying key. A repeat is of a key that was down before it could count. */
  press({ code, repeat }: Pick<KeyboardEvent, 'code' | 'repeat'>): boolean {
    if (!STICK_KEYS[code]) return false;
    if (!repeat) this.#down.add(code);
    return true;
  }

  release(code: string): void {
    this.#down.delete(code);
  }

  /** A window that loses the focus never hears the keys come up. */
  clear(): void {
    this.#down.clear();
  }

  get sticks(): Sticks {
    const sticks = { ...NEUTRAL };
    for (const code of this.#down) {
      const [axis, way] = STICK_KEYS[code] ?? ['surge', 0];
      sticks[axis] += way * KEY_PUSH;
    }
    return sticks;
  }
}

export function isTextField(target: EventTarget | null): boolean {
  return (
    target instanceof Element &&
    target.matches('textarea, input:not([type=checkbox], [type=range])')
  );
}

export function isTyping({ target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return isTextField(target) || ctrlKey || metaKey || altKey;
}
