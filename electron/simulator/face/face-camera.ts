import type { Site } from '../../contract/site';
import { radians, type Pose } from '../../geometry/plane';
import type { DamOptions } from '../dam';
import { FaceTexture } from './face-texture';
import { Film, type Corners, type Sight } from './film';
import { exposureFor, lightOn, type LightPath } from './lighting';
import { TrueOptics, pinhole, type TrueLens } from './optics';
import { clamp01, hash, type FacePoint } from './patch';
import { OPEN_WATER, Scenery, type Material } from './scenery';
import { SiteScenery } from './site-scenery';
import { paintBed, paintTrashRack } from './surroundings';
import { Tiles } from './tiles';

export interface FaceCameraOptions {
  readonly damOptions?: DamOptions;
  /** In place of those. */
  readonly site?: Site;
  readonly seed: number;
  readonly defectsAbout?: FacePoint;
  readonly width?: number;
  readonly height?: number;
  readonly horizontalFovRad?: number;
  /** In place of those three. */
  readonly lens?: TrueLens;
}

/** Where the lens is. */
export interface LensPose {
  readonly pose: Pose;
  readonly depthM: number;
  /** Upwards from level. */
  readonly tiltRad: number;
  /** With its right side down. */
  readonly rollRad?: number;
  /** From 0 for off to 1 for full. */
  readonly lights: number;
}

/** Rays are cast at the corners of squares this many pixels a side, and closer where need be. */
const SQUARE_PX = 8;
/** Interpolating over this change of range is out by a tenth of a pixel at most. */
const MOST_RANGE_RATIO = 1.05;
const METER_SHARES = [0.1, 0.3, 0.5, 0.7, 0.9];

/** Without a lens it is a pinhole, with its axis in the middle of the picture. */
export function opticsOf({
  lens,
  width = 640,
  height = 360,
  horizontalFovRad = radians(80),
}: FaceCameraOptions): TrueOptics {
  return new TrueOptics(lens ?? pinhole(width, height, horizontalFovRad));
}

export function textureOf({ seed, defectsAbout, site }: FaceCameraOptions): FaceTexture {
  return new FaceTexture(
    seed,
    defectsAbout,
    site?.joints.map(({ stationM }) => stationM),
  );
}

/** The ROV's camera. */
export class FaceCamera {
  readonly width: number;
  readonly height: number;
  readonly focalPx: number;
  readonly texture: FaceTexture;
  readonly #seed: number;
  readonly #optics: TrueOptics;
  readonly #scenery: Scenery | SiteScenery;
  readonly #materials: Record<Material, Tiles>;

  constructor(options: FaceCameraOptions) {
    this.#optics = opticsOf(options);
    const { size, intrinsics } = this.#optics.lens;
    this.width = size.widthPx;
    this.height = size.heightPx;
    this.focalPx = intrinsics.fxPx;
    this.texture = textureOf(options);
    this.#seed = options.seed;
    this.#scenery = options.site ? new SiteScenery(options.site) : new Scenery(options.damOptions);
    this.#materials = {
      concrete: new Tiles((patch) => {
        this.texture.paint(patch);
      }),
      rack: new Tiles(paintTrashRack),
      bed: new Tiles(paintBed),
      water: new Tiles(() => undefined),
    };
  }

  /** RGB, row by row. The same view always gives the same picture. */
  render(view: LensPose): Uint8Array {
    const { width, height } = this;
    const look = this.#eyeFor(view);
    const { xM, yM, headingRad } = view.pose;
    const grainSalt = 1e7 * hash(1e6 * (xM + view.depthM), 1e6 * (yM + headingRad), this.#seed);
    const film = new Film(width, height, this.#materials, grainSalt | 0);

    const expose = (x: number, y: number, side: number, corners: Corners): void => {
      if (x >= width || y >= height) return;
      if (isSmooth(corners)) film.fill(x, y, side, corners);
      else if (side === 1) film.blend(x, y, corners);
      else {
        const half = side / 2;
        const [a, b, c, d] = corners;
        const [top, bottom] = [look(x + half, y), look(x + half, y + side)];
        const [left, right] = [look(x, y + half), look(x + side, y + half)];
        const middle = look(x + half, y + half);
        expose(x, y, half, [a, top, left, middle]);
        expose(x + half, y, half, [top, b, middle, right]);
        expose(x, y + half, half, [left, middle, c, bottom]);
        expose(x + half, y + half, half, [middle, right, bottom, d]);
      }
    };
    const columns = Math.ceil(width / SQUARE_PX);
    const rowAt = (y: number): Sight[] =>
      Array.from({ length: columns + 1 }, (_, i) => look(i * SQUARE_PX, y));
    let above = rowAt(0);
    for (let y = 0; y < height; y += SQUARE_PX) {
      const below = rowAt(y + SQUARE_PX);
      for (let i = 0; i < columns; i++) {
        expose(i * SQUARE_PX, y, SQUARE_PX, [above[i], above[i + 1], below[i], below[i + 1]]);
      }
      above = below;
    }
    return new Uint8Array(film.rgb.buffer);
  }

  /** Looks through the top left corner of a pixel. */
  #eyeFor({
    pose,
    depthM,
    tiltRad,
    rollRad = 0,
    lights,
  }: LensPose): (x: number, y: number) => Sight {
    const { width, height, focalPx } = this;
    const { xM, yM, headingRad } = this.#scenery.localPose(pose);
    const eye = { x: xM, y: yM, z: depthM };
    const [cosHeading, sinHeading] = [Math.cos(headingRad), Math.sin(headingRad)];
    const [cosTilt, sinTilt] = [Math.cos(tiltRad), Math.sin(tiltRad)];
    const [cosRoll, sinRoll] = [Math.cos(rollRad), Math.sin(rollRad)];
    const trace = (x: number, y: number): LightPath => {
      const slopes = this.#optics.slopesAt(x, y);
      if (!slopes) return { hit: OPEN_WATER, cosOffAxis: 0, eyeDepthM: depthM, sinDip: 0 };
      const [across, below] = slopes;
      const right = across * cosRoll - below * sinRoll;
      const down = across * sinRoll + below * cosRoll;
      const cosOffAxis = 1 / Math.sqrt(1 + right * right + down * down);
      const forward = cosTilt + down * sinTilt;
      const ray = {
        x: (forward * cosHeading - right * sinHeading) * cosOffAxis,
        y: (forward * sinHeading + right * cosHeading) * cosOffAxis,
        z: (down * cosTilt - sinTilt) * cosOffAxis,
      };
      return { hit: this.#scenery.cast(eye, ray), cosOffAxis, eyeDepthM: depthM, sinDip: ray.z };
    };

    const lamps = clamp01(lights);
    const metered = METER_SHARES.flatMap((x) =>
      METER_SHARES.map((y) => trace(x * width, y * height)),
    );
    const exposure = exposureFor(metered, lamps);
    return (x, y) => {
      const path = trace(x, y);
      const { hit } = path;
      const { gain, veil } = lightOn(path, lamps, exposure);
      return {
        hit,
        gain,
        veil,
        footprintM: hit.rangeM / focalPx / Math.max(0.05, hit.cosIncidence),
      };
    };
  }
}

function isSmooth([{ hit: a }, { hit: b }, { hit: c }, { hit: d }]: Corners): boolean {
  if (a.surface !== b.surface || a.surface !== c.surface || a.surface !== d.surface) return false;
  const nearestM = Math.min(a.rangeM, b.rangeM, c.rangeM, d.rangeM);
  return Math.max(a.rangeM, b.rangeM, c.rangeM, d.rangeM) < MOST_RANGE_RATIO * nearestM;
}
