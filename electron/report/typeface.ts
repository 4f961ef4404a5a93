import { openSync, type Font } from 'fontkit';
import { createRequire } from 'node:module';
import type { Lettering } from './lettering';
import { fontFolders, SystemFonts, type Typeface } from './system-fonts';

function roboto(style: string): Typeface {
  const name = `@expo-google-fonts/roboto/${style}/Roboto_${style}.ttf`;
  const path = createRequire(__filename).resolve(name);
  return { path, font: openSync(path) as Font };
}

/** It has Latin, Greek and Cyrillic. What it lacks is set in the system's fonts, in one weight. */
const ROBOTO = {
  regular: roboto('400Regular'),
  bold: roboto('500Medium'),
  italic: roboto('400Regular_Italic'),
};
export type Weight = keyof typeof ROBOTO;

const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Syriac}\p{Script=Thaana}]/u;
const fontsByFolders = new Map<string, SystemFonts>();

/** Part of a line that is in one font. */
export interface Run {
  readonly text: string;
  readonly typeface: Typeface;
}

/** As the fonts at hand can show it. An accent typed apart from its letter is joined to it. */
export function typeset(text: string, lettering: Lettering): string {
  return lettering.show(
    text.normalize('NFC').replaceAll('\t', '    '),
    (codePoint) => typefaceFor(codePoint, 'regular') !== undefined,
  );
}

/** One line that has been typeset, in the order that it is drawn from the left. */
export function runsOf(line: string, weight: Weight = 'regular'): Run[] {
  const runs: { text: string; typeface: Typeface }[] = [];
  for (const character of line) {
    const typeface = typefaceFor(character.codePointAt(0) ?? 0, weight) ?? ROBOTO[weight];
    const last = runs.at(-1);
    if (last?.typeface === typeface) last.text += character;
    else runs.push({ text: character, typeface });
  }
  return RIGHT_TO_LEFT.test(line) ? inVisualOrder(runs) : runs;
}

export function widthPt(line: string, sizePt: number, weight: Weight = 'regular'): number {
  let ems = 0;
  for (const { text, typeface } of runsOf(line, weight)) {
    const { font } = typeface;
    // Shaping is slow, and does no more to Roboto than to narrow it a little.
    const units =
      typeface === ROBOTO[weight]
        ? font.glyphsForString(text).reduce((sum, glyph) => sum + glyph.advanceWidth, 0)
        : font.layout(text).advanceWidth;
    ems += units / font.unitsPerEm;
  }
  return ems * sizePt;
}

/** One line as an SVG path, from the left end of its baseline. */
export function outline(line: string, x: number, y: number, sizePt: number): string {
  let [path, left] = ['', x];
  for (const { text, typeface } of runsOf(line)) {
    const scale = sizePt / typeface.font.unitsPerEm;
    const { glyphs, positions } = typeface.font.layout(text);
    positions.forEach(({ xOffset, yOffset, xAdvance }, i) => {
      const at = [left + xOffset * scale, y - yOffset * scale] as const;
      path += glyphs[i].path.transform(scale, 0, 0, -scale, ...at).toSVG();
      left += xAdvance * scale;
    });
  }
  return path;
}

function typefaceFor(codePoint: number, weight: Weight): Typeface | undefined {
  if (codePoint < 0x7f || ROBOTO[weight].font.hasGlyphForCodePoint(codePoint))
    return ROBOTO[weight];
  const folders = fontFolders();
  const fonts = fontsByFolders.get(folders.join()) ?? new SystemFonts(folders);
  fontsByFolders.set(folders.join(), fonts);
  return fonts.find(codePoint);
}

/** Shaping turns each word of Arabic or Hebrew round. This turns a phrase, with the numbers in it. */
function inVisualOrder(runs: readonly Run[]): Run[] {
  const words = runs.flatMap(({ text, typeface }) =>
    (text.match(/\d(?:[.,:/]?\d)*|[\p{L}\p{M}]+|./gu) ?? []).map((word) => ({
      text: word,
      typeface,
    })),
  );
  let [first, last] = [-1, -1];
  const turnPhrase = (): void => {
    if (first >= 0)
      words.splice(first, last + 1 - first, ...words.slice(first, last + 1).reverse());
    first = -1;
  };
  for (const [i, { text }] of words.entries()) {
    if (RIGHT_TO_LEFT.test(text)) [first, last] = [first < 0 ? i : first, i];
    else if (/\d/.test(text)) last = i;
    else if (/\p{L}/u.test(text)) turnPhrase();
  }
  turnPhrase();
  return words;
}
