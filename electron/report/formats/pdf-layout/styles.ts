import { COLOURS } from '../../document';
import type { Weight } from '../../typeface';

export interface Style {
  readonly sizePt: number;
  /** From one line to the next. */
  readonly linePt: number;
  readonly weight: Weight;
  readonly colour: string;
}

const style = (sizePt: number, linePt: number, colour: string, weight?: Weight): Style => ({
  sizePt,
  linePt,
  colour,
  weight: weight ?? 'regular',
});

export const STYLES = {
  title: style(26, 31, COLOURS.accent, 'bold'),
  subtitle: style(16, 20, COLOURS.muted),
  h1: style(14, 18, COLOURS.accent, 'bold'),
  h2: style(11, 14, COLOURS.ink, 'bold'),
  body: style(9.5, 13.3, COLOURS.ink),
  aside: style(9, 12, COLOURS.muted, 'italic'),
  label: style(9, 11.5, COLOURS.muted),
  value: style(9, 11.5, COLOURS.ink),
  unstated: style(9, 11.5, COLOURS.muted, 'italic'),
  head: style(8, 10, COLOURS.ink, 'bold'),
  cell: style(8, 10, COLOURS.ink),
  caption: style(8, 10, COLOURS.muted),
  banner: style(9, 12, COLOURS.alert, 'bold'),
};
