import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { crackOfWidth, homeWith, inspectionWith } from '../../support/inspections';
import { pdfText } from '../../support/pdf';
import { openConsole } from '../console';

test('a report is checked, kept as a template, issued, and is a draft again after an edit', async () => {
  const findings = [crackOfWidth(1, 18.6, 800, { grade: 'minor' })];
  const ui = await openConsole([], homeWith(await inspectionWith({ findings })));
  const { page } = ui;
  const field = (label) => page.getByLabel(label, { exact: true });
  const attention = () => page.getByRole('region', { name: 'Needs attention' }).innerText();
  const pdf = async (button) => (await pdfText(readFileSync(await ui.download(button)))).join(' ');
  await ui.click('Report');
  await expect.poll(attention).toContain('It is graded minor');

  await ui.click('Contents');
  await field('Dives').uncheck();
  await field('Widest crack of grade 1').fill('3 cm');
  await field('Widest crack of grade 1').press('Enter');
  await expect.poll(ui.alerts).toContain('wider than the one above');
  await expect.poll(attention).not.toContain('It is graded minor');

  await ui.click('Template');
  await field('Terms').fill('For <i>the client</i> alone.');
  await field('Template name').fill('Ours');
  await ui.click('Save template');
  await page.getByText('Ours is saved.').waitFor();
  await field('Terms').fill('');
  await ui.click('Apply Ours');
  await ui.click('Apply');
  await expect.poll(() => field('Terms').inputValue()).toBe('For <i>the client</i> alone.');

  await ui.click('Sign-off');
  await field('Signed by').fill('E. Ng');
  await field('Date').fill('31/02/2026');
  await expect.poll(ui.alerts).toContain('There is no such date.');
  expect(await page.getByRole('button', { name: 'Issue revision 1' }).isDisabled()).toBe(true);
  await field('Date').fill('2026-05-20');
  await ui.click('Issue revision 1');
  await expect.poll(() => ui.status('Revision')).toMatch(/^Revision 1, issued/);
  const issued = await pdf('PDF');
  expect(issued).toContain('For <i>the client</i> alone.');
  expect(issued).toContain('Left out of this report: dives.');
  expect(issued).not.toContain('DRAFT');

  await field('Role').fill('Engineer');
  await expect.poll(() => ui.status('Revision')).toBe('Draft of revision 2');
  expect(await pdf('PDF')).toContain('DRAFT');
  expect(await pdf('PDF of revision 1')).toBe(issued);
});
