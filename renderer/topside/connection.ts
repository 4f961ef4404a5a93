import { computed, ref, shallowReactive } from 'vue';
import type { ArgumentsOf, CommandName, ResultOf } from '../../electron/contract/commands';
import type { TopsideMessage, Transport } from '../../electron/contract/messages';
import { INITIAL_STATE, type TopsideState } from '../../electron/contract/state';
import { LENGTH_UNITS } from '../../electron/derived/units';
import { Calls } from './calls';
import { absorb } from './streams';

/** The topside feeds forty times a second, so this much silence is a fault. */
const SILENCE_MS = 2000;
const MESSAGES_A_RECEIPT = 40;

/** The window's view of the topside. Components read it, and change it only by commands. */
export const state: TopsideState = shallowReactive({ ...INITIAL_STATE });
export const unit = computed(() => LENGTH_UNITS[state.preferences.units]);

const line = ref<'opening' | 'up' | 'silent'>('opening');
export const isConnected = computed(() => line.value === 'up');
export const isSilent = computed(() => line.value === 'silent');
/** Why the topside would not do the last thing that it was asked. */
export const refusal = ref('');

let calls: Calls;
/** Why each command was last refused. */
const reasons = new Map<CommandName, string>();

export function connect(transport: Transport): void {
  calls = new Calls(transport);
  let heard = 0;
  transport.open((message) => {
    line.value = 'up';
    receive(message);
    if (++heard % MESSAGES_A_RECEIPT === 0) ask('window.keepUp', {}).catch(() => undefined);
  });

  let heardBefore = 0;
  setInterval(() => {
    if (heard === heardBefore) {
      line.value = 'silent';
      calls.refuseAll('The topside did not answer.');
    }
    heardBefore = heard;
  }, SILENCE_MS);
}

/** Rejects with the topside's reason if it refuses. Once it agrees, that is no longer shown. */
export async function ask<Name extends CommandName>(
  command: Name,
  args: ArgumentsOf<Name>,
): Promise<ResultOf<Name>> {
  const result = await calls.ask(command, args).catch((error: unknown) => {
    reasons.set(command, (error as Error).message);
    throw error;
  });
  if (refusal.value === reasons.get(command)) refusal.value = '';
  return result;
}

/** For a command whose effect shows in the state. A refusal is shown until the command is taken. */
export function order<Name extends CommandName>(command: Name, args: ArgumentsOf<Name>): void {
  ask(command, args).catch(showRefusal);
}

export function showRefusal(error: unknown): void {
  refusal.value = error instanceof Error ? error.message : String(error);
}

function receive(message: TopsideMessage): void {
  if (message.type === 'state') Object.assign(state, message.state);
  else if (message.type === 'feed') absorb(message);
  else calls.settle(message);
}
