import * as docx from 'docx';
import {
  chaptersOf,
  COLOURS,
  LABEL_SHARE,
  MARGIN_PT,
  NOT_STATED,
  PAPER_PT,
  partsOf,
  TEXT_WIDTH_PT,
  widthsPt,
  type Block,
  type Document,
  type Field,
  type Figure,
  type Part,
  type Table,
} from '../document';
import type { Lettering } from '../lettering';
import { imageRun } from './docx-picture';
import { hex, RULED, STYLES, twips } from './docx-styles';

type Element = docx.Paragraph | docx.Table | docx.TableOfContents;

const SIGNATURE_PT = { above: 56, width: 260 };
/** A word processor shrinks nothing to fit, so a finding's sheet needs room to spare. */
const TALLEST_PT = 236;

/** After a table, it keeps Word from joining that to the next. */
class Gap extends docx.Paragraph {
  constructor() {
    super({ style: 'Gap' });
  }
}

/** With styles, headings and tables of Word's own, so that it can be edited. */
export async function renderDocx(document: Document, lettering: Lettering): Promise<Buffer> {
  const writer = new Writer(lettering);
  const sections: docx.ISectionOptions[] = [];
  for (const [i, part] of partsOf(document).entries()) {
    const children = i === 0 ? await writer.front(document) : [];
    for (const [at, block] of part.blocks.entries()) {
      // A new section turns the page itself, and so must the cover.
      const startsPage = i === 0 && document.cover !== undefined;
      const isLeading = at === 0 && block.kind === 'heading';
      // A gap that did not fit would have a page to itself.
      if (block.kind === 'heading' && block.startsPage && children.at(-1) instanceof Gap)
        children.pop();
      children.push(...(await writer.block(isLeading ? { ...block, startsPage } : block, part)));
    }
    sections.push({ ...pageOf(document, part, writer), children });
  }
  const title = lettering.show(document.title);
  const about = { title, creator: 'Forebay', lastModifiedBy: 'Forebay' };
  return docx.Packer.toBuffer(new docx.Document({ ...about, styles: STYLES, sections }));
}

function pageOf(
  { paper, banner = '', footer }: Document,
  { isLandscape, pagePt, textWidthPt }: Part,
  writer: Writer,
): Omit<docx.ISectionOptions, 'children'> {
  // The library takes the paper upright, and turns it.
  const [width, height] = PAPER_PT[paper].map(twips);
  const size = { width, height, orientation: isLandscape ? 'landscape' : 'portrait' } as const;
  const side = twips((pagePt[0] - textWidthPt) / 2);
  const margin = {
    left: side,
    right: side,
    top: twips(MARGIN_PT.top),
    bottom: twips(MARGIN_PT.bottom),
    header: twips(26),
    footer: twips(24),
  };
  const { CURRENT, TOTAL_PAGES } = docx.PageNumber;
  const foot = new docx.Paragraph({
    style: 'Caption',
    tabStops: [{ type: 'right', position: twips(textWidthPt) }],
    children: [
      ...writer.runs(footer),
      ...[new docx.Tab(), 'Page ', CURRENT, ' of ', TOTAL_PAGES].map(
        (child) => new docx.TextRun({ children: [child] }),
      ),
    ],
  });
  const head = writer.paragraph(banner, { style: 'Banner', alignment: 'center' });
  return {
    properties: { page: { size, margin } },
    headers: { default: new docx.Header({ children: [head] }) },
    footers: { default: new docx.Footer({ children: [foot] }) },
  };
}

class Writer {
  constructor(private readonly lettering: Lettering) {}

