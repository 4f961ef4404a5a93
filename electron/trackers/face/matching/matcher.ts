import type { Lens, Pixel } from '../../../contract/lens';
import { resized } from '../../../geometry/lens';
import type { Detail, DetailFilter, Level } from '../imaging/detail';
import { invert, surenessBehind } from '../slope';
import { Grid } from './grid';
import type { Homography } from './homography';
import { summitOf } from './peaks';
import { likelyPlaces, slid, type Guess, type Reach } from './search';
import { fitTies, type Evidence, type Tie } from './ties';

export interface Match {
  readonly homography: Homography;
  readonly evidence: Evidence;
  /** In fine pixels, false ones too. */
  readonly ties: readonly Tie<Pixel>[];
  /** How many patches agree, and what share that is of the face in both pictures. */
  readonly agreeing: number;
  readonly share: number;
}

const PATCHES: Record<Level, number> = { fine: 110, coarse: 28 };
/** The wider is for a shift that the coarse level cannot tell from lettering, which has none. */
const FINE_RADIUS_PX = { usual: 3, wide: 6 } as const;
const LEAST_SCORE = 0.5;
/** A second place that fits even this share as well makes the first a guess. */
const RIVAL = { share: 0.4, apart: 0.04 } as const;
const SURE_SHARE = 0.6;
const AGREEING_SIGMAS = 3;
const ENOUGH = { patches: 10, share: 0.15 } as const;
/** Lettering and dirt on the port stay within this of their place in the picture. */
const FIXED_PX = 0.3;
const STILL_SHARE = 0.65;
/** The fringes of lettering match loosely within this of their place, so it takes more to believe. */
const NEARLY_STILL = { px: 2, share: 0.35 } as const;

/** Finds how one picture of a plane lies in another. It knows nothing of poses. */
export class Matcher {
  readonly #grids: Record<Level, Grid>;

  /** The lens is of the pictures' own size. */
  constructor({ sizes, reduction }: DetailFilter, lens: Lens) {
    const gridOf = (level: Level, by: number): Grid => {
      const size = { widthPx: lens.size.widthPx / by, heightPx: lens.size.heightPx / by };
      return new Grid(sizes[level], resized(lens, size), PATCHES[level]);
    };
    this.#grids = { fine: gridOf('fine', reduction), coarse: gridOf('coarse', 2 * reduction) };
  }

  /** In fine pixels. */
  get lens(): Lens {
    return this.#grids.fine.lens;
  }

  /** A guess that is usually right is tried first, which also keeps lettering from pulling it. */
  follow(from: Detail, to: Detail, guess: Homography, reach: Reach): Match | undefined {
    const near = this.refine(from, to, guess);
    if (near && near.share >= SURE_SHARE) return near;
    const found =
      this.find(from, to, [slid(near?.homography ?? guess)], reach) ??
      this.refine(from, to, guess, FINE_RADIUS_PX.wide);
    return found && found.share > (near?.share ?? 0) ? found : near;
  }

  /** Undefined too where two places fit about as well, as they do on a repeating pattern. */
  find(from: Detail, to: Detail, guesses: readonly Guess[], reach: Reach): Match | undefined {
    this.#grids.coarse.patches.load(from.coarse, to.coarse);
    const matches = likelyPlaces(this.#grids.coarse, guesses, reach)
      .flatMap((place) => this.refine(from, to, place) ?? [])
      .sort((a, b) => b.share - a.share);
    const [best] = matches;
    const isRival = ({ homography: h, share }: Match): boolean =>
      share > RIVAL.share * best.share &&
      Math.hypot(h[2] - best.homography[2], h[5] - best.homography[5]) > RIVAL.apart;
    return matches.some(isRival) ? undefined : matches.at(0);
  }

  /** For a guess that is good to a pixel or two. */
  refine(
    from: Detail,
    to: Detail,
    guess: Homography,
    radiusPx: number = FINE_RADIUS_PX.usual,
  ): Match | undefined {
    const { patches } = this.#grids.fine;
    const landings = this.#grids.fine.landings(guess, 1);
    patches.load(from.fine, to.fine);
    const found: { tie: Tie; inPixels: Tie<Pixel> }[] = [];
    for (const { from: spot, pixel, point, bend, stretch } of landings) {
      const scores = patches.blank(radiusPx);
      patches.score(scores, spot.pixel, pixel, stretch);
      const summit = summitOf(scores);
      if (!summit || summit.score < LEAST_SCORE) continue;
      const { xPx, yPx, sureness } = summit;
      const [a, b, c, d] = invert(bend);
      const moved = { x: point.x + a * xPx + b * yPx, y: point.y + c * xPx + d * yPx };
      found.push({
        tie: { from: spot.point, to: moved, sureness: surenessBehind(sureness, bend) },
        inPixels: {
          from: spot.pixel,
          to: { xPx: pixel.xPx + xPx, yPx: pixel.yPx + yPx },
          sureness,
        },
      });
    }

    // What keeps its place is on the camera, unless nearly all the picture does.
    const moving = found.filter(({ inPixels }) => !isFixed(inPixels));
    const kept = found.length - moving.length > STILL_SHARE * landings.length ? found : moving;
    if (kept.length < ENOUGH.patches) return undefined;
    const { homography, evidence, misses } = fitTies(
      kept.map(({ tie }) => tie),
      guess,
    );
    const agreeing = misses.filter((miss) => miss < AGREEING_SIGMAS ** 2).length;
    const share = agreeing / (landings.length - found.length + kept.length);
    const movedPx = Math.hypot(homography[2], homography[5]) * this.lens.intrinsics.fxPx;
    const needed = movedPx < NEARLY_STILL.px ? NEARLY_STILL : ENOUGH;
    if (agreeing < ENOUGH.patches || share < needed.share) return undefined;
    return { homography, evidence, agreeing, share, ties: kept.map(({ inPixels }) => inPixels) };
  }
}

function isFixed({ from, to }: Tie<Pixel>): boolean {
  return (to.xPx - from.xPx) ** 2 + (to.yPx - from.yPx) ** 2 < FIXED_PX ** 2;
}
