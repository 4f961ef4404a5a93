import { radians, separation, wrap } from '../../../../native-bridge/angles';
import type { Frame } from '../../../../native-bridge/video/frame';
import type { Light, Mirror, LightBearings, Spot } from '../../../contract/conic';
import type { Tracker } from '../../tracker';
import { colourTable, PRIMARY_LIGHTS, MIN_CHROMA } from './colours';
import { measureGlow } from './glow';
import { findMirror } from './mirror';
import { Segmenter } from '../../../imaging/segmenter';

export interface BearingOptions {
  /** Without it, the mirror is found in the picture. */
  readonly mirror?: Mirror;
  /** In place of the mirror's own centre. */
  readonly centre?: Pick<Mirror, 'xPx' | 'yPx'>;
  readonly lights?: readonly Light[];
  /** Whether what is anticlockwise in the picture is clockwise in the room. */
  readonly isMirrored?: boolean;
  /** Added to every bearing, to bring it into the robot's frame. */
  readonly yawRad?: number;
  /** Also gives the mask, and spots of colours that have not been taught. */
  readonly isTeaching?: boolean;
}

const MIN_AREA_PX = 8;
/** Of a colour's regions, only the largest few are measured. */
const REGIONS_A_COLOUR = 6;
/** A fringe round a white lamp is more white than this; a defocused light is less. */
const MAX_SATURATION = 0.15;
const MIN_CONTRAST = 20;
/** A glint along the rim is longer than this, for its width. */
const MAX_ELONGATION = 4;
const RIM_MARGIN_PX = 2;
/** Of a centre that was found in a picture. One that is given is taken as exact. */
const CENTRE_SIGMA_PX = 0.15;
/** How far a glow's skirt reaches, in diameters, and the share of an overlap that it may move by. */
const CROWDING = { reach: 0.75, pull: 0.1 } as const;
/** Where a light was a moment ago, it outranks a rival up to this many times as strong. */
const LOYALTY = { gain: 4, withinRad: radians(15), forS: 1 } as const;
/** Looking for the mirror takes several frames' time, so a failed search is not repeated at once. */
const SEARCH_EVERY = 10;
const MAX_MASK_RUNS = 1000;

export function createBearingTracker(options: BearingOptions = {}): Tracker<Frame, LightBearings> {
  return new BearingTracker(options);
}

/** Colour says which light it is, and brightness says where. */
class BearingTracker implements Tracker<Frame, LightBearings> {
  readonly #options: BearingOptions;
  readonly #lights: readonly Light[];
  readonly #segmenter: Segmenter;
  readonly #lastSeen = new Map<string, { timeS: number; bearingRad: number }>();
  #mirror?: Mirror;
  #searches = 0;

  constructor(options: BearingOptions) {
    const { lights = PRIMARY_LIGHTS, mirror, centre, isTeaching } = (this.#options = options);
    this.#lights = lights;
    this.#mirror = mirror && { ...mirror, ...centre };
    this.#segmenter = new Segmenter(
      colourTable(lights, isTeaching ? lights.length + 1 : 0),
      MIN_CHROMA,
    );
  }

  step(frame: Frame): LightBearings {
    const { index, timeS } = frame;
    const mirror = this.#mirrorIn(frame);
    const spots = mirror ? this.#spotsIn(frame, mirror) : [];
    return {
      frame: index,
      timeS,
      mirror: mirror ?? null,
      lights: this.#lights.map(({ name }) => this.#follow(name, spots, timeS)),
      spots,
      mask: this.#options.isTeaching
        ? this.#segmenter.mask(this.#lights.length, MAX_MASK_RUNS)
        : [],
    };
  }

