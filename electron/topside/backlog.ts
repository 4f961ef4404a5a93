import { basename, dirname, isAbsolute, join, relative } from 'node:path';
import { describeFileError } from '../files/file-error';
import { copyWithoutRecordings, newFolderIn } from '../inspection/copy';
import type { Recorder } from '../recording/recorder';
import type { Services } from './services';

const RETRY_AFTER_MS = 2000;

/** The ends of dives that the disk refused. They wait in memory for room, or for another folder. */
export class Backlog {
  readonly #recorders = new Set<Recorder>();
  #retryTimer?: NodeJS.Timeout;
  #isCopying = false;

  constructor(
    private readonly services: Pick<Services, 'home' | 'publisher' | 'alarms' | 'inspections'>,
  ) {}

  /** Takes a recorder that has been closed. One that has written everything is let go. */
  keep(recorder: Recorder): void {
    if (recorder.disk.queuedBytes === 0) return;
    this.#recorders.add(recorder);
    this.#publish();
  }

  /** Makes a new inspection folder in `parent` for each that has a dive waiting. */
  async saveIn(parent: string): Promise<void> {
    const { home, inspections } = this.services;
    if (this.#recorders.size === 0) throw new Error('Every dive has been saved.');
    if (this.#isCopying) throw new Error('The dive is being saved already.');
    if (!isAbsolute(parent)) throw new Error(`Give the whole path of the folder, not ${parent}.`);
    const fromHome = relative(home, parent);
    if (!isAbsolute(fromHome) && !fromHome.startsWith('..'))
      throw new Error(`Choose a folder outside ${home}, on a disk that has room.`);

    this.#isCopying = true;
    this.#publish();
    try {
      for (const folder of new Set([...this.#recorders].map(folderOf))) {
        const copy = await newFolderIn(parent, basename(folder));
        const recorders = [...this.#recorders].filter((each) => folderOf(each) === folder);
        const areWhole: boolean[] = [];
        for (const recorder of recorders)
          areWhole.push(await recorder.copyTo(join(copy, relative(folder, recorder.path))));
        areWhole.push(await copyWithoutRecordings(folder, copy));
        await inspections.saver.copyUnsaved(folder, copy);
        for (const recorder of recorders) {
          this.#recorders.delete(recorder);
          await recorder.disk.abandon();
        }
        this.#sayWhere(folder, copy, areWhole.every(Boolean));
      }
    } catch (cause) {
      const reason = `The dive was not saved in ${parent}: ${describeFileError(cause)}.`;
      throw new Error(`${reason} It is still held in memory.`, { cause });
    } finally {
      this.#isCopying = false;
      this.#publish();
    }
  }

  #sayWhere(folder: string, copy: string, isWhole: boolean): void {
    const text = isWhole
      ? `The dive is saved in ${copy}, with the findings. Once there is room, copy its recording over the short one in ${folder}.`
      : `What was in memory is saved in ${copy}. Some of what was already in ${folder} could not be read, and is not in that copy.`;
    this.services.alarms.set(`saved in ${copy}`, 'warning', text);
  }

  async #retry(): Promise<void> {
    for (const recorder of this.#recorders) {
      if (this.#isCopying) return;
      const { path, disk } = recorder;
      await disk.close();
      if (disk.queuedBytes > 0) continue;
      this.#recorders.delete(recorder);
      const text = disk.fault && `The end of ${path} may not have been kept: ${disk.fault}.`;
      this.services.alarms.set(`end of ${path}`, 'danger', text);
    }
    this.#publish();
  }

  #publish(): void {
    const dives = [...this.#recorders].map(({ path, disk }) => ({
      path,
      bytes: disk.queuedBytes,
      fault: disk.fault ?? 'the disk is not keeping up',
    }));
    const isCopying = this.#isCopying;
    this.services.publisher.set({ backlog: dives.length > 0 ? { dives, isCopying } : null });
    clearTimeout(this.#retryTimer);
    if (dives.length > 0 && !isCopying)
      this.#retryTimer = setTimeout(() => void this.#retry(), RETRY_AFTER_MS).unref();
  }
}

function folderOf({ path }: Recorder): string {
  return dirname(dirname(path));
}
