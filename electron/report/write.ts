import type { ReportFormat, ReportText } from '../contract/report';
import { writeAtomically } from '../files/atomic';
import { describeFileError } from '../files/file-error';
import { gatherEvidence, type Evidence } from './evidence';

export interface ReportOrder {
  readonly folder: string;
  readonly out: string;
  readonly format: ReportFormat;
  /** Without them, those that the inspection's report names. */
  readonly units?: ReportText['units'];
}

type OnProgress = (progress: number) => void;

/** Roughly how much of the time goes on reading, before the document is set. */
const READING_SHARE = 0.7;

/** Each format loads its own library, so that a preview waits for no other's. */
const RENDERERS = {
  pdf: async () => (await import('./formats/pdf')).renderPdf,
  docx: async () => (await import('./formats/docx')).renderDocx,
  html: async () => (await import('./formats/html')).renderHtml,
};

/** `out` is replaced only by a whole report. What could not be read or shown is a warning. */
export async function writeReport(
  { folder, out, format, units }: ReportOrder,
  onProgress: OnProgress,
): Promise<{ warnings: string[] }> {
  const evidence = await gatherEvidence(folder, units);
  const bytes = await render(evidence, format, onProgress);
  await writeAtomically(out, bytes).catch((error: unknown) => {
    throw new Error(`cannot write ${out}: ${describeFileError(error)}`, { cause: error });
  });
  onProgress(1);
  return { warnings: [...evidence.faults.sentences, ...evidence.lettering.warnings] };
}

async function render(
  evidence: Evidence,
  format: ReportFormat,
  onProgress: OnProgress,
): Promise<Uint8Array> {
  if (format === 'csv' || format === 'xlsx') {
    const { findingsCsv, findingsXlsx } = await import('./formats/spreadsheets');
    return format === 'csv' ? findingsCsv(evidence) : findingsXlsx(evidence);
  }
  const { composeReport } = await import('./compose');
  const document = await composeReport(evidence, (progress) => {
    onProgress(READING_SHARE * progress);
  });
  return (await RENDERERS[format]())(document, evidence.lettering);
}
