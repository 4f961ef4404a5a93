import { labelOf, type Finding } from '../../contract/finding';
import { OPTIONAL_SECTIONS } from '../../contract/report';
import { blockText } from '../../derived/blocks';
import { CHANGE_MEANINGS } from '../../derived/change';
import { doubtsAbout } from '../../derived/doubts';
import { gradeRank } from '../../derived/grades';
import { smallLengthText } from '../../derived/size-text';
import type { DiveDigest } from '../dive-digest';
import {
  aside,
  fields,
  figures,
  figureWidthPt,
  heading,
  paragraph,
  table,
  type Block,
  type Field,
  type Figure,
} from '../document';
import type { Evidence } from '../evidence';
import { closeUp, emptyFrame } from '../figures/stills';
import { sizesText, typeOf } from '../finding-sheet';
import { counted, listed, sentences, tally } from '../notation';
import { mostUrgentFirst, worstFirst } from '../ranking';
import { resolutionOf } from '../resolution';
import { seenText } from '../seen';
import { gradeColumn } from './findings';
import { actionsTable } from './repairs';

const SHOWN = { findings: 3, actions: 3, labels: 10 };
/** More than this, in characters, would push the facts off the page. */
const SHORT_TEXT = { summary: 700, recommendations: 350, action: 140 };

/** What an owner needs, on one page. */
export async function summary(evidence: Evidence, dives: readonly DiveDigest[]): Promise<Block[]> {
  const { text, findings } = evidence;
  const written = text.summary.trim();
  const isShort = written.length <= SHORT_TEXT.summary;
  const worst = await worstFindings(evidence);
  return [
    ...(written !== '' && isShort ? [paragraph(written)] : []),
    fields(...facts(evidence, dives)),
    ...worst,
    ...(findings.length > 0 ? [heading('Findings by grade', 2), byGrade(evidence)] : []),
    ...disagreements(evidence),
    ...whatToDo(evidence),
    ...caveats(evidence),
    ...(isShort ? [] : [heading("The engineer's summary", 2), paragraph(written)]),
  ];
}

function facts(evidence: Evidence, dives: readonly DiveDigest[]): Field[] {
  const { text, findings, notation } = evidence;
  const resolution = resolutionOf(evidence, dives);
  const finest = resolution
    ? `About ${smallLengthText(resolution.usualM, notation.units)} wide, at best. Narrower cracks may have been missed.`
    : 'Not known';
  return [
    ['Overall rating', text.rating],
    ['Findings', findings.length > 0 ? String(findings.length) : 'None was recorded'],
    ['Change', changeText(evidence)],
    ['What was seen', seenText(evidence)],
    ['Smallest crack visible', finest],
  ];
}

function changeText({ earlier, changes }: Evidence): string {
  if (!earlier) return 'No earlier inspection was compared with this one.';
  const counts = Object.keys(CHANGE_MEANINGS).flatMap((status) => {
    const { length } = changes.filter((change) => change.status === status);
    return length > 0 ? `${length} ${status}` : [];
  });
  return `Since “${earlier.name}”: ${listed(counts) || 'no findings, then or now'}.`;
}

async function worstFindings(evidence: Evidence): Promise<Block[]> {
  const worst = worstFirst(evidence).slice(0, SHOWN.findings);
  if (worst.length === 0) return [];
  const widthPt = figureWidthPt(Math.max(2, worst.length));
  const shown: Figure[] = [];
  for (const finding of worst) {
    const caption = captionOf(evidence, finding);
    const picture = await closeUp(evidence, finding, { widthPt, caption, isMarked: true });
    shown.push(picture ?? emptyFrame(evidence, widthPt, caption));
  }
  const isRanked = gradeRank(evidence.text.grades, worst[0].grade) >= 0 || worst[0].priority;
  const title = isRanked ? 'The most serious findings' : 'The first findings, which are not graded';
  return [heading(title, 2), figures(...shown)];
}

