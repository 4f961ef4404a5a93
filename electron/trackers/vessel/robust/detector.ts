import type { Box } from '../../../contract/box';
import { areaOf, rescaled, shareWithin } from '../../../imaging/box';
import { classify, type Classes } from '../classes';
import type { Resampler } from '../../../imaging/resampler';
import { Planes } from '../../../imaging/planes';
import { clutterAbout } from './clutter';
import { Regions, type Region } from './regions';
import { Water } from './water';

/** Prominence is cut at each of these, so that a hull in haze and one in sun both get an outline. */
const LEVELS = [18, 32, 56];
/** A region this many times stronger than its cut is outlined better by the next. */
const MOST_STRENGTH_RATIO = 3.6;
const LEAST_PIXELS = 20;
/** Wave crests and wakes are longer than this, and posts are taller. */
const ASPECT = { least: 0.28, most: 9 };
const LEAST_FILL = 0.35;
/** Sensor noise and compression, in grey levels: no surround is calmer than this. */
const CALM = 3;
const LEAST_CONTRAST = 3.6;
const LEAST_WATER_SHARE = 0.6;
/** Cameras burn their clocks and names into this share of the top and the bottom. */
const CAPTION_SHARE = 0.1;
/** What comes this near the edge, in heights of the picture, may be land that goes on beyond. */
const EDGE_SHARE = 0.025;
const MOST_SIGHTINGS = 16;

export interface Proposal {
  readonly box: Box;
  /** How many times more prominent it is than the waves about it. */
  readonly contrast: number;
}

/** Finds in one picture the things that stand out from water and do not reach the edge. */
export class Detector {
  readonly #planes: Planes;
  readonly #regions: Regions;
  readonly #water: Water;

  constructor(
    private readonly picture: Resampler,
    private readonly classes?: Classes,
  ) {
    this.#planes = new Planes(picture.overview);
    this.#regions = new Regions(picture.overview);
    this.#water = new Water(picture);
  }

  /** The clearest first. */
  detect(): Proposal[] {
    const { picture } = this;
    const prominence = this.#planes.prominence(picture.overview);
    this.#water.survey();

    const sightings: Proposal[] = [];
    for (const level of LEVELS) {
      // Closing joins hull to cabin; opening then takes off glitter and crests.
      const masked = this.#planes.threshold(prominence, level).dilate().erode().erode().dilate();
      for (const region of this.#regions.take(masked, prominence, LEAST_PIXELS)) {
        if (level !== LEVELS.at(-1) && region.strength > MOST_STRENGTH_RATIO * level) continue;
        const box = rescaled(region.box, picture.overview, picture);
        if (sightings.some((outer) => shareWithin(box, outer.box) > 0.5)) continue;
        if (!isHullShaped(region) || !this.#isAfloat(box)) continue;
        const contrast =
          region.strength / (CALM + clutterAbout(region.box, prominence, picture.overview));
        if (contrast >= LEAST_CONTRAST) sightings.push({ box, contrast });
      }
    }
    return this.#ofClass(sightings)
      .sort((a, b) => b.contrast - a.contrast)
      .slice(0, MOST_SIGHTINGS);
  }

  #isAfloat(box: Box): boolean {
    const { width, height } = this.picture;
    const marginPx = Math.min(box.x, box.y, width - box.x - box.width, height - box.y - box.height);
    if (marginPx < EDGE_SHARE * height) return false;
    const isCaption =
      box.y + box.height < CAPTION_SHARE * height || box.y > (1 - CAPTION_SHARE) * height;
    return !isCaption && this.#water.shareBelow(box) >= LEAST_WATER_SHARE;
  }

  /** Where the user has taught classes, some part of a vessel must pass its class's threshold. */
  #ofClass(sightings: Proposal[]): Proposal[] {
    if (!this.classes) return sightings;
    const { overview } = this.picture;
    const { threshold, polarity } = this.classes[classify(overview, this.classes)];
    const grey = this.#planes.grey(overview);
    const masked = this.#planes.threshold(grey, threshold, polarity);
    const passed = this.#regions
      .take(masked, grey.fill(1), LEAST_PIXELS / 4)
      .map(({ box }) => rescaled(box, overview, this.picture));
    return sightings.filter(({ box }) => passed.some((part) => shareWithin(part, box) > 0.5));
  }
}

function isHullShaped({ box, pixels }: Region): boolean {
  const aspect = box.width / box.height;
  return aspect >= ASPECT.least && aspect <= ASPECT.most && pixels >= LEAST_FILL * areaOf(box);
}
