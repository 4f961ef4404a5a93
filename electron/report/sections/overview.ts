import type { Edition } from '../../contract/revision';
import { poolLevelOf } from '../../derived/dive-record';
import { isImpossibleDate } from '../../derived/typed-date';
import type { DiveDigest } from '../dive-digest';
import {
  aside,
  fields,
  heading,
  paragraph,
  signature,
  table,
  type Block,
  type Document,
} from '../document';
import type { Evidence } from '../evidence';
import { logoFigure } from '../figures/stills';
import { counted, durationText, utcText } from '../notation';
import { seenText } from '../seen';

const DATED_BY = {
  log: '',
  video: " (by the camera's clock)",
  file: " (by the video file's date)",
};

export function titleOf({ text }: Evidence): string {
  return text.title.trim() || 'Underwater inspection report';
}

export async function cover(
  evidence: Evidence,
  dives: readonly DiveDigest[],
): Promise<Document['cover']> {
  const { text, site, name, edition } = evidence;
  return {
    logo: await logoFigure(evidence),
    subtitle: site?.name ?? 'Site not described',
    fields: [
      ['Inspection', name],
      ['Reference', text.reference],
      ['Client', text.client],
      ['Contractor', text.contractor],
      ['Dived on (UTC)', daysOf(dives)],
      ['Engineer', text.signOff.name],
      ['Status', edition.words],
    ],
  };
}

function daysOf(dives: readonly DiveDigest[]): string {
  const days = dives.map(
    ({ recording, record }) =>
      utcText(recording.label.startedMs).slice(0, 10) + DATED_BY[record.footage?.datedBy ?? 'log'],
  );
  return [...new Set(days)].join(', ');
}

/** Each dive's, where they differ. */
function poolLevels({ site, notation }: Evidence, dives: readonly DiveDigest[]): string {
  if (!site || !dives.every(({ file }) => notation.isDepthKnown(file))) return '';
  const levels = dives.flatMap(({ title, record }) => {
    const levelM = poolLevelOf(record);
    return levelM === undefined ? [] : [{ title, text: notation.length(levelM) }];
  });
  if (levels.some(({ text }) => text !== levels[0].text))
    return levels.map(({ title, text }) => `${title}: ${text}`).join('; ');
  return levels.at(0)?.text ?? notation.length(site.poolLevelM);
}

export function conditions(evidence: Evidence, dives: readonly DiveDigest[]): Block[] {
  const { text, site } = evidence;
  const { visibility, temperature, current, weather } = text.conditions;
  const durationS = dives.reduce((sum, dive) => sum + dive.durationS, 0);
  return [
    fields(
      ['Pool level', poolLevels(evidence, dives)],
      ['Datum', site?.datum ?? ''],
      ['Visibility', visibility],
      ['Temperature', temperature],
      ['Current', current],
      ['Weather', weather],
      ['Crew', text.crew],
      ['Recorded', `${counted(dives.length, 'dive')}, lasting ${durationText(durationS)} in all`],
    ),
  ];
}

/** A page that can stand alone: what is signed for, and by whom. */
export function signOff(evidence: Evidence, dives: readonly DiveDigest[]): Block[] {
  const { text, site, findings, edition } = evidence;
  const { name, role, date } = text.signOff;
  const terms = text.terms?.trim() ?? '';
  return [
    fields(
      ['Structure', site?.name ?? ''],
      ['Dived on (UTC)', daysOf(dives)],
      ['What was seen', seenText(evidence)],
      ['Findings', String(findings.length)],
      ['Overall rating', text.rating],
    ),
    aside(
      'The rating is the judgement of the engineer, on what was seen and within the limits of the method. It is not computed from the findings.',
    ),
    heading('Recommendations', 2),
    paragraph(text.recommendations),
    ...(terms === '' ? [] : [heading('Terms', 2), paragraph(terms)]),
    heading('Revisions', 2),
    history(edition),
    heading('Sign-off', 2),
    fields(
      ['Name', name],
      ['Role', role],
      ['Date', isImpossibleDate(date) ? `${date} (there is no such date)` : date],
    ),
    signature(
      edition.isDraft ? 'Signature. This is a draft, and is not to be signed.' : 'Signature',
    ),
  ];
}

function history({ issued, number, isDraft }: Edition): Block {
  const rows = issued.map((revision) => {
    const pdf = revision.files.find(({ name }) => name.endsWith('.pdf'));
    // A file cannot hold its own digest.
    const digest = revision.number === number ? 'This revision' : (pdf?.sha256 ?? '');
    const { issuedAt, signedBy, note } = revision;
    return [String(revision.number), issuedAt.slice(0, 10), signedBy, note, digest];
  });
  return table(
    [
      { title: 'No.', width: 26 },
      { title: 'Issued (UTC)', width: 70 },
      { title: 'Engineer', width: 90 },
      { title: 'Note', width: 138 },
      { title: 'SHA-256 of its PDF', width: 160 },
    ],
    isDraft ? [...rows, [String(number), 'Not issued', '', 'This draft', '']] : rows,
  );
}