function captionOf({ site, text, notation, changes }: Evidence, finding: Finding): string {
  const { station, elevation } = notation.placeOf(finding);
  const status = changes.find((each) => 'now' in each && each.now === finding)?.status;
  const place =
    station &&
    elevation &&
    `Station ${notation.station(station.valueM, 1)}, elevation ${notation.figure(elevation.valueM, 1)} ${notation.unit.symbol}`;
  const about = [typeOf(finding), finding.grade.trim() || 'not graded', status].filter(Boolean);
  return [
    `${labelOf(finding)}: ${about.join(', ')}`,
    blockText(site, station),
    place ?? 'Not placed',
    sizesText(finding, notation),
    doubtsAbout(finding, text).length > 0 && 'Read the caution on its grade or size.',
  ]
    .filter(Boolean)
    .join('\n');
}

function byGrade(evidence: Evidence): Block {
  const { findings, text } = evidence;
  const nameOf = ({ grade }: Finding): string =>
    text.grades[gradeRank(text.grades, grade)]?.name ?? (grade.trim() || 'not graded');
  const names = new Set([
    ...text.grades.map(({ name }) => name).reverse(),
    ...findings.map(nameOf),
  ]);
  return table(
    [gradeColumn(evidence, 18), { title: 'Findings', width: 11 }, { title: 'By type', width: 73 }],
    [...names].map((name) => {
      const graded = findings.filter((finding) => nameOf(finding) === name);
      return [name, String(graded.length), tally(graded.map(typeOf))];
    }),
  );
}

/** A finding that is graded too low would otherwise be missed on this page. */
function disagreements({ findings, text }: Evidence): Block[] {
  const labels = findings
    .filter((finding) => doubtsAbout(finding, text).some(({ kind }) => kind === 'disagrees'))
    .map(labelOf);
  if (labels.length === 0) return [];
  const which = labels.length > SHOWN.labels ? `${labels.length} findings` : listed(labels);
  return [paragraph(`The grade disagrees with the measured width for ${which}.`)];
}

function whatToDo(evidence: Evidence): Block[] {
  const recommended = evidence.text.recommendations.trim();
  const urgent = mostUrgentFirst(evidence);
  const shown = urgent
    .slice(0, SHOWN.actions)
    .map((finding) => ({ ...finding, action: cut(finding.action ?? '', SHORT_TEXT.action) }));
  const more = sentences(
    recommended.length > SHORT_TEXT.recommendations &&
      'The recommendations are given in full with the sign-off.',
    urgent.length > shown.length &&
      `These are the most pressing of ${counted(urgent.length, 'action')}.`,
  );
  const blocks = [
    ...(recommended === '' ? [] : [paragraph(cut(recommended, SHORT_TEXT.recommendations))]),
    ...(shown.length > 0 ? [actionsTable(evidence, shown)] : []),
    ...(more === '' ? [] : [aside(more)]),
  ];
  return [
    heading('What to do', 2),
    ...(blocks.length > 0 ? blocks : [aside('No recommendation has been made.')]),
  ];
}

function caveats({ isSimulated, dives = [], faults, text: { omitted = [] } }: Evidence): Block[] {
  const isUnpinned = dives.some(
    ({ footage }) => footage?.origin !== undefined && !footage.parts[footage.origin].pin,
  );
  const said = sentences(
    isSimulated &&
      'This report holds simulated data. It is no evidence of the state of any structure.',
    isUnpinned && "Stations count from where the footage begins, and are not the dam's own.",
    faults.sentences.length > 0 &&
      'Some of the data could not be read. The last appendix says which.',
    omitted.length > 0 &&
      `Left out of this report: ${omitted.map((name) => OPTIONAL_SECTIONS[name].toLowerCase()).join('; ')}.`,
  );
  return said === '' ? [] : [aside(said)];
}

/** At the end of a word, where there is one. */
function cut(text: string, most: number): string {
  if (text.length <= most) return text;
  return `${text.slice(0, most).replace(/\s+\S*$|\p{Cs}$/u, '')} …`;
}
