import type { Content } from 'pdfmake/interfaces';
import type { Block } from '../document';

/** A table or a section shorter than this is not split between pages. */
const WHOLE_PT = { table: 160, section: 330 };
/** Of a longer one, at least this much starts on the page. */
const START_PT = 70;
const [LINE_PT, CHARACTERS_A_LINE] = [14, 100];
/** No section of more blocks than this is short. */
const LOOK_AHEAD = 8;

/**
 * About how much of a page a block needs to start well. pdfmake's own way to keep a heading with its
 * text lays out the whole document again for each page that it turns.
 */
export function roomPt(blocks: readonly Block[], index: number): number {
  const block = blocks.at(index);
  if (!block) return 0;
  const height = heightPt(block);
  if (block.kind === 'figures') return height;
  if (block.kind !== 'heading') return height <= WHOLE_PT.table ? height : START_PT;

  const ahead = blocks.slice(index + 1, index + 1 + LOOK_AHEAD);
  const end = ahead.findIndex((each) => each.kind === 'heading' && each.level <= block.level);
  const section = end < 0 ? ahead : ahead.slice(0, end);
  const whole = section.reduce((sum, each) => sum + heightPt(each), height);
  if (whole <= WHOLE_PT.section) return whole;
  const isIntroduced = section[0].kind === 'paragraph' && section.at(1)?.kind === 'figures';
  return height + roomPt(blocks, index + 1) + (isIntroduced ? roomPt(blocks, index + 2) : 0);
}

/** Turns the page unless that much is left of it, and then takes up only `spacePt`. */
export function strut(room: number, spacePt = 0): Content {
  const h = Math.min(room, 600);
  return {
    canvas: [{ type: 'rect', x: 0, y: 0, w: 0, h, color: 'white', fillOpacity: 0 }],
    marginBottom: spacePt - h,
  };
}

/** For what ends a page. pdfmake turns the page for a gap that does not fit, which would leave it blank. */
export function withoutGapBelow(content: Content): Content {
  if (Array.isArray(content))
    return content.map((each, i) => (i === content.length - 1 ? withoutGapBelow(each) : each));
  return typeof content === 'object' ? { ...content, marginBottom: 0 } : content;
}

function heightPt(block: Block): number {
  switch (block.kind) {
    case 'heading':
      return 36;
    case 'paragraph':
      return 7 + textPt(block.text);
    case 'fields':
      return block.fields.reduce((sum, [, value]) => sum + 4 + textPt(value), 10);
    case 'table':
      return 18 * (block.rows.length + 1);
    case 'figures':
      return 25 + Math.max(...block.figures.map(({ height }) => height));
  }
}

function textPt(text: string): number {
  return LINE_PT * (text.split('\n').length + Math.floor(text.length / CHARACTERS_A_LINE));
}
