import * as docx from 'docx';
import { COLOURS } from '../document';

export const twips = (points: number): number => Math.round(20 * points);
export const hex = (colour: string): string => colour.slice(1);
const type = (sizePt: number, colour: string, more?: docx.IRunOptions): docx.IRunOptions => ({
  size: 2 * sizePt,
  color: hex(colour),
  ...more,
});
const spaced = (beforePt: number, afterPt: number): { spacing: docx.ISpacingProperties } => ({
  spacing: { before: twips(beforePt), after: twips(afterPt) },
});
const style = (
  id: string,
  run: docx.IRunOptions,
  paragraph = spaced(0, 0),
): docx.IParagraphStyleOptions => ({
  id,
  name: id,
  run,
  paragraph,
});

export const STYLES: docx.IStylesOptions = {
  default: {
    document: { run: type(9.5, COLOURS.ink, { font: 'Arial' }) },
    title: { run: type(26, COLOURS.accent, { bold: true }), paragraph: spaced(70, 8) },
    heading1: {
      run: type(14, COLOURS.accent, { bold: true }),
      paragraph: { ...spaced(12, 6), keepNext: true, outlineLevel: 0 },
    },
    heading2: {
      run: type(11, COLOURS.ink, { bold: true }),
      paragraph: { ...spaced(6, 6), keepNext: true, outlineLevel: 1 },
    },
  },
  paragraphStyles: [
    style('Subtitle', type(16, COLOURS.muted), spaced(0, 36)),
    style('Contents', type(11, COLOURS.ink, { bold: true }), spaced(24, 6)),
    style('TOC1', type(9, COLOURS.ink), spaced(0, 3)),
    style('Body', type(9.5, COLOURS.ink), spaced(0, 7)),
    style('Aside', type(9, COLOURS.muted, { italics: true }), spaced(0, 7)),
    style('Label', type(9, COLOURS.muted)),
    style('Value', type(9, COLOURS.ink)),
    style('Unstated', type(9, COLOURS.muted, { italics: true })),
    style('Head', type(8, COLOURS.ink, { bold: true })),
    style('Cell', type(8, COLOURS.ink)),
    style('Caption', type(8, COLOURS.muted), spaced(3, 3)),
    style('Banner', type(9, COLOURS.alert, { bold: true })),
    style('Gap', type(5, COLOURS.ink)),
  ],
};
const RULE = { style: 'single', size: 4, color: hex(COLOURS.rule) } as const;
export const RULED = { ...docx.TableBorders.NONE, top: RULE, bottom: RULE, insideHorizontal: RULE };
