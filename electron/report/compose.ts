import { digestDives } from './dive-digest';
import { aside, heading, table, type Block, type Document } from './document';
import type { Evidence } from './evidence';
import { calibrations, diveLogs, recordingList } from './sections/dives';
import { coverageAndGaps, face, shapeOfFace } from './sections/face';
import { changesSince, findingSheets, findingsTable } from './sections/findings';
import { method } from './sections/method';
import { assessment, conditions, cover, summary } from './sections/overview';

type Chapter = readonly [title: string, blocks: Block[], startsPage?: boolean];

/** The whole report, once, for each format to set in its own way. */
export async function composeReport(
  evidence: Evidence,
  onProgress: (progress: number) => void,
): Promise<Document> {
  const { text, site, name, findings, faults } = evidence;
  // Whatever reads a file comes first, so that the summary knows of every fault.
  const dives = await digestDives(evidence, (progress) => {
    onProgress(progress / 2);
  });
  const [front, drawings] = [await cover(evidence, dives), await face(evidence)];
  const sheets = await findingSheets(evidence, (progress) => {
    onProgress((1 + progress) / 2);
  });

  const hasStill = (at: number): boolean => findings.at(at)?.still !== undefined;
  const chapters: Chapter[] = [
    ['Summary', summary(evidence, dives)],
    ['Method and accuracy', method(evidence, dives)],
    ['Conditions', conditions(evidence, dives)],
    ['The face', [...shapeOfFace(evidence), ...drawings]],
    ['Coverage and gaps', coverageAndGaps(evidence)],
    ['Findings', findingsTable(evidence)],
    ['Finding sheets', sheets, hasStill(0)],
    ['Change since the last inspection', changesSince(evidence), hasStill(-1)],
    ['Dives', diveLogs(evidence, dives)],
    ['Rating, recommendations and sign-off', assessment(evidence)],
  ];
  const appendices: Chapter[] = [
    ['Grade scale', gradeScale(evidence)],
    ['Calibrations', calibrations(evidence, dives)],
    ['Recordings', recordingList(evidence, dives)],
    ['Data that could not be read', faultList(faults.sentences)],
  ];

  return {
    title: text.title.trim() || 'Underwater inspection report',
    paper: evidence.notation.units === 'us' ? 'letter' : 'A4',
    footer: [site?.name ?? name, text.reference.trim()].filter(Boolean).join(' · '),
    banner: evidence.isSimulated ? 'SIMULATED DATA: not a record of a real structure' : undefined,
    cover: front,
    blocks: [
      ...numbered(chapters, (i) => `${i + 1}.`),
      ...numbered(appendices, (i) => `Appendix ${'ABCD'[i]}.`),
    ],
  };
}

function numbered(chapters: readonly Chapter[], numberOf: (index: number) => string): Block[] {
  return chapters
    .filter(([, blocks]) => blocks.length > 0)
    .flatMap(([title, blocks, startsPage], i) => [
      heading(`${numberOf(i)} ${title}`, 1, startsPage),
      ...blocks,
    ]);
}

function gradeScale({ text: { grades } }: Evidence): Block[] {
  if (grades.length === 0) return [aside('No scale of grades was set.')];
  const columns = [
    { title: 'Grade, from the least', width: 27 },
    { title: 'Meaning', width: 73 },
  ];
  return [
    table(
      columns,
      grades.map(({ name, meaning }) => [name, meaning]),
    ),
  ];
}

function faultList(sentences: readonly string[]): Block[] {
  if (sentences.length === 0) return [];
  return [
    table(
      [{ title: 'Fault', width: 1 }],
      sentences.map((sentence) => [sentence]),
    ),
  ];
}
