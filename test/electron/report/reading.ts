import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getDocumentProxy } from 'unpdf';
import { XmlDocument } from 'xmldoc';
import { writeReport } from '../../../electron/report/write';
import { pdfText } from '../../support/pdf';
import { scratchFolder } from '../../support/scratch';

export async function exported(folder, format, units?) {
  const out = join(scratchFolder(), `report.${format}`);
  const outcome = await writeReport({ folder, out, format, units }, () => undefined);
  return { bytes: readFileSync(out), ...outcome };
}

/** Throws unless the part is well formed. */
export const partOf = (bytes, name) => new XmlDocument(strFromU8(unzipSync(bytes)[name]));

export const within = (node, name) =>
  (node.children ?? []).flatMap((child) => (child.name === name ? [child] : within(child, name)));

export const wordsOf = (node) =>
  within(node, 'w:r')
    .map((run) => run.childNamed('w:t')?.val ?? '\n')
    .join('');

const TEXT_OF = {
  pdf: async (bytes) => (await pdfText(bytes)).join(' '),
  docx: (bytes) => within(partOf(bytes, 'word/document.xml'), 'w:p').map(wordsOf).join(' '),
  html: (bytes) =>
    String(bytes)
      .replace(/<[^>]*>/g, ' ')
      .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)),
};

/** All that a PDF, DOCX or HTML report says, with single spaces. */
export async function said(folder, format, units?) {
  const { bytes, warnings } = await exported(folder, format, units);
  return { text: (await TEXT_OF[format](bytes)).replace(/\s+/g, ' '), bytes, warnings };
}

export const csvRows = (bytes) => parse(bytes, { bom: true, columns: true });

/** A cell's type is kept: a number only if the file says that it is one. */
export function xlsxRows(bytes) {
  const strings = within(partOf(bytes, 'xl/sharedStrings.xml'), 't').map(({ val }) => val);
  const [names, ...rows] = within(partOf(bytes, 'xl/worksheets/sheet1.xml'), 'row').map((row) =>
    within(row, 'c').map((cell) => {
      const value = Number(cell.valueWithPath('v'));
      return [cell.attr.r.replace(/\d+/, ''), cell.attr.t === 's' ? strings[value] : value];
    }),
  );
  const nameOf = Object.fromEntries(names);
  return rows.map((row) => Object.fromEntries(row.map(([at, value]) => [nameOf[at], value])));
}

export const picturesIn = (html) =>
  [...String(html).matchAll(/base64,([^"]+)/g)].map(([, data]) => Buffer.from(data, 'base64'));

/** Each page of a PDF as PDF.js reads it: its size, and its pieces of text from its top left. */
export async function pagesOf(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const [, , width, height] = page.view;
    const pieces = (await page.getTextContent()).items
      .filter(({ str }) => str.trim() !== '')
      .map(({ str, transform: [, , , , x, y], width }) => ({ str, x, y: height - y, width }));
    pages.push({ width, height, pieces, text: pieces.map(({ str }) => str).join(' ') });
  }
  return pages;
}
