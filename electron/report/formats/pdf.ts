import PdfPrinter from 'pdfmake';
import type { Content, ContentText, TDocumentDefinitions } from 'pdfmake/interfaces';
import {
  chaptersOf,
  COLOURS,
  FIGURE_GAP_PT,
  LABEL_SHARE,
  NOT_STATED,
  PAPER_PT,
  TEXT_WIDTH_PT,
  widthsPt,
  type Block,
  type Document,
  type Field,
  type Figure,
  type Heading,
  type Table,
} from '../document';
import { svgOf } from '../figures/drawing';
import type { Lettering } from '../lettering';
import { FONT_FILES } from '../typeface';
import { roomPt, strut, withoutGapBelow } from './pdf-breaks';
import { PADDING_PT, RULED, STYLES } from './pdf-styles';
import { fitted, shortened } from './pdf-text';

/** A row with less text than this is kept on one page. pdfmake would cut off a taller one. */
const SHORT_ROW = { characters: 500, lines: 12 };

/** Any document, from a certificate of one page to a report. Ask `lettering` for its warnings. */
export async function renderPdf(document: Document, lettering: Lettering): Promise<Buffer> {
  const definition = new Compositor(document, lettering).definition();
  const pdf = new PdfPrinter({ Roboto: FONT_FILES }).createPdfKitDocument(definition);
  pdf.end();
  const chunks: Buffer[] = [];
  for await (const chunk of pdf as AsyncIterable<Buffer>) chunks.push(chunk);
  return Buffer.concat(chunks);
}

class Compositor {
  readonly #chapters: Heading[];
  /** By name: given bare bytes, pdfmake would embed each picture twice. */
  readonly #pictures: Record<string, string> = {};
  #pictureCount = 0;

  constructor(
    private readonly document: Document,
    private readonly lettering: Lettering,
  ) {
    this.#chapters = chaptersOf(document);
  }

