import type { Area, Site, Spot } from '../contract/site';
import { CELL_M, type CoverageRows } from './coverage';

export interface SheetBox {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Lays part of the face on a sheet or a screen, true to scale and as seen from the water. */
export class FaceSheet {
  /** Units of the sheet to a metre. */
  readonly scale: number;
  readonly #rightward: number;
  readonly #middle: Spot;

  constructor(
    site: Pick<Site, 'stationsRise'>,
    shown: Area,
    readonly frame: SheetBox,
  ) {
    const { fromStationM, toStationM, lowM, highM } = shown;
    this.scale = Math.max(
      1e-6,
      Math.min(frame.width / (toStationM - fromStationM), frame.height / (highM - lowM)),
    );
    this.#rightward = site.stationsRise === 'rightwards' ? 1 : -1;
    this.#middle = { stationM: (fromStationM + toStationM) / 2, elevationM: (lowM + highM) / 2 };
  }

  /** All that the frame takes in, which is at least what was asked for. */
  get area(): Area {
    const { stationM, elevationM } = this.#middle;
    const [acrossM, upM] = [this.frame.width / this.scale / 2, this.frame.height / this.scale / 2];
    return {
      fromStationM: stationM - acrossM,
      toStationM: stationM + acrossM,
      lowM: elevationM - upM,
      highM: elevationM + upM,
    };
  }

  x(stationM: number): number {
    return (
      this.frame.x +
      this.frame.width / 2 +
      this.#rightward * (stationM - this.#middle.stationM) * this.scale
    );
  }

  y(elevationM: number): number {
    return (
      this.frame.y + this.frame.height / 2 - (elevationM - this.#middle.elevationM) * this.scale
    );
  }

  spotAt(x: number, y: number): Spot {
    return {
      stationM: (this.#rightward * (x - this.x(0))) / this.scale,
      elevationM: (this.y(0) - y) / this.scale,
    };
  }

  box({ fromStationM, toStationM, lowM, highM }: Area): SheetBox {
    const [a, b] = [this.x(fromStationM), this.x(toStationM)];
    return {
      x: Math.min(a, b),
      y: this.y(highM),
      width: Math.abs(b - a),
      height: Math.max(0, (highM - lowM) * this.scale),
    };
  }

  /** Round figures of the user's unit, in metres, at least `spacing` apart on the sheet. */
  ticks(axis: 'station' | 'elevation', spacing: number, { perM }: { perM: number }): number[] {
    const { fromStationM, toStationM, lowM, highM } = this.area;
    const [from, to] = axis === 'station' ? [fromStationM, toStationM] : [lowM, highM];
    const least = (spacing / this.scale) * perM;
    const decade = 10 ** Math.floor(Math.log10(least));
    const stepM = (decade * ([1, 2, 5].find((step) => step * decade >= least) ?? 10)) / perM;
    const first = Math.ceil(from / stepM);
    return Array.from(
      { length: Math.floor(to / stepM) - first + 1 },
      (_, i) => (first + i) * stepM,
    );
  }

  /** An SVG path through spots. */
  path(spots: readonly Spot[]): string {
    return spots
      .map(
        ({ stationM, elevationM }, i) =>
          `${i === 0 ? 'M' : 'L'}${this.x(stationM).toFixed(2)} ${this.y(elevationM).toFixed(2)}`,
      )
      .join('');
  }

  /** As one SVG path. */
  coveragePath(rows: CoverageRows): string {
    const n = (value: number): string => value.toFixed(2);
    return rows
      .flatMap(([row, runs]) =>
        runs.map(([from, to]) => {
          const [top, bottom] = [n(this.y((row + 1) * CELL_M)), n(this.y(row * CELL_M))];
          return `M${n(this.x(from * CELL_M))} ${top}H${n(this.x(to * CELL_M))}V${bottom}H${n(this.x(from * CELL_M))}Z`;
        }),
      )
      .join('');
  }
}
