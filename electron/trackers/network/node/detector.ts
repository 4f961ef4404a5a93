import type { Frame } from '../../../../native-bridge/video/frame';
import type { Pixel } from '../../../contract/network';
import type { Tracker } from '../../tracker';
import { colourTest, ORANGE, type ColourTest, type MarkerColour } from './colour';
import { BLOCK_PX, BlockMotion } from './motion';
import { MarkerRegions, type Region } from './regions';

export interface NodeOptions {
  readonly colour?: MarkerColour;
}

/** The marker's centroid, and the size of the box round it. */
export interface Marker extends Pixel {
  readonly timeS: number;
  readonly widthPx: number;
  readonly heightPx: number;
}

/** The paper's NP, in colour values. It is low because a distant buoy is a few pixels across. */
const MOVING_VALUES = 3;
const LEAST_PIXELS = 3;
/** A region this far from the last, in widths of the marker, is half as likely to be it. */
const NEAR_WIDTHS = 4;

/** Section 6.1.1: motion by blocks, colour inside the blocks that moved, then region growing. */
export class NodeDetector implements Tracker<Frame, Marker> {
  readonly #isMarker: ColourTest;
  #parts?: { motion: BlockMotion; finder: MarkerRegions };
  #last?: Region;

  constructor({ colour = ORANGE }: NodeOptions) {
    this.#isMarker = colourTest(colour);
  }

  step(frame: Frame): Marker | undefined {
    const { motion, finder } = this.#partsFor(frame);
    finder.clear();
    const moving: Region[] = [];
    motion.changes(frame).forEach((count, block) => {
      if (count < MOVING_VALUES) return;
      const left = BLOCK_PX * (block % motion.blocksAcross);
      const top = BLOCK_PX * Math.floor(block / motion.blocksAcross);
      const box = { left, top, right: left + BLOCK_PX - 1, bottom: top + BLOCK_PX - 1 };
      moving.push(...finder.regionsIn(frame, box));
    });

    // A buoy at rest fades into the reference, so if nothing moves it is sought where it last was.
    const resting = this.#last ? finder.regionsIn(frame, this.#last) : [];
    const found = (this.#last = this.#likeliest(moving) ?? this.#likeliest(resting));
    // The centroid of a marker that is partly out of the picture is not the marker's.
    if (!found || touchesEdge(found, frame)) return undefined;
    const { xPx, yPx, left, top, right, bottom } = found;
    return { timeS: frame.timeS, xPx, yPx, widthPx: right - left + 1, heightPx: bottom - top + 1 };
  }

  #likeliest(regions: readonly Region[]): Region | undefined {
    const last = this.#last;
    let best: { region?: Region; merit: number } = { merit: 0 };
    for (const region of regions) {
      if (region.pixels < LEAST_PIXELS) continue;
      const awayPx = last ? Math.hypot(region.xPx - last.xPx, region.yPx - last.yPx) : 0;
      const near = awayPx / (NEAR_WIDTHS * Math.sqrt((last ?? region).pixels));
      const merit = region.pixels / (1 + near ** 2);
      if (merit > best.merit) best = { region, merit };
    }
    return best.region;
  }

  #partsFor({ width, height }: Frame): { motion: BlockMotion; finder: MarkerRegions } {
    if (this.#parts?.motion.width !== width || this.#parts.motion.height !== height) {
      this.#last = undefined;
      this.#parts = {
        motion: new BlockMotion(width, height),
        finder: new MarkerRegions({ width, height }, this.#isMarker),
      };
    }
    return this.#parts;
  }
}

function touchesEdge({ left, top, right, bottom }: Region, { width, height }: Frame): boolean {
  return left === 0 || top === 0 || right === width - 1 || bottom === height - 1;
}
