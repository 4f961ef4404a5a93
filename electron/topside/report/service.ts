import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { EMPTY_REPORT, type Made } from '../../contract/report';
import type { Download } from '../../contract/review';
import { makeScratch, type Scratch } from '../../files/scratch';
import { inspectionFolder } from '../../inspection/library';
import type { JobControl } from '../../workers/run-job';
import type { Client } from '../client';
import { JobSlot } from '../job-slot';
import type { Handlers } from '../requests';
import type { Services } from '../services';

/** A file that has been made, and the name to save it under. */
interface Product extends Scratch {
  readonly name: string;
}

/** Makes what is handed to a client: the mosaic, the report and its preview. */
export class ReportService {
  readonly #jobs: Record<'mosaic' | 'preview' | 'export', JobSlot<Made>>;
  #products: Record<'preview' | 'export', Product[]> = { preview: [], export: [] };
  #serial = 0;

  constructor(private readonly services: Services) {
    const { publisher } = services;
    const slot = (name: 'mosaic' | 'preview' | 'export'): JobSlot<Made> =>
      new JobSlot((job) => {
        publisher.set({ making: { ...publisher.state.making, [name]: job } });
      });
    this.#jobs = { mosaic: slot('mosaic'), preview: slot('preview'), export: slot('export') };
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
        return [];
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
  };

  get previewPath(): string | undefined {
    return this.#products.preview.at(0)?.path;
  }

  async close(): Promise<void> {
    await Promise.all(Object.values(this.#jobs).map((job) => job.cancel()));
    await Promise.all([this.#clear('preview'), this.#clear('export')]);
  }

  #start(
    job: 'mosaic' | 'preview' | 'export',
    make: (folder: string, control: JobControl) => Promise<readonly string[]>,
  ): void {
    const { inspections } = this.services;
    this.#jobs[job].start(async (control) => {
      if (job !== 'mosaic') await this.#clear(job);
      // What is made is read from the folder, so all must be there first.
      await inspections.flush();
      return { warnings: await make(inspections.current.path, control), serial: ++this.#serial };
    });
  }

  #startReport(job: 'preview' | 'export', format: 'pdf' | 'docx' | 'html' | 'xlsx' | 'csv'): void {
    this.#start(job, async (folder, control) => {
      const { path: out } = await this.#newProduct(job, `${basename(folder)}.${format}`);
      return (await this.services.pool.run('report', { folder, out, format }, control)).warnings;
    });
  }

  #startMosaicExport(format: 'png' | 'tiff'): void {
    this.#start('export', async (folder, control) => {
      const stem = `${basename(folder)} mosaic`;
      const { path: out } = await this.#newProduct('export', `${stem}.${format}`);
      const world = await this.services.pool.run('exportMosaic', { folder, out, format }, control);
      await writeFile((await this.#newProduct('export', stem + world.extension)).path, world.text);
      return [];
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
