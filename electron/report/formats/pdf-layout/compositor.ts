import {
  COLOURS,
  FIGURE_GAP_PT,
  figureWidthPt,
  LABEL_SHARE,
  NOT_STATED,
  TEXT_WIDTH_PT,
  widthsPt,
  type Block,
  type Field,
  type Figure,
  type Heading,
  type Part,
  type Table,
} from '../../document';
import type { Lettering } from '../../lettering';
import { typeset } from '../../typeface';
import { linesOf } from './lines';
import { BREAK_COST, type Box } from './pagination';
import type { Painter } from './painter';
import { STYLES, type Style } from './styles';

/** A box, and how to draw it once its place and height are known. */
export interface SetBox extends Box {
  readonly head?: SetBox;
  /** If it is the first line of one. */
  readonly heading?: Heading;
  readonly draw: (painter: Painter, top: number, heightPt: number) => void;
}

interface Cell {
  readonly text: string;
  readonly style: Style;
  readonly isRight?: boolean;
  readonly colour?: string;
}

const SPACE_PT = { h1: 20, h2: 13, block: 8, underHeading: 5, caption: 4 };
const PADDING_PT = { across: 4, down: 3, bar: 3 };
/** A row of more lines than this may be split between pages. */
const WHOLE_ROW_LINES = 12;
const SHORT_COUNT = 14;
const FIGURE_GIVE_SHARE = 0.25;
const SIGNATURE_PT = { width: 260, height: 64 };

/** Turns blocks into boxes. */
export class Compositor {
  constructor(private readonly lettering: Lettering) {}

  part(part: Part): SetBox[] {
    return part.blocks.flatMap((block, i) => {
      const boxes = this.#block(block, part);
      const before = i > 0 ? part.blocks[i - 1] : undefined;
      if (before?.kind === 'heading')
        return led(boxes, { spacePt: SPACE_PT.underHeading, breakCost: BREAK_COST.never });
      if (block.kind === 'heading') return boxes;
      // A remark belongs with what is above it, and a signature with what is signed.
      const isTied = block.kind === 'signature' || (block.kind === 'paragraph' && block.isAside);
      const breakCost = isTied ? BREAK_COST.stray : BREAK_COST.block;
      return led(boxes, { spacePt: SPACE_PT.block, breakCost });
    });
  }

  lines(text: string, columnPt: number, style: Style): string[] {
    return linesOf(typeset(text, this.lettering), columnPt, style);
  }

  text(text: string, style: Style, columnPt = TEXT_WIDTH_PT): SetBox[] {
    return this.lines(text, columnPt, style).map((line, i, { length }) => ({
      heightPt: style.linePt,
      spacePt: 0,
      breakCost: costWithin(i, length),
      draw: (painter, top) => {
        painter.lines([line], 0, top, style);
      },
    }));
  }

  fields(fields: readonly Field[]): SetBox[] {
    const widths = widthsPt([{ width: LABEL_SHARE }, { width: 1 - LABEL_SHARE }]);
    return fields.flatMap(([label, value], i) => {
      const said =
        value.trim() === ''
          ? { text: NOT_STATED, style: STYLES.unstated }
          : { text: value, style: STYLES.value };
      const row = this.#row([{ text: label, style: STYLES.label }, said], widths);
      return led(row, { breakCost: costWithin(i, fields.length) });
    });
  }

