import { readFile } from 'node:fs/promises';
import type { ArgumentsOf } from '../../contract/commands';
import type { Inspection } from '../../contract/inspection';
import { EMPTY_REPORT, templateSchema } from '../../contract/report';
import { checkPoolLevel } from '../../derived/site-limits';
import { LENGTH_UNITS, lengthText } from '../../derived/units';
import { writeAtomically } from '../../files/atomic';
import { inside } from '../../files/inside';
import { STILLS_FOLDER } from '../../inspection/findings';
import { InspectionFolder } from '../../inspection/folder';
import { POOL_LEVEL_ALARM } from '../inspections';
import type { Services } from '../services';

/** The next inspection is most often of the same dam, but seldom at the same level. */
export async function createLike(
  { publisher, alarms, inspections }: Services,
  last: { readonly name: string; readonly content: Inspection },
  { name, poolLevelM }: { readonly name: string; readonly poolLevelM?: number },
): Promise<void> {
  const { site } = last.content;
  const unit = LENGTH_UNITS[publisher.state.preferences.units];
  if (poolLevelM !== undefined) checkPoolLevel(site, poolLevelM, unit);
  await inspections.create(name, {
    ...last.content,
    site: site && { ...site, poolLevelM: poolLevelM ?? site.poolLevelM },
  });
  if (!site || poolLevelM !== undefined || last.content.isSimulated) return;
  const text = `${name} has the pool level of ${last.name}, ${lengthText(site.poolLevelM, unit)}. Give today's in Set-up, or when you connect.`;
  alarms.set(POOL_LEVEL_ALARM, 'warning', text);
}

/** Opens a new inspection of the same dam for the same client, which is compared with the old. */
export async function duplicate(
  services: Services,
  { name, to, poolLevelM }: ArgumentsOf<'library.duplicate'>,
): Promise<void> {
  const { inspections, pool } = services;
  await inspections.saver.flush();
  const { path: from, content } = await InspectionFolder.open(await inspections.pathOf(name));
  const next = lastingPartOf(content);
  await createLike(services, { name, content: next }, { name: to, poolLevelM });

  const { path: folder } = inspections.current;
  for (const file of [next.underlay?.file, next.report?.logoFile]) {
    if (file === undefined) continue;
    const bytes = await readFile(await inside(from, STILLS_FOLDER, file));
    await writeAtomically(await inside(folder, STILLS_FOLDER, file), bytes);
  }
  const earlier = await pool.run('keepEarlier', { folder, from });
  if (inspections.current.path !== folder) throw new Error('Another inspection was opened.');
  await inspections.change({ earlier });
}

/** Nothing that was seen, found, concluded or dated. */
function lastingPartOf(content: Inspection): Inspection {
  const { isSimulated, site, survey, underlay, guardZones, network, report } = content;
  const { signOff, ...template } = templateSchema.parse(report ?? EMPTY_REPORT);
  const { client, logoFile } = report ?? EMPTY_REPORT;
  const headings = { ...template, client, logoFile, signOff: { ...signOff, date: '' } };
  return {
    ...{ isSimulated, site, survey, underlay, guardZones, network },
    report: report && { ...EMPTY_REPORT, ...headings },
  };
}
