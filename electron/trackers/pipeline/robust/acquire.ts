import type { Channel, PipeImage } from '../imaging/picture';
import { contourOf } from './contour';
import { bendIfBetter, fit, refit, type Fit } from './fit';
import type { BandSearch, Polarity } from './search';
import { CHANNELS, type Slopes } from './slopes';

/** To start a track, a band must stand out in the Hough space, and then along its normals. */
const LEAST_BAND_SIGMAS = 7;
const LEAST_FIRST_SUPPORT = 5.5;
/** Ripples and reefs can pass each test narrowly, but not both well. */
const LEAST_PRODUCT = 64;
const BANDS_TRIED = 2;
/** Between bands about as clear: a narrow one is often a pipe's shadow, and a vast one chance. */
const WIDTH_POWER = 0.2;
const USUAL_WIDTH_PX = 40;

interface Find {
  readonly channel: Channel;
  readonly polarity: Polarity;
  readonly fit: Fit;
}

/** The best pipe in any channel of one picture, if there is one. */
export function acquire(picture: PipeImage, slopes: Slopes, search: BandSearch): Find | undefined {
  let best: Find | undefined;
  let bestScore = 0;
  for (const channel of CHANNELS) {
    const strongSlope = slopes.of(channel);
    for (const band of search.find(strongSlope).slice(0, BANDS_TRIED)) {
      const { sigmas, polarity } = band;
      if (sigmas < LEAST_BAND_SIGMAS) break;
      const [prior, look] = [contourOf(band), { polarity, strongSlope }];
      const stiff = refit(picture, prior, look, fit(picture, prior, look));
      const fitted = bendIfBetter(picture, prior, look, stiff);
      if (fitted.support < Math.max(LEAST_FIRST_SUPPORT, LEAST_PRODUCT / sigmas)) continue;

      const widthShare = Math.max(1, 2 * band.halfWidth) / USUAL_WIDTH_PX;
      const score =
        sigmas * Math.sqrt(fitted.support) * Math.min(widthShare, 1 / widthShare) ** WIDTH_POWER;
      if (score > bestScore) [best, bestScore] = [{ channel, polarity, fit: fitted }, score];
    }
  }
  return best;
}