  #block(block: Block, { textWidthPt, isLandscape }: Part): SetBox[] {
    switch (block.kind) {
      case 'heading': {
        const lines = this.text(block.text, STYLES[`h${block.level}`], textWidthPt);
        return led(
          lines.map((line) => ({ ...line, breakCost: BREAK_COST.never })),
          {
            heading: block,
            spacePt: SPACE_PT[`h${block.level}`],
            breakCost: BREAK_COST.free,
            startsPage: block.startsPage,
          },
        );
      }
      case 'paragraph':
        return this.text(block.text, block.isAside ? STYLES.aside : STYLES.body, textWidthPt);
      case 'fields':
        return this.fields(block.fields);
      case 'table':
        return this.#table(block);
      case 'figures':
        return [this.#figures(block.figures, textWidthPt, isLandscape ? 0 : FIGURE_GIVE_SHARE)];
      case 'signature':
        return [this.#signature(block.label)];
    }
  }

  #table({ columns, rows }: Table): SetBox[] {
    const widths = widthsPt(columns);
    const titles = columns.map(({ title: text, isNumeric: isRight }) => ({
      text,
      isRight,
      style: STYLES.head,
    }));
    const heads = this.#row(titles, widths, COLOURS.shade);
    const body = rows.flatMap((row, r) => {
      const cells = row.map((text, c) => ({
        text,
        style: STYLES.cell,
        isRight: columns[c].isNumeric,
        colour: columns[c].colourOf?.(text),
      }));
      const breakCost = r === 0 ? BREAK_COST.never : costWithin(r, rows.length);
      return led(this.#row(cells, widths), { breakCost });
    });
    return [...heads, ...body.map((box) => ({ ...box, head: heads[0] }))];
  }

  /** One box, or one for each line of a tall row. */
  #row(cells: readonly Cell[], widths: readonly number[], shade?: string): SetBox[] {
    const { across, down, bar } = PADDING_PT;
    const set = cells.map((cell, c) => {
      const left = widths.slice(0, c).reduce((sum, width) => sum + width, 0);
      const indent = across + (cell.colour === undefined ? 0 : bar);
      const x = cell.isRight ? left + widths[c] - across : left + indent;
      const lines = this.lines(cell.text, widths[c] - indent - across, cell.style);
      return { ...cell, left, x, lines };
    });
    const count = Math.max(...set.map(({ lines }) => lines.length));
    const each = count > WHOLE_ROW_LINES ? 1 : count;
    return Array.from({ length: count / each }, (_, i) => {
      const [isFirst, isLast] = [i === 0, (i + 1) * each === count];
      return {
        heightPt: each * cells[0].style.linePt + down * (Number(isFirst) + Number(isLast)),
        spacePt: 0,
        breakCost: costWithin(i, count),
        draw: (painter, top, heightPt) => {
          if (shade !== undefined) painter.fill(0, top, TEXT_WIDTH_PT, heightPt, shade);
          if (isFirst) painter.rule(top, TEXT_WIDTH_PT);
          if (isLast) painter.rule(top + heightPt, TEXT_WIDTH_PT);
          for (const { lines, left, x, style, isRight, colour } of set) {
            const shown = lines.slice(i * each, (i + 1) * each);
            if (isFirst && colour !== undefined)
              painter.fill(left, top + down, bar, style.linePt, colour);
            painter.lines(shown, x, top + (isFirst ? down : 0), style, isRight);
          }
        },
      };
    });
  }

  #figures(figures: readonly Figure[], textWidthPt: number, giveShare: number): SetBox {
    const columnPt = figureWidthPt(figures.length, textWidthPt);
    const captions = figures.map(({ caption }) => this.lines(caption, columnPt, STYLES.caption));
    const tallestPt = Math.max(...figures.map(({ height }) => height));
    const captionPt =
      SPACE_PT.caption + STYLES.caption.linePt * Math.max(...captions.map(({ length }) => length));
    return {
      heightPt: tallestPt + captionPt,
      givePt: giveShare * tallestPt,
      spacePt: 0,
      breakCost: BREAK_COST.block,
      draw: (painter, top, heightPt) => {
        const roomPt = heightPt - captionPt;
        figures.forEach((figure, i) => {
          const x = i * (columnPt + FIGURE_GAP_PT);
          painter.figure(figure, x, top, Math.min(1, roomPt / figure.height));
          painter.lines(captions[i], x, top + roomPt + SPACE_PT.caption, STYLES.caption);
        });
      },
    };
  }

  #signature(label: string): SetBox {
    const { width, height } = SIGNATURE_PT;
    const lines = this.lines(label, TEXT_WIDTH_PT, STYLES.caption);
    return {
      heightPt: height + SPACE_PT.caption + lines.length * STYLES.caption.linePt,
      givePt: height / 2,
      spacePt: 0,
      breakCost: BREAK_COST.stray,
      draw: (painter, top, heightPt) => {
        const textTop = top + heightPt - lines.length * STYLES.caption.linePt;
        painter.rule(textTop - SPACE_PT.caption, width, COLOURS.ink);
        painter.lines(lines, 0, textTop, STYLES.caption);
      },
    };
  }
}

/** With changes to the first. */
export function led(boxes: readonly SetBox[], changes: Partial<SetBox>): SetBox[] {
  return boxes.map((box, i) => (i === 0 ? { ...box, ...changes } : box));
}

/** A first or last line, or row, should not be alone on its page, nor a few of them split. */
function costWithin(index: number, count: number): number {
  if (index === 1 || index === count - 1) return BREAK_COST.stray;
  return count <= SHORT_COUNT ? BREAK_COST.short : BREAK_COST.line;
}
