import * as docx from 'docx';
import {
  chaptersOf,
  COLOURS,
  LABEL_SHARE,
  NOT_STATED,
  PAPER_PT,
  TEXT_WIDTH_PT,
  widthsPt,
  type Block,
  type Document,
  type Field,
  type Figure,
  type Table,
} from '../document';
import type { Lettering } from '../lettering';
import { imageRun } from './docx-picture';
import { hex, RULED, STYLES, twips } from './docx-styles';

type Part = docx.Paragraph | docx.Table | docx.TableOfContents;

/** With styles, headings and tables of Word's own, so that it can be edited. */
export async function renderDocx(document: Document, lettering: Lettering): Promise<Buffer> {
  const { title, paper, banner, footer, blocks } = document;
  const writer = new Writer(lettering);
  const children = await writer.front(document);
  for (const block of blocks) children.push(...(await writer.block(block)));

  const [width, height] = PAPER_PT[paper].map(twips);
  const side = Math.round((width - twips(TEXT_WIDTH_PT)) / 2);
  const { CURRENT, TOTAL_PAGES } = docx.PageNumber;
  const foot = new docx.Paragraph({
    style: 'Caption',
    tabStops: [{ type: 'right', position: twips(TEXT_WIDTH_PT) }],
    children: [
      ...writer.runs(footer),
      ...[new docx.Tab(), 'Page ', CURRENT, ' of ', TOTAL_PAGES].map(
        (child) => new docx.TextRun({ children: [child] }),
      ),
    ],
  });
  const head = writer.paragraph(banner ?? '', { style: 'Banner', alignment: 'center' });
  const margin = {
    left: side,
    right: side,
    top: twips(52),
    bottom: twips(54),
    header: twips(26),
    footer: twips(24),
  };
  const section = {
    properties: { page: { size: { width, height }, margin } },
    headers: { default: new docx.Header({ children: [head] }) },
    footers: { default: new docx.Footer({ children: [foot] }) },
    children,
  };
  const about = { title: lettering.show(title), creator: 'Forebay', lastModifiedBy: 'Forebay' };
  return docx.Packer.toBuffer(new docx.Document({ ...about, styles: STYLES, sections: [section] }));
}

class Writer {
  constructor(private readonly lettering: Lettering) {}

  async front(document: Document): Promise<Part[]> {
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
      this.paragraph('Contents', { style: 'Contents', pageBreakBefore: true }),
      new docx.TableOfContents('Contents', {
        hyperlink: true,
        headingStyleRange: '1-1',
        cachedEntries,
      }),
    ];
  }

  async block(block: Block): Promise<Part[]> {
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
      case 'figures':
        return this.#figures(block.figures);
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

  #fields(fields: readonly Field[]): Part[] {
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

  #table({ columns, rows }: Table): Part[] {
    const cells = [columns.map(({ title }) => title), ...rows].map((row, r) =>
      row.map((cell, c) => [
        this.paragraph(cell, {
          style: r === 0 ? 'Head' : 'Cell',
          alignment: columns[c].isNumeric ? 'right' : 'left',
          keepNext: r === 0,
        }),
      ]),
    );
    return grid(columns, cells, 'table');
  }

  async #figures(figures: readonly Figure[]): Promise<Part[]> {
    const cells = await Promise.all(
      figures.map(async (figure) => [
        await this.#image(figure),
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

  async #image(figure: Figure): Promise<docx.Paragraph> {
    const image = await imageRun(figure, this.lettering.show(figure.caption));
    return new docx.Paragraph({ children: [image], keepNext: true });
  }
}

/** The paragraph after it keeps Word from joining it to the next table. */
function grid(
  columns: readonly { width: number }[],
  rows: readonly docx.Paragraph[][][],
  kind: 'fields' | 'table' | 'figures',
): Part[] {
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
  return [table, new docx.Paragraph({ style: 'Gap' })];
}
