import { access, constants } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { EXTENSIONS, ZIP, type Deliverable, type Delivery } from '../../contract/deliverables';
import { labelOf } from '../../contract/finding';
import { deliver } from '../../deliverables/deliver';
import { describeFileError } from '../../files/file-error';
import { makeScratch, type Scratch } from '../../files/scratch';
import type { JobControl } from '../../workers/run-job';
import { JobSlot } from '../job-slot';
import type { Handlers } from '../requests';
import type { Services } from '../services';

/** Makes what goes to a client with the report, one thing at a time. */
export class DeliverablesService {
  readonly #job: JobSlot<Delivery>;
  #scratch?: Scratch;
  /** The file that waits for a window to fetch it. */
  #waiting?: string;

  constructor(private readonly services: Services) {
    this.#job = new JobSlot((delivery) => {
      services.publisher.set({ delivery });
    });
    services.inspections.onLeaving(this.close.bind(this));
  }

  readonly handlers: Handlers<'deliverables'> = {
    'deliverables.dives': () => {
      const { pool, inspections } = this.services;
      return pool.run('listDives', { folder: inspections.current.path });
    },
    'deliverables.make': async ({ deliverable, parent }) => {
      if (parent !== undefined) await checkWritable(parent);
      this.#job.start((control) => this.#make(deliverable, parent, control));
    },
    'deliverables.fetch': (_, client) => {
      if (this.#waiting === undefined) throw new Error('No file is waiting. Make it again.');
      return client.offer(this.#waiting, basename(this.#waiting));
    },
    'deliverables.cancel': () => this.close(),
  };

  async close(): Promise<void> {
    await this.#job.cancel();
    await this.#clear();
  }

  async #make(
    deliverable: Deliverable,
    parent: string | undefined,
    control: JobControl,
  ): Promise<Delivery> {
    const { inspections, pool, publisher } = this.services;
    await this.#clear();
    // It is made from the folder, so all must be there first.
    await inspections.flush();
    const { path: folder, name: inspection } = inspections.current;
    const stem = `${inspection} ${nounOf(deliverable)}`;
    const extension = EXTENSIONS[deliverable.kind];
    if (parent !== undefined) {
      const savedIn = await unusedIn(parent, stem);
      const out = extension === '' ? savedIn : join(savedIn, stem + extension);
      const warnings = await deliver(pool, { folder, deliverable, out }, control);
      return { name: stem, savedIn, warnings };
    }

    // A browser saves one file at a time, and may rename it, which would part a drawing from its pictures.
    const hasPictures = deliverable.kind === 'drawing' && publisher.state.mosaic !== null;
    const name = stem + (extension === '' || hasPictures ? ZIP : extension);
    this.#scratch = await makeScratch();
    const out = join(dirname(this.#scratch.path), name);
    const warnings = await deliver(pool, { folder, deliverable, out }, control);
    this.#waiting = out;
    return { name, warnings };
  }

  async #clear(): Promise<void> {
    const scratch = this.#scratch;
    [this.#scratch, this.#waiting] = [undefined, undefined];
    await scratch?.remove();
  }
}

function nounOf(deliverable: Deliverable): string {
  if (deliverable.kind === 'clip') return labelOf({ number: deliverable.finding });
  if (deliverable.kind !== 'video') return deliverable.kind;
  const { dive = '', fromS, toS } = deliverable;
  const whole = /^\d+$/.test(dive) ? `dive ${dive}` : 'dive';
  return (fromS ?? toS) === undefined ? whole : `${whole} from ${Math.floor(fromS ?? 0)} s`;
}

async function checkWritable(parent: string): Promise<void> {
  if (!isAbsolute(parent)) throw new Error(`Give the whole path of the folder, not ${parent}.`);
  await access(parent, constants.W_OK).catch((cause: unknown) => {
    throw new Error(`Cannot write in ${parent}: ${describeFileError(cause)}.`, { cause });
  });
}

async function unusedIn(parent: string, name: string): Promise<string> {
  for (let count = 1; ; count++) {
    const path = join(parent, count === 1 ? name : `${name} ${count}`);
    const isTaken = await access(path).then(
      () => true,
      () => false,
    );
    if (!isTaken) return path;
  }
}
