import type { WithPicture } from '../../video/picture-worker';
import { reduced } from '../../video/pixels';
import { MosaicPainter } from './mosaic-painter';
import type { Painted, Painting } from './live-mosaic';
import { TILE_PX } from './tiles';

/** A pixel of this is about one of the mosaic, at the usual stand-offs. */
const PICTURE_PX = 256;

const painter = new MosaicPainter();
const canvas = new OffscreenCanvas(TILE_PX, TILE_PX);
const context = canvas.getContext('2d', { willReadFrequently: true });

onmessage = ({ data: { picture, view, limits } }: MessageEvent<WithPicture<Painting>>) => {
  painter.paint(reduced(picture, PICTURE_PX), view, limits);
  const tiles = painter.tiles.takeChanged().map(({ column, row, colours }) => {
    context?.putImageData(new ImageData(colours, TILE_PX), 0, 0);
    return { column, row, image: canvas.transferToImageBitmap() };
  });
  const painted: Painted = { pixelM: painter.tiles.pixelM, tiles };
  postMessage(painted, { transfer: tiles.map(({ image }) => image) });
};
