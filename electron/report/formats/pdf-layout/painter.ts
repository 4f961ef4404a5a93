import { COLOURS, LABEL_PT, PEN_PT, type Figure, type Shape } from '../../document';
import { runsOf, widthPt } from '../../typeface';
import type { Style } from './styles';

/** From the middle of a line down to its baseline, in ems. */
const BASELINE_EM = 0.35;
const RULE_PT = 0.4;

/** Draws on the page that a PDF has open, in points from the left of the text. */
export class Painter {
  constructor(readonly pdf: PDFKit.PDFDocument) {}

  /** Lines that have been typeset and broken. With `isRight`, `x` is where they end. */
  lines(lines: readonly string[], x: number, top: number, style: Style, isRight = false): void {
    const { sizePt, linePt, weight } = style;
    lines.forEach((line, i) => {
      const left = isRight ? x - widthPt(line, sizePt, weight) : x;
      this.#line(line, left, top + (i + 0.5) * linePt + BASELINE_EM * sizePt, style);
    });
  }

  rule(y: number, lengthPt: number, colour: string = COLOURS.rule): void {
    this.pdf.moveTo(0, y).lineTo(lengthPt, y).lineWidth(RULE_PT).stroke(colour);
  }

  fill(x: number, y: number, width: number, height: number, colour: string): void {
    this.pdf.rect(x, y, width, height).fill(colour);
  }

  figure({ picture, shapes, labels }: Figure, x: number, y: number, scale = 1): void {
    const { pdf } = this;
    pdf.save().translate(x, y).scale(scale).lineJoin('round');
    if (picture) {
      const { x: left, y: top, ...size } = picture.box;
      pdf.image(picture.jpeg, left, top, size);
    }
    for (const shape of shapes) this.#shape(shape);
    for (const { text, x: left, y: baseline, fill: colour } of labels)
      this.#line(text, left, baseline, { sizePt: LABEL_PT, weight: 'regular', colour });
    pdf.restore();
  }

  #line(line: string, x: number, baseline: number, style: Omit<Style, 'linePt'>): void {
    const { pdf } = this;
    let left = x;
    pdf.fillColor(style.colour).fontSize(style.sizePt);
    for (const { text, typeface } of runsOf(line, style.weight)) {
      const { path, member } = typeface;
      if (member === undefined) pdf.font(path);
      else pdf.font(path, member);
      pdf.text(text, left, baseline, { lineBreak: false, baseline: 'alphabetic' });
      left = pdf.x;
    }
  }

  #shape({ d, pen: { stroke, fill, width = PEN_PT, dash, opacity } }: Shape): void {
    const pdf = this.pdf.save().lineWidth(width);
    if (fill !== undefined) pdf.fillColor(fill, opacity);
    if (stroke !== undefined) pdf.strokeColor(stroke);
    if (dash !== undefined) {
      const [length, space] = dash.split(' ').map(Number);
      pdf.dash(length, { space });
    }
    pdf.path(d);
    if (fill === undefined) pdf.stroke();
    else if (stroke === undefined) pdf.fill();
    else pdf.fillAndStroke();
    pdf.restore();
  }
}
