import {
  NEUTRAL,
  PAD_ACTIONS,
  STICK_AXES,
  type Controls,
  type PadAction,
  type Sticks,
} from '../../../electron/contract/piloting';
import { clamp } from '../../../electron/geometry/plane';

export interface PadSnapshot {
  readonly axes: readonly number[];
  readonly buttons: readonly { readonly pressed: boolean }[];
}

export function firstPad(): Gamepad | undefined {
  // Browsers keep gamepads from a page that is neither on loopback nor encrypted.
  if (!isSecureContext) return undefined;
  return navigator.getGamepads().find((pad) => pad?.connected) ?? undefined;
}

/** Rises from zero at the dead band's edge to one at the stop, and gently at first with expo. */
export function shaped(
  value: number,
  { deadBand, expo }: Pick<Controls, 'deadBand' | 'expo'>,
): number {
  const size = (Math.min(1, Math.abs(value)) - deadBand) / (1 - deadBand);
  return size > 0 ? Math.sign(value) * ((1 - expo) * size + expo * size ** 3) : 0;
}

export function padSticks(pad: PadSnapshot, controls: Controls): Sticks {
  const sticks = { ...NEUTRAL };
  for (const axis of STICK_AXES) {
    const { index, isReversed } = controls.axes[axis];
    sticks[axis] = shaped((isReversed ? -1 : 1) * (pad.axes.at(index) ?? 0), controls);
  }
  return sticks;
}

export function padActions(pad: PadSnapshot, { buttons }: Controls): PadAction[] {
  return PAD_ACTIONS.filter((action) => pad.buttons.at(buttons[action])?.pressed);
}

/** The sum of both hands, at the pilot's gain. */
export function combined(a: Sticks, b: Sticks, gain: number): Sticks {
  const sticks = { ...NEUTRAL };
  for (const axis of STICK_AXES) sticks[axis] = gain * clamp(a[axis] + b[axis], -1, 1);
  return sticks;
}
