import sharp, { type Region, type Sharp } from 'sharp';
import { TILE_PX, tileFile, type Mosaic } from '../../contract/mosaic';
import type { Area } from '../../contract/site';
import { isMosaicOutOfDate } from '../../derived/corrections';
import { framesText } from '../../derived/mosaic-frames';
import { inside } from '../../files/inside';
import { sharedArea } from '../../geometry/area';
import { namesIn } from '../../inspection/library';
import { MOSAIC_FOLDER as FOLDER, readMosaic } from '../../mosaic/store';
import type { Evidence } from '../evidence';
import { openPicture } from './pictures';

const CHANNELS = 4;
/** The smallest level is about one tile. One far larger would fill the memory. */
const MOST_TOP_PX = 4096;

/** Part of a mosaic as the face is drawn, with transparency where there is none of it. */
export interface MosaicPart {
  /** To be used before the next part is asked for, which takes over its memory. */
  readonly picture: Sharp;
  readonly area: Area;
  readonly pixelM: number;
}

/** An inspection's mosaic, from which any part can be joined. */
export class MosaicTiles {
  #pixels = Buffer.alloc(0);

  private constructor(
    private readonly evidence: Evidence,
    readonly description: Mosaic,
    private readonly files: ReadonlySet<string>,
  ) {}

  /** Undefined if there is none that can be shown. */
  static open(evidence: Evidence): Promise<MosaicTiles | undefined> {
    const { folder, faults } = evidence;
    return faults.attempt('The mosaic', async () => {
      const mosaic = await readMosaic(folder);
      if (!mosaic) return undefined;
      if (isMosaicOutOfDate(evidence, mosaic)) {
        faults.add(
          'The mosaic is left out, because it was built before a fix or a pool level was corrected. Build it again',
        );
        return undefined;
      }
      if (mosaic.leftOut?.undecodable !== 0) faults.add(framesText(mosaic).slice(0, -1));
      const { area, metresAPixel, levels } = mosaic;
      const longestM = Math.max(area.toStationM - area.fromStationM, area.highM - area.lowM);
      if (longestM / metresAPixel / 2 ** (levels - 1) > MOST_TOP_PX)
        throw new Error('it lacks its smaller levels');
      const files = new Set(await namesIn(await inside(folder, FOLDER), 'files'));
      const tiles = new MosaicTiles(evidence, mosaic, files);
      if (tiles.tileAreas.length === 0) throw new Error('it has no tiles');
      return tiles;
    });
  }

  /** Of those at full size. */
  get tileAreas(): Area[] {
    return [...this.files].flatMap((file) => {
      const [column, row] = /^0-(\d+)-(\d+)\.webp$/.exec(file)?.slice(1).map(Number) ?? [-1, -1];
      if (column < 0) return [];
      const box = { left: column * TILE_PX, top: row * TILE_PX, width: TILE_PX, height: TILE_PX };
      const area = this.#areaOf(box, this.description.metresAPixel);
      return sharedArea(area, this.description.area) ?? [];
    });
  }

  /** In its own pixels, at the finest level that has them no smaller than `leastPixelM`. */
  async part(wanted: Area, leastPixelM: number): Promise<MosaicPart | undefined> {
    const { area: whole, metresAPixel, levels, rightward } = this.description;
    const area = sharedArea(wanted, whole);
    if (!area) return undefined;
    const level = Math.min(
      levels - 1,
      Math.max(0, Math.ceil(Math.log2(leastPixelM / metresAPixel))),
    );
    const pixelM = metresAPixel * 2 ** level;
    const inwards = (fromM: number, toM: number): number[] => [
      Math.ceil(fromM / pixelM - 1e-6),
      Math.floor(toM / pixelM + 1e-6),
    ];
    const [left, right] =
      rightward === 1
        ? inwards(area.fromStationM - whole.fromStationM, area.toStationM - whole.fromStationM)
        : inwards(whole.toStationM - area.toStationM, whole.toStationM - area.fromStationM);
    const [top, bottom] = inwards(whole.highM - area.highM, whole.highM - area.lowM);
    const box = { left, top, width: right - left, height: bottom - top };
    if (box.width < 1 || box.height < 1) return undefined;

    const raw = { width: box.width, height: box.height, channels: CHANNELS } as const;
    // The site's direction may have been changed since the mosaic was built.
    const isMirrored = rightward !== (this.evidence.site?.stationsRise === 'leftwards' ? -1 : 1);
    const picture = sharp(await this.#join(level, box), { raw }).flop(isMirrored);
    return { picture, area: this.#areaOf(box, pixelM), pixelM };
  }

  async #join(level: number, { left, top, width, height }: Region): Promise<Buffer> {
    const sizeBytes = width * height * CHANNELS;
    if (this.#pixels.length < sizeBytes) this.#pixels = Buffer.alloc(sizeBytes);
    const pixels = this.#pixels.subarray(0, sizeBytes).fill(0);
    for (let y = top - (top % TILE_PX); y < top + height; y += TILE_PX) {
      for (let x = left - (left % TILE_PX); x < left + width; x += TILE_PX) {
        const tile = await this.#read(tileFile(level, x / TILE_PX, y / TILE_PX));
        if (!tile) continue;
        const [from, to] = [Math.max(x, left), Math.min(x + TILE_PX, left + width)];
        for (let row = Math.max(y, top); row < Math.min(y + TILE_PX, top + height); row++) {
          const start = CHANNELS * ((row - y) * TILE_PX + from - x);
          const target = CHANNELS * ((row - top) * width + from - left);
          tile.copy(pixels, target, start, start + CHANNELS * (to - from));
        }
      }
    }
    return pixels;
  }

  async #read(file: string): Promise<Buffer | undefined> {
    if (!this.files.has(file)) return undefined;
    const { folder, faults } = this.evidence;
    return faults.attempt(`A tile of the mosaic (${FOLDER}/${file})`, async () =>
      (await openPicture(folder, FOLDER, file))
        .extract({ left: 0, top: 0, width: TILE_PX, height: TILE_PX })
        .toColourspace('srgb')
        .ensureAlpha()
        .raw()
        .toBuffer(),
    );
  }

  #areaOf({ left, top, width, height }: Region, pixelM: number): Area {
    const { area, rightward } = this.description;
    const fromStationM =
      rightward === 1
        ? area.fromStationM + left * pixelM
        : area.toStationM - (left + width) * pixelM;
    const highM = area.highM - top * pixelM;
    return {
      fromStationM,
      toStationM: fromStationM + width * pixelM,
      lowM: highM - height * pixelM,
      highM,
    };
  }
}
