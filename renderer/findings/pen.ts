import type { Mark } from '../../electron/contract/finding';
import type { PicturePoint } from '../../electron/geometry/projection';

const MAX_POINTS = 2000;
/** A sketch keeps a point each time that the pen has moved this share of the picture. */
const SKETCH_STEP = 0.003;

/** A mark that is being drawn. */
export class Pen {
  points: PicturePoint[] = [];

  constructor(
    private kind: Mark['kind'],
    private readonly onDrawn: (mark: Mark) => void,
  ) {}

  get canFinish(): boolean {
    return this.points.length >= (this.kind === 'area' ? 3 : 2);
  }

  takeUp(kind: Mark['kind']): void {
    this.finish();
    this.points = [];
    this.kind = kind;
  }

  put(point: PicturePoint): void {
    this.points.push(point);
    if (this.kind === 'width' || this.points.length >= MAX_POINTS) this.finish();
  }

  drag(point: PicturePoint): void {
    const last = this.points.at(-1);
    if (
      this.kind === 'sketch' &&
      last &&
      Math.hypot(point.x - last.x, point.y - last.y) > SKETCH_STEP
    )
      this.put(point);
  }

  lift(): void {
    if (this.kind === 'sketch') this.takeUp('sketch');
  }

  finish(): void {
    if (this.canFinish) this.onDrawn({ kind: this.kind, points: this.points.splice(0) });
  }
}
