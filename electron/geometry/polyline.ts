/** A function that is straight between its points. */
export class Polyline {
  readonly #points: readonly (readonly [x: number, y: number])[];

  /** In any order. There must be at least one. */
  constructor(points: readonly (readonly [x: number, y: number])[]) {
    this.#points = [...points].sort((a, b) => a[0] - b[0]);
  }

  /** Beyond its ends it runs on as it was going. */
  at(x: number): number {
    const points = this.#points;
    if (points.length === 1) return points[0][1];
    const next = points.findIndex((point, i) => i > 0 && point[0] >= x);
    const [[x0, y0], [x1, y1]] = points.slice((next < 0 ? points.length - 1 : next) - 1);
    return x1 === x0 ? y1 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
  }

  /** Beyond its ends it stays level. */
  heldAt(x: number): number {
    return this.at(
      Math.min(Math.max(x, this.#points[0][0]), this.#points[this.#points.length - 1][0]),
    );
  }
}
