import type { Mark } from '../../electron/contract/finding';
import { isCrossed, signedArea } from '../../electron/geometry/outline';
import type { PicturePoint } from '../../electron/geometry/projection';

const MAX_POINTS = 2000;
/** A sketch keeps a point each time that the pen has moved this share of the picture. */
const SKETCH_STEP = 0.003;

const gap = (a: PicturePoint, b: PicturePoint): number => Math.hypot(a.x - b.x, a.y - b.y);

/** A mark that is being drawn. */
export class Pen {
  points: PicturePoint[] = [];

  constructor(
    private kind: Mark['kind'],
    private readonly onDrawn: (mark: Mark) => void,
  ) {}

  get isCrossed(): boolean {
    return this.kind === 'area' && isCrossed(this.points);
  }

  get canFinish(): boolean {
    if (this.kind !== 'area') return this.points.length >= 2;
    return Math.abs(signedArea(this.points)) > 1e-12 && !this.isCrossed;
  }

  takeUp(kind: Mark['kind']): void {
    this.finish();
    this.points = [];
    this.kind = kind;
  }

  /** A point within `reach` of an outline's first closes it, and the last point again ends a line. */
  put(point: PicturePoint, reach = 0): void {
    const [first, last] = [this.points.at(0), this.points.at(-1)];
    const closes =
      this.kind === 'area' && this.points.length >= 3 && first && gap(point, first) <= reach;
    const ends = closes === true || (last !== undefined && gap(point, last) === 0);
    if (!ends) this.points.push(point);
    if (ends || this.kind === 'width' || this.points.length >= MAX_POINTS) this.finish();
  }

  drag(point: PicturePoint): void {
    const last = this.points.at(-1);
    if (!last || gap(point, last) > SKETCH_STEP) this.put(point);
  }

  lift(): void {
    if (this.kind === 'sketch') this.takeUp('sketch');
  }

  finish(): void {
    if (this.canFinish) this.onDrawn({ kind: this.kind, points: this.points.splice(0) });
  }
}
