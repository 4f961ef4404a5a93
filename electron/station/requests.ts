import { z } from 'zod';
import { COMMANDS, type ArgumentsOf, type CommandName, type ResultOf } from '../contract/commands';
import type { StationMessage } from '../contract/messages';
import { describeMismatch } from '../files/versioned-file';

export type Handlers<Caller> = {
  [Name in CommandName]: (
    args: ArgumentsOf<Name>,
    caller: Caller,
  ) => ResultOf<Name> | Promise<ResultOf<Name>>;
};

const requestSchema = z.object({ id: z.number(), command: z.string(), args: z.unknown() });

/** Checks and carries out whatever a window sent. What is not even a request gets no answer. */
export async function answer<Caller>(
  message: unknown,
  handlers: Handlers<Caller>,
  caller: Caller,
): Promise<StationMessage | undefined> {
  const request = requestSchema.safeParse(message);
  if (!request.success) return undefined;
  const { id, command, args } = request.data;
  try {
    if (!isCommand(command)) throw new Error('The station knows no such command.');
    return { type: 'result', id, result: await carryOut(command, args, handlers, caller) };
  } catch (error) {
    return { type: 'refusal', id, reason: error instanceof Error ? error.message : String(error) };
  }
}

function isCommand(name: string): name is CommandName {
  return Object.hasOwn(COMMANDS, name);
}

function carryOut<Name extends CommandName, Caller>(
  name: Name,
  args: unknown,
  handlers: Handlers<Caller>,
  caller: Caller,
): ResultOf<Name> | Promise<ResultOf<Name>> {
  const checked = COMMANDS[name].safeParse(args);
  if (!checked.success) throw new Error(describeMismatch(checked.error));
  return handlers[name](checked.data as ArgumentsOf<Name>, caller);
}
