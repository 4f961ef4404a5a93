import { Random } from '../random';
import { paintConcrete } from './concrete';
import { seedDefects, type Defect } from './defects';
import { paintDefect } from './paint-defect';
import { Patch, type Colour, type FacePoint } from './patch';

/** The look of a dam's face, without end in station and depth, and the truth of its defects. */
export class FaceTexture {
  /** The first is a nearly straight crack, exactly 1 m from end to end. */
  readonly defects: readonly Defect[];
  readonly #salt: number;
  readonly #jointsM?: readonly number[];

  /** Unless told, the joints are evenly spaced and the defects lie where a first dive goes. */
  constructor(seed: number, defectsAbout?: FacePoint, jointsM?: readonly number[]) {
    this.#jointsM = jointsM;
    const random = new Random(seed);
    this.#salt = Math.floor(random.uniform(0, 1 << 24));
    this.defects = seedDefects(random, defectsAbout);
  }

  paint(patch: Patch): void {
    paintConcrete(patch, this.#salt, this.#jointsM);
    for (const defect of this.defects) paintDefect(patch, defect, this.#salt + 8);
  }

  /** As seen at a resolution of `texelM`. For more than a few points, paint a patch. */
  colourAt(stationM: number, depthM: number, texelM = 0.002): Colour {
    const patch = new Patch({ stationM, depthM, texelM, size: 1 });
    this.paint(patch);
    const [red, green, blue] = patch.rgb;
    return [red, green, blue];
  }
}