  definition(): TDocumentDefinitions {
    const { title, paper, banner, cover, blocks } = this.document;
    const [width, height] = PAPER_PT[paper];
    const side = (width - TEXT_WIDTH_PT) / 2;
    const footer = shortened(
      this.document.footer,
      TEXT_WIDTH_PT - 90,
      STYLES.caption.fontSize,
      this.lettering,
    );
    return {
      info: { title, creator: 'Forebay' },
      pageSize: { width, height },
      pageMargins: [side, 52, side, 54],
      defaultStyle: { color: COLOURS.ink },
      styles: STYLES,
      header: () =>
        banner === undefined ? [] : { ...this.#text(banner, 'banner'), marginTop: 26 },
      footer: (page, pages) => ({
        columns: [footer, { text: `Page ${page} of ${pages}`, alignment: 'right', width: 80 }],
        style: 'caption',
        margin: [side, 18, side, 0],
      }),
      content: [
        cover ? this.#front(cover) : { ...this.#text(title, 'title'), marginBottom: 10 },
        ...blocks.map((block, i) => {
          const content = this.#block(block, roomPt(blocks, i));
          const next = blocks.at(i + 1);
          return next?.kind === 'heading' && next.startsPage ? withoutGapBelow(content) : content;
        }),
      ],
      images: this.#pictures,
    };
  }

  #front({ logo, subtitle, fields }: NonNullable<Document['cover']>): Content {
    const contents = this.#chapters.map(({ text }, i) => [
      { ...this.#text(text, 'value'), linkToDestination: `chapter${i}` },
      { pageReference: `chapter${i}`, style: 'value', alignment: 'right' as const },
    ]);
    return [
      logo ? this.#artwork(logo) : [],
      { ...this.#text(this.document.title, 'title'), marginTop: 190 - (logo?.height ?? 0) },
      { ...this.#text(subtitle, 'subtitle'), margin: [0, 8, 0, 60] },
      this.#fields(fields),
      { text: 'Contents', style: 'h1', pageBreak: 'before', marginBottom: 6 },
      { table: { widths: ['*', 30], body: contents }, layout: 'noBorders', marginBottom: 8 },
    ];
  }

  #block(block: Block, room: number): Content {
    switch (block.kind) {
      case 'heading':
        return this.#heading(block, room);
      case 'paragraph':
        return { ...this.#text(block.text, block.isAside ? 'aside' : 'body'), marginBottom: 7 };
      case 'fields':
        return [strut(room), this.#fields(block.fields)];
      case 'table':
        return [strut(room), this.#table(block)];
      case 'figures':
        return {
          unbreakable: true,
          columnGap: FIGURE_GAP_PT,
          marginBottom: 10,
          columns: block.figures.map((figure) => {
            const width = (TEXT_WIDTH_PT + FIGURE_GAP_PT) / block.figures.length - FIGURE_GAP_PT;
            const caption = { ...this.#text(figure.caption, 'caption', width), marginTop: 4 };
            return { width, stack: [this.#artwork(figure), caption] };
          }),
        };
    }
  }

  #heading(heading: Heading, room: number): Content {
    const { level, text, startsPage } = heading;
    const id = level === 1 ? { id: `chapter${this.#chapters.indexOf(heading)}` } : {};
    const set = { ...this.#text(text, `h${level}`), ...id, marginBottom: 6 };
    return startsPage ? { ...set, pageBreak: 'before' } : [strut(room, level === 1 ? 12 : 4), set];
  }

  #fields(fields: readonly Field[]): Content {
    const widths = inner([{ width: LABEL_SHARE }, { width: 1 - LABEL_SHARE }]);
    const body = fields.map(([label, value]) => [
      this.#text(label, 'label', widths[0]),
      value.trim() === '' ? this.#text(NOT_STATED, 'aside') : this.#text(value, 'value', widths[1]),
    ]);
    return {
      table: { widths, body, dontBreakRows: isShort(body) },
      layout: RULED,
      marginBottom: 10,
    };
  }

  #table({ columns, rows }: Table): Content {
    const widths = inner(columns);
    const body = [columns.map(({ title }) => title), ...rows].map((row, r) =>
      row.map((cell, c) => ({
        ...this.#text(cell, r === 0 ? 'head' : 'cell', widths[c]),
        alignment: columns[c].isNumeric ? ('right' as const) : ('left' as const),
      })),
    );
    const dontBreakRows = isShort(body);
    const keepWithHeaderRows = dontBreakRows && rows.length > 0 ? 1 : 0;
    return {
      table: { widths, body, headerRows: 1, keepWithHeaderRows, dontBreakRows },
      layout: RULED,
      marginBottom: 10,
    };
  }

  #artwork(figure: Figure): Content {
    const { width, height, picture } = figure;
    const lines = { svg: svgOf(figure, 'text'), width, height };
    if (!picture) return lines;
    const { x, y, ...size } = picture.box;
    const image = `picture${this.#pictureCount++}`;
    // Made only when it is asked for, so that the pictures are never all in memory as text.
    Object.defineProperty(this.#pictures, image, {
      get: () => `data:image/jpeg;base64,${picture.jpeg.toString('base64')}`,
    });
    return [{ image, ...size, relativePosition: { x, y } }, lines];
  }

  #text(
    text: string,
    style: keyof typeof STYLES,
    widthPt = TEXT_WIDTH_PT,
  ): ContentText & { text: string } {
    return {
      text: fitted(text, widthPt, STYLES[style].fontSize, this.lettering),
      style,
      preserveLeadingSpaces: true,
    };
  }
}

function inner(columns: readonly { width: number }[]): number[] {
  return widthsPt(columns).map((width) => width - 2 * PADDING_PT);
}

function isShort(rows: readonly (readonly { text: string }[])[]): boolean {
  return rows
    .flat()
    .every(
      ({ text }) => text.length < SHORT_ROW.characters && text.split('\n').length < SHORT_ROW.lines,
    );
}
