/** Red, green, blue and alpha, row by row, as a canvas gives them. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

/** A small copy of a picture, which is closed. This waits for the graphics card: call it in a worker. */
export function reduced(picture: ImageBitmap, width: number): Pixels {
  const height = Math.max(1, Math.round((width * picture.height) / picture.width));
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('This browser cannot read pictures.');
  context.imageSmoothingQuality = 'medium';
  context.drawImage(picture, 0, 0, width, height);
  picture.close();
  return context.getImageData(0, 0, width, height);
}
