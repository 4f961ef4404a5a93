import { ImageRun } from 'docx';
import sharp, { type Sharp } from 'sharp';
import type { Figure, Picture } from '../document';
import { svgOf } from '../figures/drawing';

const PIXELS_A_POINT = 2.5;
/** Word sizes pictures in pixels of a 96th of an inch. */
const WORD_PIXELS_A_POINT = 96 / 72;

/** A drawing stays a drawing, with pixels for older readers. One over a picture is merged with it. */
export async function imageRun(
  figure: Figure,
  description: string,
  scale: number,
): Promise<ImageRun> {
  const { shapes, labels, picture } = figure;
  const common = {
    transformation: {
      width: scale * figure.width * WORD_PIXELS_A_POINT,
      height: scale * figure.height * WORD_PIXELS_A_POINT,
    },
    altText: { name: 'Figure', description },
  };
  if (picture) {
    const isBare = shapes.length + labels.length === 0;
    const data = isBare ? picture.jpeg : await merged(figure, picture);
    return new ImageRun({ ...common, type: 'jpg', data });
  }
  const data = await linesOf(figure, PIXELS_A_POINT)
    .flatten({ background: '#ffffff' })
    .png()
    .toBuffer();
  return new ImageRun({
    ...common,
    type: 'svg',
    data: Buffer.from(svgOf(figure)),
    fallback: { type: 'png', data },
  });
}

/** With none of the picture's detail lost. */
async function merged(figure: Figure, { box, jpeg }: Picture): Promise<Buffer> {
  const pixelsAPoint = Math.max(PIXELS_A_POINT, (await sharp(jpeg).metadata()).width / box.width);
  const px = (points: number): number => Math.round(points * pixelsAPoint);
  const [left, top] = [px(box.x), px(box.y)];
  const [across, down] = [Math.max(1, px(box.width)), Math.max(1, px(box.height))];
  const [width, height] = [px(figure.width), px(figure.height)];
  const input = await linesOf(figure, pixelsAPoint).raw().toBuffer();
  return sharp(jpeg)
    .resize(across, down, { fit: 'fill' })
    .extend({
      left,
      top,
      right: width - left - across,
      bottom: height - top - down,
      background: '#ffffff',
    })
    .composite([{ input, raw: { width, height, channels: 4 } }])
    .jpeg({ quality: 82 })
    .toBuffer();
}

function linesOf(figure: Figure, pixelsAPoint: number): Sharp {
  const [width, height] = [figure.width, figure.height].map((pt) => Math.round(pt * pixelsAPoint));
  return sharp(Buffer.from(svgOf(figure)), { density: 72 * pixelsAPoint }).resize(width, height, {
    fit: 'fill',
  });
}
