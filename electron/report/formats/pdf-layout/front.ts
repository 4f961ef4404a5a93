import { chaptersOf, TEXT_WIDTH_PT, type Document, type Heading } from '../../document';
import { led, type Compositor, type SetBox } from './compositor';
import { BREAK_COST } from './pagination';
import { STYLES } from './styles';

/** From the top of the cover to its title, unless what follows needs the room. */
const ABOVE_TITLE_PT = 150;
const ENTRY_PT = 14;

export const destinationOf = (page: number): string => `page${page}`;

/** The cover with its contents, or else just the title. `pageOf` is asked only when they are drawn. */
export function frontOf(
  document: Document,
  compositor: Compositor,
  pageOf: (chapter: Heading) => number,
): SetBox[] {
  const { cover } = document;
  const title = compositor.text(document.title, STYLES.title);
  if (!cover) return title;

  const { logo, subtitle, fields } = cover;
  const top: SetBox = {
    heightPt: ABOVE_TITLE_PT,
    givePt: ABOVE_TITLE_PT - (logo?.height ?? 0) - ENTRY_PT,
    spacePt: 0,
    breakCost: BREAK_COST.free,
    draw: (painter, y) => {
      if (logo) painter.figure(logo, 0, y);
    },
  };
  const entries = chaptersOf(document).map((chapter): SetBox => {
    const lines = compositor.lines(chapter.text, TEXT_WIDTH_PT, STYLES.value);
    return {
      heightPt: ENTRY_PT,
      spacePt: 0,
      breakCost: BREAK_COST.never,
      draw: (painter, y) => {
        painter.lines(lines, 0, y, STYLES.value);
        painter.lines([String(pageOf(chapter))], TEXT_WIDTH_PT, y, STYLES.value, true);
        painter.pdf.goTo(0, y, TEXT_WIDTH_PT, ENTRY_PT, destinationOf(pageOf(chapter)));
      },
    };
  });
  return [
    top,
    ...title,
    ...led(compositor.text(subtitle, STYLES.subtitle), { spacePt: 8 }),
    ...led(compositor.fields(fields), { spacePt: 36 }),
    ...led(compositor.text('Contents', STYLES.h2), { spacePt: 32 }),
    ...led(entries, { spacePt: 6 }),
  ];
}
