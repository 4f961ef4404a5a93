import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { EMPTY_REPORT, type Made, type ReportFormat } from '../../contract/report';
import type { Download } from '../../contract/review';
import type { TopsideState } from '../../contract/state';
import { makeScratch, type Scratch } from '../../files/scratch';
import { inspectionFolder } from '../../inspection/library';
import { issuedFile } from '../../report/revisions';
import type { JobControl } from '../../workers/run-job';
import type { Client } from '../client';
import { JobSlot } from '../job-slot';
import type { Handlers } from '../requests';
import type { Services } from '../services';
import { Templates } from './templates';

type JobName = keyof TopsideState['making'];

/** A file that has been made, and the name to save it under. */
interface Product extends Scratch {
  readonly name: string;
}

/** Makes what is handed to a client: the mosaic, and the report with its preview and revisions. */
export class ReportService {
  readonly #jobs: Record<JobName, JobSlot<Made>>;
  #products: Record<'preview' | 'export', Product[]> = { preview: [], export: [] };
  readonly #templates: Templates;
  #serial = 0;

  constructor(private readonly services: Services) {
    const { publisher } = services;
    const slot = (name: JobName): JobSlot<Made> =>
      new JobSlot((job) => {
        publisher.set({ making: { ...publisher.state.making, [name]: job } });
      });
    this.#jobs = {
      mosaic: slot('mosaic'),
      preview: slot('preview'),
      export: slot('export'),
      issue: slot('issue'),
    };
    this.#templates = new Templates(services.home);
    services.inspections.onLeaving(this.close.bind(this));
  }

  readonly handlers: Handlers<'report'> = {
    'report.edit': (text) => {
      const { inspections } = this.services;
      return inspections.change({
        report: { ...text, logoFile: inspections.current.content.report?.logoFile },
      });
    },
    'report.logo': ({ upload }, client) => this.#setLogo(client, upload),
    'report.compare': ({ inspection }) => this.#compareWith(inspection),
    'report.buildMosaic': () => {
      this.#start('mosaic', async (folder, control) => {
        const { buildMosaic } = await import('../../mosaic/build');
        this.services.publisher.set({
          mosaic: await buildMosaic(this.services.pool, folder, control),
        });
        return { warnings: [] };
      });
    },
    'report.preview': () => {
      this.#startReport('preview', 'html');
    },
    'report.export': ({ format }) => {
      if (format === 'png' || format === 'tiff') this.#startMosaicExport(format);
      else this.#startReport('export', format);
    },
    'report.fetch': (_, client): Promise<Download[]> =>
      Promise.all(this.#products.export.map(({ path, name }) => client.offer(path, name))),
    'report.cancel': ({ job }) => this.#jobs[job].cancel(),
    'report.issue': ({ note }) => {
      this.#start('issue', (folder, control) =>
        this.services.pool.run('issueReport', { folder, note }, control),
      );
    },
    'report.fetchIssued': async ({ number, format }, client) => {
      const { path: folder, name } = this.services.inspections.current;
      const path = await issuedFile(folder, number, format);
      return client.offer(path, `${name}, revision ${number}.${format}`);
    },
    'report.templates': () => this.#templates.names(),
    'report.saveTemplate': ({ name }) => {
      const { path: folder, content } = this.services.inspections.current;
      return this.#templates.save(name, content.report ?? EMPTY_REPORT, folder);
    },
    'report.applyTemplate': async ({ name }) => {
      const { inspections } = this.services;
      const { path: folder, content } = inspections.current;
      const report = await this.#templates.applied(name, content.report ?? EMPTY_REPORT, folder);
      if (inspections.current.path !== folder) throw new Error('Another inspection was opened.');
      await inspections.change({ report });
    },
    'report.deleteTemplate': ({ name }) => this.#templates.remove(name),
  };

  get previewPath(): string | undefined {
    return this.#products.preview.at(0)?.path;
  }

  async close(): Promise<void> {
    await Promise.all(Object.values(this.#jobs).map((job) => job.cancel()));
    await Promise.all([this.#clear('preview'), this.#clear('export')]);
  }

  #start(
    job: JobName,
    make: (folder: string, control: JobControl) => Promise<Omit<Made, 'serial'>>,
  ): void {
    const { inspections } = this.services;
    this.#jobs[job].start(async (control) => {
      if (job === 'preview' || job === 'export') await this.#clear(job);
      // What is made is read from the folder, so all must be there first.
      await inspections.flush();
      const { warnings, edition } = await make(inspections.current.path, control);
      return { warnings, edition, serial: ++this.#serial };
    });
  }

  #startReport(job: 'preview' | 'export', format: ReportFormat): void {
    this.#start(job, async (folder, control) => {
      const { path: out } = await this.#newProduct(job, `${basename(folder)}.${format}`);
      const order = { folder, out, format, isPreview: job === 'preview' };
      return this.services.pool.run('report', order, control);
    });
  }

  #startMosaicExport(format: 'png' | 'tiff'): void {
    this.#start('export', async (folder, control) => {
      const stem = `${basename(folder)} mosaic`;
      const { path: out } = await this.#newProduct('export', `${stem}.${format}`);
      const world = await this.services.pool.run('exportMosaic', { folder, out, format }, control);
      await writeFile((await this.#newProduct('export', stem + world.extension)).path, world.text);
      return { warnings: [] };
    });
  }

  async #newProduct(job: 'preview' | 'export', name: string): Promise<Product> {
    const product = { ...(await makeScratch()), name };
    this.#products[job].push(product);
    return product;
  }

  async #clear(job: 'preview' | 'export'): Promise<void> {
    await Promise.all(this.#products[job].splice(0).map((product) => product.remove()));
  }

  async #setLogo({ uploads }: Client, upload: number | null): Promise<void> {
    const { inspections, pool } = this.services;
    const { path: folder } = inspections.current;
    let logoFile: string | undefined;
    if (upload !== null) {
      const { path, name } = uploads.get(upload);
      logoFile = await pool
        .run('logo', { path, name, folder })
        .finally(() => uploads.discard(upload));
    }
    await inspections.change({
      report: { ...(inspections.current.content.report ?? EMPTY_REPORT), logoFile },
    });
  }

  async #compareWith(name: string | null): Promise<void> {
    const { home, publisher, inspections, pool } = this.services;
    const { path: folder } = inspections.current;
    if (name !== null && !publisher.state.inspections.includes(name))
      throw new Error(`There is no inspection called ${name}.`);
    const from = name === null ? undefined : inspectionFolder(home, name);
    const earlier = await pool.run('keepEarlier', { folder, from });
    if (inspections.current.path !== folder) throw new Error('Another inspection was opened.');
    await inspections.change({ earlier });
  }
}
