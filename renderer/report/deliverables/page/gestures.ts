/** A point of an element, from its top left corner. */
export interface Dot {
  readonly x: number;
  readonly y: number;
}

/** What was under `from` is now to be under `to`, with the view's span multiplied by `by`. */
export interface Move {
  readonly from: Dot;
  readonly to: Dot;
  readonly by: number;
}

/** A press that moves less than this is a click. */
const DRAG_PX = 4;

/** Turns pointers into moves of a view: one drags it, and two pinch it. */
export class Gestures {
  readonly #held = new Map<number, Dot>();
  #travelledPx = 0;

  /** Whether the latest press moved the view, and so was no click. */
  get hasDragged(): boolean {
    return this.#travelledPx >= DRAG_PX;
  }

  press(pointer: number, at: Dot): void {
    if (this.#held.size === 0) this.#travelledPx = 0;
    this.#held.set(pointer, at);
  }

  release(pointer: number): void {
    this.#held.delete(pointer);
  }

  move(pointer: number, to: Dot): Move | undefined {
    const from = this.#held.get(pointer);
    if (!from) return undefined;
    this.#held.set(pointer, to);
    this.#travelledPx += gapPx(from, to);
    const other = [...this.#held].find(([id]) => id !== pointer)?.[1];
    if (!other) return { from, to, by: 1 };
    const by = Math.max(1, gapPx(from, other)) / Math.max(1, gapPx(to, other));
    return { from: midway(from, other), to: midway(to, other), by };
  }
}

function gapPx(a: Dot, b: Dot): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

function midway(a: Dot, b: Dot): Dot {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}
