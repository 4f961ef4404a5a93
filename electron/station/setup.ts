import { listPorts } from '../rig/real-wiring';
import type { DiveDesk } from './dive/desk';
import type { Handlers } from './requests';
import type { Services } from './services';

export function setupHandlers(
  { board, settings, videoScript }: Services,
  dives: DiveDesk,
): Handlers<'setup'> {
  return {
    'setup.ports': () => listPorts(videoScript),
    'setup.preferences': (changes) =>
      settings.change({ preferences: { ...board.state.preferences, ...changes } }),
    'setup.controls': (controls, client) => {
      dives.checkIdle(client);
      return settings.change({ controls });
    },
    'setup.profiles': ({ profiles }, client) => {
      const isChanged = JSON.stringify(profiles[0]) !== JSON.stringify(board.state.profiles[0]);
      if (board.state.dive.kind === 'live' && isChanged) {
        dives.checkIdle(client);
        dives.dive.equip(profiles[0]);
      }
      return settings.change({ profiles });
    },
  };
}

export function inspectionHandlers(
  { board, inspections }: Services,
  dives: DiveDesk,
): Handlers<'inspection'> {
  return {
    'inspection.open': ({ name }) => inspections.open(name),
    'inspection.view': ({ name }) => inspections.view(name),
    'inspection.create': ({ name }) => {
      // The next inspection is most often of the same dam.
      const { isSimulated, site, survey } = inspections.current.content;
      return inspections.create(name, {
        isSimulated: false,
        ...(isSimulated ? {} : { site, survey }),
      });
    },
    'inspection.describe': async (changes, client) => {
      dives.checkControl(client);
      if (board.state.pilot.mode.name === 'survey') throw new Error('Pause the survey first.');
      const saved = inspections.change(changes);
      dives.current?.helm.pilot.shelve();
      dives.current?.sayWhatIsSet();
      await saved;
    },
    'inspection.clearCoverage': (_, client) => {
      dives.checkControl(client);
      return inspections.clearCoverage();
    },
  };
}
