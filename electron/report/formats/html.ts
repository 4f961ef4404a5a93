import {
  chaptersOf,
  COLOURS,
  FIGURE_GAP_PT,
  figureWidthPt,
  partsOf,
  LABEL_SHARE,
  NOT_STATED,
  TEXT_WIDTH_PT,
  widthsPt,
  type Block,
  type Column,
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
.bar { border-left: 0.3rem solid; padding-left: 0.3rem }
.signature { width: 55%; margin: 5rem 0 1rem; padding-top: 0.2rem; border-top: 1px solid ${COLOURS.ink}; color: ${COLOURS.muted}; font-size: 0.85rem }
.landscape { width: min(100vw - 3rem, 80rem); margin-left: calc(50% - min(100vw - 3rem, 80rem) / 2) }
.number { text-align: right }
.banner { position: sticky; top: 0; padding: 0.4rem; background: #fff; color: ${COLOURS.alert}; font-weight: bold; text-align: center; border-bottom: 1px solid }
@page landscape { size: landscape }
@media print {
  html { font-size: 9.5pt }
  nav a { padding: 0 }
  .page, main { break-before: page }
  .landscape { page: landscape; width: auto; margin: 0 }
  .banner { position: fixed; inset: 0 0 auto; padding: 0; border: 0 }
  body { max-width: none; padding-top: 2rem; -webkit-box-decoration-break: clone; box-decoration-break: clone }
}`;

/** One file with no script, which refers to nothing outside itself. It comes a block at a time. */
export function* htmlPieces(document: Document, lettering: Lettering): Generator<Uint8Array, void> {
  const { title, banner, cover, footer } = document;
  const escape: Escape = (text) => markupOf(lettering.show(text));
  const contents = chaptersOf(document).map(
    ({ text, anchor = '' }) => `<a href="#${anchor}">${escape(text)}</a>`,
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
  yield Buffer.from(front.join('\n'));
  for (const { isLandscape, textWidthPt, blocks } of partsOf(document)) {
    yield Buffer.from(isLandscape ? '<div class="landscape">' : '<div>');
    for (const each of blocks) yield Buffer.from(`${block(each, textWidthPt, escape)}\n`);
    yield Buffer.from('</div>');
  }
  yield Buffer.from(`</main><footer>${escape(footer)}</footer></body></html>\n`);
}

function block(each: Block, textWidthPt: number, escape: Escape): string {
  switch (each.kind) {
    case 'heading': {
      const attributes =
        (each.anchor === undefined ? '' : ` id="${each.anchor}"`) +
        (each.startsPage ? ' class="page"' : '');
      return `<h${each.level + 1}${attributes}>${escape(each.text)}</h${each.level + 1}>`;
    }
    case 'paragraph':
      return `<p${each.isAside ? ' class="aside"' : ''}>${escape(each.text)}</p>`;
    case 'fields':
      return fields(each.fields, escape);
    case 'table':
      return table(each, escape);
    case 'signature':
      return `<p class="signature">${escape(each.label)}</p>`;
    case 'figures': {
      const roomPt = figureWidthPt(each.figures.length, textWidthPt);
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
  const cell = (tag: 'th' | 'td', text: string, { isNumeric, colourOf }: Column): string => {
    const colour = tag === 'td' ? colourOf?.(text) : undefined;
    const content =
      colour === undefined
        ? escape(text)
        : `<span class="bar" style="border-color:${colour}">${escape(text)}</span>`;
    return `<${tag}${isNumeric ? ' class="number"' : ''}>${content}</${tag}>`;
  };
  const row = (tag: 'th' | 'td', cells: readonly string[]): string =>
    `<tr>${cells.map((text, i) => cell(tag, text, columns[i])).join('')}</tr>`;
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
  return `<svg role="img" aria-label="${escape(caption)}" viewBox="0 0 ${width} ${height}" style="width:${percent(width, roomPt)}">${image}${svgOf(figure)}</svg>`;
}

function percent(part: number, whole: number): string {
  return `${((100 * part) / whole).toFixed(2)}%`;
}
