import { spotOf, type Place } from '../../electron/contract/place';
import type { Sample, SampleOf, SonarBeam, WallSample } from '../../electron/contract/samples';
import type { Spot } from '../../electron/contract/site';
import type { CameraTask } from '../../electron/contract/vision';
import { RecentVideo } from '../../electron/derived/recent-video';
import { ORIGIN, type Pose } from '../../electron/geometry/plane';
import { Sights } from './sights';

/** A beam, with where the vehicle was when it was heard. */
export interface PlacedBeam extends SonarBeam {
  readonly pose: Pose;
}

export interface TrailPoint extends Pose {
  readonly depthM: number;
}

export interface FacePoint {
  readonly stationM: number;
  readonly standOffM: number;
  readonly yawRad: number;
  readonly depthM: number;
}

/** A full turn at the finest usual step. */
export const KEPT_BEAMS = 1024;
export const KEPT_TRAIL_POINTS = 4000;
export const CHART_SPAN_S = 60;
const KEPT_VIEWS = 32;
const TRAIL_STEP_M = 0.1;
const CHART_STEP_S = 0.08;
/** An older value is shown as stale. */
const FRESH_S = 2;

/** The recent past of a dive, in bounded memory. */
export class DiveHistory {
  nowS = 0;
  readonly latest: { [Kind in Sample['kind']]?: SampleOf<Kind> } = {};
  /** The newest last. */
  readonly beams: PlacedBeam[] = [];
  /** How many there have been, kept or not. */
  beamCount = 0;
  /** Thinned to what a chart can show. */
  readonly walls: WallSample[] = [];
  /** By dead reckoning, and against the face. */
  readonly trail: TrailPoint[] = [];
  readonly faceTrail: FacePoint[] = [];
  /** The last place at which both the station and the wall were known. */
  onFace?: FacePoint;
  /** By camera, the newest last. */
  readonly #views = new Map<string, SampleOf<'view'>[]>();

  readonly video = new RecentVideo();
  readonly sights = new Map<string, Sights>();

  /** Those that are set up, whether or not they have sent a picture. */
  get cameras(): string[] {
    const devices = this.latest.settings?.profile.devices ?? [];
    return devices.filter(({ model }) => model === 'camera').map(({ name }) => name);
  }

  get pose(): Pose {
    return this.latest.pose ?? ORIGIN;
  }

  get spot(): Spot | undefined {
    const place = this.fresh('place');
    return place && spotOf(place);
  }

  taskOf(camera: string): CameraTask | undefined {
    return this.latest.settings?.tasks?.find((each) => each.camera === camera)?.task;
  }

  /** The latest of a kind, unless it is stale. */
  fresh<Kind extends Sample['kind']>(kind: Kind): SampleOf<Kind> | undefined {
    const sample: SampleOf<Kind> | undefined = this.latest[kind];
    return sample && !this.isStale(sample) ? sample : undefined;
  }

  /** Where the vehicle was at a recent beam's time. */
  poseAt(timeS: number): Pose {
    return this.beams.findLast((beam) => beam.timeS <= timeS)?.pose ?? this.pose;
  }

  /** Where a recent picture was taken from. Not every picture has a view, so the nearest serves. */
  viewAt(camera: string, timeS: number, withinS: number): SampleOf<'view'> | undefined {
    const gapS = (view: SampleOf<'view'>): number => Math.abs(view.timeS - timeS);
    const near = this.#views.get(camera)?.filter((view) => gapS(view) <= withinS);
    return near?.sort((a, b) => gapS(a) - gapS(b)).at(0);
  }

  isStale({ timeS }: { timeS: number }): boolean {
    return this.nowS - timeS > FRESH_S;
  }

  add(samples: readonly Sample[], nowS: number): void {
    this.nowS = nowS;
    for (const sample of samples) {
      Object.assign(this.latest, { [sample.kind]: sample });
      if (sample.kind === 'sonar') this.#addBeam(sample);
      else if (sample.kind === 'video') this.video.add(sample);
      else if (sample.kind === 'wall') this.#addWall(sample);
      else if (sample.kind === 'pose') this.#extendTrail(sample);
      else if (sample.kind === 'place') this.#extendFaceTrail(sample);
      else if (sample.kind === 'view') this.#addView(sample);
      else if (
        sample.kind === 'pipeline' ||
        sample.kind === 'vessels' ||
        sample.kind === 'detection'
      ) {
        const sights = this.sights.get(sample.camera) ?? new Sights();
        sights.add(sample);
        this.sights.set(sample.camera, sights);
      }
    }
  }

  #addBeam(beam: SonarBeam): void {
    // A copy, because the bins may be a view that holds a whole message in memory.
    const placed = { ...beam, bins: beam.bins.slice(), pose: this.pose };
    if (this.beams.push(placed) > KEPT_BEAMS) this.beams.shift();
    this.beamCount += 1;
  }

  #addView(view: SampleOf<'view'>): void {
    const views = this.#views.get(view.camera) ?? [];
    if (views.push(view) > KEPT_VIEWS) views.shift();
    this.#views.set(view.camera, views);
  }

  #addWall(wall: WallSample): void {
    const sinceS = wall.timeS - (this.walls.at(-1)?.timeS ?? -Infinity);
    if (sinceS < -FRESH_S) this.walls.length = 0;
    else if (sinceS < CHART_STEP_S) return;
    this.walls.push(wall);
    while (this.walls[0].timeS < wall.timeS - CHART_SPAN_S) this.walls.shift();
  }

  #extendFaceTrail({ station, wall }: Place): void {
    if (!station || !wall) return;
    const depthM = this.latest.depth?.depthM ?? 0;
    const here = (this.onFace = {
      stationM: station.valueM,
      standOffM: wall.standOff.valueM,
      yawRad: wall.yawRad,
      depthM,
    });
    const last = this.faceTrail.at(-1);
    const movedM = last
      ? Math.hypot(
          here.stationM - last.stationM,
          here.standOffM - last.standOffM,
          depthM - last.depthM,
        )
      : Infinity;
    if (movedM >= TRAIL_STEP_M && this.faceTrail.push(here) > KEPT_TRAIL_POINTS)
      this.faceTrail.shift();
  }

  #extendTrail({ xM, yM, headingRad }: Pose): void {
    const depthM = this.latest.depth?.depthM ?? 0;
    const last = this.trail.at(-1);
    if (last && Math.hypot(xM - last.xM, yM - last.yM, depthM - last.depthM) < TRAIL_STEP_M) return;
    if (this.trail.push({ xM, yM, headingRad, depthM }) > KEPT_TRAIL_POINTS) this.trail.shift();
  }
}
