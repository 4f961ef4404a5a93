import { widthPt } from '../../typeface';
import type { Style } from './styles';

const IDEOGRAPH = '\\p{Script=Han}\\p{Script=Hiragana}\\p{Script=Katakana}';
const WORD = `[${IDEOGRAPH}][、。，；：！？）」』ー]* *|[^ ${IDEOGRAPH}]+ *| +`;
/** What a line may end after, with the spaces behind it. Each serves where the last is too wide. */
const PIECES = [
  new RegExp(`[\\d.+−]+ ± [\\d.]+ [^ ]+ *|${WORD}`, 'gu'),
  new RegExp(WORD, 'gu'),
  /\P{M}\p{M}*|\p{M}+/gu,
];

/** Breaks text that has been typeset. A word that is wider than the column is broken too. */
export function linesOf(text: string, columnPt: number, { sizePt, weight }: Style): string[] {
  const widthOf = (piece: string): number => widthPt(piece, sizePt, weight);
  const piecesOf = (whole: string, fineness: number): string[] =>
    (whole.match(PIECES[fineness]) ?? []).flatMap((piece) =>
      fineness + 1 < PIECES.length && widthOf(piece.trimEnd()) > columnPt
        ? piecesOf(piece, fineness + 1)
        : [piece],
    );
  const lines: string[] = [];
  for (const paragraph of text.split('\n')) {
    let [line, usedPt] = ['', 0];
    for (const piece of piecesOf(paragraph, 0)) {
      if (line !== '' && piece.trim() !== '' && usedPt + widthOf(piece.trimEnd()) > columnPt) {
        lines.push(line.trimEnd());
        [line, usedPt] = ['', 0];
      }
      line += piece;
      usedPt += widthOf(piece);
    }
    lines.push(line.trimEnd());
  }
  return lines;
}
