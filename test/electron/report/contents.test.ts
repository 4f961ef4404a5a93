import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EMPTY_REPORT, OPTIONAL_SECTIONS } from '../../../electron/contract/report';
import { siteAround } from '../../../electron/derived/footage-site';
import { lensOfView } from '../../../electron/geometry/lens';
import { Recorder } from '../../../electron/recording/recorder';
import { SteppedClock } from '../../../native-bridge/clock';
import { crack, crackOfWidth, inspectionWith, plain, SITE } from '../../support/inspections';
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

const bare = crack(1, 0);
const lens = lensOfView({ widthPx: 400, heightPx: 200 }, Math.PI / 2);
const calibrated = { ...bare, view: { ...bare.view, lens } };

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
  const of = async (...findings) => (await said(await inspectionWith({ findings }), 'html')).text;
  expect(await of(calibrated)).toMatch(/The lens was calibrated, so(?!.*The lens was not)/);
  expect(await of(bare)).toContain('The lens was not calibrated. The sizes rest');
  expect(await of(calibrated, crack(2, 2))).toContain(
    'For 1 of the 2 findings that were measured, the lens was not',
  );
});

test('of imported footage, no lens, depth, plan or wet face is claimed that it did not have', async () => {
  const reach = { leftM: 5, rightM: 5, downM: 2, upM: 2 };
  const part = { spansS: [[0, 20]], scale: 'givenStandOff', scaleSigmaShare: 0.1, hasDepth: false };
  const footage = {
    ...{ videos: [{ name: 'a.mp4', isCutShort: false }], durationS: 20, datedBy: 'file' },
    ...{ matches: [], lens: 'fitted', leanRad: 0, tiltRad: 0, origin: 0 },
    parts: [{ ...part, recorded: { stationM: 0, depthM: 5, reach } }],
  };
  const folder = await inspectionWith({
    site: siteAround(footage, SITE),
    dives: [{ recording: 'dive.mcap', levels: [], resets: [], footage }],
    findings: [calibrated],
  });
  const { text } = await said(folder, 'html');
  expect(text).not.toMatch(/lens was calibrated|of the wet face|Planned survey|at a depth|m deep/);
  for (const fact of [
    'The lens was fitted to the footage',
    'the share of its face that was seen is not known',
    "2026-05-12 (by the video file's date)",
    'Pool level Not stated',
  ])
    expect(text).toContain(fact);
});

test('the method says when the camera measured travel, and the video sets the smallest crack', async () => {
  const folder = await inspectionWith({ findings: [] });
  const path = join(folder, 'dives', 'later.mcap');
  const label = { startedMs: Date.UTC(2026, 4, 13), isSimulated: false };
  const recorder = new Recorder({ path, label, clock: new SteppedClock() });
  const [bytes, camera] = [await plain(1000, 500, 'grey').jpeg().toBuffer(), 'Bow'];
  recorder.record({ kind: 'video', timeS: 1, camera, codec: 'jpeg', isKey: true, bytes });
  recorder.record({ kind: 'view', timeS: 1, camera, ...bare.view, standOffM: 1.5 });
  recorder.record({ kind: 'place', timeS: 1, tetherTurns: 0, camera: { status: 'tracking' } });
  await recorder.close();
  const { text } = await said(folder, 'html');
  expect(text).toMatch(/Dive 1 .*nor the camera measured travel.*Dive 2 .*measured by the camera/);
  // 3 m over 1000 pixels.
  expect(text).toContain('About 3 mm wide');
});
