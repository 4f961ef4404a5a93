import type { ReduceRequest } from './pixels';

const canvas = new OffscreenCanvas(1, 1);

onmessage = ({ data: { picture, width } }: MessageEvent<ReduceRequest>) => {
  const height = Math.max(1, Math.round((width * picture.height) / picture.width));
  const context = Object.assign(canvas, { width, height }).getContext('2d', {
    willReadFrequently: true,
  });
  if (!context) throw new Error('This browser cannot read pictures.');
  context.imageSmoothingQuality = 'medium';
  context.drawImage(picture, 0, 0, width, height);
  picture.close();
  const { data } = context.getImageData(0, 0, width, height);
  postMessage({ width, height, data }, { transfer: [data.buffer] });
};
