import { create, type Font } from 'fontkit';
import files from 'pdfmake/build/vfs_fonts.js';
import type { Lettering } from './lettering';

const roboto = (style: string): Buffer =>
  Buffer.from((files as unknown as Record<string, string>)[`Roboto-${style}.ttf`], 'base64');

/** Roboto, which comes with pdfmake and has Latin, Greek and Cyrillic. No system font is used. */
export const FONT_FILES = {
  normal: roboto('Regular'),
  bold: roboto('Medium'),
  italics: roboto('Italic'),
};

const FONT = create(FONT_FILES.normal) as Font;

/** As this typeface can show it. An accent typed apart from its letter is joined to it. */
export function typeset(text: string, lettering: Lettering): string {
  return lettering.show(text.normalize('NFC').replaceAll('\t', '    '), (codePoint) =>
    FONT.hasGlyphForCodePoint(codePoint),
  );
}

/** Without kerning, which only narrows it. */
export function widthPt(text: string, sizePt: number): number {
  const units = FONT.glyphsForString(text).reduce((sum, glyph) => sum + glyph.advanceWidth, 0);
  return (units * sizePt) / FONT.unitsPerEm;
}

/** One line as an SVG path, from the left end of its baseline. */
export function outline(text: string, x: number, y: number, sizePt: number): string {
  const scale = sizePt / FONT.unitsPerEm;
  let left = x;
  return FONT.glyphsForString(text)
    .map((glyph) => {
      const path = glyph.path.transform(scale, 0, 0, -scale, left, y).toSVG();
      left += glyph.advanceWidth * scale;
      return path;
    })
    .join('');
}
