import type { Box } from '../../contract/box';
import { Random } from '../random';
import { paintBackdrop } from './backdrop';
import { BoatUnderWay } from './boat';
import { Canvas } from './canvas';
import { routeTime, TRAFFIC, type Boat } from './traffic';
import { ShoreView, type ShoreLight } from './view';
import { Waves } from './waves';

export interface ShoreOptions {
  /** Of the scenery and the waves; the traffic is the same for all. */
  readonly seed: number;
  readonly light: ShoreLight;
  readonly width?: number;
  readonly height?: number;
  readonly traffic?: readonly Boat[];
}

export interface TrueBoat {
  readonly name: string;
  /** Of the whole boat, even where it is hidden or beyond the picture's edge. */
  readonly box: Box;
}

/** A fixed camera on the dam's crest, looking over the reservoir. */
export class ShoreCamera {
  readonly width: number;
  readonly height: number;
  readonly #view: ShoreView;
  readonly #light: ShoreLight;
  readonly #traffic: readonly Boat[];
  readonly #backdrop: Uint8ClampedArray;
  readonly #waves: Waves;

  constructor({ seed, light, width = 640, height = 360, traffic = TRAFFIC }: ShoreOptions) {
    this.width = width;
    this.height = height;
    this.#view = new ShoreView(width, height);
    this.#light = light;
    this.#traffic = traffic;
    this.#backdrop = paintBackdrop(this.#view, light, seed);
    this.#waves = new Waves(new Random(seed), light);
  }

  /** RGB, in a buffer of its own. */
  render(timeS: number): Uint8Array {
    const canvas = new Canvas(this.#view, this.#backdrop.slice());
    const boats = this.#underWay(timeS);
    this.#waves.paint(canvas, timeS);
    for (const boat of boats) boat.paintWake(canvas, this.#light);
    for (const boat of boats) boat.paint(canvas, this.#light);
    return new Uint8Array(canvas.rgb.buffer);
  }

  /** Those with any part in the picture, the farthest first. */
  boatsAt(timeS: number): TrueBoat[] {
    return this.#underWay(timeS)
      .map(({ boat, box }) => ({ name: boat.name, box }))
      .filter(({ box }) => box.x + box.width > 0 && box.x < this.width && box.y < this.height);
  }

  #underWay(timeS: number): BoatUnderWay[] {
    return this.#traffic
      .flatMap((boat) => {
        const routeS = routeTime(boat, timeS);
        return routeS === undefined ? [] : [new BoatUnderWay(boat, routeS, this.#view)];
      })
      .sort((a, b) => b.awayM - a.awayM);
  }
}
