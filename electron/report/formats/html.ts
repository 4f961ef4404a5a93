import {
  chaptersOf,
  COLOURS,
  FIGURE_GAP_PT,
  LABEL_SHARE,
  NOT_STATED,
  TEXT_WIDTH_PT,
  widthsPt,
  type Block,
  type Document,
  type Field,
  type Figure,
  type Table,
} from '../document';
import { svgOf } from '../figures/drawing';
import { markupOf, type Lettering } from '../lettering';

type Escape = (text: string) => string;

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";
const STYLE = `
html { background: #fff; color: ${COLOURS.ink}; font: 15px/1.45 Roboto, Arial, sans-serif }
body { max-width: 52rem; margin: 0 auto; padding: 0 1.5rem 2rem; overflow-wrap: anywhere }
h1, h2 { color: ${COLOURS.accent} }
h1 { font-size: 2.4rem; line-height: 1.15; margin: 3rem 0 0.4rem }
h2 { font-size: 1.4rem; margin: 2.2rem 0 0.6rem; scroll-margin-top: 3rem }
h3 { font-size: 1.1rem; margin: 1.6rem 0 0.5rem }
h2, h3 { break-after: avoid }
p, td, th { white-space: pre-wrap }
a { color: inherit }
nav a { display: block; padding: 0.1rem 0 }
table { width: 100%; table-layout: fixed; border-collapse: collapse; margin: 0 0 1rem; font-size: 0.9rem }
th, td { padding: 0.3rem 0.4rem; border-block: 1px solid ${COLOURS.rule}; text-align: left; vertical-align: top }
thead th { background: ${COLOURS.shade} }
tbody th { width: ${100 * LABEL_SHARE}%; font-weight: normal; color: ${COLOURS.muted} }
.figures { display: flex; gap: ${(100 * FIGURE_GAP_PT) / TEXT_WIDTH_PT}%; margin: 0 0 1rem; break-inside: avoid }
figure { flex: 1; margin: 0; min-width: 0 }
svg { display: block; height: auto }
figcaption, footer { color: ${COLOURS.muted}; font-size: 0.85rem; margin-top: 0.3rem }
header { padding-top: 1.5rem }
.subtitle { font-size: 1.5rem; color: ${COLOURS.muted}; margin: 0 0 2rem }
.aside { color: ${COLOURS.muted}; font-style: italic }
.number { text-align: right }
.banner { position: sticky; top: 0; padding: 0.4rem; background: #fff; color: ${COLOURS.alert}; font-weight: bold; text-align: center; border-bottom: 1px solid }
@media print {
  html { font-size: 9.5pt }
  nav, .page { break-before: page }
  .banner { position: fixed; inset: 0 0 auto; padding: 0; border: 0 }
  body { padding-top: 2rem; -webkit-box-decoration-break: clone; box-decoration-break: clone }
}`;

/** One file with no script, which refers to nothing outside itself. */
export function renderHtml(document: Document, lettering: Lettering): Buffer {
  const { title, banner, cover, footer, blocks } = document;
  const escape: Escape = (text) => markupOf(lettering.show(text));
  const chapters: Block[] = chaptersOf(document);
  const contents = chaptersOf(document).map(
    ({ text }, i) => `<a href="#chapter${i}">${escape(text)}</a>`,
  );
  const front = [
    '<!doctype html><html lang="en"><head><meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    '<meta name="viewport" content="width=device-width">',
    `<title>${escape(title)}</title><style>${STYLE}</style></head><body>`,
    banner === undefined ? '' : `<div class="banner">${escape(banner)}</div>`,
    `<header>${cover?.logo ? artwork(cover.logo, TEXT_WIDTH_PT, escape) : ''}<h1>${escape(title)}</h1>`,
    cover ? `<p class="subtitle">${escape(cover.subtitle)}</p>${fields(cover.fields, escape)}` : '',
    '</header>',
    cover ? `<nav><h2>Contents</h2>${contents.join('')}</nav>` : '',
    '<main>',
  ];
  // A block at a time, since the whole may be longer than a string can be.
  return Buffer.concat([
    Buffer.from(front.join('\n')),
    ...blocks.map((each) => Buffer.from(`${block(each, chapters.indexOf(each), escape)}\n`)),
    Buffer.from(`</main><footer>${escape(footer)}</footer></body></html>\n`),
  ]);
}

function block(each: Block, chapter: number, escape: Escape): string {
  switch (each.kind) {
    case 'heading': {
      const attributes =
        (chapter < 0 ? '' : ` id="chapter${chapter}"`) + (each.startsPage ? ' class="page"' : '');
      return `<h${each.level + 1}${attributes}>${escape(each.text)}</h${each.level + 1}>`;
    }
    case 'paragraph':
      return `<p${each.isAside ? ' class="aside"' : ''}>${escape(each.text)}</p>`;
    case 'fields':
      return fields(each.fields, escape);
    case 'table':
      return table(each, escape);
    case 'figures': {
      const roomPt = (TEXT_WIDTH_PT + FIGURE_GAP_PT) / each.figures.length - FIGURE_GAP_PT;
      const figures = each.figures.map(
        (figure) =>
          `<figure>${artwork(figure, roomPt, escape)}<figcaption>${escape(figure.caption)}</figcaption></figure>`,
      );
      return `<div class="figures">${figures.join('')}</div>`;
    }
  }
}

function fields(list: readonly Field[], escape: Escape): string {
  const rows = list.map(([label, value]) => {
    const cell = value.trim() === '' ? `<td class="aside">${NOT_STATED}` : `<td>${escape(value)}`;
    return `<tr><th scope="row">${escape(label)}</th>${cell}</td></tr>`;
  });
  return `<table><tbody>${rows.join('')}</tbody></table>`;
}

function table({ columns, rows }: Table, escape: Escape): string {
  const row = (tag: string, cells: readonly string[]): string =>
    `<tr>${cells.map((cell, i) => `<${tag}${columns[i].isNumeric ? ' class="number"' : ''}>${escape(cell)}</${tag}>`).join('')}</tr>`;
  const widths = widthsPt(columns).map(
    (width) => `<col style="width:${percent(width, TEXT_WIDTH_PT)}">`,
  );
  const head = row(
    'th',
    columns.map(({ title }) => title),
  );
  return `<table>${widths.join('')}<thead>${head}</thead><tbody>${rows.map((cells) => row('td', cells)).join('')}</tbody></table>`;
}

function artwork(figure: Figure, roomPt: number, escape: Escape): string {
  const { width, height, picture, caption } = figure;
  const image = picture
    ? `<image x="${picture.box.x}" y="${picture.box.y}" width="${picture.box.width}" height="${picture.box.height}" preserveAspectRatio="none" href="data:image/jpeg;base64,${picture.jpeg.toString('base64')}"/>`
    : '';
  return `<svg role="img" aria-label="${escape(caption)}" viewBox="0 0 ${width} ${height}" style="width:${percent(width, roomPt)}">${image}${svgOf(figure, 'outline')}</svg>`;
}

function percent(part: number, whole: number): string {
  return `${((100 * part) / whole).toFixed(2)}%`;
}
