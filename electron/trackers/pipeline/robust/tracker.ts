import type { PipeFix, PipelineStage, Pixel, StageImage } from '../../../contract/pipeline';
import type { Gaussian } from '../../estimation/gaussian';
import { areAlike } from '../imaging/hough';
import type { Channel, PipeImage } from '../imaging/picture';
import { stageImage } from '../imaging/stage-image';
import type { Method, PipeFit } from '../method';
import { acquire } from './acquire';
import {
  ANGLE,
  edgePoint,
  HALF_WIDTH,
  lineOf,
  OFFSET,
  predict,
  stations,
  type Side,
} from './contour';
import { bendIfBetter, fit, type Fit } from './fit';
import { maskFurniture } from './furniture';
import { REACH_PX } from './normals';
import { BandSearch, type Polarity } from './search';
import { GREEN, Slopes } from './slopes';

/** Support that a bare bed does not give, and support worth using where a pipe is expected. */
const SURE_SUPPORT = 7;
const LEAST_SUPPORT = 3.5;
/** Support that falls below this share of its usual may mean that a cable has flexed. */
const FLEXED_SHARE = 0.9;
const MOST_UNSURE_S = 2;
/** While the track is in doubt, and otherwise, in case something else is the better pipe. */
const SEARCH_INTERVAL_S = { unsure: 0.2, sure: 2 };
/** How much better another pipe must be for the track to leave this one. */
const SWITCH_RATIO = 1.3;
const MERIT_MEMORY_S = 1;
const SAME_PIPE = { offsetPx: 12, angleRad: 0.15 };
const OUTLINE_POINTS = 9;

interface Track {
  readonly contour: Gaussian;
  readonly channel: Channel;
  readonly polarity: Polarity;
  /** Its support of late, so that it is not given up for being buried a moment. */
  readonly merit: number;
  /** When the pipe was last seen beyond doubt. */
  readonly sureS: number;
}

interface Seen {
  readonly track: Track;
  readonly fit: Fit;
}

/** Searches every channel for a pipe, and follows its edges in the one that showed it best. */
export class RobustMethod implements Method {
  readonly #picture: PipeImage;
  readonly #slopes: Slopes;
  readonly #search: BandSearch;
  #track: Track | undefined;
  #lastS = -Infinity;
  #searchedS = -Infinity;

  constructor(picture: PipeImage) {
    this.#picture = picture;
    this.#slopes = new Slopes(picture);
    this.#search = new BandSearch(picture);
  }

  step(timeS: number): PipeFit | undefined {
    maskFurniture(this.#picture);
    let seen = this.#follow(timeS);
    this.#lastS = timeS;

    const support = seen?.fit.support ?? 0;
    const intervalS = SEARCH_INTERVAL_S[support >= SURE_SUPPORT ? 'sure' : 'unsure'];
    if (!seen || timeS - this.#searchedS >= intervalS) {
      this.#searchedS = timeS;
      const found = this.#find(timeS);
      const merit = Math.max(support, seen?.track.merit ?? 0);
      if (found && found.fit.support > SWITCH_RATIO * merit) seen = found;
      else if (
        found &&
        seen &&
        areAlike(lineOf(found.track.contour.mean), lineOf(seen.track.contour.mean), SAME_PIPE)
      )
        seen = { ...seen, track: { ...seen.track, sureS: timeS } };
    }

    this.#track = seen?.track;
    if (!seen) return undefined;
    const status = seen.fit.support >= LEAST_SUPPORT ? 'tracking' : 'coasting';
    return { status, pipe: this.#describe(seen, status) };
  }

  show(stage: PipelineStage): StageImage {
    const { width, buffers } = this.#picture;
    const channel = this.#track?.channel ?? GREEN;
    const strong = this.#slopes.of(channel);
    switch (stage) {
      case 'channel':
        this.#picture.select(channel);
        return stageImage(buffers.grey, width);
      case 'diffusion':
        return stageImage(buffers.grey, width);
      case 'gradient':
        return stageImage(buffers.magnitude, width);
      case 'edges':
        return stageImage(
          buffers.magnitude.map((slope) => slope ** 2 / (slope ** 2 + strong ** 2)),
          width,
        );
      case 'hough':
        this.#search.find(strong);
        return stageImage(this.#search.hough.votes, this.#search.hough.bins);
    }
  }

  #follow(timeS: number): Seen | undefined {
    const track = this.#track;
    if (!track || timeS < this.#lastS || timeS - track.sureS > MOST_UNSURE_S) return undefined;
    predict(track.contour, timeS - this.#lastS);
    const look = { polarity: track.polarity, strongSlope: this.#slopes.of(track.channel) };
    let fitted = fit(this.#picture, track.contour, look);
    if (fitted.normals.length === 0) return undefined;
    if (fitted.support >= SURE_SUPPORT && fitted.support < FLEXED_SHARE * track.merit) {
      fitted = bendIfBetter(this.#picture, track.contour, look, fitted);
    }
    const contour = fitted.support >= LEAST_SUPPORT ? fitted.contour : track.contour;
    const sureS = fitted.support >= SURE_SUPPORT ? timeS : track.sureS;
    const kept = Math.exp((this.#lastS - timeS) / MERIT_MEMORY_S);
    const merit = kept * track.merit + (1 - kept) * fitted.support;
    return { track: { ...track, contour, sureS, merit }, fit: fitted };
  }

  #find(timeS: number): Seen | undefined {
    const found = acquire(this.#picture, this.#slopes, this.#search);
    if (!found) return undefined;
    const { channel, polarity, fit: fitted } = found;
    const track = {
      contour: fitted.contour,
      channel,
      polarity,
      sureS: timeS,
      merit: fitted.support,
    };
    return { track, fit: fitted };
  }

  #describe(
    { track: { contour }, fit: { normals, chosen } }: Seen,
    status: PipeFit['status'],
  ): PipeFix {
    const { mean } = contour;
    const places = stations(this.#picture, mean, OUTLINE_POINTS);
    const edge = (side: Side): Pixel[] =>
      places.map((u) => edgePoint(this.#picture.centre, mean, side, u));
    return {
      offsetPx: mean[OFFSET],
      angleRad: mean[ANGLE],
      offsetSigmaPx: contour.sigma(OFFSET),
      angleSigmaRad: contour.sigma(ANGLE),
      widthPx: Math.max(0, 2 * mean[HALF_WIDTH]),
      edges: [edge(-1), edge(1)],
      normals: normals.map(({ x, y, normal }, n) => {
        const at = (shift: number): Pixel => ({ x: x + shift * normal.x, y: y + shift * normal.y });
        const feature = status === 'tracking' ? chosen[n] : undefined;
        return { from: at(-REACH_PX), to: at(REACH_PX), found: feature && at(feature.shift) };
      }),
    };
  }
}
