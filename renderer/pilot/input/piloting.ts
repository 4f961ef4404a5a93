import { shallowRef, watch } from 'vue';
import { NEUTRAL, type PadAction } from '../../../electron/contract/piloting';
import { screen } from '../../shell/screens';
import { ask, order, state } from '../../topside/connection';
import { ACTIONS, isArmed } from './actions';
import { hasControl, takeControl, wantsControl } from './control';
import { combined, firstPad, padActions, padSticks } from './gamepad';
import { ACTION_KEYS, HeldKeys, isTyping } from './keyboard';

/** The topside has its own clock. This only keeps what it sends fresh. */
const SEND_PERIOD_MS = 30;

/** The name of the gamepad in use. */
export const padName = shallowRef<string>();

const keys = new HeldKeys();
let heldActions: readonly PadAction[] = [];

const ignore = (): undefined => undefined;
const isDiving = (): boolean => hasControl.value && state.dive.kind !== 'none';
const isInControl = (): boolean => isDiving() && screen.value === 'Pilot' && !document.hidden;

/** Listens to the keyboard and the gamepad for as long as the window is open. */
export function startPiloting(): void {
  addEventListener('keydown', onKeyDown);
  addEventListener('keyup', ({ code }) => {
    keys.release(code);
  });
  addEventListener('blur', keys.clear.bind(keys));
  document.addEventListener('visibilitychange', onLookingAway);
  watch(screen, onLookingAway);
  setInterval(send, SEND_PERIOD_MS);
  watch(
    () => wantsControl.value && screen.value === 'Pilot',
    (isWanted) => {
      if (isWanted) takeControl(ignore);
    },
  );
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.code === 'Escape' && isArmed.value) ACTIONS.disarm();
  const isMark = ACTION_KEYS[event.code] === 'mark' && !event.repeat && !isTyping(event);
  if (isMark && screen.value === 'Review' && state.replay.kind === 'recording')
    order('findings.mark', { stage: 'replay' });
  if (!isInControl() || isTyping(event)) {
    keys.clear();
    return;
  }
  const action = ACTION_KEYS[event.code];
  if (keys.press(event) || action) event.preventDefault();
  if (action && !event.repeat) ACTIONS[action]();
}

function onLookingAway(): void {
  keys.clear();
  if (isDiving() && !isInControl()) ask('pilot.lose', { cause: 'hidden' }).catch(ignore);
}

function send(): void {
  const pad = firstPad();
  const isPadGone = padName.value !== undefined && pad?.id !== padName.value;
  padName.value = pad?.id;
  // A hidden window says nothing, so that the vehicle's own failsafe can act.
  if (!isDiving() || document.hidden) return;
  if (isPadGone) ask('pilot.lose', { cause: 'gamepad' }).catch(ignore);

  const { controls } = state;
  const actions = pad ? padActions(pad, controls) : [];
  for (const action of actions) {
    if (!heldActions.includes(action) && (action === 'disarm' || isInControl())) ACTIONS[action]();
  }
  heldActions = actions;
  const sticks = combined(keys.sticks, pad ? padSticks(pad, controls) : NEUTRAL, controls.gain);
  ask('pilot.sticks', isInControl() ? sticks : NEUTRAL).catch(ignore);
}
