import type { Handlers } from '../requests';
import type { DiveService } from './service';

export function checkHandlers(dives: DiveService): Handlers<'checks'> {
  return {
    'checks.remedy': ({ id }, client) => {
      dives.checkIdle(client);
      const { dive } = dives;
      dive.emit({ kind: 'command', timeS: dive.nowS, command: 'remedy', args: { id } });
      return dive.checks.remedy(id);
    },
  };
}
