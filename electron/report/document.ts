import type { SheetBox } from '../geometry/face-sheet';

/** The width of the text on either paper, in points. Figures are drawn to fit it. */
export const TEXT_WIDTH_PT = 484;
/** The same on a page that is turned. */
export const LANDSCAPE_WIDTH_PT = 720;
export const FIGURE_GAP_PT = 14;
export const PAPER_PT = { A4: [595.28, 841.89], letter: [612, 792] } as const;
export const MARGIN_PT = { top: 52, bottom: 54 } as const;
/** How much of a list of fields its labels take. */
export const LABEL_SHARE = 0.27;
export const NOT_STATED = 'Not stated';
export const DASH = '—';

export const COLOURS = {
  ink: '#1c2630',
  muted: '#5d6975',
  rule: '#c5ccd3',
  shade: '#eef1f4',
  accent: '#17466b',
  alert: '#b3261e',
} as const;

/** One line of a drawing's lettering, from the left end of its baseline. The typeface can show it. */
export interface Label {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly fill: string;
}

export interface Pen {
  readonly stroke?: string;
  readonly fill?: string;
  readonly width?: number;
  /** As SVG gives it: the length of a dash, a space, and the length of a gap. */
  readonly dash?: string;
  /** Of the fill. */
  readonly opacity?: number;
}

export interface Shape {
  /** An SVG path. */
  readonly d: string;
  readonly pen: Pen;
}

export interface Picture {
  readonly jpeg: Buffer;
  readonly box: SheetBox;
}

export const LABEL_PT = 7.5;
export const PEN_PT = 0.5;

/** Sized in points: labels, over shapes, over a JPEG if there is one. */
export interface Figure {
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
  readonly labels: readonly Label[];
  readonly picture?: Picture;
  readonly caption: string;
}

/** A value that is empty is shown as not stated. */
export type Field = readonly [label: string, value: string];

export interface Column {
  readonly title: string;
  /** Relative to the other columns'. */
  readonly width: number;
  readonly isNumeric?: boolean;
  /** The colour of a bar at the left of a cell with this text, if it has one. */
  readonly colourOf?: (text: string) => string | undefined;
}

export interface Heading {
  readonly kind: 'heading';
  readonly level: 1 | 2;
  readonly text: string;
  readonly startsPage: boolean;
  /** It and all up to the next heading are on a page that is turned, and keep their sizes. */
  readonly isLandscape?: boolean;
  /** What a link can call it. */
  readonly anchor?: string;
}

export interface Table {
  readonly kind: 'table';
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly string[])[];
}

export type Block =
  | Heading
  | Table
  | { readonly kind: 'paragraph'; readonly text: string; readonly isAside: boolean }
  | { readonly kind: 'fields'; readonly fields: readonly Field[] }
  /** A space to sign in, over a rule. */
  | { readonly kind: 'signature'; readonly label: string }
  /** Side by side. */
  | { readonly kind: 'figures'; readonly figures: readonly Figure[] };

/** What is to be said, in no format. All of its text is plain text. */
export interface Document {
  readonly title: string;
  readonly paper: keyof typeof PAPER_PT;
  /** At the foot of every page, beside its number. */
  readonly footer: string;
  /** A caution at the head of every page. */
  readonly banner?: string;
  /** A document with a cover also has a table of contents. */
  readonly cover?: {
    readonly logo?: Figure;
    readonly subtitle: string;
    readonly fields: readonly Field[];
  };
  readonly blocks: readonly Block[];
}

export function heading(text: string, level: 1 | 2 = 1, startsPage = false): Heading {
  return { kind: 'heading', level, text, startsPage };
}

export function paragraph(text: string): Block {
  return text.trim() === '' ? aside(NOT_STATED) : { kind: 'paragraph', text, isAside: false };
}

/** A remark about the report itself, set apart from what people wrote. */
export function aside(text: string): Block {
  return { kind: 'paragraph', text, isAside: true };
}

export function fields(...list: Field[]): Block {
  return { kind: 'fields', fields: list };
}

export function figures(...list: Figure[]): Block {
  return { kind: 'figures', figures: list };
}

export function signature(label: string): Block {
  return { kind: 'signature', label };
}

/** How wide each of so many figures may be, side by side. */
export function figureWidthPt(count: number, textWidthPt = TEXT_WIDTH_PT): number {
  return (textWidthPt + FIGURE_GAP_PT) / count - FIGURE_GAP_PT;
}

/** An empty cell becomes a dash. */
export function table(columns: readonly Column[], rows: Table['rows']): Table {
  return {
    kind: 'table',
    columns,
    rows: rows.map((row) => row.map((cell) => cell.trim() || DASH)),
  };
}

export function widthsPt(columns: readonly Pick<Column, 'width'>[]): number[] {
  const total = columns.reduce((sum, { width }) => sum + width, 0);
  return columns.map(({ width }) => (TEXT_WIDTH_PT * width) / total);
}

export function chaptersOf({ blocks }: Document): Heading[] {
  return blocks.filter((block): block is Heading => block.kind === 'heading' && block.level === 1);
}

/** Blocks that follow one another on pages of one shape. */
export interface Part {
  readonly isLandscape: boolean;
  readonly pagePt: readonly [width: number, height: number];
  readonly textWidthPt: number;
  readonly blocks: Block[];
}

/** The first is upright, even if that leaves it no block, since the title goes there. */
export function partsOf({ paper, blocks }: Document): Part[] {
  const [short, long] = PAPER_PT[paper];
  const newPart = (isLandscape: boolean): Part => ({
    isLandscape,
    pagePt: isLandscape ? [long, short] : [short, long],
    textWidthPt: isLandscape ? LANDSCAPE_WIDTH_PT : TEXT_WIDTH_PT,
    blocks: [],
  });
  const parts = [newPart(false)];
  for (const block of blocks) {
    const { isLandscape } = parts[parts.length - 1];
    if (block.kind === 'heading' && (block.isLandscape ?? false) !== isLandscape)
      parts.push(newPart(!isLandscape));
    parts[parts.length - 1].blocks.push(block);
  }
  return parts;
}
