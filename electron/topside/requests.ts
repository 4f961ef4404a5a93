import { z } from 'zod';
import { COMMANDS, type ArgumentsOf, type CommandName, type ResultOf } from '../contract/commands';
import type { TopsideMessage } from '../contract/messages';
import { mismatchText } from '../derived/mismatch';
import { LENGTH_UNITS } from '../derived/units';
import type { Client } from './client';

type AllHandlers = {
  [Name in CommandName]: (
    args: ArgumentsOf<Name>,
    client: Client,
  ) => ResultOf<Name> | Promise<ResultOf<Name>>;
};

/** Carries out the commands of one group, such as `review`. */
export type Handlers<Group extends string> = Pick<
  AllHandlers,
  Extract<CommandName, `${Group}.${string}`>
>;

const requestSchema = z.object({ id: z.number(), command: z.string(), args: z.unknown() });

/** Checks and carries out whatever a window sent. What is not even a request gets no answer. */
export async function answer(
  message: unknown,
  handlers: AllHandlers,
  client: Client,
  unit = LENGTH_UNITS.metric,
): Promise<TopsideMessage | undefined> {
  const request = requestSchema.safeParse(message);
  if (!request.success) return undefined;
  const { id, command, args } = request.data;
  try {
    if (!isCommand(command)) throw new Error('The topside knows no such command.');
    client.checkMay(command);
    const checked = COMMANDS[command].safeParse(args);
    if (!checked.success) throw new Error(mismatchText(checked.error, unit));
    return { type: 'result', id, result: await carryOut(command, checked.data, handlers, client) };
  } catch (error) {
    return { type: 'refusal', id, reason: error instanceof Error ? error.message : String(error) };
  }
}

function isCommand(name: string): name is CommandName {
  return Object.hasOwn(COMMANDS, name);
}

function carryOut<Name extends CommandName>(
  name: Name,
  args: unknown,
  handlers: AllHandlers,
  client: Client,
): ResultOf<Name> | Promise<ResultOf<Name>> {
  return handlers[name](args as ArgumentsOf<Name>, client);
}
