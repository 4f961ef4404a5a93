import type { SheetBox } from '../geometry/face-sheet';

/** The width of the text on either paper, in points. Figures are drawn to fit it. */
export const TEXT_WIDTH_PT = 484;
export const FIGURE_GAP_PT = 14;
export const PAPER_PT = { A4: [595.28, 841.89], letter: [612, 792] } as const;
/** How much of a list of fields its labels take. */
export const LABEL_SHARE = 0.27;
export const NOT_STATED = 'Not stated';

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

/** Sized in points: labels, over SVG paths, over a JPEG if there is one. */
export interface Figure {
  readonly width: number;
  readonly height: number;
  readonly paths: string;
  readonly labels: readonly Label[];
  readonly picture?: { readonly jpeg: Buffer; readonly box: SheetBox };
  readonly caption: string;
}

/** A value that is empty is shown as not stated. */
export type Field = readonly [label: string, value: string];

export interface Column {
  readonly title: string;
  /** Relative to the other columns'. */
  readonly width: number;
  readonly isNumeric?: boolean;
}

export interface Heading {
  readonly kind: 'heading';
  readonly level: 1 | 2;
  readonly text: string;
  readonly startsPage: boolean;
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

/** An empty cell becomes a dash. */
export function table(columns: readonly Column[], rows: Table['rows']): Table {
  return { kind: 'table', columns, rows: rows.map((row) => row.map((cell) => cell.trim() || '—')) };
}

export function widthsPt(columns: readonly Pick<Column, 'width'>[]): number[] {
  const total = columns.reduce((sum, { width }) => sum + width, 0);
  return columns.map(({ width }) => (TEXT_WIDTH_PT * width) / total);
}

export function chaptersOf({ blocks }: Document): Heading[] {
  return blocks.filter((block): block is Heading => block.kind === 'heading' && block.level === 1);
}
