import type { Inspection } from '../contract/inspection';
import { checkPoolLevel } from '../derived/site-limits';
import { LENGTH_UNITS, lengthText } from '../derived/units';
import { listPorts } from '../rig/real-wiring';
import type { DiveCorrections } from './corrections';
import type { DiveService } from './dive/service';
import { POOL_LEVEL_ALARM } from './inspections';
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
  { publisher, alarms, inspections, pool }: Services,
  dives: DiveService,
  corrections: DiveCorrections,
): Handlers<'inspection'> {
  return {
    'inspection.open': ({ name }) => inspections.open(name),
    'inspection.view': ({ name }) => inspections.view(name),
    'inspection.create': async ({ name, poolLevelM }) => {
      // The next inspection is most often of the same dam, but seldom at the same level.
      const { name: last, content } = inspections.current;
      const { site, survey }: Partial<Inspection> = content.isSimulated ? {} : content;
      const unit = LENGTH_UNITS[publisher.state.preferences.units];
      if (poolLevelM !== undefined) checkPoolLevel(site, poolLevelM, unit);
      await inspections.create(name, {
        isSimulated: false,
        site: site && { ...site, poolLevelM: poolLevelM ?? site.poolLevelM },
        survey,
      });
      if (!site || poolLevelM !== undefined) return;
      const text = `${name} has the pool level of ${last}, ${lengthText(site.poolLevelM, unit)}. Give today's in Set-up, or when you connect.`;
      alarms.set(POOL_LEVEL_ALARM, 'warning', text);
    },
    'inspection.describe': async (changes, client) => {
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
