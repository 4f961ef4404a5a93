import type { CustomTableLayout, Style } from 'pdfmake/interfaces';
import { COLOURS } from '../document';

export const PADDING_PT = 4;

export const STYLES = {
  title: { fontSize: 26, bold: true, color: COLOURS.accent, lineHeight: 1.05 },
  subtitle: { fontSize: 16, color: COLOURS.muted },
  h1: { fontSize: 14, bold: true, color: COLOURS.accent },
  h2: { fontSize: 11, bold: true },
  body: { fontSize: 9.5, lineHeight: 1.2 },
  aside: { fontSize: 9, italics: true, color: COLOURS.muted },
  label: { fontSize: 9, color: COLOURS.muted },
  value: { fontSize: 9 },
  head: { fontSize: 8, bold: true, fillColor: COLOURS.shade },
  cell: { fontSize: 8 },
  caption: { fontSize: 8, color: COLOURS.muted },
  banner: { fontSize: 9, bold: true, color: COLOURS.alert, alignment: 'center' },
} satisfies Record<string, Style>;

export const RULED: CustomTableLayout = {
  hLineWidth: () => 0.4,
  hLineColor: () => COLOURS.rule,
  vLineWidth: () => 0,
  paddingLeft: () => PADDING_PT,
  paddingRight: () => PADDING_PT,
  paddingTop: () => 3,
  paddingBottom: () => 3,
};
