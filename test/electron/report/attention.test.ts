import { expect, test } from 'vitest';
import { EMPTY_REPORT } from '../../../electron/contract/report';
import { usualSurvey } from '../../../electron/contract/site';
import { concernsOf, concernText } from '../../../electron/derived/attention';
import { daysMeantBy } from '../../../electron/derived/typed-date';
import { Coverage } from '../../../electron/geometry/coverage';
import { AREA, crack, crackOfWidth, SITE } from '../../support/inspections';

const WRITTEN = {
  ...EMPTY_REPORT,
  ...{ reference: 'R1', client: 'C', contractor: 'K', crew: 'A', summary: 'S' },
  ...{ rating: 'fair', recommendations: 'None' },
  conditions: { visibility: '2 m', temperature: '9', current: 'none', weather: 'dry' },
  signOff: { name: 'E', role: 'Engineer', date: '12 May 2026' },
};
const DONE = { grade: 'minor', action: 'Seal it', priority: 'low' };
const rowsTo = (column) => Array.from({ length: 80 }, (_, i) => [900 + i, [[-100, column]]]);

const concerns = (changes) =>
  concernsOf({
    site: SITE,
    survey: usualSurvey(AREA),
    text: WRITTEN,
    findings: [crack(1, 0, DONE)],
    coverage: new Coverage(rowsTo(100)),
    ...changes,
  }).map(concernText);
const dated = (date) => ({ text: { ...WRITTEN, signOff: { ...WRITTEN.signOff, date } } });
const only = (finding) => ({ findings: [finding] });

test('a finished report needs no attention', () => {
  expect(concerns({})).toEqual([]);
  expect(concerns(only(crackOfWidth(1, 18.6, 2000, { ...DONE, grade: 'severe' })))).toEqual([]);
});

test.each([
  [
    only(crackOfWidth(1, 18.6, 800, DONE)),
    /^F1: It is graded minor.* 0\.8 mm .*measures 19 ± 8 mm/,
  ],
  [only(crackOfWidth(1, 4, 800, DONE)), /^F1: .*finer than the picture/],
  [only(crack(1, 0, { ...DONE, grade: ' ' })), /^F1: There is no grade/],
  [only(crack(1, 0, { ...DONE, grade: 'grave' })), /^F1: The grade is not in the scale/],
  [only(crack(1, 0, { ...DONE, view: undefined, vehicle: {} })), /^F1: There is no place/],
  [only(crack(1, 400, DONE)), /^F1: The place is beyond/],
  [only(crack(1, 0, { grade: 'minor' })), /^F1: No action/],
  [{ coverage: new Coverage(rowsTo(50)) }, /gaps: the camera saw 75\.0 %/],
  [{ text: { ...WRITTEN, client: '', rating: ' ' } }, /empty: client, rating\.$/],
  [dated('31/02/2026'), /31\/02\/2026, is not in the calendar/],
  [dated('2025-05-12'), /before the inspection/],
  [dated('soon'), /could not be checked/],
])('case %# is the first thing said', (changes, first) => {
  expect(concerns(changes)[0]).toMatch(first);
});

test('a width whose error spans several grades cannot choose among them', () => {
  expect(concerns(only(crackOfWidth(1, 4, 800, DONE)))).toContain(
    'F1: The width is too uncertain to choose a grade by.',
  );
});

test.each([
  ['2028-02-29', ['2028-02-29']],
  ['2026-02-29', []],
  ['13/5/26', ['2026-05-13']],
  ['5/13/2026', ['2026-05-13']],
  ['3.4.2026', ['2026-04-03', '2026-03-04']],
  ['May 12th, 2026', ['2026-05-12']],
  ['31 April 2026', []],
  ['2026年5月12日', ['2026-05-12']],
  ['12 мая 2026', undefined],
])('the date %s means %j', (typed, days) => {
  expect(daysMeantBy(typed)).toEqual(days);
});
