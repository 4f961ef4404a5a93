import { createHash } from 'node:crypto';
import {
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { EMPTY_REPORT } from '../../../electron/contract/report';
import { fields } from '../../../electron/report/document';
import { renderPdf } from '../../../electron/report/formats/pdf';
import { Lettering } from '../../../electron/report/lettering';
import { addMosaic, crack, inspectionWith, plain, SITE } from '../../support/inspections';
import { pdfText } from '../../support/pdf';
import { scratchFolder } from '../../support/scratch';
import { exported, partOf, picturesIn, said, within, wordsOf } from './reading';

const NAMES = 'Zoë Łukasiewicz, Δημήτρης Παπάς, Юлия Щукина';

describe.each(['pdf', 'docx', 'html'])('a report as %s', (format) => {
  test('says what the inspection holds', async () => {
    const shorter = [{ kind: 'length', points: [0.4, 0.6].map((x) => ({ x, y: 0.5 })) }];
    const folder = await inspectionWith({
      report: { ...EMPTY_REPORT, client: NAMES, rating: 'fair', logoFile: 'logo.png' },
      earlier: { name: 'Autumn', findings: [crack(7, -3, { marks: shorter }), crack(8, 50)] },
    });
    await plain(60, 20, 'navy').toFile(join(folder, 'stills', 'logo.png'));
    await addMosaic(folder);
    const { text, warnings } = await said(folder, format);

    expect(warnings).toEqual([]);
    const dive = readFileSync(join(folder, 'dives', 'dive.mcap'));
    for (const fact of [
      `Client ${NAMES}`,
      'Contractor Not stated',
      'Overall rating fair',
      'The pilot fixed the station as −3.00 m at 0:06.',
      'Station 75.0 % ± 0.3 m ± 0.4 m',
      'on a mosaic',
      'saw 98.7 % of the survey area',
      '1 4.0 to 6.0 m 92.0 to 93.0 m 2.00 m²',
      'at a depth of 5.00 m',
      'length 1000 ±',
      'grown (was F7: length 400 ±',
      'not revisited crack 50.0',
      '0:09 danger Vehicle: Leak',
      'Bow camera Camera 0.21 m 0.00 m 0.00 m 0° 90°',
      createHash('sha256').update(dive).digest('hex'),
    ])
      expect(text).toContain(fact);
    expect(text).not.toMatch(/simulated|undefined|NaN/i);
  });

  test('keeps awkward notes as text, and all of them', async () => {
    const lines = Array.from({ length: 150 }, (_, i) => `line${i}`);
    const notes = `=1+1 <b>&amp; $& bell\x07\r\n${'W'.repeat(3000)}\n${lines.join('\n')}`;
    const folder = await inspectionWith({ findings: [crack(1, 0, { notes })] });
    const { text, warnings } = await said(folder, format);

    expect(text).toContain('=1+1 <b>&amp; $& bell[U+0007] W');
    expect(text.match(/W{2,}/g).join('')).toHaveLength(3000);
    expect(text.match(/line\d+/g)).toEqual(lines);
    expect(warnings).toEqual([expect.stringContaining('U+0007')]);
  });

  test('is made from an inspection with nothing in it', async () => {
    const folder = scratchFolder();
    const bare = { format: 'forebay-inspection', version: 1, isSimulated: false };
    writeFileSync(join(folder, 'inspection.json'), JSON.stringify(bare));
    const { text, warnings } = await said(folder, format);
    expect(text).toContain('There are no findings.');
    expect(text).toContain('Smallest crack It cannot be stated');
    expect(text).toContain('Pool level Not stated');
    expect(warnings).toEqual([]);
  });
});

test('one simulated recording marks every page, in each format', async () => {
  const folder = await inspectionWith({ isDiveSimulated: true });
  const pages = await pdfText((await exported(folder, 'pdf')).bytes);
  expect(pages.length).toBeGreaterThan(4);
  pages.forEach((page, i) => {
    expect(page).toContain('SIMULATED DATA');
    expect(page).toContain(`Page ${i + 1} of ${pages.length}`);
  });
  const header = partOf((await exported(folder, 'docx')).bytes, 'word/header1.xml');
  expect(wordsOf(header)).toContain('SIMULATED DATA');
  expect((await said(folder, 'html')).text).toContain('SIMULATED DATA');
});

test('the contents give the page of each chapter', async () => {
  const pages = await pdfText((await exported(await inspectionWith(), 'pdf')).bytes);
  const entries = [...pages[0].matchAll(/^((?:\d+|Appendix \w)\. .+) (\d+)$/gm)];
  expect(entries).toHaveLength(13);
  for (const [, title, page] of entries) expect(pages[page - 1].split('\n')).toContain(title);
});

test('US units are feet, inches and hundreds of feet', async () => {
  const site = { ...SITE, notation: 'chainage' };
  const folder = await inspectionWith({ site, findings: [crack(1, 97.536)] });
  const { text } = await said(folder, 'html', 'us');
  expect(text).toContain('3+20.0 ±');
  expect(text).toContain('at a depth of 16.4 ft');
  expect(text).toMatch(/length 39(\.4)? ± [\d.]+ in/);
});

test('a finding with no still, view or station says so', async () => {
  const none = { still: undefined, sonar: undefined, view: undefined, vehicle: {} };
  const folder = await inspectionWith({
    site: undefined,
    survey: undefined,
    findings: [crack(1, 0, none)],
  });
  const { text, warnings } = await said(folder, 'pdf');
  expect(text).toContain('Station Not known Elevation Not known Size Not measured');
  expect(text).toContain('No still was taken.');
  expect(warnings).toEqual([]);
});

test('damaged, missing and linked files are warnings, and are said in the report', async () => {
  const findings = [1, 2, 3, 4].map((number) => crack(number, number));
  findings.push(
    crack(5, 5, { recording: '../inspection.json' }),
    crack(6, 6, { recording: 'gone.mcap' }),
  );
  const folder = await inspectionWith({ findings });
  const [still, dive] = [
    (n) => join(folder, 'stills', `F${n}.jpg`),
    join(folder, 'dives', 'dive.mcap'),
  ];
  rmSync(still(1));
  truncateSync(still(2), 300);
  const outside = join(scratchFolder(), 'private.jpg');
  renameSync(still(3), outside);
  symlinkSync(outside, still(3));
  writeFileSync(join(folder, 'findings', 'F4.json'), '{"format":');
  writeFileSync(
    dive,
    readFileSync(dive).fill(0xff, statSync(dive).size >> 1, (statSync(dive).size >> 1) + 400),
  );
  await addMosaic(folder);
  writeFileSync(join(folder, 'mosaic', '0-1-0.webp'), 'not a tile');

  const { text, warnings } = await said(folder, 'html');
  const causes = [
    /F4\.json/,
    /not a plain file name/,
    /gone\.mcap: there is no such/,
    /dive\.mcap is damaged/,
    /0-1-0\.webp/,
    /F1\.jpg.*no such/,
    /F2\.jpg/,
    /F3\.jpg is a link/,
  ];
  expect(warnings).toEqual(causes.map((cause) => expect.stringMatching(cause)));
  for (const warning of warnings) expect(text).toContain(warning.replace(/\s+/g, ' '));
  expect(text).toContain('The still, F3.jpg, could not be read.');
  expect(text).not.toContain(folder);
});

test('a Word file has real headings and tables, and a page has no script or outside link', async () => {
  const folder = await inspectionWith({ findings: [crack(1, 0, { type: '"><script>' })] });
  const body = partOf((await exported(folder, 'docx')).bytes, 'word/document.xml');
  const headings = within(body, 'w:p').filter(
    (p) => p.valueWithPath('w:pPr.w:pStyle@w:val') === 'Heading1',
  );
  expect(headings.map(wordsOf)).toContain('5. Findings');
  expect(within(body, 'w:tc').map(wordsOf)).toContain('"><script>');
  const html = String((await exported(folder, 'html')).bytes);
  expect(html).not.toMatch(/<script|(src|href)="(?!#|data:)/);
  expect(picturesIn(html)).toHaveLength(4);
});

test('a document without a cover can be one page', async () => {
  const certificate = {
    title: 'Certificate',
    paper: 'A4',
    footer: 'Bench',
    blocks: [fields(['Phi', '1.2°'])],
  };
  const pages = await pdfText(await renderPdf(certificate, new Lettering()));
  expect(pages).toEqual([expect.stringMatching(/Certificate\s+Phi 1\.2°\s+Bench Page 1 of 1/)]);
});
