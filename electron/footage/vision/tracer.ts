import type { Frame } from '../../../native-bridge/video/frame';
import { USUAL_VIEW_RAD } from '../../contract/equipment';
import type { Lens } from '../../contract/lens';
import { distort, lensOfView, resized, undistort } from '../../geometry/lens';
import { homographyBetween, type Pose } from '../../trackers/face/graph/pose';
import type { OnKeyFrame } from '../../trackers/face/mapper';
import { mapped, motionOf, UNMOVED } from '../../trackers/face/matching/homography';
import type { Match } from '../../trackers/face/matching/matcher';
import { Odometer, type Sight } from '../../trackers/face/odometer';
import type { PictureMotion, Viewing } from '../reconstruction';
import { fitDistortion, refitted } from './distortion';
import {
  marksOf,
  type Trace,
  type TracedFrame,
  type TracedKeyFrame,
  type TracedLink,
} from './trace';

/** With no lens given, its distortion is fitted at these counts of links. Each fit reaches further out. */
const REFITS = [6, 16, 40, 160];
/** Over a longer gap, the picture's motion is not known well enough to match a clock by. */
const MOST_GAP_S = 0.6;

/** Follows footage along the face with no other sensor, and keeps what a later adjustment needs. */
export class FootageTracer {
  readonly #viewing: Viewing;
  readonly #motion: PictureMotion[] = [];
  readonly #keyFrames: TracedKeyFrame[] = [];
  readonly #links: TracedLink[] = [];
  readonly #frames: TracedFrame[] = [];
  /** Those of the first links, while the lens is still being fitted. */
  readonly #matches: Match[] = [];
  #refits: number[];
  #camera?: { lens: Lens; readonly odometer: Odometer };
  #last?: { readonly timeS: number; readonly pose: Pose; readonly chain: number };

  constructor(viewing: Viewing) {
    this.#viewing = viewing;
    this.#refits = viewing.lens ? [] : REFITS;
  }

  push(frame: Frame): void {
    const { lens, odometer } = (this.#camera ??= this.#start(frame));
    if (frame.width !== lens.size.widthPx || frame.height !== lens.size.heightPx)
      throw new Error(`the picture changes size at ${frame.timeS.toFixed(1)} s`);
    const sight = odometer.step(frame, {});
    if (sight) this.#keep(frame.timeS, sight, lens);
    if (this.#matches.length >= this.#refits[0]) this.#refit();
  }

  finish(): Trace {
    if (this.#refits.length > 0 && this.#matches.length >= REFITS[0]) this.#refit();
    return {
      motion: this.#motion,
      lens: this.#camera?.lens,
      keyFrames: this.#keyFrames,
      links: this.#links,
      frames: this.#frames,
    };
  }

  #start({ width, height }: Frame): { lens: Lens; odometer: Odometer } {
    const size = { widthPx: width, heightPx: height };
    const lens = resized(this.#viewing.lens ?? lensOfView(size, USUAL_VIEW_RAD), size);
    const onKeyFrame: OnKeyFrame = ({ node, links }) => {
      this.#keyFrames.push({ pose: [...node.pose], variance: node.varianceM2 });
      for (const { from, to, evidence, match } of links) {
        this.#links.push({ from: from.id, to: to.id, evidence });
        if (this.#refits.length > 0) this.#matches.push(match);
      }
    };
    const options = { ...this.#viewing, lens, focalSigmaShare: 0, isUnscaled: true, onKeyFrame };
    return { lens, odometer: new Odometer(size, options) };
  }

  #keep(timeS: number, { keyFrame, homography, pose }: Sight, lens: Lens): void {
    const marks = marksOf(lens.size).map((mark) =>
      distort(lens, mapped(homography, undistort(lens, mark))),
    );
    const marksPx = Float32Array.from(marks.flatMap(({ xPx, yPx }) => [xPx, yPx]));
    this.#frames.push({ timeS, keyFrame: keyFrame.id, marksPx });

    const last = this.#last;
    const { chain } = keyFrame;
    this.#last = { timeS, pose: homography === UNMOVED ? keyFrame.pose : pose, chain };
    if (last?.chain !== chain || timeS - last.timeS > MOST_GAP_S) return;
    const elapsedS = timeS - last.timeS;
    const moved = motionOf(homographyBetween(last.pose, pose, this.#viewing.leanRad));
    this.#motion.push({
      timeS: timeS - elapsedS / 2,
      rightPerS: -moved.x / elapsedS,
      upPerS: moved.y / elapsedS,
      closingPerS: moved.growth / elapsedS,
      rollRadps: -moved.turnRad / elapsedS,
    });
  }

  #refit(): void {
    const camera = this.#camera;
    if (!camera) return;
    const { distortion } = fitDistortion(camera.odometer.matcher.lens, this.#matches);
    camera.lens = { ...camera.lens, distortion };
    camera.odometer.changeLens(camera.lens);
    for (const [i, match] of this.#matches.entries())
      this.#links[i].evidence = refitted(camera.odometer.matcher.lens, match).evidence;
    this.#refits = this.#refits.filter((count) => count > this.#matches.length);
  }
}
