import { mkdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { ArgumentsOf } from '../../contract/commands';
import {
  NO_FOOTAGE,
  type FileRole,
  type FootageOptions,
  type FootageState,
} from '../../contract/footage';
import { renamePatiently } from '../../files/atomic';
import type { Identified } from '../../footage/identify';
import { FootageImport } from '../../footage/import';
import { picturePath } from '../../footage/work-folder';
import { inspectionFolder, namesIn } from '../../inspection/library';
import type { JobControl } from '../../workers/run-job';
import type { Client } from '../client';
import type { DiveService } from '../dive/service';
import { JobSlot } from '../job-slot';
import type { Handlers } from '../requests';
import type { Services } from '../services';
import type { Upload } from '../uploads';

/** In the home, since footage may be far larger than the system's temporary folder. */
const WORK_FOLDER = '.import';

type HeldFile = Upload & Identified & { readonly modifiedMs: number };

/** Holds one import at a time, from its first file to its inspection. It outlives the window. */
export class FootageService {
  readonly #work: string;
  readonly #job = new JobSlot<null>((job) => {
    this.#show({ job });
  });
  #files: HeldFile[] = [];
  #import: FootageImport;
  /** Settles once whatever an earlier import or a crash left in the work folder is gone. */
  #cleared: Promise<void>;

  constructor(
    private readonly services: Services,
    private readonly dives: DiveService,
    private readonly buildMosaic: (client: Client) => void,
  ) {
    this.#work = join(services.home, WORK_FOLDER);
    this.#import = new FootageImport(services.pool, this.#work, true);
    this.#cleared = removeAll(this.#work).catch(() => undefined);
  }

  readonly handlers: Handlers<'footage'> = {
    'footage.beginUpload': async ({ name }, { uploads }) => {
      await this.#cleared;
      await mkdir(this.#work, { recursive: true });
      return uploads.begin(name, this.#work);
    },
    'footage.add': (args, client) => this.#add(args, client),
    'footage.remove': ({ name }) => this.#change((file) => file.name !== name),
    'footage.place': (options) => {
      this.#place(options);
    },
    'footage.picture': ({ timeS }) =>
      readFile(picturePath(this.#work, timeS)).catch((cause: unknown) => {
        throw new Error('That picture is not held.', { cause });
      }),
    'footage.finish': (args, client) => this.#finish(args, client),
    'footage.cancel': () => this.#job.cancel(),
    'footage.discard': () => this.close(),
  };

  async close(): Promise<void> {
    await this.#job.cancel();
    await this.#clear();
    this.#show(NO_FOOTAGE);
  }

  async #add(
    { upload, modifiedMs }: ArgumentsOf<'footage.add'>,
    { uploads }: Client,
  ): Promise<void> {
    const { path, name } = uploads.get(upload);
    try {
      const [identified] = await this.services.pool.run('identifyFootage', {
        files: [{ path, name }],
      });
      const file = { ...uploads.get(upload), ...identified, modifiedMs };
      uploads.release(upload);
      await this.#change((other) => other.name !== name && !(other.lens && file.lens), file);
    } finally {
      await uploads.discard(upload);
    }
  }

  /** Whatever was made of the files before no longer holds. */
  async #change(stays: (file: HeldFile) => boolean, ...added: HeldFile[]): Promise<void> {
    await this.#job.cancel();
    const gone = this.#files.filter((file) => !stays(file));
    this.#files = [...this.#files.filter(stays), ...added];
    const files = this.#files.map(({ name, role, summary, needsRange }) => ({
      name,
      role,
      summary,
      needsRange,
    }));
    this.#show({ files, draft: null });
    await Promise.all(gone.map((file) => file.remove()));
  }

  #place(options: FootageOptions): void {
    const held = (role: FileRole): HeldFile[] => this.#files.filter((file) => file.role === role);
    const videos = held('video').map(({ path, name, modifiedMs }) => ({ path, name, modifiedMs }));
    if (videos.length === 0) throw new Error('Add a video first.');
    const logs = held('log').map(({ path, name }) => ({ path, name }));
    const sources = { videos, logs, lens: held('lens').at(0)?.lens, options };
    this.#start('placing', async (control) => {
      this.#show({ draft: await this.#import.place(sources, control) });
    });
  }

  async #finish(
    { name, ...choices }: ArgumentsOf<'footage.finish'>,
    client: Client,
  ): Promise<void> {
    const { home, publisher, inspections } = this.services;
    const { footage, dive, nextDive } = publisher.state;
    if (!footage.draft || footage.job.phase === 'running')
      throw new Error('Follow the face first.');
    const names = [nextDive.inspection, ...(await namesIn(inspectionFolder(home, ''), 'folders'))];
    if (names.some((other) => other.toLowerCase() === name.toLowerCase()))
      throw new Error(`There already is an inspection called ${name}.`);
    if (dive.kind === 'live') throw new Error('End the dive first.');
    this.dives.checkIdle(client);
    await this.dives.end();

    this.#start('writing', async (control) => {
      const draft = join(this.#work, 'inspection');
      await removeAll(draft);
      const { origin } = await this.#import.write(draft, name, choices, control);
      await mkdir(inspectionFolder(home, ''), { recursive: true });
      await renamePatiently(draft, inspectionFolder(home, name));
      await this.#clear();
      this.#show({ files: [], draft: null });
      if (this.dives.current) throw new Error(`${name} is made. End the dive to open it.`);
      await inspections.view(name);
      if (origin !== undefined) this.buildMosaic(client);
    });
  }

  #start(task: FootageState['task'], work: (control: JobControl) => Promise<void>): void {
    this.#job.start((control) => work(control).then(() => null));
    this.#show({ task });
  }

  #clear(): Promise<void> {
    this.#files = [];
    this.#import = new FootageImport(this.services.pool, this.#work, true);
    return (this.#cleared = removeAll(this.#work).catch(() => undefined));
  }

  #show(changes: Partial<FootageState>): void {
    const { publisher } = this.services;
    publisher.set({ footage: { ...publisher.state.footage, ...changes } });
  }
}

function removeAll(folder: string): Promise<void> {
  return rm(folder, { recursive: true, force: true, maxRetries: 3 });
}
