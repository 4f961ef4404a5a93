import type { Lettering } from '../lettering';
import { typeset, widthPt } from '../typeface';

/** Bold letters are a little wider than the regular ones that are measured. */
const SAFE_SHARE = 0.96;

/** Breaks words that are wider than their column, which pdfmake does roughly and in square time. */
export function fitted(
  text: string,
  columnPt: number,
  sizePt: number,
  lettering: Lettering,
): string {
  return typeset(text, lettering).replace(/[^ \n]{8,}/g, (word) =>
    pieces(word, columnPt, sizePt).join('\n'),
  );
}

/** On one line, ending in an ellipsis if it had to be cut. For text given in full elsewhere. */
export function shortened(
  text: string,
  columnPt: number,
  sizePt: number,
  lettering: Lettering,
): string {
  const [first, ...rest] = pieces(typeset(text, lettering).replaceAll('\n', ' '), columnPt, sizePt);
  return rest.length > 0 ? `${first}…` : first;
}

function pieces(text: string, columnPt: number, sizePt: number): string[] {
  const lines = [''];
  let usedPt = 0;
  for (const character of text) {
    const characterPt = widthPt(character, sizePt);
    if (usedPt + characterPt > SAFE_SHARE * columnPt) {
      lines.push('');
      usedPt = 0;
    }
    lines[lines.length - 1] += character;
    usedPt += characterPt;
  }
  return lines;
}
