import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EMPTY_REPORT } from '../../../electron/contract/report';
import { forebay } from '../../support/built';
import { inspectionWith } from '../../support/inspections';
import { pdfText } from '../../support/pdf';
import { scratchFolder } from '../../support/scratch';

test('the extension picks the format, and a warning is no failure', async () => {
  const [folder, out] = [await inspectionWith(), join(scratchFolder(), 'Report.PDF')];
  rmSync(join(folder, 'stills', 'F1.jpg'));
  const { status, stderr } = forebay('report', folder, '--out', out, '--units', 'us');
  expect(stderr).toMatch(
    /^forebay: The still of F1 .*no such file.*\n(forebay: needs attention: .*\n)+$/,
  );
  expect(stderr).toContain('F1: There is no grade.');
  expect(status).toBe(0);
  expect((await pdfText(readFileSync(out))).join()).toContain('16.4 ft');
});

test('bad usage exits with 2 and bad input with 1, and the old report is kept', async () => {
  const [folder, desk] = [await inspectionWith(), scratchFolder()];
  const out = join(desk, 'old.csv');
  writeFileSync(out, 'old');
  mkdirSync(join(desk, 'folder.csv'));
  const failure = (status, cause) => ({ status, stderr: expect.stringMatching(cause) });

  expect(forebay('report', folder, '--out', join(desk, 'r.txt'))).toMatchObject(
    failure(2, /\.pdf/),
  );
  expect(forebay('report', folder, '--out', out, '--units', 'si')).toMatchObject(
    failure(2, /metric/),
  );
  expect(forebay('report', desk, '--out', out)).toMatchObject(failure(1, /not an inspection/));
  expect(forebay('report', folder, '--out', join(desk, 'folder.csv'))).toMatchObject(
    failure(1, /cannot write .*it is a folder/),
  );
  expect(readFileSync(out, 'utf8')).toBe('old');
  expect(readdirSync(desk)).toEqual(['folder.csv', 'old.csv']);
});

test('a report is issued once, and its sums are those of its files', async () => {
  const report = { ...EMPTY_REPORT, signOff: { name: 'E. Ng', role: '', date: '' } };
  const folder = await inspectionWith({ report, findings: [] });
  const { status, stdout } = forebay('issue', folder, '--note', 'First issue');
  expect(status).toBe(0);
  const pdf = readFileSync(join(folder, 'revisions', '1', 'report.pdf'));
  expect(stdout).toContain(`${createHash('sha256').update(pdf).digest('hex')}  report.pdf\n`);
  expect(forebay('issue', folder)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Nothing has changed'),
  });
});
