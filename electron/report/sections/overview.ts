import { poolLevelOf } from '../../derived/dive-record';
import { shareText } from '../../geometry/coverage';
import type { DiveDigest } from '../dive-digest';
import {
  aside,
  fields,
  heading,
  paragraph,
  type Block,
  type Document,
  type Field,
} from '../document';
import type { Evidence } from '../evidence';
import { readPlate } from '../figures/pictures';
import { counted, durationText, tally, utcText } from '../notation';

const LOGO_PT = [180, 80] as const;
/** A logo has hard edges, which need more pixels than a photograph. */
const LOGO_PIXELS_A_POINT = 6;

export async function cover(
  evidence: Evidence,
  dives: readonly DiveDigest[],
): Promise<Document['cover']> {
  const { text, site, name } = evidence;
  const logo =
    text.logoFile === undefined
      ? undefined
      : await readPlate(evidence, 'The logo', text.logoFile, LOGO_PT, LOGO_PIXELS_A_POINT);
  const days = new Set(
    dives.map(({ recording }) => utcText(recording.label.startedMs).slice(0, 10)),
  );
  return {
    logo: logo?.drawing.figure('Logo', logo.picture),
    subtitle: site?.name ?? 'Site not described',
    fields: [
      ['Inspection', name],
      ['Reference', text.reference],
      ['Client', text.client],
      ['Contractor', text.contractor],
      ['Dived on (UTC)', [...days].join(', ')],
      ['Signed off by', text.signOff.name],
    ],
  };
}

export function summary(evidence: Evidence, dives: readonly DiveDigest[]): Block[] {
  const { text, survey, coverage, findings, earlier, changes, notation, faults } = evidence;
  const { surveyCells } = evidence;
  const durationS = dives.reduce((sum, dive) => sum + dive.durationS, 0);
  const facts: Field[] = [
    ['Overall rating', text.rating],
    [
      'Survey area',
      survey
        ? `Stations ${notation.stations(survey.area)}, elevations ${notation.elevations(survey.area)}`
        : '',
    ],
    [
      'Seen by the camera',
      surveyCells ? `${shareText(surveyCells.shareSeen(coverage))} of the survey area` : '',
    ],
    ['Recorded', `${counted(dives.length, 'dive')}, lasting ${durationText(durationS)} in all`],
    ['Findings', String(findings.length)],
  ];
  if (findings.length > 0) {
    facts.push(
      ['By type', tally(findings.map(({ type }) => type.trim() || 'type not stated'))],
      ['By grade', tally(findings.map(({ grade }) => grade.trim() || 'not graded'))],
    );
  }
  if (earlier)
    facts.push([
      'Change',
      tally(changes.map(({ status }) => status)) || 'No findings, then or now',
    ]);

  const blocks = [
    text.summary.trim() === '' ? aside('No summary was written.') : paragraph(text.summary),
    fields(...facts),
  ];
  if (evidence.isSimulated)
    blocks.push(
      aside('This report holds simulated data. It is no evidence of the state of any structure.'),
    );
  if (faults.sentences.length > 0)
    blocks.push(aside('Some of the data could not be read. The last appendix says which.'));
  return blocks;
}

/** Each dive's, where they differ. */
function poolLevels({ site, notation }: Evidence, dives: readonly DiveDigest[]): string {
  if (!site) return '';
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
  return [
    fields(
      ['Pool level', poolLevels(evidence, dives)],
      ['Datum', site?.datum ?? ''],
      ['Visibility', visibility],
      ['Temperature', temperature],
      ['Current', current],
      ['Weather', weather],
      ['Crew', text.crew],
    ),
  ];
}

export function assessment({ text }: Evidence): Block[] {
  const { name, role, date } = text.signOff;
  return [
    paragraph('The rating is the judgement of the engineer. It is not computed from the findings.'),
    fields(['Overall rating', text.rating]),
    heading('Recommendations', 2),
    paragraph(text.recommendations),
    heading('Sign-off', 2),
    fields(['Name', name], ['Role', role], ['Date', date], ['Signature', `\n\n${'_'.repeat(45)}`]),
  ];
}
