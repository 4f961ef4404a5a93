import { computed, ref, shallowReactive, shallowRef, triggerRef } from 'vue';
import type { ArgumentsOf, CommandName, ResultOf } from '../../electron/contract/commands';
import type { Feed, StationMessage, Transport } from '../../electron/contract/messages';
import { INITIAL_STATE, type StationState } from '../../electron/contract/state';
import { Calls } from './calls';
import { DiveHistory } from './dive-history';

/** The station feeds forty times a second, so this much silence is a fault. */
const SILENCE_MS = 2000;

/** The window's view of the station. Components read these, and change them only by commands. */
export const state: StationState = shallowReactive({ ...INITIAL_STATE });
/** Changes in place, and says so at most once a frame. */
export const dive = shallowRef(new DiveHistory());

const line = ref<'opening' | 'up' | 'silent'>('opening');
export const isConnected = computed(() => line.value === 'up');
export const isSilent = computed(() => line.value === 'silent');
/** Why the station would not do the last thing that it was asked. */
export const refusal = ref('');

let calls: Calls;
let isRepaintDue = false;

export function connect(transport: Transport): void {
  calls = new Calls(transport);
  let hasHeard = false;
  transport.open((message) => {
    hasHeard = true;
    line.value = 'up';
    receive(message);
  });
  setInterval(() => {
    if (!hasHeard) {
      line.value = 'silent';
      calls.refuseAll('The station did not answer.');
    }
    hasHeard = false;
  }, SILENCE_MS);
}

/** Rejects with the station's reason if it refuses. */
export function ask<Name extends CommandName>(
  command: Name,
  args: ArgumentsOf<Name>,
): Promise<ResultOf<Name>> {
  return calls.ask(command, args);
}

/** For a command whose effect shows in the state. A refusal is shown to the user. */
export function order<Name extends CommandName>(command: Name, args: ArgumentsOf<Name>): void {
  ask(command, args).catch(showRefusal);
}

export function showRefusal(error: unknown): void {
  refusal.value = error instanceof Error ? error.message : String(error);
}

function receive(message: StationMessage): void {
  if (message.type === 'state') Object.assign(state, message.state);
  else if (message.type === 'feed') absorb(message);
  else calls.settle(message);
}

function absorb({ isFresh, nowS, samples }: Feed): void {
  if (isFresh) dive.value = new DiveHistory();
  if (samples.length === 0 && nowS === dive.value.nowS) return;
  dive.value.add(samples, nowS);
  if (isRepaintDue) return;
  isRepaintDue = true;
  requestAnimationFrame(() => {
    isRepaintDue = false;
    triggerRef(dive);
  });
}
