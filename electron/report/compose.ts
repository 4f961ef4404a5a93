import { OPTIONAL_SECTIONS, type OptionalSection } from '../contract/report';
import { digestDives } from './dive-digest';
import { heading, table, type Block, type Document } from './document';
import type { Evidence } from './evidence';
import { sentences } from './notation';
import { changesSince } from './sections/change';
import { coverageAndGaps } from './sections/coverage';
import { calibrations, diveLogs, recordingList } from './sections/dives';
import { drawingsOfFace } from './sections/face';
import { findingSheets, findingsTable, gradeScale } from './sections/findings';
import { method } from './sections/method';
import { conditions, cover, signOff, titleOf } from './sections/overview';
import { repairs } from './sections/repairs';
import { summary } from './sections/summary';
import type { Spool } from './spool';

type OnProgress = (progress: number) => void;

interface Chapter {
  readonly anchor: string;
  readonly title: string;
  /** One with none is left out. */
  readonly blocks: readonly Block[];
  readonly startsPage?: boolean;
}

/** The whole report, once, for each format to set in its own way. */
export async function composeReport(
  evidence: Evidence,
  { spool, isPreview }: { spool: Spool; isPreview: boolean },
  onProgress: OnProgress,
): Promise<Document> {
  const { text, site, name, findings, faults, edition } = evidence;
  const inThird = (third: number) => (progress: number) => {
    onProgress((third + progress) / 3);
  };
  const optional = async (
    anchor: OptionalSection,
    write: () => Block[] | Promise<Block[]>,
    startsPage?: boolean,
  ): Promise<Chapter> => ({
    anchor,
    title: OPTIONAL_SECTIONS[anchor],
    blocks: text.omitted?.includes(anchor) ? [] : await write(),
    startsPage,
  });

  const sheetsOf = async (haveStills: boolean, report?: OnProgress): Promise<Block[]> => {
    const chosen = findings.filter(({ still }) => (still !== undefined) === haveStills);
    return text.omitted?.includes('sheets') ? [] : findingSheets(evidence, chosen, spool, report);
  };

  const dives = await digestDives(evidence, inThird(0));
  const front = await cover(evidence, dives);
  const body: Chapter[] = [
    {
      anchor: 'method',
      title: 'Method and limits',
      blocks: method(evidence, dives),
      // With findings to show, the summary has a page to itself.
      startsPage: findings.length > 0,
    },
    await optional('conditions', () => conditions(evidence, dives)),
    await optional('coverage', () => coverageAndGaps(evidence)),
    {
      anchor: 'findings',
      title: 'Findings',
      blocks: [...findingsTable(evidence), ...(await sheetsOf(false))],
    },
    await optional('repairs', () => repairs(evidence)),
    await optional('change', () => changesSince(evidence)),
    // From here on each thing has a page, so all that is short has come before.
    await optional('drawings', () => drawingsOfFace(evidence, { spool, isPreview }, inThird(1))),
    await optional('sheets', () => sheetsOf(true, inThird(2)), true),
    {
      anchor: 'sign-off',
      title: 'Rating, recommendations and sign-off',
      blocks: signOff(evidence, dives),
      startsPage: true,
    },
  ];
  // It comes after all else that reads a file, so that it knows of every fault.
  const first = { anchor: 'summary', title: 'Summary', blocks: await summary(evidence, dives) };
  const appendices: Chapter[] = [
    await optional('grades', () => gradeScale(evidence)),
    await optional('dives', () => diveLogs(evidence, dives)),
    await optional('calibrations', () => calibrations(evidence, dives)),
    await optional('recordings', () => recordingList(evidence, dives)),
    { anchor: 'faults', title: 'Data that could not be read', blocks: faultList(faults.sentences) },
  ];

  return {
    title: titleOf(evidence),
    paper: evidence.notation.units === 'us' ? 'letter' : 'A4',
    footer: [edition.words, text.reference.trim(), site?.name ?? name].filter(Boolean).join(' · '),
    banner:
      sentences(
        edition.isDraft && 'DRAFT: not issued.',
        evidence.isSimulated && 'SIMULATED DATA: not a record of a real structure.',
      ) || undefined,
    cover: front,
    blocks: [
      ...numbered([first, ...body], (i) => `${i + 1}.`),
      ...numbered(appendices, (i) => `Appendix ${'ABCDE'[i]}.`),
    ],
  };
}

/** The first starts a page. */
function numbered(chapters: readonly Chapter[], numberOf: (index: number) => string): Block[] {
  return chapters
    .filter(({ blocks }) => blocks.length > 0)
    .flatMap(({ anchor, title, blocks, startsPage }, i) => [
      { ...heading(`${numberOf(i)} ${title}`, 1, startsPage ?? i === 0), anchor },
      ...blocks,
    ]);
}

function faultList(faults: readonly string[]): Block[] {
  if (faults.length === 0) return [];
  return [
    table(
      [{ title: 'Fault', width: 1 }],
      faults.map((sentence) => [sentence]),
    ),
  ];
}