  #mirrorIn(frame: Frame): Mirror | undefined {
    const { width, height } = frame;
    const { centre } = this.#options;
    if (!this.#mirror && this.#searches++ % SEARCH_EVERY === 0) {
      const found = findMirror(frame);
      this.#mirror = centre ? aboutCentre(centre, found, frame) : found;
    }
    const mirror = this.#mirror;
    if (mirror && (mirror.width !== width || mirror.height !== height)) {
      throw new Error(
        `the picture is ${width}x${height}, but the mirror was measured at ${mirror.width}x${mirror.height}`,
      );
    }
    return mirror;
  }

  #spotsIn(frame: Frame, mirror: Mirror): Spot[] {
    const { isMirrored, centre, yawRad = 0 } = this.#options;
    const centrePx = centre ? 0 : CENTRE_SIGMA_PX;
    const radiusOf = (x: number, y: number): number => Math.hypot(x - mirror.xPx, y - mirror.yPx);
    const measured = new Uint32Array(this.#lights.length + 2);
    const regions = this.#segmenter
      .regions(frame)
      .filter(({ area }) => area >= MIN_AREA_PX)
      .filter(
        (at) => radiusOf((at.left + at.right) / 2, (at.top + at.bottom) / 2) < mirror.radiusPx,
      )
      .sort((a, b) => b.area - a.area)
      .filter(({ kind }) => measured[kind]++ < REGIONS_A_COLOUR);

    const spots = regions.flatMap((region): Spot[] => {
      const glow = measureGlow(frame, region, mirror);
      if (!glow) return [];
      const { sigmaPx, elongation, ...look } = glow;
      const radiusPx = radiusOf(glow.xPx, glow.yPx);
      const isRim = radiusPx > mirror.radiusPx - RIM_MARGIN_PX || elongation > MAX_ELONGATION;
      // A glow that covers the tip is in every direction at once.
      if (isRim || radiusPx < glow.diameterPx / 2 || glow.contrast < MIN_CONTRAST) return [];
      const shownRad = Math.atan2(mirror.yPx - glow.yPx, glow.xPx - mirror.xPx);
      const bearingRad = wrap((isMirrored ? -shownRad : shownRad) + yawRad);
      const light = this.#lights.at(region.kind - 1)?.name ?? null;
      return [{ ...look, light, bearingRad, sigmaRad: Math.hypot(sigmaPx, centrePx) / radiusPx }];
    });
    // A burnt-out core cuts its own halo into pieces.
    const isPieceOf = (spot: Spot, other: Spot): boolean =>
      spot.light === other.light &&
      Math.hypot(spot.xPx - other.xPx, spot.yPx - other.yPx) < other.diameterPx / 2;
    return spots
      .sort((a, b) => strengthOf(b) - strengthOf(a))
      .filter((spot, i) => !spots.slice(0, i).some((other) => isPieceOf(spot, other)))
      .map((spot, _, all) => crowded(spot, all, radiusOf(spot.xPx, spot.yPx)));
  }

  #follow(name: string, spots: readonly Spot[], timeS: number): LightBearings['lights'][number] {
    const last = this.#lastSeen.get(name);
    const rankOf = (spot: Spot): number => {
      const isRecent = last !== undefined && timeS - last.timeS < LOYALTY.forS;
      const isSame = isRecent && separation(last.bearingRad, spot.bearingRad) < LOYALTY.withinRad;
      return strengthOf(spot) * (isSame ? LOYALTY.gain : 1);
    };
    const best = spots
      .filter(({ light, saturation }) => light === name && saturation <= MAX_SATURATION)
      .sort((a, b) => rankOf(b) - rankOf(a))
      .at(0);
    if (!best) return { name, timeS, status: last ? 'lost' : 'searching' };
    const { bearingRad, sigmaRad } = best;
    this.#lastSeen.set(name, { timeS, bearingRad });
    return { name, timeS, status: 'tracking', bearingRad, sigmaRad };
  }
}

/** Glows that run together pull at each other, and the sigma must say so. */
function crowded(spot: Spot, all: readonly Spot[], radiusPx: number): Spot {
  const overlapsPx = all
    .filter((other) => other !== spot)
    .map(({ xPx, yPx, diameterPx }) => {
      const reachPx = CROWDING.reach * (spot.diameterPx + diameterPx);
      return reachPx - Math.hypot(xPx - spot.xPx, yPx - spot.yPx);
    });
  const pullPx = CROWDING.pull * Math.max(0, ...overlapsPx);
  return { ...spot, sigmaRad: Math.hypot(spot.sigmaRad, pullPx / radiusPx) };
}

/** Brightness counts for more than size, so that a lamp outranks a painted wall. */
function strengthOf({ contrast, diameterPx }: Spot): number {
  return contrast ** 2 * Math.sqrt(diameterPx);
}

/** A rim that is not about the given centre is something else, and then nothing is cut off. */
function aboutCentre(
  centre: Pick<Mirror, 'xPx' | 'yPx'>,
  found: Mirror | undefined,
  { width, height }: Frame,
): Mirror {
  const isConcentric =
    found && Math.hypot(found.xPx - centre.xPx, found.yPx - centre.yPx) < 0.05 * found.radiusPx;
  const radiusPx = isConcentric ? found.radiusPx : Math.hypot(width, height);
  return { ...centre, radiusPx, width, height };
}
