import type { Box, Xy } from '../../contract/box';
import { hash } from '../face/patch';
import type { Canvas } from './canvas';
import type { Boat } from './traffic';
import { grey, mix, type Colour, type ShoreLight, type Spot, type ShoreView } from './view';

/** Forward and to port, in lengths of the boat. */
type Plan = readonly (readonly [forward: number, port: number])[];

/** One storey of a boat: its plan at the foot and at the top, their heights, and its colours. */
interface Storey {
  readonly plans: readonly [Plan, Plan];
  readonly heights: readonly [number, number];
  /** By day; the hull's is the boat's own. */
  readonly paint?: Colour;
  readonly top?: Colour;
  readonly warmth: number;
}

const hull = (bow: number, beam: number): Plan => [
  [-0.5, -beam],
  [0.18, -beam],
  [bow, 0],
  [0.18, beam],
  [-0.5, beam],
];
const cabin = (front: number): Plan => [
  [-0.28, -0.11],
  [front, -0.11],
  [front, 0.11],
  [-0.28, 0.11],
];
const WHITE: Colour = [244, 244, 238];
const STOREYS: readonly Storey[] = [
  {
    plans: [hull(0.4, 0.14), hull(0.5, 0.17)],
    heights: [0, 0.11],
    top: [214, 198, 168],
    warmth: 190,
  },
  { plans: [cabin(0.17), cabin(0.15)], heights: [0.11, 0.16], paint: WHITE, warmth: 240 },
  { plans: [cabin(0.15), cabin(0.11)], heights: [0.16, 0.21], paint: [36, 48, 62], warmth: 165 },
  {
    plans: [cabin(0.14), cabin(0.12)],
    heights: [0.21, 0.24],
    paint: WHITE,
    top: WHITE,
    warmth: 232,
  },
];
const WAKE = { lastsS: 7, stepS: 0.35, spreadMps: 0.4 };

/** A boat at one moment of its route. */
export class BoatUnderWay {
  readonly awayM: number;
  readonly #place: (forward: number, port: number, up: number) => Spot;

  constructor(
    readonly boat: Boat,
    private readonly routeS: number,
    private readonly view: ShoreView,
  ) {
    this.awayM = boat.route(routeS)[1];
    this.#place = this.#frameAt(routeS);
  }

  get box(): Box {
    const corners = STOREYS.flatMap((storey) => [
      ...this.#ring(storey, 0),
      ...this.#ring(storey, 1),
    ]);
    const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
    const [x, y] = [Math.min(...xs), Math.min(...ys)];
    return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
  }

  /** Two arms of foam and the screw's wash between them, fading with age. */
  paintWake(canvas: Canvas, light: ShoreLight): void {
    const [colour, strength] = light === 'day' ? [WHITE, 0.5] : [grey(150), 0.45];
    const flicker = Math.round(10 * this.routeS);
    for (let ageS = 0; ageS < WAKE.lastsS; ageS += WAKE.stepS) {
      const fade = strength * (1 - ageS / WAKE.lastsS) ** 2;
      for (const side of [-1, 0, 1]) {
        const edge = (atS: number, offset: number): Xy => {
          const port = side * (0.15 + (WAKE.spreadMps * atS) / this.boat.lengthM) + offset;
          return this.view.project(this.#frameAt(this.routeS - atS)(side ? 0.1 : -0.5, port, 0));
        };
        const [half, olderS] = [side ? 0.035 : 0.09, ageS + WAKE.stepS];
        const strip = [
          edge(ageS, -half),
          edge(ageS, half),
          edge(olderS, half),
          edge(olderS, -half),
        ];
        canvas.fill(strip, colour, (x, y) => fade * (0.3 + hash(x >> 1, y, flicker)));
      }
    }
  }

  paint(canvas: Canvas, light: ShoreLight): void {
    for (const storey of STOREYS) {
      const [foot, top] = [this.#ring(storey, 0), this.#ring(storey, 1)];
      const paint = light === 'day' ? (storey.paint ?? this.boat.hull) : grey(storey.warmth);
      foot.forEach((a, i) => {
        const j = (i + 1) % foot.length;
        const b = foot[j];
        // Plans run anticlockwise, so the sides that face the camera run from left to right.
        if (b.x <= a.x) return;
        const shadow = 0.14 + (0.13 * (b.y - a.y)) / Math.hypot(b.x - a.x, b.y - a.y);
        canvas.fill([a, b, top[j], top[i]], mix(paint, grey(0), shadow));
      });
      if (storey.top) canvas.fill(top, light === 'day' ? storey.top : paint);
    }
  }

  #ring({ plans, heights }: Storey, level: 0 | 1): Xy[] {
    const pitch = 0.015 * Math.sin(1.7 * this.routeS + this.boat.lengthM);
    return plans[level].map(([forward, port]) =>
      this.view.project(this.#place(forward, port, heights[level] + pitch * forward)),
    );
  }

  #frameAt(routeS: number): (forward: number, port: number, up: number) => Spot {
    const { route, lengthM } = this.boat;
    const [[rightM, awayM], next] = [route(routeS), route(routeS + 0.1)];
    const courseRad = Math.atan2(next[1] - awayM, next[0] - rightM);
    const [cos, sin] = [lengthM * Math.cos(courseRad), lengthM * Math.sin(courseRad)];
    return (forward, port, up) => [
      rightM + forward * cos - port * sin,
      awayM + forward * sin + port * cos,
      up * lengthM,
    ];
  }
}
