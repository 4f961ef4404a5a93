import type { ViewSample } from '../../../../electron/contract/samples';
import { spotOf } from '../../../../electron/contract/place';
import type { Survey } from '../../../../electron/contract/site';
import { Projection } from '../../../../electron/geometry/projection';
import type { Pixels } from '../../video/pixels';
import { Lighting } from './lighting';
import { indexIn, Tiles } from './tiles';

export type Limits = Pick<Survey, 'maxRangeM' | 'maxIncidenceRad' | 'maxSpeedMps'>;

/** Where a pixel of the face is in a picture, its light's gain, and how far within the limits it is. */
type Corner = readonly [x: number, y: number, gain: number, margin: number];

const FINEST_PIXEL_M = 0.015;
/** At 80 kB each. Beyond them the pixels are made larger, so that the memory never grows. */
export const MOST_TILES = 160;
/** The same is done for a picture that would span more pixels, and so take longer to paint. */
const MOST_SPAN_PX = 400;
/** Only the corners of such a square are projected. A tile holds a whole number of them. */
const SQUARE_PX = 16;

/** Lays pictures on the face by the navigation alone: to show what has been seen, and not to measure. */
export class MosaicPainter {
  tiles = new Tiles(FINEST_PIXEL_M);
  readonly #lightings = new Map<string, Lighting>();

  paint(picture: Pixels, view: ViewSample, { maxRangeM, maxIncidenceRad }: Limits): void {
    const [spot, projection] = [spotOf(view), new Projection(view)];
    const reach = projection.reach(maxRangeM, maxIncidenceRad);
    if (!spot || !reach) return;
    const lighting = this.#lightings.get(view.camera) ?? new Lighting();
    lighting.learn(picture);
    this.#lightings.set(view.camera, lighting);
    while (2 * reach.acrossM > MOST_SPAN_PX * this.tiles.pixelM) this.tiles = this.tiles.halved();

    const { pixelM } = this.tiles;
    const xs = cornersAbout(spot.stationM / pixelM, reach.acrossM / pixelM);
    const ys = cornersAbout(-(spot.elevationM + reach.middle.upM) / pixelM, reach.upM / pixelM);
    const corners = ys.map((y) =>
      xs.map((x): Corner | undefined => {
        const at = projection.toPicture({
          rightM: view.rightward * (x * pixelM - spot.stationM),
          upM: -y * pixelM - spot.elevationM,
        });
        if (!at) return undefined;
        const margin = Math.min(
          1 - at.rangeM / maxRangeM,
          at.incidenceCos - Math.cos(maxIncidenceRad),
        );
        return [at.x, at.y, lighting.gainAt(at), margin];
      }),
    );
    for (let j = 0; j + 1 < ys.length; j++) {
      for (let i = 0; i + 1 < xs.length; i++) {
        const square = [...corners[j].slice(i, i + 2), ...corners[j + 1].slice(i, i + 2)];
        if (square.every((corner) => corner !== undefined) && mayShow(square))
          this.#paintSquare(picture, lighting.balance, xs[i], ys[j], square);
      }
    }
    while (this.tiles.all.length > MOST_TILES) this.tiles = this.tiles.halved();
  }

  /** Where pictures overlap, the one whose middle is nearer counts for more. */
  #paintSquare(
    { width, height, data }: Pixels,
    balance: readonly number[],
    left: number,
    top: number,
    [a, b, c, d]: readonly Corner[],
  ): void {
    const tile = this.tiles.holding(left, top);
    const { colours, weights } = tile;
    for (let down = 0; down < SQUARE_PX; down++) {
      const v = (down + 0.5) / SQUARE_PX;
      const from = a.map((value, k) => value + v * (c[k] - value));
      const span = b.map((value, k) => value + v * (d[k] - value) - from[k]);
      for (let across = 0; across < SQUARE_PX; across++) {
        const u = (across + 0.5) / SQUARE_PX;
        const x = from[0] + u * span[0];
        const y = from[1] + u * span[1];
        if (x <= 0 || x >= 1 || y <= 0 || y >= 1 || from[3] + u * span[3] < 0) continue;
        const source = 4 * (Math.floor(y * height) * width + Math.floor(x * width));
        const at = indexIn(tile, left + across, top + down);
        const weight = Math.ceil(255 * 16 * x * (1 - x) * y * (1 - y));
        const share = weight ** 3 / (weight ** 3 + weights[at] ** 3);
        const gain = from[2] + u * span[2];
        for (let k = 0; k < 3; k++)
          colours[4 * at + k] +=
            share * (gain * balance[k] * data[source + k] - colours[4 * at + k]);
        colours[4 * at + 3] = 255;
        weights[at] = Math.max(weights[at], weight);
      }
    }
  }
}

function cornersAbout(middlePx: number, reachPx: number): number[] {
  const first = Math.floor((middlePx - reachPx) / SQUARE_PX);
  const last = Math.ceil((middlePx + reachPx) / SQUARE_PX);
  return Array.from({ length: last - first + 1 }, (_, i) => (first + i) * SQUARE_PX);
}

/** False for a square that is wholly beyond one edge of the picture, or beyond the limits. */
function mayShow(square: readonly Corner[]): boolean {
  const spans = (k: number): boolean =>
    square.some((corner) => corner[k] > 0) && square.some((corner) => corner[k] < 1);
  return spans(0) && spans(1) && square.some(([, , , margin]) => margin > 0);
}
