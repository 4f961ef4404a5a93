import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EMPTY_REPORT, OPTIONAL_SECTIONS } from '../../../electron/contract/report';
import { lensOfView } from '../../../electron/geometry/lens';
import { crack, crackOfWidth, inspectionWith, SITE } from '../../support/inspections';
import { exported, pagesOf, said } from './reading';

const JOINTED = {
  ...SITE,
  startStationM: -20,
  stretches: [{ lengthM: 50 }],
  joints: [
    { name: 'J1', stationM: 0 },
    { name: 'J2', stationM: 15 },
  ],
};
/** Of 0.5 by 0.25 m. */
const SQUARE = [
  [0.25, 0.25],
  [0.5, 0.25],
  [0.5, 0.5],
  [0.25, 0.5],
].map(([x, y]) => ({ x, y }));
const spall = (number, stationM, changes) =>
  crack(number, stationM, { type: 'spall', marks: [{ kind: 'area', points: SQUARE }], ...changes });

async function dam(changes = {}) {
  const folder = await inspectionWith({
    site: JOINTED,
    findings: [
      crack(1, -3, { grade: 'minor', action: 'Watch it', priority: 'monitor' }),
      crackOfWidth(2, 18.6, 800, { grade: 'minor' }),
      spall(3, 8.25, { grade: 'severe', lossDepthM: 0.04, action: 'Patch it', priority: 'high' }),
      spall(4, 16, { type: ' Spall', grade: 'moderate' }),
      crack(5, -7, { still: undefined, sonar: undefined }),
    ],
    earlier: { name: 'Autumn', findings: [crack(1, -3)], coverage: [[950, [[-100, 50]]]] },
    report: {
      ...EMPTY_REPORT,
      recommendations: 'Repair within a year.',
      signOff: { name: 'E. Ng', role: '', date: '31/02/2026' },
    },
    ...changes,
  });
  cpSync(join(folder, 'stills', 'F1.jpg'), join(folder, 'earlier', 'F1.jpg'));
  return folder;
}

test.each(['pdf', 'docx', 'html'])('a report as %s does not mislead', async (format) => {
  const { text, warnings } = await said(await dam(), format);
  for (const fact of [
    // 158 of 160 m², on a face of 50 by 20 m.
    'saw 98.7 % of the survey area of 160 m², and 15.8 % of the wet face of 1000 m².',
    'Monolith J1–J2 0.0 to 15.0 m 300 m² 78.0 m² 26.0 % 2 severe',
    '2 new, 2 not seen before and 1 unchanged',
    'It is graded minor, which is for a crack up to 0.8 mm wide, but its width measures 19 ± 8 mm.',
    '31/02/2026 (there is no such date)',
    // 2 m over 400 pixels.
    'Smallest crack visible About 5 mm wide',
    'A crack graded minor or moderate is narrower than a pixel',
    'Nearest joint 7.0 m to the left of J2',
    'Depth of loss 40 mm',
    'Recommended action Patch it Priority high',
    'Last time: F1, on 2026-05-12.',
  ])
    expect(text).toContain(fact);
  expect(text).toMatch(/spall 2 — 0\.250? ± [\d.]+ m² 5\.00? ± [\d.]+ litres for 1 of them/);
  expect(warnings).toEqual([]);
});

test('the summary follows the cover, the sign-off is alone, and each page says draft and is half full', async () => {
  const pages = await pagesOf((await exported(await dam(), 'pdf')).bytes);
  expect(pages[1].text).toMatch(
    /Summary.*2 new.*most serious.*F3: spall, severe.*F4.*by grade.*disagrees .* for F2.*Repair within a year.*Patch it.*Watch it/,
  );
  const signOff = pages.filter(({ text }) => text.includes('Signature'));
  expect(signOff).toHaveLength(1);
  expect(signOff[0].text).toMatch(/^10\. Rating/);
  expect(signOff[0].text).not.toContain('Appendix');
  for (const { text, pieces, height } of pages) {
    expect(text).toContain('DRAFT');
    const body = pieces.filter(({ y }) => y < height - 54);
    expect(Math.max(...body.map(({ y }) => y))).toBeGreaterThan(height / 2);
  }
});

test('sections can be left out, and the summary says which', async () => {
  const report = { ...EMPTY_REPORT, omitted: Object.keys(OPTIONAL_SECTIONS) };
  const { text, bytes } = await said(await dam({ report }), 'html');
  expect([...String(bytes).matchAll(/<h2 id[^>]*>([^<]+)/g)].map(([, title]) => title)).toEqual([
    '1. Summary',
    '2. Method and limits',
    '3. Findings',
    '4. Rating, recommendations and sign-off',
  ]);
  expect(text).toContain('Left out of this report: conditions; coverage and gaps;');
  expect(text).toContain('It is graded minor');
});

test('the method says whether the lens was calibrated', async () => {
  const bare = crack(1, 0);
  const lens = lensOfView({ widthPx: 400, heightPx: 200 }, Math.PI / 2);
  const calibrated = { ...bare, view: { ...bare.view, lens } };
  const of = async (...findings) => (await said(await inspectionWith({ findings }), 'html')).text;
  expect(await of(calibrated)).toMatch(/The lens was calibrated, so(?!.*The lens was not)/);
  expect(await of(bare)).toContain('The lens was not calibrated. Sizes therefore rest');
  expect(await of(calibrated, crack(2, 2))).toContain('calibrated for 1 of the 2 findings');
});
