import type { Reading } from '../../native-bridge/readings';
import type { Frame } from '../../native-bridge/video/frame';
import { USUAL_VIEW_RAD } from '../contract/equipment';
import type { Lens } from '../contract/lens';
import type { SampleOf } from '../contract/samples';
import { readRange } from '../files/read-range';
import { degrees } from '../geometry/plane';
import { isMcap } from '../recording/label';
import { only, Recording } from '../recording/recording';
import { cameraAttitude } from '../trackers/face/graph/readings';
import { circumstancesOf, type Circumstances, type FaceInput } from '../trackers/face/input';
import { Log } from './log';

export interface AidOptions extends Pick<Circumstances, 'lens' | 'leanRad' | 'tiltRad'> {
  readonly nav?: string;
  /** Of a recording. */
  readonly camera?: string;
}

type Aid = Reading | SampleOf<'view'>;

/** A reading that is older than this says more of where the vehicle was than of where it is. */
const FRESH_S = 0.25;
/** A table's times are rounded. */
const SAME_S = 1e-4;
const SHAPE_SLACK = 0.02;

/** Gives each frame of a video what a log, or a recording's own views, said just before it. */
export class FaceAids {
  readonly #options: AidOptions;
  readonly #log?: Log;
  readonly #aids: AsyncIterator<Aid, void>;
  readonly #latest: { [Kind in Aid['kind']]?: Extract<Aid, { kind: Kind }> } = {};
  #next?: IteratorResult<Aid, void>;
  #isScaled = false;
  #lens?: Lens;

  private constructor(options: AidOptions, aids: AsyncIterator<Aid, void>, log?: Log) {
    this.#options = options;
    this.#aids = aids;
    this.#log = log;
  }

  static async open(video: string, options: AidOptions): Promise<FaceAids> {
    const log = options.nav === undefined ? undefined : await Log.open(options.nav);
    async function* aids(): AsyncGenerator<Aid, void> {
      if (log) for await (const readings of log.read({ rangeM: 1 })) yield* readings;
      else if (isMcap(await readRange(video, 0, 8).catch(() => new Uint8Array(0)))) {
        let { camera } = options;
        for await (const { samples } of (await Recording.open(video)).read({ wants: only('view') }))
          yield* samples.filter((view) => view.camera === (camera ??= view.camera));
      }
    }
    return new FaceAids(options, aids(), log);
  }

  /** Frames must come in order of time. */
  async inputOf(frame: Frame): Promise<FaceInput> {
    this.#next ??= await this.#aids.next();
    for (; !this.#next.done && this.#next.value.timeS <= frame.timeS + SAME_S;) {
      Object.assign(this.#latest, { [this.#next.value.kind]: this.#next.value });
      this.#next = await this.#aids.next();
    }
    const known = this.#circumstancesAt(frame.timeS);
    this.#lens = this.#options.lens ?? known.lens;
    if (this.#options.lens) checkShape(this.#options.lens, frame);
    this.#isScaled ||= (known.readings.standOffM ?? known.readings.depthM) !== undefined;
    return { ...frame, ...known, lens: this.#lens };
  }

  warnings(): string[] {
    const { name, warnings = [] } = this.#log ?? {};
    const source = name === undefined ? 'nothing gives' : `on the video's clock, ${name} gives no`;
    return [
      !this.#isScaled &&
        `${source} depth or stand-off, so there is no scale and no place; give a table with --nav`,
      !this.#lens &&
        !this.#latest.view &&
        `the lens is taken to be ${degrees(USUAL_VIEW_RAD).toFixed(0)} degrees wide; give its calibration with --lens`,
      ...warnings,
    ].filter((text) => typeof text === 'string');
  }

  #circumstancesAt(timeS: number): Circumstances {
    const fresh = <Kind extends Aid>(aid?: Kind): Kind | undefined =>
      aid && timeS - aid.timeS <= FRESH_S ? aid : undefined;
    const { view, depth, standOff, heading, attitude } = this.#latest;
    if (view) return { ...circumstancesOf(view, 0), ...(!fresh(view) && { readings: {} }) };
    const { leanRad, tiltRad } = this.#options;
    const tilt = fresh(attitude);
    const readings = {
      depthM: fresh(depth)?.depthM,
      standOffM: fresh(standOff)?.standOffM,
      headingRad: fresh(heading)?.headingRad,
      ...(tilt && cameraAttitude(tilt, tiltRad)),
    };
    return { viewRad: USUAL_VIEW_RAD, leanRad, tiltRad, readings };
  }
}

function checkShape({ size }: Lens, { width, height }: Frame): void {
  if (Math.abs((size.widthPx * height) / (size.heightPx * width) - 1) <= SHAPE_SLACK) return;
  throw new Error(
    `the lens is for pictures of ${size.widthPx}x${size.heightPx}, and the video's are ${width}x${height}, which is another shape`,
  );
}
