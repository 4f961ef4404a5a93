import { ImageRun } from 'docx';
import sharp from 'sharp';
import type { Figure } from '../document';
import { svgOf } from '../figures/drawing';

const PIXELS_A_POINT = 2.5;
/** Word sizes pictures in pixels of a 96th of an inch. */
const WORD_PIXELS_A_POINT = 96 / 72;

/** A drawing stays a drawing, with pixels for older readers. One over a picture is merged with it. */
export async function imageRun(figure: Figure, description: string): Promise<ImageRun> {
  const { paths, picture } = figure;
  const svg = svgOf(figure, 'outline');
  const common = {
    transformation: {
      width: figure.width * WORD_PIXELS_A_POINT,
      height: figure.height * WORD_PIXELS_A_POINT,
    },
    altText: { name: 'Figure', description },
  };
  const px = (points: number): number => Math.round(points * PIXELS_A_POINT);
  const [width, height] = [px(figure.width), px(figure.height)];
  const lines = sharp(Buffer.from(svg), { density: 72 * PIXELS_A_POINT }).resize(width, height, {
    fit: 'fill',
  });
  if (!picture) {
    const data = await lines.flatten({ background: '#ffffff' }).png().toBuffer();
    return new ImageRun({
      ...common,
      type: 'svg',
      data: Buffer.from(svg),
      fallback: { type: 'png', data },
    });
  }

  const { box, jpeg } = picture;
  const isBare = paths === '';
  if (isBare) return new ImageRun({ ...common, type: 'jpg', data: jpeg });
  const [left, top] = [px(box.x), px(box.y)];
  const [across, down] = [Math.max(1, px(box.width)), Math.max(1, px(box.height))];
  const data = await sharp(jpeg)
    .resize(across, down, { fit: 'fill' })
    .extend({
      left,
      top,
      right: width - left - across,
      bottom: height - top - down,
      background: '#ffffff',
    })
    .composite([{ input: await lines.png({ compressionLevel: 1 }).toBuffer() }])
    .jpeg({ quality: 82 })
    .toBuffer();
  return new ImageRun({ ...common, type: 'jpg', data });
}
