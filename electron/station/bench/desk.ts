import type { Handlers } from '../requests';
import type { Services } from '../services';

export class BenchDesk {
  readonly handlers: Handlers<'bench'> = { 'bench.stop': () => undefined };

  constructor(readonly services: Services) {}

  open(): Promise<void> {
    return Promise.resolve();
  }

  close(): Promise<void> {
    return Promise.resolve();
  }
}
