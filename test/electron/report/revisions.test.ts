import { createHash } from 'node:crypto';
import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EMPTY_REPORT } from '../../../electron/contract/report';
import { FindingFiles } from '../../../electron/inspection/findings';
import { InspectionFolder } from '../../../electron/inspection/folder';
import { gatherEvidence } from '../../../electron/report/evidence';
import { issueReport } from '../../../electron/report/issue';
import { ROOT } from '../../support/built';
import { addMosaic, crack, inspectionWith } from '../../support/inspections';
import { scratchFolder } from '../../support/scratch';
import { exported, said } from './reading';

const signed = (date = '') => ({ ...EMPTY_REPORT, signOff: { name: 'E. Ng', role: '', date } });
const issue = (folder, note = '') => issueReport({ folder, note }, () => undefined);
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const wordsOf = async (folder, units?) => (await gatherEvidence(folder, units)).edition.words;
const edit = async (folder, changes) => (await InspectionFolder.open(folder)).change(changes);

test('issuing freezes every format with its SHA-256, and an edit makes the next draft', async () => {
  const folder = await inspectionWith({ report: signed() });
  await issue(folder, '<b>First</b>');
  const frozen = (name) => readFileSync(join(folder, 'revisions', '1', name));
  const sums = String(frozen('SHA256SUMS')).trim().split('\n');
  expect(sums).toEqual(
    ['pdf', 'docx', 'html', 'xlsx', 'csv'].map(
      (format) => `${sha256(frozen(`report.${format}`))}  report.${format}`,
    ),
  );
  const issued = await said(folder, 'pdf');
  expect(issued.bytes.equals(frozen('report.pdf'))).toBe(true);
  expect(issued.text).toMatch(/Revision 1, issued 20.*<b>First<\/b> This revision/);
  expect(issued.text).not.toMatch(/draft/i);
  await expect(issue(folder)).rejects.toThrow('Nothing has changed since revision 1');

  // A copy under another name is the same report, and so is one whose edit was taken back.
  const copy = join(scratchFolder(), 'For the client');
  cpSync(folder, copy, { recursive: true });
  await edit(copy, { report: { ...signed(), scope: '', omitted: [] }, guardZones: [] });
  expect(await wordsOf(copy)).toMatch(/^Revision 1/);
  expect(await wordsOf(copy, 'us')).toBe('Draft of revision 2');
  await addMosaic(copy);
  expect(await wordsOf(copy)).toBe('Draft of revision 2');

  await new FindingFiles(folder).write(crack(1, -3, { grade: 'severe' }));
  const { text } = await said(folder, 'html');
  expect(text).toContain('DRAFT: not issued.');
  expect(text).toContain(`<b>First</b> ${sha256(issued.bytes)} 2 Not issued`);
  expect(frozen('report.pdf').equals(issued.bytes)).toBe(true);

  await issue(folder);
  const changed = join(folder, 'revisions', '2', 'report.csv');
  chmodSync(changed, 0o644);
  writeFileSync(changed, 'tampered');
  await expect(exported(folder, 'csv')).rejects.toThrow('changed since it was issued');
});

test('a report with no signer or an impossible date is not issued', async () => {
  const folder = await inspectionWith({ findings: [] });
  await expect(issue(folder)).rejects.toThrow('who signs');
  await edit(folder, { report: signed('31/02/2026') });
  await expect(issue(folder)).rejects.toThrow('with the date 31/02/2026');
  expect(readdirSync(folder)).not.toContain('revisions');
});

test("a stored revision opens, and a damaged one's number is not used again", async () => {
  const folder = await inspectionWith({ findings: [] });
  cpSync(join(ROOT, 'test/fixtures/revision-1.json'), join(folder, 'revisions/1/revision.json'));
  mkdirSync(join(folder, 'revisions', '2'));
  mkdirSync(join(folder, 'revisions', '3.99.part'));
  const { edition, faults } = await gatherEvidence(folder);
  expect(edition).toMatchObject({ number: 3, isDraft: true, issued: [{ signedBy: 'E. Ng' }] });
  expect(faults.sentences).toEqual([expect.stringContaining('Revision 2 could not be read')]);
});
