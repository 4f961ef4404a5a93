import type { Area, Spot } from '../../contract/site';
import { sharedArea } from '../../geometry/area';
import type { FaceSheet } from '../../geometry/face-sheet';
import { underlayMatrix } from '../../geometry/underlay';
import { STILLS_FOLDER } from '../../inspection/findings';
import type { Picture } from '../document';
import type { Evidence } from '../evidence';
import type { MosaicTiles } from './mosaic-tiles';
import { openPicture } from './pictures';
import { Raster, type Pixels } from './raster';

/** Faded, so that what is drawn over it stands out. */
const UNDERLAY = { opacity: 0.6, pixelsAPoint: 4 };

export interface Backdrop {
  readonly picture: Picture;
  /** Absent if none of the mosaic is in it. */
  readonly mosaicPixelM?: number;
}

/** Makes the pictures that lie under drawings of the face: the mosaic, over the user's own drawing. */
export class Backdrops {
  readonly #raster = new Raster();
  /** The user's drawing at the size that was last wanted, which is the same for every sheet. */
  #drawing?: { readonly widthPx: number; readonly pixels?: Pixels };

  constructor(private readonly evidence: Evidence) {}

  /** Within a sheet's frame, and at most `mostPx` across it. Undefined if there is nothing to show. */
  async of(sheet: FaceSheet, mostPx: number, tiles?: MosaicTiles): Promise<Backdrop | undefined> {
    const { underlay } = this.evidence;
    const shown = tiles && sharedArea(sheet.area, tiles.description.area);
    const mosaic = shown && tiles;
    const covered = underlay ? sheet.area : shown;
    if (!covered) return undefined;

    // In step with the mosaic's own pixels, so that they are copied as they are.
    const leastM = sheet.frame.width / sheet.scale / mostPx;
    const sharpM = 1 / (UNDERLAY.pixelsAPoint * sheet.scale);
    const level = mosaic?.levelFor(leastM);
    let pixelM = level?.pixelM ?? sharpM;
    while (underlay && pixelM > 2 * sharpM) pixelM /= 2;
    while (pixelM < leastM) pixelM *= 2;
    const area = onGrid(covered, mosaic?.corner ?? { stationM: 0, elevationM: 0 }, pixelM);
    const [width, height] = [area.toStationM - area.fromStationM, area.highM - area.lowM].map(
      (metres) => Math.round(metres / pixelM),
    );
    if (width < 1 || height < 1) return undefined;

    this.#raster.cover(sheet.box(area), width, height);
    const hasDrawing = await this.#layDrawing(sheet, pixelM * sheet.scale);
    if (mosaic && level) await mosaic.layOn(this.#raster, sheet, level);
    else if (!hasDrawing) return undefined;
    const mosaicPixelM = level && Math.max(level.pixelM, pixelM);
    return { picture: await this.#raster.picture(), mosaicPixelM };
  }

  async #layDrawing(sheet: FaceSheet, pixelPt: number): Promise<boolean> {
    const { folder, underlay, faults } = this.evidence;
    if (!underlay) return false;
    const matrix = underlayMatrix(underlay, sheet);
    const share = Math.min(1, Math.hypot(matrix[0], matrix[1]) / pixelPt);
    const widthPx = Math.max(1, Math.round(share * underlay.width));
    if (this.#drawing?.widthPx !== widthPx) {
      const read = async (): Promise<Pixels> =>
        (await openPicture(folder, STILLS_FOLDER, underlay.file))
          .resize({ width: widthPx, withoutEnlargement: true })
          .flatten({ background: '#ffffff' })
          .toColourspace('srgb')
          .raw()
          .toBuffer({ resolveWithObject: true });
      const what = `The drawing (${STILLS_FOLDER}/${underlay.file})`;
      this.#drawing = { widthPx, pixels: await faults.attempt(what, read) };
    }
    const { pixels } = this.#drawing;
    if (!pixels) return false;
    const larger = underlay.width / pixels.info.width;
    const scaled = matrix.map((term, i) => (i < 4 ? larger * term : term));
    this.#raster.lay(pixels, scaled, UNDERLAY.opacity);
    return true;
  }
}

/** The whole squares within an area, of a grid that has a corner at `origin`. */
function onGrid(area: Area, { stationM, elevationM }: Spot, sideM: number): Area {
  const above = (metres: number, fromM: number): number =>
    fromM + sideM * Math.ceil((metres - fromM) / sideM - 1e-6);
  const below = (metres: number, fromM: number): number => -above(-metres, -fromM);
  return {
    fromStationM: above(area.fromStationM, stationM),
    toStationM: below(area.toStationM, stationM),
    lowM: above(area.lowM, elevationM),
    highM: below(area.highM, elevationM),
  };
}
