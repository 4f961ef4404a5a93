import type { ArgumentsOf, CommandName, ResultOf } from '../../electron/contract/commands';
import type { TopsideMessage, Transport } from '../../electron/contract/messages';

type Reply = Extract<TopsideMessage, { id: number }>;

/** Matches the topside's replies to the commands that asked for them. */
export class Calls {
  readonly #transport: Transport;
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  #count = 0;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  ask<Name extends CommandName>(command: Name, args: ArgumentsOf<Name>): Promise<ResultOf<Name>> {
    return new Promise((resolve, reject) => {
      const id = ++this.#count;
      this.#transport.send({ id, command, args });
      this.#waiting.set(id, (reply) => {
        if (reply.type === 'result') resolve(reply.result as ResultOf<Name>);
        else reject(new Error(reply.reason));
      });
    });
  }

  settle(reply: Reply): void {
    this.#waiting.get(reply.id)?.(reply);
    this.#waiting.delete(reply.id);
  }

  refuseAll(reason: string): void {
    for (const id of this.#waiting.keys()) this.settle({ type: 'refusal', id, reason });
  }
}
