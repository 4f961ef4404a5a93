import { TILE_PX, tileFile, type Mosaic } from '../../contract/mosaic';
import type { Area, Spot } from '../../contract/site';
import { isMosaicOutOfDate } from '../../derived/corrections';
import { framesText } from '../../derived/mosaic-frames';
import { inside } from '../../files/inside';
import { sharedArea } from '../../geometry/area';
import type { FaceSheet } from '../../geometry/face-sheet';
import { namesIn } from '../../inspection/library';
import { MOSAIC_FOLDER as FOLDER, readMosaic } from '../../mosaic/store';
import type { Evidence } from '../evidence';
import { openPicture } from './pictures';
import type { Pixels, Raster } from './raster';

/** The smallest level is about one tile. With one far larger, a sheet would take without end. */
const MOST_TOP_PX = 4096;

export interface Level {
  /** 0 is at full size. */
  readonly index: number;
  readonly pixelM: number;
}

/** An inspection's mosaic, of which any part can be drawn. */
export class MosaicTiles {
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

  /** Its top left, as it was built. */
  get corner(): Spot {
    const { area, rightward } = this.description;
    return {
      stationM: rightward === 1 ? area.fromStationM : area.toStationM,
      elevationM: area.highM,
    };
  }

  /** Of those at full size. */
  get tileAreas(): Area[] {
    return this.#tilesOf(this.levelFor(0)).map(({ area }) => area);
  }

  /** The finest whose pixels are no smaller than that, or else the coarsest. */
  levelFor(leastPixelM: number): Level {
    const { metresAPixel, levels } = this.description;
    const wanted = Math.ceil(Math.log2(leastPixelM / metresAPixel));
    const index = Math.min(levels - 1, Math.max(0, wanted));
    return { index, pixelM: metresAPixel * 2 ** index };
  }

  /** It is mirrored if the site's direction has been changed since it was built. */
  async layOn(raster: Raster, sheet: FaceSheet, level: Level): Promise<void> {
    const acrossPt = sheet.x(this.description.rightward * level.pixelM) - sheet.x(0);
    for (const { file, area, corner } of this.#tilesOf(level)) {
      const pixels = sharedArea(area, sheet.area) && (await this.#read(file));
      const [x, y] = [sheet.x(corner.stationM), sheet.y(corner.elevationM)];
      if (pixels) raster.lay(pixels, [acrossPt, 0, 0, Math.abs(acrossPt), x, y]);
    }
  }

  #tilesOf({ index, pixelM }: Level): { file: string; corner: Spot; area: Area }[] {
    const { area: whole, rightward } = this.description;
    const sideM = TILE_PX * pixelM;
    return [...this.files].flatMap((file) => {
      const [, column, row] = file.split(/[-.]/).map(Number);
      if (file !== tileFile(index, column, row)) return [];
      const stationM = this.corner.stationM + rightward * column * sideM;
      const elevationM = this.corner.elevationM - row * sideM;
      const fromStationM = Math.min(stationM, stationM + rightward * sideM);
      const area = sharedArea(whole, {
        fromStationM,
        toStationM: fromStationM + sideM,
        lowM: elevationM - sideM,
        highM: elevationM,
      });
      return area ? [{ file, area, corner: { stationM, elevationM } }] : [];
    });
  }

  #read(file: string): Promise<Pixels | undefined> {
    const { folder, faults } = this.evidence;
    return faults.attempt(`A tile of the mosaic (${FOLDER}/${file})`, async () =>
      (await openPicture(folder, FOLDER, file))
        .extract({ left: 0, top: 0, width: TILE_PX, height: TILE_PX })
        .toColourspace('srgb')
        .raw()
        .toBuffer({ resolveWithObject: true }),
    );
  }
}
