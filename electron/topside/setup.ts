import type { Inspection } from '../contract/inspection';
import { areaMiss } from '../derived/site-limits';
import { LENGTH_UNITS } from '../derived/units';
import { InspectionFolder } from '../inspection/folder';
import { listPorts } from '../rig/real-wiring';
import type { DiveCorrections } from './corrections';
import type { DiveService } from './dive/service';
import { POOL_LEVEL_ALARM } from './inspections';
import { createLike } from './library/duplicate';
import type { Handlers } from './requests';
import type { Services } from './services';

export function setupHandlers(
  { publisher, settings, videoScript }: Services,
  dives: DiveService,
): Handlers<'setup'> {
  return {
    'setup.ports': () => listPorts(videoScript),
    'setup.preferences': (changes) =>
      settings.change({ preferences: { ...publisher.state.preferences, ...changes } }),
    'setup.controls': (controls, client) => {
      dives.checkIdle(client);
      return settings.change({ controls });
    },
    'setup.profiles': ({ profiles }, client) => {
      const isChanged = JSON.stringify(profiles[0]) !== JSON.stringify(publisher.state.profiles[0]);
      if (publisher.state.dive.kind === 'live' && isChanged) {
        dives.checkIdle(client);
        dives.dive.equip(profiles[0]);
      }
      return settings.change({ profiles });
    },
  };
}

export function inspectionHandlers(
  services: Services,
  dives: DiveService,
  corrections: DiveCorrections,
): Handlers<'inspection'> {
  const { publisher, alarms, inspections, pool } = services;
  return {
    'inspection.open': ({ name }) => inspections.open(name),
    'inspection.view': ({ name }) => inspections.view(name),
    'inspection.create': async ({ like, ...wanted }) => {
      const { name, content } =
        typeof like === 'string'
          ? await InspectionFolder.open(await inspections.pathOf(like))
          : inspections.current;
      const { site, survey }: Partial<Inspection> =
        like === null || content.isSimulated ? {} : content;
      await createLike(services, { name, content: { isSimulated: false, site, survey } }, wanted);
    },
    'inspection.describe': async (changes, client) => {
      const { site, survey } = { ...inspections.current.content, ...changes };
      const unit = LENGTH_UNITS[publisher.state.preferences.units];
      const miss = site && survey && areaMiss(site, survey.area, unit);
      if (miss) throw new Error(miss.text);
      await corrections.describe(changes, client);
      alarms.clear(POOL_LEVEL_ALARM);
    },
    'inspection.readElevation': ({ upload }, { uploads }) => {
      const { path, name } = uploads.get(upload);
      return pool.run('elevation', { path, name }).finally(() => uploads.discard(upload));
    },
    'inspection.keepDrawing': async ({ upload }, { uploads }) => {
      const { path, name } = uploads.get(upload);
      await inspections.flush();
      return pool
        .run('drawing', { path, name, folder: inspections.current.path })
        .finally(() => uploads.discard(upload));
    },
    'inspection.underlay': ({ underlay }) => inspections.change({ underlay }),
    'inspection.clearCoverage': (_, client) => {
      dives.checkControl(client);
      return corrections.clearCoverage();
    },
  };
}
