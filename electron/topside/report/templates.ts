import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { templateSchema, type ReportText } from '../../contract/report';
import { writeAtomically } from '../../files/atomic';
import { inside } from '../../files/inside';
import { VersionedFile } from '../../files/versioned-file';
import { STILLS_FOLDER } from '../../inspection/findings';
import { namesIn } from '../../inspection/library';

const FOLDER = 'templates';
const EXTENSION = '.json';
/** The logo is inside it, so that one file can be passed to another crew. */
const storedSchema = templateSchema.extend({
  logo: z.object({ file: z.string().regex(/^logo[\w-]*\.png$/), png: z.base64() }).optional(),
});
const TEMPLATE = { name: 'forebay-report-template', version: 1, schema: storedSchema };

/** The report templates in a home, a file each. */
export class Templates {
  constructor(private readonly home: string) {}

  async names(): Promise<string[]> {
    const files = await namesIn(join(this.home, FOLDER), 'files');
    return files
      .filter((file) => file.endsWith(EXTENSION))
      .map((file) => basename(file, EXTENSION));
  }

  /** From the report of the inspection in `folder`, in place of any of that name. */
  async save(name: string, text: ReportText, folder: string): Promise<void> {
    const { logoFile: file } = text;
    const logo =
      file === undefined
        ? undefined
        : { file, png: await readFile(await inside(folder, STILLS_FOLDER, file), 'base64') };
    await (await this.#fileOf(name)).write({ ...templateSchema.parse(text), logo });
  }

  /** The report as the template makes it. Its logo is put in the inspection in `folder`. */
  async applied(name: string, text: ReportText, folder: string): Promise<ReportText> {
    const template = await (await this.#fileOf(name)).read();
    if (!template) throw new Error(`There is no template called ${name}.`);
    const { logo, signOff, scope, terms, omitted, ...rest } = template;
    if (logo) {
      const path = await inside(folder, STILLS_FOLDER, logo.file);
      await writeAtomically(path, Buffer.from(logo.png, 'base64'));
    }
    // What the template lacks is cleared, so that nothing of another firm's stays.
    const optional = { scope, terms, omitted, logoFile: logo?.file };
    return { ...text, ...rest, ...optional, signOff: { ...text.signOff, ...signOff } };
  }

  async remove(name: string): Promise<void> {
    await (await this.#fileOf(name)).remove();
  }

  async #fileOf(name: string): Promise<VersionedFile<z.infer<typeof storedSchema>>> {
    return new VersionedFile(await inside(this.home, FOLDER, name + EXTENSION), TEMPLATE);
  }
}
