import { labelOf, type Finding } from '../contract/finding';
import type { Inspection } from '../contract/inspection';
import { spotOf } from '../contract/place';
import type { ReportText } from '../contract/report';
import { shareText, type Coverage } from '../geometry/coverage';
import { Face } from '../geometry/face';
import { FaceCells } from '../geometry/face-cells';
import { doubtsAbout, type Doubt } from './doubts';
import { placeOf } from './finding-place';
import { gradeRank } from './grades';
import { isOnDam } from './site-limits';
import { standInOf } from './stand-in';
import { daysMeantBy, isImpossibleDate } from './typed-date';

/** Something to look at before a report goes out. */
export interface Concern {
  readonly text: string;
  /** The numbers of those that it is about. */
  readonly findings: readonly number[];
}

export interface Reported extends Pick<Inspection, 'site' | 'survey' | 'dives'> {
  readonly text: ReportText;
  readonly findings: readonly Finding[];
  readonly coverage: Coverage;
}

/** What would mislead comes before what is only missing. */
export function concernsOf(reported: Reported): Concern[] {
  const general = (texts: readonly string[]): Concern[] =>
    texts.map((text) => ({ text, findings: [] }));
  return [
    ...general(dateFaults(reported)),
    ...findingConcerns(reported),
    ...general([...faceFaults(reported), ...emptyFields(reported.text)]),
  ];
}

export function concernText({ text, findings }: Concern): string {
  const labels = findings.map((number) => labelOf({ number })).join(', ');
  return labels === '' ? text : `${labels}: ${text}`;
}

/** Why a report cannot be issued. Anything else is for the engineer to weigh. */
export function barToIssue({ signOff: { name, date } }: ReportText): string | undefined {
  if (name.trim() === '') return 'A report cannot be issued until it names who signs it.';
  if (isImpossibleDate(date)) return `A report cannot be issued with the date ${date.trim()}.`;
  return undefined;
}

function dateFaults({ text, findings }: Reported): string[] {
  const date = text.signOff.date.trim();
  if (date === '') return [];
  const days = daysMeantBy(date);
  if (!days) return [`The sign-off date, ${date}, could not be checked.`];
  if (days.length === 0) return [`The sign-off date, ${date}, is not in the calendar.`];
  // West of Greenwich it may still be the day before.
  const signedMs = Math.max(...days.map(Date.parse)) + 2 * 86_400_000;
  return findings.some(({ markedAt }) => Date.parse(markedAt) > signedMs)
    ? [`The sign-off date, ${date}, is before the inspection.`]
    : [];
}

function findingConcerns({ findings, text, site }: Reported): Concern[] {
  const doubts = new Map(findings.map((finding) => [finding, doubtsAbout(finding, text)]));
  const doubted = (kind: Doubt['kind']) => (finding: Finding) =>
    doubts.get(finding)?.some((doubt) => doubt.kind === kind) === true;
  const isOffDam = (finding: Finding): boolean => {
    const spot = spotOf(placeOf(finding));
    return site !== undefined && spot !== undefined && !isOnDam(site, spot.stationM, 0);
  };
  const tests: [string, (finding: Finding) => boolean][] = [
    ['The size is finer than the picture can show.', doubted('too fine')],
    ['The width is too uncertain to choose a grade by.', doubted('undecided')],
    ['There is no place on the face.', (finding) => !spotOf(placeOf(finding))],
    ['The place is beyond the ends of the dam.', isOffDam],
    ['There is no grade.', ({ grade }) => grade.trim() === ''],
    [
      'The grade is not in the scale.',
      ({ grade }) => grade.trim() !== '' && gradeRank(text.grades, grade) < 0,
    ],
    ['There is no type.', ({ type }) => type.trim() === ''],
    ['No action is recommended.', ({ action = '' }) => action.trim() === ''],
    [
      'The action has no priority.',
      ({ action = '', priority }) => action.trim() !== '' && !priority,
    ],
  ];
  return [
    ...[...doubts].flatMap(([{ number }, each]) =>
      each
        .filter(({ kind }) => kind === 'disagrees')
        .map((doubt) => ({ text: doubt.text, findings: [number] })),
    ),
    ...tests
      .map(([words, test]) => ({
        text: words,
        findings: findings.filter(test).map(({ number }) => number),
      }))
      .filter((concern) => concern.findings.length > 0),
  ];
}

function faceFaults({ site, survey, dives, coverage }: Reported): string[] {
  const share = survey && new FaceCells(survey.area, site && new Face(site)).shareSeen(coverage);
  return [
    share === undefined && 'No survey area is set, so the report cannot say what was missed.',
    share !== undefined &&
      share < 1 &&
      `There are gaps: the camera saw ${shareText(share)} of the survey area.`,
    (!site || standInOf({ site, dives }) !== undefined) &&
      'The dam is not described, so the report cannot say how much of its face was seen.',
  ].filter((fault) => typeof fault === 'string');
}

function emptyFields(text: ReportText): string[] {
  const { reference, client, contractor, crew, summary, rating, recommendations, signOff } = text;
  const fields = {
    ...{ reference, client, contractor, summary, rating, recommendations },
    ...(text.omitted?.includes('conditions') ? {} : { crew, ...text.conditions }),
    ...{ 'who signs': signOff.name, 'their role': signOff.role, 'the date': signOff.date },
  };
  const empty = Object.entries(fields).flatMap(([name, value]) => (value.trim() ? [] : name));
  return empty.length > 0 ? [`These are empty: ${empty.join(', ')}.`] : [];
}
