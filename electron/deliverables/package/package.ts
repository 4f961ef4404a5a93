import { mkdir, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { PageFile } from '../../contract/client-page';
import type { DeliverableOf } from '../../contract/deliverables';
import type { Evidence } from '../../report/evidence';
import { writeReport } from '../../report/write';
import { writeChecksums } from '../archive';
import { cautionsOf, titleOf } from '../cautions';
import { divesOf } from '../dives';
import { writeDxf } from '../face/dxf';
import { writeGlb } from '../face/gltf';
import { planOf, type FacePlan } from '../face/plan';
import { share, stage, type OnProgress } from '../progress';
import { writeTrack } from '../track';
import { unlessUnfilmed } from '../video/clips';
import { writeVideo } from '../video/film';
import { pageFace } from './page-face';
import { pageFindings } from './page-findings';
import { pageHtml } from './page-html';

/** A file that the page lists. `write` may find that there is nothing to write. */
interface Part extends Omit<PageFile, 'sizeBytes'> {
  readonly write: (out: string, onProgress: OnProgress) => Promise<unknown>;
}

/** Where each stage ends, as a rough share of the time. */
const STAGES = { documents: 0.35, dives: 0.7, findings: 0.9, tiles: 0.95 } as const;
const REPORTS = [
  ['report.pdf', 'pdf', 'The report'],
  ['findings.xlsx', 'xlsx', 'The findings, for Excel'],
  ['findings.csv', 'csv', 'The findings, as CSV'],
] as const;

/**
 * Everything for a client, with a page that shows it. Each file is made afresh for the purpose: a
 * recording or the inspection's own files would bring the crew's addresses and paths with them.
 */
export async function writePackage(
  evidence: Evidence,
  order: DeliverableOf<'package'>,
  into: string,
  onProgress: OnProgress,
): Promise<void> {
  const { documents, dives, findings, tiles } = STAGES;
  const between = stage.bind(undefined, onProgress);
  const plan = await planOf(evidence);
  const films = order.hasDives ? diveFilms(evidence, order.isBurntIn) : [];
  const files = [
    ...(await writeParts(documentsOf(evidence, plan), into, between(0, documents))),
    ...(await writeParts(films, into, between(documents, dives))),
  ];
  const { text, edition, faults } = evidence;
  const html = pageHtml({
    title: titleOf(evidence),
    subtitle: [text.title.trim() || 'Underwater inspection', text.client, text.reference]
      .filter((part) => part.trim() !== '')
      .join(' · '),
    cautions: cautionsOf(evidence),
    findings: await pageFindings(evidence, order, into, between(dives, findings)),
    face: plan && (await pageFace(evidence, plan, into, between(findings, tiles))),
    files,
    omissions: [...new Set(faults.sentences)],
  });
  await writeFile(join(into, 'index.html'), html);
  if (edition.isDraft)
    faults.add('The package is marked as a draft, since its report is not issued');
  await writeChecksums(into, between(tiles, 1));
}

async function writeParts(
  parts: readonly Part[],
  into: string,
  onProgress: OnProgress,
): Promise<PageFile[]> {
  const files: PageFile[] = [];
  for (const [i, { file, title, write }] of parts.entries()) {
    const out = join(into, file);
    await mkdir(dirname(out), { recursive: true });
    await write(out, share(onProgress, i, parts.length));
    const written = await stat(out).catch(() => undefined);
    if (written) files.push({ file, title, sizeBytes: written.size });
  }
  return files;
}

function documentsOf(evidence: Evidence, plan: FacePlan | undefined): Part[] {
  const { folder, notation, faults } = evidence;
  const reports = REPORTS.map(([file, format, title]): Part => ({
    file,
    title,
    async write(out, onProgress) {
      const order = { folder, out, format, units: notation.units };
      const { warnings } = await writeReport(order, onProgress);
      for (const warning of warnings) faults.add(warning);
    },
  }));
  const ofFace: Part[] = plan
    ? [
        {
          file: 'drawing/face.dxf',
          title: 'The face, for CAD',
          write: (out, onProgress) => writeDxf(evidence, plan, out, onProgress),
        },
        {
          file: 'face.glb',
          title: 'The face in 3D, as glTF',
          write: (out, onProgress) => writeGlb(evidence, plan, out, onProgress),
        },
      ]
    : [];
  const track: Part = {
    file: 'track.csv',
    title: "The vehicle's track",
    write: (out, onProgress) => writeTrack(evidence, out, onProgress),
  };
  return [...reports, ...ofFace, track];
}

function diveFilms(evidence: Evidence, isBurntIn: boolean): Part[] {
  return divesOf(evidence).map(({ number }) => ({
    file: `dives/dive-${number}.mp4`,
    title: `The video of dive ${number}`,
    write: (path, onProgress) =>
      unlessUnfilmed(evidence, `The video of dive ${number}`, path, (out) =>
        writeVideo(evidence, { kind: 'video', dive: String(number), isBurntIn }, out, onProgress),
      ),
  }));
}
