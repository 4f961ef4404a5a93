import { createReadStream } from 'node:fs';
import type { ReportFormat, ReportText } from '../contract/report';
import type { Edition } from '../contract/revision';
import { concernsOf, concernText } from '../derived/attention';
import { writeAtomically } from '../files/atomic';
import { describeFileError } from '../files/file-error';
import type { Document } from './document';
import { gatherEvidence, type Evidence } from './evidence';
import { issuedFile } from './revisions';
import { Spool } from './spool';

interface Output {
  readonly out: string;
  readonly format: ReportFormat;
}

export interface ReportOrder extends Output {
  readonly folder: string;
  /** Without them, those that the inspection's report names. */
  readonly units?: ReportText['units'];
  /** For the screen, where the mosaic need not be at full detail. */
  readonly isPreview?: boolean;
}

export interface Outcome {
  /** What could not be read or shown. */
  readonly warnings: string[];
  /** What needs the engineer's attention. */
  readonly concerns: string[];
  readonly edition: Edition;
}

type OnProgress = (progress: number) => void;
type Content = Parameters<typeof writeAtomically>[1];

/** Roughly how much of the time goes on reading, before the document is set. */
const READING_SHARE = 0.7;

/** Each format loads its own library, so that a preview waits for no other's. */
const RENDERERS = {
  pdf: async () => (await import('./formats/pdf')).pdfPieces,
  docx: async () => (await import('./formats/docx')).renderDocx,
  html: async () => (await import('./formats/html')).htmlPieces,
};

/** A draft, or the issued file itself if nothing has changed since. `out` is replaced only by a whole one. */
export async function writeReport(order: ReportOrder, onProgress: OnProgress): Promise<Outcome> {
  const { folder, out, format, units, isPreview } = order;
  const evidence = await gatherEvidence(folder, units);
  const { isDraft, number } = evidence.edition;
  if (isDraft || isPreview) await writeFormats(evidence, [order], onProgress, isPreview);
  else await save(out, piecesOf(await issuedFile(folder, number, format)));
  onProgress(1);
  return outcomeOf(evidence);
}

/** The document is composed once, however many formats are asked for. */
export async function writeFormats(
  evidence: Evidence,
  outputs: readonly Output[],
  onProgress: OnProgress,
  isPreview = false,
): Promise<void> {
  const spool = new Spool();
  let document: Document | undefined;
  try {
    for (const [i, { out, format }] of outputs.entries()) {
      if (format === 'csv' || format === 'xlsx') {
        const { findingsCsv, findingsXlsx } = await import('./formats/spreadsheets');
        await save(out, format === 'csv' ? findingsCsv(evidence) : await findingsXlsx(evidence));
      } else {
        const { composeReport } = await import('./compose');
        document ??= await composeReport(evidence, { spool, isPreview }, (progress) => {
          onProgress(READING_SHARE * progress);
        });
        await save(out, await (await RENDERERS[format]())(document, evidence.lettering));
      }
      onProgress(READING_SHARE + ((1 - READING_SHARE) * (i + 1)) / outputs.length);
    }
  } finally {
    spool.close();
  }
}

export function outcomeOf(evidence: Evidence): Outcome {
  const { faults, lettering, edition } = evidence;
  return {
    warnings: [...faults.sentences, ...lettering.warnings],
    concerns: concernsOf(evidence).map(concernText),
    edition,
  };
}

async function* piecesOf(path: string): AsyncGenerator<Uint8Array, void> {
  yield* createReadStream(path) as AsyncIterable<Buffer>;
}

async function save(out: string, content: Content): Promise<void> {
  await writeAtomically(out, content).catch((error: unknown) => {
    throw new Error(`cannot write ${out}: ${describeFileError(error)}`, { cause: error });
  });
}
