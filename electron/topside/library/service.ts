import { dirname, join } from 'node:path';
import { renamePatiently } from '../../files/atomic';
import { describeFileError } from '../../files/file-error';
import { InspectionFolder } from '../../inspection/folder';
import { summarise, summariseAll } from '../../inspection/summary';
import type { JobControl } from '../../workers/run-job';
import { JobSlot } from '../job-slot';
import type { Handlers } from '../requests';
import type { Services } from '../services';
import { duplicate } from './duplicate';

/** Lists the home's inspections, and renames, duplicates, archives and deletes them. */
export class LibraryService {
  readonly #reading: JobSlot<null>;

  constructor(
    private readonly services: Services,
    private readonly closeReplay: () => Promise<void>,
  ) {
    this.#reading = new JobSlot((libraryReading) => {
      services.publisher.set({ libraryReading });
    });
  }

  readonly handlers: Handlers<'library'> = {
    'library.read': () => {
      this.#read();
    },
    'library.cancel': () => this.close(),
    'library.rename': ({ name, to }) =>
      this.#refile(name, to, 'renamed', (path) => renamePatiently(path, join(dirname(path), to))),
    'library.archive': ({ name, isArchived }) =>
      this.#refile(name, isArchived ? undefined : name, 'changed', async (path) => {
        await (await InspectionFolder.open(path)).change({ isArchived });
      }),
    'library.delete': ({ name }) =>
      this.#refile(name, undefined, 'moved to the trash', this.services.moveToTrash),
    'library.duplicate': (args) =>
      duplicate(this.services, args).finally(() => {
        this.#read();
      }),
  };

  close(): Promise<void> {
    return this.#reading.cancel();
  }

  #read(): void {
    this.#reading.start((control) => this.#summarise(control));
  }

  /** The list comes at once. Shares, depths and pictures follow, unless a dive needs the disk. */
  async #summarise({ signal, onProgress }: JobControl): Promise<null> {
    const { home, pool, publisher, inspections } = this.services;
    await inspections.saver.flush();
    let library = await summariseAll(home);
    publisher.set({ library });
    const isOpen = ({ name }: { name: string }): number =>
      Number(name === inspections.current.name);
    const unread = library
      .filter((each) => [each, ...each.dives].some(({ details, fault }) => !details && !fault))
      .sort((a, b) => isOpen(b) - isOpen(a));
    for (const [i, summary] of unread.entries()) {
      if (publisher.state.dive.kind !== 'none') break;
      const onShare = (share: number): void => onProgress?.((i + share) / unread.length);
      await pool.run('cacheDetails', { home, summary }, { signal, onProgress: onShare });
      const full = await summarise(home, summary.name);
      library = library.map((each) => (each === summary ? full : each));
      publisher.set({ library });
    }
    return null;
  }

  async #refile(
    name: string,
    successor: string | undefined,
    verb: string,
    change: (path: string) => Promise<void>,
  ): Promise<void> {
    const { publisher, inspections } = this.services;
    try {
      await inspections.refile(name, successor, async (path) => {
        const { replay, backlog } = publisher.state;
        if (backlog?.dives.some((dive) => dirname(dirname(dive.path)) === path))
          throw new Error(`A dive of ${name} is not saved yet.`);
        await this.#reading.cancel();
        if (replay.kind === 'recording' && replay.inspection === name) await this.closeReplay();
        await change(path).catch((cause: unknown) => {
          const text = `${name} was not ${verb}, and is as it was: ${describeFileError(cause)}.`;
          throw new Error(text, { cause });
        });
      });
    } finally {
      this.#read();
    }
  }
}
