import { basename } from 'node:path';
import { findingSchema, labelOf, type Finding } from '../../contract/finding';
import type { StreamName } from '../../contract/messages';
import { leadingWith, withMarks, withoutShot, withPin, withShot } from '../../derived/shots';
import { checkSpot } from '../../derived/site-limits';
import { LENGTH_UNITS } from '../../derived/units';
import type { DiveService } from '../dive/service';
import type { Handlers } from '../requests';
import type { Services } from '../services';
import { FrameChoice } from './frames';
import { momentOn } from './moment';
import { bareFinding, makeStills } from './stills';

const CAUSE = 'finding';

/** Marks and edits findings. A mark is taken at once, and its pictures are made afterwards. */
export class FindingsService {
  readonly #developing = new Set<Promise<void>>();
  readonly #frames: FrameChoice;

  constructor(
    private readonly services: Services,
    private readonly dives: DiveService,
  ) {
    this.#frames = new FrameChoice(services);
    services.inspections.onLeaving(() => this.#settled());
  }

  readonly handlers: Handlers<'findings'> = {
    'findings.mark': ({ stage }) => this.#mark(stage),
    'findings.edit': ({ number, ...edit }) =>
      this.#change(number, (finding) => edited(finding, edit)),
    'findings.draw': ({ number, file, marks }) =>
      this.#change(number, (finding) => withMarks(finding, file, marks)),
    'findings.pin': ({ number, file, at }) =>
      this.#change(number, (finding) => withPin(finding, file, at)),
    'findings.place': ({ number, given }) => {
      const { inspection, preferences } = this.services.publisher.state;
      if (given && inspection.site)
        checkSpot(inspection.site, given, LENGTH_UNITS[preferences.units]);
      return this.#change(number, (finding) => ({ ...finding, given }));
    },
    'findings.readFrames': ({ number, timeS }) => {
      this.#frames.read(this.services.inspections.findingStore.get(number), timeS);
    },
    'findings.closeFrames': () => this.#frames.close(),
    'findings.keepFrame': async ({ number, file, replaces }) => {
      const { findingStore } = this.services.inspections;
      const shot = await this.#frames.keep(number, file);
      await findingStore.put(withShot(findingStore.get(number), shot, replaces));
    },
    'findings.leadWith': ({ number, file }) =>
      this.#change(number, (finding) => leadingWith(finding, file)),
    'findings.removeStill': ({ number, file }) =>
      this.#change(number, (finding) => withoutShot(finding, file)),
    'findings.delete': ({ number }) => this.services.inspections.findingStore.delete(number),
    'findings.undo': () => this.services.inspections.findingStore.undo(),
  };

  /** Resolves once every finding has its pictures, and has been offered to the disk. */
  async #settled(): Promise<void> {
    await Promise.all(this.#developing);
    await this.services.inspections.saver.flush();
  }

  async close(): Promise<void> {
    await Promise.all([this.#settled(), this.#frames.close()]);
  }

  #change(number: number, changed: (finding: Finding) => Finding): Promise<void> {
    const { findingStore } = this.services.inspections;
    return findingStore.put(changed(findingStore.get(number)));
  }

  async #mark(stage: StreamName): Promise<number> {
    const { publisher, alarms, inspections, pool, videoScript } = this.services;
    const { recording, startedMs, inspection } = this.#recordingOn(stage);
    const moment = momentOn(publisher[stage]);
    if (inspection !== inspections.current.name) await inspections.view(inspection);
    const { findingStore } = inspections;
    const finding = bareFinding(findingStore.takeNumber(), recording, startedMs, moment);
    if (stage === 'live') {
      const { dive } = this.dives;
      dive.emit({
        kind: 'command',
        timeS: dive.nowS,
        command: 'mark',
        args: { finding: labelOf(finding) },
      });
    }

    const saved = findingStore.put(finding);
    const darkroom = {
      folder: findingStore.folder,
      pool,
      videoScript,
      save: inspections.saver.save,
    };
    const developed = makeStills(finding, moment, darkroom)
      .then(({ pictures, faults }) => {
        alarms.set(CAUSE, 'warning', faults.length > 0 ? `${faults.join('. ')}.` : undefined);
        return findingStore.complete(finding.number, pictures);
      })
      .finally(() => this.#developing.delete(developed));
    this.#developing.add(developed);
    await saved;
    return finding.number;
  }

  /** What is marked in a recording belongs to that recording's own inspection. */
  #recordingOn(stage: StreamName): { recording: string; startedMs: number; inspection: string } {
    if (stage === 'live') {
      const { recorder, startedMs, inspection } = this.dives.dive;
      return { recording: basename(recorder.path), startedMs, inspection: inspection.name };
    }
    const { replay } = this.services.publisher.state;
    if (replay.kind !== 'recording' || replay.inspection === undefined)
      throw new Error('Findings can be marked only in a recording that is in an inspection.');
    return { recording: replay.name, startedMs: replay.startedMs, inspection: replay.inspection };
  }
}

function edited(finding: Finding, edit: Record<string, unknown>): Finding {
  const changes = Object.entries(edit)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, value ?? undefined]);
  return findingSchema.parse({ ...finding, ...Object.fromEntries(changes) });
}
