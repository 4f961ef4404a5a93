import sharp from 'sharp';
import type { RgbImage } from '../../../native-bridge/video/frame';
import type { Lettering } from '../../report/lettering';
import { outline, typeset, widthPt } from '../../report/typeface';

/** The lettering's size: a share of the picture's width, but never too small to read. */
const LETTERS = { share: 1 / 48, leastPx: 11 } as const;
const LINE_HEIGHT = 1.3;

/** Burns captions into a band under the picture, where they hide nothing of the face. */
export class CaptionBand {
  #latest?: { readonly key: string; readonly band: RgbImage };

  constructor(private readonly lettering: Lettering) {}

  async under({ width, height, rgb }: RgbImage, lines: readonly string[]): Promise<RgbImage> {
    const key = JSON.stringify([width, lines]);
    if (this.#latest?.key !== key) this.#latest = { key, band: await this.#draw(width, lines) };
    const { band } = this.#latest;
    return { width, height: height + band.height, rgb: Buffer.concat([rgb, band.rgb]) };
  }

  /** In outline, so that no text is ever read as markup. */
  async #draw(width: number, lines: readonly string[]): Promise<RgbImage> {
    const sizePx = Math.max(LETTERS.leastPx, LETTERS.share * width);
    const height = 2 * Math.ceil((sizePx * (lines.length * LINE_HEIGHT + 0.5)) / 2);
    const paths = lines.map((line, i) => {
      const text = typeset(line, this.lettering);
      const fittedPx = Math.min(sizePx, (width - sizePx) / widthPt(text, 1));
      return outline(text, sizePx / 2, sizePx * ((i + 1) * LINE_HEIGHT - 0.05), fittedPx);
    });
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><path fill="#fff" d="${paths.join('')}"/></svg>`;
    return { width, height, rgb: await sharp(Buffer.from(svg)).flatten().raw().toBuffer() };
  }
}
