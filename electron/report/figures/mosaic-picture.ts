import sharp, { type OverlayOptions } from 'sharp';
import { TILE_PX, tileFile } from '../../contract/mosaic';
import type { Area } from '../../contract/site';
import { isMosaicOutOfDate } from '../../derived/corrections';
import { framesText } from '../../derived/mosaic-frames';
import { inside } from '../../files/inside';
import { namesIn } from '../../inspection/library';
import { MOSAIC_FOLDER as FOLDER, readMosaic as storedMosaic } from '../../mosaic/store';
import type { Evidence } from '../evidence';
import { openPicture } from './pictures';

/** The level that is used has between half of this and all of it along its longer side. */
const MAX_SIDE_PX = 3000;

export interface MosaicPicture {
  readonly jpeg: Buffer;
  readonly area: Area;
}

/** The whole mosaic as one picture, as the face is drawn. Undefined if there is none. */
export function readMosaic(evidence: Evidence): Promise<MosaicPicture | undefined> {
  const { folder, site, faults } = evidence;
  return faults.attempt('The mosaic', async () => {
    const mosaic = await storedMosaic(folder);
    if (!mosaic) return undefined;
    if (isMosaicOutOfDate(evidence, mosaic)) {
      faults.add(
        'The mosaic is left out, because it was built before a fix or a pool level was corrected. Build it again',
      );
      return undefined;
    }
    if (mosaic.leftOut?.undecodable !== 0) faults.add(framesText(mosaic).slice(0, -1));
    const { area, metresAPixel, levels, rightward } = mosaic;
    const fullPx = [area.toStationM - area.fromStationM, area.highM - area.lowM].map(
      (metres) => metres / metresAPixel,
    );
    const level = Math.max(0, Math.ceil(Math.log2(Math.max(...fullPx) / MAX_SIDE_PX)));
    if (level >= levels) throw new Error('it lacks its smaller levels');
    const [width, height] = fullPx.map((px) => Math.max(1, Math.round(px / 2 ** level)));

    const present = new Set(await namesIn(await inside(folder, FOLDER), 'files'));
    const tiles: OverlayOptions[] = [];
    for (let top = 0; top < height; top += TILE_PX) {
      for (let left = 0; left < width; left += TILE_PX) {
        const file = tileFile(level, left / TILE_PX, top / TILE_PX);
        if (!present.has(file)) continue;
        const size = {
          width: Math.min(TILE_PX, width - left),
          height: Math.min(TILE_PX, height - top),
        };
        const input = await faults.attempt(`A tile of the mosaic (${FOLDER}/${file})`, async () =>
          (await openPicture(folder, FOLDER, file))
            .extract({ left: 0, top: 0, ...size })
            .ensureAlpha()
            .raw()
            .toBuffer(),
        );
        if (input) tiles.push({ input, raw: { ...size, channels: 4 }, left, top });
      }
    }
    if (tiles.length === 0) throw new Error('it has no tiles');

    const joined = await sharp({ create: { width, height, channels: 3, background: '#ffffff' } })
      .composite(tiles)
      .raw()
      .toBuffer();
    // The site's direction may have been changed since the mosaic was built.
    const isMirrored = rightward !== (site?.stationsRise === 'leftwards' ? -1 : 1);
    const picture = sharp(joined, { raw: { width, height, channels: 4 } }).flop(isMirrored);
    return { area, jpeg: await picture.jpeg({ quality: 85 }).toBuffer() };
  });
}
