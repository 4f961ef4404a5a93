import type { Handlers } from '../requests';
import type { Services } from '../services';
import type { DiveService } from './service';

export function checkHandlers(_: Services, dives: DiveService): Handlers<'checks'> {
  return {
    'checks.remedy': ({ id }, client) => {
      dives.checkIdle(client);
      const { dive } = dives;
      dive.emit({ kind: 'command', timeS: dive.nowS, command: 'remedy', args: { id } });
      return dive.checks.remedy(id);
    },
  };
}
