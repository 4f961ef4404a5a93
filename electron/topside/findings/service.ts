import { basename } from 'node:path';
import { labelOf } from '../../contract/finding';
import type { StreamName } from '../../contract/messages';
import type { DiveService } from '../dive/service';
import type { Handlers } from '../requests';
import type { Services } from '../services';
import { momentOn } from './moment';
import { bareFinding, makeStills } from './stills';

const CAUSE = 'finding';

/** Marks and edits findings. A mark is taken at once, and its pictures are made afterwards. */
export class FindingsService {
  readonly #developing = new Set<Promise<void>>();

  constructor(
    private readonly services: Services,
    private readonly dives: DiveService,
  ) {}

  readonly handlers: Handlers<'findings'> = {
    'findings.mark': ({ stage }) => this.#mark(stage),
    'findings.edit': ({ number, ...edit }) => {
      const { findingStore } = this.services.inspections;
      return findingStore.put({ ...findingStore.get(number), ...edit });
    },
    'findings.delete': ({ number }) => this.services.inspections.findingStore.delete(number),
    'findings.undo': () => this.services.inspections.findingStore.undo(),
  };

  /** Resolves once every finding has its pictures, and has been offered to the disk. */
  async settled(): Promise<void> {
    await Promise.all(this.#developing);
    await this.services.inspections.saver.flush();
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
