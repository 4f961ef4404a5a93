import type { SheetBox } from '../../geometry/face-sheet';
import {
  COLOURS,
  LABEL_PT,
  PEN_PT,
  type Figure,
  type Label,
  type Pen,
  type Shape,
} from '../document';
import type { Lettering } from '../lettering';
import { outline, typeset, widthPt } from '../typeface';

export type Dot = readonly [x: number, y: number];

const ANCHORS = { start: 0, middle: 0.5, end: 1 };
const n = (value: number): string => value.toFixed(2);

/** Line work and its lettering, in points. */
export class Drawing {
  readonly #shapes: Shape[] = [];
  readonly #labels: Label[] = [];
  readonly #tags: SheetBox[] = [];

  constructor(
    readonly width: number,
    readonly height: number,
    private readonly lettering: Lettering,
  ) {}

  path(d: string, pen: Pen): void {
    if (d !== '') this.#shapes.push({ d, pen });
  }

  line(dots: readonly Dot[], pen: Pen, isClosed = false): void {
    const d = dots.map(([x, y], i) => `${i === 0 ? 'M' : 'L'}${n(x)} ${n(y)}`).join('');
    this.path(isClosed ? `${d}Z` : d, pen);
  }

  box({ x, y, width, height }: SheetBox, pen: Pen): void {
    if (width > 0 && height > 0)
      this.path(`M${n(x)} ${n(y)}h${n(width)}v${n(height)}h${n(-width)}Z`, pen);
  }

  disc([x, y]: Dot, radius: number, pen: Pen): void {
    const half = (by: number): string => `a${radius} ${radius} 0 1 0 ${by} 0`;
    this.path(`M${n(x - radius)} ${n(y)}${half(2 * radius)}${half(-2 * radius)}Z`, pen);
  }

  /** `y` is the middle of the line. */
  label(
    text: string,
    [x, y]: Dot,
    anchor: keyof typeof ANCHORS,
    fill: string = COLOURS.muted,
  ): void {
    const shown = this.#set(text);
    const left = x - ANCHORS[anchor] * widthPt(shown, LABEL_PT);
    this.#labels.push({ text: shown, x: left, y: y + 0.35 * LABEL_PT, fill });
  }

  labelWidthPt(text: string): number {
    return widthPt(this.#set(text), LABEL_PT);
  }

  /** A label on white beside a point, clear of the others. Says whether there was room for it. */
  tag(text: string, [x, y]: Dot, within: SheetBox, fill: string = COLOURS.ink): boolean {
    const [width, height, off] = [this.labelWidthPt(text) + 4, LABEL_PT + 3, 4];
    const box = [y - height, y]
      .flatMap((top) => [x + off, x - off - width].map((at) => ({ x: at, y: top, width, height })))
      .find((each) => holds(within, each) && !this.#tags.some((other) => meet(each, other)));
    if (!box) return false;
    this.#tags.push(box);
    this.box(box, { fill: '#ffffff', opacity: 0.88 });
    this.label(text, [box.x + 2, box.y + height / 2], 'start', fill);
    return true;
  }

  figure(caption: string, picture?: Figure['picture']): Figure {
    const { width, height } = this;
    return {
      width,
      height,
      shapes: this.#shapes,
      labels: this.#labels,
      picture,
      caption,
    };
  }

  #set(text: string): string {
    return typeset(text, this.lettering).replaceAll('\n', ' ');
  }
}

/** All but its picture. Its lettering is in outline, and looks the same without the typeface. */
export function svgOf({ width, height, shapes, labels }: Figure): string {
  const lines = shapes.map(({ d, pen }) => {
    const { stroke = 'none', fill = 'none', width: penPt = PEN_PT, dash, opacity } = pen;
    const dashed = dash === undefined ? '' : ` stroke-dasharray="${dash}"`;
    const faded = opacity === undefined ? '' : ` fill-opacity="${opacity}"`;
    return `<path d="${d}" fill="${fill}" stroke="${stroke}" stroke-width="${penPt}"${dashed}${faded}/>`;
  });
  const lettering = labels.map(
    ({ text, x, y, fill }) => `<path d="${outline(text, x, y, LABEL_PT)}" fill="${fill}"/>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" stroke-linejoin="round">${lines.join('')}${lettering.join('')}</svg>`;
}

/** Its width or height is not positive if they share nothing. */
export function overlap(a: SheetBox, b: SheetBox): SheetBox {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  return {
    x,
    y,
    width: Math.min(a.x + a.width, b.x + b.width) - x,
    height: Math.min(a.y + a.height, b.y + b.height) - y,
  };
}

export function meet(a: SheetBox, b: SheetBox): boolean {
  const { width, height } = overlap(a, b);
  return width > 0 && height > 0;
}

function holds(outer: SheetBox, inner: SheetBox): boolean {
  const { width, height } = overlap(outer, inner);
  return width > inner.width - 0.01 && height > inner.height - 0.01;
}
