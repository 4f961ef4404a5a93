import { chmod, mkdir, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { REPORT_FORMATS } from '../contract/report';
import type { Edition, Revision } from '../contract/revision';
import { barToIssue } from '../derived/attention';
import { renamePatiently, writeAtomically } from '../files/atomic';
import { describeFileError } from '../files/file-error';
import { inside } from '../files/inside';
import { VersionedFile } from '../files/versioned-file';
import { namesIn } from '../inspection/library';
import { gatherEvidence, type Evidence } from './evidence';
import {
  issuedEdition,
  issuedName,
  REVISION,
  REVISION_FILE,
  REVISIONS_FOLDER,
  sha256Of,
} from './revisions';
import { outcomeOf, writeFormats, type Outcome } from './write';

/** As `sha256sum --check` reads it. */
const SUMS_FILE = 'SHA256SUMS';
const READ_ONLY = 0o444;
const WHOLE = { recursive: true, force: true, maxRetries: 3 } as const;

/** A job. Freezes the draft as the next revision, in every format. It is there whole, or not at all. */
export async function issueReport(
  { folder, note }: { folder: string; note: string },
  onProgress: (progress: number) => void,
): Promise<Outcome & { revision: Revision }> {
  const evidence = await gatherEvidence(folder);
  const { number, isDraft, basis, issued } = evidence.edition;
  if (!isDraft) throw new Error(`Nothing has changed since revision ${number} was issued.`);
  const bar = barToIssue(evidence.text);
  if (bar !== undefined) throw new Error(bar);

  const signedBy = evidence.text.signOff.name.trim();
  const unwritten = {
    number,
    issuedAt: new Date().toISOString(),
    signedBy,
    note,
    basis,
    files: [],
  };
  const editionWith = (last: Revision): Edition => issuedEdition(last, [...issued, last]);
  const target = await inside(evidence.folder, REVISIONS_FOLDER, String(number));
  const work = `${target}.${process.pid}.part`;
  try {
    await mkdir(work, { recursive: true });
    const files = await freeze({ ...evidence, edition: editionWith(unwritten) }, work, onProgress);
    const revision = { ...unwritten, files };
    await new VersionedFile(join(work, REVISION_FILE), REVISION).write(revision);
    await renamePatiently(work, target);
    return { ...outcomeOf(evidence), edition: editionWith(revision), revision };
  } catch (cause) {
    throw new Error(`Revision ${number} was not issued: ${describeFileError(cause)}`, { cause });
  } finally {
    await discardParts(dirname(target), work).catch(() => undefined);
  }
}

export function sumsText({ files }: Pick<Revision, 'files'>): string {
  return files.map(({ name, sha256 }) => `${sha256}  ${name}\n`).join('');
}

async function freeze(
  evidence: Evidence,
  folder: string,
  onProgress: (progress: number) => void,
): Promise<Revision['files']> {
  const outputs = REPORT_FORMATS.map((format) => {
    const name = issuedName(format);
    return { format, name, out: join(folder, name) };
  });
  await writeFormats(evidence, outputs, onProgress);
  const files = [];
  for (const { name, out } of outputs) {
    files.push({ name, sha256: await sha256Of(out) });
    // A word processor then asks before saving over it. Not every disk has such a mark.
    await chmod(out, READ_ONLY).catch(() => undefined);
  }
  await writeAtomically(join(folder, SUMS_FILE), sumsText({ files }));
  return files;
}

/** This attempt's, and any that a cancelled one left for a revision that has since been issued. */
async function discardParts(revisions: string, own: string): Promise<void> {
  const names = await namesIn(revisions, 'folders');
  for (const name of names.filter((each) => each.endsWith('.part')))
    if (name === basename(own) || names.includes(name.split('.')[0]))
      await rm(join(revisions, name), WHOLE);
}
