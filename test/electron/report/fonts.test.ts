import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { paragraph } from '../../../electron/report/document';
import { renderPdf } from '../../../electron/report/formats/pdf';
import { Lettering } from '../../../electron/report/lettering';
import { outline, runsOf } from '../../../electron/report/typeface';
import { ROOT } from '../../support/built';
import { scratchFolder } from '../../support/scratch';
import { pagesOf } from './reading';

/** The fixture has a bar, one em wide, for each of 裂缝 and the first four letters of Hebrew. */
beforeEach(() => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'a-damaged.ttf'), 'not a font');
  copyFileSync(join(ROOT, 'test/fixtures/fonts/bars.ttf'), join(folder, 'bars.ttf'));
  vi.stubEnv('FOREBAY_FONTS', folder);
});

async function set(text) {
  const lettering = new Lettering();
  const document = { title: 'T', paper: 'A4', footer: '', blocks: [paragraph(text)] };
  const [page] = await pagesOf(await renderPdf(document, lettering));
  return { ...page, warnings: lettering.warnings };
}

test("what Roboto lacks is set in the system's fonts, and is a code only if none has it", async () => {
  const { text, warnings } = await set('a 裂缝 e\u0301 坝');
  expect(text.replaceAll(' ', '')).toContain('a裂缝é[U+575D]');
  expect(warnings).toEqual([expect.stringMatching(/: U\+575D\.$/)]);
  expect(outline('裂', 0, 0, 1000)).toContain('900 -200');
});

test('Chinese, which has no spaces, is broken into lines within the margins', async () => {
  const { pieces, text, width } = await set('裂缝'.repeat(100));
  expect(text.match(/[裂缝]/g)).toHaveLength(200);
  for (const piece of pieces) expect(piece.x + piece.width).toBeLessThan(width - 50);
});

test('the words of a Hebrew phrase run from the right, and its numbers from the left', () => {
  const drawn = runsOf('to אב 12 גד now').map(({ text }) => text);
  expect(drawn.join('')).toBe('to גד 12 אב now');
});
