import type { Handlers } from '../requests';
import type { Services } from '../services';
import type { DiveDesk } from './desk';

export function checkHandlers({ board }: Services, dives: DiveDesk): Handlers<'checks'> {
  return {
    'checks.remedy': ({ id }, client) => {
      dives.checkIdle(client);
      const changes = board.state.checks.find((check) => check.id === id)?.changes;
      if (!changes) throw new Error('There is no parameter to change for that check.');
    },
  };
}