  async front(document: Document): Promise<Element[]> {
    const { cover } = document;
    const title = this.paragraph(document.title, { heading: 'Title' });
    if (!cover) return [title];
    // Only a word processor knows where its pages will break, so it fills in their numbers.
    const cachedEntries = chaptersOf(document).map(({ text }) => ({
      title: this.lettering.show(text),
      level: 1,
    }));
    return [
      ...(cover.logo ? [await this.#image(cover.logo)] : []),
      title,
      this.paragraph(cover.subtitle, { style: 'Subtitle' }),
      ...this.#fields(cover.fields),
      this.paragraph('Contents', { style: 'Contents' }),
      new docx.TableOfContents('Contents', {
        hyperlink: true,
        headingStyleRange: '1-1',
        cachedEntries,
      }),
    ];
  }

  async block(block: Block, { isLandscape }: Part): Promise<Element[]> {
    switch (block.kind) {
      case 'heading':
        return [
          this.paragraph(block.text, {
            heading: `Heading${block.level}`,
            pageBreakBefore: block.startsPage,
          }),
        ];
      case 'paragraph':
        return [this.paragraph(block.text, { style: block.isAside ? 'Aside' : 'Body' })];
      case 'fields':
        return this.#fields(block.fields);
      case 'table':
        return this.#table(block);
      case 'signature':
        return [
          this.paragraph(block.label, {
            style: 'Caption',
            spacing: { before: twips(SIGNATURE_PT.above) },
            indent: { right: twips(TEXT_WIDTH_PT - SIGNATURE_PT.width) },
            border: { top: { style: 'single', size: 4, color: hex(COLOURS.ink) } },
          }),
        ];
      case 'figures':
        return this.#figures(block.figures, isLandscape ? Infinity : TALLEST_PT);
    }
  }

  paragraph(text: string, options: docx.IParagraphOptions): docx.Paragraph {
    return new docx.Paragraph({ ...options, children: this.runs(text) });
  }

  runs(text: string): docx.TextRun[] {
    return this.lettering
      .show(text)
      .split(/([\n\t])/)
      .filter(Boolean)
      .map((piece) => {
        if (piece === '\n') return new docx.TextRun({ break: 1 });
        return new docx.TextRun(piece === '\t' ? { children: [new docx.Tab()] } : { text: piece });
      });
  }

  #fields(fields: readonly Field[]): Element[] {
    const rows = fields.map(([label, value]) => [
      [this.paragraph(label, { style: 'Label' })],
      [
        value.trim() === ''
          ? this.paragraph(NOT_STATED, { style: 'Unstated' })
          : this.paragraph(value, { style: 'Value' }),
      ],
    ]);
    return grid([{ width: LABEL_SHARE }, { width: 1 - LABEL_SHARE }], rows, 'fields');
  }

  #table({ columns, rows }: Table): Element[] {
    const cells = [columns.map(({ title }) => title), ...rows].map((row, r) =>
      row.map((cell, c) => [
        this.paragraph(cell, {
          style: r === 0 ? 'Head' : 'Cell',
          alignment: columns[c].isNumeric ? 'right' : 'left',
          keepNext: r === 0,
          ...(r === 0 ? {} : barOf(columns[c].colourOf?.(cell))),
        }),
      ]),
    );
    return grid(columns, cells, 'table');
  }

  async #figures(figures: readonly Figure[], tallestPt: number): Promise<Element[]> {
    const cells = await Promise.all(
      figures.map(async (figure) => [
        await this.#image(figure, Math.min(1, tallestPt / figure.height)),
        this.paragraph(figure.caption, { style: 'Caption' }),
      ]),
    );
    return cells.length === 1
      ? cells[0]
      : grid(
          figures.map(() => ({ width: 1 })),
          [cells],
          'figures',
        );
  }

  async #image(figure: Figure, scale = 1): Promise<docx.Paragraph> {
    const image = await imageRun(figure, this.lettering.show(figure.caption), scale);
    return new docx.Paragraph({ children: [image], keepNext: true });
  }
}

function barOf(colour: string | undefined): docx.IParagraphOptions {
  if (colour === undefined) return {};
  const left = { style: 'single', size: 24, space: 3, color: hex(colour) } as const;
  return { border: { left }, indent: { left: twips(6) } };
}

function grid(
  columns: readonly { width: number }[],
  rows: readonly docx.Paragraph[][][],
  kind: 'fields' | 'table' | 'figures',
): Element[] {
  const columnWidths = widthsPt(columns).map(twips);
  const table = new docx.Table({
    layout: 'fixed',
    width: { size: twips(TEXT_WIDTH_PT), type: 'dxa' },
    columnWidths,
    borders: kind === 'figures' ? docx.TableBorders.NONE : RULED,
    margins:
      kind === 'figures' ? { left: 0, right: 0 } : { top: 50, bottom: 50, left: 70, right: 70 },
    rows: rows.map((cells, r) => {
      const isHead = kind === 'table' && r === 0;
      const shading = isHead ? { fill: hex(COLOURS.shade) } : undefined;
      return new docx.TableRow({
        tableHeader: isHead || undefined,
        cantSplit: kind !== 'fields',
        children: cells.map(
          (children, c) =>
            new docx.TableCell({
              children,
              shading,
              width: { size: columnWidths[c], type: 'dxa' },
            }),
        ),
      });
    }),
  });
  return [table, new Gap()];
}
