import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Inspection } from '../../contract/inspection';
import { KEPT_REHEARSALS } from '../../contract/library';
import { describeFileError } from '../../files/file-error';
import { FINDINGS_FOLDER } from '../../inspection/findings';
import { InspectionFolder } from '../../inspection/folder';
import { inspectionFolder } from '../../inspection/library';
import type { Services } from '../services';

/** As the console names one. A user who gives it another name means to keep it. */
const UNNAMED = /^Simulated \d{4}-\d\d-\d\d( \(\d+\))?$/;
const CAUSE = 'rehearsals';

/** Once a new rehearsal is open, moves the oldest to the trash. A failure is only an alarm. */
export async function clearOldRehearsals(services: Services): Promise<void> {
  const { home, inspections, publisher, alarms, moveToTrash } = services;
  const { replay } = publisher.state;
  const replayed = replay.kind === 'recording' ? replay.inspection : undefined;
  try {
    const others: { name: string; path: string; changedMs: number }[] = [];
    for (const name of await inspections.list()) {
      if (!UNNAMED.test(name) || name === inspections.current.name) continue;
      const path = inspectionFolder(home, name);
      const content = await InspectionFolder.contentOf(path).catch(() => undefined);
      if (content?.isSimulated && !content.isArchived && !(await holdsWork(path, content)))
        others.push({ name, path, changedMs: (await stat(path)).mtimeMs });
    }
    others.sort((a, b) => b.changedMs - a.changedMs);
    for (const { name, path } of others.slice(KEPT_REHEARSALS - 1))
      if (name !== replayed && !inspections.saver.holdsAnyOf(path)) await moveToTrash(path);
    alarms.clear(CAUSE);
  } catch (error) {
    const text = `Old rehearsals could not be moved to the trash: ${describeFileError(error)}.`;
    alarms.set(CAUSE, 'warning', text);
  }
  await inspections.list();
}

/** A finding or a report is somebody's work, though the dive was only a rehearsal. */
async function holdsWork(path: string, { report }: Inspection): Promise<boolean> {
  const findings = await readdir(join(path, FINDINGS_FOLDER)).catch(() => []);
  return report !== undefined || findings.length > 0;
}
