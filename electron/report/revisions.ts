import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import type { Finding } from '../contract/finding';
import type { Inspection } from '../contract/inspection';
import type { ReportFormat, ReportText } from '../contract/report';
import { revisionSchema, type Edition, type Revision } from '../contract/revision';
import { describeFileError } from '../files/file-error';
import { inside } from '../files/inside';
import { VersionedFile, type FileFormat } from '../files/versioned-file';
import type { Coverage } from '../geometry/coverage';
import { namesIn } from '../inspection/library';
import { readMosaic } from '../mosaic/store';
import type { Recording } from '../recording/recording';

export const REVISIONS_FOLDER = 'revisions';
export const REVISION_FILE = 'revision.json';
export const REVISION: FileFormat<Revision> = {
  name: 'forebay-revision',
  version: 1,
  schema: revisionSchema,
};

/** All that a report is made from, but for the mosaic. */
export interface Basis extends Omit<Inspection, 'report'> {
  readonly text: ReportText;
  readonly findings: readonly Finding[];
  readonly coverage: Coverage;
  readonly recordings: ReadonlyMap<string, Recording | undefined>;
}

/** A revision that cannot be read is a fault, and its number is still not used again. */
export async function editionOf(
  folder: string,
  made: Basis,
  onFault: (sentence: string) => void,
): Promise<Edition> {
  const numbers = await revisionNumbers(folder);
  const issued: Revision[] = [];
  for (const number of numbers) {
    try {
      issued.push(await readRevision(folder, number));
    } catch (error) {
      onFault(`Revision ${number} could not be read: ${describeFileError(error)}`);
    }
  }
  const [basis, last, latest] = [await digestOf(folder, made), numbers.at(-1) ?? 0, issued.at(-1)];
  return latest?.number === last && latest.basis === basis
    ? issuedEdition(latest, issued)
    : { number: last + 1, isDraft: true, words: `Draft of revision ${last + 1}`, basis, issued };
}

export function issuedEdition(
  { number, issuedAt, basis }: Revision,
  issued: readonly Revision[],
): Edition {
  const words = `Revision ${number}, issued ${issuedAt.slice(0, 10)}`;
  return { number, isDraft: false, words, basis, issued };
}

export const issuedName = (format: ReportFormat): string => `report.${format}`;

/** The path of one of a revision's files. Throws unless it is still as it was issued. */
export async function issuedFile(
  folder: string,
  number: number,
  format: ReportFormat,
): Promise<string> {
  const name = issuedName(format);
  const { files } = await readRevision(folder, number);
  const path = await inside(folder, REVISIONS_FOLDER, String(number), name);
  const found = await sha256Of(path).catch((cause: unknown) => {
    throw new Error(`${name} of revision ${number}: ${describeFileError(cause)}`, { cause });
  });
  if (found !== files.find((file) => file.name === name)?.sha256)
    throw new Error(
      `${name} of revision ${number} has been changed since it was issued. Put it back, or edit the report to make a new draft`,
    );
  return path;
}

export async function sha256Of(path: string, sizeBytes = Infinity): Promise<string> {
  const hash = createHash('sha256');
  const stream = createReadStream(path, { end: sizeBytes - 1 });
  for await (const bytes of stream as AsyncIterable<Buffer>) hash.update(bytes);
  return hash.digest('hex');
}

async function revisionNumbers(folder: string): Promise<number[]> {
  if (!(await namesIn(folder, 'folders')).includes(REVISIONS_FOLDER)) return [];
  const names = await namesIn(await inside(folder, REVISIONS_FOLDER), 'folders');
  return names
    .filter((name) => /^[1-9]\d{0,5}$/.test(name))
    .map(Number)
    .sort((a, b) => a - b);
}

async function readRevision(folder: string, number: number): Promise<Revision> {
  const path = await inside(folder, REVISIONS_FOLDER, String(number), REVISION_FILE);
  const revision = await new VersionedFile(path, REVISION).read();
  if (!revision) throw new Error(`there is no ${REVISION_FILE} in it`);
  return { ...revision, number };
}

/** It leaves out what the console fills in unasked, so that only an edit or a dive changes it. */
async function digestOf(folder: string, made: Basis): Promise<string> {
  const { text, findings, site, survey, underlay, earlier, correctedAt } = made;
  const content = {
    ...{ text, findings, site, survey, underlay, earlier, correctedAt },
    coverage: [...made.coverage.rows].sort(([a], [b]) => a - b),
    recordings: [...made.recordings].map(([name, recording]) => [name, recording?.sizeBytes]),
    mosaic: (await readMosaic(folder).catch(() => undefined))?.builtAt,
  };
  return createHash('sha256').update(JSON.stringify(content, canonical)).digest('hex');
}

/** Keys in order, and what is empty as if it were absent. */
function canonical(_: string, value: unknown): unknown {
  if (value === '' || (Array.isArray(value) && value.length === 0)) return undefined;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
