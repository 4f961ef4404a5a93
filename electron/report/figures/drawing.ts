import type { SheetBox } from '../../geometry/face-sheet';
import { COLOURS, type Figure, type Label } from '../document';
import { markupOf, type Lettering } from '../lettering';
import { outline, typeset, widthPt } from '../typeface';

export type Dot = readonly [x: number, y: number];

export interface Pen {
  readonly stroke?: string;
  readonly fill?: string;
  readonly width?: number;
  readonly dash?: string;
  readonly opacity?: number;
}

const LABEL_PT = 7.5;
const ANCHORS = { start: 0, middle: 0.5, end: 1 };
const n = (value: number): string => value.toFixed(2);

/** Line work and its lettering, in points. */
export class Drawing {
  readonly #paths: { d: string; style: string }[] = [];
  readonly #labels: Label[] = [];
  readonly #tags: SheetBox[] = [];

  constructor(
    readonly width: number,
    readonly height: number,
    private readonly lettering: Lettering,
  ) {}

  path(d: string, { stroke = 'none', fill = 'none', width = 0.5, dash, opacity }: Pen): void {
    if (d === '') return;
    const dashed = dash === undefined ? '' : ` stroke-dasharray="${dash}"`;
    const faded = opacity === undefined ? '' : ` fill-opacity="${opacity}"`;
    const style = `fill="${fill}" stroke="${stroke}" stroke-width="${width}" stroke-linejoin="round"${dashed}${faded}`;
    // Each element costs a PDF much memory, so lines of one pen share one.
    const last = this.#paths.at(-1);
    if (fill === 'none' && last?.style === style) last.d += d;
    else this.#paths.push({ d, style });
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

  /** A label on white beside a point, clear of the others. Says whether there was room for it. */
  tag(text: string, [x, y]: Dot, within: SheetBox, fill: string = COLOURS.ink): boolean {
    const [width, height, off] = [widthPt(this.#set(text), LABEL_PT) + 4, LABEL_PT + 3, 4];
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
      paths: this.#paths.map(({ d, style }) => `<path d="${d}" ${style}/>`).join(''),
      labels: this.#labels,
      picture,
      caption,
    };
  }

  #set(text: string): string {
    return typeset(text, this.lettering).replaceAll('\n', ' ');
  }
}

/** All but its picture. Lettering in outline looks the same where the typeface is not to be had. */
export function svgOf({ width, height, paths, labels }: Figure, as: 'text' | 'outline'): string {
  const lettering = labels.map(({ text, x, y, fill }) =>
    as === 'outline'
      ? `<path d="${outline(text, x, y, LABEL_PT)}" fill="${fill}"/>`
      : `<text x="${n(x)}" y="${n(y)}" font-size="${LABEL_PT}" fill="${fill}">${markupOf(text)}</text>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${paths}${lettering.join('')}</svg>`;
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
