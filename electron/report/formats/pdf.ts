import { buffer } from 'node:stream/consumers';
import PdfDocument from 'pdfkit';
import { MARGIN_PT, partsOf, type Document, type Heading, type Part } from '../document';
import type { Lettering } from '../lettering';
import { widthPt } from '../typeface';
import { Compositor, led, type SetBox } from './pdf-layout/compositor';
import { destinationOf, frontOf } from './pdf-layout/front';
import { paginate, type Placed } from './pdf-layout/pagination';
import { Painter } from './pdf-layout/painter';
import { STYLES } from './pdf-layout/styles';

interface Page {
  readonly part: Part;
  readonly boxes: readonly Placed<SetBox>[];
}

const BANNER_TOP_PT = 24;
const FOOTER_DOWN_PT = 18;
const PAGE_NUMBER_PT = 90;

/** Any document, from a certificate of one page to a report. Ask `lettering` for its warnings. */
export function renderPdf(document: Document, lettering: Lettering): Promise<Buffer> {
  return buffer(pdfPieces(document, lettering));
}

/** The same, a page at a time, so that no more than one page's pictures are in memory. */
export async function* pdfPieces(
  document: Document,
  lettering: Lettering,
): AsyncGenerator<Uint8Array, void> {
  const compositor = new Compositor(lettering);
  const pages = pagesOf(document, compositor);
  const pdf = new PdfDocument({
    autoFirstPage: false,
    font: '',
    lang: 'en',
    displayTitle: true,
    info: { Title: lettering.show(document.title), Creator: 'Forebay' },
  });
  const painter = new Painter(pdf);
  let bookmark = pdf.outline;
  for (const [i, { part, boxes }] of pages.entries()) {
    const [width, height] = part.pagePt;
    pdf.addPage({ size: [width, height], margin: 0 });
    pdf.addNamedDestination(destinationOf(i + 1));
    pdf.translate((width - part.textWidthPt) / 2, 0);
    for (const { box, topPt, heightPt } of boxes) {
      box.draw(painter, MARGIN_PT.top + topPt, heightPt);
      if (box.heading?.level === 1) bookmark = pdf.outline.addItem(box.heading.text);
      else if (box.heading) bookmark.addItem(lettering.show(box.heading.text));
    }
    drawMargins(painter, compositor, document, part, `Page ${i + 1} of ${pages.length}`);
    for (let piece; (piece = pdf.read() as Buffer | null);) yield piece;
  }
  pdf.end();
  yield* pdf as AsyncIterable<Buffer>;
}

function pagesOf(document: Document, compositor: Compositor): Page[] {
  const pageOf = (chapter: Heading): number =>
    1 + pages.findIndex(({ boxes }) => boxes.some(({ box }) => box.heading === chapter));
  const front = frontOf(document, compositor, pageOf);
  const pages: Page[] = partsOf(document).flatMap((part, i) => {
    const own = compositor.part(part);
    const all =
      i > 0 ? own : [...front, ...(document.cover ? led(own, { startsPage: true }) : own)];
    const roomPt = part.pagePt[1] - MARGIN_PT.top - MARGIN_PT.bottom;
    return paginate(all, roomPt).map((boxes) => ({ part, boxes }));
  });
  return pages;
}

function drawMargins(
  painter: Painter,
  compositor: Compositor,
  { banner = '', footer }: Document,
  { pagePt, textWidthPt }: Part,
  pageNumber: string,
): void {
  const { sizePt, weight } = STYLES.banner;
  compositor.lines(banner, textWidthPt, STYLES.banner).forEach((line, i) => {
    const x = (textWidthPt - widthPt(line, sizePt, weight)) / 2;
    painter.lines([line], x, BANNER_TOP_PT + i * STYLES.banner.linePt, STYLES.banner);
  });
  // The cover gives all of it in full.
  const [first, ...rest] = compositor.lines(footer, textWidthPt - PAGE_NUMBER_PT, STYLES.caption);
  const top = pagePt[1] - MARGIN_PT.bottom + FOOTER_DOWN_PT;
  painter.lines([rest.length > 0 ? `${first}…` : first], 0, top, STYLES.caption);
  painter.lines([pageNumber], textWidthPt, top, STYLES.caption, true);
}
